"""The figures of Kohler's paper, and those of the Remez step that it leaves to its reader."""

from math import cos, pi, sin

import numpy as np
import pytest
from pytest import approx

from cheapsine import RequestError, polynomial
from cheapsine.request.options import NAMED_POLYNOMIALS


def error(coefficients, x):
    return x * np.polyval(coefficients[::-1], x * x) - np.sin(x)


@pytest.mark.parametrize(
    ("name", "coefficients", "within", "largest"),
    [
        ("taylor", [1, -1 / 6, 1 / 120], 1e-16, approx(4.5249e-3, abs=5e-8)),
        (
            "hermite",
            [1, -4 * (2 * pi - 5) / pi**3, 16 * (pi - 3) / pi**5],
            1e-15,
            approx(3.945343147e-4, abs=5e-14),
        ),
        (
            "equiripple",
            [1, -1.660059992381e-1, 7.592417840901e-3],
            1e-13,
            approx(1.40012094e-4, abs=5e-13),
        ),
        (
            "chebyshev",
            [0.9996436199979504, -0.1655633385816708, 0.007471551686678179],
            1e-15,
            approx(8.187880151e-5, abs=5e-15),
        ),
        # The published digits came from a grid, which leaves them 2e-11 from the true minimax.
        (
            "remez",
            [0.999647667766, -0.165569292163, 0.00747329971341],
            3e-11,
            approx(8.06937e-5, abs=5e-11),
        ),
    ],
)
def test_table(name, coefficients, within, largest):
    assert polynomial(name).coefficients == approx(coefficients, abs=within, rel=0)
    assert polynomial(name).max_error == largest


def test_taylor_is_worst_where_it_passes_one():
    (peak,) = polynomial("taylor").peaks
    assert peak.x == pi / 2
    assert peak.error > 0


def test_hermite_peak():
    (peak,) = polynomial("hermite").peaks
    assert peak.x / pi == approx(0.3263932783, abs=1e-10)


def test_equiripple_node_and_peaks():
    found = polynomial("equiripple")
    assert abs(error(found.coefficients, 1.193500035027)) < 2e-15
    assert [peak.x for peak in found.peaks] == approx([0.857212658775, 1.428536909037], abs=1e-12)
    assert found.peaks[0].error == approx(-found.peaks[1].error)
    assert found.peaks[0].error > 0


def test_chebyshev_nodes_and_peaks():
    found = polynomial("chebyshev")
    for m in (5, 3):
        assert abs(error(found.coefficients, pi / 2 * cos(m * pi / 14) / cos(pi / 14))) < 1e-15
    assert [p.x / pi for p in found.peaks] == approx(
        [0.1139588721, 0.3194692485, 0.4619395981], abs=1e-10
    )
    assert [p.error for p in found.peaks] == approx(
        [-8.187880151e-5, 8.08648075e-5, -7.96217371e-5], abs=5e-14
    )


@pytest.mark.parametrize(("terms", "largest"), [(2, 5.745e-3), (4, 6.753e-7), (5, 3.73e-9)])
def test_remez_with_other_terms(terms, largest):
    assert polynomial("remez", terms).max_error == approx(largest, rel=1e-3)


@pytest.mark.parametrize("terms", [1, 2, 3, 6, 12])
def test_remez_alternates_at_equal_peaks(terms):
    found = polynomial("remez", terms)
    heights = np.array([peak.error for peak in found.peaks]) / found.peaks[0].error
    assert heights == approx((-1.0) ** np.arange(terms))
    assert error(found.coefficients, pi / 2) == approx(0, abs=1e-15)


@pytest.mark.parametrize("name", NAMED_POLYNOMIALS)
def test_no_point_is_worse_than_the_peaks(name):
    found = polynomial(name)
    worst = np.abs(error(found.coefficients, np.linspace(0, pi / 2, 100_001))).max()
    assert worst == approx(found.max_error, rel=1e-7)


def test_the_sign_that_the_paper_misprints_matters():
    a, b, c = polynomial("equiripple").coefficients
    assert abs(error([a, b, -c], pi / 2)) == approx(0.145, abs=5e-4)
    assert error([a, b, c], pi / 2) + sin(pi / 2) == approx(1)


def test_only_remez_takes_other_terms():
    with pytest.raises(RequestError, match="hermite polynomial has 3 terms, not 4"):
        polynomial("hermite", 4)


@pytest.mark.parametrize("name", NAMED_POLYNOMIALS)
def test_a_polynomial_is_a_sine_at_any_angle(name):
    sine, angles = polynomial(name), np.linspace(-20, 20, 40_002).reshape(2, -1)
    assert np.abs(sine(angles) - np.sin(angles)).max() == approx(sine.max_error, rel=1e-2)
    assert sine(0.5) == approx(error(sine.coefficients, 0.5) + sin(0.5), abs=1e-15)
    assert type(sine(1)) is float
    assert sine(-1) == -sine(1)
    assert sine(0) == 0
