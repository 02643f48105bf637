"""What a clock costs."""

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table

_RATES = {"up5k": (25, 55, 70), "hx8k": (60, 140, 200), "ecp5": (100, 230)}


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device, rates in _RATES.items():
        specs = [find_top("nco", device=device, clock=mhz * 1e6).spec for mhz in rates]
        for mhz, each in zip(rates, measure_all(specs), strict=True):
            figures = {"cells": each.cells, "DSP": each.multipliers, "routed MHz": each.mhz}
            rows.append({"device": device, "`--clock` in MHz": mhz, **figures})
    return Table(rows)
