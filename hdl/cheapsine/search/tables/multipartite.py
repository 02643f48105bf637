"""The layouts of a plain table, and of a multipartite one (de Dinechin and Tisserand, 2005).

The top bits of ``x`` address the values. The bits below them are cut into fields, and each field
has a table of offsets: the field times the slope, which a few top bits of ``x`` tell well enough::

    x    v v v v v v v v  s  a a a  b b      s is only there with odd symmetry
         g g g g g g         a a a           the address of the first offsets
         g g                        b b      and that of the second
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from heapq import heappop, heappush
from itertools import count, product
from typing import NamedTuple

import numpy as np

from ...design.architecture import Architecture
from ...design.blocks import table_blocks
from ...design.formats import SampleFormat
from ...design.parameters import Design, Form
from ...design.portable import quarter_sine
from ...design.table import Offsets, OffsetTable, Table
from .. import size
from ..target import Target
from .table_search import TUNABLE_RATIO, Layout, Layouts, phase_bits_to_try

# A fourth table of offsets costs more in its adder and its rounding than it saves.
_MAX_OFFSET_TABLES = 3
# A table of offsets gets no more slopes once their error is under this fraction of the target.
_MIN_SHARE = 1 / 16
# The guard bits of the values, and of the offsets. Past two, the last rounding is all that is left.
_GUARD_BITS = [(0, 0), (0, 1), (0, 2), (1, 1), (2, 2)]
# Of two layouts with the same cells, that with fewer RAM blocks wins.
_RAM_CELLS = 0.25


class Field(NamedTuple):
    """A part of ``x`` with a table of offsets: ``bits`` of it from ``low`` up.

    The table has the slopes at ``2**top_bits`` places.

    It is ``centred`` if it counts from its middle, and not from the segment's.
    """

    top_bits: int
    low: int
    bits: int
    centred: bool

    def slope_error(self, x_bits: int) -> float:
        """The error of using one slope for a whole span, where the slope changes most."""
        span = 2.0 ** (self.low + self.bits)
        farthest = (span - 2.0**self.low) / 2 if self.centred else span
        return (math.pi / 2) ** 2 * 2.0 ** -(self.top_bits + 1) * farthest * 2.0**-x_bits


class Arrangement(NamedTuple):
    """The fields of a design that leave its samples as they are."""

    folds_to_octant: bool
    quadrants: int
    in_ram: tuple[int, ...]


@dataclass(frozen=True)
class Sizes:
    """The sizes from which the entries follow. A value for each code of ``x`` is a plain table."""

    wave_format: SampleFormat
    x_bits: int
    value_bits: int
    is_symmetric: bool = False
    value_guard: int = 0
    offset_guard: int = 0
    keeps_phase: bool = False
    fields: tuple[Field, ...] = ()

    @property
    def is_plain(self) -> bool:
        return self.value_bits == self.x_bits

    @property
    def bits_left(self) -> int:
        """The low bits of ``x`` that are in no field yet."""
        if self.fields:
            return self.fields[-1].low
        return self.x_bits - self.value_bits - self.is_symmetric

    def with_field(self, field: Field) -> "Sizes":
        return replace(self, fields=(*self.fields, field))

    @cached_property
    def error(self) -> float:
        """Roughly the largest error of these sizes, before tuning.

        The span of a code matters where the sine is steep, and the slopes where it bends.
        """
        lsb = 2.0**-self._fraction
        span = 0 if self.keeps_phase else math.pi / 2 ** (self.x_bits + 2)
        if self.is_plain:
            return span + lsb / 2
        segment = math.pi / 2 ** (self.value_bits + 1)
        bend = segment * segment / 16 + sum(each.slope_error(self.x_bits) for each in self.fields)
        # In squares of half an LSB: the entries' roundings, and the guard bits that are dropped.
        squares = 4.0**-self.value_guard + max(1, len(self.fields)) * 4.0**-self.offset_guard
        squares += 1 - 4.0**-self.offset_guard
        return math.sqrt(span * span + bend * bend) + lsb / 2 * math.sqrt(squares)

    @property
    def _fraction(self) -> int:
        return self.wave_format.fraction + self.wave_format.dither_bits

    @property
    def values(self) -> Table:
        # Dropping bits takes half a unit off, and so does the inverse in place of the negative.
        lift = (2**self.value_guard - 1) / 2
        if self.is_symmetric:
            lift -= 1 / 2
        else:
            lift += (1 - 2.0 ** (self.value_guard - self.offset_guard)) / 2
        least = 0 if self.is_plain or self.value_guard else 1  # see Design.last_added
        return _values(self.wave_format, self.value_bits, self.value_guard, lift, least)

    def offsets(self, field: Field) -> Table:
        return _offsets(self.wave_format, self.x_bits, field, self.offset_guard, self.keeps_phase)

    def design(self, architecture: Architecture, arrangement: Arrangement) -> Design:
        offsets = tuple(
            OffsetTable(field.top_bits, field.low, field.bits, self.offsets(field))
            for field in self.fields
        )
        return Design(
            Form("tuned", 1, 1 << self.value_bits),
            architecture,
            self.wave_format,
            phase_bits=self.x_bits + 2,
            square=None,
            leading=self.values,
            chain=(),
            saturates=False,
            offsets=Offsets(offsets, "odd" if self.is_symmetric else "none") if offsets else None,
            keeps_phase=self.keeps_phase,
            **arrangement._asdict(),
        )


@lru_cache(maxsize=256)
def _values(wave_format: SampleFormat, bits: int, guard: int, lift: float, least: int) -> Table:
    """The sine at the middle of each segment."""
    magnitude = wave_format.magnitude
    fraction = magnitude.fraction + guard
    sine = quarter_sine((np.arange(1 << bits) + 0.5) / 2**bits) * magnitude.gain * 2.0**fraction
    values = np.clip(np.rint(sine + lift), least, ((magnitude.peak + 1) << guard) - 1)
    return Table(tuple(values.astype(int).tolist()), fraction)


@lru_cache(maxsize=4096)
def _offsets(
    wave_format: SampleFormat, x_bits: int, field: Field, guard: int, keeps_phase: bool
) -> Table:
    magnitude = wave_format.magnitude
    fraction, places = magnitude.fraction + guard, 1 << field.top_bits
    slopes = np.diff(quarter_sine(np.arange(places + 1) / places)) * places * magnitude.gain
    codes = np.arange(1 << field.bits)
    middles = (codes + 1) // 2 * 2 if keeps_phase and field.low == 0 else codes + 0.5
    steps = middles - (2 ** (field.bits - 1) if field.centred else 0)
    offsets = np.outer(slopes, steps).ravel() * 2.0 ** (field.low - x_bits + fraction)
    entries = np.rint(offsets) if field.centred else np.floor(offsets)
    return Table(tuple(entries.astype(int).tolist()), fraction)


def plain_layouts(target: Target, architecture: Architecture, phase_width: int) -> Layouts:
    partials = _Partials(target, architecture)
    # A table with every bit of the phase is one of :mod:`.exact`.
    for phase_bits in (
        each for each in phase_bits_to_try(target, phase_width) if each < phase_width
    ):
        sizes = Sizes(target.wave_format, phase_bits - 2, phase_bits - 2)
        for quadrants in (1, 2, 4) if architecture.budget.has_sign else (1, 2):
            partials.start(sizes, quadrants)
    return partials.take_smallest


def multipartite_layouts(target: Target, architecture: Architecture, phase_width: int) -> Layouts:
    partials = _Partials(target, architecture)
    widths = {min(each, phase_width + 1) for each in phase_bits_to_try(target, phase_width)}
    for phase_bits in sorted(widths):
        x_bits, keeps_phase = phase_bits - 2, phase_bits > phase_width
        for symmetric, (value_guard, offset_guard) in product((False, True), _GUARD_BITS):
            for value_bits in range(2, x_bits - symmetric):
                sizes = Sizes(
                    target.wave_format,
                    x_bits,
                    value_bits,
                    symmetric,
                    value_guard,
                    offset_guard,
                    keeps_phase,
                )
                partials.start(sizes, 1)
    return partials.take_smallest


class _Partial(NamedTuple):
    """A layout that may still lack fields, with the RAM blocks that it takes so far."""

    sizes: Sizes
    arrangement: Arrangement
    blocks: int = 0


class _Partials:
    """A best-first search. A further field adds to a layout's size and to its error."""

    def __init__(self, target: Target, architecture: Architecture) -> None:
        self._error, self._architecture = target.magnitude_error, architecture
        self._order = count()
        self._partials: list[tuple[float, float, int, _Partial]] = []

    def start(self, sizes: Sizes, quadrants: int) -> None:
        """Add layouts that have only the table of values."""
        if self._is_in_reach(sizes) and self._fits(sizes.value_bits):
            can_share = self._architecture.budget.waves > 1 and quadrants == 1
            for folds_to_octant in (False, True) if can_share else (False,):
                arrangement = Arrangement(folds_to_octant, quadrants, ())
                self._add_table(_Partial(sizes, arrangement), sizes.values)

    def take_smallest(self, most_error: float) -> Layout | None:
        """Layouts that expect a larger error are dropped on the way."""
        while self._partials:
            _, error, _, layout = heappop(self._partials)
            if error > most_error:
                continue
            if not layout.sizes.bits_left:
                return Layout(layout.sizes.design(self._architecture, layout.arrangement), error)
            for sizes in self._with_another_field(layout.sizes):
                self._add_table(layout._replace(sizes=sizes), sizes.offsets(sizes.fields[-1]))
        return None

    def _with_another_field(self, sizes: Sizes) -> Iterator[Sizes]:
        left, is_last = sizes.bits_left, len(sizes.fields) == _MAX_OFFSET_TABLES - 1
        centred = bool(sizes.fields) or not sizes.is_symmetric
        for bits in range(left if is_last else 1, left + 1):
            for top_bits in range(1, sizes.value_bits + 1):
                if not self._fits(top_bits + bits):
                    break
                field = Field(top_bits, left - bits, bits, centred)
                error = field.slope_error(sizes.x_bits)
                if error < self._error and self._is_in_reach(more := sizes.with_field(field)):
                    yield more
                if error < _MIN_SHARE * self._error:
                    break

    def _is_in_reach(self, sizes: Sizes) -> bool:
        return sizes.error <= TUNABLE_RATIO * self._error

    def _fits(self, address_bits: int) -> bool:
        """Whether a table of this depth can be in logic, or in the RAM of the budget."""
        device, budget = self._architecture.device, self._architecture.budget
        in_ram = budget.ram_blocks > 0 and 1 << address_bits <= budget.waves * device.ram_depth
        return in_ram or address_bits <= size.MAX_LOGIC_ADDRESS_BITS

    def _add_table(self, layout: _Partial, table: Table) -> None:
        """Add the layout with its last table in logic, and in RAM, as far as it fits."""
        device, budget = self._architecture.device, self._architecture.budget
        folds_to_octant, quadrants, in_ram = layout.arrangement
        depth = len(table.values) * quadrants // (2 if folds_to_octant else 1)
        if quadrants == 1 and depth <= 1 << size.MAX_LOGIC_ADDRESS_BITS:
            self._add(layout)
        if depth <= device.ram_depth:
            waves = budget.lanes * budget.waves
            own = table_blocks(table, self._architecture, waves, folds_to_octant, quadrants)
            if layout.blocks + own <= budget.ram_blocks:
                arrangement = layout.arrangement._replace(
                    in_ram=(*in_ram, len(layout.sizes.fields))
                )
                self._add(_Partial(layout.sizes, arrangement, layout.blocks + own))

    def _add(self, layout: _Partial) -> None:
        design = layout.sizes.design(self._architecture, layout.arrangement)
        cells = size.of(design) + _RAM_CELLS * layout.blocks
        heappush(self._partials, (cells, layout.sizes.error, next(self._order), layout))
