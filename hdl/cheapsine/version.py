"""The version, which every generated file records."""

__version__ = "0.5.0"
