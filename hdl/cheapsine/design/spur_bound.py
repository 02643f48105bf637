"""The least SFDR that any steady tone can have, from how far its samples can be from a sine."""

import math
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from .formats import Reals
from .portable import SINE_ERROR, quarter_sine

#: Up to this many phase bits, the bound comes from the power of the errors, and not from their
#: peak. Such a design has its largest error at very few phases, so that bound is some dB better.
MAX_PHASE_BITS = 10
# The turn is cut into this many equal parts, each with its own bound on the error.
_PARTS = 1 << 13
# Tones with a longer period than this, or with none, share one bound.
_MAX_SHORT_PERIOD = 64


def from_peak_error(error: float) -> float:
    """The minimum SFDR of samples that are within ``error`` of a sine of amplitude 1.

    The errors have a power of ``error**2`` at most. If all of that is in one line, its amplitude is
    ``sqrt(2) error``. That is the largest spur, and also the most that the carrier can lose.
    """
    line = math.sqrt(2) * error
    return 20 * math.log10(max((1 - line) / line, 1e-15))


def from_error_power(values: Reals) -> float:
    """The minimum SFDR of a wave of amplitude 1, from its values at the codes of a quadrant.

    A tone with a period of ``q`` samples visits ``q`` evenly spread phases. The power of its errors
    is at most their largest mean square at such phases, wherever the tone starts. The largest spur
    and the carrier's loss share that power, and the worst sharing leaves this ratio.
    """
    power = 2 * _most_power(_squared_errors(values))
    return 10 * math.log10(max((1 - power) / power, 1e-30))


def _squared_errors(values: Reals) -> Reals:
    """The largest in each part of a turn. The sine only rises in a part, so it is at an end."""
    count = _PARTS // 4
    sine, held = quarter_sine(np.arange(count + 1) / count), values.repeat(count // len(values))
    errors = np.maximum(np.abs(held - sine[:-1]), np.abs(held - sine[1:])) + 2 * SINE_ERROR
    return np.tile(np.append(errors, errors[::-1]), 2) ** 2


def _most_power(squares: Reals) -> float:
    def largest_within(parts: int) -> Reals:
        return sliding_window_view(np.append(squares, squares[: parts - 1]), parts).max(axis=1)

    # With a long period, each phase lies in a short stretch of its own. Take the worst error of
    # each stretch.
    most = math.fsum(largest_within(_PARTS // _MAX_SHORT_PERIOD + 1)) / _PARTS
    either = largest_within(2)  # a phase that is rounded down is in that part or in the next
    # Two samples have no carrier. Four have no spur, as half a turn later a sample is negated.
    for period in 3, *range(5, _MAX_SHORT_PERIOD + 1):
        starts = np.arange(_PARTS // period + 1)
        visited = (either[(starts + n * _PARTS // period) % _PARTS] for n in range(period))
        most = max(most, float(sum(visited, np.zeros(len(starts))).max()) / period)
    return most


def nearest_gain(rising: NDArray[Any], lsb: float) -> float:
    """Roughly the amplitude of the sine that the magnitudes of a quadrant stay closest to."""
    at = np.arange(0, len(rising), len(rising) // 4096 | 1)
    values, sine = rising[at] * lsb, quarter_sine(at / len(rising))
    low, high = 0.5, 1.5
    for _ in range(40):
        gain = (low + high) / 2
        errors = values - gain * sine
        low, high = (gain, high) if errors.max() > -errors.min() else (low, gain)
    return gain
