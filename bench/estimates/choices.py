"""The estimates and the choice, judged by synthesis, on requests that nothing was fitted on."""

import os
import random
import re
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from typing import Any, NamedTuple

from cheapsine.components.specification import Specification
from cheapsine.errors import RequestError
from cheapsine.estimate.clock import clock_of
from cheapsine.estimate.whole_core import estimate
from cheapsine.search.choice import find_top
from cheapsine.search.resources import dsp_price

from ..measuring import measure
from ..publishing import Table
from ..requests import draw_any_kind

_SEED = 5
_REQUESTS = {"up5k": 20, "hx8k": 20, "ecp5": 20, "xc7": 20, "gowin": 6, "xo2": 6}
# The span in MHz that clock rates are drawn from. `promised_clocks` has the other families.
_SPANS = {"up5k": (12, 70), "hx8k": (50, 200), "ecp5": (80, 260)}
# How many alternatives to a core are synthesized: those with the lowest estimates.
_ALTERNATIVES = 2


class _Result(NamedTuple):
    """Three ratios: estimated to real cells, chosen to cheapest price, routed to asked clock."""

    cells: float
    price: float
    rate: float | None


def run() -> Table:
    cases = [(device, number) for device, count in _REQUESTS.items() for number in range(count)]
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        tried = dict(zip(cases, pool.map(_try, *zip(*cases, strict=True)), strict=True))
    rows: list[dict[str, object]] = []
    for device, count in _REQUESTS.items():
        results = [tried[device, number] for number in range(count)]
        rates = [each.rate for each in results if each.rate is not None]
        rows.append(
            {
                "device": device,
                "requests": count,
                "estimated / real cells": _span([each.cells for each in results]),
                "estimates within 10 %": sum(abs(each.cells - 1) <= 0.1 for each in results),
                "our cost / the cheapest alternative's, worst case": _span(
                    [max(each.price for each in results)]
                ),
                "requests with no alternative 4 % cheaper": sum(
                    1 / each.price >= 0.96 for each in results
                ),
                "routed at their clock": f"{sum(rate >= 1 for rate in rates)} of {len(rates)}",
                "routed rate / clock": _span(rates),
            }
        )
    return Table(rows)


def _span(ratios: list[Any]) -> str:
    ends = dict.fromkeys(f"{100 * end(ratios):.0f}" for end in (min, max) if ratios)
    return f"{' to '.join(ends)} %" if ratios else ""


def _try(device: str, number: int) -> _Result:
    """Measure one seeded request and its alternatives.

    Two requests in five have a clock. A quarter of those ask for the highest clock that the search
    offers.
    """
    chance = random.Random(f"{_SEED} {device} {number}")
    timed, is_best = device in _SPANS and number % 5 < 2, number % 10 == 0
    while True:
        kind, options = draw_any_kind(chance, device)
        with suppress(RequestError):
            if timed:
                mhz = _best(kind, options) if is_best else chance.randint(*_SPANS[device])
                options["clock"] = mhz * 1e6
            spec = find_top(kind, **options).spec
            if _is_promised(spec):
                break
    figures = measure(spec) if timed else measure(spec, [])
    rate = figures.hertz / options["clock"] if timed else None
    others = {each.design: each for each in _others(kind, options, spec) if _is_promised(each)}
    others.pop(spec.design, None)
    likeliest = sorted(others.values(), key=lambda each: _price(each, estimate(each).cells))
    prices = [_price(each, measure(each, []).cells) for each in likeliest[:_ALTERNATIVES]]
    own = _price(spec, figures.cells)
    result = _Result(estimate(spec).cells / figures.cells, own / min([own, *prices]), rate)
    print(kind, options, spec.design.title, figures.cells, result, flush=True)
    return result


def _is_promised(spec: Specification) -> bool:
    clock = clock_of(spec)
    return clock is None or clock.is_promised


def _best(kind: str, options: dict[str, Any]) -> int:
    try:
        find_top(kind, clock=1e9, **options)
    except RequestError as refusal:
        if found := re.search(r"is (\d+) MHz", str(refusal)):
            return int(found[1])
        raise
    raise AssertionError("no core reaches 1 GHz")


def _others(kind: str, options: dict[str, Any], spec: Specification) -> Iterator[Specification]:
    """Alternatives to the chosen core: with fixed terms or segments, or with less RAM."""
    if options["segments"] != "auto":
        return
    changes: list[dict[str, Any]] = [{"terms": 2}, {"terms": 3}]
    changes += [{"segments": count} for count in (8, 16, 32, 64)]
    if spec.block_rams:
        changes.append({"block_ram": spec.block_rams - 1})
    for change in changes:
        with suppress(RequestError):
            yield find_top(kind, **options | change).spec


def _price(spec: Specification, cells: int) -> float:
    return cells + dsp_price(spec.options) * spec.multipliers
