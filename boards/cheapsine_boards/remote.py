"""The board's end of the serial protocol: it takes commands, and answers them."""

from typing import Any

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from . import protocol
from .uart import Receiver, Transmitter


class Remote(wiring.Component):
    """Holds a ``step`` and an ``amplitude``. A sound command changes both on the same clock."""

    rx: Signal
    tx: Signal
    step: Signal
    amplitude: Signal

    def __init__(self, clock_hz: int, step: int) -> None:
        self._clock_hz, self._divisor = clock_hz, round(clock_hz / protocol.BAUD)
        line = {"rx": In(1, init=1), "tx": Out(1, init=1)}
        tone = {"step": Out(32, init=step), "amplitude": Out(16, init=protocol.FULL_AMPLITUDE)}
        super().__init__(line | tone)

    def elaborate(self, platform: object) -> Module:
        m = Module()
        m.submodules.receiver = receiver = Receiver(self._divisor)
        m.submodules.crc = crc = protocol.CRC.create()
        byte = receiver.o.payload
        m.d.comb += [receiver.rx.eq(self.rx), crc.data.eq(byte)]

        pending: Any = Signal(protocol.COMMAND_FIELDS, reset_less=True)
        bytes_left = Signal(range(protocol.COMMAND_SEPTETS + 2))
        ended, sound = Signal(), crc.crc == byte[:7]
        with m.If(receiver.broken | (receiver.o.valid & byte[7])):
            starts = receiver.o.valid & (byte == protocol.COMMAND)
            m.d.comb += crc.start.eq(1)
            m.d.sync += bytes_left.eq(Mux(starts, protocol.COMMAND_SEPTETS + 1, 0))
        with m.Elif(receiver.o.valid & (bytes_left > 1)):
            m.d.comb += crc.valid.eq(1)
            m.d.sync += [
                pending.eq(Cat(pending.as_value()[7:], byte[:7])),
                bytes_left.eq(bytes_left - 1),
            ]
        with m.Elif(receiver.o.valid & (bytes_left == 1)):
            m.d.comb += ended.eq(1)
            m.d.sync += bytes_left.eq(0)
            with m.If(sound & pending.apply):
                m.d.sync += [self.step.eq(pending.step), self.amplitude.eq(pending.amplitude)]

        done = Mux(pending.apply, protocol.APPLIED, protocol.READY)
        self._answer(m, ended, Mux(sound, done, protocol.REJECTED))
        return m

    def _answer(self, m: Module, now: Value, status: Value) -> None:
        """Send the answer to a command.

        An answer is shorter than a command, so it has gone before the next is due.
        """
        m.submodules.transmitter = transmitter = Transmitter(self._divisor)
        body = protocol.answer(protocol.READY, self._clock_hz)[1:]
        backwards = Const(int.from_bytes(body, "big") << 8, 8 * (len(body) + 1))
        bytes_left = Signal(range(len(body) + 1))
        m.d.comb += [
            self.tx.eq(transmitter.tx),
            transmitter.i.valid.eq(now | (bytes_left != 0)),
            transmitter.i.payload.eq(Mux(now, status, backwards.word_select(bytes_left, 8))),
        ]
        with m.If(transmitter.i.valid & transmitter.i.ready):
            m.d.sync += bytes_left.eq(Mux(now, len(body), bytes_left - 1))
