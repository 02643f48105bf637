"""`--latency` is a limit of the search. A core that is quicker is delayed to it."""

import json
import re

import pytest
from amaranth.back import rtlil
from hypothesis import assume, given
from hypothesis import strategies as st

from cheapsine import NCO, Mixer, RequestError, Sine, generate, load
from cheapsine.estimate.clock import clock_of, safe_mhz
from cheapsine.estimate.whole_core import estimate
from cheapsine.export.loading import read_manifest
from cheapsine.interfaces import top_of
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_boards import synthesis
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim.verification import simulate
from strategies import cores, fixed_cores, mixers, time_multiplexed_cores
from support import cheapsine, examples, passes


def equals_the_model(top):
    clocks = 200 + 4 * (top.latency + top.spacing * top.spec.options.channels)
    return simulate(top, stimulus.framed(top, stimulus.random_run(top, clocks, 1))).failure is None


def served(options):
    """The core for drawn options. They are drawn again only if their target is out of reach."""
    try:
        return find_top(**options)
    except RequestError as refusal:
        if "latency" in options:  # a latency alone must never cause a refusal
            served({name: value for name, value in options.items() if name != "latency"})
        else:
            assume("the best with" not in str(refusal))
        raise


@pytest.mark.slow
@examples(12)
@given(cores() | mixers() | time_multiplexed_cores(), st.sampled_from([0, 1, 2, 9, 70]))
def test_any_core_can_be_delayed(options, more):
    options = {"clock": "5M"} | options  # so both searches have a limit
    plain = served(options)
    top = find_top(**options, latency=plain.latency + more)
    assert top.latency == plain.latency + more
    assert top.spec.design.tables == plain.spec.design.tables
    assert equals_the_model(top)


@pytest.mark.slow
@examples(14)
@given(cores() | mixers() | fixed_cores(), st.integers(1, 4))
def test_any_core_has_any_latency(options, latency):
    """A sum and a memory of profiles each take a clock of their own."""
    options = options | {"output_width": min(options["output_width"], 10), "dither": False}
    options = {
        n: v for n, v in options.items() if n not in ("seed", "max_error", "min_sfdr", "sfdr")
    }
    options |= {"lanes": min(options["lanes"], 3)} if "lanes" in options else {}
    latency += bool(options.get("sum")) + bool(options.get("profiles"))
    top = served(options | {"latency": latency})
    assert top.latency == latency
    assert equals_the_model(top)


@pytest.mark.parametrize("component", [Sine, NCO, Mixer])
@pytest.mark.parametrize("device", ["generic", "xc7", "up5k"])
def test_a_component_takes_it_too(component, device):
    assert component(output_width=6, device=device, latency=1).latency == 1


def test_a_sum_needs_two_clocks():
    options = {"output_width": 6, "channels": 2, "amplitude": True, "sum": True}
    with pytest.raises(RequestError, match=r"least latency is 2, .*; use --latency 2$"):
        NCO(**options, latency=1)
    assert NCO(**options, latency=2).latency == 2


@pytest.mark.slow
def test_a_refusal_names_the_least_latency_and_the_best_clock():
    options = {"device": "hx8k", "output_width": 12}
    with pytest.raises(RequestError, match="latency of 1 with a clock of 150 MHz") as refusal:
        find_top("nco", **options, clock="150M", latency=1)
    found = re.search(r"use --latency (\d+), or use --clock (\d+)M", str(refusal.value))
    least, best = map(int, found.groups())
    assert find_top("nco", **options, clock="150M", latency="least").latency == least
    for mhz, latency in (150, least), (best, 1):
        top = find_top("nco", **options, clock=mhz * 1e6, latency=latency)
        assert (top.latency, clock_of(top.spec).is_promised) == (latency, True)
    for mhz, latency in (150, least - 1), (best + 1, 1):
        with pytest.raises(RequestError, match=f"latency of {latency} with a clock of {mhz} MHz"):
            find_top("nco", **options, clock=mhz * 1e6, latency=latency)


@pytest.mark.slow
@pytest.mark.parametrize("device", ["ecp5", "xc7"])
def test_the_least_latency_grows_with_the_clock(device):
    options = {"device": device, "output_width": 12, "latency": "least"}
    latencies = [find_top("nco", **options, clock=mhz * 1e6).latency for mhz in (10, 130, 220)]
    assert latencies[0] == 1 < latencies[1] < latencies[2]


def test_least_needs_a_clock(tmp_path):
    printed = cheapsine("generate nco --latency Least -o", tmp_path / "a.v", status=2)
    assert "--latency least needs --clock" in printed.stderr
    printed = cheapsine("generate nco --latency few -o", tmp_path / "a.v", status=2)
    assert "'least' or a whole number from 1 to 4096, not 'few'" in printed.stderr


@pytest.mark.parametrize("device", ["xc7", "generic"])
def test_no_clock_is_refused_where_it_cannot_be_timed(device, tmp_path):
    words = f"generate nco --output-width 8 --device {device} --clock 900M --latency 2 --json -o"
    printed = cheapsine(words, tmp_path / "a.v")
    assert json.loads(printed.stdout)["latency"] == 2
    assert "check in your vendor's tools" in printed.stderr


def test_with_no_clock_each_register_goes_to_the_rate_that_is_printed(tmp_path):
    def printed_mhz(latency):
        words = f"generate nco --device hx8k --output-width 12 --latency {latency} -o"
        printed = cheapsine(words, tmp_path / "a.v").stdout
        return int(re.search(r"clock +up to (\d+) MHz by the timing model", printed)[1])

    rates = [printed_mhz(latency) for latency in (1, 2, 4)]
    assert rates == sorted(set(rates))
    assert rates[-1] == int(safe_mhz(load(tmp_path / "a.json")._spec))


@pytest.mark.slow
def test_a_sample_rate_is_kept_within_it():
    options = {"device": "hx8k", "output_width": 10, "latency": 2}
    slowest = safe_mhz(find_top("nco", **options).spec)
    with pytest.raises(RequestError, match=r"the best clock at that latency is \d+ MHz; use --lat"):
        find_top("nco", **options, sample_rate=1.5e6 * slowest)


@pytest.mark.slow
@pytest.mark.parametrize(("block_ram", "most_cells"), [(0, 490), (3, 215)])
def test_a_sine_and_a_cosine_in_one_clock_route_at_48_mhz(block_ram, most_cells):
    options = {"device": "hx8k", "quadrature": True, "clock": "48M", "latency": 1}
    figures = synthesis.measure(find_top("nco", **options, block_ram=block_ram), seeds=[1])
    assert figures.cells <= most_cells
    assert figures.mhz >= 48


@pytest.mark.slow
def test_the_latency_of_amds_core_is_served():
    options = {"interface": "axis", "quadrature": True, "phase_width": 28, "output_width": 14}
    top = find_top("nco", device="xc7", **options, sfdr=84, format="unit", latency=8)
    assert top.latency == 8
    assert passes(top, netlist_of(top, "core"))


@pytest.mark.parametrize("words", ["--latency 30", "--latency least --clock 9M --block-ram 1"])
def test_it_is_stored(words, tmp_path):
    cheapsine(f"generate nco --output-width 10 {words} --c-model -o", tmp_path / "lo.v")
    latency = json.loads((tmp_path / "lo.json").read_text())["latency"]
    assert latency == load(tmp_path / "lo.json").latency == (1 if "least" in words else 30)
    (tmp_path / "again").mkdir()
    generate(tmp_path / "lo.json", tmp_path / "again/lo.v")
    for file in "lo.v", "lo.json", "lo_model.h":
        assert (tmp_path / file).read_text() == (tmp_path / "again" / file).read_text()


def test_the_c_model_has_none(tmp_path):
    for name, limit in ("plain", {"segments": "auto"}), ("delayed", {"latency": 30}):
        generate("nco", tmp_path / f"{name}.v", output_width=6, c_model=True, name="lo", **limit)
    assert (tmp_path / "delayed_model.h").read_text() == (tmp_path / "plain_model.h").read_text()


def test_a_core_with_clocks_to_spare_needs_few_registers_for_it():
    options = {"device": "hx8k", "clocks_per_sample": 128}
    plain = find_top("nco", **options)
    delayed = find_top("nco", **options, latency=plain.latency + 50)
    flags, samples = 50, 16
    assert estimate(delayed.spec).cells - estimate(plain.spec).cells < 1.5 * (flags + samples)


@pytest.mark.slow
@pytest.mark.parametrize("order", [0, 1])
def test_the_netlist_of_a_delayed_core(order):
    options = {"device": "up5k", "clocks_per_sample": 8, "interface": "axis", "max_multipliers": 3}
    top = find_top("nco", **options, segments=1, latency=33)
    assert top.spec.multipliers == 3
    assert passes(top, netlist_of(top, "core", order=order))


@pytest.mark.slow
def test_a_long_path_of_adders_in_one_clock(tmp_path):
    """A long combinational path must not overflow Python's stack, in the writer or in Amaranth."""
    options = {"output_width": 20, "segments": 1, "max_multipliers": 0, "amplitude": True}
    for file in "lo.v", "lo.vhd":
        generate("nco", tmp_path / file, **options, latency=1, c_model=True)
    assert rtlil.convert(load(tmp_path / "lo.json"))
    assert equals_the_model(top_of(read_manifest(tmp_path / "lo.json")[0]))
