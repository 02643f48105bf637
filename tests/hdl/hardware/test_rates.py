"""Sample rates, free-running cores, and pipelines with clocks to spare."""

import json
from fractions import Fraction

import numpy as np
import pytest

from cheapsine import NCO, RequestError
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim import amaranth_player, cocotb_player, verify
from cheapsine_sim.verification import MODULE, simulate, written
from support import altered, cheapsine, passes, wide

VOICES = "generate nco --device hx1k --channels 16 --amplitude --clock 12M"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_with_a_clock_alone_a_frequency_is_at_the_full_rate():
    manifest = json.loads(cheapsine(VOICES, "--frequency 750 --json -o a.v").stdout)
    assert manifest["tuning"]["step"] == round(2**32 / 1000)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"clock": "1M"}, "needs --clock and --sample-rate"),
        (
            {"clock": "1M", "sample_rate": 9, "clocks_per_sample": 4},
            "leave out --clocks-per-sample",
        ),
        ({"clock": "1M", "sample_rate": "600k", "channels": 2}, "500000 Hz at most; use --lanes 2"),
    ],
)
def test_what_cannot_run_free_is_refused(options, message):
    with pytest.raises(RequestError, match=message):
        NCO(device="hx1k", free_running=True, **options)


def test_beats_too_far_apart_to_simulate_are_refused():
    with pytest.raises(RequestError, match="12000000 clocks apart"):
        verify("nco", device="hx1k", output_width=4, free_running=True, clock="12M", sample_rate=1)


@pytest.mark.parametrize("rate", ["1M", "999k", "500k", "44.1k", "100000/3"])
def test_ready_keeps_within_a_clock_of_its_fraction_whatever_enable_does(rate):
    top = find_top(
        "nco", device="hx1k", output_width=6, free_running=True, clock="1M", sample_rate=rate
    )
    enable = np.random.default_rng(1).random(1200) < 0.5
    run = stimulus.framed(top, stimulus.clocks(top, len(enable), valid=enable, step=1 << 28))
    ready = amaranth_player.play(top, packing.pack(top, run))["ready"][1:]
    share = Fraction(rate.replace("M", "e6").replace("k", "e3")) / 10**6
    ahead = [count - share * clock for clock, count in enumerate([0, *np.cumsum(ready).tolist()])]
    assert max(ahead) - min(ahead) < 1
    assert simulate(top, run).failure is None


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("nco", {"device": "up5k", "channels": 4, "sum": True, "amplitude": True}),
        ("nco", {"channels": 2, "sum": True, "amplitude": True, "dither": True}),
        ("nco", {"quadrature": True, "phase_output": True, "sample_rate": "5k"}),
        ("nco", {"segments": 16, "block_ram": 1, "channels": 3, "amplitude": True}),
        ("sine", {"device": "up5k", "user_width": 4, "sample_rate": "400k"}),
        ("sine", {"sample_rate": "700k", "latency": 30, "user_width": 2}),
        ("nco", {"sample_rate": "50k", "latency": 31, "channels": 2, "phase_output": True}),
        ("mixer", {"mode": "shift", "input_width": 6}),
    ],
    ids=str,
)
def test_a_free_running_core_holds_each_sample_until_the_next(kind, options):
    usual = {"device": "hx8k", "output_width": 8, "clock": "1M", "sample_rate": "22.05k"}
    check_holding(find_top(kind, free_running=True, **usual | options), enable=1)


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("nco", {"amplitude": True, "device": "generic"}),
        ("nco", {"dither": True, "lanes": 2, "offset": True, "phase_output": True}),
        ("nco", {"clock": "200M", "chirp": True, "sync": True, "phase_output": True}),
        ("nco", {"modulus": 1000, "channels": 5, "user_width": 3}),
        ("nco", {"coherent": True, "phase_width": 16, "latency": 40}),
        ("nco", {"block_ram": 2}),
        ("nco", {"channels": 3, "sum": True, "amplitude": True, "user_width": 2}),
        ("nco", {"clocks_per_sample": 200, "quadrature": True, "phase_output": True}),
        ("nco", {"fixed": 7, "sample_rate": 100, "block_ram": 1}),
        ("sine", {"clocks_per_sample": 4, "user_width": 4, "latency": 21}),
        ("mixer", {"mode": "shift", "input_width": 6}),
        ("mixer", {"fixed": 1, "sample_rate": 4, "input_width": 6}),
    ],
    ids=str,
)
def test_so_does_every_core_with_plain_ports(kind, options):
    top = find_top(kind, **{"device": "hx8k", "output_width": 8} | options)
    check_holding(top, enable=np.random.default_rng(2).random(1200) < 0.06)


def check_holding(top, enable):
    """Samples must hold between beats, while all inputs but the enable change on every clock."""
    drawn = stimulus.random_run(top, 1200, 1)
    run = stimulus.clocks(top, 1200, reset=np.arange(1200) == 0, valid=enable, **drawn.controls)
    outputs = amaranth_player.play(top, packing.pack(top, run))
    valid = np.array(outputs.pop("sample_valid"), bool)
    first = valid.argmax()
    for port in set(outputs) - {"ready"}:
        changes = np.diff(outputs[port][first:]) != 0
        assert changes.any(), port
        assert not (changes & ~valid[first + 1 :]).any(), port


@pytest.mark.parametrize(
    ("options", "period", "timings"),
    [
        ({"clock": "12M", "sample_rate": "48k"}, 250, [0, 1, 40, 73, 249]),
        ({"clock": "4M", "sample_rate": "1M", "segments": 1, "output_width": 8}, 4, range(4)),
        ({"clock": "9M", "sample_rate": "1M", "segments": 1, "output_width": 8}, 9, range(9)),
    ],
    ids=str,
)
def test_a_sink_that_is_seldom_ready_gets_every_sample(options, period, timings):
    top = find_top("nco", device="hx8k", interface="axis", free_running=True, **options)
    clocks = 12 * period + top.latency
    for timing in timings:
        ready = np.arange(clocks) % period == timing
        run = stimulus.clocks(top, clocks, ready=ready, step=1 << 26)
        run = stimulus.clocks(top, 1, reset=1) + run
        valid = np.array(amaranth_player.play(top, packing.pack(top, run))["m_axis_data_tvalid"])
        assert valid[1:][ready][top.latency // period + 1 :].all(), timing
        assert simulate(top, run).failure is None


@pytest.mark.slow
@pytest.mark.parametrize("milliseconds", [1, wide(10)])
def test_sixteen_voices_get_48_samples_each_a_millisecond(milliseconds):
    options = {"device": "hx1k", "channels": 16, "amplitude": True, "clock": "12M"}
    top = find_top("nco", **options, sample_rate="48k", free_running=True)
    clocks = 100 + 12_000 * milliseconds
    inputs = packing.pack(top, stimulus.clocks(top, clocks, reset=np.arange(clocks) == 0))
    outputs = cocotb_player.play(
        top, inputs, "verilator", MODULE, written(top, "verilator").sources
    )
    valid, channel = (np.array(outputs[port][100:]) for port in ("sample_valid", "channel"))
    assert np.bincount(channel[valid == 1]).tolist() == [48 * milliseconds] * 16


@pytest.mark.parametrize("interval", [2, 3, 6, 13])
@pytest.mark.parametrize("interface", ["axis", "wishbone"])
def test_a_pipeline_that_spaces_its_beats_gives_the_same_samples(interval, interface):
    options = {"device": "hx8k", "output_width": 12, "segments": 16, "clocks_per_sample": 16}
    options |= {"amplitude": True, "quadrature": True, "chirp": True, "phase_output": True}
    top = altered(
        lambda d: d.with_architecture(interval=interval), "nco", interface=interface, **options
    )
    assert top.interval == interval
    assert top.spec.design.scaler.serial == (interval > 4)
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 700, 1))).failure is None


@pytest.mark.slow
@pytest.mark.icarus
def test_the_netlist_of_a_serial_product_and_of_the_channels_memories():
    options = {"device": "hx1k", "output_width": 10, "segments": 16, "clocks_per_sample": 8}
    top = find_top("nco", amplitude=True, channels=8, interface="wishbone", **options)
    netlist = netlist_of(top, MODULE)
    assert top.spec.design.scaler.serial
    assert netlist.counts["SB_RAM40_4K"]
    assert passes(top, netlist)
