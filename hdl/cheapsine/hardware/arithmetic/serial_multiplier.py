"""Multiplication by shift and add, over several clocks."""

from amaranth.hdl import Cat, Const, Mux, Shape, Signal, Value

from ...design.operation import Operation
from ..pipeline import Pipeline, Timed


def shift_and_add(total: Value, multiplicand: Value, bit: Value) -> Value:
    """One row of a product. The result's lowest bit is final, and the rest is the next ``total``.

    The choice comes after the adder, where it fits into the same iCE40 cell.
    """
    return Mux(bit, total + multiplicand, total)


def serial_multiply_add(
    pipe: Pipeline, name: str, operation: Operation, a: Timed, b: Timed
) -> Timed:
    """An exact, unsigned multiply-add in the clocks between two beats, with a few rows in each.

    ``b`` is shifted out of the register as the product's low bits are shifted in::

        at the start    addend         b3 b2 b1 b0
        after a row     (addend + b0 a) / 2   b3 b2 b1
        at the end      addend + a b

    The register shifts on every clock, so the result is right for one clock only.
    """
    rows = -(-len(b.value) // (pipe.interval - 1))
    clocks, addend = -(-len(b.value) // rows), operation.addend
    start = addend.values[0] << (operation.multiplier.fraction - addend.fraction)
    a = pipe.steady(f"{name}_multiplicand", a)
    state = Signal(rows * clocks + len(a.value), name=f"{name}_serial", reset_less=True)
    low, high = state[: rows * clocks], state[rows * clocks :]

    total: Value = high
    shifted_in = []
    for row in range(rows):
        added = pipe.wire(f"{name}_row", shift_and_add(total, a.value, low[row]))
        shifted_in.append(added[0])
        total = added[1:]
    loads, multiplier = pipe.beat_at(a.time), pipe.at(b, a.time)
    pipe.m.d.sync += state.eq(Cat(low[rows:], *shifted_in, total))
    with pipe.m.If(loads):
        pipe.m.d.sync += [low.eq(multiplier), high.eq(Const(start, len(high)))]
    whole = pipe.wire(name, state, Shape(operation.sum_width))
    return Timed(whole, a.time + 1 + clocks).top(operation.result.width)
