"""Dither: its sequence, and what it does to a narrow sample's spectrum."""

from itertools import product

import numpy as np
import pytest

from cheapsine import NCO, RequestError, Sine
from cheapsine.design import dither
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim import directed, measure_spectrum
from cheapsine_sim.verification import simulate
from support import play, true_sine, values

TWELVE = {"output_width": 12, "dither": True, "min_sfdr": 100}


def test_the_words_are_those_of_a_shift_register_moved_bit_by_bit():
    bits = [dither.first_bits("sine", 0, 31) >> at & 1 for at in range(31)]
    while len(bits) < 16 * 5000:
        bits.append(bits[-31] ^ bits[-18])
    expected = np.reshape(bits, (-1, 16)) @ (1 << np.arange(16))
    assert np.array_equal(dither.words("sine", 0, 5000), expected)


@pytest.mark.slow
@pytest.mark.parametrize("period", [5, 8, 10])
def test_twelve_bits_have_the_spurs_of_a_wide_core_and_a_flat_floor(period):
    core = NCO(**TWELVE)
    samples = core.model(round(2**32 / period), count=1 << 20)
    reading = measure_spectrum(samples)
    assert reading.sfdr_db >= 100
    assert reading.sinad_db >= 70
    error = values(core, samples) - true_sine(np.arange(1 << 20) * round(2**32 / period) % 2**32)
    floor = np.median(
        (np.abs(np.fft.rfft(error * np.hanning(len(error))))[1:] ** 2).reshape(64, -1), axis=1
    )
    assert 10 * np.log10(floor.max() / floor.min()) < 0.8


def test_the_noise_of_sine_and_cosine_and_of_neighbours_is_unrelated():
    waves = Sine(**TWELVE, quadrature=True).model(np.full(1 << 16, 1 << 29))
    sine, cosine = waves - waves.mean(axis=1, keepdims=True)
    pairs = [(sine, cosine), *((sine, np.roll(sine, lag)) for lag in range(1, 70))]
    assert sine.std() > 0.4
    assert max(abs(np.corrcoef(*pair)[0, 1]) for pair in pairs) < 0.02


@pytest.mark.parametrize(
    ("width", "format"),
    [
        *product([4, 8], ["signed", "offset-binary", "unit"]),
        (14, "signed"),
        (14, "offset-binary"),
        (14, "unit"),
    ],
)
def test_every_sample_is_within_its_bound_and_the_peaks(width, format):
    core = NCO(output_width=width, format=format, dither=True, amplitude=True)
    lsb = 2.0 ** ((2 if format == "unit" else 1) - width)
    step, count = 0x9E3779B9, 1 << 17
    gain = np.resize([1, 1, 0, 0.25, 0.75], count)
    samples = values(
        core, core.model(step, amplitude=(gain * 2 ** (width - 1)).astype(int)), format
    )
    error = samples - gain * true_sine(np.arange(count) * step % 2**32)
    assert np.abs(error).max() <= core.max_error <= 2.5 * lsb
    assert samples.max() == -samples.min() == (1 if format == "unit" else 1 - lsb)
    assert not samples[gain == 0].any()


def test_lanes_still_give_the_very_samples_of_one_lane():
    options, step = {"output_width": 8, "dither": True, "quadrature": True}, 0x12345678
    in_lanes, single = play(options | {"lanes": 5}, 60, step=step), play(options, 300, step=step)
    assert all(np.array_equal(in_lanes[wave], single[wave]) for wave in ("sine", "cosine"))


@pytest.mark.icarus
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"quadrature": True, "amplitude": True, "channels": 3, "lanes": 2, "interface": "axis"},
    ],
    ids=str,
)
def test_the_verilog_equals_the_model(options):
    top = find_top("nco", **TWELVE, **options)
    run = directed.boundaries(top) + stimulus.random_run(top, 1000, 1)
    assert simulate(top, stimulus.framed(top, run), "icarus").failure is None


def test_a_sample_too_wide_to_dither_is_refused():
    with pytest.raises(RequestError, match="up to 22, not 24"):
        Sine(output_width=24, dither=True)
