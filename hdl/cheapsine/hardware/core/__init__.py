"""The phase, the sine and the mixing, put together between two streams."""
