"""What a clock costs."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_STREAM = {"interface": "axis"}
_WITH_CONTROLS = _STREAM | {"sync": True, "amplitude": True, "phase_output": True, "block_ram": 3}
# The device, the options, and the rates in MHz.
_REQUESTS: list[tuple[str, dict[str, Any], list[int]]] = [
    ("up5k", {}, [25, 55, 70]),
    ("hx8k", {}, [60, 140, 200]),
    ("hx8k", _STREAM, [140, 180]),
    ("ecp5", {}, [100, 230]),
    ("ecp5", _WITH_CONTROLS, [150, 212]),
]


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device, options, rates in _REQUESTS:
        specs = [find_top("nco", device=device, clock=mhz * 1e6, **options).spec for mhz in rates]
        for mhz, spec, figures in zip(rates, specs, measure_all(specs), strict=True):
            rows.append(
                {
                    "device": device,
                    "options": as_typed(options),
                    "`--clock` in MHz": mhz,
                    "cells": figures.cells,
                    "DSP": figures.multipliers,
                    "skid buffer": "yes" if spec.design.architecture.has_skid_buffer else "",
                    "routed MHz": figures.mhz,
                }
            )
    return Table(rows)
