import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

from cheapsine_boards import synthesis
from support import WIDE

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("repeatable")


@pytest.fixture(autouse=True)
def one_seed(monkeypatch):
    """The commands route with one seed in place of three."""
    if not WIDE:
        monkeypatch.setattr(synthesis, "SEEDS", (1,))


def pytest_runtest_setup(item):
    """These are the tools that pip cannot install. CI must have them."""
    for marker, program in ("icarus", "iverilog"), ("ghdl", "ghdl"), ("abc", "berkeley-abc"):
        if item.get_closest_marker(marker) and not shutil.which(program):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def pytest_collection_modifyitems(config, items):
    if not WIDE:
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("wide")])
        items[:] = [item for item in items if not item.get_closest_marker("wide")]
