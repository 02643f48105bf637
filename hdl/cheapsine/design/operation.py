"""One multiply-add of a design: its product, its addend and the format of its result."""

from dataclasses import dataclass

from .architecture import Architecture
from .formats import Codes, Fixed, rescale
from .products import Multiplier, Row
from .table import Table

# Rows of a constant need no gates, so a short chain of them may have one more.
_WIRED_ROWS_PER_CLOCK = 3


@dataclass(frozen=True)
class Operation:
    """``result = a * b + addend``, with the low bits dropped. ``b`` is a variable's top bits."""

    multiplier: Multiplier
    addend: Table
    result: Fixed
    #: Whether it is worked out over the clocks between two beats.
    serial: bool = False

    def finish(self, product: Codes, addend: Codes) -> Codes:
        fraction = self.multiplier.fraction
        total = product + rescale(addend, self.addend.fraction, fraction)
        return self.result.wrap(rescale(total, fraction, self.result.fraction))

    @property
    def sum_width(self) -> int:
        """The columns of the sum, from the product's lowest to the result's highest."""
        return self.result.width - self.result.fraction + self.multiplier.fraction

    @property
    def only_flips(self) -> bool:
        """Whether the addend is just the sum's top bit. To add that is to invert it."""
        top = self.result.width - 1 - self.result.fraction + self.addend.fraction
        return top >= 0 and abs(self.addend.constant or 0) == 1 << top

    @property
    def needs_adder(self) -> bool:
        return self.addend.constant != 0 and not self.only_flips

    def groups(self, architecture: Architecture) -> tuple[list[list[Row]], list[Row] | None]:
        """The rows, in runs of like length that are each added up in one chain.

        Second comes the run that starts from a constant addend where it would start from zero, if
        there is one. That addend then takes no place in the tree of adders.
        """
        rows = sorted(self.multiplier.rows, key=lambda row: row.of_b)
        constant = self.needs_adder and self.addend.constant is not None
        groups, size = [], architecture.depth.rows * architecture.depth.systolic
        if any(row.select is None for row in rows):
            size = max(size, min(size + 1, _WIRED_ROWS_PER_CLOCK))
            if constant:
                groups.append([rows.pop()])
        groups += [rows[max(0, end - size) : end] for end in range(len(rows), 0, -size)]
        # A run's first row needs no adder, so a negative row is inverted there at no cost.
        groups = [sorted(group, key=lambda row: not row.negative) for group in groups]
        gates_too = architecture.depth.rows > 1
        hosts = (g for g in groups if g[0].select is None or (gates_too and not g[0].negative))
        if self.multiplier.is_radix4:  # there the constant takes an adder, as a row does
            hosts = (group for group in groups if len(group) < size)
        return groups, next(hosts, None) if constant else None

    def adds_in_dsp(self, architecture: Architecture) -> bool:
        """Whether the whole operation is one multiplier block, with no adder in logic."""
        return self.multiplier.is_one_block and self.sum_width <= architecture.device.dsp_sum_width
