"""Whether cores with a tight latency route at their clock, on unseen requests."""

import os
import random
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress

from cheapsine.errors import RequestError
from cheapsine.estimate.clock import clock_of
from cheapsine.search.choice import find_top

from ..measuring import measure
from ..publishing import Table
from ..requests import draw_any_kind

_SEED = 9
# For each device: how many requests, and the span in MHz that their clocks are drawn from.
_REQUESTS = {"up5k": (7, 12, 50), "hx8k": (7, 25, 130), "ecp5": (6, 25, 160)}
_REQUESTS |= {"gowin": (2, 25, 100), "xo2": (2, 20, 90)}


def run() -> Table:
    cases = [(device, n) for device, (count, *_) in _REQUESTS.items() for n in range(count)]
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(_try, *zip(*cases, strict=True)))
    rows: list[dict[str, object]] = []
    for device, (count, *_) in _REQUESTS.items():
        own = (each for (name, _), each in zip(cases, results, strict=True) if name == device)
        latencies, percents = zip(*own, strict=True)
        rows.append(
            {
                "device": device,
                "latencies": f"{min(latencies)} to {max(latencies)}",
                "routed at their clock": f"{sum(each >= 100 for each in percents)} of {count}",
                "routed rate / clock": f"{min(percents):.0f} to {max(percents):.0f} %",
            }
        )
    return Table(rows)


def _try(device: str, number: int) -> tuple[int, float]:
    """The latency of a seeded request, and its routed rate as a percentage of its clock.

    Two in three have the least latency, and the others a clock more. A request is drawn again if it
    is refused, or if its clock is not promised.
    """
    chance, (_, *span) = random.Random(f"{_SEED} {device} {number}"), _REQUESTS[device]
    while True:
        (kind, options), mhz = draw_any_kind(chance, device), chance.randint(*span)
        with suppress(RequestError):
            least = find_top(kind, clock=mhz * 1e6, latency="least", **options).latency
            top = find_top(kind, clock=mhz * 1e6, latency=least + (number % 3 == 2), **options)
            if (clock := clock_of(top.spec)) and clock.is_promised:
                break
    routed = measure(top.spec).mhz or 0
    print(kind, options, mhz, "MHz at latency", top.latency, "routed at", routed, flush=True)
    return top.latency, 100 * routed / mhz
