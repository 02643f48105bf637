"""The named polynomials ``x (A + x^2 (B + C x^2))``, each derived from its conditions.

The form, and every polynomial here but ``remez``, is from Bernd Kohler, *Cheap Sine with < 10^-4
Error*, 18 March 2020. Here ``x`` is in radians, from 0 to pi/2. The arithmetic is mpmath's, so the
results are the same on every machine, and more terms only need more digits.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np
from mpmath import mp, mpf
from numpy.typing import ArrayLike

from ..request.options import NAMED_POLYNOMIALS, check_terms
from ..request.parsers import Choice, Whole
from ..request.quantities import counting

ANY_TERMS = Whole(1, 32, units=counting("term"))


@dataclass(frozen=True)
class Peak:
    """A local extreme of ``g(x) - sin(x)``."""

    x: float
    error: float


@dataclass(frozen=True)
class Polynomial:
    """An odd polynomial for the sine: ``coefficients`` are those of x, x^3, x^5 and so on."""

    name: str
    conditions: str
    coefficients: tuple[float, ...]
    peaks: tuple[Peak, ...]

    @property
    def max_error(self) -> float:
        return max(abs(peak.error) for peak in self.peaks)

    def __call__(self, radians: ArrayLike) -> Any:
        """The polynomial's sine of an angle or an array. The sine's symmetries cover any angle."""
        angle = np.asarray(radians, float)
        half_turns = np.rint(angle / np.pi)
        x = np.where(half_turns % 2, half_turns * np.pi - angle, angle - half_turns * np.pi)
        value = x * np.polyval(self.coefficients[::-1], x * x)
        return value if value.ndim else float(value)


# A condition is one linear equation on the coefficients: its row, and its right-hand side.
Condition = tuple[list[mpf], mpf]


def _exact_at(x: mpf, terms: int = 3) -> Condition:
    return [x ** (2 * k + 1) for k in range(terms)], mp.sin(x)


def _tangent_at(x: mpf, terms: int = 3) -> Condition:
    return [(2 * k + 1) * x ** (2 * k) for k in range(terms)], mp.cos(x)


def _solve(*conditions: Condition) -> list[mpf]:
    rows, sides = zip(*conditions, strict=True)
    return list(mp.lu_solve(mp.matrix(list(rows)), mp.matrix(list(sides))))


def _miss(coefficients: Sequence[mpf], condition: Condition) -> mpf:
    row, side = condition
    return mp.fdot(row, coefficients) - side


def _turning_points(coefficients: Sequence[mpf]) -> list[tuple[mpf, mpf]]:
    """The places inside the quadrant where the error has no slope, and the error there."""
    terms = len(coefficients)

    def slope(x: mpf) -> mpf:
        return _miss(coefficients, _tangent_at(x, terms))

    # The peaks crowd towards pi/2, as those of a Chebyshev polynomial do, and so does the grid.
    count = 8 * terms
    grid = [mp.pi / 2 * mp.sinpi(mpf(k) / (2 * count)) for k in range(1, count)]
    slopes = [(x, slope(x)) for x in grid]
    points = [
        mp.findroot(lambda x, scale=rise: slope(x) / scale, (left, right), solver="anderson")
        for (left, rise), (right, fall) in pairwise(slopes)
        if rise * fall < 0
    ]
    return [(x, _miss(coefficients, _exact_at(x, terms))) for x in points]


def _taylor(terms: int) -> list[mpf]:
    return [(-1) ** k / mp.factorial(2 * k + 1) for k in range(terms)]


def _hermite(terms: int) -> list[mpf]:
    return _solve(_tangent_at(mpf(0)), _exact_at(mp.pi / 2), _tangent_at(mp.pi / 2))


def _equiripple(terms: int) -> list[mpf]:
    def through(node: mpf) -> list[mpf]:
        return _solve(_tangent_at(mpf(0)), _exact_at(mp.pi / 2), _exact_at(node))

    def imbalance(node: mpf) -> mpf:
        return sum(error for _, error in _turning_points(through(node)))

    return through(mp.findroot(imbalance, (1.1, 1.3), solver="anderson"))


def _chebyshev(terms: int) -> list[mpf]:
    """Exact at the positive zeros of T(2 terms + 1), stretched so that the last is pi/2."""
    zeros = [mp.cospi(mpf(2 * k + 1) / (4 * terms + 2)) for k in range(terms)]
    return _solve(*(_exact_at(mp.pi / 2 * zero / zeros[0], terms) for zero in zeros))


def _remez(terms: int) -> list[mpf]:
    """Remez's exchange: level the error at its peaks, find the new peaks, and go round again."""
    coefficients = _chebyshev(terms)
    end_row, end_side = _exact_at(mp.pi / 2, terms)
    while True:
        peaks = _turning_points(coefficients)
        heights = [abs(error) for _, error in peaks]
        if max(heights) / min(heights) - 1 < 1e-18:
            return coefficients
        exact = [_exact_at(x, terms) for x, _ in peaks]
        levelled = [([*row, (-1) ** k], side) for k, (row, side) in enumerate(exact)]
        *coefficients, _level = _solve(([*end_row, 0], end_side), *levelled)


_DERIVATIONS: dict[str, tuple[str, Callable[[int], list[mpf]]]] = {
    "taylor": ("the series", _taylor),
    "hermite": ("A = 1, g(pi/2) = 1, g'(pi/2) = 0", _hermite),
    "equiripple": ("A = 1, g(pi/2) = 1, two equal error peaks", _equiripple),
    "chebyshev": ("exact at pi/2 and at two nodes from the zeros of T7", _chebyshev),
    "remez": ("minimax with g(pi/2) = 1", _remez),
}


def polynomial(name: str, terms: int = 3) -> Polynomial:
    """A named polynomial for the sine. Call the result on an angle in radians.

    The result also has ``coefficients``, those of x, x^3 and so on, and its ``max_error``.

    Parameters
    ----------
    name:
        ``"taylor"``, ``"hermite"``, ``"equiripple"``, ``"chebyshev"`` or ``"remez"``.
    terms:
        Only ``"remez"`` can have other than three.
    """
    name = Choice(NAMED_POLYNOMIALS).read("polynomial", name)
    terms = ANY_TERMS.read("terms", terms)
    check_terms(name, terms)
    return _derived(name, terms)


@cache
def _derived(name: str, terms: int) -> Polynomial:
    conditions, derive = _DERIVATIONS[name]
    with mp.workdps(30 + 6 * terms):
        coefficients = derive(terms)
        peaks = _turning_points(coefficients)
        at_end = _miss(coefficients, _exact_at(mp.pi / 2, terms))
        if abs(at_end) > mp.eps * 2**20:
            peaks.append((mp.pi / 2, at_end))
    return Polynomial(
        name,
        conditions,
        tuple(float(coefficient) for coefficient in coefficients),
        tuple(Peak(float(x), float(error)) for x, error in peaks),
    )
