"""What the formulas are made of: multiply-adds, tables, rounding, and sums of phases."""
