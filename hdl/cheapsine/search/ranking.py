"""The candidates of a request as plain NCOs, ranked by their estimates."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ..components.specification import Specification
from ..design.architecture import SharedKind
from ..request.cores import OSCILLATOR, SINE, Request
from ..request.options import Options, SineOptions
from . import cost, pipelining
from .candidates import Candidate, candidates
from .narrowing import Certified
from .output_width import output_width
from .pipelining import Trial

# A candidate is searched unless its guess is this many times the price of the best so far.
_GUESS_SPREAD = 1.4
# Estimates that are within this factor of each other may be the wrong way round.
_NOISE = 1.03
# To trade DSP blocks for logic, which is slower, the price must fall by this factor. The estimates
# of two such unlike cores can be off by that much against each other.
_TRADE = 1.05
# Candidates are searched until so many phase codes have been gone through: some seconds' work.
_MOST_WORK = 3 << 23
# After so many candidates of one kind have missed the clock, the others will too.
_MOST_MISSES = 2


class _Kind(NamedTuple):
    """A class of candidates: their arithmetic, and the blocks that they may take."""

    family: str
    shared_multiplier: SharedKind | None
    has_dsp: bool
    has_ram: bool

    @classmethod
    def of(cls, candidate: Candidate) -> "_Kind":
        architecture, budget = candidate.architecture, candidate.architecture.budget
        may_have_dsp = (
            architecture.device.dsp_width > 0 and architecture.shared_multiplier != "adder"
        )
        has_dsp = may_have_dsp and budget.dsp_blocks > 0
        return cls(candidate.family, architecture.shared_multiplier, has_dsp, budget.ram_blocks > 0)


def oscillators(request: Request, has_sign: bool) -> list[Certified]:
    """The best of each kind, in the order of their ranks.

    If the core around one of them is too slow, it is so around the others of that kind too.
    """
    options = request.options
    options = replace(options, output_width=output_width(request) or options.output_width)
    listed, mhz = candidates(options, has_sign), options.checked_mhz
    if len(listed) == 1 and listed[0].found:
        only = _plain_nco(options, listed[0].found)
        return [Certified(only.design, only.certificate)]
    usual_blocks = _plain_nco(options, listed[0].found).multipliers if listed[0].found else 0

    def rank(trial: Trial) -> tuple[bool, int, float]:
        is_refused, shortfall, price = trial.rank(mhz)
        return is_refused, shortfall, price * (_TRADE if _trades_blocks(trial, usual_blocks) else 1)

    best: dict[_Kind, Specification] = {}
    for kind, trial in sorted(_trials(options, listed, has_sign), key=lambda each: rank(each[1])):
        best.setdefault(kind, trial.spec)
    return [Certified(spec.design, spec.certificate) for spec in best.values()]


def _trials(
    options: Options, listed: list[Candidate], has_sign: bool
) -> Iterator[tuple[_Kind, Trial]]:
    """The candidates in the order of their guesses, searched and sized while they may still win."""
    mhz, misses, work = options.checked_mhz, Counter[_Kind](), 0
    # Of the candidates that meet the clock: the cheapest, and the least price by the quick formula.
    best: Trial | None = None
    least = math.inf

    def is_too_slow(candidate: Candidate) -> bool:
        return _Kind.of(candidate).has_dsp and mhz > candidate.architecture.device.dsp_limit

    def for_each_wave(price: float, candidate: Candidate) -> float:
        return price / candidate.architecture.budget.waves

    for candidate in sorted(listed, key=lambda c: (is_too_slow(c), for_each_wave(c.guess, c))):
        guess, kind = for_each_wave(candidate.guess, candidate), _Kind.of(candidate)
        is_unlikely = guess > _GUESS_SPREAD * least or is_too_slow(candidate) or work > _MOST_WORK
        # The first has been searched already, so it is always worth its estimate.
        if (best and is_unlikely and candidate is not listed[0]) or misses[kind] >= _MOST_MISSES:
            continue
        found, work = candidate.found, work + candidate.work
        if found is None:
            continue
        spec = _plain_nco(options, found)
        surcharge = 0 if has_sign else _saved_by_sign(spec)
        if best:
            alike = replace(pipelining.built_like(spec, best), surcharge=surcharge)
            doubt = _NOISE * (_TRADE if _trades_blocks(best, spec.multipliers) else 1)
            if alike.price > doubt * best.price:  # then it is not worth sizing
                yield kind, alike
                continue
        trial = replace(pipelining.sized(spec, mhz), surcharge=surcharge)
        if trial.reaches(mhz) or _is_limited_by_accumulator(trial):
            best = min(best or trial, trial, key=lambda each: each.price)
            least = min(least, for_each_wave(candidate.price, candidate))
        else:
            misses[kind] += 1
        yield kind, trial


def _trades_blocks(trial: Trial, blocks: int) -> bool:
    """Whether it has logic in the place of some of so many DSP blocks, which have a price."""
    return trial.spec.options.max_multipliers is None and trial.spec.multipliers < blocks


def _is_limited_by_accumulator(trial: Trial) -> bool:
    """Whether it is faster as a sine core. Then no other candidate makes a faster NCO."""
    sine = Trial(replace(trial.spec, request=replace(trial.spec.request, kind=SINE)))
    return trial.is_in_time and sine.mhz > _NOISE * trial.mhz


def _saved_by_sign(spec: Specification) -> int:
    """The cells that a plain NCO saves by a sign in its last adder, and a mixer or a sum cannot."""
    design, options = spec.design, spec.options
    is_saved = design.last_added is not None and not (options.amplitude or options.dither)
    return is_saved * len(options.waves) * design.wave_format.width


def _plain_nco(options: Options, found: Certified) -> Specification:
    """The design in an NCO with one lane, one channel, plain ports, and at most an amplitude."""
    kept: Any = {name: getattr(options, name) for name in (*SineOptions.declared(), "amplitude")}
    kept |= {"phase_width": 32, "always_ready": True, "free_running": False}
    kept |= {"user_width": 0, "last": False, "clocks_per_sample": options.beat_clocks}
    design = cost.arranged_for(found.design, options).with_architecture(scales_in_radix4=True)
    return Specification(Request(OSCILLATOR, Options(**kept)), design, found.certificate)
