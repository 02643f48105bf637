"""What cores cost in cells, blocks and clock rate, and what the commands cost in time."""
