"""Clock rates and budgets: what the search makes of them. Routed rates are in the benchmarks."""

import re

import numpy as np
import pytest

from cheapsine import NCO, BusNCO, RequestError, Sine
from cheapsine.estimate.whole_core import estimate
from cheapsine.request.devices import DEVICES
from cheapsine.search.choice import find_top
from cheapsine.search.limits import REFUSAL_LIMIT
from cheapsine.search.pipelining import DEEPEST
from cheapsine.vectors import stimulus
from cheapsine_boards import synthesis
from cheapsine_sim import directed
from cheapsine_sim.verification import simulate
from support import altered, at_depth, cheapsine, wide


def test_a_faster_clock_deepens_the_pipeline_and_takes_more_cells():
    cores = [NCO(device="hx8k", clock=f"{mhz} MHz") for mhz in (50, 120, 200)]
    latencies = [core.latency for core in cores]
    cells = [estimate(core._spec).cells for core in cores]
    assert latencies == sorted(set(latencies))
    assert cells == sorted(set(cells))
    assert all(core.max_error < 1e-4 for core in cores)


@pytest.mark.parametrize(("device", "slow", "fast"), [("up5k", 50, 51), ("ecp5", 100, 180)])
@pytest.mark.slow
def test_a_dsp_block_is_used_only_where_it_is_fast_enough(device, slow, fast):
    def blocks(mhz):
        return NCO(
            device=device, clock=mhz * 1e6, max_multipliers=4, output_width=14
        )._spec.multipliers

    assert blocks(slow) > 0 == blocks(fast)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"modulus": 48000},
        {"interface": "axis"},
        {"interface": "wishbone"},
        {"device": "up5k"},
    ],
    ids=str,
)
@pytest.mark.slow
def test_the_best_rate_that_a_refusal_names_can_be_had(options):
    options = {"device": "hx8k", "output_width": 12} | options
    with pytest.raises(RequestError, match="500 MHz is out of reach") as refusal:
        find_top("nco", clock=500e6, **options)
    mhz = int(re.search(r"is (\d+) MHz", str(refusal.value))[1])
    assert find_top("nco", clock=mhz * 1e6, **options).core.output_width == 12
    refused_mhz = (mhz + 1) * 1.15 * REFUSAL_LIMIT
    with pytest.raises(RequestError, match="out of reach"):
        find_top("nco", clock=refused_mhz * 1e6, **options)


@pytest.mark.parametrize("clocks", [2, 3])
def test_parts_of_a_phase_that_are_clocks_apart_wait_for_each_other(clocks):
    """With clocks between beats a register is its own delay line, but only until the next beat."""
    controls = dict.fromkeys(["offset", "sync", "chirp", "phase_output", "amplitude"], True)
    options = {"output_width": 5, "device": "hx8k", "clocks_per_sample": clocks, **controls}
    top = altered(lambda d: d.with_architecture(depth=DEEPEST, interval=clocks), "nco", **options)
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 200, 1))).failure is None


@pytest.mark.parametrize("clocks", [2, 3])
def test_a_summand_that_waits_for_several_levels_of_a_tree_keeps_its_beat(clocks):
    options = {"output_width": 5, "input_width": 10, "segments": 16, "clocks_per_sample": clocks}
    top = altered(
        lambda d: d.with_architecture(depth=DEEPEST, interval=clocks),
        "mixer",
        device="hx1k",
        **options,
    )
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 250, 1))).failure is None


def test_a_component_has_the_samples_and_the_latency_of_the_file():
    options = {"device": "hx8k", "clock": "200M"}
    component, file, steps = NCO(**options), find_top("nco", **options), np.full(999, 0x9E3779B9)
    assert component.latency == file.core.latency
    assert np.array_equal(component.model(steps), file.model({"step": steps})["sine"].ravel())


@pytest.mark.parametrize("width", [9, 32, 64])
@pytest.mark.parametrize("options", [{}, {"sync": True, "offset": True, "lanes": 3, "channels": 4}])
def test_a_carry_crosses_every_part_of_the_accumulator_on_its_own_beat(width, options):
    """Steps of one count either side of zero ripple through all the bits, and change the sign."""
    top = at_depth(DEEPEST, "nco", phase_width=width, output_width=8, device="hx8k", **options)
    random, turn = np.random.default_rng(width), 1 << width
    steps = random.choice(np.array([1, turn - 1, turn - 1, 1, turn // 2], np.uint64), 300)
    run = stimulus.clocks(top, 300, step=steps, valid=random.random(300) < 0.7)
    score = simulate(top, stimulus.framed(top, run))
    assert score.failure is None
    assert {0, turn - 1} <= set(score.epochs[-1].phases.ravel().tolist())


@pytest.mark.parametrize("most", [0, 1, 2, 3, 6])
def test_a_limit_on_multipliers_holds_for_the_whole_core(most):
    spec = NCO(
        device="up5k", max_multipliers=most, quadrature=True, amplitude=True, output_width=12
    )._spec
    assert most - 2 <= spec.multipliers <= most


def test_the_papers_form_puts_what_blocks_there_are_to_use():
    counts = [
        Sine(device="up5k", segments=1, max_multipliers=n, output_width=12)._spec for n in range(4)
    ]
    assert [spec.multipliers for spec in counts] == [0, 1, 2, 3]
    assert (np.diff([estimate(spec).cells for spec in counts]) < 0).all()


def test_ram_is_used_only_if_it_is_offered():
    without, within = (Sine(device="hx8k", segments="auto", block_ram=n)._spec for n in (0, 2))
    assert without.block_rams == 0 < within.block_rams <= 2
    assert estimate(within).cells < 0.7 * estimate(without).cells


@pytest.mark.parametrize(
    "options", [{"segments": 16, "terms": 3}, wide({"segments": 64}), wide({"block_ram": 3})]
)
@pytest.mark.slow
def test_a_cosine_that_shares_is_still_the_sine_of_a_quarter_turn_later(options):
    top = find_top("sine", device="hx8k", quadrature=True, **options)
    score = simulate(top, stimulus.framed(top, directed.boundaries(top)))
    epoch = score.epochs[-1]
    sine = dict(zip(epoch.phases.ravel().tolist(), epoch.waves["sine"].ravel(), strict=True))
    later = [sine[(phase + (1 << 30)) % (1 << 32)] for phase in sine]
    assert top.spec.design.folds_to_octant
    assert score.failure is None
    assert later == epoch.waves["cosine"].ravel().tolist()


def test_a_table_with_one_constant_half_keeps_both_waves_in_step():
    budgets = {"device": "up5k", "max_multipliers": 2, "block_ram": 3, "quadrature": True}
    for form in {}, {"segments": 512, "terms": 3}:
        top = find_top("nco", output_width=16, max_error=4e-5, **budgets, **form)
        assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 300, 1))).failure is None


def price(**options):
    spec = find_top("nco", **options).spec
    return estimate(spec).cells + 150 * spec.multipliers


@pytest.mark.slow
@pytest.mark.parametrize("device", ["up5k", "hx8k", "ecp5"])
def test_no_narrower_request_beats_the_choice(device):
    options = {"device": device, "output_width": 14, "clock": "40M"}
    forms = [{"terms": 2, "segments": n} for n in (64, 128)]
    forms += [{"terms": 3, "segments": n} for n in (1, 8, 16)]
    assert price(**options) <= 1.04 * min(price(**options, **form) for form in forms)


@pytest.mark.slow
def test_a_wide_design_that_fails_its_certificate_does_not_fall_back_to_the_widest():
    """The narrowest designs of this request pass on a subset of the codes, and fail on all."""
    options = {"device": "up5k", "min_sfdr": 120}
    assert price(**options) <= 1.04 * price(**options, terms=3, segments=64)


@pytest.mark.wide
@pytest.mark.xfail(strict=True, reason="5 % dearer: the drafts with three terms are not refined")
def test_a_wide_choice_is_no_dearer_than_the_core_of_version_0_4():
    named = price(device="up5k", min_sfdr=120, output_width=24, terms=3, segments=64)
    assert price(device="up5k", min_sfdr=120) <= named


def test_a_pipeline_takes_over_where_only_the_plain_nco_could_share_a_multiplier():
    options = {"device": "hx8k", "output_width": 14, "clocks_per_sample": 300}
    options["clocks_per_sample"] = find_top("nco", **options).interval
    assert find_top("nco", **options).spec.design.architecture.shared_multiplier == "adder"
    assert (
        find_top("nco", modulus=48000, **options).spec.design.architecture.shared_multiplier is None
    )


def test_what_is_around_the_sine_does_not_change_its_samples():
    options, step = {"device": "up5k", "segments": "auto", "output_width": 12}, 0x9E3779B9
    plain = NCO(**options).model(step, count=600)
    assert np.array_equal(NCO(**options, lanes=3, offset=True).model(step, count=200), plain)
    assert np.array_equal(
        BusNCO("wishbone", **options, chirp=True).nco.model(step, count=600), plain
    )
    assert np.array_equal(Sine(**options).model(np.arange(600) * step % 2**32), plain)


@pytest.mark.slow
@pytest.mark.parametrize(("device", "mhz"), [("hx8k", 205), ("ecp5", 289)])
def test_a_released_best_rate_still_gives_a_core_with_a_warning(device, mhz, tmp_path):
    words = f"generate nco --device {device} --clock {mhz}M -o"
    assert "this is the fastest core" in cheapsine(words, tmp_path / "lo.v").stderr


@pytest.mark.slow
def test_a_deep_table_in_logic_keeps_the_registers_that_its_clock_needs():
    options = {"device": "hx8k", "output_width": 10, "phase_width": 20, "clock": "229M"}
    assert synthesis.measure(find_top("sine", **options), seeds=[1]).mhz >= 229


def test_a_sine_core_too_fast_for_an_accumulator_is_still_the_cheapest():
    options = {"device": "hx8k", "output_width": 10, "phase_width": 20, "clock": "205M"}
    chosen, rival = (find_top("sine", segments=each, **options) for each in ("auto", 16))
    assert estimate(chosen.spec).cells <= estimate(rival.spec).cells


def test_a_mixer_with_no_clock_is_not_slowed_by_the_depth_that_suited_its_oscillator():
    options = {"device": "up5k", "output_width": 10, "input_width": 8, "max_multipliers": 0}
    options |= {"mode": "shift", "terms": 2}
    top, usual = (
        find_top("mixer", **options),
        at_depth(DEVICES["up5k"].default_depth, "mixer", **options),
    )
    assert estimate(top.spec).mhz >= estimate(usual.spec).mhz
