"""Kinds of fault that users of other oscillators have reported, each with its right result.

`play` also judges every clock against the model and the bound. The serial link's case is with the
boards' tests, and the spectrum's with the meter's.
"""

import numpy as np
import pytest

from cheapsine import NCO, Sine, tuning
from support import ICARUS, play, true_sine

QUARTER = 1 << 30
RANDOM = np.random.default_rng(7).integers(1 << 32, size=(2, 300))

datapaths = pytest.mark.parametrize(
    "options",
    [
        {},
        {"device": "hx8k", "segments": "auto"},
        {"device": "up5k", "segments": 16},
        {"polynomial": "taylor"},
    ],
    ids=str,
)


@datapaths
def test_the_peak_does_not_wrap(options):
    phases = np.arange(QUARTER - 2**20, QUARTER + 2**20 + 1)
    samples = Sine(**options).model(phases)
    assert samples.min() > 32000
    assert samples.max() == 32767
    assert np.array_equal(
        play(options, 513, kind="sine", phase=phases[::4096])["sine"], samples[::4096]
    )


@datapaths
def test_full_amplitude_does_not_wrap(options):
    inputs = {"step": [QUARTER, 0, 0], "amplitude": [0, 32768, 65535]}
    assert play(options | {"amplitude": True}, 3, **inputs)["sine"].tolist() == [0, 32767, 32767]


@datapaths
def test_scaling_leaves_no_dc(options):
    samples = play(options | {"amplitude": True}, 256, step=2**24, amplitude=3)["sine"]
    assert samples.sum() == 0
    assert samples.max() == 3


@pytest.mark.parametrize("amplitude", [1 << 14, 1 << 13, 12345, 1 << 15])
def test_scaling_rounds_to_nearest_and_ties_to_even(amplitude):
    scaled = NCO(amplitude=True).model(1 << 14, amplitude=amplitude, count=1 << 18)
    assert np.array_equal(scaled, np.rint(NCO().model(1 << 14, count=1 << 18) * amplitude / 32768))


@datapaths
def test_the_sign_arrives_with_its_sample(options):
    samples = play(options, 300, kind="sine", phase=RANDOM[0])["sine"]
    assert np.abs(samples / 32768 - true_sine(RANDOM[0])).max() <= Sine(**options).max_error


@pytest.mark.parametrize("options", [{}, {"segments": 16}, {"segments": 256}], ids=str)
def test_the_fold_is_not_lopsided(options):
    samples = play(options | {"phase_width": 8}, 256, kind="sine", phase=np.arange(256))["sine"]
    assert np.abs(samples / 32768 - true_sine(np.arange(256), 8)).max() < 1e-4


@datapaths
def test_cosine_is_the_sine_of_a_quarter_turn_later(options):
    options = options | {"quadrature": True}
    cosine = play(options, 300, kind="sine", phase=RANDOM[0])["cosine"]
    later = play(options, 300, kind="sine", phase=(RANDOM[0] + QUARTER) % 2**32)["sine"]
    assert np.array_equal(cosine, later)


@datapaths
def test_controls_land_on_the_same_sample(options):
    inputs = {
        "step": [0, 0, QUARTER, QUARTER, QUARTER],
        "offset": [0, 0, QUARTER, QUARTER, QUARTER],
        "amplitude": [32768, 32768, 1000, 1000, 1000],
    }
    samples = play(options | {"offset": True, "amplitude": True}, 5, **inputs)["sine"]
    assert samples.tolist() == [0, 0, 1000, 0, -1000]


@pytest.mark.parametrize("options", [{}, {"device": "up5k"}, {"modulus": 2**32 - 4}], ids=str)
def test_sync_counts_on_a_beat_after_a_gap_and_not_in_one(options):
    valid = [1, 1, *[0] * 7, 1, 1, 0, 1]
    sync = [0, 0, *[0] * 7, 1, 0, 1, 0]
    step = options.get("modulus", 1 << 32) // 4
    samples = play(options | {"sync": True}, 13, step=step, valid=valid, sync=sync)["sine"]
    assert samples.tolist() == [0, 32767, 0, 32767, 0]
    samples = play(options | {"sync": True}, 4, step=step, valid=[1, 0, 1, 1], sync=[0, 1, 0, 1])[
        "sine"
    ]
    assert samples.tolist() == [0, 32767, 0]


def test_lanes_do_not_drift_apart():
    wide = play({"lanes": 4}, 100, step=RANDOM[1, :100])["sine"]
    assert np.array_equal(wide, play({}, 400, step=RANDOM[1, :100].repeat(4))["sine"])


@pytest.mark.parametrize(
    "options", [{}, {"interface": "axis"}, {"channels": 8}, {"modulus": 9}], ids=str
)
def test_the_last_sample_comes_out(options):
    assert len(play(options, 40, valid=np.arange(40) == 0)["sine"]) == 1


def test_the_frequency_is_the_one_asked_for():
    nearest, exact = tuning("1 kHz", "12 MHz"), tuning("1 kHz", "12 MHz", modulus=12000)
    assert nearest.step == 357914
    assert round(float(nearest.frequency), 5) == 1000.00016
    assert (exact.step, exact.frequency) == (1, 1000)


@pytest.mark.parametrize("interface", ["plain", "axis"])
def test_a_dac_gets_offset_binary(interface):
    options = {"format": "offset-binary", "interface": interface}
    samples = play(options, 3, kind="sine", phase=[0, QUARTER, 3 * QUARTER])["sine"]
    assert samples.tolist() == [32768, 65535, 1]


@pytest.mark.parametrize("simulator", [ICARUS])
@pytest.mark.parametrize(
    "options",
    [{}, {"channels": 6, "interface": "axis"}, {"lanes": 3, "modulus": 2**31 - 1}],
    ids=str,
)
def test_nothing_is_unknown_or_stale_after_one_clock_of_reset(simulator, options):
    after = play(options, 80, simulator, step=QUARTER // 3, reset=np.arange(80) == 39)["sine"]
    plain = {name: value for name, value in options.items() if name != "interface"}
    assert np.array_equal(after, NCO(**plain).model(QUARTER // 3, count=40))


def test_the_headroom_that_the_docs_ask_for():
    assert 2 * NCO(amplitude=True).model(QUARTER, amplitude=1 << 14, count=2)[1] == 32768
    assert int(np.hypot(*NCO(quadrature=True).model(1 << 14, count=1 << 18)).max()) in (
        32770,
        32771,
    )
