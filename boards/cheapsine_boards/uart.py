"""A serial receiver and transmitter: eight data bits, no parity, one stop bit."""

from typing import Any

from amaranth.hdl import Cat, Const, Module, Signal
from amaranth.lib import stream, wiring
from amaranth.lib.cdc import FFSynchronizer
from amaranth.lib.wiring import In, Out


class Receiver(wiring.Component):
    """Reads each bit in its middle. ``broken`` pulses for a byte that has no stop bit."""

    rx: Signal
    o: Any
    broken: Signal

    def __init__(self, divisor: int) -> None:
        self._divisor = divisor
        bytes_out = stream.Signature(8, always_ready=True)
        super().__init__({"rx": In(1, init=1), "o": Out(bytes_out), "broken": Out(1)})

    def elaborate(self, platform: object) -> Module:
        m = Module()
        line, before = Signal(init=1), Signal(init=1)
        m.submodules.synchronizer = FFSynchronizer(self.rx, line, init=1)
        timer, bits_left = Signal(range(self._divisor)), Signal(range(11))
        m.d.sync += [before.eq(line), timer.eq(timer - 1)]

        with m.If(bits_left == 0):
            m.d.sync += timer.eq(self._divisor // 2 - 1)
            with m.If(before & ~line):
                m.d.sync += bits_left.eq(10)
        with m.Elif(timer == 0):
            m.d.sync += [timer.eq(self._divisor - 1), bits_left.eq(bits_left - 1)]
            m.d.sync += self.o.payload.eq(Cat(self.o.payload[1:], line))
            with m.If((bits_left == 10) & line):  # a glitch, not a start bit
                m.d.sync += bits_left.eq(0)
            with m.If(bits_left == 1):
                m.d.comb += [self.o.valid.eq(line), self.broken.eq(~line)]
        return m


class Transmitter(wiring.Component):
    i: Any
    tx: Signal

    def __init__(self, divisor: int) -> None:
        self._divisor = divisor
        super().__init__({"i": In(stream.Signature(8)), "tx": Out(1, init=1)})

    def elaborate(self, platform: object) -> Module:
        m = Module()
        timer, bits_left, rest = Signal(range(self._divisor)), Signal(range(10)), Signal(8)
        with m.If(timer != 0):
            m.d.sync += timer.eq(timer - 1)
        with m.Elif(bits_left != 0):
            m.d.sync += [timer.eq(self._divisor - 1), bits_left.eq(bits_left - 1)]
            m.d.sync += Cat(self.tx, rest).eq(Cat(rest, Const(1)))
        with m.Else():
            m.d.comb += self.i.ready.eq(1)
            with m.If(self.i.valid):
                m.d.sync += [timer.eq(self._divisor - 1), bits_left.eq(9)]
                m.d.sync += [self.tx.eq(0), rest.eq(self.i.payload)]
        return m
