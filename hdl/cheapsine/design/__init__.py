"""What a design is, and its proof: the integers, their bit-exact model and their certificate."""
