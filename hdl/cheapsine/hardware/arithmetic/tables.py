"""Tables, in logic or in block RAM."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from amaranth.hdl import Cat, Const, Mux, Shape, Value
from amaranth.lib.memory import Memory

from ...design import model
from ...design.formats import rescale
from ...design.parameters import Design
from ...design.table import Table
from ...request.devices import Depth
from ..pipeline import Pipeline, Timed, shape_of
from ..ram_watch import find_probe


@dataclass(frozen=True)
class Coefficient:
    """A table and its address. It is read as late as can be: the address is cheaper to delay.

    A large table takes several clocks: one to read a word from each page, and the others to choose
    among those.
    """

    name: str
    table: Table
    segment: Timed | None = None
    depth: Depth = field(default_factory=Depth)

    @property
    def ready(self) -> int:
        """The first clock at which it can be had."""
        if self.segment is None:
            return 0
        return self.segment.time + len(self._decoded())

    def at(self, pipe: Pipeline, time: int, shape: Shape) -> Value:
        values = self.table.values
        if self.segment is None:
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
            words = [one_of(read[at : at + size], choice) for at in range(0, len(read), size)]
        return pipe.register(self.name, words[0], time, shape).value

    def read(self, pipe: Pipeline, time: int = 0) -> Timed:
        """The entry in its own format, at ``time`` or as soon after that as it can be had."""
        time = max(time, self.ready)
        return Timed(self.at(pipe, time, shape_of(self.table.format)), time)

    def _decoded(self) -> list[slice]:
        """The bits of the address that each clock decodes."""
        bits, later = (len(self.table.values) - 1).bit_length(), self.depth.mux_bits
        first = self.depth.table_bits if later else max(self.depth.table_bits, bits - 3)
        ends = [*range(first, bits, later or bits), bits]
        return [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]


class Rom:
    """Tables of one format, side by side in a block RAM. A bit that never changes is left out.

    A table that is read twice, by two waves or two lanes, may take both ports of its blocks.

    For an iCE40, a word is padded to fill its blocks. Yosys 0.71 corrupts the contents of a block
    whose words are not full, and it would take constant padding out again.
    """

    def __init__(self, design: Design, place: int, tables: Sequence[Table], segment: Timed) -> None:
        self.name, self.tables, self.segment = design.table_names[place], tables, segment
        self.shape = shape_of(_joined(tables).format)
        self._design, self._place = design, place
        self._word: Timed | None = None

    def read(self, pipe: Pipeline, wanted: int, latest: int) -> Timed:
        """The word that holds all the tables. The first call settles its time.

        A RAM's register cannot be bypassed. If the ``wanted`` stage is, the word is read at an
        earlier one, or else at the ``latest``.
        """
        if self._word is None:
            stages = pipe.need(self.segment.time + 1, latest)
            time = max((stage for stage in stages if stage <= wanted), default=latest)
            self._word = Timed(pipe.wire(f"{self.name}_word", self._from_pages(pipe, time)), time)
        return self._word

    def _from_pages(self, pipe: Pipeline, time: int) -> Value:
        """A table that is deeper than a block is cut into pages, which lie side by side."""
        pages = self._design.device.ram_pages(len(self.tables[0].values))
        by_page = zip(*(np.split(table.array, pages) for table in self.tables), strict=True)
        parts = [part for page in by_page for part in page]
        columns = [(part >> bit & 1).tolist() for part in parts for bit in range(self.shape.width)]
        address, page_bits = pipe.at(self.segment, time - 1), pages.bit_length() - 1
        row = self._row(pipe, columns, address[: len(address) - page_bits], time)
        if pages == 1:
            return row
        words = [row.word_select(page, len(columns) // pages) for page in range(pages)]
        return one_of(words, pipe.at(self.segment, time)[-page_bits:])

    def _row(self, pipe: Pipeline, columns: list[list[int]], address: Value, time: int) -> Value:
        """A bit of each column. Only those that change are stored."""
        stored = [column for column in columns if len(set(column)) > 1]
        device, depth = self._design.device, len(columns[0])
        padding = [int(place < depth // 2) for place in range(depth)]
        stored += [padding] * (-len(stored) % device.ram_word(depth) * device.pads_roms)
        data = iter(self._columns(pipe, stored, address, time) if stored else [])
        return Cat(*(next(data) if len(set(each)) > 1 else Const(each[0], 1) for each in columns))

    def _columns(
        self, pipe: Pipeline, columns: list[list[int]], address: Value, time: int
    ) -> list[Value]:
        """Each column's bit at this clock. The first ROM of a core also answers its RAM watch."""
        enable, watch = pipe.enable(address, time - 1), pipe.ram_watch
        if not (watch and watch.needs_rom):
            return self._memory(pipe, columns, address, enable, time)

        first = self._address_at_phase_0() % len(columns[0])
        top_bits, place = find_probe(columns, first)
        is_inverted = not columns[place][first]
        columns = list(columns)
        columns[place] = [bit ^ is_inverted for bit in columns[place]]
        if not pipe.is_of_states(address, time - 1):  # an accumulator starts at phase 0 anyway
            address = watch.rom_address(
                address, Const(first, len(address)), top_bits, pipe.clock(time)
            )
        bits = self._memory(pipe, columns, address, enable | watch.reads, time)
        watch.expect_one_from_rom(bits[place])
        if is_inverted:
            bits[place] = ~bits[place]
        return bits

    def _address_at_phase_0(self) -> int:
        """That of the sine, whose tables are read first."""
        if self._place <= len(self._design.chain):
            return 0
        return int(model.addresses(self._design, np.zeros(1, int))[self._place][0])

    def _memory(
        self, pipe: Pipeline, columns: list[list[int]], address: Value, enable: Value, time: int
    ) -> list[Value]:
        rows = zip(*columns, strict=True)
        words = tuple(sum(bit << place for place, bit in enumerate(row)) for row in rows)
        attributes: Any = {"rom_style": "block"}
        if (memory := pipe.spare_ports.pop(words, None)) is None:
            memory = Memory(shape=len(columns), depth=len(words), init=words, attrs=attributes)
            pipe.add(f"{self.name}_rom", memory)
            if self._design.architecture.ports_for(len(words), len(columns)) > 1:
                pipe.spare_ports[words] = memory
        port = memory.read_port()
        port.addr.name, port.en.name, port.data.name = "port_addr", "port_en", "port_data"
        # Yosys reads the memory's attribute. The HDL writer puts these where the vendors look.
        attributes = attributes | dict(self._design.device.rom_attributes)
        port.data.attrs.update(attributes, stage=pipe.clock(time))
        pipe.m.d.comb += [port.addr.eq(address), port.en.eq(enable)]
        return list(port.data)


def _joined(tables: Sequence[Table]) -> Table:
    return Table(sum((table.values for table in tables), ()), tables[0].fraction)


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
        word = pipe.at(self.rom.read(pipe, time - 1 if self.registered else time, time), time)
        own = word.word_select(self.place, self.rom.shape.width)
        return pipe.wire(self.name, own.as_signed() if self.rom.shape.signed else own, shape)


def coefficients(
    design: Design, addresses: Sequence[Timed | None], decremented: int | None = None
) -> list[tuple[Coefficient, ...]]:
    """The design's tables for one datapath; or for two, which have a half each.

    The table at the place ``decremented`` is stored less one LSB of the magnitude.
    """
    read = []
    for place, table in enumerate(design.tables):
        parts = list(design.halves(place)) if design.folds_to_octant else [table]
        if place == decremented:
            parts = [_decremented(part, design.magnitude.fraction) for part in parts]
        read.append(side_by_side(design, place, parts, addresses[place]))
    return list(zip(*read, strict=True))


def _decremented(table: Table, fraction: int) -> Table:
    values = (rescale(value, table.fraction, fraction) - 1 for value in table.values)
    return Table(tuple(values), fraction)


def side_by_side(
    design: Design, place: int, parts: Sequence[Table], address: Timed | None
) -> Sequence[Coefficient]:
    """Tables with one address, which stand for the design's at ``place``."""
    depth, name = design.architecture.depth, design.table_names[place]
    if address is None or place not in design.in_ram:
        # A half that is constant is read like the other, so that the two stay in step.
        address = address if _joined(parts).constant is None else None
        return [Coefficient(name, part, address, depth) for part in parts]
    rom = Rom(design, place, parts, address)
    late = _registers_rom(design, place)
    return [
        RomCoefficient(name, part, rom=rom, place=index, registered=late)
        for index, part in enumerate(parts)
    ]


def _registers_rom(design: Design, place: int) -> bool:
    """Whether a RAM's output, which comes late in the clock, is registered before it is used."""
    depth, rows = design.architecture.depth, design.architecture.depth.rows
    if design.step_shifts:  # which has a register of its own behind at most one gate
        return rows == 1
    if not design.chain and not design.device.merges_logic:  # there, registers are free
        return True
    if not design.chain:  # offsets meet a shorter adder than values do
        return rows == 1 and (place == 0 or depth.mux_bits is not None)
    if rows == 1 or place > 0:  # an addend meets one adder
        return rows == 1
    # The leading coefficient meets a chain of rows, or the register of a block.
    return rows <= 3 if design.chain[0].multiplier.dsp is None else design.device.dsp_sum_width > 0


def one_of(words: list[Value], choice: Value) -> Value:
    if len(words) == 1:
        return words[0]
    half = len(words) // 2
    return Mux(choice[-1], one_of(words[half:], choice[:-1]), one_of(words[:half], choice[:-1]))


def look_up(values: Sequence[int], address: Value, shape: Shape) -> Value:
    """A table in logic.

    Each bit is picked from a constant of its own, so that no tool takes it for a memory.
    """
    columns = (
        sum((value >> bit & 1) << index for index, value in enumerate(values))
        for bit in range(shape.width)
    )
    return Cat(*(Const(column, len(values)).bit_select(address, 1) for column in columns))
