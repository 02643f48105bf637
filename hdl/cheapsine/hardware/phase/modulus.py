"""A turn of any number of counts: what comes before the accumulator, and what comes after."""

import math
from fractions import Fraction
from itertools import count

from amaranth.hdl import Cat, Const, Mux, Shape, Value

from ...design.parameters import Design
from ..arithmetic.tables import look_up
from ..arithmetic.turn import Turn
from ..pipeline import Pipeline, Timed

#: The inputs of a look-up table, so that each bit of a digit's weight takes one.
DIGIT_BITS = 4


def is_within(turn: Turn, counts: Value) -> Value:
    """Whether a number is under a whole turn. Gates take fewer cells than a subtraction."""
    below: Value = Const(0)
    for bit in range(turn.width):
        below = ~counts[bit] | below if turn.counts >> bit & 1 else ~counts[bit] & below
    return ~counts[turn.width :].any() & (Const(1) if turn.binary else below)


def or_zero(turn: Turn, counts: Value) -> Value:
    """A number that has no sign, or 0 if it is a turn or more."""
    return Mux(is_within(turn, counts), counts[: turn.width], 0)


def _sign(turn: Turn, counts: Value) -> Value:
    """The top bit of a port that has room for a sign, and else 0."""
    return counts[-1] if len(counts) > turn.width else Const(0, 1)


def is_in_range(turn: Turn, counts: Value) -> Value:
    """Whether a port's value is from minus a turn to less than a turn. ``~k`` is ``-k - 1``."""
    return is_within(turn, counts ^ _sign(turn, counts).replicate(len(counts)))


def narrowed(turn: Turn, counts: Value) -> Value:
    """A value that is in range, in the fewest bits. It is signed if the port has room for that."""
    low = counts[: turn.width]
    return Cat(low, counts[-1]).as_signed() if len(counts) > turn.width and not turn.binary else low


def in_range(pipe: Pipeline, turn: Turn, name: str, counts: Timed) -> Timed:
    """A phase, a step, an offset or a chirp as an adder can take it: from 0 to less than a turn.

    A negative one gains a turn, and one that is out of range is taken as 0.
    """
    if turn.counts == 1 << len(counts.value):
        return counts

    def wrapped(bits: Value) -> Value:
        turns = Const(turn.counts, turn.width + 1) & _sign(turn, bits).replicate(turn.width + 1)
        total = bits[: turn.width] + turns[: turn.width]
        return Mux(is_in_range(turn, bits), total[: turn.width], 0)

    return pipe.stage(name, wrapped, counts)


def weights(counts: int, phase_bits: int) -> tuple[list[list[int]], int]:
    """A table for each digit of ``n``, and ``shift``: their sum, shifted, is the very code.

    An entry is its digit's part of ``(n << phase_bits) / counts``, rounded up. That quotient's
    fraction is a multiple of ``gap``, so an excess of less than that never reaches the next code.
    """
    gap = Fraction(math.gcd(counts, 1 << phase_bits), counts)
    exact = [
        [Fraction(n << phase_bits, counts) for n in range(0, counts, 1 << low)[: 1 << DIGIT_BITS]]
        for low in range(0, (counts - 1).bit_length(), DIGIT_BITS)
    ]
    for shift in count():
        tables = [[math.ceil(part * 2**shift) for part in parts] for parts in exact]
        excess = sum(
            max(Fraction(entry, 2**shift) - part for entry, part in zip(table, parts, strict=True))
            for table, parts in zip(tables, exact, strict=True)
        )
        if excess < gap:
            break
    return tables, shift


def to_phase(pipe: Pipeline, design: Design, turn: Turn, counts: Timed) -> Timed:
    """The phase code whose span holds ``counts``, exactly, so that the bound needs no widening."""
    if turn.binary:
        return counts.top(design.phase_bits)
    tables, shift = weights(turn.counts, design.phase_bits)
    summands = []
    for place, table in enumerate(tables):
        digit = counts.value[place * DIGIT_BITS :][:DIGIT_BITS]
        filled = table + table[-1:] * ((1 << len(digit)) - len(table))
        weight = look_up(filled, digit, Shape(max(table).bit_length()))
        summands.append((pipe.register("weight", weight, counts.time), max(table)))
    while len(summands) > 1:  # each sum goes to the back, which makes a tree of them
        (a, most_a), (b, most_b), *summands = summands
        width = min((most_a + most_b).bit_length(), design.phase_bits + shift)
        total = pipe.stage("weights", lambda a, b, width=width: (a + b)[:width], a, b)
        summands.append((total, most_a + most_b))
    total = summands[0][0]
    return total.map(lambda bits: pipe.wire("phase", bits[shift:], Shape(design.phase_bits)))
