"""Whether the Gowin and the MachXO2 route at the clock that was promised, on unseen requests."""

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

_SEEDS = {"gowin": 8, "xo2": 7}
_REQUESTS = 12
# The span in MHz that clock rates are drawn from.
_SPANS = {"gowin": (50, 220), "xo2": (40, 180)}


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in _SPANS:
        with ProcessPoolExecutor(os.cpu_count()) as pool:
            rates = list(pool.map(_asked_and_routed, [device] * _REQUESTS, range(_REQUESTS)))
        clocks = [asked for asked, _ in rates]
        percents = [100 * routed / asked for asked, routed in rates if routed]
        rows.append(
            {
                "device": device,
                "clocks asked for": f"{min(clocks)} to {max(clocks)} MHz",
                "routed at their clock": f"{sum(each >= 100 for each in percents)} of {_REQUESTS}",
                "no rate from the router": _REQUESTS - len(percents),
                "routed rate / clock": f"{min(percents):.0f} to {max(percents):.0f} %",
            }
        )
    return Table(rows)


def _asked_and_routed(device: str, number: int) -> tuple[int, float]:
    """The clock of a seeded request and its routed rate, in MHz; 0 if the router gives none.

    A request is drawn again if it is refused, or if its clock is not promised.
    """
    chance = random.Random(f"{_SEEDS[device]} {device} {number}")
    while True:
        (kind, options), mhz = draw_any_kind(chance, device), chance.randint(*_SPANS[device])
        with suppress(RequestError):
            spec = find_top(kind, clock=mhz * 1e6, **options).spec
            if (clock := clock_of(spec)) and clock.is_promised:
                break
    routed = measure(spec).hertz / 1e6
    print(kind, options, f"asked {mhz}, routed {routed}", flush=True)
    return mhz, routed
