"""The bit-exact model of a whole core: from its controls to its phases, and on to its samples."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..request.controls import BEATS
from ..request.modes import MODES, inputs_of
from ..request.options import Options
from . import dither, mixing, model
from .formats import Codes
from .parameters import Design

Counts = NDArray[np.uint64]
#: Each control by name, with an item for each beat since a reset.
Inputs = Mapping[str, NDArray[Any]]


def beat_phases(options: Options, inputs: Inputs) -> Iterator[tuple[slice, Counts]]:
    """Runs of beats and their phases in counts: a row for each beat, a column for each lane."""
    if "phase" in inputs:
        parts = model.chunks(len(inputs["phase"]))
        return ((part, _in_range(options, inputs["phase"][part, None])) for part in parts)
    return (_fixed_phases if options.is_fixed else _accumulated_phases)(options, inputs)


def all_phases(options: Options, inputs: Inputs) -> Counts:
    none = np.zeros((0, options.lanes), np.uint64)
    return np.concatenate([none, *(counts for _, counts in beat_phases(options, inputs))])


def _fixed_phases(options: Options, inputs: Inputs) -> Iterator[tuple[slice, Counts]]:
    """A fixed tone's phases, as 64-bit fractions of a turn.

    They are accumulated exactly, in a turn that has a count for each sample of the period.
    """
    exact, step = options.with_modulus(options.period)
    steps = {"step": np.broadcast_to(np.uint64(step), len(inputs[BEATS]))}
    half, turn = np.uint64(32), np.uint64(exact.counts)
    for beats, counts in _accumulated_phases(exact, {**inputs, **steps}):
        high, rest = np.divmod(counts << half, turn)
        phases = high << half | (rest << half) // turn
        if options.offset:
            offset = inputs["offset"][beats, None].astype(np.uint64)
            phases += offset << np.uint64(64 - options.phase_width)
        yield beats, phases


def _accumulated_phases(options: Options, inputs: Inputs) -> Iterator[tuple[slice, Counts]]:
    total = len(inputs["step"])
    accumulators = ramps = np.zeros(options.channels, np.uint64)
    lanes, lane = np.uint64(options.lanes), np.arange(options.lanes, dtype=np.uint64)
    length = model.CHUNK // options.lanes // options.channels * options.channels
    for start in range(0, total, length):
        beats = slice(start, min(start + length, total))
        step = _in_range(options, inputs["step"][beats])
        sync = inputs["sync"][beats] if options.sync else None
        if options.chirp:
            chirp, zeroes = _in_range(options, inputs["chirp"][beats]), sync
            if "restart" in inputs:
                zeroes = inputs["restart"][beats] | (0 if sync is None else sync)
            ramp, ramps = _accumulate(options, ramps, _wrap(options, chirp * lanes), zeroes)
            step = _wrap(options, step + ramp)
        # How far each lane is ahead of the beat's first, and how far the next beat is.
        ahead, stride = step[:, None] * lane, step * lanes
        if options.chirp:
            ahead += chirp[:, None] * (np.cumsum(lane) - lane)
            stride += chirp * lane.sum()
        if options.coherent:
            time, accumulators = _accumulate(options, accumulators, np.full_like(step, lanes), sync)
            first = step * time
        else:
            first, accumulators = _accumulate(options, accumulators, _wrap(options, stride), sync)
        if options.offset:
            first = first + _in_range(options, inputs["offset"][beats])
        yield beats, _wrap(options, first[:, None] + ahead)


def all_samples(options: Options, design: Design, inputs: Inputs) -> Codes:
    """The model's samples, by output, beat and lane.

    The outputs are in the order of the plain ports. A sum has a row for each round of beats.
    """
    shape, mixer = (len(next(iter(inputs.values()))), options.lanes), design.mixing
    waves = options.waves[::-1]
    count = len(MODES[mixer.mode]) if mixer and mixer.mode else len(waves)
    samples = np.empty((count, *shape), np.int64)
    dithered = waves if design.wave_format.dither_bits else ()
    words = [dither.words(wave, options.seed, math.prod(shape)).reshape(shape) for wave in dithered]
    for beats, counts in beat_phases(options, inputs):
        code = phase_code(options, counts, design.phase_bits)
        if mixer and mixer.mode:
            data = {n: mixer.factor.number(inputs[n][beats]) for n in inputs_of(MODES[mixer.mode])}
            samples[:, beats] = mixing.mixed(design, code, data)
            continue
        gain = inputs["amplitude"][beats, None].astype(np.int64) if options.amplitude else None
        for quarters, wave in enumerate(samples):
            own, noise = (
                code + (quarters << design.x.width),
                words[quarters][beats] if words else None,
            )
            if mixer and gain is not None:
                wave[beats] = mixing.tone(design, own, gain)
            else:
                wave[beats] = model.samples(design, own, gain, noise)
    if mixer and not mixer.mode:
        tones = zip(samples, waves, strict=True)
        return np.array([mixing.summed(mixer, each, options, wave) for each, wave in tones])
    return samples


def phase_code(options: Options, phases: Counts, phase_bits: int) -> Codes:
    """The datapath's phase code for each phase: its top bits, with zeros below if it has few."""
    if options.modulus is not None:
        return ((phases << np.uint64(phase_bits)) // np.uint64(options.modulus)).astype(np.int64)
    aligned = phases << np.uint64(64 - options.binary_width)
    return (aligned >> np.uint64(64 - phase_bits)).astype(np.int64)


def _in_range(options: Options, values: NDArray[Any]) -> Counts:
    """The values as the hardware takes them. With a modulus, one that is out of range is 0."""
    mask = np.uint64((1 << options.phase_width) - 1)
    counts = values.astype(np.uint64) & mask
    if options.modulus is None:
        return counts
    if options.takes_negatives:
        is_negative = counts > mask >> np.uint64(1)
        counts = np.where(is_negative, (counts + np.uint64(options.modulus)) & mask, counts)
    return np.where(counts < options.modulus, counts, 0)


def _wrap(options: Options, counts: Counts) -> Counts:
    if options.modulus is None:
        return counts & np.uint64(options.counts - 1)
    return counts % np.uint64(options.modulus)


def _accumulate(
    options: Options, start: Counts, stride: Counts, sync: NDArray[Any] | None
) -> tuple[Counts, Counts]:
    """Each beat's phase, and the accumulators afterwards. A column below is a channel."""
    count = len(stride)
    rounds = -(-count // options.channels)
    sums = np.zeros((rounds + 1, options.channels), np.uint64)
    sums[0] = start
    sums[1:].reshape(-1)[:count] = stride
    np.cumsum(sums, axis=0, out=sums)
    if sync is not None:  # take off what had been summed at the latest sync
        marks = np.zeros(sums.shape, bool)
        marks.reshape(-1)[:count] = sync
        latest = np.maximum.accumulate(np.where(marks, np.arange(rounds + 1)[:, None], -1), axis=0)
        sums -= np.where(latest < 0, 0, np.take_along_axis(sums, latest, axis=0))
    return sums.reshape(-1)[:count], _wrap(options, sums[-1])
