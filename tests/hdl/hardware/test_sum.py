"""A sum of tones. The mixer's property test has its hardware with other options."""

import numpy as np
import pytest
from amaranth.sim import Simulator

from cheapsine import NCO, BusNCO, RequestError
from cheapsine.search.choice import find_top
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim import measure_spectrum
from cheapsine_sim.verification import MODULE
from processor import Processor
from support import passes, play, right_at_every_code, true_sine

SUM = {"sum": True, "amplitude": True}


@pytest.mark.parametrize(("channels", "device"), [(2, "up5k"), (7, "hx8k"), (64, "generic")])
def test_the_bound_holds_while_the_amplitudes_add_up_to_one(channels, device):
    core, random = (
        NCO(**SUM, channels=channels, device=device, segments=64, offset=True),
        np.random.default_rng(1),
    )
    amplitude = np.floor(random.dirichlet(np.full(channels, 0.3), 4000) * 32768).astype(int)
    phases = random.integers(1 << 32, size=amplitude.shape)
    samples = core.model(0, offset=phases.ravel(), amplitude=amplitude.ravel()) / 32768
    error = samples - (amplitude / 32768 * true_sine(phases)).sum(axis=1)
    assert np.abs(error).max() <= core.max_error <= 1.31e-4
    assert abs(error.mean()) < 2e-6


@pytest.mark.slow
@pytest.mark.parametrize(
    "ratios", [np.sqrt([2, 3, 5, 7, 11, 13, 17, 19]) / 10, np.arange(3, 27, 3) / 64]
)
def test_eight_dithered_tones_in_14_bits_have_no_spur_within_92_db(ratios):
    core = NCO(**SUM, channels=8, output_width=14, dither=True, min_sfdr=95)
    steps = np.rint(ratios * 2**32).astype(int)
    samples = core.model(np.tile(steps, 1 << 18), amplitude=1 << 10)
    assert measure_spectrum(samples, tones=8).sfdr_db >= 92 > measure_spectrum(samples).sfdr_db


@pytest.mark.parametrize(("format", "peaks"), [("signed", [127, -127]), ("unit", [64, -64])])
def test_a_sum_that_is_too_loud_saturates(format, peaks):
    options = SUM | {"channels": 3, "output_width": 8, "format": format}
    samples = play(options, 12, step=1 << 30, amplitude=100)["sine"]
    assert samples.tolist() == [0, peaks[0], 0, peaks[1]]
    assert "channel" not in find_top("nco", **options).ports


def test_a_channel_is_silent_until_its_first_apply():
    core, seen = BusNCO("wishbone", **SUM, channels=4, quadrature=True, output_width=8), []

    async def bench(ctx):
        async def four_samples():
            for _ in range(4):
                (sample,) = await ctx.tick().sample(core.o.payload).until(core.o.valid)
                seen.append((sample.sine, sample.cosine))

        ctx.set(core.enable, 1)
        await four_samples()
        await Processor(core, ctx).write(channel=2, amplitude=32, control=1)
        await ctx.tick().repeat(40)
        await four_samples()

    simulator = Simulator(core)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    assert seen == [(0, 0)] * 4 + [(0, 32)] * 4


@pytest.mark.slow
@pytest.mark.icarus
def test_every_code_and_the_netlist():
    top = find_top(
        "nco", **SUM, channels=5, output_width=10, dither=True, device="up5k", max_multipliers=4
    )
    assert right_at_every_code(top)
    assert passes(top, netlist_of(top, MODULE))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sum": True, "channels": 2}, "needs --amplitude"),
        (SUM, "--channels of 2 or more"),
        (SUM | {"channels": 2, "phase_output": True}, "no phase of its own"),
    ],
)
def test_what_cannot_be_summed_is_refused(options, message):
    with pytest.raises(RequestError, match=message):
        NCO(**options)
