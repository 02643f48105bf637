"""A frequency that is built in: its exact accumulator, or the counter of a period's table."""

import math
from fractions import Fraction

from amaranth.hdl import Cat, Const, Mux, Shape, Signal, Value

from ...design import time_order
from ...design.parameters import Design
from ...request.options import Options
from ..arithmetic.turn import Turn, add_with_carry, join
from ..pipeline import Pipeline, Timed
from .channels import following


def phases(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Timed]
) -> list[Timed]:
    """Each lane's phase code; or for a table in order of time, its place in the period."""
    sync = inputs["sync"].value if options.sync else Const(0, 1)
    if design.in_time_order:
        return [_place_in_period(pipe, design, options, beat.value, sync)] * options.lanes
    # The low bits of an offset can carry into the code, so then the phase has them too.
    width = max(design.phase_bits, options.phase_width if options.offset else 0)
    step, turn = options.turns * 2**width, Turn(1 << width, design.architecture.depth.carry_bits)
    codes = []
    for lane in range(options.lanes):
        with pipe.in_lane(lane, options.lanes):
            start, stride = lane * step, options.lanes * step
            phase = Timed(_accumulated(pipe, width, start, stride, beat.value, sync))
            if options.offset:
                offset = inputs["offset"].top(width)
                phase = join(pipe, turn.sum(pipe, "shifted", turn.split(phase), turn.split(offset)))
        codes.append(phase.top(design.phase_bits))
    return codes


def _accumulated(
    pipe: Pipeline, width: int, start: Fraction, stride: Fraction, beat: Value, sync: Value
) -> Value:
    """The whole part of ``start + n * stride`` on beat ``n``, as in Bresenham's algorithm.

    The stride is ``whole + r / m``. The remainder counts in ``1 / m``, and is kept less ``m - r``.
    So its sign tells whether this beat carries.
    """
    size, m = 1 << width, stride.denominator
    whole, r = divmod(stride.numerator, m)

    def state_at(phase: Fraction) -> tuple[int, int]:
        return math.floor(phase) % size, math.floor(phase % 1 * m) + r - m

    (first, first_remainder), (second, second_remainder) = map(state_at, (start, start + stride))
    total = Signal(width, name=pipe.name("accumulator"), init=first)
    carry, updates = None, []
    if r:
        shape = Shape((m - 1).bit_length() + 1, signed=True)
        remainder = Signal(shape, name=pipe.name("remainder"), init=first_remainder)
        carry = pipe.wire("remainder_carries", ~remainder[-1])
        # In gates, each of which is a wire: the two constants' bits are alike, or they differ.
        carried, kept = Const(r - m, shape).as_unsigned(), Const(r, shape.width)
        gain = kept ^ ((carried ^ kept) & carry.replicate(shape.width))
        updates.append(remainder.eq(Mux(sync, second_remainder, remainder + gain)))
    advanced = add_with_carry(total, Const(whole % size, width), carry)
    with pipe.m.If(beat):
        pipe.m.d.sync += [*updates, total.eq(Mux(sync, second, advanced))]
    phase = pipe.wire("phase", Mux(sync, first, total), Shape(width))
    pipe.moves_on(phase, 0)
    return phase


def _place_in_period(
    pipe: Pipeline, design: Design, options: Options, beat: Value, sync: Value
) -> Timed:
    """The table's address, and above that a bit that is high in a second half which is negated."""
    length = time_order.length(design, options)
    bits = max(1, (length - 1).bit_length())
    counter = Signal(bits, name="counter")
    address = pipe.wire("address", Mux(sync, 0, counter), Shape(bits))
    pipe.moves_on(address, 0)
    with pipe.m.If(beat):
        pipe.m.d.sync += counter.eq(following(address, length))
    if design.quadrants == 4:
        return Timed(Cat(address, Const(0, 1)))
    halves = Signal(name="half_periods")
    second_half = pipe.wire("second_half", halves & ~sync)
    pipe.moves_on(second_half, 0)
    with pipe.m.If(beat):
        pipe.m.d.sync += halves.eq(second_half ^ (address == length - 1))
    return Timed(Cat(address, second_half))
