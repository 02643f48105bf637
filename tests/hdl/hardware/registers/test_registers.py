"""The registers as a processor sees them, through the Amaranth component."""

import numpy as np
import pytest
from amaranth.sim import Simulator

from cheapsine import BusNCO, RequestError, generate
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim import amaranth_player
from cheapsine_sim.verification import simulate
from processor import Processor, run


def test_nothing_changes_until_all_is_applied():
    async def program(cpu):
        await cpu.write(step=5, step_high=1, offset=100)
        assert await cpu.beats(3) == [0, 0, 0]
        await cpu.write(control=1)
        assert await cpu.beats(2) == [100, 105 + 2**32]
        await cpu.write(control=3)
        await cpu.write(offset=7, control=1)  # which leaves the sync standing
        assert await cpu.beats(2) == [7, 12 + 2**32]

    run(program, phase_width=64, offset=True, sync=True)


def test_registers_read_back_with_byte_strobes_and_other_addresses_hold_nothing():
    async def program(cpu):
        assert await cpu.access("amplitude") == 32
        await cpu.access("step", 0x1122_3344)
        await cpu.access("step", 0xAABB_CCDD, sel=0b0110)
        for offset in set(range(0, 256, 4)) - set(cpu.core.registers.values()):
            await cpu.access(offset, 0xFFFF_FFFF)
            assert await cpu.access(offset) == 0
        assert (await cpu.access("step"), await cpu.access("amplitude")) == (0x01BB_CC44, 32)
        assert await cpu.beats(2) == [0, 0]

    run(program, phase_width=28, amplitude=True)


@pytest.mark.parametrize("channels", [2, 5, 1024])
def test_each_channel_keeps_its_own_controls(channels):
    async def program(cpu):
        await cpu.write(channel=channels - 1, step=9, control=1)
        await cpu.write(channel=0, step=4, control=1)
        await cpu.write(channel=channels, step=1, control=1)
        second = (await cpu.beats(2 * channels))[channels:]
        assert second == [4, *[0] * (channels - 2), 9]
        await cpu.write(channel=0, step=4, control=3)
        await cpu.write(control=1)
        later = await cpu.beats(channels + 1)
        assert (later[0], later[-2], later[-1]) == (0, 18, 4)

    run(program, channels=channels, sync=True)


@pytest.mark.parametrize("modulus", [None, 1000])
@pytest.mark.parametrize(
    ("mode", "steps"),
    [
        (0, [10, 12, 14, 16, 18, 20, 22, 24]),
        (1, [10, 12, 14, 16, 16, 16, 16, 16]),
        (2, [10, 12, 14, 10, 12, 14, 10, 12]),
        (3, [10, 12, 14, 16, 14, 12, 10, 12]),
    ],
)
def test_a_sweep_runs_by_itself(mode, steps, modulus):
    async def program(cpu):
        await cpu.write(step=10, chirp=2, sweep_length=3, sweep_mode=mode, control=1)
        phases = await cpu.beats(2)
        assert await cpu.access("status") == 0
        assert np.diff(phases + await cpu.beats(7)).tolist() == steps
        assert await cpu.access("status") == (mode > 0)
        await cpu.write(status=1)
        assert await cpu.access("status") == 0
        # A sweep restores the step when it ends. After a plain chirp, that takes a restart.
        await cpu.write(chirp=0, sweep_mode=0, control=1 if mode else 5)
        await cpu.write(control=1)
        assert np.diff(await cpu.beats(3)).tolist() == [10, 10]

    run(program, chirp=True, modulus=modulus)


@pytest.mark.slow
@pytest.mark.parametrize("interface", ["axi-lite", "wishbone"])
@pytest.mark.parametrize("channels", [1, 2, 3])
def test_updates_that_race_with_beats_and_resets(interface, channels):
    top = find_top(
        "nco", interface=interface, channels=channels, output_width=6, sync=True, chirp=True
    )
    run = stimulus.framed(top, stimulus.random_run(top, 6000, channels))
    assert simulate(top, run).failure is None
    assert all(np.count_nonzero(run.controls[pulse]) > 10 for pulse in ("sync", "restart"))


def test_the_manifest_has_the_offsets_and_a_users_header_is_kept(tmp_path):
    manifest = generate("nco", tmp_path / "lo.v", interface="axi-lite", phase_width=40, channels=2)
    assert manifest["registers"] == {"control": 0, "channel": 8, "step": 16, "step_high": 20}
    generate("nco", tmp_path / "lo.v", interface="wishbone")
    (tmp_path / "lo.h").write_text("int own;")
    with pytest.raises(RequestError, match=r"lo\.h is in the way"):
        generate("nco", tmp_path / "lo.v", interface="wishbone")
    with pytest.raises(RequestError, match="belongs to the nco core"):
        generate("sine", tmp_path / "other.v", interface="wishbone")


@pytest.mark.parametrize(
    ("options", "register", "value", "taken_as"),
    [
        *[({"amplitude": True}, "amplitude", value, 32) for value in (64, 70000, 1 << 31)],
        ({"channels": 4}, "channel", 65536, 65535),
        ({"chirp": True}, "sweep_mode", 4, 0),
        ({"chirp": True, "sync": True}, "sweep_mode", 5, 0),
        ({"modulus": 1000, "phase_width": 12}, "step", 4096 + 5, 0),
        ({"modulus": 1000, "phase_width": 40}, "step_high", 256, 1),
        ({"phase_width": 12}, "step", 2**32 - 5, 4096 - 5),
    ],
    ids=str,
)
def test_a_value_too_large_for_its_register_does_not_wrap(options, register, value, taken_as):
    """A binary phase is the exception: it is meant to wrap."""

    async def program(cpu):
        await cpu.access(register, value)
        assert await cpu.access(register) == taken_as
        await cpu.access(register, 3, sel=0b0001)
        await cpu.access(register, 0, sel=0b1110)
        assert await cpu.access(register) == 3

    run(program, **options)


@pytest.mark.parametrize("amplitude", [65536, 70000])
def test_an_amplitude_past_its_register_plays_at_full_scale(amplitude):
    core = BusNCO("wishbone", amplitude=True, phase_output=True)

    async def bench(ctx):
        cpu = Processor(core, ctx)
        await cpu.write(step=1 << 30, amplitude=amplitude, control=1)
        await cpu.beats(2)
        assert ctx.get(core.o.p.sine) == 32767

    simulator = Simulator(core)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()


def test_a_waiting_response_is_withdrawn_in_the_first_clock_of_a_reset():
    top = find_top("nco", interface="axi-lite", output_width=4)
    asks = {f"s_axil_{name}valid": [0, 1, 1, 1, 0, 0, 0] for name in ("aw", "w", "ar")}
    outputs = amaranth_player.play(top, {"rst": [1, 0, 0, 0, 0, 1, 0], **asks})
    assert outputs["s_axil_bvalid"][4:] == outputs["s_axil_rvalid"][4:] == [1, 0, 0]


@pytest.mark.parametrize("length", [4096, 4098])
def test_a_sweep_counts_across_the_parts_of_its_counter(length):
    async def program(cpu):
        await cpu.write(step=10, chirp=1, sweep_length=length, sweep_mode=1, control=1)
        steps = np.diff(await cpu.beats(length + 4)).tolist()
        assert steps == [10 + min(beat, length) for beat in range(length + 3)]

    run(program, chirp=True)
