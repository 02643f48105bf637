"""What each of the NCO's options costs, against the plain core."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_OPTIONS: dict[str, list[dict[str, Any]]] = {
    "up5k": [
        {"quadrature": True},
        {"offset": True},
        {"amplitude": True},
        {"sync": True},
        {"chirp": True},
        {"coherent": True},
        {"interface": "axis"},
        {"interface": "wishbone"},
        {"channels": 64},
        {"channels": 1024},
    ],
    "hx8k": [{"amplitude": True}],
    "ecp5": [{"lanes": 2}, {"lanes": 8}],
}


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device, choices in _OPTIONS.items():
        specs = [find_top("nco", device=device, **each).spec for each in [{}, *choices]]
        measured = list(zip([{}, *choices], measure_all(specs), strict=True))
        plain = measured[0][1].cells
        rows += [
            {
                "device": device,
                "options": as_typed(options),
                "cells": figures.cells,
                "against default": f"{figures.cells - plain:+}, {figures.cells / plain:.2f}x",
                "multipliers": figures.multipliers,
                "RAM": figures.block_rams,
                "fabric MHz": f"{figures.fabric_mhz:.1f}",
                "MS/s": f"{figures.hertz / 1e6 * options.get('lanes', 1):.0f}",
            }
            for options, figures in measured
        ]
    return Table(rows)
