"""Fit each device's timing model to routed cores. The result belongs in ``devices.py``."""

import random
from dataclasses import dataclass, replace

import numpy as np

from cheapsine.components.specification import Specification
from cheapsine.components.top import Top
from cheapsine.request.cores import Request
from cheapsine.request.devices import Delays, Depth
from cheapsine.search.resources import DEEPEST, DEPTH_STEPS, architecture_for
from cheapsine.search.selection import select
from cheapsine.search.timing import Paths
from cheapsine_boards.synthesis import measure

from .publishing import Table
from .requests import TIMED, draw

_CORES = 28
# The last few are the deepest, which decides what is refused.
_DEEPEST_CORES = 8
_SEED = 1
# Read off nextpnr's critical paths. They hold the delays that few of the cores show.
_GUESSES = {
    "up5k": Delays(5.0, 3.0, 3.3, 0.3, 4.0, 0.05, 0.05, 0.0, 1.5, 13.4),
    "hx8k": Delays(1.8, 1.0, 1.3, 0.11, 1.0, 0.03, 0.05, 0.0, 1.6, 5.2),
    "ecp5": Delays(0.9, 0.7, 1.7, 0.03, 0.0, 0.05, 0.08, 5.8, 5.4, 4.2),
}
_PULL = 0.5


@dataclass(frozen=True)
class _Routed:
    paths: Paths
    stalls: bool
    period: float


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in TIMED:
        routed = [_route(top) for top in cores(device)]
        delays = _fit(routed, _GUESSES[device])
        errors = 100 * _errors(routed, delays)
        figures = {name: f"{value:.3g}" for name, value in delays._asdict().items()}
        fit = {"RMS error": f"{errors.std():.1f} %", "most optimistic": f"{-errors.min():.1f} %"}
        rows.append({"device": device, **figures, **fit})
    return Table(rows)


def cores(device: str) -> list[Top]:
    """Each at a depth that is drawn too, so that none depends on the model being fitted."""
    chance, tops = random.Random(f"{_SEED} {device}"), []
    for index in range(_CORES):
        options = draw(chance, device) | {"max_multipliers": 8 if index % 5 == 4 else 0}
        if index % 8 == 1:
            options["interface"] = "axis"
        rows, carries, tables = DEPTH_STEPS
        ways = (
            chance.choice([rows[0], rows[0], *rows[:4]]),
            chance.choice(carries),
            chance.choice(tables),
        )
        depth = Depth(**{name: value for way in ways for name, value in way.items()})
        if index >= _CORES - _DEEPEST_CORES:
            depth = DEEPEST
        request = Request.read("nco", options)
        found = select(request.options, replace(architecture_for(request.options), depth=depth))
        tops.append(Top(Specification(request, found.design, found.certificate)))
    return tops


def _route(top: Top) -> _Routed:
    paths = Paths(top.spec.request, top.spec.design)
    return _Routed(paths, top.results.ready is not None, 1e9 / measure(top).hertz)


def _period(core: _Routed, delays: Delays) -> float:
    return max(core.paths.period(delays), delays.stall if core.stalls else 0)


def _errors(routed: list[_Routed], delays: Delays) -> np.ndarray:
    return np.array([_period(each, delays) / each.period - 1 for each in routed])


def _fit(routed: list[_Routed], guess: Delays) -> Delays:
    """Gauss-Newton, damped, on the relative errors and on each delay's distance from the guess."""
    start = np.array(guess)
    values, step = start, 0.01

    def misses(values: np.ndarray) -> np.ndarray:
        errors = _errors(routed, Delays(*values))
        strays = _PULL * (values - start) / np.maximum(start, step)
        return np.concatenate([errors, strays])

    for _ in range(12):
        now = misses(values)
        slopes = np.array([misses(values + step * unit) - now for unit in np.eye(len(start))]).T
        normal = slopes.T @ slopes / step**2
        damped = normal + 0.2 * np.diag(np.diag(normal))
        values = np.maximum(values - np.linalg.solve(damped, slopes.T @ now / step), 0)
    return Delays(*(float(f"{value:.3g}") for value in values))
