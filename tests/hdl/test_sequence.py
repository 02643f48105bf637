"""Cores with clocks to spare, which take their products in turn."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from cheapsine import NCO, RequestError
from cheapsine.components.top import Top
from cheapsine.export.manifest import manifest
from cheapsine.vectors import packing, stimulus
from cheapsine_boards import synthesis
from cheapsine_sim import amaranth_player
from cheapsine_sim.verification import MODULE, simulate
from strategies import sequential_cores
from support import altered, swept

ENGINES = {
    "adder": {"device": "hx8k", "clocks_per_sample": 128},
    "block": {"device": "up5k", "clocks_per_sample": 16},
}
NARROW = {"output_width": 10}


@pytest.mark.slow
@settings(max_examples=30)
@given(sequential_cores(), st.integers(0, 99), st.floats(0, 1))
def test_gaps_stalls_early_beats_and_a_reset_in_the_middle_of_the_work(options, seed, moment):
    top = Top(**options)
    assume(top.interval > 1)
    upsets = stimulus.jumble(top, 200 + 15 * top.interval, seed)
    cut_short = stimulus.clocks(top, 1 + round(moment * top.core.latency))
    score = simulate(
        top, stimulus.clocks(top, 1, reset=1) + cut_short + stimulus.framed(top, upsets)
    )
    assert score.failure is None and sum(len(epoch.phases) for epoch in score.epochs) > 4
    assert top.interval <= options["clocks_per_sample"]


@pytest.mark.parametrize("engine", ENGINES)
def test_a_reset_on_any_clock_of_a_samples_work_leaves_nothing_behind(engine):
    options = ENGINES[engine] | {"clocks_per_sample": {"adder": 128, "block": 24}[engine]}
    top = Top("sine", quadrature=True, **NARROW, **options)
    run = stimulus.clocks(top, 0)
    for clocks in range(1, top.core.latency + 2):
        run += stimulus.framed(top, stimulus.clocks(top, 1, phase=clocks << 24))
        run += stimulus.clocks(top, clocks, phase=0x9E3779B9)
    score = simulate(top, run + stimulus.framed(top, stimulus.clocks(top, 1)))
    assert top.spec.design.device.engine == engine and score.failure is None


@pytest.mark.parametrize("clocks", [2, 9, 16, 47, 128])
def test_a_beat_every_n_clocks_never_has_to_look_at_ready(clocks):
    top = Top("nco", device="up5k", clocks_per_sample=clocks, **NARROW)
    enable = np.arange(12 * clocks) % clocks == 0
    run = stimulus.framed(top, stimulus.clocks(top, len(enable), valid=enable, step=1 << 28))
    outputs = {k: np.array(v) for k, v in amaranth_player.play(top, packing.pack(top, run)).items()}
    beats = 1 + np.flatnonzero(enable)
    assert outputs["ready"][beats].all()
    assert np.array_equal(np.flatnonzero(outputs["sample_valid"]), beats + top.core.latency)
    assert np.array_equal(
        outputs["sine"][beats + top.core.latency], top.core.model(1 << 28, count=12) % 1024
    )


def test_more_clocks_buy_cheaper_arithmetic():
    specs = [NCO(device="up5k", clocks_per_sample=n, **NARROW)._spec for n in (1, 2, 16, 128)]
    assert [spec.design.device.engine for spec in specs] == [
        "pipeline",
        "pipeline",
        "block",
        "adder",
    ]
    assert [spec.multipliers for spec in specs[2:]] == [1, 0]


@pytest.mark.slow
def test_a_clock_rate_does_not_cost_the_cheapest_engine():
    assert NCO(**ENGINES["block"], clock="48 MHz")._spec.design.device.engine == "block"


def test_ready_is_a_port_only_with_clocks_to_spare():
    ports = [
        list(manifest(Top("nco", clocks_per_sample=n, **NARROW), "x")["ports"]) for n in (1, 2)
    ]
    assert ports[1] == [*ports[0], "ready"]


def test_lanes_are_refused():
    with pytest.raises(RequestError, match=r"2 lanes .* must be 1, not 16"):
        NCO(lanes=2, clocks_per_sample=16)


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
def test_the_same_design_gives_the_pipelines_samples_at_every_code(engine):
    """Each is judged against the one model: in turn, in turn as a netlist, and as a pipeline."""

    def pipelined(design):
        return replace(design, device=replace(design.device, engine="pipeline"))

    top, pipeline = Top("nco", **ENGINES[engine]), altered(pipelined, "nco", **ENGINES[engine])
    assert top.spec.design.device.engine == engine and pipeline.interval == 1
    every = {"step": 1 << 13, "count": 1 << 19}
    assert np.array_equal(top.core.model(**every), pipeline.core.model(**every))
    assert swept(top) and swept(top, synthesis.netlist(top, MODULE)) and swept(pipeline)
