"""For given samples, the cheapest hardware that meets the clock: its depth and its arithmetic."""

import logging
from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

from ..components.specification import Specification
from ..estimate.whole_core import rough_estimate
from ..request.devices import Depth
from .resources import dsp_price

_log = logging.getLogger(__name__)

#: The parts of a pipeline's depth, each from the fastest setting to the slowest.
DEPTH_STEPS: list[list[dict[str, Any]]] = [
    [{"rows": rows, "adder_inputs": 2 if rows < 3 else 3} for rows in (1, 2, 3, 5, 9)],
    [{"table_bits": 4, "mux_bits": 2}, {"table_bits": 6, "mux_bits": None}],
    [{"carry_bits": bits} for bits in (8, 11, 16, 22, 32, 64)],
]
DEEPEST, SHALLOWEST = (
    Depth(**{name: value for ways in DEPTH_STEPS for name, value in ways[end].items()})
    for end in (0, -1)
)
#: The router's luck, and what the timing model misses, are allowed this much of the period.
MARGIN = 1.14
#: In the deepest pipeline with no bus, every path is a single step, and the model is closer.
DEEPEST_MARGIN = 1.04
# Without a clock, another depth than the device's own must save more than the estimate's noise.
_WORTHWHILE = 0.975
# With more clocks between beats than this, a delay line gets no shorter.
_LONGEST_DELAY = 8


@dataclass(frozen=True)
class Trial:
    """One way to build a core, and its estimates."""

    spec: Specification

    def with_architecture(self, **changes: Any) -> "Trial":
        return self.with_design(architecture=replace(self.spec.design.architecture, **changes))

    def with_design(self, **changes: Any) -> "Trial":
        return Trial(replace(self.spec, design=replace(self.spec.design, **changes)))

    @property
    def depth(self) -> Depth:
        return self.spec.design.architecture.depth

    @cached_property
    def price(self) -> float:
        """In cells, with its DSP blocks."""
        blocks = dsp_price(self.spec.options) * self.spec.multipliers
        return rough_estimate(self.spec).cells + blocks

    @cached_property
    def mhz(self) -> float:
        """The clock rate that it can be promised to reach."""
        rating = self.spec.design.device.dsp_mhz if self.spec.multipliers else None
        simple = self.depth == DEEPEST and not self.spec.request.has_registers
        margin = DEEPEST_MARGIN if simple else MARGIN
        return min(rough_estimate(self.spec).mhz / margin, rating or float("inf"))

    def reaches(self, mhz: float) -> bool:
        """And, if it is time-multiplexed, is done in time for the next beat."""
        in_time = rough_estimate(self.spec).interval <= self.spec.options.beat_clocks
        return in_time and (not mhz or self.mhz >= mhz)


def cheapest(trial: Trial, mhz: float) -> Trial | None:
    """None if no depth reaches ``mhz``. With 0, one that is no slower than the device's default."""
    _log.info("Sizing the hardware of %s", trial.spec.design.form)
    if not mhz:
        ways = [way for way in _arithmetics(trial) if way.reaches(0)]
        return _without_clock(min(ways, key=lambda way: way.price)) if ways else None
    ways = sorted(_arithmetics(trial), key=lambda way: way.price)
    return next(filter(None, (_at_clock(way, mhz) for way in ways)), None)


def fastest(trial: Trial) -> float:
    """The best clock rate that these samples can be had at."""
    ways = [way.with_architecture(depth=DEEPEST) for way in _arithmetics(trial)]
    return max((way.mhz for way in ways if way.reaches(0)), default=0)


def _arithmetics(trial: Trial) -> list[Trial]:
    """With and without: clocks between beats, and DSP blocks for the products around the sine."""
    options, design = trial.spec.options, trial.spec.design
    budget, most = design.architecture.budget, options.max_multipliers
    intervals, scalers = {1}, {budget.scales_in_dsp}
    if design.architecture.shared is None:
        useful = max(_LONGEST_DELAY, options.amplitude * design.output.width + 1)
        intervals.add(min(options.beat_clocks, useful))
        if options.amplitude and options.wants_cheapest:
            scalers.add(False)
    phases = {False, options.coherent and design.device.dsp_blocks > 0}
    ways = []
    for interval, scales, phase in product(sorted(intervals), sorted(scalers), sorted(phases)):
        way = trial.with_architecture(
            interval=interval, budget=budget._replace(scales_in_dsp=scales)
        )
        way = way.with_design(phase_in_dsp=phase)
        if not phase or way.spec.multipliers <= (
            design.device.dsp_blocks if most is None else most
        ):
            ways.append(way)
    return ways


def _without_clock(trial: Trial) -> Trial:
    design, options = trial.spec.design, trial.spec.options
    others = []
    if not design.device.merges_logic and any(each.multiplier.rows for each in design.operations):
        # Registers are free there, and keep gates from being copied into each other's tables.
        for ways in DEPTH_STEPS[:1], DEPTH_STEPS[:2]:
            changes = {name: value for each in ways for name, value in each[0].items()}
            others.append(trial.with_architecture(depth=trial.depth._replace(**changes)))
    elif design.device.delays and options.wants_cheapest:
        others.append(_relaxed(trial, trial.mhz, DEPTH_STEPS[:2]))
    best = min([trial, *others], key=lambda each: each.price)
    return best if best.price < _WORTHWHILE * trial.price else trial


def _at_clock(trial: Trial, mhz: float) -> Trial | None:
    """Its present depth is tried too: it is the device's default, or suited a core much like it."""
    tried = [trial, trial.with_architecture(depth=SHALLOWEST)]
    if not trial.spec.design.device.merges_logic:
        tried.append(trial.with_architecture(depth=DEEPEST._replace(carry_bits=64)))
    able = [each for each in tried if each.reaches(mhz)]
    if not able and not (able := [trial.with_architecture(depth=DEEPEST)])[0].reaches(mhz):
        return None
    return _relaxed(min(able, key=lambda each: each.price), mhz, DEPTH_STEPS)


def _relaxed(trial: Trial, mhz: float, steps: list[list[dict[str, Any]]]) -> Trial:
    """With each part of the depth as slow as the clock allows, if that saves cells."""
    for ways in steps:
        name = next(iter(ways[0]))
        slower = [way for way in ways if way[name] > getattr(trial.depth, name)]
        others = [trial.with_architecture(depth=trial.depth._replace(**way)) for way in slower]
        if able := bisect_left(others, True, key=lambda other: not other.reaches(mhz)):
            trial = min(others[able - 1], trial, key=lambda each: each.price)
    return trial
