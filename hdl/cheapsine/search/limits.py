"""What ``--clock`` and ``--latency`` ask of the selector."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..errors import RequestError
from ..estimate.clock import rating
from ..estimate.whole_core import rough_estimate
from ..request.cores import OSCILLATOR, Request
from ..request.devices import DEVICES
from ..request.options import Options, SineOptions
from . import bypassing, pipelining, selection
from .deepening import deepened
from .methods import target_refusal
from .price import Limits, Trial

#: A clock of more than this many times the estimate is refused. A router hardly ever reaches it.
REFUSAL_LIMIT = 1.25
# A clock between the estimate and that limit is met only if the timing model is wrong about the
# longest path. So the deepest pipeline is taken, if it costs less than this factor more.
_MAX_DEEPEST_PRICE = 1.12


class TooSlow(RequestError):
    """A clock or a latency that is out of reach.

    ``best_mhz`` is for the latency that was asked for, and ``least_latency`` for the clock. Either
    is 0 if there is none.
    """

    def __init__(self, best_mhz: int, least_latency: int = 0) -> None:
        self.best_mhz, self.least_latency = best_mhz, least_latency


@lru_cache(maxsize=512)
def core_for(request: Request) -> Trial:
    """The cheapest core that meets the request's clock within its latency, with no delay added."""
    options, latency = request.options, request.options.latency
    if request.settings and not options.clock:  # its real clock is not known, and may be any
        cheapest = _cheapest(request, Limits(0, request.settings.latency))
        if cheapest:
            return pipelining.fastest(cheapest, request.settings.latency)
    try:
        core = _for_clock(request)
    except TooSlow:
        if not isinstance(latency, int):
            raise
        fastest = _fastest(request, latency)
        raise TooSlow(fastest[0] if fastest else 0) from None
    if latency is None:
        return core
    # If the core falls short of the clock, keep the rate that it has.
    mhz = options.mhz if core.reaches(options.mhz) else math.floor(core.mhz)
    if latency == "least":
        return _with_least_latency(request, core, mhz, 1)
    if core.latency <= latency:
        return _filled(core, latency, mhz)
    if shorter := _cheapest(request, Limits(mhz, latency)):
        return _filled(shorter, latency, mhz)
    fastest = _fastest(request, latency) if options.clock else None
    if fastest and not DEVICES[options.device].is_timed:  # where no clock is refused
        return fastest[1]
    least = _with_least_latency(request, core, mhz, latency + 1)
    raise TooSlow(fastest[0] if fastest else 0, least.latency)


def _built_as(request: Request) -> Request:
    """The request without its limits, so that its cores have no delay added to them."""
    return request.with_options(latency=None, clock=request.options.counted_clock)


def _cheapest(request: Request, limits: Limits) -> Trial | None:
    return selection.cheapest(request, _built_as(request), limits)


def _fastest(request: Request, latency: int | None) -> tuple[int, Trial] | None:
    return selection.fastest(request, _built_as(request), latency)


def _for_clock(request: Request) -> Trial:
    """The cheapest core that is promised its clock, or else the fastest if that may reach it.

    A device that cannot be timed gets the same design at any clock, in a deep enough pipeline.
    """
    options, limits = request.options, Limits(request.options.checked_mhz)
    core = _with_usual_samples(request, limits) or _cheapest(request, limits)
    if core is None:
        if not (limits.mhz and (fastest := _fastest(request, None))):
            raise target_refusal(request)
        best_mhz, core = fastest
        if not _may_reach(core, limits.mhz):
            raise TooSlow(_best_of_both(request, best_mhz))
    if not limits.mhz:
        return deepened(core, options.mhz) if options.clock else core
    # With a skid buffer, more stages would only slow their common enable.
    if core.reaches(limits.mhz) or core.architecture.has_skid_buffer:
        return core
    deepest = pipelining.deepest(core.with_architecture(bypassed=()))
    is_as_fast = deepest.reaches(math.floor(core.mhz))
    return deepest if is_as_fast and deepest.price < _MAX_DEEPEST_PRICE * core.price else core


def _best_of_both(request: Request, mhz: int) -> int:
    """The best rate of the whole core's own search, or of the plain core's design if higher."""
    while (usual := _with_usual_samples(request, Limits(mhz + 1))) and usual.reaches(mhz + 1):
        mhz = max(mhz + 1, math.floor(usual.mhz))
    return mhz


def _may_reach(core: Trial, mhz: float) -> bool:
    return mhz <= min(REFUSAL_LIMIT * rough_estimate(core.spec).mhz, rating(core.spec))


def _with_usual_samples(request: Request, limits: Limits) -> Trial | None:
    """The request's core, built on the design that is cheapest in a plain NCO or mixer.

    So the phase controls, the channels and the interface do not change the samples. If those are
    much slower than the sine, no other design would help, and this core is the fastest.
    """
    whole = _built_as(request)
    has_no_plain = request.options.sum or request.options.is_fixed or request.settings
    plain = whole if has_no_plain else _plain(whole)
    usual = selection.cheapest(request, plain, limits)
    if usual is None or plain == whole:
        return usual
    unplaced = usual.with_architecture(bypassed=(), interval=1)
    around = Trial(replace(unplaced.spec, request=whole))
    if core := pipelining.cheapest(around, limits):
        return core
    mhz = math.floor(pipelining.best_mhz(around, None))
    if not 0 < pipelining.SAME_RATE * mhz < pipelining.best_mhz(unplaced, None):
        return None
    core = pipelining.cheapest(around, Limits(mhz))
    return core if core and _may_reach(core, limits.mhz) else None


def _plain(request: Request) -> Request:
    """An NCO or a mixer with one lane, one channel, plain ports, and at most an amplitude."""
    options = request.options
    names = (*SineOptions.declared(), "amplitude", "mode", "input_width", "headroom")
    kept: Any = {name: getattr(options, name) for name in names}
    kept |= {"phase_width": 32, "always_ready": True, "free_running": False, "user_width": 0}
    kept |= {"modulus": None, "last": False, "clocks_per_sample": options.beat_clocks}
    return Request(request.kind if request.mode else OSCILLATOR, Options(**kept))


def _with_least_latency(request: Request, longest: Trial, mhz: float, first: int) -> Trial:
    """The cheapest core of the least latency that meets the clock. None under ``first`` does."""
    cores = (_cheapest(request, Limits(mhz, n)) for n in range(first, longest.latency))
    return next(filter(None, cores), longest)


def _filled(core: Trial, latency: int, mhz: float) -> Trial:
    """The core with bypassed stages registered again, if that beats a delay line at its output."""
    if core.latency == latency or not core.architecture.bypassed:
        return core
    whole = core.with_architecture(bypassed=())
    placement = bypassing.fastest(whole, latency)
    assert placement is not None
    longer = placement.of(whole)
    is_cheaper = longer.reaches(mhz) and longer.price <= core.delayed_to(longer.latency).price
    return longer if is_cheaper else core
