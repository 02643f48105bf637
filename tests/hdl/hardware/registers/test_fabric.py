"""Controls from the fabric: profiles, and streaming beside the registers."""

import json
import random

import numpy as np
import pytest
from amaranth.hdl import ClockDomain, Module
from amaranth.sim import Simulator

from cheapsine import NCO, BusNCO, RequestError, generate, load
from cheapsine.search.choice import find_top
from cheapsine.search.pipelining import DEEPEST
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import simulate
from processor import Processor, run
from support import GHDL, ICARUS, at_depth, cheapsine

ALL = "step,offset,amplitude"
PULSES = {"sync": True, "trigger": True}
SUM = {"channels": 3, "amplitude": True, "sum": True}
AT_RANDOM = {
    "one channel": {"profiles": 8, "interface": "wishbone", **PULSES},
    "stalls and two clocks": {
        "profiles": 5,
        "interface": "axi-lite+axis",
        "async_bus": True,
        **PULSES,
    },
    "a sum": {"profiles": 3, "interface": "axi-lite", **SUM, **PULSES},
    "streaming alone": {"streaming": ALL, "interface": "axi-lite+axis", "chirp": True},
    "a modulus": {"profiles": 2, "streaming": ALL, "interface": "wishbone", "modulus": 1000},
    "a mixer": {
        "kind": "mixer",
        "input_width": 4,
        "profiles": 4,
        "streaming": "offset",
        "interface": "axi-lite+axis",
        "last": True,
    },
    "one adder": {
        "profiles": 2,
        "amplitude": True,
        "interface": "wishbone",
        "clocks_per_sample": 99,
        "segments": 1,
        "device": "hx1k",
        "trigger": True,
    },
    "channels": {
        "profiles": 4,
        "channels": 2,
        "interface": "axi-lite+axis",
        "user_width": 3,
        **PULSES,
    },
    "coherent": {
        "profiles": 2,
        "streaming": "step",
        "interface": "wishbone",
        "coherent": True,
        "sync": True,
    },
    "lanes": {"profiles": 256, "streaming": "step", "interface": "axi-lite", "lanes": 3},
    "free-running": {
        "profiles": 2,
        "streaming": ALL,
        "interface": "wishbone",
        "free_running": True,
        "clock": 7000,
        "sample_rate": 1000,
        **SUM,
    },
    "a latency": {"profiles": 2, "interface": "wishbone", "latency": 30, "phase_width": 40},
}


@pytest.mark.slow
@pytest.mark.parametrize("name", AT_RANDOM)
def test_the_hardware_equals_the_model_on_every_clock(name):
    top = find_top(**{"kind": "nco", "output_width": 6} | AT_RANDOM[name])
    inputs = stimulus.framed(top, stimulus.random_run(top, 2500, 1))
    assert simulate(top, inputs).failure is None
    assert all(inputs.port(port).any() for port in top.controls)
    assert len(set(inputs.controls["step"].tolist())) > 10


@pytest.mark.parametrize("simulator", [ICARUS, GHDL])
def test_the_written_file_at_the_deepest_pipeline_equals_the_model(simulator):
    options = {
        "profiles": 3,
        "channels": 2,
        "streaming": "step,offset",
        "output_width": 5,
        **PULSES,
    }
    top = at_depth(DEEPEST, "nco", interface="axi-lite+axis", **options)
    inputs = stimulus.framed(top, stimulus.random_run(top, 600, 1))
    assert simulate(top, inputs, simulator).failure is None


async def write_over_axi(ctx, core, domain, **registers):
    bus = core.bus
    for name, value in registers.items():
        lines = {"awaddr": core.registers[name], "wdata": value, "wstrb": 15}
        for line, level in (lines | {"awvalid": 1, "wvalid": 1, "bready": 1}).items():
            ctx.set(getattr(bus, line), level)
        await ctx.tick(domain).until(bus.awready)
        ctx.set(bus.awvalid, 0)
        await ctx.tick(domain).until(bus.bvalid)


@pytest.mark.slow
@pytest.mark.parametrize("bus_period", [None, 0.37e-6, 2.9e-6])
@pytest.mark.parametrize("channels", [1, 3])
def test_a_hop_on_every_beat_with_gaps_and_stalls_gives_the_plain_ncos_samples(
    channels, bus_period
):
    """All the while, the processor writes the same sets again. No beat may see that."""
    options = {"output_width": 8, "channels": channels, "offset": True}
    core = BusNCO(
        "axi-lite+axis", async_bus=bool(bus_period), profiles=5, streaming="step", **options
    )
    chance, domain = random.Random(1), "bus" if bus_period else "sync"
    sets = np.random.default_rng(1).integers(1 << 32, size=(5, channels, 2)).tolist()
    beats, samples, rounds = [], [], []

    async def processor(ctx):
        while len(rounds) < 2:
            for profile, channel in np.ndindex(5, channels):
                step, offset = sets[profile][channel]
                place = {"profile": profile} | ({"channel": channel} if channels > 1 else {})
                await write_over_axi(
                    ctx, core, domain, **place, step=step, offset=offset, control=1
                )
                await ctx.delay(40e-6 if bus_period else 0)  # for the apply to cross
            rounds.append(True)

    async def fabric(ctx):
        while not rounds:
            await ctx.tick()
        while len(rounds) < 2 or len(samples) < 300:
            profile, deviation = chance.randrange(8), chance.getrandbits(32)
            ctx.set(core.profile, profile)
            ctx.set(core.step, deviation)
            ctx.set(core.enable, chance.random() < 0.8)
            ctx.set(core.o.ready, chance.random() < 0.7)
            *_, is_beat, is_sample, sample = await ctx.tick().sample(
                core.enable & core.ready, core.o.valid & core.o.ready, core.o.p.sine
            )
            if is_beat:
                step, offset = sets[profile if profile < 5 else 0][len(beats) % channels]
                beats.append(((step + deviation) % 2**32, offset))
            if is_sample:
                samples.append(sample)

    m = Module()
    m.submodules.core = core
    m.domains.sync = ClockDomain()
    if bus_period:
        m.domains.bus = ClockDomain()
    simulator = Simulator(m)
    simulator.add_clock(1e-6)
    if bus_period:
        simulator.add_clock(bus_period, domain="bus")
    simulator.add_testbench(processor)
    simulator.add_testbench(fabric)
    simulator.run()
    step, offset = np.transpose(beats[: len(samples)])
    assert samples == NCO(**options).model(step, offset=offset).tolist()


def test_a_hop_makes_no_jump_in_phase_and_a_profile_that_does_not_exist_is_0():
    async def program(cpu):
        for profile, step in enumerate([1, 10, 100]):
            await cpu.write(profile=profile, step=step, control=1)
        await cpu.write(profile=3, step=1000, control=1)  # nor does profile 3 exist
        await cpu.write(profile=257, control=1)
        assert await cpu.access("profile") >= 3
        assert await cpu.beats(6, profile=[2, 1, 0, 3, 2, 2]) == [0, 100, 110, 111, 112, 212]

    run(program, profiles=3)


def test_a_hop_of_a_coherent_core_is_coherent():
    async def program(cpu):
        for profile, step in enumerate([3, 50]):
            await cpu.write(profile=profile, step=step, control=1)
        assert await cpu.beats(5, profile=[0, 0, 1, 0, 1]) == [0, 3, 100, 9, 200]

    run(program, profiles=2, coherent=True)


def test_a_sync_and_a_marker_wait_for_the_first_beat_of_their_own_profile():
    async def program(cpu):
        await cpu.write(step=1, control=1)
        await cpu.write(profile=1, step=10, control=3)
        assert await cpu.beats(7, profile=[0, 0, 0, 1, 1, 0, 1]) == [0, 1, 2, 0, 10, 20, 21]
        assert cpu.markers == [0, 3]

    run(program, profiles=2, **PULSES)


def test_an_armed_apply_to_the_profile_that_is_playing_lands_at_the_usual_clock():
    async def program(cpu):
        cpu.ctx.set(cpu.core.enable, 1)
        await cpu.write(step=7, control=1 | 16)
        for _ in range(cpu.core.latency):
            await cpu.tick()
        cpu.ctx.set(cpu.core.trigger, 1)
        start = len(cpu.phases)
        for _ in range(30):
            await cpu.tick()
        assert cpu.markers == [start + 5 + cpu.core.latency]

    run(program, profiles=2, trigger=True)


def test_all_the_tones_of_a_sum_change_on_one_sample():
    options, done = {"output_width": 10, **SUM}, []
    core = BusNCO("wishbone", profiles=2, **options)
    steps = np.random.default_rng(2).integers(1 << 30, size=(2, 3))
    profiles = np.repeat([0, 1, 0], 4 * 3)

    async def bench(ctx):
        cpu = Processor(core, ctx)
        for profile, channel in np.ndindex(2, 3):
            step, amplitude = int(steps[profile, channel]), 100 + 50 * profile
            await cpu.write(profile=profile, channel=channel, step=step, amplitude=amplitude)
            await cpu.write(control=1)
        await cpu.beats(len(profiles), profile=profiles.tolist())
        done.extend(cpu.samples)

    simulator = Simulator(core)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    step = steps[profiles, np.arange(len(profiles)) % 3]
    assert done == NCO(**options).model(step, amplitude=100 + 50 * profiles).tolist()


@pytest.mark.parametrize(("modulus", "minus_one"), [(None, 2**32 - 1), (1000, 999)])
def test_a_streaming_step_and_offset_are_added_to_their_registers(modulus, minus_one):
    async def program(cpu):
        await cpu.write(step=10, offset=500, control=1)
        phases = await cpu.beats(4, step=[0, 5, minus_one, 0], offset=[0, 0, 100, minus_one])
        assert phases == [500, 510, 625, 533]

    run(program, streaming="step,offset", modulus=modulus)


@pytest.mark.parametrize(
    ("options", "inputs"),
    [
        ({"interface": "wishbone"}, "clk rst enable step offset amplitude profile wb_cyc"),
        ({"interface": "axi-lite+axis"}, "aclk aresetn s_axis_phase_tdata s_axis_phase_tvalid"),
    ],
    ids=str,
)
def test_the_ports_and_the_registers(options, inputs, tmp_path):
    streaming = ["amplitude", "Step", "offset"]
    manifest = generate(
        "nco", tmp_path / "lo.v", output_width=8, profiles=5, streaming=streaming, **options
    )
    names = [name for name, port in manifest["ports"].items() if port["direction"] == "input"]
    assert " ".join(names).startswith(inputs)
    assert manifest["registers"] == {"control": 0, "profile": 0x0C, "step": 0x10, "offset": 0x18}
    assert (manifest["profiles"], manifest["streaming"]) == (5, ALL)
    assert "lo_set_profile" in (tmp_path / "lo.h").read_text()
    assert load(tmp_path / "lo.json").latency == manifest["latency"]


def test_the_header_gives_the_bits_of_the_stream_with_the_profile_last(tmp_path):
    words = f"--output-width 8 --interface axi-lite+axis --profiles 5 --streaming {ALL} --json -o"
    manifest = json.loads(cheapsine(f"generate nco {words}", tmp_path / "lo.v").stdout)
    header = " ".join((tmp_path / "lo.v").read_text().split())
    assert manifest["ports"]["s_axis_phase_tdata"]["width"] == 80
    for name, bits in {"step": "31:0", "amplitude": "71:64", "profile": "79:72"}.items():
        assert f"// {name} s_axis_phase_tdata[{bits}]" in header


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        ("nco", {"profiles": 1}, "from 2 to 256, not 1"),
        ("nco", {"profiles": 257}, "from 2 to 256, not 257"),
        ("nco", {"profiles": 2, "chirp": True}, "--profiles does not go with --chirp"),
        ("nco", {"profiles": 256, "channels": 17}, "4352 sets .* limit is 4096"),
        ("nco", {"profiles": 2, "interface": "axis"}, "--profiles is for a core with registers"),
        ("nco", {"streaming": "step", "interface": "plain"}, "use --interface axi-lite or"),
        ("nco", {"streaming": "step,sync"}, "any of step, offset, amplitude.* not 'step,sync'"),
        ("mixer", {"streaming": "step,amplitude"}, "no amplitude to stream; use --streaming step"),
        ("sine", {"profiles": 2, "interface": "plain"}, "--profiles belongs to the nco core"),
    ],
    ids=str,
)
def test_what_cannot_be_had_is_refused(kind, options, message, tmp_path):
    with pytest.raises(RequestError, match=message):
        generate(kind, tmp_path / "lo.v", **{"interface": "wishbone"} | options)
