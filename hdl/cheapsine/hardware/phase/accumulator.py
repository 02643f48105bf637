"""The phase accumulator of one oscillator."""

from amaranth.hdl import Cat, Const, Module, Mux, Shape, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..arithmetic.turn import Turn, add_with_carry


class AccumulatorPorts(wiring.Component):
    """The ports of a phase accumulator.

    On a ``beat``, ``phase`` is the sum of the steps before it, since the last ``sync``.

    One that is ``chained`` holds a part of a binary phase, and has ``carry_in`` and, a clock
    later, ``carry_out``.
    """

    beat: Signal
    step: Signal
    sync: Signal
    phase: Signal
    carry_in: Signal
    carry_out: Signal

    def __init__(self, turn: Turn, step: Shape, chained: bool) -> None:
        self._turn, self._chained = turn, chained
        ports = {"beat": In(1), "step": In(step), "sync": In(1), "phase": Out(turn.width)}
        super().__init__(ports | ({"carry_in": In(1), "carry_out": Out(1)} if chained else {}))

    def _advanced(self, m: Module, total: Value) -> Value:
        if not self._chained:
            return self._turn.add(total, self.step)
        both = Signal(len(total) + 1, name="both")
        m.d.comb += both.eq(add_with_carry(total, self.step, self.carry_in))
        with m.If(self.beat):  # with the enable of the sum's registers, or the chain is broken
            m.d.sync += self.carry_out.eq(both[-1])
        return both[:-1]


class Accumulator(AccumulatorPorts):
    """An accumulator with one carry chain, or with two if ``deferred_bits`` is given.

    Then the carry into that many top bits waits in a register until the next beat. ``phase`` has
    it added on the way out, so the phase is exact on every beat, however the step changes.
    """

    def __init__(self, turn: Turn, step: Shape, chained: bool, deferred_bits: int) -> None:
        super().__init__(turn, step, chained)
        worthwhile = turn.binary and not chained and turn.width >= 3 * deferred_bits
        self._deferred_bits = deferred_bits if worthwhile else 0

    def elaborate(self, platform: object) -> Module:
        m = Module()
        total = Signal(self._turn.width, name="total")
        current: Value
        state: Value
        advanced: Value
        if self._deferred_bits:
            split = len(total) - self._deferred_bits
            low, high = total[:split], total[split:]
            # A carry toggles `wraps`, which makes it one more sum bit on the chain. A bare carry
            # would have to leave the chain by a cell of its own, and lose all that was gained.
            wraps = Signal(name="wraps")
            wraps_seen = Signal(name="wraps_seen")
            carry = Signal(name="carry")
            m.d.comb += carry.eq(wraps ^ wraps_seen)
            current = Cat(low, high + carry)
            low_sum = (Cat(low, wraps) + self.step[:split])[: split + 1]
            high_sum = (Cat(Const(1), high) + Cat(carry, self.step[split:]))[1 : len(high) + 1]
            state = Cat(total, wraps, wraps_seen)
            advanced = Cat(low_sum[:split], high_sum, low_sum[split], wraps)
        else:
            current, state, advanced = total, total, self._advanced(m, total)
        m.d.comb += self.phase.eq(Mux(self.sync, 0, current))
        with m.If(self.beat):
            m.d.sync += state.eq(Mux(self.sync, self.step, advanced))
        return m
