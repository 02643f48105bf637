"""What a core is given on each clock of a check. All randomness is seeded."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..components.top import Top
from . import bus_master
from .run import Counts, Flags, Run

# A sweep of every code of a 16-bit core is at most this long, in any but the tightest designs.
_MOST_SWEPT_BITS = 22
_ALWAYS_SWEPT_BITS = 18
_SEAM_CODES = 64


def clocks(top: Top, count: int, **given: ArrayLike) -> Run:
    """``count`` clocks. Each input is one value or one a clock, and does nothing if left out."""
    idle = {"valid": 1, "ready": 1, "amplitude": top.spec.design.output.full_amplitude}

    def column(name: str, dtype: Any) -> Any:
        return np.broadcast_to(np.array(given.get(name, idle.get(name, 0)), dtype), count)

    controls = {name: column(name, np.uint64) for name in top.spec.inputs}
    return Run(column("reset", bool), column("valid", bool), column("ready", bool), controls)


def beats(top: Top, count: int, **given: ArrayLike) -> Run:
    """``count`` beats, as close together as the core takes them."""
    spaced = {k: np.repeat(np.array(v, np.uint64), top.interval) for k, v in given.items()}
    return clocks(top, count * top.interval, **spaced)


def framed(top: Top, run: Run) -> Run:
    """One clock of reset before the run, and after it enough idle ones to see its last sample."""
    if top.bus and not run.bus:
        run = bus_master.written(top, run)
    return clocks(top, 1, reset=1) + run + clocks(top, top.core.latency + 2, valid=0)


def reachable_codes(top: Top) -> int:
    return min(top.spec.options.counts, 1 << top.spec.design.phase_bits)


def can_sweep(top: Top) -> bool:
    """Whether every internal phase code can be played, clock by clock, in reasonable time."""
    sixteen_bits = top.spec.design.output.fraction <= 15
    most = 1 << (_MOST_SWEPT_BITS if sixteen_bits else _ALWAYS_SWEPT_BITS)
    slow = 2 * (8 if top.bus else 1) if top.spec.options.coherent else 1  # as each code is aimed at
    return reachable_codes(top) * top.interval * slow <= most


def code_length(top: Top) -> int:
    """Counts that are sure not to step over a code."""
    return max(1, top.spec.options.counts >> top.spec.design.phase_bits)


def _stride(top: Top) -> int:
    """Between phases that are visited. The other lanes fill the gap, if it is not coherent."""
    return code_length(top) * (1 if top.spec.options.coherent else top.spec.options.lanes)


def aimed(top: Top, goals: Counts, lanes: Counts | None = None) -> Counts:
    """A coherent NCO's steps to these phases, with two rounds of beats for each round of them.

    The goal comes in the second round, in its lane; by default in one whose time is odd. An even
    time loses as many low bits as it has zeros.
    """
    options, rounds = top.spec.options, -(-len(goals) // top.spec.options.channels)
    time = (2 * (np.arange(len(goals), dtype=np.uint64) // options.channels) + 1) * options.lanes
    time += 1 - options.lanes % 2 if lanes is None else lanes
    power = time & -time
    odd = inverse = time // power
    for _ in range(5):  # Newton's method, which doubles the bits that are right
        inverse = inverse * (2 - odd * inverse)
    steps = goals // power * inverse & np.uint64(options.counts - 1)
    return np.resize(steps, (rounds, options.channels)).repeat(2, axis=0).ravel()


def sweep(top: Top) -> Run:
    """Every internal phase code, in order."""
    return _visit(top, list(range(0, top.spec.options.counts, _stride(top))))


def seams(top: Top) -> Run:
    """The codes on both sides of every quadrant's edge and every segment's."""
    options, edges = top.spec.options, 4 * top.spec.design.form.segments
    reach = code_length(top) * (_SEAM_CODES if edges <= 256 else 8)
    around = range(-reach, reach + 1, _stride(top))
    phases = (edge * options.counts // edges + away for edge in range(edges) for away in around)
    return _visit(top, list(dict.fromkeys(phase % options.counts for phase in phases)))


def _visit(top: Top, phases: list[int]) -> Run:
    """Beats whose first lane has these phases. Channels each take a stretch of the list."""
    if top.spec.kind == "sine":
        return beats(top, len(phases), phase=phases)
    options = top.spec.options
    if options.coherent:
        aims = aimed(top, np.array(phases, np.uint64))
        return beats(top, len(aims), step=aims)
    share = -(-len(phases) // options.channels)
    accumulators, steps = [0] * options.channels, []
    for place in range(share + 2):
        for channel, accumulator in enumerate(accumulators):
            goal = phases[(channel * share + place) % len(phases)]
            steps.append((goal - accumulator) % options.counts // options.lanes)
            accumulators[channel] = (accumulator + steps[-1] * options.lanes) % options.counts
    return beats(top, len(steps), step=steps)


def tone_step(top: Top) -> int:
    """A step far from simple fractions, whose dropped phase bits make the worst spur they can."""
    counts, codes = top.spec.options.counts, 1 << top.spec.design.phase_bits
    if counts <= codes:
        return round(0.1237 * counts) | 1
    return (2 * round(0.1237 * codes) + 1) * counts // (2 * codes)


def tone(top: Top, samples: int, step: int | None = None, start: int = 0) -> Run:
    """A steady tone, which :func:`tone_samples` picks out of the results.

    An NCO's first round of beats sets the start. It also spaces the channels, so that in turn their
    first lanes make the one tone. A coherent NCO can do neither.
    """
    options, step = top.spec.options, tone_step(top) if step is None else step
    channels, lanes, counts = options.channels, options.lanes, options.counts
    if top.spec.kind == "sine":
        return beats(top, samples, phase=[(start + n * step) % counts for n in range(samples)])
    if options.coherent:
        return beats(top, 1 + -(-samples // lanes), step=[step] * (1 + -(-samples // lanes)))
    if channels > 1:
        step //= lanes
    else:
        samples = -(-samples // lanes)
    spacing = [(start // lanes + channel * step) % counts for channel in range(channels)]
    return beats(top, channels + samples, step=spacing + [channels * step % counts] * samples)


def tone_samples(top: Top, samples: NDArray[Any]) -> NDArray[Any]:
    """Of the samples of :func:`tone`, with a row for each beat, those that are the tone."""
    channels = top.spec.options.channels
    if top.spec.kind == "nco":
        samples = samples[channels:]
    return samples.ravel() if channels == 1 else samples[:, 0]


def jumble(top: Top, count: int, seed: int) -> Run:
    """Every input at random on every clock, with gaps, stalls and resets in mid-stream."""
    random, options = np.random.default_rng(seed), top.spec.options

    def bursts() -> Flags:
        """High with a likelihood that changes every so often, from seldom to always."""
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
    turn, full = options.counts, top.spec.design.output.full_amplitude
    for name, width in top.spec.inputs.items():
        if name in ("sync", "restart"):
            given[name] = random.random(count) < 0.05
        elif name == "amplitude":
            given[name] = numbers(1 << width, full + 1, full // 2, full - 1, full, full + 1)
        else:
            given[name] = numbers(1 << width, turn, turn // 4, turn // 2, turn - 1, turn)
    run = clocks(top, count, reset=reset, **given)
    return bus_master.jumbled(top, run, random) if top.bus else run
