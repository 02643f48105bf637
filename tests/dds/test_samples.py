"""The samples against AMD's formula, or against the true sine where that is not published."""

import mpmath
import numpy as np
import pytest

from bench.costs import dds_costs
from cheapsine.vectors import packing
from cheapsine.vectors.dds_stimulus import Stimulus
from cheapsine.vectors.run import rows_of
from cheapsine_sim.verification import recorded
from support import wide
from vivado_files import dds

pytestmark = pytest.mark.slow


def formula(peak, bits, half):
    """Every word of AMD's table, with 100 bits of precision. A quarter of them gives the rest."""
    with mpmath.workprec(100):
        turns = (mpmath.mpf(2 * k + half) / 2**bits for k in range(2 ** (bits - 2) + 1 - half))
        rising = np.array([int(mpmath.floor(peak * mpmath.sinpi(t) + 0.5)) for t in turns])
    positive = np.append(rising, rising[::-1] if half else rising[-2:0:-1])
    return np.append(positive, -positive)


def assert_has_the_words(top, words, shift):
    """At the first and the last phase of each address."""
    for rest in 0, (1 << shift) - 1:
        waves = top.core.model((np.arange(len(words), dtype=np.uint64) << shift) + rest)
        assert np.array_equal(waves["sine"], words)
        assert np.array_equal(waves["cosine"], np.roll(words, -len(words) // 4))


@pytest.mark.icarus
@pytest.mark.parametrize("width", range(3, 17))
def test_with_no_noise_shaping_every_word_is_the_formulas(width):
    top = dds(Phase_Width=20, Output_Width=width, Phase_Increment="Streaming", Has_Phase_Out=False)
    assert_has_the_words(top, formula(2 ** (width - 1) - 2, width, half=1), 20 - width)
    # Half a turn of the sine is enough, as the cosine reads the other half of the table.
    stimulus = Stimulus(top).sweep(2 ** (width - 1), turns=0.5, most=2**15)
    assert len(set(stimulus.reference.phases >> (20 - width))) >= 2 ** (width - 1)
    test = stimulus.test
    outputs = recorded(top, test.inputs, test.clocks, "icarus")
    assert packing.first_difference(top, test.outputs, rows_of(outputs)) is None


@pytest.mark.parametrize(
    ("settings", "peak", "bits", "half"),
    [
        ({"Phase_Width": 9, "Output_Width": 9}, 254, 9, 1),
        ({"Phase_Width": 8, "Output_Width": 12}, 2046, 8, 0),
        ({"Phase_Width": 3, "Output_Width": 26}, 2**25 - 2, 3, 0),
        ({"Phase_Width": 12, "Output_Width": 9, "Amplitude_Mode": "Unit_Circle"}, 128, 9, 1),
        ({"Phase_Width": 12, "Output_Width": 7, "PartsPresent": "SIN_COS_LUT_only"}, 62, 12, 0),
    ],
    ids=str,
)
def test_the_widths_decide_the_address_and_the_half_step(settings, peak, bits, half):
    assert_has_the_words(dds(**settings), formula(peak, bits, half), settings["Phase_Width"] - bits)


@pytest.mark.parametrize(
    ("settings", "sfdr"),
    [
        ({"Noise_Shaping": "Phase_Dithering", "Output_Width": 13}, 78),
        ({"Noise_Shaping": "Phase_Dithering", "Output_Width": 16, "device": "up5k"}, 96),
        ({"Noise_Shaping": "Taylor_Series_Corrected", "Output_Width": 19}, 108),
        ({"Noise_Shaping": "Taylor_Series_Corrected", "Amplitude_Mode": "Unit_Circle"}, 66),
        ({"Mode_of_Operation": "Rasterized", "Modulus": 1000, "Latency": 9}, 72),
    ],
    ids=str,
)
def test_other_samples_are_within_3_and_a_half_lsb_and_have_the_sfdr(settings, sfdr):
    top = dds(**{"Phase_Width": 20, "Output_Width": 12, "Negative_Cosine": True} | settings)
    own = top.spec.request.settings
    peak = 2 ** (own.output_width - 2) if own.unit_circle else 2 ** (own.output_width - 1) - 2
    phases = np.arange(own.counts)
    waves, true = top.core.model(phases), peak * np.exp(2j * np.pi * phases / own.counts)
    for codes, wave in (waves["sine"], true.imag), (-waves["cosine"], true.real):
        assert np.abs(codes - wave).max() <= 3.5
        assert np.abs(codes).max() <= peak
        spur, carrier = np.sort(np.abs(np.fft.rfft(codes)))[-2:]
        assert 20 * np.log10(carrier / spur) >= sfdr


#: For each row of `bench dds_costs`, the most LUTs, DSP blocks and RAM blocks.
MAX_COUNTS = [(95, 0, 3), (200, 0, 4), (90, 0, 1), (130, 3, 2), (110, 2, 1), (40, 0, 1)]


@pytest.mark.parametrize("row", [0, wide(1), wide(2), wide(3), 4, wide(5)])
def test_on_xc7_it_takes_no_more_blocks_than_amds_core(row):
    assert np.less_equal(dds_costs.counts(dds_costs.CASES[row].case), MAX_COUNTS[row]).all()
