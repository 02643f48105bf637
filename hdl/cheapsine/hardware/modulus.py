"""A turn of any number of counts: what comes before the accumulator, and what comes after."""

import math
from itertools import count

from amaranth.hdl import Const, Mux, Value

from ..design import products
from ..design.value import Design, Operation, Table
from ..formats import Fixed
from .multiply_add import MultiplyAdd
from .pipeline import Pipeline, Timed
from .turn import Turn


def admit(pipe: Pipeline, turn: Turn, name: str, counts: Value) -> Timed:
    """A step or an offset as the accumulator can take it: a whole turn or more is taken as 0."""
    if turn.counts == 1 << len(counts):
        return Timed(counts)
    return pipe.register(name, Mux(counts < turn.counts, counts[: turn.width], 0), 0)


def reciprocal(counts: int, phase_bits: int) -> tuple[int, int]:
    """``factor`` and ``shift`` with ``n * factor >> shift == (n << phase_bits) // counts``.

    The factor is rounded up. The quotient is exact for every ``n`` in the turn once that excess,
    times the largest ``n``, cannot carry any true quotient up to the next whole number.
    """
    spacing = math.gcd(counts, 1 << phase_bits)
    for shift in count():
        factor = -(-(1 << (phase_bits + shift)) // counts)
        if (counts - 1) * (factor * counts - (1 << (phase_bits + shift))) < spacing << shift:
            break
    return factor, shift


def to_phase(pipe: Pipeline, design: Design, turn: Turn, counts: Timed) -> Timed:
    """The phase code whose span holds ``counts``, exactly, so that the bound needs no widening."""
    if turn.binary:
        return counts.top(design.phase_bits)
    factor, shift = reciprocal(turn.counts, design.phase_bits)
    format = Fixed(factor.bit_length(), shift)
    multiplier = products.constant(factor, format, Fixed(turn.width, 0), shift)
    short = sum(1 << row.column for row in multiplier.rows if row.negative)
    operation = Operation(multiplier, Table((short,), shift), Fixed(design.phase_bits, 0))
    return MultiplyAdd(pipe, design.device, "phase", operation)(
        Timed(Const(factor), counts.time), counts
    )
