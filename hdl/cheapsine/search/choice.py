"""From a request to the cheapest core: the fewest cells, with a price on each DSP block.

The samples are chosen first, for a plain NCO with one lane and one channel. So the controls and the
interface around the sine do not change them. Then the hardware is sized for the whole core.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from ..components.specification import Specification
from ..components.top import Top
from ..design import fixed_tone
from ..errors import CheckError, RequestError, refusal
from ..estimate.clock import clock_of
from ..estimate.utilization import most_blocks, shortage
from ..estimate.whole_core import estimate
from ..request.cores import Request
from ..request.frequency import with_prefix
from ..request.options import Options
from . import cost, pipelining
from .deepening import deepened
from .error_budget import Plan, plans
from .narrowing import Certified
from .period_tables import is_surely_cheapest, period_tables
from .pipelining import Trial
from .ranking import oscillators
from .refusal import OutOfReach, wider_samples
from .selection import searches

# A hint to use segments must promise at least this part of the price as a saving.
_WORTH_A_HINT = 0.1


def find_top(kind: str, **keywords: Any) -> Top:
    """The core for the options of ``cheapsine generate``."""
    return Top(specify(Request.read(kind, keywords)))


def specify(request: Request) -> Specification:
    """The cheapest core for a request that fits its part and keeps its sample rate.

    Raises :class:`RequestError` if there is none, and :class:`CheckError` if the design that was
    found does not keep its certificate.
    """
    request.check_sample_rate()
    options = request.options
    try:
        spec = _that_fits(request)
    except _TooSlow as error:
        raise _clock_refusal(options, error.best_mhz) from None
    if options.sample_rate and not options.clock:
        spec = _that_keeps_up(spec)
    if options.latency is not None and options.latency < (least := Top(spec).latency):
        raise RequestError(
            f"a latency of {options.latency} clocks is out of reach: this core needs {least}; "
            f"use --latency {least} or more"
        )
    _check_certificate(replace(spec, request=_as_searched(request)))
    return spec


def _as_searched(request: Request) -> Request:
    """The request without the options that do not steer the search.

    A component is timed without back-pressure, which vanishes if its consumer is always ready.
    """
    options, file = request.options, request.file.of_hardware
    rate = options.sample_rate if options.free_running or options.is_fixed else None
    plain = request.with_options(
        always_ready=not file.streams, sample_rate=rate, seed=0, latency=None
    )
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
    find = _cheapest_fixed if request.options.is_fixed else _cheapest
    return replace(find(_as_searched(request.with_options(**limits))), request=request)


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
        "output_width": spec.design.sample_format.width,
        "max_multipliers": dsp_blocks,
        "block_ram": max(0, min(ram_blocks, options.block_ram)),
    }
    spec = _within(request, **limits)
    if reason := shortage(spec):
        is_tuned = options.polynomial == "tuned"
        raise refusal(
            reason,
            "leave out --latency" if options.latency else "",
            "use --segments auto" if is_tuned and options.segments not in (None, "auto") else "",
            "use --device generic, for a larger part",
        )
    return spec


def _that_keeps_up(spec: Specification) -> Specification:
    """This core, a deeper pipeline of it, or another that reaches the clock of its sample rate."""
    request, options, clock = spec.request, spec.options, clock_of(spec)
    if clock is None or clock.is_reached:
        return spec
    trial = Trial(replace(spec, request=_as_searched(request)))
    deeper = replace(deepened(trial, float(clock.hertz) / 1e6).spec, request=request)
    clock = clock_of(deeper)
    if not spec.design.device.is_timed or (clock and clock.is_reached and not shortage(deeper)):
        return deeper
    needed = options.clock_needed(options.clocks_per_sample)
    try:
        return _that_fits(request, clock=needed, output_width=spec.design.sample_format.width)
    except _TooSlow as error:
        most = _sample_rate_at(options, error.best_mhz)
        is_spaced = options.clocks_per_sample > 1
        raise refusal(
            f"a sample rate of {with_prefix(options.sample_hz)} needs a clock of "
            f"{with_prefix(needed)}, and the best for this core on the {options.device} is "
            f"{error.best_mhz} MHz",
            "leave out --clocks-per-sample" if is_spaced else f"use --sample-rate {most}",
        ) from None


@lru_cache(maxsize=512)
def _cheapest_fixed(request: Request) -> Specification:
    """The cheapest core for a fixed tone, with that tone's own SFDR.

    If it misses ``sfdr``, the search runs again with that as the minimum SFDR.
    """
    spec, options = _cheapest(request), request.options
    own = fixed_tone.with_own_sfdr(spec.certificate, spec.design, options)
    if options.sfdr is None or own.sfdr_db >= options.sfdr:
        return replace(spec, certificate=own)
    try:
        return _cheapest_fixed(request.with_options(sfdr=None, min_sfdr=options.sfdr))
    except RequestError:
        raise refusal(
            f"an SFDR of {options.sfdr:g} dB is out of reach for this tone, which has "
            f"{own.sfdr_db} dB",
            "ask for less with --sfdr",
            wider_samples(options, spec.design.sample_format.width),
        ) from None


@lru_cache(maxsize=512)
def _cheapest(request: Request) -> Specification:
    """The cheapest core that is promised its clock, or else the fastest."""
    mhz, cores = request.options.checked_mhz, list[Trial]()
    for whole_cores in _around_oscillators(request):
        cores += _sized_until_fast_enough(whole_cores, mhz)
    is_too_slow = mhz and not any(core.reaches(mhz) for core in cores)
    if is_too_slow and (buffered := pipelining.with_skid_buffer(cores, mhz)):
        cores.append(buffered)
    best = min(cores, key=lambda core: core.rank(mhz))
    if not best.may_reach(mhz):
        fastest = max(core.mhz for core in cores if core.is_in_time)
        raise _TooSlow(math.floor(fastest))
    if request.options.clock and not mhz:
        return deepened(best, request.options.mhz).spec
    return best.spec


class _TooSlow(RequestError):
    """A clock that is out of reach."""

    def __init__(self, best_mhz: int) -> None:
        self.best_mhz = best_mhz


def _sample_rate_at(options: Options, mhz: int) -> Fraction | int:
    """The highest sample rate at this clock, in whole hertz unless it is less than one."""
    most = options.most_sample_rate(mhz * 10**6)
    return math.floor(most) or most


def _clock_refusal(options: Options, best_mhz: int) -> RequestError:
    """The lower clock that it names may need a lower sample rate."""
    way_out = f"use --clock {best_mhz}M"
    most_rate = _sample_rate_at(options, best_mhz)
    if options.sample_hz > most_rate:
        way_out += f" and --sample-rate {most_rate}"
    return RequestError(
        f"a clock of {with_prefix(options.mhz * 1e6)} is out of reach: the best for this core on "
        f"the {options.device} is {best_mhz} MHz; {way_out}"
    )


def _sized_until_fast_enough(specs: list[Specification], mhz: float) -> Iterator[Trial]:
    """Size these cores in turn, until one reaches the clock.

    If two oscillators leave a core equally short of it, the others will too.

    The longest path is then in the logic around the oscillator.
    """
    last_shortfall = None
    for spec in specs:
        core = pipelining.sized(spec, mhz)
        yield core
        if core.reaches(mhz) or (core.may_reach(mhz) and core.shortfall(mhz) == last_shortfall):
            return
        last_shortfall = core.shortfall(mhz)


def _around_oscillators(request: Request) -> Iterator[list[Specification]]:
    """The whole cores, the best first, in a list for each way to form a mixer's products."""
    if not (request.mode or request.options.sum):

        def around(oscillator: Certified) -> Specification:
            return Specification(request, oscillator.design, oscillator.certificate)

        has_sign = not (request.options.amplitude or request.options.dither)
        yield from _whole_cores(request, has_sign, around)
        return
    for plan in plans(request):
        yield from _by_plan(plan, request)


def _by_plan(plan: Plan, request: Request) -> list[list[Specification]]:
    try:
        return _whole_cores(plan.oscillator, False, partial(plan.around, request=request))
    except OutOfReach as error:
        if plan.fallback is not None:
            return _by_plan(plan.fallback, request)
        raise plan.refused(error) from None


def _whole_cores(
    oscillator: Request, has_sign: bool, around: Callable[[Certified], Specification]
) -> list[list[Specification]]:
    """The ranked ones, and each table of a fixed tone. Only a whole core tells what that saves."""
    options = oscillator.options
    tables = map(around, period_tables(options))
    lists = [[core] for core in tables if core.block_rams <= options.block_ram]
    if lists and is_surely_cheapest(options):
        return lists
    try:
        return [*lists, [around(each) for each in oscillators(oscillator, has_sign)]]
    except RequestError:
        if lists:
            return lists
        raise


def is_smaller_with_segments(spec: Specification) -> bool:
    """Whether a core with one segment is likely to lose to one with several. It takes no search."""
    design, options = spec.design, spec.options
    if (
        design.mixing
        or not design.form.odd
        or options.segments_asked == "auto"
        or options.polynomial != "tuned"
    ):
        return False
    options = replace(options, segments="auto", terms=None)
    others = searches(
        options, design.wave_format, replace(design.architecture, shared_multiplier=None)
    )
    own = cost.estimate(design).price(design.architecture)
    return any(
        each.guess < (1 - _WORTH_A_HINT) * own for each in others if not each.target.form.odd
    )
