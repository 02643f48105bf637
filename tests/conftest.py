import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("repeatable")


def pytest_runtest_setup(item):
    """Icarus is the one tool that pip cannot install. CI must have it."""
    if item.get_closest_marker("icarus") and not shutil.which("iverilog"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Icarus Verilog is not installed")
