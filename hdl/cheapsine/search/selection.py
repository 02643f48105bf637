"""The selector: it prices the drafts of all methods, and refines and pipelines the best few."""

import logging
import math
from collections import Counter
from functools import lru_cache
from heapq import heappop, heappush
from itertools import chain, count, islice
from typing import NamedTuple

from ..request.cores import Request
from . import pipelining
from .methods import Candidate, methods
from .polynomial.narrowing import MAX_WASTED_CODES
from .price import Limits, Trial

_log = logging.getLogger(__name__)

# How many drafts of each method are refined, and how many are pipelined. Those that fail do not
# count. Each takes up to a second, and a further one hardly ever wins.
_MAX_REFINED, _MAX_PIPELINED = 3, 2
# Pipelining can change the ratio of two designs' prices by about this factor.
_PIPELINING_SPREAD = 1.07
# With few registers, a refined core can be faster than its draft by this factor, as the draft is
# wider and has one more adder. In a deep pipeline both have the same rate.
_SPEED_GAIN = 1.15
# A draft that costs this many times more than another must be clearly faster to be refined.
_FAR_HIGHER_PRICE = 1.4
# If the fastest draft gives no core, the clock is lowered by this factor until one does.
_CLOCK_STEP = 1.03


class _Entry(NamedTuple):
    """A draft that waits to be refined, or with ``core``, to be pipelined."""

    method: int
    candidate: Candidate
    core: Trial | None = None

    @property
    def least_price(self) -> float:
        if self.core:
            return pipelining.least_price(self.core)
        return pipelining.least_price(self.candidate.rough) * (1 - self.candidate.draft.saving)


class _Queue:
    """The entries of all methods, ordered by the lowest price that each may reach."""

    def __init__(self, request: Request, built_as: Request) -> None:
        self._methods = methods(request, built_as)
        self._waiting: list[tuple[float, int, _Entry]] = []
        self._order = count()
        for method in range(len(self._methods)):
            self.refill(method)

    def add(self, entry: _Entry) -> None:
        heappush(self._waiting, (entry.least_price, next(self._order), entry))

    def refill(self, method: int) -> None:
        """Add the method's next batch, unless one of its entries still waits."""
        if all(entry.method != method for *_, entry in self._waiting):
            for candidate in next(filter(None, self._methods[method]), ()):
                self.add(_Entry(method, candidate))

    def take(self, most_price: float) -> _Entry | None:
        is_worthwhile = self._waiting and self._waiting[0][0] <= most_price
        return heappop(self._waiting)[-1] if is_worthwhile else None


@lru_cache(maxsize=512)
def cheapest(request: Request, built_as: Request, limits: Limits) -> Trial | None:
    """The cheapest core for the request's target and budgets that meets the limits.

    The cores are ``built_as`` another request, which may lack what is around the sine.
    """
    queue, refined, pipelined = _Queue(request, built_as), Counter[int](), Counter[int]()
    best: Trial | None = None
    most_price, wasted, too_slow = math.inf, 0, list[Trial]()
    while entry := queue.take(most_price):
        method, candidate, core = entry
        if core is None:
            if refined[method] == _MAX_REFINED or wasted > MAX_WASTED_CODES:
                continue
            if not _may_meet(candidate.rough, limits, too_slow):
                too_slow.append(candidate.rough)
            elif candidate.refined:
                queue.add(entry._replace(core=candidate.refined))
                refined[method] += 1
            else:
                wasted += candidate.draft.wasted
        elif pipelined[method] < _MAX_PIPELINED:
            _log.info("Pipelining %s", core.spec.design.title)
            if core := pipelining.cheapest(core, limits):
                best = min(best or core, core, key=lambda each: each.rank)
                most_price = min(most_price, core.price, _PIPELINING_SPREAD * entry.least_price)
                pipelined[method] += 1
            else:
                refined[method] -= 1
        if not pipelined[method]:
            queue.refill(method)
    return best


def _may_meet(draft: Trial, limits: Limits, too_slow: list[Trial]) -> bool:
    """Whether a draft is worth refining, for its speed."""
    if (limits == Limits() and draft.architecture.takes_every_clock) or draft.meets(limits):
        return True
    if limits.latency:
        return any(
            _SPEED_GAIN * mhz >= limits.mhz for mhz in pipelining.rates(draft, limits.latency)
        )
    best = pipelining.best_mhz(draft, None)
    cheaper = (each for each in too_slow if _FAR_HIGHER_PRICE * each.price < draft.price)
    rates = (pipelining.SAME_RATE * pipelining.best_mhz(each, None) for each in cheaper)
    return best > 0 and best >= max(limits.mhz, *rates, 0)


def fastest(request: Request, built_as: Request, latency: int | None) -> tuple[int, Trial] | None:
    """The highest clock rate in whole MHz for which there is a core, and that core."""

    def at(mhz: int) -> Trial | None:
        return cheapest(request, built_as, Limits(mhz, latency))

    likeliest = chain.from_iterable(islice(each, 2) for each in methods(request, built_as))
    drafts = (candidate.rough for batch in likeliest for candidate in batch)
    rates = (pipelining.best_mhz(draft, latency) for draft in drafts)
    mhz = math.floor(max(rates, default=0))
    while not (core := at(mhz)):
        if not (mhz and at(0)):
            return None
        mhz = math.floor(mhz / _CLOCK_STEP)
    while faster := at(higher := max(mhz + 1, math.floor(core.mhz))):
        mhz, core = higher, faster
    return mhz, core
