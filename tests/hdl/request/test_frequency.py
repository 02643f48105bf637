from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError, modulus_for, tuning
from cheapsine.request.frequency import hertz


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


@pytest.mark.parametrize(
    ("frequency", "rate", "modulus"),
    [
        (4.1 * 1e6, 125e6, 1250),
        (1e6 / 3, 1e6, 3),
        (1e3, 0.1 * 3 * 1e5, 30),
        ([1e3, "1.5k"], 48e3, 96),
    ],
)
def test_a_floats_last_bit_does_not_count(frequency, rate, modulus):
    assert modulus_for(frequency, rate) == modulus


@pytest.mark.parametrize("width", [32, 64])
def test_many_frequencies_give_steps_for_the_model(width):
    nco, wanted = NCO(phase_width=width), [1e6, -2e6, "3 MHz"]
    tones, singles = nco.tuning(wanted, 50e6), [nco.tuning(each, 50e6) for each in wanted]
    assert tones.step.tolist() == [each.step for each in singles]
    assert list(tones.frequency) == [each.frequency for each in singles]
    assert np.array_equal(nco.model(tones.step), nco.model([each.step for each in singles]))
    assert tuning(np.linspace(0, 1e6, 6).reshape(2, 3), 50e6).step.shape == (2, 3)


def test_a_frequency_formats_like_a_float_and_stays_exact():
    tone = tuning(440, 48000)
    assert (
        f"{tone.frequency:.3f} {tone.resolution:.2e} {tone.frequency / 1000:g}"
        == "440.000 1.12e-05 0.44"
    )
    assert f"{tone.frequency - 440:+.1e}" == f"{float(tone.frequency) - 440:+.1e}"
    assert isinstance(tone.frequency, Fraction)
    assert f"{tone.resolution}" == "375/33554432"
    assert tone.frequency == Fraction(tone.step * 48000, 2**32)


def test_an_alias_has_the_step_of_its_image():
    high, low = tuning("100M", "128M", modulus=32, alias=True), tuning("-28M", "128M", modulus=32)
    assert (high.step, high.frequency, low.step) == (25, 100_000_000, 25)


def test_the_offset_for_an_angle():
    nco = NCO(offset=True, modulus=1200)
    assert nco.offset_for(-120) == 800
    assert NCO().offset_for("-90 deg") == 3 << 30
    assert nco.offset_for([0, 450, "3.1416 rad"]).tolist() == [0, 300, 600]
    assert nco.model(0, offset=nco.offset_for(-90), count=1) == -32767
    assert nco.model(0, offset=-300, count=1) == -32767
    with pytest.raises(RequestError, match="minus k is 1200 - k"):
        NCO(offset=True, modulus=1200, phase_width=11).model(0, offset=-400, count=1)
