from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError, modulus_for, tuning
from cheapsine.frequency import hertz


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("440", 440),
        ("440Hz", 440),
        (" 440 hz ", 440),
        ("1.5 kHz", 1500),
        ("1.5\N{NO-BREAK SPACE}KHZ", 1500),
        ("1e3", 1000),
        ("2M", 2_000_000),
        ("50 MS/s", 50_000_000),
        ("1_000", 1000),
        ("\N{MINUS SIGN}10.7MHz", -10_700_000),
        ("1000/3", Fraction(1000, 3)),
        (0.1, Fraction(1, 10)),
        (np.float32(0.5), Fraction(1, 2)),
        (np.int64(7), 7),
    ],
)
def test_frequencies_are_read_as_people_type_them(typed, expected):
    assert hertz(typed) == expected


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1,500", "ambiguous.* 1500 or 1.500"),
        ("12mhz", "ambiguous.* 12MHz"),
        ("12 mHz", "ambiguous"),
        *[
            (text, "must be like")
            for text in ("", "nan", "1e999999999", "4 4", "A4", "1/0", None, True)
        ],
        (float("inf"), "must be like"),
    ],
)
def test_what_is_not_a_frequency_is_refused(typed, message):
    with pytest.raises(RequestError, match=message):
        hertz(typed)


@given(st.integers(10**3, 10**7), st.sampled_from([1, -1]), st.integers(24, 64))
def test_the_step_is_the_nearest_in_exact_arithmetic(magnitude, sign, width):
    tone = tuning(sign * magnitude, 50e6, phase_width=width)
    assert tone.resolution == Fraction(50_000_000, 2**width)
    assert abs(tone.frequency - sign * magnitude) <= tone.resolution / 2
    assert tone.step == tone.frequency / tone.resolution % 2**width


@pytest.mark.parametrize("modulus", [None, 48000])
def test_a_negative_frequency_turns_the_other_way(modulus):
    nco = NCO(quadrature=True, modulus=modulus)
    sine, cosine = nco.model(nco.tuning("-1k", "48k").step, count=480)
    assert np.argmax(np.abs(np.fft.fft(cosine + 1j * sine))) == 480 - 10


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("6.1M", "12M"), "past Nyquist.* 6000000 Hz"),
        ((1, 0), "above 0"),
        ((1e-4, "12M"), "round to 0"),
    ],
)
def test_a_frequency_out_of_range_is_refused(arguments, message):
    with pytest.raises(RequestError, match=message):
        tuning(*arguments)


def test_the_modulus_for_a_channel_spacing_makes_every_channel_exact():
    modulus = modulus_for("12.5 kHz", "61.44 MHz")
    assert modulus == 24576
    for channel in (1, -7, 801):
        assert tuning(channel * 12500, "61.44M", modulus=modulus).frequency == channel * 12500
    with pytest.raises(RequestError, match=r"limit is 2\^32"):
        modulus_for(440.000001, "12M")
