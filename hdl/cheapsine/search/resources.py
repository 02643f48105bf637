"""The architectures that a request's budgets and its clocks to spare allow."""

from collections.abc import Iterator
from dataclasses import replace

from ..design.architecture import DSP_CELLS, Architecture, Budget, SharedKind
from ..design.parameters import Design
from ..hardware import stages
from ..request.cores import Request
from ..request.devices import DEVICES
from ..request.options import Options


def dsp_price(options: Options) -> int:
    """What a DSP block counts as, in cells. Within a limit it is free, but for breaking ties."""
    return DSP_CELLS if options.max_multipliers is None else 1


def architecture_for(options: Options, dsp: bool = True) -> Architecture:
    """The architecture with the request's budget, shared out among the lanes and the waves."""
    architecture, waves = Architecture.default(DEVICES[options.device]), len(options.waves)
    if dsp and not options.defaults_to_auto:
        return architecture
    most = options.max_multipliers
    if most is not None:
        architecture = replace(architecture, splits=True)  # so that each product takes one block
    elif architecture.splits:
        most = architecture.device.dsp_blocks
    each = Budget().dsp_blocks if most is None else most // (waves * options.lanes)
    each = each if dsp else 0
    scales = options.amplitude and each > 0  # its product is the largest, so it comes first
    ram_blocks = options.block_ram // options.lanes
    budget = Budget(dsp_price(options), each - 1 if scales else each, ram_blocks, waves)
    return replace(architecture, scales_in_dsp=scales, budget=budget)


def shared_kinds(options: Options) -> Iterator[SharedKind | None]:
    """The shared multipliers that the clocks to spare allow, after None for a pipeline.

    A time-multiplexed wave has at least three products.
    """
    yield None
    if options.segments in (None, 1, "auto") and options.lanes == 1:
        clocks, device = options.beat_clocks // (3 * len(options.waves)), DEVICES[options.device]
        if clocks > device.dsp_stages and device.dsp_blocks and options.max_multipliers != 0:
            yield "dsp"
        if clocks > 5:
            yield "adder"


def fits(request: Request, design: Design) -> bool:
    """Whether a sample's work is done in time, and an amplitude is not too wide for the block."""
    options, shared_multiplier = request.options, design.architecture.shared_multiplier
    if shared_multiplier is None:
        return True
    _, room = design.device.dsp_room(signed=False)
    if shared_multiplier == "dsp" and design.variable_width(options.amplitude) > room:
        return False
    return stages.interval(request, design) <= options.beat_clocks
