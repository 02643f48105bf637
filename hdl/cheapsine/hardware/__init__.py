"""The hardware, in Amaranth. It reads a design and decides nothing about the numbers."""
