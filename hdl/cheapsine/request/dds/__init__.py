"""A request for a stand-in for AMD's DDS Compiler 6.0. docs/dds-compiler.md has its sources."""
