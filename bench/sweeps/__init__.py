"""Checks over many seeded cores, which take too long for the tests."""
