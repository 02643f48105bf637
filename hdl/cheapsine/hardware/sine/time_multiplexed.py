"""The formula on one multiplier, which works out one product after another."""

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import NamedTuple

from amaranth.hdl import Cat, Signal, Value

from ...design.operation import Operation
from ...design.parameters import Design
from ..arithmetic import rounding
from ..arithmetic.operations import Arithmetic
from ..arithmetic.shared_multipliers import (
    GUARD_BITS,
    AdderMultiplier,
    DspMultiplier,
    SharedMultiplier,
)
from ..arithmetic.tables import Coefficient
from ..phase.channels import following
from ..pipeline import Pipeline, Timed
from . import amplitude, datapath, folding


class _Product(NamedTuple):
    """The multiplier's inputs. With no ``b``, that of the product before is kept."""

    a: Value
    b: Value | None
    addend: int


class TimeMultiplexed(Arithmetic):
    """Lists the products that the formula asks for, and then runs them on the multiplier.

    A result is the multiplier's output, so it lasts only until the next product starts. That suits
    Horner's rule, where each result is the next ``a``, and ``b`` stays the same or is ``x``.
    """

    def __init__(self, pipe: Pipeline, design: Design, b_width: int) -> None:
        super().__init__(pipe, design.architecture)
        self._word, self._last_b = design.word, Timed(Signal())
        self._finer = design.chain[-1].addend.fraction - self._word.fraction
        self.products: list[_Product] = []
        self.multiplier: SharedMultiplier
        if design.architecture.shared_multiplier == "dsp":
            stages = design.device.dsp_stages
            self.multiplier = DspMultiplier(self._word.width, b_width, self._finer, stages)
        else:
            self.multiplier = AdderMultiplier(self._word.width, b_width)
        pipe.add("shared", self.multiplier)

    def stage(
        self, name: str, formula: Callable[..., Value], *inputs: Timed, registered: bool = True
    ) -> Timed:
        """Logic between two products. It needs no register, as the multiplier has its own."""
        return Timed(formula(*(each.value for each in inputs)))

    def multiply_add(
        self,
        name: str,
        operation: Operation,
        a: Timed,
        b: Timed,
        addend: Coefficient | None = None,
        registered: bool = True,
    ) -> Timed:
        """List one product, and return the multiplier's output.

        ``a`` is aligned at its point and ``b`` at its top, so an integer bit of ``b`` halves the
        result.
        """
        formats, table, result = operation.multiplier, operation.addend, operation.result
        fraction = self._word.fraction - (formats.b.width - formats.b.fraction)
        left = a.value.shift_left(self._word.fraction - formats.a.fraction)
        right = None if b is self._last_b else b.top(len(self.multiplier.b)).value
        total = self.multiplier.total.shift_left(result.fraction - fraction - GUARD_BITS)
        if (spare := fraction + self._finer - table.fraction) >= 0:
            self.products.append(_Product(left, right, table.values[0] << spare))
        else:  # too fine for the multiplier's own adder
            self.products.append(_Product(left, right, 0))
            low = result.fraction - table.fraction
            total = Cat(total[:low], total[low:] + table.values[0])
        self._last_b = b
        return Timed(total[: result.width])

    def run(self, start: Value, times: int) -> tuple[Signal, Signal]:
        """Run the products once for each wave. Returns their counter, and a last-clock flag."""
        m, multiplier, products = self.pipe.m, self.multiplier, self.products * times
        index, last = Signal(range(len(products)), name="product"), Signal(name="last_clock")
        final = index == len(products) - 1
        m.d.sync += [last.eq(multiplier.ending), multiplier.start.eq(start | (last & ~final))]
        with m.If(last):
            m.d.sync += index.eq(following(index, len(products)))
        with m.Switch(index):
            for number, (_, b, addend) in enumerate(products):
                with m.Case(number) if number < len(products) - 1 else m.Default():
                    m.d.comb += multiplier.addend.eq(addend % (1 << len(multiplier.addend)))
                    m.d.comb += multiplier.keep.eq(b is None)
                    m.d.comb += multiplier.b.eq(products[0].b if b is None else b)
        # In gates: to choose a constant would give a register a reset, and keep it out of a block.
        width = len(multiplier.a)
        gated = (each.a & (index == at).replicate(width) for at, each in enumerate(products))
        m.d.comb += multiplier.a.eq(reduce(or_, gated))
        return index, last


class Wave(NamedTuple):
    """A sign and a magnitude, which are right in the clock in which ``done`` is high."""

    negative: Timed
    magnitude: Timed
    done: Timed


def waves(
    pipe: Pipeline,
    design: Design,
    count: int,
    beat: Timed,
    phase: Timed,
    gain: Timed | None,
    idle: Value,
) -> dict[str, Wave]:
    """The sine of a phase, and with a ``count`` of 2 the cosine. ``idle`` is low meanwhile."""
    m, shared = pipe.m, TimeMultiplexed(pipe, design, design.variable_width(gain is not None))
    x = Signal(design.x.width, name="x", reset_less=True)
    quadrant = Signal(2, name="quadrant", reset_less=True)
    magnitude = datapath.magnitudes(shared, design, Timed(x))[0].value
    if gain is not None:
        stored = Signal(len(gain.value), name="gain", reset_less=True)
        has_come = pipe.at(beat, gain.time, reset=True)
        with m.If(has_come):
            m.d.sync += stored.eq(rounding.saturated_amplitude(design.wave_format, gain.value))
        magnitude = amplitude.scale(shared, design, magnitude, Timed(stored))

    start, products = pipe.at(beat, phase.time, reset=True), len(shared.products)
    index, last = shared.run(start, count)
    with m.If(beat.value):
        m.d.sync += idle.eq(0)
    with m.Elif(shared.multiplier.ending & (index == count * products - 1)):
        m.d.sync += idle.eq(1)
    _, folded = folding.fold(pipe, phase)
    with m.If(start):
        m.d.sync += [x.eq(folded.value), quadrant.eq(phase.value[-2:])]
    if count > 1:  # a quarter turn later, x runs the other way
        with m.Elif(last & (index == products - 1)):
            m.d.sync += x.eq(~x)

    made, quadrants = {}, {"sine": quadrant, "cosine": folding.quarter_turn_later(quadrant)}
    for number, name in enumerate(list(quadrants)[:count], 1):
        time = phase.time + number * products * shared.multiplier.clocks
        negative = Timed(pipe.wire(f"{name}_negative", quadrants[name][-1]), time)
        ends = Timed(pipe.wire(f"{name}_ends", last & (index == number * products - 1)), time)
        done = Timed(pipe.at(ends, time + 1, reset=True), time + 1)
        made[name] = Wave(negative, Timed(magnitude.value, time + 1), done)
    return made
