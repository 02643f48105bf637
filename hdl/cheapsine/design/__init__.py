"""From a request to a design: the integers, their bit-exact model and their certificate."""
