"""Floating point that gives the same bits on every machine.

The search must pick the same integers everywhere. ``libm``, BLAS and LAPACK differ in their last
bits between processors and releases, and one such bit can tip a rounding. So everything that steers
the search is built here from element-wise ``+ - * /``, which IEEE 754 defines exactly.
"""

import math
from functools import cache

import numpy as np

from .formats import Reals

_SERIES = [(-1) ** k / math.factorial(2 * k + 1) for k in range(11)]
_LN_2 = 0.6931471805599453

#: How far :func:`quarter_sine` may be from the true sine.
SINE_ERROR = 1e-15


def quarter_sine(x: Reals) -> Reals:
    """``sin(x pi/2)`` for ``x`` from -1 to a little past 1."""
    angle = x * (math.pi / 2)
    square = angle * angle
    total = np.full_like(angle, _SERIES[-1])
    for coefficient in reversed(_SERIES[:-1]):
        total *= square
        total += coefficient
    return np.minimum(total * angle, 1.0)


@cache
def log2(x: float) -> float:
    """The logarithm of a positive ``x``, by the series of the inverse hyperbolic tangent."""
    mantissa, exponent = math.frexp(x)
    ratio = (2 * mantissa - 1) / (2 * mantissa + 1)
    total = 0.0
    for odd in range(35, 0, -2):
        total = total * ratio * ratio + 1 / odd
    return exponent - 1 + 2 * ratio * total / _LN_2
