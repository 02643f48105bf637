"""Placement and routing of a core: its cells and its clock rate."""

import json
import os
import re
import statistics
import tempfile
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from cheapsine.components.harness import Harness
from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.export.source import source
from cheapsine.interfaces import top_of
from cheapsine.request.devices import DEVICES

from . import toolchain
from .netlist import synthesize
from .netlist_checks import check_harness, why_unchecked
from .parts import PARTS, Part

SEEDS = (1, 2, 3)
# If the router gets stuck with a seed, later seeds are tried, up to this one.
_SPARE_SEEDS = 30
_NAME = "core"

# nextpnr's names for what is counted. The cells of an ECP5, a MachXO2 and a Gowin are their look-up
# tables and their adders' bits.
_RESOURCES = {
    "cells": ("ICESTORM_LC", "TRELLIS_COMB", "LUT4"),
    "multipliers": ("ICESTORM_DSP", "MULT18X18D", "MULT18X18", "MULT9X9"),
    "block_rams": ("ICESTORM_RAM", "DP16KD", "DP8KC", "BSRAM"),
}
# The look-up tables in each 7-series cell, and the 18 kbit halves in each of its RAM blocks.
_XC7_LUTS = {f"LUT{inputs}": 1 for inputs in range(1, 7)} | {"SRL16E": 1, "SRLC32E": 1}
_XC7_LUTS |= {"INV": 1, "RAM32M": 4, "RAM64M": 4, "RAM64X1D": 2, "RAM128X1D": 4}
_XC7_RAMS = {"RAMB18E1": 1, "RAMB36E1": 2}


@dataclass(frozen=True)
class Figures:
    """What a design takes, and how fast it runs. Where it cannot be routed, it has no rates.

    ``fabric_mhz`` is the router's figure. ``mhz`` is the rate that a user can have, which is lower
    where the DSP blocks are rated for less.
    """

    cells: int
    multipliers: int
    block_rams: int
    cells_available: int
    mhz: float | None
    critical_path: str
    fabric_mhz: float | None = None

    @property
    def hertz(self) -> float:
        """The clock rate that was reached."""
        return (self.mhz or 0) * 1e6

    @classmethod
    def from_xc7_counts(cls, counts: Counter[str]) -> "Figures":
        def count(weights: dict[str, int]) -> int:
            return sum(counts[name] * weight for name, weight in weights.items())

        return cls(
            count(_XC7_LUTS), counts["DSP48E1"], count(_XC7_RAMS), DEVICES["xc7"].cells, None, ""
        )

    @classmethod
    def from_nextpnr(cls, part: Part, log: str, report: dict[str, Any]) -> "Figures":
        """The counts of the log, which are those after packing, and the rate of the report.

        For a Gowin the report's own count leaves the adders out, and moves with the seed.
        """
        used, available = _utilisation(log)

        def count(column: Counter[str], resource: str) -> int:
            return sum(column[name] for name in _RESOURCES[resource])

        counts = (
            count(used, "cells"),
            count(used, "multipliers"),
            count(used, "block_rams"),
            count(available, "cells"),
        )
        # A block whose clock is tied off shows up as a clock of its own.
        clocks = {name: rate for name, rate in report["fmax"].items() if "PACKER" not in name}
        if not clocks:  # it was only packed
            return cls(*counts, None, "")
        slowest = min(clocks, key=lambda name: clocks[name]["achieved"])
        mhz = fabric_mhz = round(clocks[slowest]["achieved"], 2)
        if part.dsp_mhz and count(used, "multipliers"):
            mhz = min(mhz, float(part.dsp_mhz))
        return cls(*counts, mhz, _critical_path(report, slowest), fabric_mhz)


def _critical_path(report: dict[str, Any], clock: str) -> str:
    for path in report["critical_paths"]:
        if path["from"].endswith(clock) and path["to"].endswith(clock):
            names = [step["net"] for step in path["path"] if "net" in step]
            nets = [re.sub(r"_(SB_|TRELLIS|LUT4|CCU2).*", "", name) for name in names]
            routing = sum(step["delay"] for step in path["path"] if step["type"] == "routing")
            total = sum(step["delay"] for step in path["path"])
            return f"{nets[0]} to {nets[-1]}: {total:.1f} ns, {routing:.1f} of them routing"
    return ""


def _utilisation(log: str) -> tuple[Counter[str], Counter[str]]:
    """How many of each resource a design uses, and how many the part has, from nextpnr's log."""
    rows = re.findall(r"(\w+):\s+(\d+)/\s*(\d+)\s+\d+%", log)
    used = Counter({name: int(count) for name, count, _ in rows})
    available = Counter({name: int(count) for name, _, count in rows})
    return used, available


def overflow(log: str) -> str | None:
    """What a design needs more of than the part has, from nextpnr's log."""
    used, available = _utilisation(log)
    short = [f"{used[name]} {name} of {available[name]}" for name in used - available]
    return f"the design does not fit: it needs {', '.join(short)}" if short else None


def require_tools(device: str) -> None:
    """Refuse at once if a tool that measures this device is missing."""
    for tool in filter(None, (PARTS[device].family.router, "yosys")):
        toolchain.find(tool)


def measure(top: Top, seeds: Sequence[int] | None = None) -> Figures:
    """Place and route the core in the harness. The figures are those of the median clock rate.

    With no seeds it is only packed into cells, which is quicker and gives no clock rate.
    A netlist that does not do what the core does raises :class:`CheckError`.
    """
    part, seeds = PARTS[top.spec.design.device.name], SEEDS if seeds is None else seeds
    require_tools(top.spec.design.device.name)
    if top.file.no_init:  # the harness has no reset, so only initial values can start the core
        top = top_of(replace(top.spec, request=top.spec.request.with_file(no_init=False)))
    harness = Harness(top, _NAME)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "core.v").write_text(source(top, _NAME))
        (folder / "harness.il").write_text(toolchain.rtlil(harness, "harness", harness.ports))
        netlist = synthesize(part, folder, "harness", part.dsp)
        if not why_unchecked(top):
            check_harness(top, netlist)
        if part.family.router is None:
            return Figures.from_xc7_counts(netlist.counts)
        bits = [
            f"{name}[{bit}]" if len(port) > 1 else name
            for name, port in harness.ports.items()
            for bit in range(len(port))
        ]
        places = (f'IO_LOC "{bit}" {pin};\n' for bit, pin in zip(bits, part.pins, strict=False))
        (folder / "pins.cst").write_text("".join(places))
        return place_and_route(part, folder, seeds)


def place_and_route(part: Part, folder: Path, seeds: Sequence[int]) -> Figures:
    """The figures of the netlist ``harness.json`` in a folder, as :func:`measure` gives them."""
    router = part.family.router
    assert router is not None

    def route(seed: int) -> Figures:
        options = ["--json", "harness.json", "--freq", "200", "--timing-allow-fail"]
        options += ["--seed", str(seed), "--report", f"{seed}.json", "--log", f"{seed}.log"]
        options += [] if seeds else ["--pack-only"]
        log = folder / f"{seed}.log"
        try:
            toolchain.run(router, [*part.nextpnr, *options], folder)
        except toolchain.Stuck:
            if seed > _SPARE_SEEDS:
                raise
            return route(seed + len(SEEDS))
        except CheckError as error:
            if log.exists() and (reason := overflow(log.read_text())):
                raise CheckError(f"{reason} on the {part.name}; try --segments auto") from error
            raise
        report = json.loads((folder / f"{seed}.json").read_text())
        return Figures.from_nextpnr(part, log.read_text(), report)

    # The first runs alone, because two first runs of a tool would both write its cache.
    runs = [route(seeds[0] if seeds else 1)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs += pool.map(route, seeds[1:])
    median = statistics.median_low(run.fabric_mhz or 0 for run in runs)
    return next(run for run in runs if (run.fabric_mhz or 0) == median)
