"""What a core is given on each clock of a check, and what it should then do."""
