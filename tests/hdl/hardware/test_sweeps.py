"""Chirps, coherent hops and the phase output. The property test has them with all other options."""

import json
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, BusNCO, RequestError, sweep
from support import cheapsine, play, values

NARROW = {"output_width": 10}


@pytest.mark.slow
def test_a_sweep_on_eight_lanes_has_the_very_samples_of_one_lane():
    one, eight = (NCO(chirp=True, lanes=lanes, segments=16) for lanes in (1, 8))
    wanted = eight.sweep("50MHz", "450MHz", "2us", "1.2 GS/s")
    controls = {"step": wanted.step, "chirp": wanted.chirp}
    made = play({"chirp": True, "lanes": 8, "segments": 16}, wanted.beats, **controls)["sine"]
    assert len(made) == 2400
    assert np.array_equal(made, one.model(**controls, count=2400))

    n = np.arange(2400)
    turns = (50e6 * n + float(wanted.stop - wanted.start) / 2400 * n * (n - 1) / 2) / 1.2e9
    assert np.abs(values(one, made) - np.sin(2 * np.pi * turns)).max() < one.max_error + 2e-6
    assert wanted.stop == pytest.approx(450e6, rel=1e-6)


@pytest.mark.parametrize("options", [{}, {"modulus": 10007, "lanes": 16}, {"channels": 3}], ids=str)
def test_the_model_keeps_a_chirp_exact_through_a_long_run(options):
    core, turn = NCO(chirp=True, **NARROW, **options), options.get("modulus", 1 << 32)
    phases = core.model_phase(777, chirp=turn - 5, count=70_002)[:: options.get("channels", 1)]
    for n in 0, 1, 2, 17, len(phases) // 2, len(phases) - 1:
        assert phases[n] == (777 * n - 5 * n * (n - 1) // 2) % turn


@pytest.mark.parametrize("options", [{"device": "up5k"}, {"device": "hx8k", "lanes": 2}], ids=str)
def test_a_tone_that_is_left_comes_back_as_if_it_had_never_stopped(options):
    home, away, lanes = 0x1234_5678, 0x9E37_79B9, options.get("lanes", 1)
    steps = np.array([home] * 20 + [away] * 13 + [home] * 20)
    hopped = play({"coherent": True, **NARROW, **options}, 53, step=steps)["sine"]
    plain, at_home = NCO(**NARROW, **options), (steps == home).repeat(lanes)
    assert np.array_equal(hopped[at_home], plain.model(home, count=53)[at_home])
    assert np.array_equal(hopped[~at_home], plain.model(away, count=53)[~at_home])
    assert not np.array_equal(hopped, plain.model(steps))


@pytest.mark.searches
def test_a_coherent_phase_takes_only_the_blocks_that_are_left():
    def blocks(**options):
        both = (NCO(device="up5k", coherent=on, **NARROW, **options) for on in (True, False))
        return np.subtract(*(core._spec.multipliers for core in both))

    assert (blocks(), blocks(max_multipliers=2), blocks(quadrature=True)) == (3, 0, 0)


@pytest.mark.parametrize(
    ("other", "named"), [({"chirp": True}, "chirp"), ({"modulus": 48}, "a modulus")]
)
def test_coherent_is_refused_with(other, named):
    with pytest.raises(RequestError, match=f"coherent does not go with {named}"):
        NCO(coherent=True, **other)


def test_on_axi_stream_the_new_fields_come_last(tmp_path):
    words = "generate nco --interface axis --amplitude --chirp --phase-output --phase-width 20 -o"
    cheapsine(words, tmp_path / "lo.v")
    header = (tmp_path / "lo.v").read_text()
    for field in "amplitude  s_axis_phase_tdata[39:24]", "chirp      s_axis_phase_tdata[63:40]":
        assert field in header
    assert "phase      m_axis_data_tdata[39:16]" in header


@given(
    st.integers(-24000, 24000),
    st.integers(-24000, 24000),
    st.integers(1, 10**7),
    st.sampled_from([1, 3]),
)
def test_the_phase_width_that_a_sweep_names_is_enough(start, stop, beats, lanes):
    request = start, stop, Fraction(beats * lanes, 48000), 48000
    needed = sweep(*request, phase_width=64, lanes=lanes).phase_width_needed
    made = sweep(*request, phase_width=max(needed, 17), lanes=lanes)
    counts = 1 << max(needed, 17)
    end = Fraction(made.step + made.chirp * beats * lanes, counts) * 48000
    assert (end - made.stop) % 48000 == 0
    assert made.beats == beats
    assert start == stop or abs(made.stop - stop) <= abs(stop - start) / 1000
    assert abs(made.stop) <= 24000


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        (("1M", "1.001M", "10 s", "100M"), "too slow.* a phase width of 56"),
        ((0, "60M", 1, "100M"), "past Nyquist"),
        (("1M", "45M", "12s", "100M"), r"end at 56\.87.* past Nyquist.* phase width of 41"),
        (("-1M", "-45M", "12s", "100M"), r"end at -56\.87.* past Nyquist"),
        ((0, 1, "soon", 48000), "duration must be .* not 'soon'"),
        ((0, 1, "1ns", 48000), "under one beat"),
    ],
)
def test_a_sweep_that_cannot_be_had_is_refused(request_, message):
    with pytest.raises(RequestError, match=message):
        sweep(*request_)


def test_generate_says_what_a_sweep_really_gives(tmp_path):
    words = "generate nco --frequency 1M --stop-frequency 2M --duration 10ms --sample-rate 100M"
    result = cheapsine(words, "--chirp -o", tmp_path / "lo.v")
    assert "43 (0x2b)" in result.stdout
    assert "to 2.00117" in result.stdout
    assert "needs a phase width of 36" in result.stderr
    result = cheapsine(words, "--chirp --phase-width 36 --json -o", tmp_path / "lo.v")
    assert json.loads(result.stdout)["sweep"]["chirp"] == 687
    assert not result.stderr
    assert "takes all of --chirp" in cheapsine(words, "-o", tmp_path / "lo.v", status=2).stderr


def test_a_sweep_may_end_at_nyquist_and_with_alias_past_it():
    assert 49.99e6 < sweep(0, "50M", "1.3ms", "100M", phase_width=40).stop <= 50e6
    assert sweep("1M", "56.9M", "12s", "100M", alias=True).stop == pytest.approx(56.88e6, rel=1e-4)


def test_a_sweep_too_long_for_its_register_is_refused(tmp_path):
    words = "generate nco --chirp --phase-width 64 --frequency 1M --stop-frequency 2M"
    words += f" --duration 60s --sample-rate 100M --output-width 4 -o {tmp_path}/lo.v"
    assert "6000000000 beats" in cheapsine(words).stdout
    assert "42.949672 s" in cheapsine(words, "--interface wishbone", status=2).stderr
    nco = BusNCO("axi-lite", chirp=True, phase_width=64, output_width=4).nco
    assert nco.sweep("1M", "2M", "42.94967295", "100M").beats == 2**32 - 1
    with pytest.raises(RequestError, match="the longest sweep"):
        nco.sweep("1M", "2M", "42.94967296", "100M")
