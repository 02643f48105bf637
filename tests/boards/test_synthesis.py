"""Cell counts, which are repeatable with the pinned tools. A gain should lower its pin."""

import json
import re
import sys

import pytest
from amaranth.hdl import Module, Signal

from bench.costs import roms
from cheapsine import NCO
from cheapsine.estimate.whole_core import estimate
from cheapsine.request.devices import DEVICES
from cheapsine.search.choice import find_top
from cheapsine_boards import synthesis, toolchain
from cheapsine_boards.netlist import netlist_of
from cheapsine_cli import synth
from support import ROOT, cheapsine, wide

pytestmark = pytest.mark.slow
VOICES = {"device": "hx1k", "channels": 16, "amplitude": True, "clock": "12M"}
# Each pin has the options, and then the cells, the DSP blocks and the RAM blocks.
TAYLOR = {"quadrature": True, "max_multipliers": 2}
PINS = [
    ({"device": "up5k", "block_ram": 3, "max_multipliers": 2, "quadrature": True}, (192, 0, 3)),
    ({"device": "up5k", "max_multipliers": 1}, (198, 1, 0)),
    ({"device": "hx8k", "clocks_per_sample": 128}, (224, 0, 0)),
    ({"device": "ecp5", "clocks_per_sample": 200, "max_multipliers": 0}, (218, 0, 0)),
    (TAYLOR | {"device": "xc7", "sfdr": 120, "output_width": 18, "block_ram": 1}, (99, 2, 1)),
    (VOICES | {"clocks_per_sample": 15, "interface": "wishbone"}, (764, 0, 5)),
]
# The README's five cores are synthesized by the tests of the docs. These are further ones.
MORE_PINS = [
    ({"device": "up5k"}, (277, 3, 0)),
    ({"device": "up5k", "segments": 16, "terms": 3}, (183, 2, 0)),
    ({"device": "hx8k", "segments": "auto"}, (329, 0, 0)),
    ({"device": "hx8k", "block_ram": 2}, (140, 0, 2)),
    ({"device": "ecp5", "segments": 16, "terms": 3}, (154, 2, 0)),
    ({"device": "up5k", "segments": 64, "terms": 2}, (271, 1, 0)),
    ({"device": "up5k", "min_sfdr": 100}, (390, 1, 0)),
    ({"device": "hx8k", "segments": "auto", "quadrature": True}, (489, 0, 0)),
    ({"device": "hx8k", "block_ram": 3}, (131, 0, 3)),
    ({"device": "hx8k"}, (892, 0, 0)),
    ({"device": "ecp5", "block_ram": 1, "max_multipliers": 0}, (123, 0, 1)),
    ({"device": "up5k", "clocks_per_sample": 16}, (178, 1, 0)),
    ({"device": "hx8k", "clock": 200e6}, (461, 0, 0)),
    ({"device": "ecp5", "clock": 230e6}, (266, 0, 0)),
    ({"device": "up5k", "modulus": 48000}, (460, 3, 0)),
    ({"device": "up5k", "quadrature": True}, (407, 6, 0)),
    ({"device": "up5k", "amplitude": True}, (372, 4, 0)),
    ({"device": "ecp5"}, (170, 3, 0)),
]


@pytest.mark.parametrize(
    ("options", "counts"), [*PINS, *(wide(*pin) for pin in MORE_PINS)], ids=str
)
def test_pinned_counts(options, counts):
    figures = synthesis.measure(find_top("nco", **options), seeds=[])
    assert (figures.cells, figures.multipliers, figures.block_rams) == counts


@pytest.mark.parametrize(
    ("options", "counts"),
    PINS + MORE_PINS,
    ids=str,
)
def test_the_estimate_is_within_a_tenth(options, counts):
    spec = find_top("nco", **options).spec
    assert (spec.multipliers, estimate(spec).block_rams) == counts[1:]
    assert estimate(spec).cells == pytest.approx(counts[0], rel=0.1)


def test_eight_profiles_add_at_most_60_cells():
    options = {"device": "hx8k", "interface": "wishbone", "block_ram": 2}
    plain, hopping = (
        synthesis.measure(find_top("nco", profiles=count, **options), seeds=[])
        for count in (None, 8)
    )
    assert hopping.cells - plain.cells <= 60


@pytest.mark.parametrize("width", [9, *map(wide, (6, 12))])
def test_with_the_same_ram_we_are_no_larger_than_a_plain_rom(width):
    ours, rom = roms.compare("hx8k", width)
    assert ours.block_rams <= rom.block_rams
    assert ours.cells <= roms.most_cells("hx8k", rom)


@pytest.mark.parametrize("options", [wide({"chirp": True}), {"channels": 8}], ids=str)
def test_a_core_on_a_bus_reaches_the_up5ks_own_clock_when_routed(options):
    interface = "axi-lite" if "chirp" in options else "wishbone"
    top = find_top("nco", device="up5k", clock="48M", interface=interface, **options)
    assert synthesis.measure(top).mhz >= 48


ROUTED_CLOCKS = {"up5k": 60, "hx1k": 150, "hx8k": 180, "ecp5": 230, "gowin": 120, "xo2": 110}
TIMED = [name for name, device in DEVICES.items() if device.is_timed]


@pytest.mark.parametrize("device", [wide(name) if name == "hx1k" else name for name in TIMED])
def test_each_timed_device_reaches_its_clock_when_routed(device):
    words = f"synth nco --output-width 12 --device {device} --clock {ROUTED_CLOCKS[device]}M"
    assert json.loads(cheapsine(words, "--json").stdout)["mhz"] >= ROUTED_CLOCKS[device]


def test_the_rate_of_a_core_with_up5k_blocks_is_their_rating():
    words = "synth sine --device up5k --output-width 10"
    figures = json.loads(cheapsine(words, "--json").stdout)
    assert figures["multipliers"] > 0
    assert figures["mhz"] == 50 < figures["fabric_mhz"]
    assert "50 MHz, for which the DSP blocks are rated" in cheapsine(words).stdout
    in_logic = json.loads(cheapsine(words, "--max-multipliers 0 --json").stdout)
    assert in_logic["mhz"] == in_logic["fabric_mhz"] > 50


@pytest.mark.parametrize(("mhz", "status"), [(100.0, 0), (99.9, 1)])
def test_synth_fails_a_core_that_misses_its_clock(mhz, status, monkeypatch):
    monkeypatch.setattr(synth, "measure", lambda top: synthesis.Figures(1, 0, 0, 9, mhz, ""))
    result = cheapsine("synth nco --device hx8k --clock 100MHz --json", status=status)
    assert json.loads(result.stdout)["mhz"] == mhz
    assert ("short of" in result.stderr) == bool(status)


def test_synth_says_when_the_router_gives_no_rate(monkeypatch):
    monkeypatch.setattr(synth, "measure", lambda top: synthesis.Figures(1, 0, 0, 9, None, ""))
    result = cheapsine("synth sine --output-width 4 --device gowin --clock 100MHz", status=1)
    assert "none, as nextpnr reports no timing path" in result.stdout
    assert "100 MHz cannot be checked" in result.stderr


@pytest.mark.parametrize(
    ("device", "counts", "rate"),
    [
        ("xc7", "LUTs +130", "none, as no router"),
        ("gowin", "LUTs +152 of 8640", "MHz.* does not time the multipliers"),
        ("xo2", r"LUTs +\d+ of 6864", "MHz"),
    ],
)
def test_synth_on_the_other_families(device, counts, rate, monkeypatch):
    monkeypatch.setattr(synth, "measure", lambda top: synthesis.measure(top, seeds=[1]))
    printed = cheapsine(
        f"synth nco --device {device}", "--segments auto" * (device == "xo2")
    ).stdout
    assert re.search(counts, printed)
    assert re.search(f"clock rate .*{rate}", printed)


def test_sixty_four_channels_share_one_datapath():
    result = json.loads(cheapsine("synth nco --device up5k --channels 64 --json").stdout)
    assert result["multipliers"] == 3
    assert result["cells"] <= 277 + 150
    assert result["block_rams"] == 2


def test_the_largest_table_stays_in_logic():
    counts = netlist_of(find_top("sine", device="up5k", segments=1024), "core").counts
    assert counts["SB_LUT4"] > 300
    assert not any("RAM" in cell for cell in counts)


def test_a_design_that_does_not_fit_says_so():
    result = cheapsine("synth", ROOT / "tests/released/manifests/3/too_large.json", status=1)
    assert "does not fit: it needs 12 ICESTORM_DSP of 8" in result.stderr


def test_a_consumer_that_is_always_ready_pays_nothing_for_back_pressure(tmp_path):
    def cells(always_ready):
        m, nco = Module(), NCO(device="up5k", always_ready=always_ready)
        m.submodules.nco = nco
        ports = {"step": Signal(32), "enable": Signal(), "sine": Signal(16), "valid": Signal()}
        m.d.comb += [nco.i.payload.step.eq(ports["step"]), nco.i.valid.eq(ports["enable"])]
        m.d.comb += [ports["sine"].eq(nco.o.payload.sine), ports["valid"].eq(nco.o.valid)]
        if not always_ready:
            m.d.comb += nco.o.ready.eq(1)
        (tmp_path / "top.il").write_text(toolchain.rtlil(m, "top", ports))
        toolchain.run(
            "yosys", ["-q", "-p", "synth_ice40 -dsp -top top -json top.json", "top.il"], tmp_path
        )
        found = json.loads((tmp_path / "top.json").read_text())["modules"]["top"]["cells"]
        return sorted(cell["type"] for cell in found.values() if cell["type"].startswith("SB_"))

    assert cells(always_ready=False) == cells(always_ready=True)


def test_a_router_that_goes_round_in_circles_is_stopped(tmp_path):
    report = (
        "Info:    3076000 |  3073715       1882 | 1000     0 |      1089|       0.15     704.36|"
    )
    with pytest.raises(toolchain.Stuck):
        toolchain.execute([sys.executable, "-c", f"while True: print({report!r})"], tmp_path)


def test_a_seed_that_leaves_no_way_for_the_clock_counts_as_unlucky(tmp_path):
    report = "ERROR: Failed to route net 'clk' from A to B using dedicated routing."
    with pytest.raises(toolchain.Stuck):
        toolchain.execute([sys.executable, "-c", f"raise SystemExit({report!r})"], tmp_path)
