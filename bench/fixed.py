"""Cores with a fixed frequency, on the HX8K in the harness."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_ROWS: list[tuple[str, dict[str, Any]]] = [
    ("nco", {"fixed": "1k", "sample_rate": "48k"}),
    ("nco", {"fixed": "1k", "sample_rate": "48k", "block_ram": 1}),
    ("nco", {"fixed": "440", "sample_rate": "12M"}),
    ("nco", {"fixed": "440", "sample_rate": "12M", "block_ram": 3}),
    ("mixer", {"fixed": "12M", "sample_rate": "48M", "input_width": 12}),
    ("mixer", {"fixed": "10.7M", "sample_rate": "48M", "input_width": 12, "block_ram": 2}),
]


def run() -> Table:
    specs = [find_top(kind, device="hx8k", **options).spec for kind, options in _ROWS]
    return Table(
        [
            {
                "core": kind,
                "options": as_typed(options),
                "period": spec.options.period,
                "form": spec.design.title,
                "SFDR dB": spec.certificate.sfdr_db,
                "cells": figures.cells,
                "RAM": figures.block_rams,
                "MHz": f"{figures.mhz:.0f}",
            }
            for (kind, options), spec, figures in zip(_ROWS, specs, measure_all(specs), strict=True)
        ]
    )
