"""The phase accumulator of one oscillator."""

from amaranth.hdl import Cat, Const, Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from .turn import Turn


class AccumulatorPorts(wiring.Component):
    """On a ``beat``, ``phase`` is the sum of the steps before it, since the last ``sync``."""

    beat: Signal
    step: Signal
    sync: Signal
    phase: Signal

    def __init__(self, turn: Turn) -> None:
        self._turn = turn
        ports = {"beat": In(1), "step": In(turn.width), "sync": In(1), "phase": Out(turn.width)}
        super().__init__(ports)


class Accumulator(AccumulatorPorts):
    """One carry chain, or two if ``deferred_bits`` is given.

    Then the carry into that many top bits waits in a register until the next beat. ``phase`` has
    it added on the way out, so the phase is exact on every beat, however the step changes.
    """

    def __init__(self, turn: Turn, deferred_bits: int = 0) -> None:
        super().__init__(turn)
        worthwhile = turn.binary and turn.width > 4 * deferred_bits
        self._deferred_bits = deferred_bits if worthwhile else 0

    def elaborate(self, platform: object) -> Module:
        m = Module()
        total, carry = Signal(self._turn.width), Signal()
        if self._deferred_bits:
            split = len(total) - self._deferred_bits
            low, high = total[:split], total[split:]
            current = Cat(low, high + carry)
            low_sum = low + self.step[:split]
            high_sum = (Cat(Const(1), high) + Cat(carry, self.step[split:]))[1:]
            state = Cat(total, carry)
            advanced = Cat(low_sum[:split], high_sum[: len(high)], low_sum[split])
        else:
            current, state, advanced = total, total, self._turn.add(total, self.step)
        m.d.comb += self.phase.eq(Mux(self.sync, 0, current))
        with m.If(self.beat):
            m.d.sync += state.eq(Mux(self.sync, self.step, advanced))
        return m
