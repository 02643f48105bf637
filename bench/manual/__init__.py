"""The makers of the manual's pictures and of its Python reference."""
