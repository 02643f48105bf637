"""The Amaranth components that users get, and the top level of an exported core."""
