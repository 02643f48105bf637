"""The estimates and the choice, on seeded requests of all kinds that nothing was fitted on."""

import os
import random
import re
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from typing import Any, NamedTuple

from cheapsine.components.specification import Specification
from cheapsine.errors import RequestError
from cheapsine.estimate.whole_core import estimate
from cheapsine.search.choice import find_top
from cheapsine.search.resources import dsp_price

from .measuring import measure
from .publishing import Table
from .requests import TIMED, draw

_SEED = 4
_REQUESTS = {"up5k": 20, "hx8k": 20, "ecp5": 20, "xc7": 6, "gowin": 6, "xo2": 6}
# The span in MHz that clock rates are drawn from.
_SPANS = {"up5k": (12, 70), "hx8k": (50, 200), "ecp5": (80, 260)}


class _Result(NamedTuple):
    """Each is a ratio: estimate to cells, price to least other, routed rate to that asked."""

    cells: float
    price: float
    rate: float | None
    is_best_rate: bool


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device, count in _REQUESTS.items():
        with ProcessPoolExecutor(os.cpu_count()) as pool:
            results = list(pool.map(_try, [device] * count, range(count)))
        within = 0.1 if device in TIMED else 0.2
        rates = [each for each in results if each.rate is not None]
        rows.append(
            {
                "device": device,
                "requests": count,
                "`cells`, of `synth`": _span([each.cells for each in results]),
                "within 10 %, or 20": sum(abs(each.cells - 1) <= within for each in results),
                "price, of the least other": _span([max(each.price for each in results)]),
                "reach `--clock`": f"{sum(r.rate >= 1 for r in rates if r.rate)} of {len(rates)}",
                "routed, of `--clock`": _span([r.rate for r in rates if not r.is_best_rate]),
                "of a refusal's best": _span([r.rate for r in rates if r.is_best_rate]),
            }
        )
    return Table(rows)


def _span(ratios: list[Any]) -> str:
    ends = dict.fromkeys(f"{100 * end(ratios):.0f}" for end in (min, max) if ratios)
    return " to ".join(ends) + " %" * bool(ratios)


def _try(device: str, number: int) -> _Result:
    """Two in five have a clock, and a quarter of those ask for the best that a refusal names."""
    chance = random.Random(f"{_SEED} {device} {number}")
    timed, is_best = device in TIMED and number % 5 < 2, number % 10 == 0
    while True:
        options = draw(chance, device)
        with suppress(RequestError):
            if timed:
                options["clock"] = (
                    _best(options) if is_best else chance.randint(*_SPANS[device])
                ) * 1e6
            spec = find_top("nco", **options).spec
            break
    figures = measure(spec) if timed else measure(spec, [])
    rate = figures.hertz / options["clock"] if timed else None
    prices = [_price(spec)]
    if options["segments"] == "auto" and device in TIMED:
        for form in _neighbours(spec):
            with suppress(RequestError):
                prices.append(_price(find_top("nco", **options | form).spec))
    result = _Result(estimate(spec).cells / figures.cells, prices[0] / min(prices), rate, is_best)
    print(options, result, flush=True)
    return result


def _best(options: dict[str, Any]) -> int:
    try:
        find_top("nco", clock=1e9, **options)
    except RequestError as refusal:
        if found := re.search(r"is (\d+) MHz", str(refusal)):
            return int(found[1])
        raise
    raise AssertionError("no core reaches 1 GHz")


def _neighbours(spec: Specification) -> list[dict[str, Any]]:
    """Narrower requests: twice and half the segments, and the other number of terms."""
    form = spec.design.form
    counts = [form.segments * 2, form.segments // 2] if form.segments > 1 else []
    return [
        *({"terms": form.terms, "segments": n} for n in counts),
        {"terms": 2 + (form.terms == 2)},
    ]


def _price(spec: Specification) -> float:
    """By the estimate."""
    return estimate(spec).cells + dsp_price(spec.options) * spec.multipliers
