"""For given samples, the cheapest hardware that meets a clock and a latency."""

from bisect import bisect_left
from collections import ChainMap
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain, product
from typing import Any

from ..components.specification import Specification
from ..design.blocks import operations
from ..estimate.whole_core import is_rough
from ..request.devices import Depth
from . import bypassing
from .price import Limits, Trial

_Steps = list[dict[str, Any]]
_ROW_STEPS: _Steps = [
    {"rows": rows, "adder_inputs": 2 if rows < 3 else 3, "systolic": systolic}
    for rows, systolic in [(1, 1), (1, 2), (1, 4), (2, 1), (3, 1), (5, 1), (9, 1)]
]
_TABLE_STEPS: _Steps = [{"table_bits": 4, "mux_bits": 2}, {"table_bits": 6, "mux_bits": None}]
# The lengths of a carry chain. They split a phase of 32 or 64 bits into 1 to 8 parts.
_CARRY_STEPS: _Steps = [{"carry_bits": bits} for bits in (8, 11, 16, 22, 32, 64)]
_FOLD_STEPS: _Steps = [{"registers_fold": True}, {"registers_fold": False}]
#: The parts of a pipeline's depth, each from the fastest setting to the slowest.
DEPTH_STEPS = [_ROW_STEPS, _TABLE_STEPS, _CARRY_STEPS, _FOLD_STEPS]
DEEPEST = Depth(**ChainMap(*(steps[0] for steps in DEPTH_STEPS)))
SHALLOWEST = Depth(**ChainMap(*(steps[-1] for steps in DEPTH_STEPS)))
#: Rates within this factor count as equal. It is the usual error of the timing model.
SAME_RATE = 1.08
# Prices within this factor count as equal. It is the usual error of the cell estimate.
_SAME_PRICE = 1.025
# The largest fraction of the price that another depth is expected to save over the default.
_MAX_SAVING = 0.1
# With more clocks between beats than this, a delay line gets no shorter.
_MAX_USEFUL_INTERVAL = 8
# A table in logic with more address bits than this can grow by a fifth when its registers are
# bypassed, which the estimate misses. So only a latency limit bypasses them.
_MAX_BYPASSED_TABLE_BITS = 6
# Carries of this length split a phase into parts that still fill the words of a RAM block.
_RAM_WORD_BITS = 16


@lru_cache(maxsize=1024)
def cheapest(trial: Trial, limits: Limits) -> Trial | None:
    """The cheapest hardware for these samples that meets the limits.

    With no limits, it is no slower than at the device's default depth.
    """
    for variant in _variants(trial):
        if limits.latency:
            core = _within_latency(variant, limits)
        else:
            core = _for_clock(variant, limits.mhz) if limits.mhz else _without_clock(variant)
        if core and core.meets(limits):
            return core
    return None


@lru_cache(maxsize=1024)
def best_mhz(trial: Trial, latency: int | None) -> float:
    """About the highest clock rate of any hardware for these samples; 0 if none is in time."""
    return max(rates(trial, latency), default=0.0)


def rates(trial: Trial, latency: int | None) -> Iterator[float]:
    """About the clock rate of each kind of hardware for these samples, the cheapest first."""
    for variant in _variants(trial):
        if latency is None:
            yield from (each.mhz for each in (variant, *_deep(variant)) if each.is_in_time)
        else:
            bases = chain(_bases(variant), _split_bases(variant, latency))
            placements = (bypassing.fastest(base, latency, roughly=True) for base in bases)
            yield from (each.mhz for each in placements if each)


def least_price(trial: Trial) -> float:
    """About the least that any pipeline for these samples costs."""
    design = trial.spec.design
    if not design.device.merges_logic and any(op.multiplier.rows for op in design.operations):
        trial = trial.at(replace(trial.depth, **_ROW_STEPS[0]))  # see _without_clock
    spaced = trial.with_architecture(interval=_interval(trial.spec))
    return (1 - _MAX_SAVING) * (spaced if spaced.is_in_time else trial).price


def deepest(trial: Trial) -> Trial:
    """The fastest depth. Channels may need longer carries, or their memories would be in logic."""
    depths = [DEEPEST]
    if trial.spec.options.channels > 1:
        depths.append(replace(DEEPEST, carry_bits=_RAM_WORD_BITS))
    trials = (trial.at(depth) for depth in depths)
    return max(trials, key=lambda each: (each.is_in_time, each.mhz))


def _deep(trial: Trial) -> Iterator[Trial]:
    """The deepest pipeline. Behind a bus or a skid buffer, a shallower one can be faster."""
    yield deepest(trial)
    if trial.architecture.has_skid_buffer or trial.spec.request.has_registers:
        yield trial.at(replace(trial.depth, carry_bits=_RAM_WORD_BITS))
    if trial.architecture.has_skid_buffer:
        yield trial.at(replace(DEEPEST, **_ROW_STEPS[2], **_TABLE_STEPS[-1]))


def _variants(trial: Trial) -> Iterator[Trial]:
    """The trial's variants, the cheapest first. If it can be stalled, also with a skid buffer."""
    variants = _arithmetics(trial)
    if len(variants) > 1:
        variants.sort(key=lambda each: each.rank)
    yield from variants
    if not trial.spec.options.always_ready:
        pipelines = (each for each in variants if each.architecture.takes_every_clock)
        yield from (each.with_architecture(has_skid_buffer=True) for each in pipelines)


def _arithmetics(trial: Trial) -> list[Trial]:
    """The trial with and without idle clocks, and with and without DSP blocks outside its sine."""
    options, design = trial.spec.options, trial.spec.design
    intervals, scalers = {1, _interval(trial.spec)}, {design.architecture.scales_in_dsp}
    is_pipeline = design.architecture.shared_multiplier is None
    if is_pipeline and options.amplitude and options.may_trade_blocks and not design.mixing:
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


def _interval(spec: Specification) -> int:
    """The clocks between beats that the pipeline uses. It is capped where more would save nothing.

    A serial product can use a clock for each bit of its factor, and one to load it.
    """
    design, factor_bits = spec.design, 0
    if design.architecture.shared_multiplier is not None:
        return 1
    if design.mixing:
        factor_bits = design.mixing.factor.width
    elif spec.options.amplitude:
        factor_bits = design.wave_format.width
    return min(spec.options.beat_clocks, max(_MAX_USEFUL_INTERVAL, factor_bits + 1))


def _without_clock(trial: Trial) -> Trial:
    """The device's default depth, or another that is no slower and clearly cheaper."""
    design, options = trial.spec.design, trial.spec.options
    usual = design.device.default_depth
    if trial.depth.rows > usual.rows:  # too many rows for a mixer's products
        trial = trial.at(replace(trial.depth, rows=usual.rows, adder_inputs=usual.adder_inputs))
    others = []
    has_rows = any(each.multiplier.rows for each in operations(design, options))
    if has_rows and not design.device.merges_logic:
        # On these devices registers cost no cell, and they keep synthesis from duplicating logic.
        deep_rows = replace(trial.depth, **_ROW_STEPS[0])
        others += [trial.at(deep_rows), trial.at(replace(deep_rows, **_TABLE_STEPS[0]))]
    elif design.device.is_timed and options.may_trade_blocks:
        parts = [_TABLE_STEPS, _FOLD_STEPS]
        # A core with no product keeps its row setting, which gives it the register between its RAM
        # and its adder.
        if design.chain or design.mixing:
            parts.append(_ROW_STEPS)
        others.append(_relaxed(trial, trial.mhz, parts))
    best = min([trial, *others], key=lambda each: each.price)
    return best if _SAME_PRICE * best.price < trial.price else trial


def _for_clock(trial: Trial, mhz: float) -> Trial | None:
    """The cheapest depth that reaches the clock, with only the registers that pay or are needed.

    The trial's own depth is tried too, as it is the device's default or suited a similar core.
    """
    starts = [trial, trial.at(SHALLOWEST)]
    if not trial.spec.design.device.merges_logic:
        starts.append(trial.at(replace(DEEPEST, carry_bits=SHALLOWEST.carry_bits)))
    fast_enough = [each for each in starts if each.reaches(mhz)]
    fast_enough = fast_enough or [each for each in _deep(trial) if each.reaches(mhz)]
    if not fast_enough:
        return None
    core = _relaxed(min(fast_enough, key=lambda each: each.rank), mhz, DEPTH_STEPS)
    # Where registers are free, logic only grows without them, and by more than its estimate shows.
    if is_rough(core.spec) or not core.spec.design.device.merges_logic:
        return core
    design = core.spec.design
    if 0 not in design.in_ram and design.leading.address_bits > _MAX_BYPASSED_TABLE_BITS:
        return core
    return min(core, bypassing.shortest(core, Limits(mhz)) or core, key=lambda each: each.rank)


def _bases(trial: Trial) -> list[Trial]:
    """Pipelines to take registers out of.

    Long chains of rows take the fewest cells. A tree of adders is faster, and has more places for
    its registers. Only a fast clock needs a phase in parts, each of which takes a clock.
    """
    chained = replace(SHALLOWEST, deferred_bits=trial.depth.deferred_bits, registers_fold=True)
    bases = [trial.at(chained), _tree(trial)]
    if not trial.architecture.takes_every_clock:  # it keeps all its registers
        return [trial, trial.at(SHALLOWEST), *bases]
    # A RAM can be read a clock ahead. So can any table of a DDS Compiler, whose phase includes the
    # sample's own increment.
    if (trial.spec.design.in_ram or trial.spec.request.settings) and bases[0].spec.can_look_ahead:
        ahead = trial.at(replace(chained, registers_fold=False, deferred_bits=0))
        bases.append(ahead.with_architecture(looks_ahead=True))
    return bases


def _tree(trial: Trial) -> Trial:
    deferred_bits = trial.depth.deferred_bits
    return trial.at(replace(DEEPEST, carry_bits=SHALLOWEST.carry_bits, deferred_bits=deferred_bits))


def _split_bases(trial: Trial, latency: int) -> Iterator[Trial]:
    """The tree of adders with its phase in more and more parts, while the carry sets the rate."""
    width, parts = trial.spec.options.phase_width, 1
    base = _tree(trial)
    for step in reversed(_CARRY_STEPS):
        if parts < (more := -(-width // step["carry_bits"])) <= latency:
            within = bypassing.fastest(base, latency, roughly=True)
            if within is None or bypassing.BYPASS_SPEEDUP * within.mhz < base.mhz:
                return
            parts, base = more, trial.at(replace(DEEPEST, **step))
            yield base


def _within_latency(trial: Trial, limits: Limits) -> Trial | None:
    """The cheapest pipeline within a latency. With no clock, its registers give the best rate."""
    assert limits.latency is not None
    if limits.mhz:
        cores = [core for base in _bases(trial) if (core := bypassing.shortest(base, limits))]
        split = (bypassing.shortest(base, limits) for base in _split_bases(trial, limits.latency))
        return min(cores, key=lambda each: each.rank) if cores else next(filter(None, split), None)
    placements = ((bypassing.fastest(base, limits.latency), base) for base in _bases(trial))
    cores = [placement.of(base) for placement, base in placements if placement]
    equals = (
        each for each in cores if each.price <= _SAME_PRICE * min(core.price for core in cores)
    )
    return max(equals, key=lambda each: each.mhz, default=None)


def fastest(trial: Trial, latency: int) -> Trial:
    """The fastest pipeline of these samples within a latency, or a cheaper one that is as fast."""
    whole = trial.with_architecture(bypassed=(), looks_ahead=False)
    bases = [*_bases(whole), *_split_bases(whole, latency)]
    placements = ((bypassing.fastest(base, latency), base) for base in bases)
    cores = [trial, *(placement.of(base) for placement, base in placements if placement)]
    delayed = {core: core.delayed_to(latency) for core in cores}
    best = max(each.mhz for each in delayed.values())
    equals = (core for core in cores if SAME_RATE * delayed[core].mhz >= best)
    return min(equals, key=lambda core: delayed[core].price)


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
