"""The accumulators of many oscillators, which share the beats round-robin."""

from typing import Any

from amaranth.hdl import Module, Mux, Shape, Signal, Value
from amaranth.lib.memory import Memory

from ...rtl import UNINITIALIZED
from ..arithmetic.turn import Turn
from ..ram_watch import MIN_WORDS, PROBED_WORD, RamWatch
from .accumulator import AccumulatorPorts

#: Tells synthesis that no word of a RAM is used which was read as it was written.
NO_COLLISIONS: Any = {"no_rw_check": 1, "ramstyle": "no_rw_check"} | UNINITIALIZED


def following(channel: Value, channels: int) -> Value:
    """The channel after this one."""
    if channels == 1 << len(channel):
        return channel + 1
    return Mux(channel == channels - 1, 0, channel + 1)


def ports_of(memory: Any) -> tuple[Any, Any]:
    """A write port and a read port, named here because Amaranth's guess depends on the Python."""
    ports = {"write": memory.write_port(), "read": memory.read_port()}
    for name, port in ports.items():
        for member in "en", "addr", "data":
            getattr(port, member).name = f"{name}_{member}"
    return ports["write"], ports["read"]


class AccumulatorRing(AccumulatorPorts):
    """The accumulators of all the channels.

    Each beat takes the accumulator at the head of a queue, and puts it back at the tail.

    A memory cannot be cleared in one clock. So until the queue has gone round once after a reset,
    what comes out of it is taken as zero.
    """

    def __init__(self, turn: Turn, chained: bool, channels: int, watch: RamWatch | None) -> None:
        super().__init__(turn, Shape(turn.width), chained)
        self._channels, self._probed_bit = channels, Signal(name="probed_bit")
        self._watch = watch if watch and not watch.has_rom and channels >= MIN_WORDS else None
        if self._watch:
            self._watch.expect_one(self._probed_bit)

    def elaborate(self, platform: object) -> Module:
        m = Module()
        head = Signal(self._turn.width, name="head")
        tail = Signal(self._turn.width, name="tail")
        m.d.comb += self.phase.eq(Mux(self.sync, 0, head))
        m.d.comb += tail.eq(Mux(self.sync, self.step, self._advanced(m, head)))
        queue = self._in_memory if self._channels >= MIN_WORDS else self._in_registers
        behind_head = queue(m, tail)
        with m.If(self.beat):
            m.d.sync += head.eq(behind_head)
        return m

    def _in_registers(self, m: Module, tail: Signal) -> Value:
        for place in range(self._channels - 1, 0, -1):
            ahead = Signal.like(tail, name=f"queued{place}")
            with m.If(self.beat):
                m.d.sync += ahead.eq(tail)
            tail = ahead
        return tail

    def _in_memory(self, m: Module, tail: Signal) -> Value:
        # The read port and `head` hold two places. A word is read just before it is written again,
        # and never on the same clock, so synthesis need not guard against a collision.
        depth, moves, watch = self._channels - 1, Value.cast(self.beat), self._watch
        if watch:  # one place is a register, so that the first beat leaves the memory to the watch
            last, has_last = Signal.like(tail, name="last"), Signal(name="has_last")
            with m.If(self.beat):
                m.d.sync += [last.eq(tail), has_last.eq(1)]
            depth, moves, tail = depth - 1, self.beat & has_last, last
        memory: Any = Memory(shape=len(tail), depth=depth, init=[], attrs=NO_COLLISIONS)
        m.submodules.memory = memory
        write, read = ports_of(memory)
        address = Signal(range(depth), name="address")
        gone_round = Signal(name="gone_round")
        m.d.comb += [write.addr.eq(address), write.data.eq(tail), write.en.eq(moves)]
        m.d.comb += [read.addr.eq(following(address, depth)), read.en.eq(moves)]
        # While the watch reads, the address is 0, so the next word is the probed one. To write on
        # every clock does no harm, as the word at the address has been read already.
        if watch:
            m.d.comb += write.addr.eq(address | Mux(watch.writes, PROBED_WORD, 0))
            m.d.comb += [write.data.eq(tail | watch.writes), write.en.eq(1)]
            m.d.comb += [read.en.eq(moves | watch.reads), self._probed_bit.eq(read.data[0])]
        with m.If(moves):
            m.d.sync += address.eq(read.addr)
            m.d.sync += gone_round.eq(gone_round | (address == depth - 1))
        return Mux(gone_round, read.data, 0)
