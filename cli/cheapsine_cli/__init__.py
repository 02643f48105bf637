"""The ``cheapsine`` command."""
