"""Fit each family's estimates to synthesized and routed cores.

It prints the best fit, for ``fitted.py``. The table has the errors of what stands there now.
``python -m bench.estimates.fit DEVICE`` fits only that device.
"""

import math
import random
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from cheapsine.components.specification import Specification
from cheapsine.errors import RequestError
from cheapsine.estimate.whole_core import Estimate
from cheapsine.request.cores import Request
from cheapsine.request.devices import DEVICES, Depth
from cheapsine.request.fitted import Cells, Delays
from cheapsine.search import pipelining, size
from cheapsine.search.methods import methods
from cheapsine_boards.parts import PARTS
from cheapsine_boards.synthesis import Figures

from ..measuring import measure_all
from ..publishing import Table
from ..requests import TIMED, draw_any_kind

#: The device, and how many cores it is fitted on.
CORES = {"up5k": 70, "hx8k": 70, "ecp5": 70, "xc7": 80, "gowin": 40, "xo2": 40}
_DEEPEST: list[dict[str, Any]] = [
    {},
    {"output_width": 10, "offset": True},
    {"output_width": 12, "quadrature": True, "sync": True},
    {"output_width": 14, "amplitude": True},
    {"output_width": 8, "channels": 64, "phase_width": 24},
    {"output_width": 8, "channels": 32, "sync": True},
    {"output_width": 8, "channels": 4, "interface": "wishbone"},
    # A stall reaches the enable of every register, and is the longest path of a deep stream core.
    {"output_width": 8, "segments": "auto", "interface": "axis"},
    {"output_width": 12, "segments": "auto", "interface": "axis"},
    {"output_width": 14, "segments": "auto", "quadrature": True, "interface": "axis"},
    {"segments": "auto", "amplitude": True, "interface": "axis"},
    # The dither's adder is not split, and on an iCE40 it has a level of logic before it.
    {"output_width": 12, "segments": "auto", "dither": True},
    {"output_width": 8, "segments": "auto", "dither": True, "lanes": 2},
]
_SEED = 1
_DRAFTS_TO_DRAW_FROM = 4
# The fraction of the drawn pipelines that have bypassed stages.
_BYPASSED_SHARE = 0.55
# A core with more look-up tables, adder bits and flip-flops than this takes long to route.
_MAX_SIZE = 1500
# Starting values, read off nextpnr's critical paths. A delay that few cores show stays near its
# guess.
_GUESSES = {
    "up5k": Delays(
        register=2.0,
        lut=2.9,
        adder=2.3,
        carry=0.3,
        gated=2.0,
        fanout=0.2,
        size=0.03,
        dsp=0.0,
        ram=1.5,
        enable=3.0,
        to_block=2.0,
        to_flop=2.0,
        carry_in=3.5,
        sum=1.2,
        table=4.0,
        logic_ram=1.5,
        inverted_in=3.0,
        enable_wires=0.06,
    ),
    "hx8k": Delays(
        register=1.0,
        lut=0.9,
        adder=1.0,
        carry=0.12,
        gated=0.7,
        fanout=0.08,
        size=0.03,
        dsp=0.0,
        ram=1.9,
        enable=1.2,
        to_block=0.8,
        to_flop=0.7,
        carry_in=1.3,
        sum=0.5,
        table=1.2,
        logic_ram=0.6,
        inverted_in=1.7,
        enable_wires=0.06,
    ),
    "ecp5": Delays(
        register=0.7,
        lut=0.7,
        adder=1.4,
        carry=0.035,
        gated=0.0,
        fanout=0.08,
        size=0.03,
        dsp=5.0,
        ram=5.4,
        enable=0.6,
        to_block=1.0,
        to_flop=0.5,
        carry_in=1.2,
        sum=0.4,
        table=0.7,
        logic_ram=0.5,
        inverted_in=1.4,
        enable_wires=0.04,
    ),
    "gowin": Delays(
        register=1.0,
        lut=1.0,
        adder=1.2,
        carry=0.05,
        gated=0,
        fanout=0.08,
        size=0.03,
        dsp=6.0,
        ram=3.5,
        enable=0.8,
        to_block=1.0,
        to_flop=0.5,
        carry_in=1.2,
        sum=0.6,
        table=0.8,
        logic_ram=0.5,
        inverted_in=1.2,
        enable_wires=0.04,
    ),
    "xo2": Delays(
        register=1.0,
        lut=1.2,
        adder=1.8,
        carry=0.08,
        gated=0,
        fanout=0.1,
        size=0.03,
        dsp=0,
        ram=5.0,
        enable=0.9,
        to_block=1.4,
        to_flop=0.7,
        carry_in=1.6,
        sum=0.6,
        table=1.0,
        logic_ram=0.6,
        inverted_in=1.8,
        enable_wires=0.04,
    ),
}
_DELAY_GUESS_WEIGHT, _CELL_GUESS_WEIGHT = 0.25, 0.06
# The weight of an error that makes a core seem faster than it is, which would break a promised
# clock. It is higher on the Gowin, whose router is optimistic and whose rates scatter most.
_TOO_FAST_WEIGHT = dict.fromkeys(TIMED, 2) | {"gowin": 6}
# The Gowin's router also misses whole paths. A routed rate above this multiple of the guess is left
# out of the fit.
_MAX_GOWIN_RATIO = 1.6


def run(devices: Iterable[str] = CORES) -> Table:
    rows: list[dict[str, object]] = []
    for device in devices:
        specs = cores(device)
        figures = measure_all(specs, [1] if device in TIMED else [])
        rows.append({"device": device} | fit(device, list(map(Estimate, specs)), figures))
    return Table(rows)


def cores(device: str) -> list[Specification]:
    """The seeded cores of a device. Their pipelines are random, so none depends on the fit."""
    chance, specs = random.Random(f"{_SEED} {device}"), list[Specification]()
    while len(specs) < CORES[device]:
        with suppress(RequestError):
            spec = _any_design(chance, Request.read(*draw_any_kind(chance, device)))
            if device in TIMED and chance.random() < 0.7:
                spec = _at(spec, _any_depth(chance))
            if spec.design.architecture.takes_every_clock and chance.random() < _BYPASSED_SHARE:
                spec = _with_fewer_stages(chance, spec)
            estimate = Estimate(spec)
            if estimate.interval <= spec.options.beat_clocks and sum(estimate.counts) < _MAX_SIZE:
                specs.append(spec)
    # The estimate of the deepest pipeline decides whether a clock is refused, so fit those too.
    if device in TIMED:
        for options in _DEEPEST:
            request = Request.read("nco", options | {"device": device, "max_multipliers": 0})
            specs.append(_at(_any_design(chance, request), pipelining.DEEPEST))
    return specs


def _any_design(chance: random.Random, request: Request) -> Specification:
    """A draft, drawn from the few smallest. Its coefficients need no tuning for this."""
    drafts = [each.rough.spec for method in methods(request, request) for each in next(method, [])]
    if not drafts:
        raise RequestError("the target is out of reach")
    drafts.sort(key=lambda each: size.of(each.design))
    spec = chance.choice(drafts[:_DRAFTS_TO_DRAW_FROM])
    if spec.design.architecture.shared_multiplier is None:
        design = spec.design.with_architecture(interval=min(request.options.beat_clocks, 16))
        return replace(spec, design=design)
    return spec


def _with_fewer_stages(chance: random.Random, spec: Specification) -> Specification:
    part = chance.choice([0.4, 0.6, 0.8, 1])
    bypassed = tuple(stage for stage in range(1, Estimate(spec).latency) if chance.random() < part)
    looks_ahead = spec.can_look_ahead and bool(spec.design.in_ram)
    design = spec.design.with_architecture(bypassed=bypassed, looks_ahead=looks_ahead)
    return replace(spec, design=design)


def _any_depth(chance: random.Random) -> Depth:
    settings = [chance.choice(steps) for steps in pipelining.DEPTH_STEPS]
    return Depth(**{name: value for setting in settings for name, value in setting.items()})


def _at(spec: Specification, depth: Depth) -> Specification:
    return replace(spec, design=spec.design.with_architecture(depth=depth))


def fit(device: str, estimates: list[Estimate], figures: list[Figures]) -> dict[str, object]:
    counts = np.array([each.counts for each in estimates])
    cells = np.array([each.cells for each in figures])
    guess = Cells(flops=int(DEVICES[device].merges_logic))
    weights = _least_squares(
        lambda w: _softened(counts @ w / cells - 1), guess, _CELL_GUESS_WEIGHT, 1
    )
    in_use = DEVICES[device]
    errors = counts @ in_use.weights / cells - 1
    row: dict[str, object] = {"cores": len(figures), "error in the cells": _spread(errors)}
    print(f"{device}: {Cells(*weights)}")
    if device not in TIMED:
        return row | {"error in the clock period": ""}

    paths = [each.paths for each in estimates]

    def ratios(values: Any) -> Any:
        """Each estimated period over the routed one, which is 0 if the router gives none."""
        delays = Delays(*values)
        if PARTS[device].family.untimed:  # the router sees no path through a multiplier
            delays = delays._replace(dsp=-math.inf)
        periods = np.array([each.period(delays) for each in paths])
        return periods * [(each.fabric_mhz or 0) / 1e3 for each in figures]

    guessed = ratios(_GUESSES[device])
    is_timed = (guessed > 0) & (guessed < (_MAX_GOWIN_RATIO if device == "gowin" else math.inf))

    def misses(values: Any) -> Any:
        return ratios(values)[is_timed] - 1

    def weighted(values: Any) -> Any:
        errors = misses(values)
        return _softened(np.where(errors < 0, _TOO_FAST_WEIGHT[device] * errors, errors))

    delays = _least_squares(weighted, _GUESSES[device], _DELAY_GUESS_WEIGHT, 0.01)
    print(f"{device}: {Delays(*delays)}")
    return row | {"error in the clock period": _spread(misses(in_use.delays))}


def _softened(errors: Any) -> Any:
    """The errors, compressed beyond 10 %, so that one outlier does not bend the fit."""
    return errors / (1 + (errors / 0.1) ** 2) ** 0.35


def _spread(errors: Any) -> str:
    percent = 100 * errors
    rms = np.sqrt(np.mean(percent**2))
    return f"{rms:.1f} % RMS, {percent.min():+.0f} to {percent.max():+.0f} %"


def _least_squares(
    errors: Callable[[Any], Any], guess: tuple[float, ...], pull: float, least: float
) -> tuple[float, ...]:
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
    return tuple(float(f"{value:.3g}") for value in values)


if __name__ == "__main__":
    print(run(sys.argv[1:]).markdown())
