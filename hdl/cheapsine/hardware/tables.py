# amaranth: UnusedElaboratable=no
"""Tables, in logic or in block RAM."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from amaranth.hdl import Cat, Const, Mux, Shape, Value
from amaranth.lib.memory import Memory

from ..design.value import Design, Table
from ..devices import Pace
from .pipeline import Pipeline, Timed, shape_of


@dataclass(frozen=True)
class Coefficient:
    """A table and its address. It is read as late as can be: the address is cheaper to delay.

    A large table takes several clocks: one to read a word from each page, and the others to choose
    among those.
    """

    name: str
    table: Table
    segment: Timed | None = None
    pace: Pace = field(default_factory=Pace)

    @property
    def ready(self) -> int:
        """The first clock at which it can be had."""
        if self.segment is None or self.table.constant is not None:
            return 0
        return self.segment.time + len(self._decoded())

    def at(self, pipe: Pipeline, time: int, shape: Shape) -> Value:
        values = self.table.values
        if self.segment is None or self.table.constant is not None:
            return Const(values[0], shape)
        first, *later = self._decoded()
        time -= 1 + len(later)
        address, size = pipe.at(self.segment, time), 1 << first.stop
        pages = (values[at : at + size] for at in range(0, len(values), size))
        words = [look_up(page, address[first], shape) for page in pages]
        for bits in later:
            read = [pipe.register(f"{self.name}_page", word, time).value for word in words]
            time += 1
            choice, size = pipe.at(self.segment, time)[bits], 1 << (bits.stop - bits.start)
            words = [_one_of(read[at : at + size], choice) for at in range(0, len(read), size)]
        return pipe.register(self.name, words[0], time, shape).value

    def _decoded(self) -> list[slice]:
        """The bits of the address that each clock decodes."""
        bits, later = (len(self.table.values) - 1).bit_length(), self.pace.choice_bits
        first = self.pace.table_bits if later else max(self.pace.table_bits, bits - 3)
        ends = [*range(first, bits, later or bits), bits]
        return [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]


class Rom:
    """Tables of one format, side by side in a block RAM."""

    def __init__(self, name: str, tables: Sequence[Table], shape: Shape, segment: Timed) -> None:
        self.name, self.tables, self.shape, self.segment = name, tables, shape, segment
        self._word: Timed | None = None

    def read(self, pipe: Pipeline, time: int) -> Timed:
        """All of them at ``time``, which is that of the first to ask."""
        if self._word is None:
            width, columns = self.shape.width, (table.values for table in self.tables)
            words = [
                sum(value % (1 << width) << place * width for place, value in enumerate(row))
                for row in zip(*columns, strict=True)
            ]
            attributes: Any = {"rom_style": "block"}
            memory: Any = Memory(
                shape=width * len(self.tables), depth=len(words), init=words, attrs=attributes
            )
            pipe.add(f"{self.name}_rom", memory)
            port = memory.read_port()
            port.data.attrs["stage"] = time
            pipe.m.d.comb += port.addr.eq(pipe.at(self.segment, time - 1))
            self._word = Timed(port.data, time)
        return self._word


@dataclass(frozen=True, kw_only=True)
class RomCoefficient(Coefficient):
    """The table at ``place`` in a ROM. Where ``registered``, the ROM's late output gets a clock."""

    rom: Rom
    place: int
    registered: bool

    @property
    def ready(self) -> int:
        return self.rom.segment.time + (2 if self.registered else 1)

    def at(self, pipe: Pipeline, time: int, shape: Shape) -> Value:
        word = pipe.at(self.rom.read(pipe, time - 1 if self.registered else time), time)
        own = word.word_select(self.place, self.rom.shape.width)
        return pipe.wire(self.name, own.as_signed() if self.rom.shape.signed else own, shape)


def coefficients(design: Design, segment: Timed | None) -> list[tuple[Coefficient, ...]]:
    """Those of one datapath, from the highest power down; or of two, which have a half each."""
    pace, powers = design.device.pace, []
    for index, table in enumerate(design.tables):
        name, parts = f"c{len(design.chain) - index}", table.halves if design.shares else [table]
        if segment is None or index not in design.in_ram:
            powers.append([Coefficient(name, part, segment, pace) for part in parts])
            continue
        rom = Rom(name, parts, shape_of(table.format), segment)
        # The leading one meets a chain of rows, where an addend meets one adder.
        in_logic = index == 0 and design.chain[0].multiplier.dsp is None
        late = pace.rows == 1 or (in_logic and pace.rows <= 3)
        powers.append(
            [
                RomCoefficient(name, part, rom=rom, place=place, registered=late)
                for place, part in enumerate(parts)
            ]
        )
    return list(zip(*powers, strict=True))


def _one_of(words: list[Value], choice: Value) -> Value:
    if len(words) == 1:
        return words[0]
    half = len(words) // 2
    return Mux(choice[-1], _one_of(words[half:], choice[:-1]), _one_of(words[:half], choice[:-1]))


def look_up(values: Sequence[int], address: Value, shape: Shape) -> Value:
    """Each bit is picked from a constant of its own, which no tool takes for a memory."""
    columns = (
        sum((value >> bit & 1) << index for index, value in enumerate(values))
        for bit in range(shape.width)
    )
    return Cat(*(Const(column, len(values)).bit_select(address, 1) for column in columns))
