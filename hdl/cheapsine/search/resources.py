"""The architectures that a request's budgets and its clocks to spare allow."""

from collections.abc import Iterator
from dataclasses import replace

from ..design.architecture import DSP_CELLS, Architecture, Budget, SharedKind
from ..request.devices import DEVICES
from ..request.options import Options

# Beside its full budget, a wave is tried with fewer DSP blocks than this. A polynomial with
# segments has no use for more.
_FEW_BLOCKS = 3
# Lower bounds for a time-multiplexed wave: its products, and the clocks for each on an adder.
_MIN_PRODUCTS, _MIN_ADDER_CLOCKS = 3, 5


def dsp_price(options: Options) -> int:
    """What a DSP block counts as, in cells. Within a limit it is free, but for breaking ties."""
    return DSP_CELLS if options.max_multipliers is None else 1


def architecture_for(options: Options, is_free: bool = True) -> Architecture:
    """The architecture with the request's budget, shared out among the lanes and the waves.

    Unless it ``is_free`` to trade them for logic, each product has a DSP block.
    """
    device, waves = DEVICES[options.device], len(options.waves)
    architecture = replace(Architecture.default(device), ram_ports=device.ram_ports)
    if not is_free:
        return architecture
    most = options.max_multipliers
    if most is not None:
        architecture = replace(architecture, splits=True)  # so that each product takes one block
    elif architecture.splits:
        most = device.dsp_blocks
    each = Budget().dsp_blocks if most is None else most // (waves * options.lanes)
    each = each if options.checked_mhz <= device.dsp_limit else 0
    scales = options.amplitude and each > 0  # its product is the largest, so it comes first
    each = each - 1 if scales else each
    budget = Budget(dsp_price(options), each, waves=waves, ram_price=options.ram_price)
    if options.block_ram * device.ram_ports >= options.lanes:
        budget = budget._replace(ram_blocks=options.block_ram, lanes=options.lanes)
    return replace(architecture, scales_in_dsp=scales, budget=budget)


def budgets(options: Options) -> Iterator[Architecture]:
    """The request's own, and those with fewer blocks, which may be cheaper or faster."""
    allowed = architecture_for(options)
    budget, device = allowed.budget, allowed.device
    dsp_counts = {budget.dsp_blocks}
    if device.dsp_blocks:
        dsp_counts |= set(range(min(budget.dsp_blocks, _FEW_BLOCKS)))
    for dsp_blocks in sorted(dsp_counts, reverse=True):
        for ram_blocks in ram_counts(allowed):
            fewer = budget._replace(dsp_blocks=dsp_blocks, ram_blocks=ram_blocks)
            architecture = replace(allowed, budget=fewer)
            if dsp_blocks < budget.dsp_blocks and not device.merges_logic:  # registers are free
                architecture = replace(architecture, depth=replace(allowed.depth, rows=1))
            yield architecture


def ram_counts(allowed: Architecture) -> list[int]:
    """The RAM budgets to try. They include 0, as RAM may be too slow."""
    return [allowed.budget.ram_blocks, 0] if allowed.budget.ram_blocks else [0]


def shared_kinds(options: Options) -> Iterator[SharedKind]:
    """The shared multipliers that the clocks to spare allow."""
    if options.segments in (None, 1, "auto") and options.lanes == 1:
        clocks = options.beat_clocks // (_MIN_PRODUCTS * len(options.waves))
        device = DEVICES[options.device]
        if clocks > device.dsp_stages and device.dsp_blocks and options.max_multipliers != 0:
            yield "dsp"
        if clocks > _MIN_ADDER_CLOCKS:
            yield "adder"
