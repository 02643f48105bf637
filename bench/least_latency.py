"""The least latency at each clock, and what it costs."""

from typing import Any

from cheapsine.interfaces import top_of
from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

# The device, the options, and the rates in MHz.
_REQUESTS: list[tuple[str, dict[str, Any], list[int]]] = [
    ("up5k", {}, [12, 24, 48]),
    ("hx8k", {}, [48, 100, 150]),
    ("hx8k", {"block_ram": 3}, [48, 100, 150]),
    ("ecp5", {}, [48, 100, 200]),
    ("ecp5", {"block_ram": 2}, [48, 100]),
]


def run() -> Table:
    asked = [(device, options, mhz) for device, options, rates in _REQUESTS for mhz in rates]
    specs = [
        find_top("nco", device=device, quadrature=True, clock=mhz * 1e6, latency="least", **o).spec
        for device, o, mhz in asked
    ]
    return Table(
        [
            {
                "device": device,
                "options": as_typed(options),
                "`--clock` in MHz": mhz,
                "least latency": top_of(spec).latency,
                "cells": figures.cells,
                "DSP": figures.multipliers,
                "RAM": figures.block_rams,
                "routed MHz": figures.mhz,
            }
            for (device, options, mhz), spec, figures in zip(
                asked, specs, measure_all(specs), strict=True
            )
        ]
    )
