"""What clocks to spare save: the NCO's cells against its clocks per sample."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure
from .publishing import Table, as_typed

_ROWS: list[tuple[str, int, dict[str, Any]]] = [
    ("hx8k", 1, {}),
    ("hx8k", 128, {}),
    ("hx8k", 250, {"quadrature": True, "amplitude": True}),
    ("hx8k", 128, {"min_sfdr": 100}),
    ("up5k", 1, {}),
    ("up5k", 8, {}),
    ("up5k", 16, {}),
    ("up5k", 32, {"quadrature": True}),
    ("up5k", 128, {}),
    ("ecp5", 16, {}),
    ("ecp5", 128, {}),
]


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device, clocks, options in _ROWS:
        top = find_top("nco", device=device, clocks_per_sample=clocks, **options)
        figures = measure(top.spec)
        rows.append(
            {
                "device": device,
                "clocks per sample": clocks,
                "options": as_typed(options),
                "built as": top.spec.design.architecture.shared_multiplier or "pipeline",
                "clocks used": top.interval,
                "cells": figures.cells,
                "DSP": figures.multipliers,
                "fabric MHz": f"{figures.fabric_mhz:.1f}",
            }
        )
    return Table(rows)
