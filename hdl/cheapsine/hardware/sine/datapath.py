"""The sine datapath: from the folded phase to the magnitude. One sample a clock."""

from collections.abc import Sequence
from dataclasses import replace
from operator import invert
from typing import NamedTuple

from amaranth.hdl import Cat, Shape, Value

from ...design.formats import Fixed
from ...design.operation import Operation
from ...design.parameters import Design
from ...design.table import Table
from ..arithmetic.operations import Arithmetic
from ..arithmetic.tables import Coefficient, coefficients, look_up
from ..pipeline import Pipeline, Timed, resized, shape_of
from .last_factor import LastFactor, own

# At this depth in rows or more, a clock also has time to invert the offsets before their adder.
_SHALLOW_ROWS = 5


class Magnitude(NamedTuple):
    """A magnitude in the format ``design.magnitude``.

    With an ``addend``, the magnitude is ``value + addend + 1``. With a ``correction``, it is
    ``value`` plus that bit.
    """

    value: Timed
    addend: Timed | None = None
    correction: Timed | None = None

    def corrected(self, pipe: Pipeline) -> Timed:
        if self.correction is None:
            return self.value
        width = len(self.value.value)
        return pipe.stage("corrected", lambda a, b: (a + b)[:width], self.value, self.correction)


def magnitudes(
    arithmetic: Arithmetic,
    design: Design,
    x: Timed,
    leaves_addend: bool = False,
    factor: LastFactor = own,
) -> list[Magnitude]:
    """The magnitude at ``x``. With a fold to an octant, that at ``1 - x`` comes second.

    With ``leaves_addend``, the caller has an adder for the table at ``design.last_added``, or for
    the carry that rounds.
    """
    if design.square is None:
        return segments(arithmetic, design, x, design.last_added if leaves_addend else None)
    if not (leaves_addend and design.rounds_by_carry):
        return [Magnitude(one_segment(arithmetic, design, design.square, x, factor))]
    *inner, last = design.chain
    finer = last.addend.fraction - last.result.fraction
    product = replace(last, addend=Table((0,), 0), result=last.result.drop(-finer))
    unrounded = replace(design, chain=(*inner, product))
    total = one_segment(arithmetic, unrounded, design.square, x, factor)
    carries = [(low + last.addend.least) >> finer for low in range(1 << finer)]
    carry = total.map(lambda bits: look_up(carries, bits[:finer], Shape(1)))
    return [Magnitude(total.map(lambda bits: bits[finer:]), correction=carry)]


def one_segment(
    arithmetic: Arithmetic, design: Design, square: Operation, x: Timed, factor: LastFactor = own
) -> Timed:
    """The paper's form. Its variable is made from the square, with no adder::

    x^2             .s s s s s s     0 <= x^2 < 1
    u = x^2 - 1/2   .S s s s s s     the top bit inverted, and read as the sign
    w = 1 - x^2     .S S S S S S     all bits inverted; the coefficients make up the last code
    """
    x = arithmetic.stage("x", Value.cast, x)
    u = arithmetic.multiply_add("u", square, x.top(square.multiplier.a.width), x)
    if design.form.unsigned:
        u = arithmetic.stage("w", invert, u, registered=False)
    *constants, k = coefficients(design, [None] * len(design.tables))[0]
    *inner, last = design.chain
    even = horner(arithmetic, inner, [u] * len(inner), constants)
    return arithmetic.multiply_add(f"plus_{k.name}", last, even, factor(x, even), k)


def segments(arithmetic: Arithmetic, design: Design, x: Timed, left: int | None) -> list[Magnitude]:
    """The top bits of ``x`` choose the coefficients, and the others are the variable::

        x               .g g g r r r
        segment          g g g
        t                     .r r r     0 <= t < 1, for a line
        t                     .R r r     -1/2 <= t < 1/2, for more terms: as for u

    ``1 - x`` is ``x`` inverted: its segment counts down from the last, and its ``t`` is inverted.
    The table at the place ``left`` is not added.
    """
    pipe, low, found = arithmetic.pipe, x.value[: design.t.width], []
    paths = coefficients(design, _addresses(pipe, design, x), left)
    for within, tables in zip((low, ~low), paths, strict=False):
        powers, others = tables[: len(design.chain) + 1], tables[len(design.chain) + 1 :]
        offsets = others[: len(design.offset_tables)]
        if design.chain:
            t = pipe.register("t", within ^ -design.t.low, x.time, shape_of(design.t))
            found.append(_polynomial(arithmetic, design, t, powers, offsets, left is not None))
        elif offsets:
            offset = _offset(pipe, design, offsets, Timed(~within[-1], x.time))
            total = _plus(pipe, design, offset, powers[0], left is not None)
            correction = others[-1].read(pipe) if design.corrections else None
            found.append(total._replace(correction=correction))
        else:
            found.append(Magnitude(powers[0].read(pipe)))
    return found


def _addresses(pipe: Pipeline, design: Design, x: Timed) -> list[Timed]:
    """The address of each table. With a fold to an octant, ``x`` and these lack the top bit."""

    def staged(name: str, bits: Value) -> Timed:
        registered = design.architecture.depth.registers_fold
        return pipe.stage(name, Value.cast, Timed(bits, x.time), registered=registered)

    top = staged("segment", x.value[design.low_bits :])

    def top_bits(count: int) -> Value:
        return top.value[design.leading.address_bits - count :]

    addresses = []
    for table in design.tables[: len(design.chain) + 1]:
        is_whole = table.address_bits == design.leading.address_bits
        addresses.append(top if is_whole else Timed(top_bits(table.address_bits), top.time))
    if design.offsets:
        low = x.value[: design.low_bits]
        if design.offsets.symmetry != "none":
            low = low[:-1] ^ (~low[-1]).replicate(len(low) - 1)
        fields = staged("fields", low).value
        for each in design.offsets.tables:
            bits = Cat(fields[each.low :][: each.bits], top_bits(each.top_bits))
            addresses.append(Timed(pipe.wire("offset_address", bits), top.time))
    return [*addresses, staged("word", x.value)] if design.corrections else addresses


def horner(
    arithmetic: Arithmetic,
    chain: Sequence[Operation],
    variables: list[Timed],
    c: Sequence[Coefficient],
) -> Timed:
    """``(c[0] * variables[0] + c[1]) * variables[1] + c[2]``, and so on."""
    leading, *addends = c
    time = max(leading.ready, variables[0].time)
    first, values = chain[0].multiplier, leading.table.values
    # Synthesis would trim spare bits off a block's operand, and then leave its adder outside.
    tight = Fixed.covering(min(values), max(values), first.a.fraction, first.a.signed)
    shape = shape_of(first.a if first.rows else tight)
    result = Timed(leading.at(arithmetic.pipe, time, shape), time)
    for operation, variable, addend in zip(chain, variables, addends, strict=True):
        result = arithmetic.multiply_add(f"plus_{addend.name}", operation, result, variable, addend)
    return result


def _polynomial(
    arithmetic: Arithmetic,
    design: Design,
    t: Timed,
    powers: Sequence[Coefficient],
    offsets: Sequence[Coefficient],
    leaves_addend: bool,
) -> Magnitude:
    chain, variables = design.chain, [t] * len(design.chain)
    if offsets:
        line, (curvature,) = horner(arithmetic, chain, variables, powers), offsets
        return _plus(arithmetic.pipe, design, line, curvature, leaves_addend)
    if not leaves_addend:
        return Magnitude(horner(arithmetic, chain, variables, powers))
    # The last product alone. It may be negative, and its range is far less than the sample's.
    nothing = Coefficient("zero", Table((0,), 0))
    result = Fixed(design.wave_format.width, design.wave_format.fraction, signed=True)
    product = replace(chain[-1], addend=nothing.table, result=result)
    total = horner(arithmetic, [*chain[:-1], product], variables, [*powers[:-1], nothing])
    return _plus(arithmetic.pipe, design, total, powers[-1], leaves_addend)


def _offset(pipe: Pipeline, design: Design, tables: Sequence[Coefficient], lower: Timed) -> Timed:
    """The sum of the offsets. With odd symmetry it is inverted in a segment's ``lower`` half."""
    assert design.offsets is not None
    time, is_odd = max(table.ready for table in tables), design.offsets.symmetry == "odd"
    total, *others = (table.read(pipe, time) for table in reversed(tables))
    for other in others:
        is_last = other is others[-1]
        total = pipe.stage("offsets", Value.__add__, total, other, registered=not is_last)
    dropped = design.offsets.fraction - design.sum_fraction
    if not (others or is_odd):
        return total.map(lambda bits: bits.shift_right(dropped))

    def signed(total: Value, lower: Value) -> Value:
        kept = total.shift_right(dropped)
        width = len(kept) + (0 if kept.shape().signed else 1)
        return (resized(kept, width) ^ lower.replicate(width)).as_signed() if is_odd else kept

    lower = Timed(pipe.wire("lower_half", lower.value), lower.time)
    registered = design.architecture.depth.rows < _SHALLOW_ROWS
    return pipe.stage("offset", signed, total, lower, registered=registered)


def _plus(
    pipe: Pipeline, design: Design, value: Timed, table: Coefficient, leaves_addend: bool
) -> Magnitude:
    """The last addition, whose sum is from 0 to the peak."""
    addend = table.read(pipe, value.time)
    if leaves_addend:
        return Magnitude(value, addend)
    magnitude = design.magnitude
    total = pipe.at(value, addend.time) + addend.value
    kept = total.shift_right(design.sum_fraction - magnitude.fraction)
    shape = Shape(magnitude.peak.bit_length())
    return Magnitude(pipe.register("magnitude", kept, addend.time, shape))
