"""The skid buffer, which a stream core gets if the path of a stall is too slow for its clock."""

from dataclasses import replace

import pytest
from amaranth.hdl import ResetInserter, Signal
from amaranth.sim import Simulator
from hypothesis import given
from hypothesis import strategies as st

from bench.sweeps.netlists import with_skid_buffer
from cheapsine import generate, load
from cheapsine.components.core import Core
from cheapsine.estimate.clock import safe_mhz
from cheapsine.rtl.graph import Tap
from cheapsine.rtl.lowering import Lowering
from cheapsine.search.choice import find_top
from cheapsine.search.pipelining import deepest
from cheapsine.search.price import Trial
from cheapsine.vectors import stimulus
from cheapsine_sim import verify
from cheapsine_sim.verification import simulate
from strategies import cores, depths, fixed_cores, mixers
from support import GHDL, ICARUS, at_depth, examples

SMALL = {"output_width": 6, "device": "hx8k"}
ON_A_BUS = SMALL | {"interface": "axi-lite+axis", "sync": True, "trigger": True}
FAST = {"device": "ecp5", "output_width": 12, "segments": 32, "terms": 2, "interface": "axis"}
FAST |= {"max_multipliers": 0, "quadrature": True}


def equals_the_model(top, clocks, simulator="amaranth"):
    """The scoreboard checks the handshakes too, against a pipeline that stalls at once."""
    score = simulate(top, stimulus.framed(top, stimulus.random_run(top, clocks, 1)), simulator)
    assert score.failure is None
    return sum(len(epoch.phases) for epoch in score.epochs) > 10


def as_a_stream(options):
    """A drawn request as a pipeline whose samples can be stalled."""
    on_a_bus = options["interface"] not in ("plain", "axis")
    left_out = ("free_running", "clock", "clocks_per_sample", *["user_width"] * on_a_bus)
    kept = {name: value for name, value in options.items() if name not in left_out}
    return kept | {"interface": "axi-lite+axis" if on_a_bus else "axis"}


@pytest.mark.slow
@examples(6)
@given((cores() | mixers() | fixed_cores()).map(as_a_stream), st.none() | depths)
def test_any_stream_core_is_the_same_with_it_and_a_clock_later(options, depth):
    plain = at_depth(depth, **options)
    top = with_skid_buffer(plain)
    assert top.latency == plain.latency + 1
    assert equals_the_model(top, 400)


@pytest.mark.parametrize("simulator", [ICARUS, GHDL])
def test_the_written_file_needs_no_initial_values(simulator):
    top = find_top("nco", **ON_A_BUS, profiles=3, channels=2, no_init=True)
    assert equals_the_model(with_skid_buffer(top), 600, simulator)


@pytest.mark.searches
def test_it_counts_towards_a_latency_that_is_asked_for():
    top = with_skid_buffer(find_top("nco", **SMALL, interface="axis", latency=30))
    assert top.latency == 30
    assert equals_the_model(top, 200)


def test_a_reset_clears_a_marker_that_waits_in_it():
    core, reset, seen = Core(with_skid_buffer(find_top("nco", **ON_A_BUS)).spec), Signal(), []

    async def bench(ctx):
        ctx.set(core.i.valid, 1)
        ctx.set(core.i.payload.marker, 1)
        await ctx.tick().repeat(core.latency + 2)
        seen.append(ctx.get(core.o.payload.marker))
        ctx.set(reset, 1)
        await ctx.tick()
        seen.append(ctx.get(core.o.payload.marker))

    simulator = Simulator(ResetInserter(reset)(core))
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    assert seen == [1, 0]


def bits_that_tready_reaches(top):
    """How many bits of registers depend on it within a clock."""
    lowering = Lowering(top, top.inputs)
    tready = lowering.inputs[top.results.ready]

    def sources(node):
        words = node.inputs + node.controls
        return {bit.node for word in words for bit in word if isinstance(bit, Tap)}

    def reads_tready(node):
        gates = (each for each in sources(node) if each.op not in ("register", "memory"))
        return node is tready or any(map(reads_tready, gates))

    outputs = map(lowering.output, top.outputs.values())
    nodes, waiting = set(), {bit.node for word in outputs for bit in word if isinstance(bit, Tap)}
    while waiting:
        nodes |= waiting
        waiting = {source for node in waiting for source in sources(node)} - nodes
    return sum(node.width for node in nodes if node.op == "register" and reads_tready(node))


def test_tready_reaches_only_one_flip_flop():
    plain = find_top("nco", **SMALL, interface="axis")
    assert bits_that_tready_reaches(plain) > 50
    assert bits_that_tready_reaches(with_skid_buffer(plain)) == 1


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.searches
def test_a_core_gets_it_only_if_its_clock_needs_it_and_the_manifest_keeps_it(tmp_path):
    slow, fast = (find_top("nco", **FAST, clock=mhz * 1e6) for mhz in (200, 255))
    assert not slow.spec.design.architecture.has_skid_buffer
    assert fast.spec.design.architecture.has_skid_buffer
    without = fast.spec.design.with_architecture(has_skid_buffer=False)
    assert safe_mhz(replace(fast.spec, design=without)) < 255 <= safe_mhz(fast.spec)

    generate("nco", tmp_path / "lo.v", **FAST, clock="255M")
    assert verify(tmp_path / "lo.v", "icarus", quick=True).failure is None
    for always_ready in False, True:
        assert load(tmp_path / "lo.json", always_ready=always_ready).latency == fast.latency


@pytest.mark.slow
@pytest.mark.searches
def test_a_core_that_is_short_of_its_clock_even_so_is_no_deeper_than_helps():
    chosen = Trial(find_top("nco", **FAST, clock="300M").spec)
    assert chosen.spec.design.architecture.has_skid_buffer
    assert deepest(chosen).mhz <= chosen.mhz < 300
    assert chosen.price < deepest(chosen).price
