"""Linear algebra from ``+ - * /`` alone, as :mod:`cheapsine.design.portable` sets out."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...design.formats import Reals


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
