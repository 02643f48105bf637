import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim import directed, measure_spectrum
from cheapsine_sim.verification import simulate
from support import wide

TIME = np.arange(4000)


def tone(frequency, decibels=0, phase=0.3):
    return 10 ** (decibels / 20) * np.cos(2 * np.pi * frequency * TIME + phase)


@given(st.floats(0.01, 0.2), st.floats(0.21, 0.49), st.sampled_from([30, 90, 150]))
def test_a_planted_spur_is_read_wherever_it_falls(carrier, spur, decibels):
    reading = measure_spectrum(5 + 3 * (tone(carrier) + tone(spur, -decibels)), 1000)
    assert reading.sfdr_db == pytest.approx(decibels, abs=0.05)
    assert reading.sinad_db == pytest.approx(decibels, abs=0.05)
    assert reading.amplitude == pytest.approx(3, rel=1e-3)
    assert reading.frequency == pytest.approx(1000 * carrier, abs=1e-6)
    assert reading.spur_frequency == pytest.approx(1000 * spur, abs=0.02)


def test_a_spur_at_nyquist_is_read_by_its_power():
    reading = measure_spectrum(tone(0.123) + tone(0.5, -90, phase=0))
    assert reading.sfdr_db == pytest.approx(87, abs=0.1)


@pytest.mark.parametrize("carrier", [-0.1234, 0.4999])
def test_the_image_of_a_complex_tone_is_a_spur(carrier):
    turn = np.exp(2j * np.pi * carrier * TIME)
    reading = measure_spectrum(turn + 1e-4 * np.exp(2j * np.pi * 0.1234 * TIME))
    assert reading.frequency == pytest.approx(carrier)
    assert reading.amplitude == pytest.approx(1, rel=1e-3)
    assert reading.sfdr_db == pytest.approx(80, abs=0.05)


@pytest.mark.parametrize("bits", [8, 16])
def test_an_ideal_converter_has_its_own_bits(bits):
    samples = np.rint(2 ** (bits - 1) * np.sin(0.7771234 * np.arange(1 << 16)))
    assert measure_spectrum(samples).effective_bits == pytest.approx(bits, abs=0.05)


def test_what_is_outside_the_band_does_not_count():
    samples = tone(0.05) + tone(0.08, -70) + tone(0.4, 6)
    assert measure_spectrum(samples, band=(0.01, 0.1)).sinad_db == pytest.approx(70, abs=0.05)


AUDIO = NCO().model(NCO().tuning(997, 48000).step, count=16384)


def test_a_band_is_read_like_any_frequency():
    typed, plain = (
        measure_spectrum(AUDIO, "48 kHz", band=band) for band in (("20 Hz", "20 kHz"), (20, 20e3))
    )
    assert typed.sinad_db == plain.sinad_db > measure_spectrum(AUDIO).sinad_db


def test_a_band_does_not_hide_the_carrier():
    reading = measure_spectrum(AUDIO, 48000, band=(2000, 20e3))
    assert reading.frequency == pytest.approx(997)
    assert reading.sfdr_db == pytest.approx(85, abs=1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"band": (20, 20e3)}, r"band \(20, 20000.0\) is outside.* give the sample rate"),
        ({"band": (0, 20e3)}, "is outside"),
        ({"sample_rate": 48000, "band": (20e3, 20)}, "lower frequency to a higher"),
        ({"sample_rate": 48000, "band": "20k"}, "two frequencies"),
        ({"sample_rate": 48000, "band": (990, 1000)}, "no bin"),
        ({"sample_rate": 0}, "above 0, not 0"),
        ({"sample_rate": "-48k"}, "above 0"),
        ({"samples": np.where(np.arange(16384) == 77, np.nan, AUDIO)}, "sample 77 is nan"),
        ({"samples": ["a"] * 999}, "row of numbers"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(arguments, message):
    with pytest.raises(RequestError, match=message):
        measure_spectrum(**{"samples": AUDIO} | arguments)


def test_a_reading_says_how_close_to_the_carrier_it_sees():
    nco = NCO()
    samples = nco.model(nco.tuning("200.01M", "1200M").step, count=1 << 19)
    short, long = (measure_spectrum(samples[:count], "1200M") for count in (1 << 15, None))
    assert long.sfdr_db == pytest.approx(84.9, abs=0.2)
    assert short.sfdr_db > 100
    assert long.resolution < abs(long.spur_frequency - long.frequency) < short.resolution


@pytest.mark.parametrize(
    "samples", [[], np.ones(1000), tone(0.0005), [np.nan] * 999, np.ones((300, 2))]
)
def test_samples_with_no_tone_to_measure_are_refused(samples):
    with pytest.raises(RequestError, match="the meter"):
        measure_spectrum(samples)


@pytest.mark.parametrize("sfdr", [60, 110, wide(130)])
@pytest.mark.slow
def test_simulated_hardware_has_the_sfdr_that_was_asked_for(sfdr):
    # The accuracy benchmark has every tenth dB up to 140, with auto.
    top = find_top("nco", sfdr=sfdr, device="up5k", segments="auto" if sfdr <= 120 else 64)
    assert top.core.sfdr_db >= sfdr
    assert top.spec.multipliers <= 4
    for step in directed.tone_step(top), 0x2F0A_D65B:
        score = simulate(top, stimulus.framed(top, stimulus.clocks(top, 1 << 13, step=step)))
        assert score.failure is None
        assert (
            measure_spectrum(score.epochs[-1].waves["sine"].ravel()).sfdr_db > top.core.sfdr_db - 1
        )


def test_of_several_carriers_the_weakest_counts():
    reading = measure_spectrum(tone(0.1) + tone(0.2, -10) + tone(0.3, -80), tones=2)
    assert reading.sfdr_db == pytest.approx(70, abs=0.05)
    assert reading.frequency == pytest.approx(0.1)
    assert reading.sinad_db == pytest.approx(80 + 10 * np.log10(1.1), abs=0.05)
