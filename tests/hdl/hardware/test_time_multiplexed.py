"""Cores with clocks to spare, which share one multiplier."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError
from cheapsine.export.manifest import manifest
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim import amaranth_player
from cheapsine_sim.verification import MODULE, simulate
from strategies import time_multiplexed_cores
from support import altered, examples, passes, right_at_every_code, true_sine, values

SHARED = {
    "adder": {"device": "hx8k", "clocks_per_sample": 128},
    "dsp": {"device": "up5k", "clocks_per_sample": 16},
}
NARROW = {"output_width": 10}


@pytest.mark.slow
@examples(6)
@given(time_multiplexed_cores(), st.integers(0, 99), st.floats(0, 1))
def test_gaps_stalls_early_beats_and_a_reset_in_the_middle_of_the_work(options, seed, moment):
    top = find_top(**options)
    assume(top.spec.design.architecture.shared_multiplier)
    at_random = stimulus.random_run(top, 200 + 15 * top.interval, seed)
    cut_short = stimulus.clocks(top, 1 + round(moment * top.core.latency))
    score = simulate(
        top, stimulus.clocks(top, 1, reset=1) + cut_short + stimulus.framed(top, at_random)
    )
    assert score.failure is None
    assert sum(len(epoch.phases) for epoch in score.epochs) > 4
    assert top.interval <= options["clocks_per_sample"]


@pytest.mark.parametrize("shared", SHARED)
def test_a_reset_on_any_clock_of_a_samples_work_leaves_nothing_behind(shared):
    options = SHARED[shared] | {"clocks_per_sample": {"adder": 128, "dsp": 24}[shared]}
    top = find_top("sine", quadrature=True, **NARROW, **options)
    run = stimulus.clocks(top, 0)
    for clocks in range(1, top.core.latency + 2):
        run += stimulus.framed(top, stimulus.clocks(top, 1, phase=clocks << 24))
        run += stimulus.clocks(top, clocks, phase=0x9E3779B9)
    score = simulate(top, run + stimulus.framed(top, stimulus.clocks(top, 1)))
    assert top.spec.design.architecture.shared_multiplier == shared
    assert score.failure is None


@pytest.mark.parametrize("clocks", [2, 9, 16, 47, 128])
def test_a_beat_every_n_clocks_never_has_to_look_at_ready(clocks):
    top = find_top("nco", device="up5k", clocks_per_sample=clocks, **NARROW)
    enable = np.arange(12 * clocks) % clocks == 0
    run = stimulus.framed(top, stimulus.clocks(top, len(enable), valid=enable, step=1 << 28))
    outputs = {k: np.array(v) for k, v in amaranth_player.play(top, packing.pack(top, run)).items()}
    beats = 1 + np.flatnonzero(enable)
    assert outputs["ready"][beats].all()
    assert np.array_equal(np.flatnonzero(outputs["sample_valid"]), beats + top.core.latency)
    samples = ((outputs["sine"][beats + top.core.latency] ^ 512) - 512) / 512
    assert np.abs(samples - true_sine(np.arange(12) << 28)).max() <= top.core.max_error


@pytest.mark.searches
def test_more_clocks_buy_cheaper_arithmetic():
    specs = [NCO(device="up5k", clocks_per_sample=n, **NARROW)._spec for n in (1, 2, 16, 128)]
    assert [spec.design.architecture.shared_multiplier for spec in specs] == [
        None,
        None,
        "dsp",
        "adder",
    ]
    assert [spec.multipliers for spec in specs[2:]] == [1, 0]


@pytest.mark.slow
@pytest.mark.searches
def test_a_clock_rate_does_not_cost_the_shared_multiplier():
    core = NCO(**SHARED["dsp"], segments=1, clock="48 MHz")
    assert core._spec.design.architecture.shared_multiplier == "dsp"


def test_ready_is_a_port_only_with_clocks_to_spare():
    ports = [
        list(manifest(find_top("nco", clocks_per_sample=n, **NARROW), "x", "x.v")["ports"])
        for n in (1, 2)
    ]
    assert ports[1] == [*ports[0], "ready"]


def test_lanes_are_refused():
    with pytest.raises(RequestError, match=r"2 lanes .* must be 1, not 16"):
        NCO(lanes=2, clocks_per_sample=16)


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.parametrize("shared", SHARED)
def test_every_code_is_within_the_bound_of_the_true_sine(shared):
    """The model against NumPy's sine. Then the netlist and a pipeline against it."""
    top = find_top("nco", **SHARED[shared])
    phases = np.arange(1 << 19) << 13
    error = values(top.core, NCO(**SHARED[shared]).model(1 << 13, count=len(phases))) - true_sine(
        phases
    )
    assert 0.9 * top.core.max_error < np.abs(error).max() <= top.core.max_error < 1e-4

    pipeline = altered(
        lambda d: d.with_architecture(shared_multiplier=None), "nco", **SHARED[shared]
    )
    assert top.spec.design.architecture.shared_multiplier == shared
    assert pipeline.interval == 1
    assert passes(top, netlist_of(top, MODULE))
    assert passes(pipeline)


@pytest.mark.slow
@pytest.mark.parametrize("shared", SHARED)
def test_the_verilog_is_right_at_every_code(shared):
    assert right_at_every_code(find_top("nco", **SHARED[shared]))
