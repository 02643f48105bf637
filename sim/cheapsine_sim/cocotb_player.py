"""Plays vectors under cocotb: to Verilog in Icarus or Verilator, or to VHDL in GHDL."""

import json
import logging
import os
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path
from unittest.mock import patch

from cheapsine.components.top import Top
from cheapsine.errors import CheckError, RequestError, missing_extra, refusal
from cheapsine.vectors.packing import UNKNOWN, Vectors

from . import verilator

_log = logging.getLogger(__name__)

TITLES = {"amaranth": "Amaranth", "icarus": "Icarus", "verilator": "Verilator", "ghdl": "GHDL"}
# Those that do not come from PyPI. Debian names each package after its program.
_PROGRAMS = {"icarus": "iverilog", "ghdl": "ghdl"}
# The sim extra has the same marker.
_PYTHON_WITHOUT_COCOTB = 3, 15


def require(simulator: str) -> None:
    """Refuse at once if the simulator cannot run."""
    if find_spec("cocotb") is None and sys.version_info >= _PYTHON_WITHOUT_COCOTB:
        raise RequestError(
            f"{TITLES[simulator]} is run by cocotb, which has no build for this Python; use 3.14 "
            "or earlier, or verify a request or a manifest with --simulator amaranth"
        )
    if find_spec("cocotb") is None:
        raise missing_extra("sim", "cocotb")
    if (program := _PROGRAMS.get(simulator)) and not shutil.which(program):
        raise refusal(
            f"{TITLES[simulator]} is not on the PATH",
            f"install it (on Debian: apt install {program})",
            "use --simulator verilator" if simulator == "icarus" else "",
        )
    if simulator == "verilator":
        verilator.require()


@contextmanager
def _environment(simulator: str, folder: Path) -> Iterator[None]:
    """cocotb's runner reads this process's environment and its own settings, and takes no other."""
    with ExitStack() as stack:
        stack.enter_context(patch.dict(os.environ))
        for name in list(os.environ):
            if re.fullmatch(r"(COCOTB|VERILATOR)_.*|PYTEST_CURRENT_TEST|WAVES|GUI", name):
                del os.environ[name]
        if simulator == "verilator":
            from cocotb_tools import config

            for setting in "share_dir", "libs_dir":
                (folder / setting).symlink_to(getattr(config, setting))
                stack.enter_context(patch.object(config, setting, folder / setting))
            # The run waits for Python, not for the model, so optimizing would only slow the build.
            os.environ.update(verilator.environment(folder, "-O0"))
        yield


def run_bench(
    simulator: str,
    sources: Sequence[Path],
    name: str,
    bench: str,
    folder: Path,
    cells: bool = False,
) -> int:
    """Build ``sources`` in ``folder`` and run the cocotb module ``bench`` on the module ``name``.

    For Verilator the folder must be a plain one. ``cells`` says that the sources hold Yosys's
    models of a chip's cells. Returns the number of tests, all of which passed.
    """
    require(simulator)
    from cocotb_tools.check_results import get_results
    from cocotb_tools.runner import get_runner

    log = folder / "simulator.log"
    lenient = verilator.CELL_FLAGS if cells and simulator == "verilator" else []
    try:
        with _environment(simulator, folder):
            runner = get_runner(simulator)
            runner.log.disabled = True
            runner.build(
                sources=list(sources),
                hdl_toplevel=name,
                build_dir=folder,
                defines=verilator.CELL_DEFINES if cells else {},
                build_args=lenient,
                timescale=("1ns", "1ps"),
                log_file=log,
            )
            tests, failures = get_results(runner.test(bench, name, seed=1, log_file=log))
    except (SystemExit, Exception) as error:
        tests, failures, reason = 0, 0, str(error)
    else:
        reason = f"{failures} of {tests} tests failed"
    if failures or not tests:
        tail = log.read_text(errors="replace").splitlines()[-30:] if log.exists() else []
        raise CheckError("\n".join([f"{simulator} failed ({reason}):", *tail]))
    return tests


def _check_ports(module: str, found: dict[str, int], wanted: dict[str, int]) -> None:
    for port, width in wanted.items():
        if found.get(port) != width:
            has = f"a port {port} of {found[port]} bits" if port in found else f"no port {port}"
            raise CheckError(
                f"the module {module} has {has}, and its manifest has one of {width}; they are "
                "of different cores"
            )


def play(
    top: Top, inputs: Vectors, simulator: str, name: str, texts: dict[str, str], count: int = 0
) -> Vectors:
    """Simulate these inputs under cocotb, and return the outputs.

    ``texts`` are by file name: the module ``name``, after any models of its cells. A core that has
    no input runs for ``count`` clocks.
    """
    total = max(map(len, inputs.values()), default=count)
    with verilator.plain_folder() as temporary, ThreadPoolExecutor(1) as pool:
        folder = Path(temporary)
        sources, trace = [folder / file for file in texts], folder / "trace.txt"
        for source, text in zip(sources, texts.values(), strict=True):
            source.write_text(text, "utf-8")
        vectors = {"clocks": list(top.clocks), "inputs": inputs, "outputs": list(top.outputs)}
        widths = {port: len(signal) for port, signal in top.ports.items()}
        (folder / "vectors.json").write_text(
            json.dumps(vectors | {"ports": widths, "count": total})
        )

        bench = f"{__package__}.cocotb_bench"
        running = pool.submit(run_bench, simulator, sources, name, bench, folder, len(sources) > 1)
        line = sum(len(port) + 1 for port in top.outputs.values())
        while wait([running], timeout=0.25).not_done:
            if trace.exists():
                done = 100 * trace.stat().st_size // (line * total)
                _log.info("Simulating in %s: %d%% of %d clocks", TITLES[simulator], done, total)
            else:
                _log.info("Compiling for %s", TITLES[simulator])
        running.result()
        _check_ports(name, json.loads((folder / "ports.json").read_text()), widths)
        words = trace.read_text().split()
    return {
        port: [
            int(bits, 2) if bits.isdigit() else UNKNOWN for bits in words[place :: len(top.outputs)]
        ]
        for place, port in enumerate(top.outputs)
    }
