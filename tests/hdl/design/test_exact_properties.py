"""What the docs promise exactly: zero, the peaks, each symmetry, and no DC.

These are properties of the model. Other tests hold the hardware to the model on every clock.
"""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, Mixer, Sine
from cheapsine.request.devices import DEVICES
from support import examples

pytestmark = pytest.mark.slow

TURN = 1 << 20
QUARTER, HALF = TURN // 4, TURN // 2
# The axes, their neighbours, and phases at random.
PHASES = np.append(
    np.add.outer(np.arange(4) * QUARTER, [-1, 0, 1]) % TURN,
    np.random.default_rng(1).integers(TURN, size=100),
)

datapaths = st.fixed_dictionaries(
    {
        "phase_width": st.just(20),
        "output_width": st.integers(4, 12),
        "device": st.sampled_from(list(DEVICES)),
        "segments": st.sampled_from([1, 4, "auto"]),
    }
)
formats = st.sampled_from(["signed", "offset-binary", "unit"])


def zero_and_peak(format, width):
    """The codes of 0 and of the peak, as the manual's table of formats gives them."""
    half = 1 << (width - 1)
    return half * (format == "offset-binary"), half // 2 if format == "unit" else half - 1


def corners(least, most, seed):
    """Both ends, zero, their neighbours, and a few at random."""
    near = np.add.outer([least, 0, most], [-1, 0, 1])
    drawn = np.random.default_rng(seed).integers(least, most + 1, size=3)
    return np.unique(np.append(near, drawn).clip(least, most))


def at_each_phase(values):
    """Each value with each phase, as two rows."""
    return np.repeat(values, len(PHASES), axis=0), np.tile(PHASES, len(values))


@examples(12)
@given(datapaths, formats, st.sampled_from([1, 1, 300]))
def test_a_sine_and_a_cosine(options, format, clocks):
    core = Sine(**options, format=format, quadrature=True, clocks_per_sample=clocks)
    zero, peak = zero_and_peak(format, core.output_width)
    sine, cosine = np.array(core.model(np.arange(TURN))) - zero
    assert sine[::QUARTER].tolist() == [0, peak, 0, -peak]
    assert np.abs(sine).max() == peak
    assert np.array_equal(np.roll(sine, HALF), -sine)
    assert sine.sum() == 0
    assert np.array_equal(np.roll(sine, -QUARTER), cosine)


@examples(8)
@given(datapaths, formats, st.integers(0, 99))
def test_an_amplitude(options, format, seed):
    core = NCO(**options, format=format, amplitude=True, offset=True, quadrature=True)
    zero, peak = zero_and_peak(format, core.output_width)
    one = 1 << (core.output_width - 1)
    gains = np.append(corners(0, one, seed), [one + 1, 2 * one - 1])
    gain, phase = at_each_phase(gains)

    def waves(later):
        return np.array(core.model(0, offset=(phase + later) % TURN, amplitude=gain)) - zero

    sine, cosine = waves(0)
    assert not sine[(gain == 0) | (phase % HALF == 0)].any()
    assert np.abs(sine).max() == peak
    assert set(sine[(gain >= one) & (phase == QUARTER)]) == {peak}
    assert np.array_equal(waves(HALF), -waves(0))
    assert np.array_equal(waves(QUARTER)[0], cosine)


@examples(6)
@given(datapaths, formats, st.integers(0, 99))
def test_dither_stays_within_the_peaks_and_leaves_silence(options, format, seed):
    core = NCO(**options, format=format, amplitude=True, offset=True, dither=True, seed=seed)
    zero, peak = zero_and_peak(format, core.output_width)
    gain, phase = at_each_phase(np.repeat([0, 1, 1 << (core.output_width - 1)], 50))
    sine = core.model(0, offset=phase, amplitude=gain) - zero
    assert not sine[gain == 0].any()
    assert (sine.min(), sine.max()) == (-peak, peak)


@examples(6)
@given(datapaths, formats, st.integers(2, 4), st.integers(0, 99))
def test_a_sum(options, format, channels, seed):
    core = NCO(**options, format=format, amplitude=True, offset=True, sum=True, channels=channels)
    zero, peak = zero_and_peak(format, core.output_width)
    chance, one = np.random.default_rng(seed), 1 << (core.output_width - 1)
    gain = chance.choice([*corners(0, one, seed), 2 * one - 1], size=(3000, channels))
    phase = chance.choice(PHASES[:20], size=gain.shape)
    gain[0], gain[1], phase[1] = 0, one, QUARTER

    def total(later):
        return core.model(0, offset=(phase.ravel() + later) % TURN, amplitude=gain.ravel()) - zero

    assert total(0)[:2].tolist() == [0, peak]
    assert np.abs(total(0)).max() == peak
    assert np.array_equal(total(HALF), -total(0))


@pytest.mark.parametrize("mode", ["down", "up", "shift"])
@examples(8)
@given(datapaths, st.integers(2, 14), st.booleans(), st.booleans(), st.integers(0, 99))
def test_a_mixer(mode, options, width, headroom, offset_binary, seed):
    format = "offset-binary" if offset_binary else "signed"
    core = Mixer(
        **options, mode=mode, input_width=width, headroom=headroom, format=format, offset=True
    )
    half = 1 << (width - 1)
    parts = corners(-half, half - 1, seed)
    x, phase = at_each_phase(parts if mode == "down" else np.add.outer(parts, 1j * parts).ravel())
    zero_in = offset_binary * {"down": half, "up": 0, "shift": half + half * 1j}[mode]
    zero_out = zero_and_peak(format if mode == "up" else "signed", core.output_width)[0]

    def mixed(x, phase):
        return core.model(x + zero_in, 0, offset=phase % TURN) - zero_out

    out, peak = mixed(x, phase), (1 << (core.output_width - 1)) - 1
    assert not out[x == 0].any()
    assert max(np.abs(out.real).max(), np.abs(out.imag).max()) <= peak
    assert np.array_equal(mixed(x, phase + HALF), -out)
    has_negative = (x.real > -half) & (x.imag > -half)
    assert np.array_equal(mixed(-x[has_negative], phase[has_negative]), -out[has_negative])
