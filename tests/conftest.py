import gc
import os
import shutil

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, settings

from cheapsine.search import choice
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

gc.set_threshold(100_000)  # as the command does, for the speed of the search

#: The tools that pip cannot install, by their marks.
PROGRAMS = {"icarus": "iverilog", "ghdl": "ghdl", "abc": "berkeley-abc"}
PROGRAMS |= {"riscv": "riscv64-unknown-elf-gcc", "python313": "python3.13"}


@pytest.fixture(autouse=True)
def one_seed(monkeypatch):
    """The commands route with one seed in place of three."""
    if not WIDE:
        monkeypatch.setattr(synthesis, "SEEDS", (1,))


@pytest.fixture(autouse=True)
def parts_of_any_size(request, monkeypatch):
    """A property holds for every core that is drawn, even if it is too large for its part."""
    if is_hypothesis_test(request.function):
        monkeypatch.setattr(choice, "shortage", lambda spec: None)


def pytest_runtest_setup(item):
    """CI must have every tool."""
    for marker, program in PROGRAMS.items():
        if item.get_closest_marker(marker) and not shutil.which(program):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def pytest_collection_modifyitems(config, items):
    """Leave the cases that are marked wide to the long run."""
    if WIDE:
        return
    config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("wide")])
    items[:] = [item for item in items if not item.get_closest_marker("wide")]
