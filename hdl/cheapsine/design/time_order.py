"""The words of a fixed tone's table, in the order in which its beats read them."""

import math
from functools import reduce
from operator import or_

import numpy as np

from ..request.options import Options
from . import model
from .parameters import Design
from .table import Table


def period_in_beats(options: Options) -> int:
    """The number of beats after which each lane has the same phase again."""
    return options.period // math.gcd(options.period, options.lanes)


def length(design: Design, options: Options) -> int:
    """The beats that a table lasts: a period, or half of one. The other half is negated."""
    return period_in_beats(options) * design.quadrants // 4


def holds_samples(design: Design, options: Options) -> bool:
    """Whether a word is a finished sample. If not, it is a magnitude, with its sign above that."""
    return design.quadrants == 4 and not (design.mixing or options.amplitude or options.dither)


def waves_of(design: Design, options: Options) -> tuple[str, ...]:
    return ("cosine", "sine") if design.mixing else options.waves


def tables(design: Design, options: Options, lane: int) -> list[Table]:
    """A lane's table for each wave. Their size is a power of two."""
    beats = np.arange(length(design, options))
    size = max(2, 1 << (len(beats) - 1).bit_length())
    # A word that is never read is a copy of the one half a table before it, which saves logic.
    beats = np.append(beats, np.arange(len(beats), size) - size // 2)
    counts = (beats * options.lanes + lane) * (options.turns.numerator % options.period)
    sine_code = (counts % options.period << design.phase_bits) // options.period
    made = []
    for wave in waves_of(design, options):
        code = sine_code + (1 << design.x.width if wave == "cosine" else 0)
        if holds_samples(design, options):
            words = model.samples(design, code)
        else:
            negative = code >> (design.phase_bits - 1) & 1
            magnitude = model.magnitudes(design, model.fold(design, code))
            words = negative << design.magnitude.peak.bit_length() | magnitude
        made.append(Table(tuple(words.tolist()), 0))
    return made


def ram_blocks(design: Design, options: Options) -> int:
    """The RAM blocks of all the lanes.

    A lane's waves are side by side, without the bits that never change.
    """
    blocks = 0
    for lane in range(options.lanes if design.in_ram else 0):
        own = tables(design, options, lane)
        shape = Table(sum((table.values for table in own), ()), 0).format
        changes = (reduce(or_, (word ^ each.values[0] for word in each.values)) for each in own)
        width = sum((bits % (1 << shape.width)).bit_count() for bits in changes)
        blocks += design.device.ram_blocks_for(len(own[0].values), width) if width else 0
    return blocks
