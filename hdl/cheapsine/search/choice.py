"""From a request to the cheapest core: the fewest cells, with a price on each DSP block.

The samples are chosen first, for a plain NCO with one lane and one channel. So the controls and the
interface around the sine do not change them. Then the hardware is sized for the whole core.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..components.specification import Specification
from ..components.top import Top
from ..design.architecture import Architecture, Shared
from ..errors import RequestError
from ..request.cores import OSCILLATOR, Request
from ..request.devices import DEVICES
from ..request.frequency import with_prefix
from ..request.options import Options, SineOptions
from . import cost, pipelining
from .candidates import Candidate, candidates
from .error_budget import plans
from .narrowing import Certified
from .output_width import output_width
from .pipelining import Trial
from .selection import searches

# A candidate is searched, and then sized, unless its price is this many times that of the best.
_PRICE_SPREAD = 1.2
# Candidates are searched until so many phase codes have been gone through: a few seconds' work.
_MOST_WORK = 1 << 23
# After so many candidates with the same kinds of block have missed the clock, the others will too.
_MOST_MISSES = 2
# A hint to use segments must promise at least this part of the price as a saving.
_WORTH_A_HINT = 0.1


def find_top(kind: str, **keywords: Any) -> Top:
    """For the options of ``cheapsine generate``."""
    return Top(specify(Request.read(kind, keywords)))


def specify(request: Request) -> Specification:
    """The cheapest core for a request. Raises :class:`RequestError` if there is none."""
    options, file = request.options, request.file.of_hardware
    if options.clock is not None and DEVICES[options.device].delays is None:
        timed = ", ".join(name for name, device in DEVICES.items() if device.delays)
        raise RequestError(
            f"the {options.device} device cannot be timed, so no clock rate can be promised; "
            f"leave out --clock, or give --device: one of {timed}"
        )
    # A component is timed without back-pressure, which vanishes if its consumer is always ready.
    rate = options.sample_rate if options.free_running else None
    timed_as = request.with_options(
        always_ready=not file.streams, sample_rate=rate, seed=0, latency=None
    )
    spec = replace(_cheapest(replace(timed_as, file=file)), request=request)
    if options.latency is not None and options.latency < (least := Top(spec).latency):
        raise RequestError(
            f"a latency of {options.latency} clocks is out of reach: this core needs {least}; "
            f"use --latency {least} or more"
        )
    return spec


@lru_cache(maxsize=512)
def _cheapest(request: Request) -> Specification:
    """Where no core can be promised the clock, it is the fastest."""
    mhz, cores = _mhz(request.options), []
    for whole_cores in _around_oscillators(request):
        for spec in whole_cores:
            cores.append(pipelining.sized(spec, mhz))
            if cores[-1].reaches(mhz):
                break
    best = min(cores, key=lambda core: core.rank(mhz))
    if not best.may_reach(mhz):
        fastest = max(core.mhz for core in cores if core.is_in_time)
        raise RequestError(
            f"a clock of {with_prefix(mhz * 1e6)} is out of reach: the best for this core on the "
            f"{request.options.device} is {math.floor(fastest)} MHz; ask for no more"
        )
    return best.spec


def _mhz(options: Options) -> float:
    """The clock that is asked for, or 0."""
    return float(options.clock or 0) / 1e6


def _around_oscillators(request: Request) -> Iterator[list[Specification]]:
    """For each way to form the products behind the oscillator: whole cores, the best first."""
    if not (request.mode or request.options.sum):
        yield [replace(bare, request=request) for bare in _oscillators(request)]
        return
    for plan in plans(request):
        try:
            oscillators = _oscillators(plan.oscillator)
        except RequestError as refusal:
            raise RequestError(f"for the oscillator in this core, {refusal}") from None
        yield [plan.around(bare, request) for bare in oscillators]


def _oscillators(request: Request) -> list[Specification]:
    """As plain NCOs, the best with each kind of block.

    If the core around one of them is too slow, it is so around the others of that kind too.
    """
    options = request.options
    options = replace(options, output_width=output_width(request) or options.output_width)
    listed, mhz = candidates(options, _mhz(options)), _mhz(options)
    if len(listed) == 1 and listed[0].found:
        return [_plain_nco(options, listed[0].found)]
    best: dict[object, Specification] = {}
    for trial in sorted(_trials(options, listed), key=lambda trial: trial.rank(mhz)):
        design = trial.spec.design
        kind = trial.spec.multipliers > 0, bool(design.in_ram), design.architecture.shared
        best.setdefault(kind, trial.spec)
    return list(best.values())


def _trials(options: Options, listed: list[Candidate]) -> Iterator[Trial]:
    """The candidates in the order of their guesses, searched and sized while they may still win."""
    mhz, dsp_limit = _mhz(options), DEVICES[options.device].dsp_limit
    misses, work, least = Counter[object](), 0, math.inf

    def for_each_wave(price: float, architecture: Architecture) -> float:
        return price / architecture.budget.waves

    def order(candidate: Candidate) -> tuple[bool, float]:
        is_too_slow = mhz > dsp_limit and _kind(candidate)[0]
        return is_too_slow, for_each_wave(candidate.guess, candidate.architecture)

    listed = sorted(listed, key=order)
    for candidate in listed:
        is_too_slow, guess = order(candidate)
        is_hopeless = guess > _PRICE_SPREAD * max(least, order(listed[0])[1])
        if least < math.inf and (is_too_slow or is_hopeless or work > _MOST_WORK):
            continue
        if misses[_kind(candidate)] >= _MOST_MISSES:
            continue
        found, work = candidate.found, work + candidate.work
        if found is None:
            continue
        if (price := for_each_wave(found.price, candidate.architecture)) < _PRICE_SPREAD * least:
            trial = pipelining.sized(_plain_nco(options, found), mhz)
            yield trial
            if trial.reaches(mhz):
                least = min(least, price)
            else:
                misses[_kind(candidate)] += 1


def _kind(candidate: Candidate) -> tuple[bool, bool, Shared | None]:
    """Whether it may take DSP blocks and RAM blocks, and the multiplier that it shares."""
    architecture = candidate.architecture
    has_dsp = bool(architecture.device.dsp_width and architecture.budget.dsp_blocks)
    has_dsp &= architecture.shared != "adder"
    return has_dsp, architecture.budget.ram_blocks > 0, architecture.shared


def _plain_nco(options: Options, found: Certified) -> Specification:
    """With one lane and one channel, no control but an amplitude, and plain ports."""
    kept: Any = {name: getattr(options, name) for name in (*SineOptions.declared(), "amplitude")}
    kept |= {"phase_width": 32, "always_ready": True, "free_running": False}
    kept |= {"user_width": 0, "last": False, "clocks_per_sample": options.beat_clocks}
    design = cost.arranged_for(found.design, options)
    return Specification(Request(OSCILLATOR, Options(**kept)), design, found.certificate)


def promised_mhz(spec: Specification) -> float:
    """The clock rate that a core is sure enough to reach."""
    return Trial(spec).mhz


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
    others = searches(options, design.output, replace(design.architecture, shared=None))
    own = cost.estimate(design).price(design.architecture)
    return any(
        each.guess < (1 - _WORTH_A_HINT) * own for each in others if not each.target.form.odd
    )
