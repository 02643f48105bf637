"""The stated SFDRs, against spectra that share no code with them."""

import json
import re
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError, Sine
from cheapsine.request.devices import DEVICES
from cheapsine_sim import measure_spectrum
from support import cheapsine, examples, wide


def worst_of_period(core, ratio, starts):
    """The least SFDR of the tones at this ratio of the sample rate, from these parts of a turn."""
    turns = (starts[:, None] + np.arange(ratio.denominator) * float(ratio)) % 1
    samples = core.model((turns * 2.0**core.phase_width).astype(np.uint64))
    power = np.abs(np.fft.fft(samples)) ** 2
    both_sides = power + np.roll(power[:, ::-1], 1, axis=1)
    if ratio.denominator % 2 == 0:  # the line at Nyquist is its own image
        both_sides[:, ratio.denominator // 2] /= 2
    spurs = np.delete(both_sides, [0, ratio.numerator, -ratio.numerator], axis=1)
    return -10 * np.log10(max((spurs / both_sides[:, [ratio.numerator]]).max(initial=0), 1e-30))


@st.composite
def sines(draw):
    def one_of(*choices):
        return draw(st.sampled_from(choices))

    shape = one_of(
        {"segments": 1},
        {"segments": "auto"},
        {"segments": 16},
        {"polynomial": one_of("taylor", "hermite", "equiripple", "remez"), "output_width": 14},
    )
    target = one_of(
        {"output_width": draw(st.integers(4, 17))},
        {"min_sfdr": draw(st.integers(30, 90))},
        {"sfdr": draw(st.integers(50, 105))},
    )
    common = {
        "format": one_of("signed", "offset-binary", "unit"),
        "device": one_of(*DEVICES),
        "phase_width": one_of(32, 48),
    }
    return common | shape | ({} if "polynomial" in shape else target)


@pytest.mark.slow
@examples(10)
@given(sines(), st.lists(st.fractions(0, 0.5, max_denominator=200), max_size=8), st.integers(0, 99))
def test_no_tone_is_under_the_minimum_and_the_worst_is_near_it(options, ratios, seed):
    core, starts = Sine(**options), np.random.default_rng(seed).random(20_000)
    short = [worst_of_period(core, Fraction(1, q), starts) for q in range(5, 15)]
    drawn = [worst_of_period(core, r, starts[:500]) for r in ratios if r.denominator > 2]
    assert core.min_sfdr_db <= min(short + drawn) <= core.min_sfdr_db + 7
    assert core.min_sfdr_db >= options.get("min_sfdr", 0)


@pytest.mark.parametrize("format", ["signed", "unit"])
@pytest.mark.parametrize("segments", [1, 16])
@pytest.mark.parametrize("width", [4, 5, 7])
def test_the_minimum_of_a_narrow_core_holds_for_real_and_complex_tones(width, segments, format):
    options = {"output_width": width, "segments": segments, "format": format, "quadrature": True}
    core, starts, worst = Sine(**options), np.arange(1024) / 1024, np.inf
    for period in [*range(3, 70), 97, 128, 255]:
        turns = (starts[:, None] + np.arange(period)) / period
        sine, cosine = core.model((turns * 2**32).astype(np.uint64))
        lines = np.abs(np.fft.fft(cosine + 1j * sine)) ** 2
        ratio = (lines[:, 2:].max(axis=1) / lines[:, 1]).max()
        worst = min(worst, -10 * np.log10(max(ratio, 1e-30)))
    assert core.min_sfdr_db <= worst
    real = Sine(**options | {"quadrature": False})
    least = min(worst_of_period(real, Fraction(1, q), starts / q) for q in range(5, 40))
    assert real.min_sfdr_db <= least <= real.min_sfdr_db + 7


@pytest.mark.parametrize("step", [2**30 + 40_000, 2**31 - 3_000_000, 2**32 // 6 + 9, 2_000_001])
def test_the_minimum_of_a_narrow_core_holds_for_a_tone_that_drifts(step):
    core = NCO(output_width=4, format="unit", segments=16)
    assert core.sfdr_at(step) >= core.min_sfdr_db


@pytest.mark.parametrize(
    "options",
    [{"modulus": 48}, {"modulus": 1000}, {"phase_width": 8}, {"phase_width": 11}],
    ids=str,
)
def test_no_tone_of_a_short_turn_is_under_the_minimum(options):
    core, turn = NCO(offset=True, **options), options.get("modulus") or 2 ** options["phase_width"]
    for step in (step for step in range(1, turn // 4) if turn % step == 0):
        period = turn // step
        tones = core.model(step, offset=np.arange(step).repeat(period)).reshape(step, period)
        lines = np.abs(np.fft.rfft(tones))
        lines[:, -1] /= np.sqrt(2 - period % 2)
        worst = 20 * np.log10((lines[:, 1] / lines[:, 2:].max(axis=1)).min())
        assert core.min_sfdr_db <= worst == pytest.approx(core.sfdr_at(step), abs=0.011)


@pytest.mark.slow
@pytest.mark.parametrize("decibels", [50, 80, 100, 120])
def test_a_minimum_sfdr_sizes_the_core(decibels):
    core, starts = Sine(min_sfdr=decibels), np.random.default_rng(1).random(20_000)
    assert decibels <= core.min_sfdr_db < decibels + 3
    assert min(worst_of_period(core, Fraction(1, q), starts) for q in (6, 8, 10)) >= decibels


@pytest.mark.slow
def test_segments_default_to_auto_unless_the_papers_form_is_asked_for():
    def segments(**options):
        return NCO(**options)._spec.design.form.segments

    assert segments(min_sfdr=70) > 1
    assert segments(dither=True, output_width=8) > 1
    assert segments(min_sfdr=70, segments=1) == segments(min_sfdr=60, polynomial="hermite") == 1


@pytest.mark.parametrize(
    ("options", "way_out"),
    [
        ({"output_width": 12}, "--dither"),
        ({"terms": 3, "segments": 1}, "--segments"),
        wide({"output_width": 4, "dither": True, "min_sfdr": 130}, "--output-width"),
    ],
    ids=str,
)
@pytest.mark.slow
def test_the_best_minimum_that_a_refusal_names_can_be_had(options, way_out):
    with pytest.raises(RequestError, match=f"minimum SFDR .* out of reach.*{way_out}") as refusal:
        Sine(**{"min_sfdr": 100} | options)
    best = int(re.search(r"is (\d+) dB", str(refusal.value))[1])
    assert Sine(**options | {"min_sfdr": best}).min_sfdr_db >= best


@pytest.mark.slow
@pytest.mark.parametrize("options", [{}, {"sfdr": 100, "segments": "auto"}], ids=str)
@pytest.mark.parametrize("megahertz", ["12.5", "10", "20", "10.00001", "10.7", "17.3217", "-30"])
def test_a_tones_own_figure_is_its_worst_reading(options, megahertz):
    core = NCO(offset=True, **options)
    step = core.tuning(f"{megahertz} MHz", "100 MHz").step
    readings = [
        measure_spectrum(core.model(step, offset=start, count=1 << 14)).sfdr_db
        for start in np.random.default_rng(2).integers(1 << 32, size=48)
    ]
    assert min(readings) - 6 <= core.sfdr_at(step) <= min(readings) + 1
    assert core.sfdr_at(step) >= core.min_sfdr_db


@pytest.mark.slow
@pytest.mark.parametrize("options", [{}, {"sfdr": 100, "segments": "auto"}], ids=str)
@pytest.mark.parametrize("period", [5, 6, 10])
def test_a_tones_own_figure_finds_the_rare_bad_start(options, period):
    """These cores keep only 18 bits of phase, so the tone's spurs hardly drift within a record."""
    core = NCO(**options)
    starts = np.random.default_rng(3).random(500_000)
    worst = worst_of_period(Sine(phase_width=32, **options), Fraction(1, period), starts)
    assert worst - 6 <= core.sfdr_at(round(2**32 / period)) <= worst + 1


def test_a_spur_that_hides_under_the_carrier_counts():
    core = NCO()
    assert core.sfdr_at(core.tuning("200.01M", "1200M").step) <= core.sfdr_db
    assert core.sfdr_at(1) == core.sfdr_db
    with pytest.raises(RequestError, match="no carrier"):
        core.sfdr_at(1 << 31)


def test_generate_warns_of_a_tone_under_the_typical_sfdr(tmp_path):
    def generate(words):
        result = cheapsine(f"generate nco {words} --sample-rate 100M --json -o", tmp_path / "lo.v")
        return json.loads(result.stdout), result.stderr

    manifest, warning = generate("--sfdr 100 --segments auto --frequency 12.5M")
    assert manifest["min_sfdr_db"] <= manifest["tuning"]["sfdr_db"] <= 86.4 < manifest["sfdr_db"]
    assert "--min-sfdr 100" in warning
    assert f"at least {manifest['min_sfdr_db']} dB" in (tmp_path / "lo.v").read_text()
    assert generate("--sfdr 100 --segments auto --frequency 1k")[1] == ""
    assert generate("--frequency 0")[0]["tuning"]["sfdr_db"] is None
