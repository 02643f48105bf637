"""A short run in which every coefficient shows, down to its last bit.

Each coefficient is moved by one, up and then down, and phases are picked at which that changes a
sample. A change that alters no sample at any of the phases tried is no fault to find.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..components.top import Top
from ..design import dither, model
from ..design.formats import Codes
from ..design.parameters import Design
from ..design.phases import phase_code
from . import stimulus
from .bus_master import lead_rounds
from .run import Run

_MAX_PHASES = 1 << 18
_MAX_FIXED_CLOCKS = 4200
_MAX_TONE_CLOCKS = 1 << 16


class _Group(NamedTuple):
    """Tables that are read together: the address at each phase tried, and the magnitudes there.

    The first row of ``magnitudes`` is the design's own. In each other, one table is moved.
    """

    addresses: Codes
    magnitudes: Codes

    def by_address(self) -> list[Codes]:
        """The places of the phases that have each address."""
        order = np.argsort(self.addresses, kind="stable")
        return np.split(order, np.flatnonzero(np.diff(self.addresses[order])) + 1)


def _groups(design: Design, code: Codes) -> Iterator[_Group]:
    """The coefficients, and then each table of offsets."""
    x, count = model.fold(design, code), len(design.chain) + 1
    addresses = model.addresses(design, x)
    entries = [t.array[at] for t, at in zip(design.tables, addresses, strict=True)]
    if design.quadrants > 1:  # then each quadrant has words of its own
        addresses[0] = code % (design.quadrants << design.x.width) >> design.low_bits
    for places in range(count), *([place] for place in range(count, len(entries))):
        magnitudes = [model.from_entries(design, x, entries)]
        for place, change in product(places, (1, -1)):
            moved = [*entries[:place], entries[place] + change, *entries[place + 1 :]]
            magnitudes.append(model.from_entries(design, x, moved))
        yield _Group(addresses[places[0]], np.array(magnitudes))


def _tried(top: Top) -> NDArray[np.uint64]:
    """Phases all round the turn, which are clear of the next code by what the lanes need."""
    counts, length = top.spec.options.counts, stimulus.code_length(top)
    codes = -(-counts // length)
    chosen = np.random.default_rng(0).choice(codes, min(codes, _MAX_PHASES), replace=False)
    return np.array([(code * length + length // 2) % counts for code in chosen.tolist()], np.uint64)


def _sample_number(top: Top, probe: int, lane: int) -> int:
    """The number of a probe's sample since the reset.

    An NCO takes a round of beats to get to each phase.
    """
    channels = top.spec.options.channels
    if not top.spec.request.has_step:
        return probe * top.spec.options.lanes
    rounds = lead_rounds(top) + probe // channels + 1
    return (probe + rounds * channels) * top.spec.options.lanes + lane


def _phases(top: Top) -> list[tuple[int, int]]:
    """The phases at which the coefficients show, each with its lane."""
    options, design, tried = top.spec.options, top.spec.design, _tried(top)
    bits = design.wave_format.dither_bits
    phases: list[tuple[int, int]] = []
    lanes_differ = (bits or options.coherent) and top.spec.request.has_step
    lanes = range(options.lanes if lanes_differ else 1)  # if they are alike, one lane will do
    waves = ("sine", "cosine") if top.data else options.waves[::-1]
    longest = design.quadrants * max(len(table.values) for table in design.tables)
    most = len(waves) * len(lanes) * longest * 2 * len(design.tables)
    sine_code = phase_code(replace(options, fixed=None), tried, design.phase_bits)
    for quarters, wave in enumerate(waves):
        words = dither.words(wave, options.seed, _sample_number(top, most + 1, 0))
        code = sine_code + (quarters << design.x.width)
        for group in _groups(design, code):
            for within, lane in product(group.by_address(), lanes):
                unseen = group.magnitudes[:, within]
                while True:
                    number = _sample_number(top, len(phases), lane)
                    samples = (unseen + int(words[number]) % (1 << bits)) >> bits
                    differs = samples != samples[0]
                    if not differs.any():
                        break
                    best = differs.sum(axis=0).argmax()
                    phases.append((int(tried[within[best]]), lane))
                    unseen = unseen[~differs[:, best]]
    return phases


def _half_turn(top: Top) -> Run:
    """Each phase of half a turn, or as many as there are clocks for, in a steady tone.

    An exact table has a bit for each of them, and to step to each would take many times as long.
    """
    options, half = top.spec.options, top.spec.options.counts // 2
    each = options.channels * options.lanes
    rounds = max(1, min(-(-half // each), _MAX_TONE_CLOCKS // top.spacing // options.channels))
    stride = half // (rounds * each) | 1
    if not top.spec.request.has_step:
        return stimulus.beats(top, rounds, phase=np.arange(rounds) * stride % options.counts)
    steps = np.full((rounds + 2, options.channels), stride)
    if options.coherent:  # whose channels cannot be set apart
        steps += 2 * np.arange(options.channels)
    else:
        steps[0] = np.arange(options.channels) * rounds * stride
    return stimulus.beats(top, steps.size, step=steps.ravel() % options.counts)


def probes(top: Top) -> Run:
    """An NCO steps to each phase, and stands still for a beat so that all its lanes are there."""
    if not stimulus.can_be_aimed(top):
        return stimulus.one_period(top, _MAX_FIXED_CLOCKS)
    if top.spec.design.corrections:
        return _half_turn(top)
    options, (phases, lanes) = top.spec.options, np.array(_phases(top) or [(0, 0)], np.uint64).T
    if not top.spec.request.has_step:
        return stimulus.beats(top, len(phases), **stimulus.without_step(top, phases))
    if options.coherent:
        aims = stimulus.aimed(top, phases, lanes)
        return stimulus.beats(top, len(aims), step=aims)
    accumulators, steps = [0] * options.channels, []
    for start in range(0, len(phases), options.channels):
        goals = phases[start : start + options.channels].tolist()
        for channel, goal in enumerate(goals):
            steps.append((goal - accumulators[channel]) % options.counts // options.lanes)
            accumulators[channel] += steps[-1] * options.lanes
        steps += [0] * options.channels
    return stimulus.beats(top, len(steps), step=steps)
