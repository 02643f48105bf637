"""Fit each family's estimates to synthesized and routed cores. They belong in ``devices.py``."""

import random
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from cheapsine.components.specification import Specification
from cheapsine.errors import RequestError
from cheapsine.estimate.whole_core import Estimate
from cheapsine.request.cores import Request
from cheapsine.request.devices import DEVICES, Cells, Delays, Depth
from cheapsine.search import pipelining, resources
from cheapsine.search.selection import select
from cheapsine_boards.synthesis import Figures

from .measuring import measure_all
from .publishing import Table
from .requests import TIMED, draw

#: The device, and how many cores it is fitted on.
CORES = {"up5k": 70, "hx8k": 70, "ecp5": 70, "xc7": 20, "gowin": 20, "xo2": 20}
_DEEPEST: list[dict[str, Any]] = [
    {},
    {"output_width": 10, "offset": True},
    {"output_width": 12, "quadrature": True, "sync": True},
    {"output_width": 14, "amplitude": True},
    {"output_width": 8, "channels": 64, "phase_width": 24},
    {"output_width": 8, "channels": 32, "sync": True},
    {"output_width": 8, "channels": 4, "interface": "wishbone"},
]
_SEED = 1
# Read off nextpnr's critical paths. They hold the delays that few of the cores show.
_GUESSES = {
    "up5k": (2.0, 2.9, 2.3, 0.3, 2.0, 0.2, 0.03, 0.0, 1.5, 3.0, 2.0, 2.0, 3.5, 1.2, 4.0, 1.5),
    "hx8k": (1.0, 0.9, 1.0, 0.12, 0.7, 0.08, 0.03, 0.0, 1.9, 1.2, 0.8, 0.7, 1.3, 0.5, 1.2, 0.6),
    "ecp5": (0.7, 0.7, 1.4, 0.035, 0.0, 0.08, 0.03, 5.0, 5.4, 0.6, 1.0, 0.5, 1.2, 0.4, 0.7, 0.5),
}
_DELAY_PULL, _CELL_PULL = 0.15, 0.03


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in CORES:
        specs = cores(device)
        figures = measure_all(specs, [1] if device in TIMED else [])
        rows.append({"device": device} | fit(device, list(map(Estimate, specs)), figures))
    return Table(rows)


def cores(device: str) -> list[Specification]:
    """Each at a depth that is drawn too, so that none depends on what is being fitted."""
    chance, specs = random.Random(f"{_SEED} {device}"), list[Specification]()
    while len(specs) < CORES[device]:
        rows, tables, carries = pipelining.DEPTH_STEPS
        steps = [way for way in rows if way["systolic"] == 1], carries, tables
        ways = [chance.choice([ways[0], *ways]) for ways in steps]
        depth = Depth(**{name: value for way in ways for name, value in way.items()})
        with suppress(RequestError):
            request = Request.read("nco", draw(chance, device))
            architecture = resources.architecture_for(request.options, chance.random() < 0.7)
            if device in TIMED and chance.random() < 0.75:
                architecture = replace(architecture, depth=depth)
            shared = chance.choice(list(resources.sharings(request.options))[-2:])
            interval = 1 if shared else min(request.options.beat_clocks, 16)
            found = select(request.options, replace(architecture, shared=shared))
            design = found.design.with_architecture(interval=interval)
            if resources.fits(request, design):
                specs.append(Specification(request, design, found.certificate))
    # The deepest pipelines decide what is refused.
    for options in _DEEPEST if device in TIMED else ():
        request = Request.read("nco", options | {"device": device, "max_multipliers": 0})
        found = select(request.options, resources.architecture_for(request.options))
        design = found.design.with_architecture(depth=pipelining.DEEPEST)
        specs.append(Specification(request, design, found.certificate))
    return specs


def fit(device: str, estimates: list[Estimate], figures: list[Figures]) -> dict[str, object]:
    counts = np.array([each.counts for each in estimates])
    cells = np.array([each.cells for each in figures])
    guess = Cells(flops=int(DEVICES[device].merges_logic))
    weights, errors = _least_squares(lambda w: counts @ w / cells - 1, guess, _CELL_PULL, 1)
    row: dict[str, object] = {"cores": len(figures), "cells": errors}
    print(f"{device}: Cells{weights}")
    if device not in TIMED:
        return row | {"period": ""}

    def misses(values: Any) -> Any:
        periods = np.array([each.paths.period(Delays(*values)) for each in estimates])
        return periods * [each.hertz / 1e9 for each in figures] - 1

    delays, errors = _least_squares(misses, _GUESSES[device], _DELAY_PULL, 0.01)
    print(f"{device}: Delays{delays}")
    return row | {"period": errors}


def _least_squares(
    errors: Callable[[Any], Any], guess: tuple[float, ...], pull: float, least: float
) -> tuple[tuple[float, ...], str]:
    """Gauss-Newton, damped, on the relative errors and on each value's distance from the guess."""
    start = np.array(guess, float)
    values, step = start, 0.005

    def misses(values: Any) -> Any:
        return np.concatenate([errors(values), pull * (values - start) / np.maximum(start, least)])

    for _ in range(15):
        now = misses(values)
        slopes = np.array([misses(values + step * unit) - now for unit in np.eye(len(start))]).T
        normal = slopes.T @ slopes / step**2
        damped = normal + 0.03 * np.diag(np.diag(normal))
        values = np.maximum(values - np.linalg.solve(damped, slopes.T @ now / step), 0)
    left = 100 * errors(values)
    spread = f"{left.std():.1f} % RMS, {left.min():+.0f} to {left.max():+.0f} %"
    return tuple(float(f"{value:.3g}") for value in values), spread
