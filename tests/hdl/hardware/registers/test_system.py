"""In a system: side bands, seeds, triggers, markers, and channels that sync together."""

import numpy as np
import pytest
from amaranth.hdl import Module
from amaranth.sim import Simulator

from cheapsine import NCO, BusNCO, RequestError, Sine, generate
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import simulate
from processor import Processor, run
from support import GHDL, ICARUS

EVERYTHING = {"async_bus": True, "trigger": True, "sync": True, "chirp": True, "output_width": 5}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("sine", {"user_width": 64, "output_width": 6, "dither": True, "seed": 3}),
        ("sine", {"user_width": 3, "output_width": 8, "clocks_per_sample": 40, "device": "hx1k"}),
        ("nco", {"interface": "axis", "user_width": 3, "last": True, "channels": 3}),
        ("nco", EVERYTHING | {"interface": "axi-lite+axis"}),
        ("nco", EVERYTHING | {"interface": "axi-lite", "async_bus": False}),
        ("nco", EVERYTHING | {"interface": "wishbone", "channels": 3, "user_width": 2}),
        (
            "nco",
            EVERYTHING
            | {
                "interface": "axi-lite+axis",
                "channels": 3,
                "amplitude": True,
                "sum": True,
                "async_bus": False,
            },
        ),
    ],
    ids=str,
)
def test_the_hardware_equals_the_model_on_every_clock(kind, options):
    top = find_top(kind, **options)
    inputs = stimulus.framed(top, stimulus.random_run(top, 2500, 1))
    assert simulate(top, inputs).failure is None
    assert all(inputs.controls[name].any() for name in top.spec.inputs | top.spec.side_bands)


@pytest.mark.parametrize("simulator", [ICARUS, GHDL])
def test_the_written_file_has_two_clocks(simulator):
    top = find_top("nco", interface="axi-lite+axis", **EVERYTHING)
    inputs = stimulus.framed(top, stimulus.random_run(top, 600, 1))
    assert simulate(top, inputs, simulator).failure is None


def test_a_component_carries_its_side_bands():
    core = Sine(output_width=4, user_width=5, last=True, always_ready=True)

    async def bench(ctx):
        ctx.set(core.i.valid, 1)
        for beat in range(20):
            ctx.set(core.i.payload, {"user_in": beat, "last_in": beat % 3 == 0})
            if (earlier := beat - core.latency) >= 0:
                assert ctx.get(core.o.p.user_out) == earlier
                assert ctx.get(core.o.p.last_out) == (earlier % 3 == 0)
            await ctx.tick()

    simulator = Simulator(core)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()


@pytest.mark.parametrize(
    ("kind", "options", "ports"),
    [
        ("nco", {"user_width": 3}, "user_in:3 user_out:3"),
        (
            "nco",
            {"interface": "axis", "user_width": 3, "channels": 4},
            "s_axis_phase_tuser:3 m_axis_data_tuser:5",
        ),
        ("mixer", {"interface": "axis", "last": True}, "s_axis_data_tlast:1 m_axis_data_tlast:1"),
        ("nco", {"interface": "axi-lite", "async_bus": True}, "clk:1 bus_clk:1 bus_rst:1"),
        (
            "nco",
            {"interface": "axi-lite+axis", "async_bus": True},
            "aclk:1 s_axil_aclk:1 s_axil_aresetn:1",
        ),
        ("nco", {"interface": "axi-lite+axis", "trigger": True}, "trigger:1 marker:1"),
    ],
    ids=str,
)
def test_the_ports_that_each_option_adds(kind, options, ports):
    top = find_top(kind, output_width=4, **options)
    assert set(ports.split()) <= {f"{name}:{len(port)}" for name, port in top.ports.items()}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"seed": 3}, "add --dither"),
        ({"last": True}, "use --interface axis"),
        ({"trigger": True, "interface": "axis"}, "--trigger is for .* registers"),
        ({"async_bus": True}, "--async-bus is for .* registers"),
        ({"user_width": 1, "interface": "axi-lite+axis"}, "no input stream"),
        ({"user_width": 65}, "from 0 to 64, not 65"),
    ],
    ids=str,
)
def test_options_that_cannot_go_together_are_refused(options, message, tmp_path):
    with pytest.raises(RequestError, match=message):
        generate("nco", tmp_path / "lo.v", **options)


def test_two_seeds_do_not_share_their_dither():
    cores = [
        NCO(output_width=8, dither=True, seed=seed, quadrature=True) for seed in (0, 1, 2, 10**9)
    ]
    step, count = 0x1234_5679, 1 << 16
    ideal = 127 * np.exp(2j * np.pi * step / 2**32 * np.arange(count))
    noises = np.concatenate(
        [core.model(step, count=count) - [ideal.imag, ideal.real] for core in cores]
    )
    assert np.abs(np.corrcoef(noises) - np.eye(8)).max() < 0.02


@pytest.mark.parametrize("channels", [2, 5])
@pytest.mark.parametrize("before", [0, 1, 4])
def test_together_syncs_each_channel_in_the_next_round(channels, before):
    async def program(cpu):
        for channel in range(channels):
            await cpu.write(channel=channel, step=channel + 1, control=1)
        await cpu.beats(channels + before)
        await cpu.write(control=1 | 8)
        rest = -before % channels
        phases = await cpu.beats(rest + 2 * channels)
        assert all(phases[:rest])
        assert phases[rest:] == [0] * channels + [*range(1, channels + 1)]

    run(program, channels=channels, sync=True)


@pytest.mark.parametrize("mode", [1, 2, 3, 4])
def test_each_sweep_begins_at_a_marker_and_those_of_mode_4_are_identical(mode):
    async def program(cpu):
        await cpu.write(step=123456789, control=1)
        await cpu.beats(5)
        await cpu.write(chirp=7654321, sweep_length=9, sweep_mode=mode, control=1)
        phases = np.reshape(await cpu.beats(36), (4, 9))
        assert cpu.markers == [0, *([5, 14, 23, 32] if mode > 1 else [5])]
        sweeps = np.reshape(cpu.samples[5:], (4, 9))
        assert (sweeps == sweeps[0]).all() == (not phases[:, 0].any()) == (mode == 4)

    run(program, chirp=True, sync=True, trigger=True)


@pytest.mark.parametrize("channels", [1, 2])
def test_a_cancel_withdraws_an_armed_apply_and_is_never_dropped(channels):
    async def program(cpu):
        await cpu.write(step=3, control=1)
        await cpu.write(step=5, control=1 | 16)
        await cpu.write(control=32)
        assert await cpu.access("status") == 0
        cpu.ctx.set(cpu.core.trigger, 1)
        assert (await cpu.beats(8 * channels))[::channels] == [3 * n for n in range(8)]
        await cpu.write(control=32)  # with nothing armed
        await cpu.write(control=1)
        assert np.diff((await cpu.beats(2 * channels))[::channels]) == 5

    run(program, trigger=True, channels=channels)


def test_two_cores_that_share_a_trigger_change_on_the_same_sample():
    m, done = Module(), []
    cores = [BusNCO("wishbone", trigger=True, phase_output=True, output_width=4) for _ in "ab"]
    m.submodules += cores
    m.d.comb += [cores[1].trigger.eq(cores[0].trigger), cores[1].enable.eq(cores[0].enable)]

    async def bench(ctx):
        first, second = (Processor(core, ctx) for core in cores)
        ctx.set(cores[0].enable, 1)
        ctx.set(cores[0].trigger, 1)  # a level is no edge
        await first.write(step=3, control=1 | 16)
        await second.write(step=5, control=1 | 16)
        await second.write(step=9, control=1)
        assert (await first.access("status"), await second.access("status")) == (2, 6)
        ctx.set(cores[0].trigger, 0)
        await ctx.tick().repeat(2)
        ctx.set(cores[0].trigger, 1)
        rows = []
        for _ in range(20):
            rows.append([(ctx.get(core.o.p.marker), ctx.get(core.o.p.phase)) for core in cores])
            await ctx.tick()
        start = 5 + cores[0].nco.latency  # as the docs say
        expected = [
            [(n == 0, step * max(n, 0)) for step in (3, 5)] for n in range(-start, 20 - start)
        ]
        assert rows == expected
        await second.write(status=4)
        done.append(await second.access("status"))

    simulator = Simulator(m)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    assert done == [0]
