"""What a mixer and a sum of tones have behind the sine."""
