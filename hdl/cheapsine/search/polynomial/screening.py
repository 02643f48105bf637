"""A quick estimate of the SFDR of a large design, whose certificate would take seconds."""

import math
from functools import lru_cache

import numpy as np

from ...design import model
from ...design.certificate import harmonics
from ...design.formats import Codes, Reals
from ...design.parameters import Design
from ...design.portable import quarter_sine

#: The codes of a quadrant that are looked at.
POINTS = 1 << 19


@lru_cache(maxsize=5)
def _sample(width: int) -> tuple[Codes, Reals]:
    """One code from each of ``POINTS`` equal spans, and the sine's rise from it to the span's
    middle.
    """
    stride, index = (1 << width) // POINTS, np.arange(POINTS)
    x = index * stride + (np.random.PCG64(0).random_raw(POINTS) % stride).astype(np.int64)
    return x, quarter_sine((index + 0.5) / POINTS) - quarter_sine((x + 0.5) / 2**width)


@lru_cache(maxsize=16)
def likely_sfdr(design: Design) -> float:
    """The SFDR of the harmonics up to a million, to about a tenth of a dB.

    Higher harmonics can only lower it.
    """
    x, rise = _sample(design.x.width)
    magnitudes = [model.magnitudes(design, x[part]) for part in model.chunks(POINTS)]
    wave = np.concatenate(magnitudes) * (design.magnitude.lsb / design.magnitude.gain) + rise
    # In the order of their bins, so the top of the band is in the middle.
    lines = np.array(list(harmonics(wave, wave[::-1]))).T.ravel()
    # Spurs come in pairs about a power of two. At the top of the band a pair falls on one line.
    lines[3 * POINTS // 8 : 5 * POINTS // 8] /= 2
    return round(-20 * math.log10(lines[1:].max() / lines[0]), 2)
