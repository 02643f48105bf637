"""A pipeline without some of its registers, or that looks ahead: the same samples, but sooner."""

from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bench.sweeps.netlists import with_skid_buffer
from cheapsine import RequestError
from cheapsine.estimate.whole_core import estimate
from cheapsine.interfaces import top_of
from cheapsine.search import bypassing
from cheapsine.search.choice import find_top
from cheapsine.search.price import Trial
from cheapsine.vectors import stimulus
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim.verification import simulate
from strategies import FORMS, cores, depths, fixed_cores, mixers
from support import GHDL, ICARUS, altered, examples, passes, wide

EVERY_STAGE = tuple(range(1, 100))


def equals_the_model(top, clocks=300, simulator="amaranth"):
    """The scoreboard checks the latency, the handshakes and that samples are held."""
    run = stimulus.framed(top, stimulus.random_run(top, clocks + 25 * top.spacing, 1))
    score = simulate(top, run, simulator)
    assert score.failure is None
    return sum(len(epoch.phases) for epoch in score.epochs) > 10


def rebuilt(top, **changes):
    return top_of(replace(top.spec, design=top.spec.design.with_architecture(**changes)))


@pytest.mark.slow
@examples(25)
@given(
    cores() | mixers() | fixed_cores(),
    st.none() | depths,
    st.just(EVERY_STAGE) | st.lists(st.booleans(), min_size=30, max_size=30),
    st.booleans(),
)
def test_any_stages_can_be_bypassed(options, depth, stages, has_skid_buffer):
    try:
        whole = find_top(**options)
    except RequestError:
        assume(False)
    assume(whole.spec.design.architecture.shared_multiplier is None)
    whole = rebuilt(whole, interval=1, bypassed=(), **{"depth": depth} if depth else {})
    if has_skid_buffer and whole.file.streams:
        whole = with_skid_buffer(whole)
    top = rebuilt(whole, bypassed=tuple(n for n, is_out in enumerate(stages, 1) if is_out))
    assert 1 <= top.latency <= whole.latency
    assert equals_the_model(top)


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize("looks_ahead", [False, True])
def test_each_form_with_only_the_registers_that_it_needs(name, looks_ahead):
    top = find_top("nco", **FORMS[name].options)
    top = rebuilt(top, bypassed=EVERY_STAGE, looks_ahead=looks_ahead)
    if not (top.spec.multipliers or top.spec.block_rams):
        assert top.latency == 1
    assert equals_the_model(top)


AROUND = {
    "amplitude": ("nco", {"amplitude": True, "quadrature": True, "format": "offset-binary"}),
    "dither": ("nco", {"dither": True, "output_width": 6}),
    "stream": ("nco", {"interface": "axis", "user_width": 3, "last": True, "quadrature": True}),
    "bus": ("nco", {"interface": "axi-lite+axis", "trigger": True}),
    "paced": ("nco", {"free_running": True, "clock": 5000, "sample_rate": 4000}),
    "mixer": ("mixer", {"mode": "shift", "input_width": 5}),
}


@pytest.mark.parametrize("name", AROUND)
@pytest.mark.parametrize("device", ["hx8k", "ecp5"])
@pytest.mark.searches
def test_a_ram_costs_no_clock_if_the_sine_looks_ahead(name, device):
    kind, options = AROUND[name]
    options = {"device": device, "output_width": 12, "block_ram": 3} | options
    top = find_top(kind, **options, max_multipliers=0, latency=1)
    assert top.spec.design.architecture.looks_ahead
    assert (top.latency, top.spec.block_rams > 0) == (1, True)
    assert equals_the_model(top)
    if top.file.streams:
        assert equals_the_model(with_skid_buffer(top))


@pytest.mark.parametrize("simulator", [ICARUS, GHDL])
def test_its_first_sample_needs_no_initial_value(simulator):
    top = find_top("nco", device="hx8k", block_ram=3, quadrature=True, latency=1, no_init=True)
    assert top.spec.design.architecture.looks_ahead
    assert equals_the_model(top, simulator=simulator)


@pytest.mark.parametrize("device", ["up5k", "xc7", "generic"])
def test_a_dsp_block_keeps_the_registers_that_synthesis_packs(device):
    whole = find_top("nco", device=device, segments=16, terms=3)
    top = rebuilt(whole, bypassed=EVERY_STAGE)
    assert 2 * top.spec.multipliers < top.latency < whole.latency


@pytest.mark.slow
@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("nco", {"device": "up5k", "amplitude": True}),
        ("nco", {"device": "xc7", "output_width": 12, "segments": 8, "terms": 3}),
        ("mixer", {"device": "up5k", "output_width": 12, "input_width": 16, "mode": "up"}),
        wide("nco", {"device": "generic", "output_width": 18, "interface": "axis"}),
        wide("nco", {"device": "ecp5", "output_width": 12}),
        wide("nco", {"device": "up5k", "max_multipliers": 1, "coherent": True, "phase_width": 20}),
    ],
    ids=str,
)
def test_the_netlist_with_dsp_blocks_and_the_fewest_registers(kind, options, order):
    top = altered(lambda design: design.with_architecture(bypassed=EVERY_STAGE), kind, **options)
    assert top.spec.multipliers
    assert passes(top, netlist_of(top, "core", order=order))


@pytest.mark.searches
def test_a_placement_is_about_as_fast_as_expected():
    whole = Trial(find_top("nco", device="ecp5", output_width=12, segments=8).spec)
    listed = bypassing.placements(whole, roughly=False)
    assert [each.latency for each in listed] == list(range(1, whole.latency + 1))
    assert [each.mhz for each in listed] == sorted(each.mhz for each in listed)
    for each in listed:
        core = each.of(whole)
        assert estimate(core.spec).latency == each.latency
        assert each.mhz == pytest.approx(core.mhz, rel=0.15)
