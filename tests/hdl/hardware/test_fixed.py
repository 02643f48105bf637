"""A frequency that is built in: its exact phase, its forms, its ports and what it refuses."""

import json
import random
import re
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, BusNCO, Mixer, RequestError, generate, load
from cheapsine.design.phases import beat_phases
from cheapsine.export.manifest import checksum
from cheapsine.request.controls import BEATS
from cheapsine.request.options import Options
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core
from cheapsine_sim import verify
from cheapsine_sim.verification import simulate
from strategies import depths, fixed_cores
from support import at_depth, cheapsine, examples, wide

AUDIO = {"fixed": "1 kHz", "sample_rate": "48 kHz"}
#: A request for each way in which a fixed core is built: its kind, its options and its form.
WAYS = {
    "a period in logic": ("nco", {"fixed": 1, "sample_rate": 7}, "of a period"),
    "a period in RAM": ("nco", AUDIO | {"block_ram": 1}, "of a period"),
    "a quadrant by phase": ("nco", AUDIO, "a plain table of 16 values"),
    "an accumulator": ("nco", {"fixed": -1234, "sample_rate": 9973, "block_ram": 3}, "multipart"),
    "half a period": (
        "mixer",
        {"fixed": "10.7M", "sample_rate": "48M", "block_ram": 2, "input_width": 12},
        "half a period",
    ),
    "quarter turns": ("mixer", {"fixed": -1, "sample_rate": 4, "mode": "shift"}, "of a period"),
}
each_way = pytest.mark.parametrize("way", WAYS)


def built(way, **more):
    kind, options, _ = WAYS[way]
    return find_top(kind, device="hx8k", **options | more)


def seeded_ratio(seed):
    """A frequency as a ratio of the sample rate. Half are negative, a third have a prime period."""
    chance = random.Random(seed)
    period = chance.choice([7, 101, 1009, 4999]) if seed % 3 == 0 else chance.randint(3, 3000)
    return Fraction((-1) ** seed * chance.randint(1, (period - 1) // 2), period)


def true_phases(ratio, count):
    return 2 * np.pi * (np.arange(count) * ratio.numerator % ratio.denominator) / ratio.denominator


@each_way
@pytest.mark.searches
def test_each_request_of_these_tests_is_built_in_the_way_that_it_stands_for(way):
    assert WAYS[way][2] in built(way).spec.design.title


@pytest.mark.parametrize("samples", [10**7, wide(10**9)])
@pytest.mark.parametrize(
    "ratio", [Fraction(-440, 11_999_989), wide(Fraction(10**9, 2**32 - 5))], ids=str
)
def test_the_models_phase_is_exact_after_many_samples(ratio, samples):
    options = Options(fixed=ratio.numerator, sample_rate=ratio.denominator)
    inputs = {BEATS: np.broadcast_to(True, samples + 1)}
    for _, phases in beat_phases(options, inputs):
        last = int(phases[-1, 0])
    assert last == samples * ratio % 1 * 2**64 // 1


@pytest.mark.parametrize("seed", range(24))
def test_the_hardware_is_within_its_bound_over_a_whole_period_and_then_repeats(seed):
    ratio = seeded_ratio(seed)
    period, tone = ratio.denominator, {"fixed": ratio.numerator, "sample_rate": ratio.denominator}
    top = find_top("nco", device="hx8k", block_ram=seed % 4, lanes=1 + seed % 5 // 3, **tone)
    score = simulate(top, stimulus.framed(top, stimulus.beats(top, period + 50)))
    assert score.failure is None
    sine = score.epochs[0].waves["sine"].ravel()
    assert np.abs(sine / 2**15 - np.sin(true_phases(ratio, len(sine)))).max() <= top.core.max_error
    assert top.core.max_error < 1e-4
    assert np.array_equal(sine[period:], sine[:-period])


@pytest.mark.parametrize("way", ["a period in logic", "a quadrant by phase", "an accumulator"])
def test_the_sfdr_is_that_of_the_tone(way):
    core = NCO(device="hx8k", **WAYS[way][1])
    lines = np.sort(np.abs(np.fft.rfft(core.model(count=core._spec.options.period)))[1:])
    assert core.sfdr_db == pytest.approx(20 * np.log10(lines[-1] / lines[-2]), abs=0.5)
    assert core.min_sfdr_db <= core.sfdr_db <= 20 * np.log10(lines[-1] / lines[-2])


@pytest.mark.searches
def test_a_tone_that_would_miss_the_sfdr_asked_for_gets_a_better_core():
    asked = {"sfdr": 62, "segments": 16, "terms": 2}
    tunable = NCO(**asked)
    assert tunable.sfdr_at(tunable.tuning(1, 5).step) < 62 <= tunable.sfdr_db
    tone = {"fixed": 1, "sample_rate": 5, "offset": True}
    assert NCO(**tone, **asked).sfdr_db >= 62
    with pytest.raises(RequestError, match="the best with 9-bit signed samples is about 50 dB"):
        NCO(**tone, **asked, output_width=tunable.output_width)


@pytest.mark.parametrize("mode", ["down", "up", "shift"])
@pytest.mark.parametrize("ratio", ["1/4", "-1/2", "2/7", "-1/4", "101/997"])
@pytest.mark.parametrize("output_width", [4, 8])
def test_a_mixers_bound_holds_for_every_input_at_every_phase(mode, ratio, output_width):
    widths, ratio = {"input_width": 5, "output_width": output_width}, Fraction(ratio)
    core = Mixer(mode=mode, fixed=ratio, sample_rate=1, device="hx8k", **widths)
    codes = np.arange(-16, 16)
    x = (codes if mode == "down" else (codes[:, None] + 1j * codes)).repeat(ratio.denominator)
    turn = np.exp((-1j if mode == "down" else 1j) * true_phases(ratio, len(x)))
    got, ideal = core.model(x) / 2 ** (output_width - 1), x / 16 * turn
    for part in [np.real] if mode == "up" else [np.real, np.imag]:
        assert np.abs(part(got) - np.clip(part(ideal), -1, 1)).max() <= core.max_error


@pytest.mark.parametrize("rate", [2, 4])
@pytest.mark.searches
def test_a_mixer_at_a_quarter_or_a_half_of_the_rate_has_no_multiplier(rate):
    assert find_top("mixer", device="up5k", fixed=1, sample_rate=rate).spec.multipliers == 0


@pytest.mark.parametrize(
    "options",
    [
        {"mode": "down", "format": "offset-binary", "output_width": 4},
        {"mode": "up", "format": "offset-binary", "lanes": 3},
        {"mode": "shift", "headroom": True, "sync": True},
        {"mode": "shift", "headroom": True, "output_width": 4, "sample_rate": 2},
    ],
    ids=str,
)
def test_the_hardware_at_quarter_turns_takes_every_code(options):
    tone = {"fixed": 1, "sample_rate": 4, "input_width": 4, "output_width": 6}
    top = find_top("mixer", **tone | options)
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 600, 1))).failure is None


@pytest.mark.slow
@examples(4)
@given(fixed_cores(), st.none() | depths, st.integers(0, 99))
def test_hardware_equals_the_model_with_any_options(options, depth, seed):
    top = at_depth(depth, **options)
    run = stimulus.framed(top, stimulus.random_run(top, 200 + 10 * top.spacing, seed))
    assert simulate(top, run + stimulus.framed(top, stimulus.one_period(top, 800))).failure is None


@pytest.mark.slow
@pytest.mark.parametrize(
    "way", [way if way in ("half a period", "an accumulator") else wide(way) for way in WAYS]
)
def test_the_netlist_is_right_in_two_orders(way):
    top = built(way, sync=True)
    for order in 0, 1:
        check_core(top, netlist_of(top, "core", order=order))


@each_way
def test_a_stored_core_has_the_same_samples_and_its_period(way, tmp_path):
    kind, options, _ = WAYS[way]
    manifest = generate(kind, tmp_path / "core.v", device="hx8k", **options)
    stored, top = load(tmp_path / "core.json"), built(way)
    given = [np.arange(-500, 500)] if kind == "mixer" else []
    fresh = type(stored)._from_specification(top.spec)
    assert np.array_equal(stored.model(*given, count=1000), fresh.model(*given, count=1000))
    assert manifest["period"] == top.spec.options.period
    assert "step" not in manifest["ports"]


def test_a_manifest_with_another_frequency_is_damaged_even_if_its_checksum_is_right(tmp_path):
    manifest = generate("nco", tmp_path / "core.v", fixed=1, sample_rate=48, device="hx8k")
    manifest["command"] = manifest["command"].replace("48", "47")
    manifest |= {"sample_rate": 47}
    (tmp_path / "core.json").write_text(json.dumps(manifest | {"checksum": checksum(manifest)}))
    with pytest.raises(RequestError, match="does not keep its bound"):
        load(tmp_path / "core.json")


def test_a_fraction_that_no_float_holds_stays_exact_in_the_manifest(tmp_path):
    generate("nco", tmp_path / "core.v", fixed="1000/3001", sample_rate="7000/3001")
    assert load(tmp_path / "core.json")._spec.options.turns == Fraction(1, 7)


def test_the_clock_may_stand_for_the_sample_rate():
    core = NCO(fixed="1 MHz", clock="12 MHz", lanes=2, device="hx8k")
    assert core._spec.options.period == 24


@pytest.mark.parametrize(
    ("options", "inputs"),
    [
        ({}, []),
        ({"sync": True}, ["tdata", "tvalid"]),
        ({"user_width": 3, "last": True}, ["tvalid", "tuser", "tlast"]),
    ],
    ids=str,
)
def test_an_input_stream_has_only_the_ports_that_carry_something(options, inputs):
    top = find_top("nco", interface="axis", **AUDIO, **options)
    names = [port.removeprefix("s_axis_phase_") for port in top.inputs if port.startswith("s_axis")]
    assert names == inputs
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 300, 1))).failure is None


@pytest.mark.slow
@pytest.mark.parametrize(
    ("simulator", "options"),
    [
        ("amaranth", {"amplitude": True, "interface": "axis"}),
        ("verilator", {"fixed": 440, "sample_rate": "240k", "interface": "axis"}),
        wide("verilator", {"offset": True, "lanes": 2, "output_width": 10}),
        wide("verilator", {"fixed": 440, "sample_rate": "12M", "clocks_per_sample": 3}),
        wide("amaranth", {"clock": "12M", "device": "hx8k", "free_running": True}),
    ],
    ids=str,
)
def test_verify_covers_every_phase_of_the_tone(simulator, options):
    result = verify("nco", simulator, **AUDIO | options)
    assert result.failure is None
    assert result.exhaustive


def test_generate_and_the_datasheet_name_the_tone(tmp_path):
    flags = "nco --fixed -1k --sample-rate 48k -o"
    assert "exactly at n * -1/48 of a turn" in cheapsine("generate", flags, tmp_path / "a.v").output
    cheapsine("report", flags, tmp_path / "a.html")
    assert "at its fixed frequency" in (tmp_path / "a.html").read_text()


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--fixed 1k", "needs --sample-rate or --clock"),
        ("--fixed 1k --clock 12M --device hx8k --clocks-per-sample 9", "needs --sample-rate:"),
        ("--fixed fast --sample-rate 48k", "fixed must be a frequency such as 440"),
        ("--fixed 47k --sample-rate 48k", "the limit is 24000 Hz.*use --fixed -1000"),
        ("--fixed 0.001 --sample-rate 12M", "12000000000 samples, and the limit is 2"),
        *(
            (f"--fixed 1k --sample-rate 48k {flag}", f"does not go with {flag.split()[0]}")
            for flag in ("--chirp", "--coherent", "--modulus 48", "--channels 2", "--phase-output")
        ),
        ("--fixed 1k --sample-rate 48k --interface wishbone", "whose registers are for tuning"),
        ("--fixed 1k --sample-rate 48k --frequency 2k", "which --fixed builds in"),
    ],
)
def test_what_cannot_be_is_refused_with_the_reason(flags, words, tmp_path):
    refusal = cheapsine("generate nco", flags, "-o", tmp_path / "core.v", status=2).output
    assert re.search(words, " ".join(refusal.split()))


def test_python_refuses_a_step_and_registers():
    with pytest.raises(RequestError, match="takes no step"):
        NCO(**AUDIO).model(5, count=4)
    with pytest.raises(RequestError, match="whose SFDR is sfdr_db"):
        NCO(**AUDIO).sfdr_at(5)
    with pytest.raises(RequestError, match="registers"):
        BusNCO("wishbone", **AUDIO)


def test_a_tunable_core_still_needs_its_step_and_takes_none_as_zero():
    core = NCO(output_width=6)
    assert not core.model(None, count=4).any()
    with pytest.raises(TypeError, match="needs the argument 'step'"):
        core.model(count=4)
