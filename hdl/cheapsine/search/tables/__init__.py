"""Tables: their layouts and their entries."""
