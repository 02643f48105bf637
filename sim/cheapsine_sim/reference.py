"""What a core should give, straight from its definition. It shares no code with the model."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cheapsine.specification import Specification

Beats = Mapping[str, NDArray[np.uint64]]


def phases(spec: Specification, beats: Beats) -> NDArray[np.uint64]:
    """The phase of each sample, in counts: a row for each beat, a column for each lane."""
    if spec.kind == "sine":
        return beats["phase"][:, None]
    turn, lanes, channels = spec.options.counts, spec.options.lanes, spec.options.channels
    nothing = np.zeros_like(beats["step"])
    columns = (beats.get(name, nothing).tolist() for name in ("step", "offset", "sync"))
    accumulators, result = [0] * channels, []
    for beat, (step, offset, sync) in enumerate(zip(*columns, strict=True)):
        step, offset = (counts if counts < turn else 0 for counts in (step, offset))
        phase = 0 if sync else accumulators[beat % channels]
        result += [(phase + offset + lane * step) % turn for lane in range(lanes)]
        accumulators[beat % channels] = (phase + lanes * step) % turn
    return np.array(result, np.uint64).reshape(-1, lanes)


def wave(spec: Specification, name: str, beats: Beats, phase: NDArray[np.uint64]) -> NDArray[Any]:
    """The true ``sine`` or ``cosine`` at those phases, times the amplitude."""
    turns = phase / float(spec.options.counts)
    true = (np.sin if name == "sine" else np.cos)(2 * np.pi * turns)
    if "amplitude" in beats:
        true *= np.minimum(beats["amplitude"] / 2.0 ** (spec.design.output.width - 1), 1)[:, None]
    return true
