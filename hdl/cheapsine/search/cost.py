"""An estimate of what a design takes, quick enough to steer the search."""

from dataclasses import dataclass

import numpy as np

from ..design.dither import LONG_LAG, WORD_BITS
from ..design.products import levels
from ..design.value import Design, Operation, Table
from ..devices import Device

_LUT_INPUTS = 4


@dataclass(frozen=True)
class Cost:
    """Logic cells and multiplier blocks of one sine datapath, with no accumulator."""

    cells: int
    multipliers: int

    def price(self, device: Device) -> float:
        """In cells, with each DSP block counted as a number of them."""
        each = device.dsp_price or device.cells / max(device.dsp_blocks, 1)
        return self.cells + self.multipliers * each


def estimate(design: Design) -> Cost:
    device = design.device
    logic = design.x.width + sum(_table(table) for table in design.tables)
    # Unfolding: an adder, and unless the cells merge, the inverters and the saturation.
    logic += design.output.width * (1 if device.merges_logic else 2)
    if design.saturates:
        logic += 1 if device.merges_logic else design.output.width // 4

    if design.output.dither_bits:
        logic += design.output.magnitude.fraction + (LONG_LAG if device.merges_logic else WORD_BITS)

    # A variable waits in registers until its operation, and so do the segment and the sign.
    waiting = clocks = 0
    operations = design.operations
    for index, operation in enumerate(operations):
        cells, depth = _operation(operation, device)
        logic, clocks = logic + cells, clocks + depth
        later = [later.multiplier.b.width for later in operations[index + 1 :]]
        if design.form.odd and later:
            u = max(later[:-1], default=0) if index else 0
            waiting += depth * (later[-1] + u)
        elif later:
            waiting += depth * max(later)
    if not design.form.odd:
        waiting += design.t.width
    waiting += clocks * (1 + design.form.segment_bits)
    cells = logic + (waiting if device.merges_logic else waiting // 16)
    return Cost(cells, sum(_dsp_blocks(operation, device) for operation in operations))


def scaler_cells(design: Design) -> int:
    """What an amplitude adds: its multiplier, a stage on each side, and its own delay line."""
    clocks = sum(_operation(operation, design.device)[1] for operation in design.operations)
    words = 3 + clocks if design.device.merges_logic else 3
    return _operation(design.scaler, design.device)[0] + words * design.output.width


def _dsp_blocks(operation: Operation, device: Device) -> int:
    multiplier = operation.multiplier
    if multiplier.dsp is None:
        return 0
    if device.splits:
        return 1
    a, b = (-(-operand.width // device.dsp_width) for operand in (multiplier.a, multiplier.b))
    return a * b


def _operation(operation: Operation, device: Device) -> tuple[int, int]:
    """The cells and the clocks of one multiply-add."""
    multiplier = operation.multiplier
    if operation.adds_in_dsp(device):
        return 0, 2
    groups, host = operation.groups(device)
    addend = operation.sum_width - multiplier.fraction + operation.addend.fraction
    cells, terms = 0, []
    for group in groups:
        lengths = [multiplier.word(row).width + 1 for row in group]
        if group[0].select is None:  # the first row is only wires, but inverting one takes cells
            inverted = [n for n, row in zip(lengths, group, strict=True) if row.negative]
            cells += sum(lengths[1:]) + sum(inverted)
        else:
            cells += sum(lengths) * (1 if device.merges_logic else 2)
        terms.append(max(lengths) + 1)
        if group is host:
            terms[-1] = max(terms[-1], addend)
            cells += terms[-1] - (0 if group[0].select is None else lengths[0])
    # The runs of rows, the block and the addend then meet in a tree of adders.
    if multiplier.dsp is not None:
        terms.append(operation.result.width)
    if operation.needs_adder and host is None:
        terms.append(addend)
    cells += sum(terms) - min(terms, default=0)
    return cells, 1 + levels(len(terms), device.terms_per_clock)


def _table(table: Table) -> int:
    """A bit costs one look-up table for every few times that it changes down the table."""
    values = np.array(table.values)
    changes = values[1:] ^ values[:-1]
    counts = [np.count_nonzero(changes >> bit & 1) for bit in range(table.format.width)]
    most = max(1, 3 * len(values) >> (_LUT_INPUTS + 1))
    return sum(min(most, 1 + int(count) // 3) for count in counts if count)
