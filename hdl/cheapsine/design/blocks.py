"""The DSP and RAM blocks that a design takes."""

from ..request.devices import Device
from ..request.modes import MODES
from ..request.options import Options
from .architecture import Architecture
from .parameters import Design, Operation, Table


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


def table_rams(design: Design, waves: int) -> int:
    """The RAM blocks of one lane. With a fold to an octant, a table's halves share one memory."""
    tables = (design.tables[place] for place in design.in_ram)
    return sum(
        rom_blocks(table, design.device, waves, design.folds_to_octant, design.quadrants)
        for table in tables
    )


def rom_blocks(
    table: Table, device: Device, waves: int, folds_to_octant: bool, quadrants: int
) -> int:
    """The RAM blocks of one table, for all the waves."""
    halves = 2 if folds_to_octant else 1
    depth = len(table.values) * quadrants // halves
    width = table.format.width + (quadrants == 4)  # then it has a sign
    return device.ram_blocks_for(depth, width * halves) * waves // halves


def dsp_blocks(operation: Operation, architecture: Architecture) -> int:
    multiplier = operation.multiplier
    if multiplier.dsp is None:
        return 0
    if architecture.splits:
        return 1
    size = architecture.device.dsp_width
    return -(-multiplier.a.width // size) * -(-multiplier.b.width // size)
