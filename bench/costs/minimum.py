"""What a minimum SFDR costs on the UP5K, and what dither does for a narrow sample."""

from typing import Any

from cheapsine import NCO
from cheapsine.design.tones import SHORT_PERIODS
from cheapsine.errors import CheckError
from cheapsine.search.choice import find_top
from cheapsine_sim import measure_spectrum

from ..measuring import measure
from ..publishing import Table, as_typed

_FIGURES = range(50, 121)
_REQUESTS: list[dict[str, Any]] = [
    *({"min_sfdr": decibels} for decibels in (60, 80, 100, 120)),
    {"output_width": 12, "segments": 16},
    {"output_width": 12, "dither": True, "min_sfdr": 100},
    {"output_width": 14, "dither": True, "min_sfdr": 100},
]
_PERIODS = (5, 8, 10)


def run() -> Table:
    for decibels in _FIGURES:
        if find_top("nco", min_sfdr=decibels).core.min_sfdr_db < decibels:
            raise CheckError(f"--min-sfdr {decibels} is missed")
    return Table([_row(options) for options in _REQUESTS])


def _row(options: dict[str, Any]) -> dict[str, object]:
    top = find_top("nco", device="up5k", **options)
    core, figures = NCO(device="up5k", **options), measure(top.spec)
    readings = [measure_spectrum(core.model(round(2**32 / q), count=1 << 20)) for q in _PERIODS]
    worst = min(core.sfdr_at(round(2**32 / q)) for q in SHORT_PERIODS)
    return {
        "options": as_typed(options),
        "bits": core.output_width,
        "stated minimum, dB": core.min_sfdr_db,
        "worst tone found, dB": f"{worst:.1f}",
        "SFDR at 1/5, 1/8 and 1/10 of the sample rate": ", ".join(
            f"{each.sfdr_db:.1f}" for each in readings
        ),
        "SINAD dB": f"{min(each.sinad_db for each in readings):.1f}",
        "cells": figures.cells,
        "DSP": figures.multipliers,
        "fabric MHz": f"{figures.fabric_mhz:.1f}",
    }
