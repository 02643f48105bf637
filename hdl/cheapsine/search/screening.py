"""A quick look at the spurs of a large design, whose certificate would take seconds."""

from functools import lru_cache

import numpy as np

from ..design import model
from ..design.certificate import spur_free_range
from ..design.portable import quarter_sine
from ..design.value import Design
from ..formats import Codes, Reals

#: The codes of a quadrant that are looked at.
POINTS = 1 << 19


@lru_cache(maxsize=5)
def _sample(width: int) -> tuple[Codes, Reals]:
    """A code from each of so many stretches, and how the sine rises from it to the middle."""
    stride, index = (1 << width) // POINTS, np.arange(POINTS)
    x = index * stride + (np.random.PCG64(0).random_raw(POINTS) % stride).astype(np.int64)
    return x, quarter_sine((index + 0.5) / POINTS) - quarter_sine((x + 0.5) / 2**width)


@lru_cache(maxsize=16)
def likely_sfdr(design: Design) -> float:
    """Of the harmonics up to a million, to about a tenth of a dB. Higher ones only lower it."""
    x, rise = _sample(design.x.width)
    magnitudes = [model.magnitudes(design, x[part]) for part in model.chunks(POINTS)]
    wave = (
        np.concatenate(magnitudes) * (design.output.magnitude.lsb / design.output.magnitude.gain)
        + rise
    )
    return round(spur_free_range(wave, wave[::-1]), 2)
