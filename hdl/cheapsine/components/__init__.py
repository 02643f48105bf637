"""The hardware of a specification: its core, its top level in a file, and the harness."""
