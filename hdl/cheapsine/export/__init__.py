"""The files of a core: its HDL, its manifest, its test bench and its C header."""
