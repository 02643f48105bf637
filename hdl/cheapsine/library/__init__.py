"""The Amaranth components that users get. Each searches for its design as it is made."""
