"""The tables that a fixed tone of short period may have."""

from collections.abc import Iterator
from dataclasses import replace

from ...design import fixed_tone, time_order
from ...request.devices import DEVICES
from ...request.options import Options
from ..draft import Certified, Finished
from ..resources import architecture_for
from ..sample_width import sample_format
from ..size import MAX_LOGIC_ADDRESS_BITS
from ..target import Target

# Up to this period in beats, a table is smaller than any method that computes the sine.
_MAX_TABLE_ONLY_PERIOD = 32


def may_be_table(options: Options) -> bool:
    """Whether a period's table can serve. It cannot with an offset or a named polynomial."""
    return options.is_fixed and options.allows_any_method and not options.offset


def is_surely_cheapest(options: Options) -> bool:
    return time_order.period_in_beats(options) <= _MAX_TABLE_ONLY_PERIOD


def drafts(options: Options) -> list[Finished]:
    """The tables of a period that meet the target: by phase or in time order, in logic or RAM."""
    good = (table for table, sfdr in _tables(options) if sfdr >= (options.sfdr or 0))
    if (table := next(good, None)) is None:
        return []
    return [
        Finished(table._replace(design=replace(table.design, quadrants=each, in_ram=in_ram)))
        for each, in_ram in _placements(options)
    ]


def best_sfdr(options: Options) -> float:
    return max((sfdr for _, sfdr in _tables(options)), default=0.0)


def _placements(options: Options) -> list[tuple[int, tuple[int, ...]]]:
    """The ``quadrants`` and the ``in_ram`` with which the table fits."""
    beats = time_order.period_in_beats(options)
    depths = {4: beats, 1: 1 << (fixed_tone.table_phase_bits(options.period) - 2)}
    if beats % 2 == 0:
        depths[2] = beats // 2
    most_in_ram = DEVICES[options.device].ram_depth if options.block_ram else 0
    return [
        (quadrants, in_ram)
        for quadrants, depth in depths.items()
        for in_ram, most in [((), 1 << MAX_LOGIC_ADDRESS_BITS), ((0,), most_in_ram)]
        if depth <= most
    ]


def _tables(options: Options) -> Iterator[tuple[Certified, float]]:
    """Those that meet the error, with their SFDRs if one is asked for.

    The first has the nearest codes. The second is scaled to the peak, as clipping makes spurs.
    """
    if not (may_be_table(options) and _placements(options)):
        return
    wave_format = sample_format(options)
    architecture = replace(architecture_for(options), ram_ports=1)  # each lane has its own words
    for scale in dict.fromkeys([1, wave_format.magnitude.unclipped_scale]):
        design = fixed_tone.table_design(wave_format, options.period, architecture, scale)
        proof = fixed_tone.table_certificate(design, options)
        if proof.max_error <= Target.of(options, design.form, wave_format).max_error:
            own = fixed_tone.with_own_sfdr(proof, design, options) if options.sfdr else proof
            yield Certified(design, proof), own.sfdr_db
