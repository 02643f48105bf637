"""What a core is given on each clock of a check. All randomness is seeded."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..components.top import Top
from ..design.phases import all_phases
from ..design.time_order import period_in_beats
from ..errors import refusal
from ..request.controls import BEATS, CONTROLS, Unit
from ..request.options import Options
from . import bus_master
from .run import Counts, Flags, Run

MAX_SPACING = 4096


def clocks(top: Top, count: int, **given: ArrayLike) -> Run:
    """A run of ``count`` clocks. An input is one value or one a clock, and is idle if left out."""
    idle = {name: CONTROLS[name].idle(width) for name, width in top.spec.inputs.items()}
    idle |= {"valid": 1, "ready": 1} | _steady_data(top)
    if top.spec.options.sum:  # full amplitudes would saturate
        idle["amplitude"] //= top.spec.options.channels

    def column(name: str, dtype: Any, *lanes: int) -> Any:
        return np.broadcast_to(np.array(given.get(name, idle.get(name, 0)), dtype), (count, *lanes))

    controls = {name: column(name, np.uint64) for name in top.spec.inputs | top.spec.side_bands}
    controls |= {name: column(name, np.uint64, each.lanes) for name, each in top.spec.data.items()}
    if top.spec.options.is_fixed:
        controls[BEATS] = np.ones(count, np.uint64)
        if not top.sources:  # then nothing can hold a beat back
            given["valid"] = 1
    return Run(column("reset", bool), column("valid", bool), column("ready", bool), controls)


def _steady_data(top: Top) -> dict[str, int]:
    """A mixer's input of about full scale, at which both waves show and nothing saturates."""
    if (mixing := top.spec.design.mixing) is None:
        return {}
    values, format = [-1.0] if len(top.spec.data) == 1 else [0.8, -0.55], mixing.factor
    codes = (int(value / format.lsb + format.zero) % (1 << format.width) for value in values)
    return dict(zip(top.spec.data, codes, strict=False))


def beats(top: Top, count: int, **given: ArrayLike) -> Run:
    """A run of ``count`` beats, as close together as the core takes them."""
    duty, waits = top.spec.options.duty, np.full(count, top.interval)
    if duty < 1:  # each beat is offered from the clock after the one before
        waits = np.diff([-1, *(math.ceil(beat / duty) for beat in range(count))])
    spaced = {
        name: np.array(values, np.uint64).repeat(waits, axis=0) for name, values in given.items()
    }
    return clocks(top, int(waits.sum()), **spaced)


def is_playable(options: Options) -> bool:
    """Whether the core's beats are close enough together to simulate clock by clock."""
    return 1 / options.duty <= MAX_SPACING


def check_spacing(options: Options) -> None:
    if not is_playable(options):
        spacing = math.ceil(1 / options.duty)
        least_rate = math.ceil(options.sample_hz * spacing / MAX_SPACING)
        raise refusal(
            f"this core's beats are {spacing} clocks apart, and a simulation takes up to "
            f"{MAX_SPACING}",
            f"to check it, use --sample-rate {least_rate} or more",
        )


def framed(top: Top, run: Run) -> Run:
    """The run with a reset before it, and enough idle ones after it to see its end.

    A core with a bus and no source has no idle clocks, so its bus master waits for that sample.
    """
    if top.bus and not run.bus:
        run = bus_master.written(top, run)
    idle = top.latency + 2 if top.sources or not top.bus else 0
    return clocks(top, top.first_reset, reset=1) + run + clocks(top, idle, valid=0)


def code_length(top: Top) -> int:
    """The longest stride in counts that skips no phase code."""
    return max(1, top.spec.options.counts >> top.spec.design.phase_bits)


def can_be_aimed(top: Top) -> bool:
    """Whether its inputs can take it to any phase. A fixed tone needs an offset for that."""
    return top.spec.options.offset or not top.spec.options.is_fixed


def one_period(top: Top, most_clocks: int) -> Run:
    """A run of a fixed tone's period and the start of the next, within a limit on the clocks."""
    count = period_in_beats(top.spec.options) + 2
    return beats(top, min(count, max(2, most_clocks // top.spacing)))


def without_step(top: Top, goals: ArrayLike) -> dict[str, Counts]:
    """The control with which a sine core, or the first lane of a fixed tone, has these phases."""
    options, phases = top.spec.options, np.array(goals, np.uint64)
    if not options.is_fixed:
        return {"phase": phases}
    own = all_phases(options, clocks(top, len(phases)).controls)[:, 0]
    own >>= np.uint64(options.binary_width - options.phase_width)
    return {"offset": (phases - own) & np.uint64(options.counts - 1)}


def aimed(top: Top, goals: Counts, lanes: Counts | None = None) -> Counts:
    """A coherent NCO's steps to these phases, with two rounds of beats for each round of them.

    The goal comes in the second round, in its lane; by default in one whose time is odd. An even
    time loses as many low bits as it has zeros.
    """
    options, rounds = top.spec.options, -(-len(goals) // top.spec.options.channels)
    second = 2 * (np.arange(len(goals), dtype=np.uint64) // options.channels) + 1
    time = (second + bus_master.lead_rounds(top)) * options.lanes
    time += 1 - options.lanes % 2 if lanes is None else lanes
    power = time & -time
    odd = inverse = time // power
    for _ in range(5):  # Newton's method, which doubles the bits that are right
        inverse = inverse * (2 - odd * inverse)
    steps = goals // power * inverse & np.uint64(options.counts - 1)
    return np.resize(steps, (rounds, options.channels)).repeat(2, axis=0).ravel()


def random_run(top: Top, count: int, seed: int) -> Run:
    """Every input at random on every clock, with gaps, stalls and resets in mid-stream."""
    random, options = np.random.default_rng(seed), top.spec.options

    def bursts() -> Flags:
        """A flag whose likelihood changes every so often, from seldom to always."""
        likelihood = random.choice([0.1, 0.5, 0.9, 1.0, 1.0], count // 32 + 1).repeat(32)[:count]
        return random.random(count) < likelihood

    def numbers(size: int, usual: int, *special: int) -> Counts:
        kind = random.random(count)
        values = random.integers(0, usual, count, np.uint64)
        values[kind < 0.15] = random.integers(0, size, count, np.uint64)[kind < 0.15]
        edges = np.array([value % size for value in (0, 1, -1, *special)], np.uint64)
        values[kind < 0.08] = random.choice(edges, count)[kind < 0.08]
        return values

    given: dict[str, ArrayLike] = {"valid": bursts()}
    if top.results.ready:
        given["ready"] = bursts()
    reset = np.zeros(count, bool)
    reset[[count // 8, count // 8 + 3, count // 2]] = True
    turn, full = options.counts, top.spec.design.sample_format.full_amplitude
    for name, width in top.spec.inputs.items():
        if CONTROLS[name].unit is Unit.FLAG:
            given[name] = random.random(count) < 0.05
        elif CONTROLS[name].unit is Unit.GAIN:
            given[name] = numbers(1 << width, full + 1, full // 2, full - 1, full, full + 1)
        else:
            values = numbers(1 << width, turn, turn // 4, turn // 2, turn - 1, turn)
            if options.takes_negatives:  # as often negative, and then out of range at that end
                values[random.random(count) < 0.5] ^= np.uint64((1 << width) - 1)
            given[name] = values
    if options.sum:  # mostly quiet enough for the bound to hold
        quiet = np.arange(count) // (4 * options.channels * top.spacing) % 4 > 0
        divisors = np.where(quiet, 2 * options.channels, 1).astype(np.uint64)
        given["amplitude"] = np.array(given["amplitude"]) // divisors
    for name, (shape, lanes) in top.spec.data.items():
        half = 1 << (shape.width - 1)
        columns = [numbers(2 * half, 2 * half, half - 1, half, half + 1) for _ in range(lanes)]
        given[name] = np.stack(columns, axis=1)
    for name, width in top.spec.side_bands.items():
        given[name] = random.integers(0, 1 << width, count, np.uint64)
    run = clocks(top, count, reset=reset, **given)
    return bus_master.random_accesses(top, run, random) if top.bus else run
