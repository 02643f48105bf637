"""A design's tables of integers: its coefficients, and the offsets of a multipartite table."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from .formats import Codes, Fixed


@dataclass(frozen=True)
class Table:
    """One coefficient: an integer for each segment, with ``fraction`` bits after the point."""

    values: tuple[int, ...]
    fraction: int

    @cached_property
    def format(self) -> Fixed:
        return Fixed.covering(self.least, max(self.values), self.fraction)

    @property
    def address_bits(self) -> int:
        return len(self.values).bit_length() - 1

    @cached_property
    def array(self) -> Codes:
        return np.array(self.values)

    @cached_property
    def least(self) -> int:
        return min(self.values)

    @cached_property
    def constant(self) -> int | None:
        """The value, if every segment has the same."""
        return self.values[0] if len(set(self.values)) == 1 else None

    @cached_property
    def halves(self) -> tuple["Table", "Table"]:
        """The table's first half, and its second half in reverse: the two tables of an octant."""
        half = len(self.values) // 2
        own, mirrored = self.values[:half], self.values[: half - 1 : -1]
        return Table(own, self.fraction), Table(mirrored, self.fraction)


@dataclass(frozen=True)
class OffsetTable:
    """A table of offsets.

    Its address is the ``top_bits`` of ``x``, and below those, ``bits`` of ``x`` from ``low`` up.
    """

    top_bits: int
    low: int
    bits: int
    table: Table


@dataclass(frozen=True)
class Offsets:
    """Tables of one fraction, whose sum is added to the magnitude.

    With a ``symmetry`` they hold only the upper half of the stretch that one leading coefficient
    serves. In the lower half the low bits of ``x`` are inverted, and if it is odd, so is the sum.
    """

    tables: tuple[OffsetTable, ...]
    symmetry: Literal["none", "odd", "even"]

    @property
    def fraction(self) -> int:
        return self.tables[0].table.fraction

    def halves(self, offsets: OffsetTable) -> tuple[Table, Table]:
        """The two tables of an octant, as in :attr:`Table.halves`.

        With a symmetry, the mirror image has the same low bits.
        """
        own, mirrored = offsets.table.halves
        if self.symmetry == "none":
            return own, mirrored
        flip = (1 << offsets.bits) - 1
        values = tuple(mirrored.values[address ^ flip] for address in range(len(own.values)))
        return own, Table(values, self.fraction)
