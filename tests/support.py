"""Helpers that tests in several folders share."""

import os
import re
import shlex
import subprocess
import sys
import threading
import tty
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import settings
from typer.testing import CliRunner

from cheapsine.interfaces import top_of
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine.vectors.short_run import short_run
from cheapsine_boards import protocol
from cheapsine_boards.netlist_checks import check_core
from cheapsine_cli.app import app
from cheapsine_sim import directed
from cheapsine_sim.exhaustive import check_every_code
from cheapsine_sim.verification import simulate, written

ROOT = Path(__file__).parent.parent
SCRIPTS = Path(sys.executable).parent
#: Set by `python -m bench properties`, which draws more examples and runs the tests marked wide.
WIDE = bool(os.environ.get("CHEAPSINE_WIDE"))
ICARUS = pytest.param("icarus", marks=pytest.mark.icarus)
GHDL = pytest.param("ghdl", marks=pytest.mark.ghdl)


def examples(count):
    return settings(max_examples=count * (6 if WIDE else 1))


def wide(*values):
    return pytest.param(*values, marks=pytest.mark.wide)


def cheapsine(*words, status=0):
    """Run the command in this process. Text is split as a shell would, and paths are not."""
    arguments = [
        part for w in words for part in (shlex.split(w) if isinstance(w, str) else [str(w)])
    ]
    result = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def shell(*command, **options):
    done = subprocess.run(
        [str(word) for word in command], capture_output=True, text=True, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def blocks(page, language):
    """The fenced blocks of one language in a page of the docs."""
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", (ROOT / page).read_text())


def fake_programmer(folder, monkeypatch, script):
    (folder / "iceprog").write_text(f"#!/bin/sh\n{script}\n")
    (folder / "iceprog").chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")


def play(options, count, simulator="amaranth", kind="nco", **inputs):
    """Simulate `count` clocks. Every clock is judged, and the last epoch's samples are returned."""
    top = find_top(kind, **options)
    score = simulate(top, stimulus.framed(top, stimulus.clocks(top, count, **inputs)), simulator)
    assert score.failure is None
    return {wave: samples.ravel() for wave, samples in score.epochs[-1].waves.items()}


def altered(change, kind, **options):
    """A core with the design that `change` makes of its own."""
    spec = find_top(kind, **options).spec
    return top_of(replace(spec, design=change(spec.design)))


def at_depth(depth, kind, **options):
    """A core with this depth, whatever its clock would call for; or with None, as it is."""
    return altered(lambda d: d.with_architecture(depth=depth) if depth else d, kind, **options)


def values(core, codes, format="signed"):
    """What codes stand for, from the table of formats and not from the library."""
    width = core.output_width
    zero = 2 ** (width - 1) if format == "offset-binary" else 0
    return (codes - zero) / 2 ** (width - (2 if format == "unit" else 1))


def true_sine(phases, width=32):
    return np.sin(2 * np.pi * (np.asarray(phases) / 2.0**width))


@contextmanager
def serial_port(serve):
    """A pseudo-terminal's name, while `serve(file, stopped)` runs at its other end."""
    ours, theirs = os.openpty()
    tty.setraw(theirs)
    os.set_blocking(ours, False)
    stopped = threading.Event()
    with os.fdopen(ours, "r+b", buffering=0) as file:
        thread = threading.Thread(target=serve, args=(file, stopped))
        thread.start()
        try:
            yield os.ttyname(theirs)
        finally:
            stopped.set()
            thread.join()
            os.close(theirs)


def answering(reply):
    """A stand-in for a board, which gives `reply(command)` to each command."""

    def serve(file, stopped):
        received = b""
        while not stopped.wait(0.005):
            received += file.read(64) or b""
            if len(received) >= len(protocol.command()):
                file.write(reply(received))
                received = b""

    return serve


def obliging(command):
    asks = command == protocol.command()
    return protocol.answer(protocol.READY if asks else protocol.APPLIED, 12_000_000)


def right_at_every_code(top, netlist=None):
    """True if the Verilog or the netlist is right at every code, in the compiled loop alone."""
    result = check_every_code(top, (netlist or written(top, "verilator")).sources, "core")
    assert result.score.failure is None
    return result.seen.sum() == directed.reachable_codes(top)


def passes(top, netlist=None):
    """True if the Verilog in Icarus, or else the netlist, is right on the test bench's vectors."""
    if netlist:
        check_core(top, netlist)
    else:
        assert simulate(top, short_run(top), "icarus").failure is None
    return True
