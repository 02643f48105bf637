"""Test vectors: a core's inputs on each clock, and the outputs that it must give."""
