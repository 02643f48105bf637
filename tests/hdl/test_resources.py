"""Clock rates and budgets: what the search makes of them. Routed rates are in the benchmarks."""

import re

import numpy as np
import pytest

from cheapsine import NCO, RequestError, Sine
from cheapsine.components.top import Top
from cheapsine.search.resources import DEEPEST
from cheapsine.vectors import stimulus
from cheapsine_sim import directed
from cheapsine_sim.verification import simulate
from support import at_depth, wide


def test_a_faster_clock_deepens_the_pipeline_and_takes_more_cells():
    cores = [NCO(device="hx8k", clock=f"{mhz} MHz") for mhz in (50, 120, 200)]
    latencies = [core.latency for core in cores]
    cells = [core._spec.estimated_cells for core in cores]
    assert latencies == sorted(set(latencies)) and cells == sorted(set(cells))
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
    [{}, {"modulus": 48000}, {"interface": "axis"}, {"interface": "wishbone"}, {"device": "up5k"}],
    ids=str,
)
@pytest.mark.slow
def test_the_best_rate_that_a_refusal_names_can_be_had(options):
    options = {"device": "hx8k", "output_width": 12} | options
    with pytest.raises(RequestError, match="500 MHz is out of reach") as refusal:
        Top.find("nco", clock=500e6, **options)
    mhz = int(re.search(r"is (\d+) MHz", str(refusal.value))[1])
    assert Top.find("nco", clock=mhz * 1e6, **options).core.output_width == 12
    with pytest.raises(RequestError, match="out of reach"):
        Top.find("nco", clock=(mhz + 1) * 1e6, **options)


def test_a_component_has_the_samples_and_the_latency_of_the_file():
    options = {"device": "hx8k", "clock": "200M"}
    component, file = NCO(**options), Top.find("nco", **options).core
    assert component.latency == file.latency
    assert np.array_equal(component.model(0x9E3779B9, count=999), file.model(0x9E3779B9, count=999))


@pytest.mark.parametrize("width", [9, 32, 64])
@pytest.mark.parametrize("options", [{}, {"sync": True, "offset": True, "lanes": 3, "channels": 4}])
def test_a_carry_crosses_every_part_of_the_accumulator_on_its_own_beat(width, options):
    """Steps of one count either side of zero ripple through all the bits, and change the sign."""
    top = at_depth(DEEPEST, "nco", phase_width=width, output_width=8, device="hx8k", **options)
    random, turn = np.random.default_rng(width), 1 << width
    steps = random.choice(np.array([1, turn - 1, turn - 1, 1, turn // 2], np.uint64), 300)
    run = stimulus.clocks(top, 300, step=steps, valid=random.random(300) < 0.7)
    score = simulate(top, stimulus.framed(top, run))
    assert score.failure is None and {0, turn - 1} <= set(score.epochs[-1].phases.ravel().tolist())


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
    assert (np.diff([spec.estimated_cells for spec in counts]) < 0).all()


def test_ram_is_used_only_if_it_is_offered():
    without, within = (Sine(device="hx8k", segments="auto", block_ram=n)._spec for n in (0, 2))
    assert without.block_rams == 0 < within.block_rams <= 2
    assert within.estimated_cells < 0.7 * without.estimated_cells


@pytest.mark.parametrize(
    "options", [{"segments": 16, "terms": 3}, wide({"segments": 64}), wide({"block_ram": 3})]
)
@pytest.mark.slow
def test_a_cosine_that_shares_is_still_the_sine_of_a_quarter_turn_later(options):
    top = Top.find("sine", device="hx8k", quadrature=True, **options)
    score = simulate(top, stimulus.framed(top, directed.boundaries(top)))
    epoch = score.epochs[-1]
    sine = dict(zip(epoch.phases.ravel().tolist(), epoch.waves["sine"].ravel(), strict=True))
    later = [sine[(phase + (1 << 30)) % (1 << 32)] for phase in sine]
    assert top.spec.design.shares and score.failure is None
    assert later == epoch.waves["cosine"].ravel().tolist()


def test_a_table_with_one_constant_half_keeps_both_waves_in_step():
    budgets = {"device": "up5k", "max_multipliers": 2, "block_ram": 3, "quadrature": True}
    for form in {}, {"segments": 512, "terms": 3}:
        top = Top.find("nco", output_width=16, max_error=4e-5, **budgets, **form)
        assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 300, 1))).failure is None
