"""The bus registers, and how their values reach the core."""
