"""The estimates and the search's choice, judged by synthesis and routing."""
