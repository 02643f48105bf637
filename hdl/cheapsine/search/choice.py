"""From a request to its core, or to a refusal that names the best that can be had."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ..components.specification import Specification
from ..components.top import Top
from ..design import fixed_tone
from ..errors import CheckError, RequestError, refusal
from ..estimate.clock import clock_of
from ..estimate.utilization import most_blocks, shortage
from ..estimate.whole_core import estimate
from ..interfaces import top_of
from ..request.cores import Request
from ..request.frequency import with_prefix
from ..request.options import Options
from .deepening import deepened
from .limits import TooSlow, core_for
from .price import Trial
from .refusal import OutOfReach
from .sample_width import sample_format

# The smallest error that the widest phase code allows, with a margin for the arithmetic.
_MIN_ERROR = 1e-7


def find_top(kind: str, **keywords: Any) -> Top:
    """The core for the options of ``cheapsine generate``."""
    return top_of(specify(Request.read(kind, keywords)))


def specify(request: Request) -> Specification:
    """The cheapest core for a request that fits its part and keeps its sample rate.

    Raises :class:`RequestError` if there is none, and :class:`CheckError` if the design that was
    found does not keep its certificate.
    """
    request.check_sample_rate()
    options = request.options
    try:
        spec = _with_best_spurs(request) if request.settings else _that_fits(request)
    except TooSlow as error:
        raise _timing_refusal(request, error) from None
    if options.sample_rate and not options.clock:
        spec = _that_keeps_up(spec)
    if options.is_fixed:
        own = fixed_tone.with_own_sfdr(spec.certificate, spec.design, options)
        spec = replace(spec, certificate=own)
    _check_certificate(replace(spec, request=_as_searched(request)))
    return spec


def _as_searched(request: Request) -> Request:
    """The request without the options that do not steer the search.

    A component is timed without back-pressure, which vanishes if its consumer is always ready.
    """
    options, file = request.options, request.file.of_hardware
    rate = options.sample_rate if options.free_running or options.is_fixed else None
    plain = request.with_options(always_ready=not file.streams, sample_rate=rate, seed=0)
    return replace(plain, file=file)


@lru_cache(maxsize=512)
def _check_certificate(spec: Specification) -> None:
    if not spec.keeps_certificate():
        raise CheckError(
            f"the design that was found, {spec.design.title}, does not keep its bound of "
            f"{spec.certificate.max_error} or its SFDR; this is a fault in cheapsine"
        )


def _within(request: Request, **limits: Any) -> Specification:
    """The request's cheapest core within these further limits."""
    limited = request.with_options(**limits)
    spec, most = (
        replace(core_for(_as_searched(limited)).spec, request=request),
        limited.options.block_ram,
    )
    if spec.block_rams > most:  # with no initial values, each port has its own copy of a table
        return _within(request, **limits | {"block_ram": most // 2})
    return spec


def _that_fits(request: Request, **limits: Any) -> Specification:
    """If the first choice is too large, the part's own blocks become limits of the search."""
    options, spec = request.options, _within(request, **limits)
    if not shortage(spec):
        return spec
    dsp_blocks, ram_blocks = most_blocks(spec)
    if options.max_multipliers is not None:
        dsp_blocks = min(dsp_blocks, options.max_multipliers)
    ram_blocks -= estimate(spec).block_rams - spec.block_rams  # those of channels and profiles
    limits |= {
        "max_multipliers": dsp_blocks,
        "block_ram": max(0, min(ram_blocks, options.block_ram)),
    }
    spec = _within(request, **limits)
    if reason := shortage(spec):
        is_tuned = options.polynomial == "tuned"
        has_long_table = spec.design.method == "exact" and not options.block_ram
        raise refusal(
            reason,
            f"add --block-ram {spec.design.device.ram_blocks}" if has_long_table else "",
            "leave out --latency" if options.latency and not request.settings else "",
            "use --segments auto" if is_tuned and options.segments not in (None, "auto") else "",
            "use --device generic, for a larger part",
        )
    return spec


def _with_best_spurs(request: Request) -> Specification:
    """A DDS Compiler with the SFDR of its settings.

    If its turn has too few counts for that, the target is an error of one LSB instead.
    """
    try:
        return _that_fits(request)
    except OutOfReach:
        lsb = sample_format(request.options).lsb
        return _that_fits(request, sfdr=None, max_error=max(lsb, _MIN_ERROR))


def _that_keeps_up(spec: Specification) -> Specification:
    """This core, a deeper pipeline of it, or another that reaches the clock of its sample rate."""
    request, options, clock = spec.request, spec.options, clock_of(spec)
    if clock is None or clock.is_reached:
        return spec
    if options.latency is None:
        trial = Trial(replace(spec, request=_as_searched(request)))
        deeper = replace(deepened(trial, float(clock.hertz) / 1e6).spec, request=request)
        clock = clock_of(deeper)
        is_reached = clock and clock.is_reached and not shortage(deeper)
        if is_reached or not spec.design.device.is_timed:
            return deeper
    needed = options.clock_needed(options.clocks_per_sample)
    try:
        return _that_fits(request, clock=needed)
    except TooSlow as error:
        most = _sample_rate_at(options, error.best_mhz)
        is_spaced = options.clocks_per_sample > 1
        raise refusal(
            f"a sample rate of {with_prefix(options.sample_hz)} needs a clock of "
            f"{with_prefix(needed)}, and {_what_can_be_had(options, error)}",
            f"use --latency {error.least_latency}" if error.least_latency else "",
            "leave out --clocks-per-sample" if is_spaced else f"use --sample-rate {most}",
        ) from None


def _sample_rate_at(options: Options, mhz: int) -> Fraction | int:
    """The highest sample rate at this clock, in whole hertz unless it is less than one."""
    most = options.most_sample_rate(mhz * 10**6)
    return math.floor(most) or most


def _what_can_be_had(options: Options, error: TooSlow) -> str:
    best, least = f"{error.best_mhz} MHz", error.least_latency
    if not isinstance(options.latency, int):
        return f"the best for this core on the {options.device} is {best}"
    at_clock = " at that clock" if options.clock or options.sample_rate else ""
    latency = f"the least latency{at_clock} is {least}" if least else "no latency allows that clock"
    if not error.best_mhz:
        return f"on the {options.device} {latency}, and no clock allows that latency"
    return f"on the {options.device} {latency}, and the best clock at that latency is {best}"


def _timing_refusal(request: Request, error: TooSlow) -> RequestError:
    """The refusal of a clock or a latency. With a lower clock, it may advise a sample rate."""
    options, latency = request.options, "--set Latency=" if request.settings else "--latency "
    asked = [f"a clock of {with_prefix(options.clock_hz)}"] if options.clock else []
    if isinstance(options.latency, int):
        asked.insert(0, f"a latency of {options.latency}")
    slower = f"use --clock {error.best_mhz}M"
    if options.sample_hz > (most_rate := _sample_rate_at(options, error.best_mhz)):
        slower += f" and --sample-rate {most_rate}"
    longer = f"use {latency}{error.least_latency}" if error.least_latency else ""
    return refusal(
        f"{' with '.join(asked)} is out of reach: {_what_can_be_had(options, error)}",
        longer,
        slower if error.best_mhz else "" if longer else "leave out --latency",
    )
