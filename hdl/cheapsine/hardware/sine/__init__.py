"""From a phase code to a sample: the fold, the formula, the amplitude and the sign."""
