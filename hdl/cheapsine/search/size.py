"""A rough count of a design's logic, by which a method orders its own variants.

A method goes through thousands of those, and a netlist for each would take minutes. No core is
chosen by this count: that is done by its :mod:`.price`.
"""

from dataclasses import replace
from functools import lru_cache
from itertools import combinations

import numpy as np

from ..design.architecture import Architecture
from ..design.blocks import dsp_blocks, table_rams
from ..design.dither import LONG_LAG, WORD_BITS
from ..design.operation import Operation
from ..design.parameters import Design
from ..design.products import levels
from ..design.table import Table

#: A table with more address bits than this is too large for logic.
MAX_LOGIC_ADDRESS_BITS = 8
# The inputs of a look-up table in most of the families.
_LUT_INPUTS = 4
# An iCE40 has no multiplexers between its look-up tables, so a table takes this many times more.
_TABLE_CELLS = 1.5
# The counters and flags that run a time-multiplexed multiplier.
_CONTROL_CELLS = 10
# A table is not worth a RAM block unless it would take more cells than this.
_RAM_CELLS = 8


def of(design: Design) -> float:
    """About the cells of one lane's waves, with each block counted as a number of them."""
    architecture, budget = design.architecture, design.architecture.budget
    if architecture.shared_multiplier is not None:
        blocks = architecture.shared_multiplier == "dsp"
        return _time_multiplexed(design) + blocks * budget.dsp_price
    blocks_of_wave = sum(dsp_blocks(operation, architecture) for operation in design.operations)
    arithmetic = _polynomial(design) if design.chain else _sum_of_tables(design)
    ram = budget.ram_price and budget.ram_price * table_rams(design, budget.waves)
    dsp = budget.waves * blocks_of_wave * budget.dsp_price
    return _fold_and_tables(design) + arithmetic + dsp + ram


def arranged(design: Design) -> Design:
    """The design with the sharing and the RAM that leave it the fewest cells, within its budget."""
    budget, arrangements = design.architecture.budget, []
    if (budget.waves == 1 and not budget.ram_blocks) or design.method not in (
        "polynomial",
        "exact",
    ):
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
        if table_rams(arrangement, budget.waves, budget.lanes) <= budget.ram_blocks
    )
    return min(affordable, key=lambda each: of(each) + _RAM_CELLS * len(each.in_ram))


def arranged_for(design: Design, waves: int) -> Design:
    """The design arranged for all the waves of a lane, of which the search may have seen one."""
    budget = design.architecture.budget._replace(waves=waves)
    return arranged(design.with_architecture(budget=budget))


def _time_multiplexed(design: Design) -> int:
    """Registers for x and both operands, their multiplexers, the multiplier and its control."""
    word, x = design.word.width, design.x.width
    in_block = design.architecture.shared_multiplier == "dsp"
    cells = 2 * x + 2 * word + 4 * len(design.operations) + _CONTROL_CELLS
    cells += design.chain[-1].addend.fraction // 2 if in_block else word + x
    unfolding = design.wave_format.width + design.saturates + design.wave_format.dither_bits
    return cells + design.architecture.budget.waves * unfolding


def _folds(design: Design) -> int:
    return 1 if design.folds_to_octant else design.architecture.budget.waves


def _fold_and_tables(design: Design) -> float:
    """The fold, the tables in logic, and the swap behind a fold to an octant."""
    cells: float = _folds(design) * design.x.width * (design.quadrants == 1)
    for place, table in enumerate(design.tables):
        if place not in design.in_ram:
            parts = table.halves if design.folds_to_octant else [table] * _folds(design)
            cells += sum(map(_table, parts)) * (_TABLE_CELLS if design.device.merges_logic else 1)
    swapped = design.chain[-1].result.width if design.chain else design.wave_format.width
    return cells + 2 * swapped * design.folds_to_octant


def _sum_of_tables(design: Design) -> int:
    """The offsets' adders and inverters, for which the values' address waits; and the sign."""
    merges, budget = design.device.merges_logic, design.architecture.budget
    offsets = [each.table.format.width for each in design.offset_tables]
    is_symmetric = design.offsets is not None and design.offsets.symmetry == "odd"
    each = sum(bits + 1 for bits in offsets[:-1])
    if is_symmetric and not (merges and len(offsets) > 1):
        each += offsets[0]
    each += design.leading.format.width if design.low_bits else 0
    if budget.has_sign and design.quadrants < 4:
        has_own_adder = not design.low_bits or design.leading.fraction > design.magnitude.fraction
        each += design.wave_format.width * (has_own_adder + (not merges))
    waiting = merges * max(len(offsets) - 1, is_symmetric) * (design.leading.address_bits + 2)
    return budget.waves * each + _folds(design) * waiting


def _polynomial(design: Design) -> int:
    architecture, waves = design.architecture, design.architecture.budget.waves
    # Unfolding: an adder, and unless the cells merge, the inverters and the saturation.
    merges = design.device.merges_logic
    each = design.wave_format.width * (1 if merges else 2)
    if design.form.radix4 and design.last_added is not None:
        each -= design.wave_format.width  # that adder is one of the chain's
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
    waiting += clocks * sum(each.bits for each in design.offset_tables)
    waiting = waves * (waiting + clocks) + _folds(design) * clocks * design.form.segment_bits
    return waves * each + (waiting if merges else waiting // 16)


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
        if multiplier.is_radix4:  # each bit is a look-up table, and then the adders
            cells += sum(lengths) - len(lengths) + sum(lengths[1:])
        elif group[0].select is None:  # the first row is only wires, but inverting one takes cells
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


@lru_cache(maxsize=4096)
def _table(table: Table) -> int:
    """Roughly the cells of a table in logic.

    A bit costs one look-up table for every few times that it changes down the table.
    """
    values = table.array
    changes = values[1:] ^ values[:-1]
    counts = [np.count_nonzero(changes >> bit & 1) for bit in range(table.format.width)]
    most = max(1, 3 * len(values) >> (_LUT_INPUTS + 1))
    return sum(min(most, 1 + int(count) // 3) for count in counts if count)
