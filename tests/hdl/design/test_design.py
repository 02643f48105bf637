"""The model and its certificate, against mathematics that shares no code with them."""

import os
import re
import sys
from itertools import cycle

import numpy as np
import pytest

from cheapsine import NCO, RequestError, Sine
from cheapsine.design import model
from cheapsine.design.polynomials import polynomial
from cheapsine.request.options import NAMED_POLYNOMIALS
from support import shell, true_sine, values

FORMATS = ["signed", "offset-binary", "unit"]


def check(core, format="signed"):
    """Assert the bound and the exact points of a 32-bit sine core. Returns the worst error seen."""
    bits = core._spec.design.phase_bits
    codes = np.arange(1 << min(bits, 20))
    if bits > 20:  # a sample, and the codes around every edge that a segment can have
        edges = (np.arange(4096)[:, None] << (bits - 12)) + np.arange(-8, 8)
        codes = np.append(np.random.default_rng(1).integers(1 << bits, size=1 << 19), edges) % (
            1 << bits
        )
    first = codes << (32 - bits)
    last = first + (1 << (32 - bits)) - 1
    samples = values(core, core.model(first), format)
    assert np.array_equal(core.model(first), core.model(last))
    worst = max(np.abs(samples - true_sine(end)).max() for end in (first, last))
    assert worst <= core.max_error + 1e-15

    peak = 1 if format == "unit" else 1 - 2.0 ** (1 - core.output_width)
    quarters = values(core, core.model(np.arange(4) << 30), format)
    assert quarters.tolist() == [0, peak, 0, -peak]
    assert np.abs(samples).max() <= peak
    assert np.array_equal(values(core, core.model(first ^ (1 << 31)), format), -samples)
    return worst


def test_the_default_is_the_papers_form_and_under_its_bound():
    core = Sine()
    form = core._spec.design.form
    assert (form.terms, form.segments, core.output_width, core.phase_width) == (3, 1, 16, 32)
    assert 0.999 * core.max_error < check(core) <= core.max_error < 1e-4


@pytest.mark.parametrize(("width", "format"), list(zip([*range(4, 22), 24], cycle(FORMATS))))
@pytest.mark.slow
def test_each_width_holds_its_bound(format, width):
    """`bench/sweeps/every_width.py` has every width in every format, and with `auto`."""
    core = Sine(output_width=width, format=format)
    check(core, format)
    step = 2.0 ** ((2 if format == "unit" else 1) - width)
    assert core.max_error <= (1e-4 * step * 2**15 if step <= 2**-15 else step + 7e-5)


@pytest.mark.parametrize("width", [8, 11, 14, 17, 20])
@pytest.mark.slow
def test_auto_gives_a_design_on_two_blocks(width):
    core = Sine(output_width=width, segments="auto", device="up5k")
    check(core)
    assert core._spec.multipliers <= 2


@pytest.mark.parametrize("device", ["up5k", "hx1k", "hx8k", "ecp5"])
@pytest.mark.parametrize("segments", [1, "auto"])
@pytest.mark.slow
def test_no_device_trades_accuracy(device, segments):
    core = Sine(device=device, segments=segments)
    assert check(core) <= core.max_error < 1e-4


def test_unit_is_17_bits_by_default():
    core = Sine(format="unit")
    assert core.output_width == 17
    assert check(core, "unit") < 1e-4


@pytest.mark.parametrize("width", [10, 16])
@pytest.mark.parametrize("name", NAMED_POLYNOMIALS)
@pytest.mark.slow
def test_a_named_polynomial_keeps_its_coefficients(name, width):
    core, named = Sine(polynomial=name, terms=3, output_width=width), polynomial(name)
    step = 2.0 ** (1 - width)
    assert check(core) <= core.max_error <= named.max_error + step
    phases = np.arange(0, 1 << 30, 1 << 12)
    x = phases * (2 * np.pi / 2**32)
    curve = np.minimum(x * np.polyval(named.coefficients[::-1], x * x), 1)
    assert np.abs(values(core, core.model(phases)) - curve).max() <= step + 1e-12
    if name in ("chebyshev", "remez") and width == 16:
        assert core.max_error < 1e-4


@pytest.mark.parametrize(("width", "segments"), [(12, 1), (12, "auto"), (17, 1), (17, "auto")])
@pytest.mark.parametrize(("format", "integer_bits"), [("signed", 1), ("unit", 2)])
@pytest.mark.slow
def test_one_output_step_can_be_met(width, format, integer_bits, segments):
    step = 2.0 ** (integer_bits - width)
    core = Sine(output_width=width, format=format, max_error=step, segments=segments)
    check(core, format)
    assert core.max_error <= step


def test_sixteen_parabolas_on_two_multipliers():
    core = Sine(
        output_width=16, segments=16, max_error=5e-5, sfdr=100, device="up5k", max_multipliers=2
    )
    assert check(core) < 5e-5
    assert core.sfdr_db >= 100
    operations = core._spec.design.operations
    assert [(each.multiplier.dsp, each.multiplier.rows) for each in operations] == [
        ((0, 0), ())
    ] * 2


def test_sixty_four_lines_on_one_multiplier():
    core = Sine(segments=64, terms=2, device="up5k")
    assert check(core) < 1e-4
    assert core._spec.multipliers == 1


@pytest.mark.parametrize(
    ("options", "terms"),
    [
        ({"sfdr": 98.6, "output_width": 18}, 4),
        ({"sfdr": 100, "max_error": 0.01}, 4),
        ({"sfdr": 84, "terms": 3}, 3),
    ],
    ids=str,
)
def test_an_sfdr_is_met_where_the_error_allowed_would_hide_spurs(options, terms):
    core = Sine(**options, segments=1)
    check(core)
    assert core.sfdr_db >= options["sfdr"]
    assert core._spec.design.form.terms == terms


@pytest.mark.parametrize(
    ("modulus", "step", "sfdr"), [(48, 1, 100), (500, 107, 110), (7, 2, 90), (48, 5, None)]
)
def test_the_sfdr_holds_in_the_short_turn_of_a_modulus(modulus, step, sfdr):
    core = NCO(modulus=modulus, sfdr=sfdr, segments="auto")
    *spurs, carrier = np.sort(np.abs(np.fft.rfft(core.model(step, count=modulus)))[1:])
    assert 20 * np.log10(carrier / max(spurs)) >= core.sfdr_db >= (sfdr or 80)


@pytest.mark.parametrize("options", [{"output_width": 4}, {"output_width": 16, "max_error": 0.09}])
def test_far_more_terms_than_the_target_needs(options):
    check(Sine(terms=6, format="unit", **options), "unit")
    check(Sine(terms=6, **options))


@pytest.mark.parametrize(("max_error", "width"), [(1e-2, 8), (1e-4, 16), (1e-5, 20)])
def test_the_width_follows_the_target(max_error, width):
    core = Sine(max_error=max_error)
    assert core.output_width == width
    assert check(core) <= max_error


@pytest.mark.parametrize(
    "options",
    [{}, {"segments": 16}, {"output_width": 8}, {"phase_width": 10}, {"phase_width": 18}],
    ids=str,
)
def test_sfdr_is_that_of_a_plain_fft_of_one_turn(options):
    core = Sine(**options)
    kept = min(core.phase_width, core._spec.design.phase_bits)
    spectrum = np.abs(np.fft.rfft(core.model(np.arange(1 << kept) << (core.phase_width - kept))))
    expected = 20 * np.log10(spectrum[1] / np.delete(spectrum, 1).max())
    if kept < core.phase_width:
        expected = min(expected, 6.02 * kept - 3.92)
    assert core.sfdr_db == pytest.approx(expected - 0.005, abs=0.0051)


@pytest.mark.parametrize("width", [4, 8, 17, 18, 19])
def test_the_bound_of_a_narrow_phase_is_its_worst_error(width):
    core, phases = Sine(phase_width=width), np.arange(1 << width)
    worst = np.abs(values(core, core.model(phases)) - true_sine(phases, width)).max()
    assert 0.999 * core.max_error < worst <= core.max_error < 1e-4


def test_a_target_holds_for_the_whole_core_with_its_amplitude():
    half_step = 2.0**-16
    assert Sine().max_error < NCO(amplitude=True).max_error <= 1e-4 + half_step
    assert NCO(amplitude=True, output_width=16, max_error=1e-4).max_error <= 1e-4


_FINGERPRINT = """
from cheapsine import Sine
options = [{}, {"segments": "auto", "device": "hx8k"}, {"polynomial": "remez"}, {"sfdr": 100}]
designs = [Sine(**each)._spec for each in options]
print([(each.design.tables, each.certificate) for each in designs])
"""


@pytest.mark.slow
def test_the_search_gives_the_same_integers_everywhere():
    """Pinned, so that another machine's CI shows a difference. A better search changes the pin."""
    assert [table.values for table in Sine()._spec.design.tables] == [
        (2359,),
        (-37370,),
        (664389,),
        (13,),
    ]
    from numpy._core._multiarray_umath import __cpu_dispatch__ as vector_units

    plain = {
        **os.environ,
        "NPY_DISABLE_CPU_FEATURES": " ".join(vector_units),
        "PYTHONHASHSEED": "7",
    }
    assert shell(sys.executable, "-c", _FINGERPRINT) == shell(
        sys.executable, "-c", _FINGERPRINT, env=plain
    )


@pytest.mark.parametrize(
    "options",
    [
        {"output_width": 16, "max_error": 1e-6},
        {"output_width": 16, "format": "unit", "max_error": 1e-6},
        {"terms": 3, "segments": 1, "output_width": 16, "max_error": 5e-5},
        {"terms": 2},
        {"segments": 4, "terms": 3},
        {"polynomial": "hermite", "max_error": 1e-4, "output_width": 16},
    ],
    ids=str,
)
def test_the_best_that_a_refusal_names_can_be_had(options):
    with pytest.raises(RequestError, match="out of reach") as refusal:
        Sine(**options)
    best = float(re.search(r"--max-error (\S+) or more", str(refusal.value))[1])
    assert Sine(**{"output_width": 16} | options | {"max_error": best}).max_error <= best


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"output_width": 25}, "from 4 to 24, not 25"),
        ({"output_width": 16.5}, "whole number"),
        ({"phase_width": True}, "from 4 to 64, not True"),
        ({"max_error": float("nan")}, "above 0 .* not nan"),
        ({"max_error": "small"}, "not 'small'"),
        ({"sfdr": 200}, "200 dB is out of reach: the best .* 152 dB"),
        ({"sfdr": 1e300}, "out of reach"),
        (
            {"sfdr": 100, "terms": 3, "segments": 1},
            "the best with 3 terms in 1 segment is about 8. dB",
        ),
        ({"sfdr": 100, "output_width": 8}, "8-bit signed samples.*--output-width"),
        ({"segments": 12}, "power of two .* not 12"),
        ({"segments": 4, "polynomial": "remez"}, "segments must be 1"),
        ({"polynomial": "taylor", "max_error": 1e-4}, "taylor polynomial is 0.0045.*tuned"),
        ({"device": "up5"}, "Did you mean 'up5k'"),
        ({"quadrature": "yes"}, "True or False"),
        ({"lanes": 17}, "from 1 to 16, not 17"),
        ({"channels": 0}, "from 1 to 1024, not 0"),
        ({"modulus": 1}, "from 2 to 4294967296, not 1"),
        ({"modulus": 48000, "phase_width": 12}, "use --phase-width 16"),
    ],
    ids=str,
)
def test_a_bad_argument_raises_at_construction(options, message):
    with pytest.raises(RequestError, match=message):
        NCO(**options)


@pytest.mark.slow
@pytest.mark.wide
def test_a_refusal_near_the_limit_certifies_next_to_nothing(monkeypatch):
    sizes, whole = [], model.quadrant
    monkeypatch.setattr(model, "quadrant", lambda d: sizes.append(1 << d.x.width) or whole(d))
    with pytest.raises(RequestError, match="about 132 dB"):
        NCO(output_width=16, sfdr=133, segments="auto")
    assert sum(sizes) <= 1 << 24
    assert NCO(output_width=16, sfdr=130).sfdr_db >= 130
    assert sizes
