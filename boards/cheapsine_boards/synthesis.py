"""Synthesis, placement and routing of a core: its netlist, its cells and its clock rate."""

import json
import os
import re
import statistics
import tempfile
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cheapsine.errors import CheckError, RequestError
from cheapsine.export.ports import Top
from cheapsine.export.verilog import convert, verilog

from . import toolchain
from .harness import Harness

SEEDS = (1, 2, 3)
# A seed with which the router never finishes gives way to a later one, up to this.
_SPARE_SEEDS = 9
_NAME = "core"


@dataclass(frozen=True)
class Part:
    """The chip on which a device's figures are taken."""

    name: str
    family: str
    nextpnr: tuple[str, ...]
    dsp: bool = False


_UP5K = Part("iCE40 UP5K sg48", "ice40", ("--up5k", "--package", "sg48"), dsp=True)
PARTS = {
    "generic": _UP5K,
    "up5k": _UP5K,
    "hx1k": Part("iCE40 HX1K tq144", "ice40", ("--hx1k", "--package", "tq144")),
    "hx8k": Part("iCE40 HX8K ct256", "ice40", ("--hx8k", "--package", "ct256")),
    "ecp5": Part("ECP5 25k CABGA256", "ecp5", ("--25k", "--package", "CABGA256")),
}

# nextpnr's names for what is counted. An ECP5's cells are its look-up tables and carry halves.
_RESOURCES = {
    "cells": ("ICESTORM_LC", "TRELLIS_COMB"),
    "multipliers": ("ICESTORM_DSP", "MULT18X18D"),
    "block_rams": ("ICESTORM_RAM", "DP16KD"),
}


@dataclass(frozen=True)
class Figures:
    """What a placed and routed design takes, and how fast it runs."""

    cells: int
    multipliers: int
    block_rams: int
    cells_available: int
    mhz: float
    critical_path: str

    @classmethod
    def from_report(cls, report: dict[str, Any]) -> "Figures":
        def count(resource: str, column: str = "used") -> int:
            rows = report["utilization"]
            return sum(rows[name][column] for name in _RESOURCES[resource] if name in rows)

        # A block whose clock is tied off shows up as a clock of its own.
        clocks = {name: rate for name, rate in report["fmax"].items() if "PACKER" not in name}
        slowest = min(clocks, key=lambda name: clocks[name]["achieved"])
        return cls(
            count("cells"),
            count("multipliers"),
            count("block_rams"),
            count("cells", "available"),
            round(clocks[slowest]["achieved"], 2),
            _critical_path(report, slowest),
        )


def _critical_path(report: dict[str, Any], clock: str) -> str:
    for path in report["critical_paths"]:
        if path["from"].endswith(clock) and path["to"].endswith(clock):
            names = [step["net"] for step in path["path"] if "net" in step]
            nets = [re.sub(r"_(SB_|TRELLIS|LUT4|CCU2).*", "", name) for name in names]
            routing = sum(step["delay"] for step in path["path"] if step["type"] == "routing")
            total = sum(step["delay"] for step in path["path"])
            return f"{nets[0]} to {nets[-1]}: {total:.1f} ns, {routing:.1f} of them routing"
    return ""


def overflow(log: str) -> str | None:
    """What a design needs more of than the part has, from nextpnr's log."""
    counts = re.findall(r"(\w+):\s+(\d+)/\s*(\d+)\s+\d+%", log)
    short = [f"{used} {name} of {most}" for name, used, most in counts if int(used) > int(most)]
    return f"the design does not fit: it needs {', '.join(short)}" if short else None


def _synthesize(part: Part, folder: Path, top: str, dsp: bool, then: str) -> None:
    sources = " ".join(sorted(path.name for path in folder.glob("*.v")))
    flags = "-dsp" if dsp else ""
    script = f"read_verilog {sources}; synth_{part.family} {flags} -top {top}; {then}"
    toolchain.run("yosys", ["-q", "-p", script], folder)


@dataclass(frozen=True)
class Netlist:
    """A core as its chip's cells: its Verilog, the cells' models, their types and parameters."""

    verilog: str
    models: str
    cells: list[dict[str, Any]]

    @property
    def counts(self) -> Counter[str]:
        return Counter(cell["type"] for cell in self.cells)


def netlist(top: Top, name: str, dsp: bool | None = None) -> Netlist:
    """Synthesize the exported core alone. ``dsp`` defaults to whether its part has DSP blocks."""
    part = PARTS[top.spec.design.device.name]
    blocks = top.spec.multipliers or top.spec.block_rams or top.spec.options.channels >= 4
    if part.family == "ecp5" and blocks:
        raise RequestError(
            "Yosys has no model of the ECP5's DSP and RAM blocks, so this netlist cannot be "
            "simulated; leave out --netlist, or do without them, as with --max-multipliers 0"
        )
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "core.v").write_text(verilog(top, name))
        # Bit by bit, so that a simulator sees no loop through a vector.
        then = "write_json cells.json; splitnets; opt_clean -purge; write_verilog -noattr cells.out"
        _synthesize(part, folder, name, part.dsp if dsp is None else dsp, then)
        cells = json.loads((folder / "cells.json").read_text())["modules"][name]["cells"]
        return Netlist(
            (folder / "cells.out").read_text(),
            toolchain.cell_models(part.family),
            list(cells.values()),
        )


def measure(top: Top, seeds: Sequence[int] = SEEDS) -> Figures:
    """Place and route the core in the harness. The figures are those of the median clock rate."""
    part, harness = PARTS[top.spec.design.device.name], Harness(top, _NAME)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "core.v").write_text(verilog(top, _NAME))
        (folder / "harness.v").write_text(convert(harness, "harness", harness.ports.items()))
        _synthesize(part, folder, "harness", part.dsp, "write_json harness.json")

        def route(seed: int) -> Figures:
            options = ["--json", "harness.json", "--freq", "200", "--timing-allow-fail"]
            options += ["--seed", str(seed), "--report", f"{seed}.json", "--log", f"{seed}.log"]
            try:
                toolchain.run(f"nextpnr-{part.family}", [*part.nextpnr, *options], folder)
            except toolchain.Stuck:
                if seed > _SPARE_SEEDS:
                    raise
                return route(seed + len(SEEDS))
            except CheckError as error:
                log = folder / f"{seed}.log"
                if log.exists() and (reason := overflow(log.read_text())):
                    raise CheckError(f"{reason} on the {part.name}; try --segments auto") from error
                raise
            return Figures.from_report(json.loads((folder / f"{seed}.json").read_text()))

        # The first runs alone, because two first runs of a tool would both write its cache.
        runs = [route(seeds[0])]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            runs += pool.map(route, seeds[1:])
    median = statistics.median_low(run.mhz for run in runs)
    return next(run for run in runs if run.mhz == median)
