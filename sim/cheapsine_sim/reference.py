"""What a core should give, straight from its definition. It shares no code with the model."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.specification import Specification
from cheapsine.request.controls import BEATS

Beats = Mapping[str, NDArray[np.uint64]]


def phases(spec: Specification, beats: Beats) -> NDArray[np.uint64]:
    """The phase of each sample, in counts: a row for each beat, a column for each lane."""
    if "phase" in beats and spec.options.modulus:
        counts = [_as_number(spec, bits) % spec.options.counts for bits in beats["phase"].tolist()]
        return np.array(counts, np.uint64)[:, None]
    if "phase" in beats:
        return beats["phase"][:, None]
    if spec.options.is_fixed:
        return _fixed_phases(spec, beats)
    turn, lanes, channels = spec.options.counts, spec.options.lanes, spec.options.channels
    nothing = np.zeros_like(beats["step"])
    names = "step", "offset", "chirp", "sync", "restart"
    columns = (beats.get(name, nothing).tolist() for name in names)
    states, result = [(0, 0, 0)] * channels, []
    for beat, (*counts, sync, restart) in enumerate(zip(*columns, strict=True)):
        step, offset, chirp = (_as_number(spec, each) for each in counts)
        phase, ramp, time = (0, 0, 0) if sync else states[beat % channels]
        ramp = 0 if restart else ramp
        for _ in range(lanes):
            result.append(((step * time if spec.options.coherent else phase) + offset) % turn)
            phase, ramp, time = (phase + step + ramp) % turn, ramp + chirp, time + 1
        states[beat % channels] = phase, ramp, time
    return np.array(result, np.uint64).reshape(-1, lanes)


def _as_number(spec: Specification, bits: int) -> int:
    """A number of counts. With a modulus it is signed if it can be, or 0 if too large."""
    turn, size = spec.options.counts, 1 << spec.options.phase_width
    number = bits - size if 2 * turn <= size <= 2 * bits else bits
    return number if -turn <= number < turn else 0


def _fixed_phases(spec: Specification, beats: Beats) -> NDArray[np.uint64]:
    """Sample ``n`` is ``n`` times the frequency over the sample rate into its turns."""
    options, nothing = spec.options, np.zeros_like(beats[BEATS])
    ratio, turn, number, result = options.turns, options.phase_counts, 0, []
    columns = (beats.get(name, nothing).tolist() for name in ("offset", "sync"))
    for offset, sync in zip(*columns, strict=True):
        number = 0 if sync else number
        for _ in range(options.lanes):
            own = number * ratio.numerator * turn // ratio.denominator
            result.append((own + offset * turn // options.counts) % turn)
            number += 1
    return np.array(result, np.uint64).reshape(-1, options.lanes)


def side_outputs(
    spec: Specification, beats: Beats, phase: NDArray[np.uint64]
) -> dict[str, NDArray[Any]]:
    """What may leave beside the samples at those phases."""
    beat, channels = np.arange(len(phase))[:, None], spec.options.channels
    outputs = {"phase": phase, "channel": beat % channels, "last_out": (beat + 1) % channels == 0}
    for name, output in ("user_in", "user_out"), ("last_in", "last_out"), ("marker", "marker"):
        if name in beats:
            outputs[output] = beats[name][:, None]
    if spec.options.sum and "marker" in beats:  # a sum is marked if any of its beats is
        marks = np.cumsum(np.append(np.zeros(channels, np.uint64), beats["marker"]))
        outputs["marker"] = (marks[channels:] > marks[:-channels])[:, None]
    return outputs


def samples(
    spec: Specification, name: str, beats: Beats, phase: NDArray[np.uint64]
) -> NDArray[Any]:
    """The true output at those phases. A sum that is too loud for its bound is NaN."""
    options, angle = spec.options, 2 * np.pi * (phase / float(spec.options.phase_counts))
    if "in_i" in beats:
        half = 1 << (options.input_width - 1)
        flip = 0 if options.mode != "up" and options.format == "offset-binary" else half
        real, imaginary = (
            ((beats[part].astype(np.int64) ^ flip) - half) / half if part in beats else 0
            for part in ("in_i", "in_q")
        )
        mixed = (real + 1j * imaginary) * np.exp((-1j if options.mode == "down" else 1j) * angle)
        mixed *= 0.5 if options.headroom else 1
        return np.clip(mixed.real if name == "out_i" else mixed.imag, -1, 1)
    true = (np.sin if name == "sine" else np.cos)(angle)
    if "amplitude" not in beats:
        return true
    gain = np.minimum(beats["amplitude"] / 2.0 ** (spec.design.sample_format.width - 1), 1)[:, None]
    if not options.sum:
        return true * gain
    whole = len(gain) - len(gain) % options.channels
    total = (true * gain)[:whole].reshape(-1, options.channels, options.lanes).sum(axis=1)
    loudness = gain[:whole].reshape(-1, options.channels, 1).sum(axis=1)
    return np.where(loudness <= 1, total, np.nan).repeat(options.channels, axis=0)
