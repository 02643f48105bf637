"""How long the commands and the model take, and in how much memory. Run it on an idle machine."""

import os
import statistics
import subprocess
import sys
import tempfile
import timeit
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np

from cheapsine import NCO
from cheapsine.errors import CheckError

from ..publishing import Table

# Each time is the median of these runs, because a single run is noisy.
_RUNS = 3
_PROGRAM = Path(sys.executable).with_name("cheapsine")
# With this variable set, every timing would include compiling the Python files.
_SETTINGS = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
# A child's peak memory starts from that of its parent, so a small process starts each command.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], capture_output=True).returncode
print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
# A command's words, and its exit status.
_COMMANDS = [
    ("--help", 0),
    ("generate nco", 0),
    ("generate nco --channels 2", 0),
    ("generate nco --channels 1024", 0),
    ("generate nco --segments auto", 0),
    ("generate nco --device hx8k --block-ram 3 --quadrature", 0),
    ("generate nco --device ecp5 --clock 200MHz --lanes 8", 0),
    ("generate nco --device ecp5 --clock 100MHz --segments 1", 0),
    ("generate nco --device hx8k --clocks-per-sample 128", 0),
    ("generate nco --output-width 24", 0),
    ("generate nco --output-width 24 --device up5k", 0),
    ("generate nco --output-width 24 --device hx8k", 0),
    ("generate nco --output-width 24 --segments auto", 0),
    ("generate nco --output-width 24 --segments auto --device up5k", 0),
    ("generate nco --sfdr 140", 0),
    ("generate nco --sfdr 140 --segments auto --device up5k", 0),
    ("generate nco --device up5k --min-sfdr 90 --clock 48M", 0),
    ("generate nco --device up5k --clock 48M --interface axi-lite --chirp --amplitude", 0),
    ("generate mixer --device hx8k --clock 140M --block-ram 3", 0),
    ("generate nco --device hx8k --quadrature --clock 48M --latency 1", 0),
    ("generate nco --device up5k --clock 48M --latency least", 0),
    ("explore nco --device up5k --clock 48M", 0),
    ("verify nco --simulator verilator", 0),
    ("verify nco --simulator verilator --output-width 24", 0),
    ("generate nco --polynomial taylor --max-error 1e-4", 2),
    ("generate nco --sfdr 200 --segments auto", 2),
    ("generate nco --max-error 1e-9", 2),
    ("generate nco --device hx8k --clock 150M --latency 1", 2),
    ("generate nco --output-width 16 --sfdr 135 --segments auto", 2),
    ("generate nco --output-width 16 --sfdr 132.7 --segments auto --device hx8k", 2),
]


def run() -> Table:
    rows = [_command(words, status) for words, status in _COMMANDS]
    rows += [_model(count) for count in (10**6, 10**7, 4 * 10**7)]
    return Table([*rows, _model(10**7, dither=True)])


def _row(work: str, seconds: float, size: int) -> dict[str, object]:
    return {"work": work, "seconds": f"{seconds:.3g}", "peak MiB": size >> 20}


def _command(words: str, expected: int) -> dict[str, object]:
    seconds, sizes = zip(*(_timed(words, expected) for _ in range(_RUNS)), strict=True)
    work = f"`cheapsine {words}`{', refused' if expected else ''}"
    return _row(work, statistics.median(seconds), max(sizes))


def _timed(words: str, expected: int) -> tuple[float, int]:
    """The seconds and the peak bytes of one run of a command."""
    command = [str(_PROGRAM), *words.split(), *(["-o", "core.v"] if "generate" in words else [])]
    launched = [sys.executable, "-c", _LAUNCHER, *command]
    with tempfile.TemporaryDirectory() as folder:
        printed = subprocess.check_output(launched, cwd=folder, env=_SETTINGS, text=True)
    status, seconds, peak = printed.split()
    if int(status) != expected:
        raise CheckError(f"cheapsine {words} ended with status {status}")
    return float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024)


def _model(count: int, dither: bool = False) -> dict[str, object]:
    """Time the model with every control changing on every beat.

    The memory that is measured is the model's own, with its result.
    """
    core = NCO(offset=True, amplitude=True, sync=True, dither=dither)
    random = np.random.default_rng(1)
    step, offset = random.integers(1 << 32, size=(2, count), dtype=np.uint32)
    amplitude = random.integers(1 << 16, size=count, dtype=np.uint16)
    model = partial(core.model, step, offset=offset, amplitude=amplitude, sync=amplitude < 100)
    tracemalloc.start()
    model()
    _, size = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    # The time comes from a run of its own, because tracing memory slows the model.
    seconds = statistics.median(timeit.repeat(model, number=1, repeat=_RUNS))
    rate = f"{count / seconds / 1e6:.0f} million a second"
    work = "`model()` with dither" if dither else "`model()`"
    return _row(f"{work}, {count // 10**6} million samples: {rate}", seconds, size)
