"""A table with a Taylor step, as :mod:`cheapsine.design.taylor` describes it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import invert

import numpy as np
from amaranth.hdl import Cat, Const, Shape, Value

from ...design import taylor
from ...design.formats import Fixed
from ...design.parameters import Design
from ...design.table import Table
from ..arithmetic.operations import Arithmetic
from ..arithmetic.tables import Coefficient, side_by_side
from ..arithmetic.turn import add_with_carry
from ..pipeline import Pipeline, Timed, resized, shape_of


def from_own_slopes(arithmetic: Arithmetic, design: Design, phase: Timed) -> Timed:
    """The sine. In a table of a quarter turn, the signs go into the value and into the slope."""
    pipe, bits = arithmetic.pipe, taylor.value_format(design).width
    address, t = phase.map(lambda bits: bits[design.low_bits :]), _rest(design, phase)
    falling, negative = (Timed(phase.value[at], phase.time) for at in (-2, -1))
    if design.quadrants == 1:
        within = address.map(lambda bits: bits[:-2])
        registered = design.architecture.depth.registers_fold
        address = pipe.stage("segment", _inverted_if, within, falling, registered=registered)
    word = _read(pipe, design, address, phase.time)
    value = word.map(lambda word: resized(word[:bits], design.wave_format.width))
    if design.quadrants == 4:
        slope = _operand(pipe, design, "slope", word.map(lambda word: _odd(word[bits:])))
        return _sample(arithmetic, design, value, slope, t)

    def signed_slope(word: Value, descends: Value) -> Value:
        return _odd(_inverted_if(Cat(word[bits:], 0), descends))

    descends = pipe.stage("descends", Value.__xor__, falling, negative, registered=False)
    negative = pipe.stage("negative", Value.cast, negative, registered=False)
    # A block with an inner register takes the value a clock later. Three registers in a row would
    # become a shift register, which takes look-up tables.
    value = pipe.delayed(value, word.time + design.device.dsp_stages - 1)
    value = pipe.stage("value", _inverted_if, value, negative)
    return _sample(arithmetic, design, value, pipe.stage("slope", signed_slope, word, descends), t)


def from_cosine(
    arithmetic: Arithmetic, design: Design, names: Sequence[str], phases: Sequence[Timed]
) -> dict[str, Timed]:
    """``sin = S + d C`` and ``cos = C - d S``. The table is read at both of the ``phases``."""
    pipe, made = arithmetic.pipe, {}
    angle = _times_pi(pipe, design, _rest(design, phases[0]))
    addresses = (phase.map(lambda bits: bits[design.low_bits :]) for phase in phases)
    # As late as the product allows, as the address is cheaper to delay than the word.
    time = angle.time + design.device.dsp_stages - 1
    words = [_read(pipe, design, each, time) for each in addresses]
    sine, cosine = (_operand(pipe, design, "value", word) for word in words)
    parts = {"sine": (sine, cosine, angle), "cosine": (cosine, sine, angle.map(invert))}
    for name in names:
        value, slope, t = parts[name]
        with pipe.named(f"{name}_" if len(names) > 1 else ""):
            t = pipe.stage("angle", Value.cast, t)
            made[name] = _sample(arithmetic, design, value, slope, t)
    return made


def _inverted_if(value: Value, flag: Value) -> Value:
    return value ^ flag.replicate(len(value))


def _odd(half: Value) -> Value:
    """``2 half + 1``, signed. The inverse of ``half`` gives its negative."""
    return Cat(1, half).as_signed()


def _rest(design: Design, phase: Timed) -> Timed:
    """``t``: the bits below the address, with the top one inverted and read as the sign."""
    top = design.low_bits - 1
    return phase.map(lambda bits: Cat(bits[:top], ~bits[top]))


def _times_pi(pipe: Pipeline, design: Design, t: Timed) -> Timed:
    """The sum of the copies of ``t``. Its last adder has no register yet."""
    shifts, rows = design.step_shifts, design.architecture.depth.rows
    ends = taylor.rest(design, np.array([0, -1]))
    t = t.map(lambda bits: pipe.wire("t", bits.as_signed()))
    total = t.map(lambda bits: bits.shift_left(shifts[0]))
    for added, sums in enumerate(taylor.partial_sums(shifts, ends)[1:], 1):
        bits = pipe.at(t, total.time)
        copy = _odd(bits.shift_left(min(0, shifts[added] - 1)))
        # The column of zeros keeps Yosys from merging two adders into a larger one.
        padded = total.value.shift_left(1) + copy.shift_left(max(1, shifts[added]))
        shape = shape_of(Fixed.covering(sums[0], sums[1], 0))
        total = Timed(pipe.wire("angle", padded.shift_right(1), shape), total.time)
        if added % rows == 0 and added < len(shifts) - 1:
            total = pipe.stage("angle", Value.cast, total)
    return total


def _read(pipe: Pipeline, design: Design, address: Timed, time: int) -> Timed:
    address = Timed(pipe.wire("address", address.value), address.time)
    (table,) = side_by_side(design, 0, [taylor.words(design)], address)
    time = max(time, table.ready)
    shape = Shape(taylor.word_bits(design), design.slope_is_cosine)
    return Timed(table.at(pipe, time, shape), time)


def _operand(pipe: Pipeline, design: Design, name: str, word: Timed) -> Timed:
    """A RAM's output comes late in the clock, so it gets a register, unless a block has two."""
    return pipe.stage(name, Value.cast, word, registered=design.device.dsp_stages == 1)


@dataclass(frozen=True, kw_only=True)
class _Addend(Coefficient):
    """A value that has been read already, with these bits ``below`` it."""

    value: Timed
    below: Const

    @property
    def ready(self) -> int:
        return self.value.time

    def at(self, pipe: Pipeline, time: int, shape: Shape) -> Value:
        return Cat(self.below, pipe.at(self.value, time)).as_signed()


def _sample(arithmetic: Arithmetic, design: Design, value: Timed, slope: Timed, t: Timed) -> Timed:
    """``value + slope * (2 t + 1)``, as the sample's code."""
    pipe, (operation,), wave_format = arithmetic.pipe, design.chain, design.wave_format
    d = t.map(lambda bits: pipe.wire("d", _odd(bits)))
    dropped, fraction = taylor.dropped_bits(design), operation.multiplier.fraction
    if operation.adds_in_dsp(design.architecture):
        below = Const(1 << (dropped - 1) if design.slope_is_cosine else (1 << dropped) - 1, dropped)
        any_values = Table((-1, 1), fraction)
        addend = _Addend("value", any_values, value=value, below=below)
        operation = replace(operation, addend=any_values)
        total = arithmetic.multiply_add("sample", operation, slope, d, addend)
    else:  # all that the bits below the value do is to make a carry
        halves = Fixed(wave_format.width + 1, wave_format.fraction + 1, signed=True)
        operation = replace(operation, addend=Table((0,), 0), result=halves)
        product = arithmetic.multiply_add("step", operation, slope, d)

        def added(value: Value, product: Value) -> Value:
            carry = product[0] if design.slope_is_cosine else Const(1)
            return add_with_carry(value.as_unsigned(), product[1:], carry)[: wave_format.width]

        total = pipe.stage("sample", added, value, product)
    return total.map(
        lambda bits: bits if wave_format.signed else bits.as_unsigned() ^ wave_format.zero
    )
