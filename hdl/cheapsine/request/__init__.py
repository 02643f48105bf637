"""What users ask for: the options and their checks, the cores and their controls, the devices."""
