"""What profiles and streaming controls add to an NCO with registers."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_NCO: dict[str, Any] = {"device": "hx8k", "interface": "wishbone", "block_ram": 2}
_OPTIONS: list[dict[str, Any]] = [{}, {"profiles": 8}, {"profiles": 256}, {"streaming": "step"}]


def run() -> Table:
    tops = [find_top("nco", **_NCO, **options) for options in _OPTIONS]
    figures = measure_all([top.spec for top in tops])
    rows: list[dict[str, object]] = []
    for options, top, each in zip(_OPTIONS, tops, figures, strict=True):
        costs = {"cells": each.cells, "RAM blocks": each.block_rams, "latency": top.latency}
        rows.append({"options": as_typed(options), **costs, "MHz": f"{each.mhz:.1f}"})
    return Table(rows)
