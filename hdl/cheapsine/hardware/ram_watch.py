"""Keeps a core in reset until its RAM answers.

An iCE40's RAM reads zero for about 3 us after configuration (icestorm#76). So in its first clocks a
core reads a bit that is known to be 1, on a port that no beat needs yet. If that bit is 1, nothing
else happens. If it is 0, the core is reset, and the bit is read again until it is 1.

All blocks wake up together, and a ROM is sure to be in one. So a core with a ROM reads a bit of
that. Any other first writes a 1 into each of its memories.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value

from ..design.parameters import Design
from ..request.cores import Request
from ..request.register_map import memory_depth
from .unreset_flag import load_known

#: Synthesis builds a memory of fewer words in logic.
MIN_WORDS = 4
#: The address of the word whose lowest bit is set, in a memory that can be written.
PROBED_WORD = 1
#: The most clocks that it takes to find a RAM awake.
MAX_CLOCKS = 4


class RamWatch:
    """The steps of the test, each a flag that is high for a clock, and its verdict.

    No reset touches them, so the test runs once. From any state, it ends with ``asleep`` low.

    Attributes
    ----------
    writes, reads, checks:
        The probed words are written, read, and looked at. With a ROM, nothing is written.
    asleep:
        The core is to be reset.
    fails:
        As ``asleep``, but already high in the clock of the check.
    is_cautious:
        Whether ``asleep`` starts high. If not, a beat that comes before the verdict is taken, and
        is dropped by the reset if the RAM was asleep. AXI-Stream must lose none.
    is_in_use:
        High if a beat is taken in this clock, outside any reset.
    bus_bit:
        The probed bit of the registers' memory, if they have one.
    """

    def __init__(self, has_rom: bool, is_cautious: bool) -> None:
        self.has_rom, self.is_cautious = has_rom, is_cautious
        self.writes: Value = Const(0) if has_rom else _flag("writes", init=1)
        self.reads, self.checks = _flag("reads", init=has_rom), _flag("checks")
        self.asleep, self.fails = _flag("asleep", init=is_cautious), Signal(name="fails")
        self.is_in_use, self.bus_bit = Signal(name="in_use"), Signal(name="bus_bit", init=1)
        self._bits: list[Value] = []
        self._is_probed: Value = Const(1)
        self._reads_rom = False

    @classmethod
    def of(cls, request: Request, design: Design) -> "RamWatch | None":
        """None if the core needs no watch, or has no initial values with which to start one."""
        words = memory_depth(request) if request.has_registers else request.options.channels
        has_rom = bool(design.in_ram)
        if not (has_rom or words >= MIN_WORDS):
            return None
        if request.file.no_init or not design.device.ram_wakes_late:
            return None
        # With a ROM and no skid buffer, the verdict comes in the second clock. The first is a
        # reset, so no beat can be lost.
        is_late = not has_rom or design.architecture.has_skid_buffer
        return cls(has_rom, request.file.streams and is_late)

    @property
    def verdict_clock(self) -> int:
        """The first clock after power-up in which ``asleep`` can rise."""
        return 2 if self.has_rom else 3

    @property
    def needs_rom(self) -> bool:
        return self.has_rom and not self._reads_rom

    def expect_one_from_rom(self, bit: Value) -> None:
        self._reads_rom = True
        self.expect_one(bit)

    def expect_one(self, bit: Value) -> None:
        """Declare a bit that is 1 with ``checks``, if the RAM is awake."""
        self._bits.append(bit)

    def rom_address(self, own: Value, probed: Value, top_bits: int, clock: int) -> Value:
        """The address of a ROM that answers at this ``clock``. It is at phase 0 with ``reads``.

        The probed bit is 1 wherever the address has the ``top_bits`` of the ``probed`` one.
        """
        if clock != 1:  # no valid beat can need the ROM yet
            return Cat(own[:-top_bits], Mux(self.reads, probed[-top_bits:], own[-top_bits:]))
        # The address is the input's. A beat in the very first clock, with no reset, goes first.
        self._is_probed = ~self.is_in_use | (own[-top_bits:] == probed[-top_bits:])
        return Mux(self.reads & ~self.is_in_use, probed, own)

    def module(self) -> Module:
        """The test's logic, once every bit is known. It must stall with the memories' ports."""
        m, answers = Module(), Cat(*self._bits, self.bus_bit).all()
        starts = self.asleep & ~self.writes & ~self.reads & ~self.checks
        if isinstance(self.writes, Signal):
            m.d.sync += [self.writes.eq(starts), self.reads.eq(self.writes)]
        else:
            m.d.sync += self.reads.eq(starts)
        load_known(m, self.checks, self.reads & self._is_probed)
        with m.If(self.checks):
            m.d.sync += self.asleep.eq(~answers)
        m.d.comb += self.fails.eq(self.asleep | (self.checks & ~answers))
        return m


def _flag(name: str, init: int = 0) -> Signal:
    return Signal(name=name, init=init, reset_less=True)


class Probe(NamedTuple):
    """A ``column`` of a ROM that is constant while the ``top_bits`` of the address are."""

    top_bits: int
    column: int


def find_probe(columns: Sequence[Sequence[int]], address: int) -> Probe:
    """The column that is constant over the most words around this one. A 1 there is preferred."""
    bits = (len(columns[0]) - 1).bit_length()
    places = sorted(range(len(columns)), key=lambda place: -columns[place][address])

    def is_constant(probe: Probe) -> bool:
        size = 1 << (bits - probe.top_bits)
        return len(set(columns[probe.column][address // size * size :][:size])) == 1

    return next(filter(is_constant, (Probe(*each) for each in product(range(bits + 1), places))))
