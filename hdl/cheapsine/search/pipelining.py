"""For given samples, the cheapest hardware that meets the clock: its depth and its arithmetic."""

import logging
import math
from bisect import bisect_left
from collections import ChainMap
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

from ..components.specification import Specification
from ..design.blocks import operations
from ..estimate.clock import rating, safe_mhz
from ..estimate.whole_core import rough_estimate
from ..request.devices import Depth
from .resources import dsp_price

_log = logging.getLogger(__name__)

_Steps = list[dict[str, Any]]
_ROW_STEPS: _Steps = [
    {"rows": rows, "adder_inputs": 2 if rows < 3 else 3, "systolic": systolic}
    for rows, systolic in [(1, 1), (1, 2), (1, 4), (2, 1), (3, 1), (5, 1), (9, 1)]
]
_TABLE_STEPS: _Steps = [{"table_bits": 4, "mux_bits": 2}, {"table_bits": 6, "mux_bits": None}]
_CARRY_STEPS: _Steps = [{"carry_bits": bits} for bits in (8, 11, 16, 22, 32, 64)]
_FOLD_STEPS: _Steps = [{"registers_fold": True}, {"registers_fold": False}]
#: The parts of a pipeline's depth, each from the fastest setting to the slowest.
DEPTH_STEPS = [_ROW_STEPS, _TABLE_STEPS, _CARRY_STEPS, _FOLD_STEPS]
DEEPEST = Depth(**ChainMap(*(steps[0] for steps in DEPTH_STEPS)))
SHALLOWEST = Depth(**ChainMap(*(steps[-1] for steps in DEPTH_STEPS)))
#: A clock of more than this many times the estimate is refused. A router hardly ever reaches it.
REFUSAL_LIMIT = 1.25
# Without a clock, another depth than the device's own must save more than the estimate's noise.
_WORTHWHILE = 0.975
# With more clocks between beats than this, a delay line gets no shorter.
_LONGEST_DELAY = 8
# Carries of this length split a phase into parts that still fill the words of a RAM block.
_RAM_WORD_BITS = 16


@dataclass(frozen=True)
class Trial:
    """One way to build a core, and its estimates. ``surcharge`` is added to its price."""

    spec: Specification
    surcharge: int = 0

    def with_architecture(self, **changes: Any) -> "Trial":
        return self.with_design(architecture=replace(self.spec.design.architecture, **changes))

    def with_design(self, **changes: Any) -> "Trial":
        return replace(self, spec=replace(self.spec, design=replace(self.spec.design, **changes)))

    def at(self, depth: Depth) -> "Trial":
        """The trial at this depth.

        A deep or wide table in logic keeps its address register, or synthesis enlarges it.
        """
        design = self.spec.design
        is_deep = design.leading.address_bits > design.device.lut_inputs
        if 0 not in design.in_ram and (is_deep or design.method == "table"):
            depth = replace(depth, registers_fold=True)
        return self.with_architecture(depth=depth)

    @property
    def depth(self) -> Depth:
        return self.spec.design.architecture.depth

    @property
    def latency(self) -> int:
        return rough_estimate(self.spec).latency

    @cached_property
    def price(self) -> float:
        """The estimated cells, with each DSP block counted as a number of them."""
        blocks = dsp_price(self.spec.options) * self.spec.multipliers
        return rough_estimate(self.spec).cells + blocks + self.surcharge

    @cached_property
    def mhz(self) -> float:
        """The clock rate that it can be promised to reach."""
        return safe_mhz(self.spec)

    @property
    def is_in_time(self) -> bool:
        """Whether it is done with a beat before the next comes, if it is time-multiplexed."""
        return rough_estimate(self.spec).interval <= self.spec.options.beat_clocks

    def reaches(self, mhz: float) -> bool:
        """Whether it can be promised this clock rate, which is 0 if none is asked for."""
        return self.is_in_time and (not mhz or self.mhz >= mhz)

    def may_reach(self, mhz: float) -> bool:
        if not (mhz and self.is_in_time):
            return self.is_in_time
        return mhz <= min(REFUSAL_LIMIT * rough_estimate(self.spec).mhz, rating(self.spec))

    def shortfall(self, mhz: float) -> int:
        """By how many whole MHz its promised clock rate is under this one."""
        return math.ceil(max(0, mhz - self.mhz)) if mhz else 0

    def rank(self, mhz: float) -> tuple[bool, int, float]:
        """The key by which trials are sorted, the best first: the shortfall, and then the price."""
        return not self.may_reach(mhz), self.shortfall(mhz), self.price


def sized(spec: Specification, mhz: float) -> Trial:
    """The cheapest hardware for these samples that reaches ``mhz``, or else the fastest.

    With 0, it is no slower than at the device's default depth.
    """
    _log.info("Sizing the hardware of %s", spec.design.title)
    variants = sorted(_arithmetics(Trial(spec)), key=lambda variant: variant.rank(0))
    if not mhz:
        return _without_clock(variants[0])
    trials = []
    for variant in variants:
        trials.append(_at_clock(variant, mhz))
        if trials[-1].reaches(mhz):
            break
    return min(trials, key=lambda trial: trial.rank(mhz))


def with_skid_buffer(trials: list[Trial], mhz: float) -> Trial | None:
    """The best of the pipelines that can be stalled, each sized again with a skid buffer."""
    buffered = [
        _at_clock(trial.with_architecture(interval=1, has_skid_buffer=True), mhz)
        for trial in trials
        if not trial.spec.options.always_ready
        and trial.spec.design.architecture.shared_multiplier is None
    ]
    best = min(buffered, key=lambda trial: trial.rank(mhz), default=None)
    if best is None or best.reaches(mhz):
        return best
    # Each register loads the enable, so the deepest pipeline is not the fastest.
    return _relaxed(best, best.mhz, DEPTH_STEPS)


def built_like(spec: Specification, other: Trial) -> Trial:
    """A trial with the other's depth and its use of spare clocks, if both are pipelines."""
    built = other.spec.design.architecture
    if built.shared_multiplier or spec.design.architecture.shared_multiplier:
        return sized(spec, 0)
    has_block = built.scales_in_dsp and spec.design.architecture.scales_in_dsp
    trial = Trial(spec).with_architecture(interval=built.interval, scales_in_dsp=has_block)
    return trial.at(built.depth)


def deepest(trial: Trial) -> Trial:
    """The fastest depth. Channels may need longer carries, or their memories would be in logic."""
    depths = [DEEPEST]
    if trial.spec.options.channels > 1:
        depths.append(replace(DEEPEST, carry_bits=_RAM_WORD_BITS))
    trials = (trial.at(depth) for depth in depths)
    return max(trials, key=lambda each: (each.is_in_time, each.mhz))


def _arithmetics(trial: Trial) -> list[Trial]:
    """The trial with and without clocks between its beats, and DSP blocks around its sine."""
    options, design = trial.spec.options, trial.spec.design
    intervals, scalers = {1}, {design.architecture.scales_in_dsp}
    if design.architecture.shared_multiplier is None:
        intervals.add(min(options.beat_clocks, _longest_useful_interval(trial.spec)))
        if options.amplitude and options.may_trade_blocks and not design.mixing:
            scalers.add(False)
    phases = {False, options.coherent and design.device.dsp_blocks > 0}
    most = design.device.dsp_blocks if options.max_multipliers is None else options.max_multipliers
    variants = []
    for interval, scales, phase in product(sorted(intervals), sorted(scalers), sorted(phases)):
        variant = trial.with_architecture(interval=interval, scales_in_dsp=scales)
        variant = variant.with_design(phase_in_dsp=phase)
        if not phase or variant.spec.multipliers <= most:
            variants.append(variant)
    return variants


def _longest_useful_interval(spec: Specification) -> int:
    """The clocks between beats past which a pipeline gets no smaller.

    A serial product can use a clock for each bit of its factor, and one to load it.
    """
    design, factor_bits = spec.design, 0
    if design.mixing:
        factor_bits = design.mixing.factor.width
    elif spec.options.amplitude:
        factor_bits = design.wave_format.width
    return max(_LONGEST_DELAY, factor_bits + 1)


def _without_clock(trial: Trial) -> Trial:
    """The device's default depth, or another that is no slower and clearly cheaper."""
    design, options = trial.spec.design, trial.spec.options
    usual = design.device.default_depth
    if trial.depth.rows > usual.rows:  # its oscillator alone could afford that, but a mixer may not
        trial = trial.at(replace(trial.depth, rows=usual.rows, adder_inputs=usual.adder_inputs))
    others = []
    has_rows = any(each.multiplier.rows for each in operations(design, options))
    if has_rows and not design.device.merges_logic:
        # Registers are free there, and keep gates from being copied into each other's tables.
        deep_rows = replace(trial.depth, **_ROW_STEPS[0])
        others += [trial.at(deep_rows), trial.at(replace(deep_rows, **_TABLE_STEPS[0]))]
    elif design.device.is_timed and options.may_trade_blocks:
        parts = [_TABLE_STEPS, _FOLD_STEPS]
        # A table alone has no rows, and needs its clock between a RAM and an adder.
        if design.chain or design.mixing:
            parts.append(_ROW_STEPS)
        others.append(_relaxed(trial, trial.mhz, parts))
    best = min([trial, *others], key=lambda each: each.price)
    return best if best.price < _WORTHWHILE * trial.price else trial


def _at_clock(trial: Trial, mhz: float) -> Trial:
    """The cheapest depth that reaches the clock, or else the fastest.

    The trial's own depth is tried too, as it is the device's default or suited a similar core.
    """
    starts = [trial, trial.at(SHALLOWEST)]
    if not trial.spec.design.device.merges_logic:
        starts.append(trial.at(replace(DEEPEST, carry_bits=SHALLOWEST.carry_bits)))
    if fast_enough := [each for each in starts if each.reaches(mhz)]:
        return _relaxed(min(fast_enough, key=lambda each: each.price), mhz, DEPTH_STEPS)
    if (fastest := deepest(trial)).reaches(mhz):
        return _relaxed(fastest, mhz, DEPTH_STEPS)
    # The longest path may be around the sine, and then the sine need be no deeper than it is.
    with_split_phase = trial.at(replace(trial.depth, carry_bits=_RAM_WORD_BITS))
    return min([trial, with_split_phase, fastest], key=lambda each: each.rank(mhz))


def _relaxed(trial: Trial, mhz: float, parts: list[_Steps]) -> Trial:
    """The trial with each part of its depth as slow as the clock allows, if that saves cells."""
    for steps in parts:
        depths = [replace(trial.depth, **step) for step in steps]
        if trial.depth in depths:
            depths = depths[depths.index(trial.depth) + 1 :]
        slower = [trial.at(depth) for depth in depths]
        fast_enough = slower[: bisect_left(slower, True, key=lambda each: not each.reaches(mhz))]
        # Which systolic chain is the cheapest depends on the width of the products.
        is_systolic = bool(fast_enough) and fast_enough[-1].depth.systolic > 1
        slowest = fast_enough[-2:] if is_systolic else fast_enough[-1:]
        rivals = [each for each in slowest if each.reaches(mhz)]
        trial = min([trial, *rivals], key=lambda each: each.price)
    return trial
