"""For given samples, the cheapest hardware that meets the clock: its depth and its arithmetic."""

import logging
import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

from ..components.specification import Specification
from ..design.blocks import operations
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
DEEPEST, SHALLOWEST = (
    Depth(**{name: value for ways in DEPTH_STEPS for name, value in ways[end].items()})
    for end in (0, -1)
)
#: For the router's luck and the timing model's errors, a promised clock is this many times slower
#: than the estimate.
MARGIN = 1.15
#: A clock of more than this many times the estimate is refused. A router hardly ever reaches it.
REFUSAL_LIMIT = 1.25
# Without a clock, another depth than the device's own must save more than the estimate's noise.
_WORTHWHILE = 0.975
# With more clocks between beats than this, a delay line gets no shorter.
_LONGEST_DELAY = 8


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
        """A deep or wide table in logic keeps its address register, or synthesis enlarges it."""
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
        """In cells, with its DSP blocks."""
        blocks = dsp_price(self.spec.options) * self.spec.multipliers
        return rough_estimate(self.spec).cells + blocks + self.surcharge

    @cached_property
    def mhz(self) -> float:
        """The clock rate that it can be promised to reach."""
        return min(rough_estimate(self.spec).mhz / MARGIN, self._rating)

    @property
    def _rating(self) -> float:
        return (self.spec.multipliers and self.spec.design.device.dsp_mhz) or math.inf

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
        return mhz <= min(REFUSAL_LIMIT * rough_estimate(self.spec).mhz, self._rating)

    def shortfall(self, mhz: float) -> int:
        """By how many whole MHz its promised clock rate is under this one."""
        return math.ceil(max(0, mhz - self.mhz)) if mhz else 0

    def rank(self, mhz: float) -> tuple[bool, int, float]:
        """The best is the least: first by its shortfall, and then by its price."""
        return not self.may_reach(mhz), self.shortfall(mhz), self.price


def sized(spec: Specification, mhz: float) -> Trial:
    """The cheapest hardware for these samples that reaches ``mhz``, or else the fastest.

    With 0, it is no slower than at the device's default depth.
    """
    _log.info("Sizing the hardware of %s", spec.design.title)
    ways = sorted(_arithmetics(Trial(spec)), key=lambda way: way.rank(0))
    if not mhz:
        return _without_clock(ways[0])
    trials = []
    for way in ways:
        trials.append(_at_clock(way, mhz))
        if trials[-1].reaches(mhz):
            break
    return min(trials, key=lambda trial: trial.rank(mhz))


def built_like(spec: Specification, other: Trial) -> Trial:
    """With the other's depth and its use of spare clocks, if both are pipelines."""
    built = other.spec.design.architecture
    if built.shared_multiplier or spec.design.architecture.shared_multiplier:
        return sized(spec, 0)
    has_block = built.scales_in_dsp and spec.design.architecture.scales_in_dsp
    trial = Trial(spec).with_architecture(interval=built.interval, scales_in_dsp=has_block)
    return trial.at(built.depth)


def deepest(trial: Trial) -> Trial:
    """The fastest depth. Channels may need longer carries, or their memories would be in logic."""
    depths = [DEEPEST, replace(DEEPEST, carry_bits=16)][: 1 + (trial.spec.options.channels > 1)]
    trials = (trial.at(depth) for depth in depths)
    return max(trials, key=lambda each: (each.is_in_time, each.mhz))


def _arithmetics(trial: Trial) -> list[Trial]:
    """With and without: clocks between beats, and DSP blocks for the products around the sine."""
    options, design = trial.spec.options, trial.spec.design
    most = options.max_multipliers
    intervals, scalers = {1}, {design.architecture.scales_in_dsp}
    if design.architecture.shared_multiplier is None:
        factor = (
            design.mixing.factor.width
            if design.mixing
            else options.amplitude * design.wave_format.width
        )
        useful = max(_LONGEST_DELAY, factor + 1)
        intervals.add(min(options.beat_clocks, useful))
        if options.amplitude and options.may_trade_blocks and not design.mixing:
            scalers.add(False)
    phases = {False, options.coherent and design.device.dsp_blocks > 0}
    ways = []
    for interval, scales, phase in product(sorted(intervals), sorted(scalers), sorted(phases)):
        way = trial.with_architecture(interval=interval, scales_in_dsp=scales)
        way = way.with_design(phase_in_dsp=phase)
        if not phase or way.spec.multipliers <= (
            design.device.dsp_blocks if most is None else most
        ):
            ways.append(way)
    return ways


def _without_clock(trial: Trial) -> Trial:
    design, options = trial.spec.design, trial.spec.options
    usual = design.device.default_depth
    if trial.depth.rows > usual.rows:  # its oscillator alone could afford that, but a mixer may not
        trial = trial.at(replace(trial.depth, rows=usual.rows, adder_inputs=usual.adder_inputs))
    others = []
    has_rows = any(each.multiplier.rows for each in operations(design, options))
    if has_rows and not design.device.merges_logic:
        # Registers are free there, and keep gates from being copied into each other's tables.
        for ways in [_ROW_STEPS], [_ROW_STEPS, _TABLE_STEPS]:
            changes = {name: value for each in ways for name, value in each[0].items()}
            others.append(trial.at(replace(trial.depth, **changes)))
    elif design.device.is_timed and options.may_trade_blocks:
        steps = [_TABLE_STEPS, _FOLD_STEPS]
        # A table alone has no rows, and needs its clock between a RAM and an adder.
        if design.chain or design.mixing:
            steps.append(_ROW_STEPS)
        others.append(_relaxed(trial, trial.mhz, steps))
    best = min([trial, *others], key=lambda each: each.price)
    return best if best.price < _WORTHWHILE * trial.price else trial


def _at_clock(trial: Trial, mhz: float) -> Trial:
    """Its present depth is tried too: it is the device's default, or suited a core much like it."""
    tried = [trial, trial.at(SHALLOWEST)]
    if not trial.spec.design.device.merges_logic:
        tried.append(trial.at(replace(DEEPEST, carry_bits=64)))
    if able := [each for each in tried if each.reaches(mhz)]:
        return _relaxed(min(able, key=lambda each: each.price), mhz, DEPTH_STEPS)
    if (fastest := deepest(trial)).reaches(mhz):
        return _relaxed(fastest, mhz, DEPTH_STEPS)
    # The longest path may be around the sine, and then the sine need be no deeper than it is.
    own = [trial, trial.at(replace(trial.depth, carry_bits=16))]
    return min([*own, fastest], key=lambda each: each.rank(mhz))


def _relaxed(trial: Trial, mhz: float, steps: list[_Steps]) -> Trial:
    """With each part of the depth as slow as the clock allows, if that saves cells."""
    for ways in steps:
        depths = [replace(trial.depth, **way) for way in ways]
        slower = depths[depths.index(trial.depth) + 1 :] if trial.depth in depths else depths
        others = [trial.at(depth) for depth in slower]
        able = others[: bisect_left(others, True, key=lambda other: not other.reaches(mhz))]
        # Which systolic chain is the cheapest depends on the width of the products.
        last = able[-2:] if able and able[-1].depth.systolic > 1 else able[-1:]
        trial = min([trial, *(each for each in last if each.reaches(mhz))], key=lambda t: t.price)
    return trial
