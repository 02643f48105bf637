"""From a core's controls to its phase codes."""
