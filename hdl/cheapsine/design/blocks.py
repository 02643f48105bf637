"""The DSP and RAM blocks that a design takes."""

from ..request.options import Options
from .architecture import Architecture
from .parameters import Design, Operation


def multipliers(design: Design, options: Options) -> int:
    """Of all the lanes, with their amplitudes and a coherent phase."""
    architecture, operations = design.architecture, list(design.operations)
    operations += [design.scaler] if options.amplitude else []
    each = sum(dsp_blocks(operation, architecture) for operation in operations)
    waves = options.lanes * len(options.waves) * each
    pieces = design.phase_products(options.phase_width) if options.coherent else []
    phase = sum(dsp_blocks(piece, architecture) for *_, piece in pieces)
    return phase + (waves if architecture.shared is None else int(architecture.shared == "dsp"))


def table_rams(design: Design) -> int:
    """Of one lane. Waves that share have a table's halves side by side in one memory."""
    architecture, halves = design.architecture, 2 if design.shares else 1
    width = architecture.device.ram_word(design.form.segments // halves)
    words = (design.tables[place].format.width * halves for place in design.in_ram)
    return sum(-(-word // width) for word in words) * architecture.budget.waves // halves


def dsp_blocks(operation: Operation, architecture: Architecture) -> int:
    multiplier = operation.multiplier
    if multiplier.dsp is None:
        return 0
    if architecture.splits:
        return 1
    size = architecture.device.dsp_width
    return -(-multiplier.a.width // size) * -(-multiplier.b.width // size)
