"""The DSP and RAM blocks that a design takes."""

from ..request.modes import MODES
from ..request.options import Options
from . import taylor
from .architecture import Architecture
from .operation import Operation
from .parameters import Design
from .table import Table


def operations(design: Design, options: Options) -> list[Operation]:
    """The multiply-adds of one wave, and any that multiplies it by an input or an amplitude."""
    if design.mixing:
        return [*design.operations, design.mixing.product]
    return [*design.operations, design.scaler] if options.amplitude else [*design.operations]


def multipliers(design: Design, options: Options) -> int:
    """The DSP blocks of all the lanes, with their amplitudes and a coherent phase."""
    architecture, mixing, waves = design.architecture, design.mixing, len(options.waves)
    around = [design.scaler] * waves if options.amplitude else []
    if mixing:
        waves, count = mixed_counts(mixing.mode, options)
        around = [mixing.product] * count
    each = sum(
        dsp_blocks(operation, architecture) for operation in (*design.operations * waves, *around)
    )
    pieces = design.phase_products(options.phase_width) if options.coherent else []
    phase = sum(dsp_blocks(piece, architecture) for *_, piece in pieces)
    return phase + (
        options.lanes * each
        if architecture.shared_multiplier is None
        else int(architecture.shared_multiplier == "dsp")
    )


def mixed_counts(mode: str | None, options: Options) -> tuple[int, int]:
    """The waves and the products in a lane of a mixer, or with no mode, of a sum."""
    if mode is None:
        return len(options.waves), len(options.waves)
    return 2, sum(map(len, MODES[mode].values()))


def table_rams(design: Design, waves: int, lanes: int = 1) -> int:
    """The RAM blocks of the tables, for all the lanes and their waves."""
    if design.step_shifts:
        reads = lanes * (2 if design.slope_is_cosine else waves)
        depth = design.quadrants * design.form.segments
        return rom_blocks(design.architecture, depth, taylor.word_bits(design), reads)
    arrangement = lanes * waves, design.folds_to_octant, design.quadrants
    tables = [design.tables[place] for place in design.in_ram]
    if design.skips_codes:
        tables = [Table(table.values[1::2], table.fraction) for table in tables]
    return sum(table_blocks(table, design.architecture, *arrangement) for table in tables)


def table_blocks(
    table: Table, architecture: Architecture, waves: int, folds_to_octant: bool, quadrants: int
) -> int:
    """The RAM blocks of one table. With a fold to an octant, its halves share one memory."""
    halves = 2 if folds_to_octant else 1
    depth = len(table.values) * quadrants // halves
    width = table.format.width + (quadrants == 4)  # then it has a sign
    return rom_blocks(architecture, depth, width * halves, -(-waves // halves))


def rom_blocks(architecture: Architecture, depth: int, width: int, reads: int) -> int:
    """The RAM blocks of a ROM that is read at several addresses on each clock."""
    blocks, ports = architecture.device.ram_blocks_for, architecture.ports_for(depth, width)
    return reads // ports * blocks(depth, width, ports) + reads % ports * blocks(depth, width)


def dsp_blocks(operation: Operation, architecture: Architecture) -> int:
    multiplier = operation.multiplier
    if multiplier.dsp is None:
        return 0
    if architecture.splits:
        return 1
    size = architecture.device.dsp_width
    return -(-multiplier.a.width // size) * -(-multiplier.b.width // size)
