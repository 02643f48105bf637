"""The components: against their models, as streams, and in clock domains."""

import numpy as np
import pytest
from amaranth.hdl import ClockDomain, DomainRenamer, Module
from amaranth.lib import stream, wiring
from amaranth.sim import Simulator
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, RequestError, Sine
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim import directed
from cheapsine_sim.verification import simulate
from strategies import cores, depths
from support import at_depth, examples, play, true_sine, values, wide


@pytest.mark.slow
@examples(14)
@given(cores(), st.none() | depths, st.integers(0, 99))
def test_hardware_equals_the_model_and_the_model_holds_its_bound(options, depth, seed):
    top = at_depth(depth, **options)
    assert top.spec.block_rams <= options["block_ram"]
    assert options["max_multipliers"] is None or top.spec.multipliers <= options["max_multipliers"]
    assert top.interval <= top.spec.options.beat_clocks
    score = simulate(
        top, stimulus.framed(top, stimulus.random_run(top, 400 + 25 * top.spacing, seed))
    )
    assert score.failure is None
    assert sum(len(epoch.phases) for epoch in score.epochs) > 10


@pytest.mark.parametrize(
    "options",
    [
        {"segments": 16},
        {"segments": 64, "terms": 2, "device": "hx8k"},
        wide({"segments": 1024, "device": "up5k"}),
        wide({"output_width": 22, "device": "up5k"}),
        {"polynomial": "taylor", "device": "ecp5"},
    ],
    ids=str,
)
@pytest.mark.slow
def test_every_segment_boundary_in_hardware(options):
    top = find_top("sine", **options)
    score = simulate(top, stimulus.framed(top, directed.boundaries(top)))
    assert score.failure is None
    epoch, peak = score.epochs[-1], 2 ** (top.core.output_width - 1) - 1
    sample = dict(
        zip(epoch.phases.ravel().tolist(), epoch.waves["sine"].ravel().tolist(), strict=True)
    )
    edges = range(0, 1 << 32, (1 << 30) // top.spec.design.form.segments)
    assert set(edges) <= set(sample)
    assert [sample[quarter << 30] for quarter in range(4)] == [0, peak, 0, -peak]
    assert all(sample[phase ^ 1 << 31] == -code for phase, code in sample.items())


def random_controls(count, seed, turn=1 << 32):
    random = np.random.default_rng(seed)
    return {
        "step": random.integers(turn, size=count),
        "offset": random.integers(turn, size=count),
        "amplitude": random.integers(40000, size=count),
        "sync": random.random(count) < 0.05,
    }


ALL = {"offset": True, "amplitude": True, "sync": True, "quadrature": True, "segments": 16}


def play_with_stalls(options, count, seed):
    """With gaps, stalls and a reset. Returns the beats taken after it, and their samples."""
    random = np.random.default_rng(seed)
    controls = random_controls(count, seed, options.get("modulus") or 1 << 32)
    top = find_top("nco", interface="axis", **ALL, **options)
    flags = {"valid": random.random(count) < 0.7, "ready": random.random(count) < 0.7}
    run = stimulus.clocks(top, count, reset=np.arange(count) == count // 3, **flags, **controls)
    inputs = stimulus.framed(top, run)
    score = simulate(top, inputs)
    assert score.failure is None
    return score.epochs[-1].beats, np.array([score.epochs[-1].waves[w] for w in ("sine", "cosine")])


@pytest.mark.parametrize(("lanes", "modulus"), [(2, None), (5, 48000), (16, None)])
def test_lanes_give_the_very_samples_of_one_lane(lanes, modulus):
    beats, samples = play_with_stalls({"lanes": lanes, "modulus": modulus}, 200, lanes)
    single = {name: column.repeat(lanes) for name, column in beats.items()}
    single["sync"] = single["sync"] * (np.arange(len(single["sync"])) % lanes == 0)
    expected = NCO(**ALL, modulus=modulus).model(**single)
    assert expected.size > 50 * lanes
    assert np.array_equal(samples.reshape(2, -1), expected)


@pytest.mark.parametrize(
    ("channels", "modulus"), [(2, None), (3, 1000), (4, None), (37, 48000), (1024, None)]
)
@pytest.mark.slow
def test_channels_give_the_very_samples_of_separate_ncos(channels, modulus):
    beats, samples = play_with_stalls(
        {"channels": channels, "modulus": modulus}, 200 + 7 * channels, 1
    )
    assert samples.shape[1] > 2 * channels
    single = NCO(**ALL, modulus=modulus)
    for channel in range(channels):
        own = {name: column[channel::channels] for name, column in beats.items()}
        assert np.array_equal(samples[:, channel::channels, 0], single.model(**own))


@pytest.mark.slow
def test_a_modulus_repeats_exactly_for_ever():
    samples = play({"modulus": 48000}, 480, step=1000)["sine"].reshape(10, 48)
    assert (samples == samples[0]).all()
    assert samples[0, [0, 12, 24, 36]].tolist() == [
        0,
        32767,
        0,
        -32767,
    ]
    modelled = NCO(modulus=48000).model(1000, count=10**8 + 32).reshape(-1, 48)
    assert (modelled == samples[0]).all()


def test_a_step_or_offset_of_a_whole_turn_is_taken_as_zero():
    options = {"modulus": 1000, "offset": True}
    wild = play(options, 4, step=[250, 1000, 2**32 - 1, 0], offset=[1000, 1250, 0, 2**31])
    assert wild["sine"].tolist() == [0, 32767, 32767, 32767]


@pytest.mark.parametrize(
    "options", [{}, {"channels": 7, "lanes": 3}, {"modulus": 2**32 - 5}], ids=str
)
def test_the_model_carries_its_state_through_a_long_run(options):
    core, count = NCO(**ALL, **options), 70_000
    turn, lanes, channels = (
        options.get("modulus", 1 << 32),
        options.get("lanes", 1),
        options.get("channels", 1),
    )
    controls = random_controls(count, 5, turn)
    controls["sync"] &= np.arange(count) < count // 3
    accumulators, phases = [0] * channels, []
    for beat, (step, offset, _, sync) in enumerate(
        zip(*(c.tolist() for c in controls.values()), strict=True)
    ):
        phase = 0 if sync else accumulators[beat % channels]
        phases += [(phase + offset + lane * step) % turn / turn for lane in range(lanes)]
        accumulators[beat % channels] = phase + lanes * step
    gain = np.minimum(controls["amplitude"] / 32768, 1).repeat(lanes)
    sine, cosine = values(core, core.model(**controls))
    assert np.abs(sine - gain * true_sine(phases, 0)).max() <= core.max_error
    assert np.abs(cosine - gain * true_sine(np.add(phases, 0.25), 0)).max() <= core.max_error


def test_a_negative_step_runs_backwards():
    core = NCO(phase_width=64)
    assert np.array_equal(core.model(-(2**58), count=9), core.model([2**64 - 2**58] * 9))
    assert np.array_equal(core.model([-(2**62), 2**64 - 2**62, 0]), [0, -32767, 0])


def test_the_model_takes_whole_numbers_as_floats():
    core, steps = NCO(amplitude=True), np.round(np.linspace(-1e6, 2e6, 8))
    expected = core.model(steps.astype(int), amplitude=16384)
    assert expected.any()
    assert np.array_equal(core.model(steps, amplitude=16384.0), expected)
    assert np.array_equal(core.model(list(steps), amplitude=2.0**14, count=8.0), expected)


def test_the_model_keeps_the_shape_of_its_phases():
    assert Sine().model(1 << 30) == 32767
    assert Sine(quadrature=True).model(np.zeros((3, 5), int)).shape == (2, 3, 5)
    assert Sine().model([]).shape == NCO().model([]).shape == (0,)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"step": 5}, "give count"),
        ({"step": [1.5]}, "whole numbers, not 1.5"),
        ({"step": [1], "amplitude": 0.5}, "32768 is 1.0"),
        ({"step": [np.nan]}, "whole numbers, not nan"),
        ({"step": np.float32([2**25])}, "float32, which loses whole numbers above 2\\^24"),
        ({"step": ["1"]}, "whole numbers, not '1'"),
        ({"step": [1], "amplitude": 1.0}, "ambiguous.* 32768 is 1.0"),
        ({"step": [2**32]}, "to 4294967295, not 4294967296"),
        ({"step": [1], "amplitude": [-1]}, "amplitude .* from 0 to 65535, not -1"),
        ({"step": [1, 2], "amplitude": [1, 2, 3]}, "2 for step, 3 for amplitude"),
        ({"step": [1], "offset": [1]}, "no offset input"),
        ({"step": [[1]]}, "one item a beat"),
    ],
    ids=str,
)
def test_the_model_refuses_what_the_hardware_cannot_be_given(arguments, message):
    with pytest.raises(RequestError, match=message):
        NCO(amplitude=True).model(**arguments)


def test_two_ncos_in_two_clock_domains():
    m, seen = Module(), {"fast": [], "slow": []}
    ncos = {"fast": NCO(channels=5), "slow": NCO(device="up5k")}
    for name, nco in ncos.items():
        m.domains += ClockDomain(name)
        m.submodules[name] = DomainRenamer(name)(nco)
        m.d.comb += [nco.i.valid.eq(1), nco.i.payload.step.eq(len(name) << 24), nco.o.ready.eq(1)]
    simulator = Simulator(m)
    for name, period in ("fast", 7e-9), ("slow", 23e-9):

        async def watch(ctx, name=name):
            async for *_, valid, sine in ctx.tick(name).sample(
                ncos[name].o.valid, ncos[name].o.p.sine
            ):
                seen[name] += [sine] * valid

        simulator.add_clock(period, domain=name)
        simulator.add_process(watch)
    simulator.run_until(3e-6)
    assert len(seen["fast"]) > 3 * len(seen["slow"]) > 300
    for name, nco in ncos.items():
        assert seen[name] == nco.model(4 << 24, count=len(seen[name])).tolist()


def test_an_always_ready_consumer_connects_and_gets_a_sample_every_clock():
    m, nco = Module(), NCO()
    m.submodules.nco = nco
    consumer = stream.Signature(nco.o.payload.shape(), always_ready=True).flip().create()
    wiring.connect(m, nco.o, consumer)

    async def bench(ctx):
        ctx.set(nco.i.valid, 1)
        ctx.set(nco.i.payload.step, 1 << 30)
        await ctx.tick().repeat(nco.latency - 1)
        assert not ctx.get(consumer.valid)
        for expected in [0, 32767, 0, -32767] * 2:
            await ctx.tick()
            assert (ctx.get(consumer.valid), ctx.get(consumer.payload.sine)) == (1, expected)

    simulator = Simulator(m)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
