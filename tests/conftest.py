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
    """These are the tools that pip cannot install. CI must have them."""
    for marker, program in ("icarus", "iverilog"), ("ghdl", "ghdl"):
        if item.get_closest_marker(marker) and not shutil.which(program):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
