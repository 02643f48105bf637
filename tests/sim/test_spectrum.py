import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import RequestError
from cheapsine.export.ports import Top
from cheapsine_sim import measure_spectrum, stimulus
from cheapsine_sim.verification import simulate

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
    assert reading.frequency == pytest.approx(carrier) and reading.amplitude == pytest.approx(
        1, rel=1e-3
    )
    assert reading.sfdr_db == pytest.approx(80, abs=0.05)


@pytest.mark.parametrize("bits", [8, 16])
def test_an_ideal_converter_has_its_own_bits(bits):
    samples = np.rint(2 ** (bits - 1) * np.sin(0.7771234 * np.arange(1 << 16)))
    assert measure_spectrum(samples).effective_bits == pytest.approx(bits, abs=0.05)


def test_what_is_outside_the_band_does_not_count():
    samples = tone(0.05) + tone(0.08, -70) + tone(0.4, 6)
    assert measure_spectrum(samples, band=(0.01, 0.1)).sinad_db == pytest.approx(70, abs=0.05)


@pytest.mark.parametrize(
    "samples", [[], np.ones(1000), tone(0.0005), [np.nan] * 999, np.ones((300, 2))]
)
def test_samples_with_no_tone_to_measure_are_refused(samples):
    with pytest.raises(RequestError, match="the meter"):
        measure_spectrum(samples)


@pytest.mark.parametrize("sfdr", range(60, 141, 10))
@pytest.mark.slow
def test_simulated_hardware_has_the_sfdr_that_was_asked_for(sfdr):
    # The widest searches take longest with auto, which the accuracy benchmark covers.
    top = Top("nco", sfdr=sfdr, device="up5k", segments="auto" if sfdr <= 120 else 64)
    assert top.core.sfdr_db >= sfdr and top.spec.multipliers <= 4
    for step in stimulus.tone_step(top), 0x2F0A_D65B:
        score = simulate(top, stimulus.framed(top, stimulus.clocks(top, 1 << 14, step=step)))
        assert score.failure is None
        assert (
            measure_spectrum(score.epochs[-1].waves["sine"].ravel()).sfdr_db > top.core.sfdr_db - 1
        )
