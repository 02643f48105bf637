"""Directed stimulus: runs that visit chosen phases, and steady tones."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.top import Top
from cheapsine.design.time_order import period_in_beats
from cheapsine.vectors.bus_master import lead_rounds
from cheapsine.vectors.run import Run
from cheapsine.vectors.stimulus import (
    aimed,
    beats,
    can_be_aimed,
    code_length,
    one_period,
    without_step,
)

# A run of every code of a 16-bit core is at most this long, in any but the tightest designs.
_MAX_PLAYED_BITS = 22
_ALWAYS_PLAYED_BITS = 18
_BOUNDARY_CODES = 64
# Of a fixed tone, in clocks: the longest period that is played whole, and else how much of it.
_MAX_WHOLE_PERIOD, _PARTIAL_PERIOD = 1 << 19, 1 << 12


def reachable_codes(top: Top) -> int:
    options = top.spec.options
    phases = options.counts
    if options.is_fixed:
        phases = math.lcm(options.period, options.counts if options.offset else 1)
    return min(phases, 1 << top.spec.design.phase_bits)


def can_play_every_code(top: Top) -> bool:
    """Whether every internal phase code can be played, clock by clock, in reasonable time."""
    sixteen_bits = top.spec.design.sample_format.fraction <= 15
    most = 1 << (_MAX_PLAYED_BITS if sixteen_bits else _ALWAYS_PLAYED_BITS)
    if not can_be_aimed(top):
        return period_in_beats(top.spec.options) * top.spacing <= _MAX_WHOLE_PERIOD
    slow = 2 * (8 if top.bus else 1) if top.spec.options.coherent else 1  # beats for each code
    return reachable_codes(top) * top.spacing * slow <= most


def _stride(top: Top) -> int:
    """The counts between the phases that are visited. With a step, lanes fill the gap."""
    options = top.spec.options
    return code_length(top) * (1 if options.coherent or options.is_fixed else options.lanes)


def every_code(top: Top) -> Run:
    """Every internal phase code, in order."""
    if not can_be_aimed(top):
        return one_period(top, 2 * _MAX_WHOLE_PERIOD)
    return _visit(top, list(range(0, top.spec.options.counts, _stride(top))))


def boundaries(top: Top) -> Run:
    """The codes on both sides of every boundary between quadrants and between segments."""
    if not can_be_aimed(top):
        return one_period(top, _PARTIAL_PERIOD)
    options, edges = top.spec.options, 4 * top.spec.design.form.segments
    reach = code_length(top) * (_BOUNDARY_CODES if edges <= 256 else 8)
    around = range(-reach, reach + 1, _stride(top))
    phases = (edge * options.counts // edges + away for edge in range(edges) for away in around)
    return _visit(top, list(dict.fromkeys(phase % options.counts for phase in phases)))


def _visit(top: Top, phases: list[int]) -> Run:
    """Beats whose first lane has these phases. Channels each take a stretch of the list."""
    if not top.spec.request.has_step:
        return beats(top, len(phases), **without_step(top, phases))
    options = top.spec.options
    if options.coherent:
        aims = aimed(top, np.array(phases, np.uint64))
        return beats(top, len(aims), step=aims)
    share = -(-len(phases) // options.channels)
    accumulators, steps = [0] * options.channels, []
    for place in range(share + 2):
        for channel, accumulator in enumerate(accumulators):
            goal = phases[(channel * share + place) % len(phases)]
            steps.append((goal - accumulator) % options.counts // options.lanes)
            accumulators[channel] = (accumulator + steps[-1] * options.lanes) % options.counts
    return beats(top, len(steps), step=steps)


def can_play_tones(top: Top) -> bool:
    """Whether the core can be made to play one steady tone.

    A coherent NCO's channels cannot make one tone together, as each starts from phase 0.

    A free-running core with no source cannot be stopped at the beat that sets a tone's start.
    """
    options = top.spec.options
    is_unstoppable = options.free_running and not top.sources
    has_coherent_channels = options.coherent and options.channels > 1
    return not (has_coherent_channels or options.sum or is_unstoppable or options.is_fixed)


def tone_step(top: Top) -> int:
    """A step far from simple fractions, whose dropped phase bits make the worst spur they can."""
    counts, codes = top.spec.options.counts, 1 << top.spec.design.phase_bits
    if counts <= codes:
        return round(0.1237 * counts) | 1
    return (2 * round(0.1237 * codes) + 1) * counts // (2 * codes)


def tone(top: Top, samples: int, step: int | None = None, start: int = 0) -> Run:
    """A steady tone, which :func:`tone_samples` picks out of the results.

    An NCO's first round of beats sets the start. It also spaces the channels, so that their
    first lanes together make the one tone. A coherent NCO can do neither.
    """
    options, step = top.spec.options, tone_step(top) if step is None else step
    channels, lanes, counts = options.channels, options.lanes, options.counts
    if not top.spec.request.has_accumulator:
        return beats(top, samples, phase=[(start + n * step) % counts for n in range(samples)])
    if options.coherent:
        return beats(top, 1 + -(-samples // lanes), step=[step] * (1 + -(-samples // lanes)))
    if channels > 1:
        step //= lanes
    else:
        samples = -(-samples // lanes)
    spacing = [(start // lanes + channel * step) % counts for channel in range(channels)]
    return beats(top, channels + samples, step=spacing + [channels * step % counts] * samples)


def tone_samples(top: Top, samples: NDArray[Any]) -> NDArray[Any]:
    """The samples that are the tone itself, from the rows that :func:`tone` gave."""
    channels = top.spec.options.channels
    if top.spec.request.has_accumulator:
        samples = samples[(lead_rounds(top) + 1) * channels :]
    return samples.ravel() if channels == 1 else samples[:, 0]
