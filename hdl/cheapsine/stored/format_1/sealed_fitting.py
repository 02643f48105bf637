"""Real-valued coefficients for a form, before any rounding."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...design.certificate import spur_free_range
from ...design.formats import Reals
from ...design.parameters import Form
from ...design.polynomials import polynomial
from ...design.portable import quarter_sine


def variables(form: Form, x: Reals) -> list[Reals]:
    """What each operation of the chain multiplies by. Row ``s`` of ``x`` lies in segment ``s``."""
    if form.odd:
        return [1 - x * x if form.unsigned else x * x - 0.5] * (form.terms - 1) + [x]
    t = x * form.segments - np.arange(form.segments)[:, None] - (0.5 if form.centred else 0)
    return [t] * (form.terms - 1)


def basis(operands: list[Reals]) -> list[Reals]:
    """What each coefficient is multiplied by on its way to the output."""
    functions = [np.ones_like(operands[0])]
    for operand in reversed(operands):
        functions.insert(0, functions[0] * operand)
    return functions


def partials(form: Form, coefficients: Reals, x: Reals) -> list[Reals]:
    """The leading coefficient, then the result of each operation of the chain."""
    results = [coefficients[0][:, None]]
    for operand, addend in zip(variables(form, x), coefficients[1:], strict=True):
        results.append(results[-1] * operand + addend[:, None])
    return results


def grid(form: Form, points: int) -> Reals:
    """Evenly spaced values of ``x``: a row for each segment, with both of its ends."""
    return (np.arange(form.segments)[:, None] + np.arange(points + 1) / points) / form.segments


@lru_cache(maxsize=256)
def fit(form: Form, half_code: float = 0.0, leading: float | None = None) -> Reals:
    """Coefficients for ``sin((x + half_code) pi/2)``: a row for each, a column for each segment.

    ``half_code`` puts each code of ``x`` in the middle of its span. ``leading``
    fixes the first coefficient of the one-segment form, and the others make up for it.
    """
    if form.polynomial != "tuned":
        return _named(form)
    if form.odd:
        return _minimax(form, half_code, leading)
    # On a segment this short, interpolation at the Chebyshev nodes is almost minimax.
    nodes = quarter_sine((2 * np.arange(form.terms) + 1) / form.terms - 1) / 2 + 0.5
    x = (np.arange(form.segments)[:, None] + nodes) / form.segments
    matrix = np.array([function[0] for function in basis(variables(form, x))]).T
    return np.array(solve(matrix.tolist(), list(quarter_sine(x + half_code).T)))


def _minimax(form: Form, half_code: float, leading: float | None) -> Reals:
    """The minimax coefficients of the one-segment form.

    The polynomial may pass 1 where the sine is within its error of 1: the output saturates.
    """
    x = quarter_sine(np.arange(1, 401) / 400)
    functions = basis(variables(form, x))[:-1]
    sine, constant = quarter_sine(x + half_code), half_code * math.pi / 2
    fixed = [] if leading is None else [leading]
    wanted = sine - constant - (0 if leading is None else leading * functions.pop(0))
    error = 0.0
    for _ in range(4):
        overshoot = np.where(sine + error >= 1, 2 * error, 0)
        weights, room = minimax(functions, wanted, wanted + overshoot)
        error = -room
    return np.array([*fixed, *weights, constant])[:, None]


def _named(form: Form) -> Reals:
    """A named polynomial, taken from powers of radians to powers of ``u``."""
    x = np.arange(1, form.terms + 1) / form.terms
    matrix = np.array(basis(variables(form, x))[:-1]).T
    return np.array([*solve(matrix.tolist(), list(named_curve(form, x))), 0.0])[:, None]


def named_curve(form: Form, x: Reals) -> Reals:
    angle = x * (math.pi / 2)
    powers = basis([angle * angle] * (form.terms - 1) + [angle])[:-1]
    return combine(polynomial(form.polynomial, form.terms).coefficients[::-1], powers)


def _curve(form: Form) -> tuple[Reals, Reals]:
    x = grid(form, max(16, 1024 // form.segments))
    return x, np.minimum(partials(form, fit(form), x)[-1], 1)


@lru_cache(maxsize=256)
def own_error(form: Form) -> float:
    """The error of the form in exact arithmetic."""
    if form.polynomial != "tuned":
        return polynomial(form.polynomial, form.terms).max_error
    x, curve = _curve(form)
    return float(np.abs(curve - quarter_sine(x)).max())


@lru_cache(maxsize=256)
def own_sfdr(form: Form) -> float:
    """The SFDR of the form in exact arithmetic, to a tenth of a dB."""
    _, curve = _curve(form)
    middles = curve[:, 1::2].ravel()
    return round(spur_free_range(middles, middles[::-1]), 1)


def solve(matrix: Sequence[Sequence[float]], sides: Sequence[Any]) -> list[Any]:
    """Gauss-Jordan elimination. A side may be an array, to solve many systems at once."""
    rows = [[*row, side] for row, side in zip(matrix, sides, strict=True)]
    for column in range(len(rows)):
        best = max(range(column, len(rows)), key=lambda index: abs(rows[index][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = [entry / rows[column][column] for entry in rows[column]]
        rows = [[a - row[column] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[column] = pivot
    return [row[-1] for row in rows]


def combine(weights: Sequence[Any], basis: Sequence[Reals]) -> Reals:
    total = weights[0] * basis[0]
    for weight, function in zip(weights[1:], basis[1:], strict=True):
        total = total + weight * function
    return total


def minimax(basis: Sequence[Reals], lower: Reals, upper: Reals) -> tuple[list[float], float]:
    """The sum of ``basis`` functions that stays furthest inside ``lower`` and ``upper``.

    This is Remez's single exchange, between two limits where it usually has a curve. Returns
    the weights and the least distance to either limit, which is negative if no sum fits.
    """
    size, points = len(basis) + 1, len(lower)
    # Each entry is a point where the sum comes closest to a limit, and +1 if that is the upper one.
    reference = [((2 * k + 1) * points // (2 * size), (-1) ** k) for k in range(size)]
    best = [0.0] * len(basis), -math.inf
    for _ in range(12 * size):
        try:
            *weights, level = solve(
                [[*(float(f[at]) for f in basis), side] for at, side in reference],
                [float(upper[at] if side > 0 else lower[at]) for at, side in reference],
            )
        except ZeroDivisionError:  # too few distinct points to tell the functions apart
            break
        curve = combine(weights, basis)
        room = np.minimum(upper - curve, curve - lower)
        at = int(np.argmin(room))
        side = 1 if upper[at] - curve[at] < curve[at] - lower[at] else -1
        if room[at] > best[1]:
            best = weights, float(room[at])
        if (at, side) in reference or room[at] >= level:
            break
        reference = _exchange(reference, at, side)
    return best


def _exchange(reference: list[tuple[int, int]], at: int, side: int) -> list[tuple[int, int]]:
    """Put a point into the reference, and take out the one that keeps the sides alternating."""
    place = sum(point < at for point, _ in reference)
    for neighbour in (place - 1, place):
        if 0 <= neighbour < len(reference) and reference[neighbour][1] == side:
            return [*reference[:neighbour], (at, side), *reference[neighbour + 1 :]]
    return [(at, side), *reference[:-1]] if place == 0 else [*reference[1:], (at, side)]
