import gc
import os
import shutil

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, settings

import stored_designs
from cheapsine.search import choice
from cheapsine_boards import synthesis
from support import ROOT, WIDE

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("repeatable")

gc.set_threshold(1_000_000)  # a search makes millions of small objects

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


@pytest.fixture(autouse=True)
def designs_without_a_search(request, monkeypatch):
    """The tests of the hardware get stored designs. Those marked `searches` keep them current."""
    folders = (ROOT / "tests" / each for each in stored_designs.USERS)
    if WIDE or not any(map(request.path.is_relative_to, folders)):
        return
    search = choice.specify

    def searched_and_stored(asked):
        stored_designs.add(spec := search(asked))
        return spec

    def searched_and_compared(asked):
        spec = search(asked)
        assert not stored_designs.is_stale(spec), "run pytest --store-designs"
        return spec

    if request.config.getoption("store_designs"):
        monkeypatch.setattr(choice, "specify", searched_and_stored)
    elif request.node.get_closest_marker("searches"):
        monkeypatch.setattr(choice, "specify", searched_and_compared)
    else:
        monkeypatch.setattr(choice, "specify", lambda r: stored_designs.stored(r) or search(r))


def pytest_addoption(parser):
    parser.addoption("--store-designs", action="store_true", help="see tests/stored_designs.py")


def _stores_designs(session):
    """Of several workers, only their controller empties the file and sorts it."""
    return session.config.getoption("store_designs") and not hasattr(session.config, "workerinput")


def pytest_sessionstart(session):
    if _stores_designs(session):
        stored_designs.FILE.write_text("")


def pytest_sessionfinish(session):
    if _stores_designs(session):
        stored_designs.sort()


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
