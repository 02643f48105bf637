"""The 16-bit NCO on each Lattice part, beside the best peer of docs/benchmarks.md."""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Any

from cheapsine.errors import CheckError
from cheapsine.search.choice import find_top

from .checks import compile_every_code
from .measuring import measure
from .publishing import Table, as_typed


@dataclass(frozen=True)
class Mark:
    """A peer's figures."""

    cells: int
    multipliers: int
    fabric_mhz: int
    block_rams: int = 0


# The peers' figures, by device and by whether they give a cosine too.
_QUADTBL = {"up5k": Mark(462, 2, 46), "hx8k": Mark(1160, 0, 77), "ecp5": Mark(273, 2, 146)}
_CORDIC = {"up5k": Mark(3130, 0, 52), "hx8k": Mark(3130, 0, 129), "ecp5": Mark(3172, 0, 197)}
_MISOC = {"up5k": Mark(209, 2, 65, 3), "hx8k": Mark(394, 0, 100, 3), "ecp5": Mark(188, 2, 78, 2)}
_MISOC_BOTH = {"up5k": Mark(259, 2, 60, 3), "hx8k": Mark(444, 0, 101, 3)}
_PEERS = {"quadtbl": _QUADTBL, "cordic": _CORDIC, "MiSoC": _MISOC, "MiSoC, both": _MISOC_BOTH}

_PARABOLAS, _BOTH = {"segments": 16, "terms": 3}, {"quadrature": True}

# The device, the options, and the peer.
ROWS: list[tuple[str, dict[str, Any], str | None]] = [
    ("up5k", {}, "quadtbl"),
    ("up5k", _PARABOLAS, "MiSoC"),
    ("up5k", {"segments": 64, "terms": 2}, "quadtbl"),
    ("up5k", {"max_multipliers": 1}, "quadtbl"),
    ("up5k", {"clock": "70MHz"}, "cordic"),
    ("up5k", {"max_multipliers": 2} | _BOTH, "cordic"),
    ("up5k", {"block_ram": 3, "max_multipliers": 2} | _BOTH, "MiSoC, both"),
    ("up5k", {"modulus": 48000}, None),
    ("hx8k", {}, "quadtbl"),
    ("hx8k", {"segments": "auto"}, "MiSoC"),
    ("hx8k", {"segments": "auto"} | _BOTH, "cordic"),
    ("hx8k", {"clock": "200MHz"}, "cordic"),
    ("hx8k", {"block_ram": 2}, "MiSoC"),
    ("hx8k", {"block_ram": 3}, "MiSoC"),
    ("hx8k", {"block_ram": 3} | _BOTH, "MiSoC, both"),
    ("ecp5", {}, "quadtbl"),
    ("ecp5", _PARABOLAS, "MiSoC"),
    ("ecp5", {"block_ram": 1, "max_multipliers": 0}, "MiSoC"),
    ("ecp5", {"clock": "230MHz"}, "cordic"),
    ("ecp5", {"clock": "200MHz"} | _BOTH, "cordic"),
    ("ecp5", {"clock": "200MHz", "segments": 1}, "cordic"),
    ("ecp5", {"clock": "200MHz", "lanes": 8}, None),
]


def run() -> Table:
    with ProcessPoolExecutor() as pool:
        return Table(list(pool.map(_row, *zip(*ROWS, strict=True))))


def _row(device: str, options: dict[str, Any], name: str | None) -> dict[str, object]:
    top = find_top("nco", device=device, **options)
    if top.core.max_error >= 1e-4:
        raise CheckError(f"{top.spec.request.given}: the error is {top.core.max_error}")
    compile_every_code(top)
    compile_every_code(top, netlist=True)
    ours = measure(top.spec)
    row: dict[str, object] = {
        "device": device,
        "options": as_typed(options),
        "min SFDR dB": f"{top.core.min_sfdr_db:.1f}",
        "typical SFDR dB": f"{top.core.sfdr_db:.1f}",
        "peer": name or "",
    }
    figures = {"cells": "cells", "fabric MHz": "fabric_mhz"}
    figures |= {"DSP": "multipliers", "RAM": "block_rams"}
    for heading, figure in figures.items():
        theirs = f" / {getattr(_PEERS[name][device], figure)}" if name else ""
        row[heading] = f"**{round(getattr(ours, figure), 1)}**{theirs}"
    return row
