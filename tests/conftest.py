import os
import shutil
from collections import Counter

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

#: The tools that pip cannot install, by their marks.
PROGRAMS = {"icarus": "iverilog", "ghdl": "ghdl", "abc": "berkeley-abc"}
PROGRAMS |= {"riscv": "riscv64-unknown-elf-gcc"}


@pytest.fixture(autouse=True)
def one_seed(monkeypatch):
    """The commands route with one seed in place of three."""
    if not WIDE:
        monkeypatch.setattr(synthesis, "SEEDS", (1,))


def pytest_runtest_setup(item):
    """CI must have every tool."""
    for marker, program in PROGRAMS.items():
        if item.get_closest_marker(marker) and not shutil.which(program):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def pytest_collection_modifyitems(config, items):
    """Leave out what is marked wide, and of a test marked one_in(n), all but every nth case."""
    if WIDE:
        return
    cases, left_out = Counter(), set()
    for item in items:
        if item.get_closest_marker("wide"):
            left_out.add(item)
        elif marker := item.get_closest_marker("one_in"):
            if cases[item.function] % marker.args[0]:
                left_out.add(item)
            cases[item.function] += 1
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]
