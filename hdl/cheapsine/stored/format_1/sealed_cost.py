"""The estimate of cells by which those releases chose their widths."""

from dataclasses import replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...design.architecture import Architecture
from ...design.blocks import dsp_blocks, table_rams
from ...design.dither import LONG_LAG, WORD_BITS
from ...design.operation import Operation
from ...design.parameters import Design
from ...design.products import levels
from ...design.table import Table
from ...request.options import Options

_LUT_INPUTS = 4
# The counters and flags that run a time-multiplexed multiplier.
_CONTROL_CELLS = 10
# A table is not worth a RAM block unless it would take more cells than this.
_RAM_CELLS = 8


class Cost(NamedTuple):
    """What one lane's waves take, with no accumulator and no amplitude."""

    cells: int
    multipliers: int
    block_rams: int

    def price(self, architecture: Architecture) -> float:
        """The cost in cells, with each DSP block counted as a number of them."""
        return self.cells + self.multipliers * architecture.budget.dsp_price


def arranged(design: Design) -> Design:
    """The design with the sharing and the RAM that leave it the fewest cells, within its budget."""
    budget, arrangements = design.architecture.budget, []
    if budget.waves == 1 and not budget.ram_blocks:
        return design
    has_tables_for_ram = budget.ram_blocks > 0 and not design.form.odd
    places = range(len(design.tables) if has_tables_for_ram else 0)
    can_fold = budget.waves > 1 and design.form.segments >= 4
    for folds in [False, True] if can_fold else [False]:
        for count in range(len(places) + 1):
            for in_ram in combinations(places, count):
                arrangements.append(replace(design, folds_to_octant=folds, in_ram=in_ram))
    affordable = (
        arrangement
        for arrangement in arrangements
        if table_rams(arrangement, budget.waves) <= budget.ram_blocks
    )
    return min(
        affordable,
        key=lambda arrangement: estimate(arrangement).cells + _RAM_CELLS * len(arrangement.in_ram),
    )


def arranged_for(design: Design, options: Options) -> Design:
    """The design arranged for all the waves of a lane, of which the search may have seen one."""
    budget = design.architecture.budget._replace(waves=len(options.waves))
    return arranged(design.with_architecture(budget=budget))


def estimate(design: Design) -> Cost:
    return (
        _pipelined(design)
        if design.architecture.shared_multiplier is None
        else _time_multiplexed(design)
    )


def _time_multiplexed(design: Design) -> Cost:
    """Registers for x and both operands, their multiplexers, the multiplier and its control."""
    word, x, in_block = (
        design.word.width,
        design.x.width,
        design.architecture.shared_multiplier == "dsp",
    )
    cells = 2 * x + 2 * word + 4 * len(design.operations) + _CONTROL_CELLS
    cells += design.chain[-1].addend.fraction // 2 if in_block else word + x
    unfolding = design.wave_format.width + design.saturates + design.wave_format.dither_bits
    return Cost(cells + design.architecture.budget.waves * unfolding, int(in_block), 0)


def _pipelined(design: Design) -> Cost:
    architecture, waves = design.architecture, design.architecture.budget.waves
    folds = 1 if design.folds_to_octant else waves
    logic = folds * design.x.width
    for place, table in enumerate(design.tables):
        if place not in design.in_ram:
            logic += sum(
                map(table_cells, table.halves if design.folds_to_octant else [table] * waves)
            )
    if design.folds_to_octant:  # the swap
        logic += 2 * design.chain[-1].result.width
    # Unfolding: an adder, and unless the cells merge, the inverters and the saturation.
    merges = design.device.merges_logic
    each = design.wave_format.width * (1 if merges else 2)
    if design.saturates:
        each += 1 if merges else design.wave_format.width // 4
    if design.wave_format.dither_bits:
        each += design.magnitude.fraction + (LONG_LAG if merges else WORD_BITS)

    # A variable waits in registers until its operation, and so do the segment and the sign.
    waiting = clocks = 0
    operations = design.operations
    for index, operation in enumerate(operations):
        cells, depth = _operation(operation, architecture)
        each, clocks = each + cells, clocks + depth
        later = [later.multiplier.b.width for later in operations[index + 1 :]]
        if design.form.odd and later:
            u = max(later[:-1], default=0) if index else 0
            waiting += depth * (later[-1] + u)
        elif later:
            waiting += depth * max(later)
    if not design.form.odd:
        waiting += design.t.width
    waiting = waves * (waiting + clocks) + folds * clocks * design.form.segment_bits
    cells = logic + waves * each + (waiting if merges else waiting // 16)
    blocks = waves * sum(dsp_blocks(operation, architecture) for operation in operations)
    return Cost(cells, blocks, table_rams(design, waves))


@lru_cache(maxsize=64)
def _operation(operation: Operation, architecture: Architecture) -> tuple[int, int]:
    """The cells and the clocks of one multiply-add."""
    multiplier = operation.multiplier
    if operation.adds_in_dsp(architecture):
        return 0, 1 + architecture.device.dsp_stages
    groups, host = operation.groups(architecture)
    addend = operation.sum_width - multiplier.fraction + operation.addend.fraction
    cells, summands = 0, []
    for group in groups:
        lengths = [multiplier.word(row).width + 1 for row in group]
        if group[0].select is None:  # the first row is only wires, but inverting one takes cells
            inverted = [n for n, row in zip(lengths, group, strict=True) if row.negative]
            cells += sum(lengths[1:]) + sum(inverted)
        else:
            # A bit takes a gate and an adder's cell, unless one cell holds both.
            alone = architecture.device.merges_logic or architecture.depth.rows == 1
            cells += sum(lengths) * (1 if alone else 2)
        summands.append(max(lengths) + 1)
        if group is host:
            summands[-1] = max(summands[-1], addend)
            cells += summands[-1] - (0 if group[0].select is None else lengths[0])
    # The runs of rows, the block and the addend then meet in a tree of adders.
    if multiplier.dsp is not None:
        summands.append(operation.result.width)
    if operation.needs_adder and host is None:
        summands.append(addend)
    cells += sum(summands) - min(summands, default=0)
    return cells, 1 + levels(len(summands), architecture.depth.adder_inputs)


@lru_cache(maxsize=256)
def table_cells(table: Table) -> int:
    """Roughly the cells of a table in logic.

    A bit costs one look-up table for every few times that it changes down the table.
    """
    values = np.array(table.values)
    changes = values[1:] ^ values[:-1]
    counts = [np.count_nonzero(changes >> bit & 1) for bit in range(table.format.width)]
    most = max(1, 3 * len(values) >> (_LUT_INPUTS + 1))
    return sum(min(most, 1 + int(count) // 3) for count in counts if count)
