"""Real-valued coefficients for a form, before any rounding."""

import math
from functools import lru_cache

import numpy as np

from ...design.certificate import spur_free_range
from ...design.formats import Reals
from ...design.parameters import Form
from ...design.polynomials import polynomial
from ...design.portable import quarter_sine
from .solvers import combine, minimax, solve


def variables(form: Form, x: Reals) -> list[Reals]:
    """What each operation of the chain multiplies by. Row ``s`` of ``x`` lies in segment ``s``."""
    if form.odd:
        plain = [1 - x * x if form.unsigned else x * x - 0.5] * (form.terms - 1) + [x]
    else:
        t = x * form.segments - np.arange(form.segments)[:, None] - (0.5 if form.centred else 0)
        plain = [t] * (form.terms - 1)
    return [each - float(origin) for each, origin in zip(plain, form.origins, strict=True)]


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


def radian_coefficients(form: Form, coefficients: Reals) -> list[float]:
    """A, B, C and so on of ``x (A + x^2 (B + C x^2))`` in radians, for the one-segment form."""
    x = np.arange(1, form.terms + 1) / form.terms
    values = combine(list(coefficients[:-1]), basis(variables(form, x))[:-1])
    angle = x * (math.pi / 2)
    powers = basis([angle * angle] * (form.terms - 1) + [angle])[:-1]
    return [float(value) for value in solve(np.array(powers[::-1]).T.tolist(), list(values))]
