"""The 16-bit NCO on each Lattice part, beside the best peer of docs/benchmarks.md."""

from dataclasses import dataclass
from typing import Any

from cheapsine.errors import CheckError
from cheapsine.export.ports import Top
from cheapsine_boards.synthesis import PARTS, measure

from .checks import simulate_every_code
from .publishing import Table, as_typed


@dataclass(frozen=True)
class Mark:
    """A peer's figures."""

    cells: int
    multipliers: int
    mhz: int
    block_rams: int = 0


_PARABOLAS, _LINES = {"segments": 16, "terms": 3}, {"segments": 64, "terms": 2}
_AUTO = {"segments": "auto"}

# The device, the options, and the peer.
ROWS: list[tuple[str, dict[str, Any], str, Mark]] = [
    ("up5k", {}, "quadtbl", Mark(462, 2, 46)),
    ("up5k", _PARABOLAS, "MiSoC", Mark(209, 2, 65, block_rams=3)),
    ("up5k", _LINES, "quadtbl", Mark(462, 2, 46)),
    ("hx8k", {}, "quadtbl", Mark(1160, 0, 77)),
    ("hx8k", _AUTO, "MiSoC", Mark(394, 0, 100, block_rams=3)),
    ("hx8k", _AUTO | {"quadrature": True}, "cordic", Mark(3130, 0, 129)),
    ("ecp5", {}, "quadtbl", Mark(273, 2, 146)),
    ("ecp5", _PARABOLAS, "MiSoC", Mark(188, 2, 78, block_rams=2)),
]


def run() -> Table:
    return Table([_row(*row) for row in ROWS])


def _row(device: str, options: dict[str, Any], name: str, peer: Mark) -> dict[str, object]:
    top = Top("nco", device=device, **options)
    if top.core.max_error >= 1e-4:
        raise CheckError(f"{top.given}: the error is {top.core.max_error}")
    simulate_every_code(top)
    if PARTS[device].family == "ice40":
        simulate_every_code(top, netlist=True)
    ours = measure(top)
    return {
        "device": device,
        "options": as_typed(options),
        "SFDR dB": f"{top.core.sfdr_db:.1f}",
        "peer": name,
        "cells": f"**{ours.cells}** / {peer.cells} = {ours.cells / peer.cells:.2f}",
        "MHz": f"**{ours.mhz:.1f}** / {peer.mhz} = {ours.mhz / peer.mhz:.2f}",
        "multipliers": f"**{ours.multipliers}** / {peer.multipliers}",
        "RAM": f"**{ours.block_rams}** / {peer.block_rams}",
    }
