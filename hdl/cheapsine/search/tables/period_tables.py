"""The tables that a fixed tone of short period may have."""

from dataclasses import replace
from typing import NamedTuple

from ...design import fixed_tone, time_order
from ...design.parameters import Design
from ...request.options import Options
from ..draft import Certified
from ..resources import architecture_for
from ..sample_width import sample_format
from ..size import MOST_LOGIC_ADDRESS_BITS
from ..target import Target

# With so few beats in its period, no sine that is worked out can be smaller than the table.
_SURELY_CHEAPEST = 32


class PeriodTable(NamedTuple):
    """A :class:`.Draft` that needs no refining, as each of its entries is the nearest code."""

    refined: Certified
    saving: float = 0
    wasted: int = 0

    @property
    def design(self) -> Design:
        return self.refined.design


def may_be_table(options: Options) -> bool:
    """An offset moves a tone to other phases. A polynomial that is named is kept."""
    is_left_open = options.segments_asked == "auto" and options.terms is None
    return options.is_fixed and is_left_open and not options.offset


def is_surely_cheapest(options: Options) -> bool:
    return time_order.period_in_beats(options) <= _SURELY_CHEAPEST


def drafts(options: Options) -> list[PeriodTable]:
    """The tables of a period that meet the target: by phase or in time order, in logic or RAM."""
    if not may_be_table(options):
        return []
    architecture = architecture_for(options)
    beats = time_order.period_in_beats(options)
    depths = {4: beats, 1: 1 << (fixed_tone.table_phase_bits(options.period) - 2)}
    if beats % 2 == 0:
        depths[2] = beats // 2
    most_in_ram = architecture.device.ram_depth if options.block_ram else 0
    placements = [
        (quadrants, in_ram)
        for quadrants, depth in depths.items()
        for in_ram, most in [((), 1 << MOST_LOGIC_ADDRESS_BITS), ((0,), most_in_ram)]
        if depth <= most
    ]
    if not placements:
        return []
    design = fixed_tone.table_design(sample_format(options), options.period, architecture)
    proof = fixed_tone.table_certificate(design, options)
    if proof.max_error > Target.of(options, design.form, design.wave_format).max_error:
        return []
    if options.sfdr and fixed_tone.with_own_sfdr(proof, design, options).sfdr_db < options.sfdr:
        return []
    designs = (
        replace(design, quadrants=quadrants, in_ram=in_ram) for quadrants, in_ram in placements
    )
    return [PeriodTable(Certified(each, proof)) for each in designs]
