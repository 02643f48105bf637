"""Reads the DDS Compilers in Vivado's files. Nothing in a file is ever run."""
