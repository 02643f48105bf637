"""An estimate of what a design takes, quick enough to steer the search."""

from dataclasses import dataclass

import numpy as np

from ..devices import Device
from .multipliers import levels
from .value import Design, Step, Table

_LUT_INPUTS = 4


@dataclass(frozen=True)
class Cost:
    """Logic cells and multiplier blocks of one sine datapath, with no accumulator."""

    cells: int
    multipliers: int

    def share(self, device: Device) -> float:
        """The part of the device's cells that this takes, plus the part of its multipliers."""
        return self.cells / device.cells + self.multipliers / max(device.blocks, 1)


def estimate(design: Design) -> Cost:
    device = design.device
    logic = design.x.width + sum(_table(table) for table in design.tables)
    # Unfolding: an adder, and unless the cells merge, the inverters and the saturation.
    logic += design.output.width * (1 if device.merges_logic else 2)
    logic += design.saturates * (1 if device.merges_logic else design.output.width // 4)

    # A variable waits in registers for the steps before its own, and so do the segment and sign.
    waiting = clocks = 0
    steps = design.all_steps
    for index, step in enumerate(steps):
        cells, depth = _step(step, device)
        logic, clocks = logic + cells, clocks + depth
        later = [later.multiplier.b.width for later in steps[index + 1 :]]
        if design.form.odd and later:
            u = max(later[:-1], default=0) * (index > 0)
            waiting += depth * (later[-1] + u)
        elif later:
            waiting += depth * max(later)
    if not design.form.odd:
        waiting += design.t.width
    waiting += clocks * (1 + design.form.segment_bits)
    cells = logic + (waiting if device.merges_logic else waiting // 16)
    return Cost(cells, sum(_blocks(step, device) for step in steps))


def scaler_cells(design: Design) -> int:
    """What an amplitude adds: its multiplier, a stage on each side, and its own delay line."""
    clocks = sum(_step(step, design.device)[1] for step in design.all_steps)
    words = 3 + clocks * design.device.merges_logic
    return _step(design.scaler, design.device)[0] + words * design.output.width


def _blocks(step: Step, device: Device) -> int:
    multiplier = step.multiplier
    if multiplier.block is None:
        return 0
    if device.splits:
        return 1
    a, b = (-(-operand.width // device.block_width) for operand in (multiplier.a, multiplier.b))
    return a * b


def _step(step: Step, device: Device) -> tuple[int, int]:
    """The cells and the clocks of one multiply-add."""
    multiplier = step.multiplier
    if step.adds_in_block(device):
        return 0, 2
    groups, host = step.groups(device)
    addend = step.sum_width - multiplier.fraction + step.addend.fraction
    cells, terms = 0, []
    for group in groups:
        lengths = [multiplier.word(row).width + 1 for row in group]
        if group[0].select is None:  # the first row is only wires, but inverting one takes cells
            cells += sum(lengths[1:]) + sum(
                n for n, r in zip(lengths, group, strict=True) if r.negative
            )
        else:
            cells += sum(lengths) * (1 if device.merges_logic else 2)
        terms.append(max(lengths) + 1)
        if group is host:
            terms[-1] = max(terms[-1], addend)
            cells += terms[-1] - (0 if group[0].select is None else lengths[0])
    # The runs of rows, the block and the addend then meet in a tree of adders.
    if multiplier.block is not None:
        terms.append(step.result.width)
    if step.needs_adder and host is None:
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
