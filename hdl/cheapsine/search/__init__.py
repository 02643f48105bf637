"""How a design is found. Nothing here has to be trusted: the certificate judges the result."""
