"""A one-bit DAC: a second-order sigma-delta modulator."""

from amaranth.hdl import Module, Mux, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out


class SigmaDelta(wiring.Component):
    """A one-bit DAC.

    The mean of ``bit`` follows ``sample``, from 1/4 to 3/4 over its full range.

    A loop of second order overloads as its input nears the feedback, so the feedback is twice full
    scale. The second integrator is also clipped, which no tone of low frequency comes near. That
    bounds the first as well, so that no sequence of samples can make the loop run away.
    """

    sample: Signal
    bit: Signal

    def __init__(self, width: int) -> None:
        super().__init__({"sample": In(signed(width)), "bit": Out(1)})

    def elaborate(self, platform: object) -> Module:
        m = Module()
        width = len(self.sample)
        # The second integrator is clipped at 8 times the feedback, which is 2**width. That keeps
        # the first within the same range.
        first, second = Signal(signed(width + 4)), Signal(signed(width + 4))
        high = ~second[-1]
        feedback = Mux(high, 1, -1)

        # The feedback only touches the top bits, so it needs no adder of full length.
        total = Signal(signed(width + 5))
        m.d.comb += total.eq(second - feedback.shift_left(width + 1) + first)
        limit = 1 << (width + 3)
        m.d.sync += [
            first.eq(first + (self.sample - feedback.shift_left(width))),
            second.eq(Mux(total[-1] == total[-2], total, Mux(total[-1], -limit, limit - 1))),
            self.bit.eq(high),
        ]
        return m
