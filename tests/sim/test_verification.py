"""`verify` in every simulator, and that it fails when the hardware is wrong."""

import json
import re

import numpy as np
import pytest
from amaranth.hdl import Signal

from cheapsine.components.core import Core
from cheapsine.design.phases import phase_code
from cheapsine.export.source import source
from cheapsine.hardware.pipeline import Pipeline, Timed
from cheapsine.hardware.sine import datapath, folding
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.probes import probes
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim import amaranth_player, directed, verify
from cheapsine_sim.exhaustive import check_every_code
from cheapsine_sim.scoreboard import judge
from cheapsine_sim.verification import MODULE, simulate, verify_top
from support import GHDL, ICARUS, altered, cheapsine, passes, right_at_every_code, wide

pytestmark = pytest.mark.slow

PHASE = r"at phase 0x[0-9a-f]{8} \(0\.\d+ of a turn\)"


@pytest.mark.parametrize("core", ["nco", wide("sine --polynomial chebyshev")])
def test_every_phase_code_is_under_the_bound(core):
    result = json.loads(cheapsine(f"verify {core} --simulator verilator --json").stdout)
    assert result["passed"]
    assert result["exhaustive"]
    assert result["codes_seen"] >= 1 << 18
    assert 0.999 * result["max_error"] < result["worst_error"] <= result["max_error"] < 1e-4


@pytest.mark.parametrize("simulator", ["amaranth", ICARUS, GHDL])
def test_every_code_in_the_other_simulators(simulator):
    """The core is narrow. The 16-bit one takes minutes, so it is in the benchmarks."""
    result = verify("sine", simulator, output_width=8, quadrature=True)
    assert result.failure is None
    assert result.exhaustive


@pytest.mark.parametrize("simulator", ["amaranth", ICARUS])
def test_a_sample_is_called_a_sample(simulator, tmp_path):
    waveform = tmp_path / "run.vcd"
    printed = cheapsine(
        f"verify nco --polynomial chebyshev --quick --simulator {simulator} --waveform", waveform
    ).stdout
    assert "boundaries and a seeded sample" in printed
    assert re.search(f"worst error .* {PHASE}", printed)
    assert re.search(r"SFDR 82\.\d dB", printed)
    assert re.search(r"\$var wire 16 \S+ sine \$end", waveform.read_text())


@pytest.mark.parametrize(
    "options",
    [{"channels": 5}, {"lanes": 3}, {"channels": 3, "lanes": 2, "modulus": 10007}, {"modulus": 48}],
    ids=str,
)
def test_the_exhaustive_run_reaches_every_code_whatever_makes_the_phases(options):
    top = find_top("nco", output_width=8, **options)
    score = judge(top, *recording(top, directed.every_code(top)))
    codes = phase_code(top.spec.options, score.epochs[-1].phases, top.spec.design.phase_bits)
    assert score.failure is None
    assert len(np.unique(codes)) == directed.reachable_codes(top)


@pytest.mark.parametrize(
    "options",
    [
        {"output_width": 20, "segments": 64, "phase_width": 64, "amplitude": True, "sync": True},
        {"output_width": 8, "channels": 3, "lanes": 2, "modulus": 10007, "quadrature": True}
        | {"dither": True, "interface": "axis"},
    ],
)
def test_verilator_takes_every_code_at_any_width(options):
    assert right_at_every_code(find_top("nco", **options))


def test_the_compiled_loop_finds_a_fault_in_one_segment_of_many():
    def moved(design):
        values = [np.array(table.values) for table in design.tables]
        values[-1][700] += 1 << 4
        return design.with_coefficients(values)

    wrong = source(altered(moved, "sine", segments=1024), MODULE)
    failure = check_every_code(
        find_top("sine", segments=1024), {"core.v": wrong}, MODULE
    ).score.failure
    assert re.search(
        r"\(0\.170\d+ of a turn\) is \d+ where the model has \d+, in the compiled loop", failure
    )


def with_a_coefficient_off(design):
    values = [np.array(table.values) for table in design.tables]
    values[-2] += 1 << (design.tables[-2].fraction - 13)
    return design.with_coefficients(values)


@pytest.mark.parametrize("simulator", ["amaranth", ICARUS, wide("ghdl")])
def test_a_coefficient_that_is_off_in_the_hardware_fails(simulator, monkeypatch):
    magnitudes = datapath.magnitudes
    monkeypatch.setattr(
        datapath,
        "magnitudes",
        lambda pipe, d, x, **more: magnitudes(pipe, with_a_coefficient_off(d), x, **more),
    )
    result = cheapsine(f"verify sine --quick --simulator {simulator}", status=1)
    assert re.search(rf"sine {PHASE} is -?\d+ where the model has", result.stderr)
    assert "FAILED" in result.stdout
    if simulator == "amaranth":
        from_python = verify("sine", simulator, quick=True)
        assert not from_python
        assert from_python.failure in result.stderr


def test_verify_from_python_is_the_command():
    printed = json.loads(cheapsine("verify nco --output-width 6 --lanes 2 --quick --json").stdout)
    result = verify("nco", simulator="amaranth", output_width=6, lanes=2, quick=True)
    assert printed.pop("spectrum")["sfdr_db"] == round(result.spectrum.sfdr_db, 2)
    assert printed.pop("worst_tone") == result.worst_tone._asdict()
    assert result
    assert all(getattr(result, key) == value for key, value in printed.items())


def test_a_coefficient_that_is_off_in_the_model_too_fails():
    failure = verify_top(altered(with_a_coefficient_off, "sine"), quick=True).failure
    assert re.search(f"{PHASE} is off by .* past the bound", failure)


@pytest.mark.parametrize(
    "core",
    ["sine", wide("nco"), "nco --channels 3", wide("nco --lanes 3"), "nco --modulus 48 --lanes 2"],
)
def test_a_minimum_sfdr_that_the_worst_tone_misses_fails(core, monkeypatch):
    result = json.loads(cheapsine(f"verify {core} --quick --json").stdout)
    assert 0 <= result["worst_tone"]["sfdr_db"] - result["min_sfdr_db"] < 7
    monkeypatch.setattr(Core, "min_sfdr_db", result["min_sfdr_db"] + 7)
    assert "under the stated minimum" in cheapsine(f"verify {core} --quick", status=1).stderr


@pytest.mark.parametrize("core", ["sine", "nco"])
def test_a_sign_that_is_a_clock_late_fails(core, monkeypatch):
    fold = folding.fold

    def late(pipe: Pipeline, phase):
        negative, x = fold(pipe, phase)
        delayed = Signal()
        pipe.m.d.sync += delayed.eq(negative.value)
        return Timed(delayed, negative.time), x

    monkeypatch.setattr(folding, "fold", late)
    assert re.search(f"sine {PHASE}", cheapsine(f"verify {core} --quick", status=1).stderr)


def recording(top, run):
    run = stimulus.framed(top, run)
    return run, amaranth_player.play(top, packing.pack(top, run))


@pytest.mark.parametrize(
    ("port", "value", "message"),
    [
        ("m_axis_data_tvalid", 0, "tvalid is 0 where it should be 1"),
        ("m_axis_data_tvalid", packing.UNKNOWN, "tvalid is unknown"),
        ("m_axis_data_tdata", packing.UNKNOWN, "is unknown where the model has"),
        ("m_axis_data_tdata", 1 << 15, "is -32768 where the model has 0"),
        ("s_axis_phase_tready", 0, "tready is 0"),
        ("m_axis_data_tuser", 3, "tuser is 3"),
        ("m_axis_data_tlast", packing.UNKNOWN, "tlast is unknown"),
    ],
)
def test_one_wrong_clock_on_any_port_is_found(port, value, message):
    top = find_top("nco", interface="axis", channels=3, output_width=12)
    run, outputs = recording(top, stimulus.clocks(top, 40))
    assert judge(top, run, outputs).failure is None
    outputs[port][30] = value
    assert re.search(f"{message}.* on clock 30$", judge(top, run, outputs).failure)


def test_the_random_part_changes_every_control():
    top = find_top("nco", interface="axis", offset=True, amplitude=True, sync=True)
    run = stimulus.random_run(top, 2048, 1)
    sync, amplitude = run.controls["sync"] == 1, run.controls["amplitude"]
    assert run.reset.any()
    assert (run.valid & ~run.ready).any()
    assert (sync & run.valid).any()
    assert (sync & ~run.valid).any()
    assert {0, 32768, 65535} <= set(amplitude.tolist())
    assert len(set(run.controls["offset"])) > 1000


def is_registered_outside(netlist, block, operand):
    """Whether the operand has a constant bit, for which Yosys leaves its register in the fabric."""
    registered = {cell["connections"]["Q"][0] for cell in netlist.cells if "DFF" in cell["type"]}
    bits = set(block["connections"][operand])
    return bits & {"0", "1"} and bits <= registered | {"0", "1"}


@pytest.mark.parametrize(
    ("options", "dsp", "count"),
    [
        ({"device": "up5k"}, True, 3),
        ({"device": "up5k", "output_width": 8}, False, 0),
        wide({"device": "up5k"}, False, 0),
        ({"device": "up5k", "segments": 16, "terms": 3}, True, 2),
        wide({"device": "up5k", "segments": 64, "terms": 2}, True, 1),
        ({"device": "up5k", "interface": "axis", "amplitude": True, "channels": 64}, True, 4),
        wide({"device": "up5k", "sfdr": 120, "segments": 1, "max_multipliers": 4}, True, 4),
        (
            {
                "device": "up5k",
                "terms": 2,
                "max_multipliers": 2,
                "block_ram": 3,
                "quadrature": True,
            },
            True,
            2,
        ),
        wide({"device": "up5k", "clocks_per_sample": 16}, True, 1),
        ({"device": "ecp5", "clock": 230e6}, False, 0),
        wide({"device": "hx8k", "output_width": 10}, False, 0),
        wide({"device": "hx8k"}, False, 0),
        ({"device": "hx8k", "segments": "auto", "quadrature": True, "output_width": 12}, False, 0),
    ],
    ids=str,
)
def test_the_netlist_is_right_and_its_blocks_have_registers_on_both_sides(options, dsp, count):
    top = find_top("nco", **options)
    netlist = netlist_of(top, MODULE, dsp)
    blocks = [cell for cell in netlist.cells if cell["type"] == "SB_MAC16"]
    assert len(blocks) == count
    for block in blocks:
        settings = block["parameters"]
        for port in "AB":
            assert settings[f"{port}_REG"] == "1" or is_registered_outside(netlist, block, port)
        assert "sfdr" in options or settings["A_REG"] == settings["B_REG"] == "1"
        assert settings["TOPOUTPUT_SELECT"] == settings["BOTOUTPUT_SELECT"] == "01"
    assert passes(top, netlist)


#: By the error and the segments: why Yosys leaves a register of these cores in the fabric.
UNPACKED = dict.fromkeys([(1e-3, 1), (3e-5, 1), (1e-5, "auto")], "an operand has a constant bit")
UNPACKED[2e-4, 32] = "a product of 6 by 6 bits keeps its adder outside"


def on_xc7(error, segments, blocks=12):
    """A wide case. Without a limit on the DSP blocks, the cheapest core often has none."""
    marks = [pytest.mark.wide]
    if reason := UNPACKED.get((error, segments)):
        marks.append(pytest.mark.xfail(strict=True, raises=AssertionError, reason=reason))
    options = {"max_error": error, "segments": segments, "max_multipliers": blocks}
    return pytest.param(options | {"quadrature": True}, marks=marks)


@pytest.mark.parametrize(
    "options",
    [
        wide({}),
        wide({"min_sfdr": 110, "amplitude": True, "interface": "axis"}),
        wide({"max_error": 3e-6, "segments": "auto", "quadrature": True}),
        *(on_xc7(error, n) for error in (1e-3, 2e-4, 3e-5, 1e-5, 1e-6) for n in (1, 32, "auto")),
        on_xc7(3e-5, 1, blocks=None),
        wide({"max_error": 2e-4, "max_multipliers": 8, "quadrature": True}),
        wide({"max_error": 1e-3, "max_multipliers": 8, "quadrature": True}),
        {"clocks_per_sample": 16, "amplitude": True, "interface": "axis", "output_width": 12},
    ],
    ids=str,
)
def test_each_xc7_product_is_a_block_with_all_its_registers(options):
    top = find_top("nco", device="xc7", **options)
    netlist = netlist_of(top, MODULE)
    assert passes(top, netlist)  # a wrong netlist raises CheckError, which no xfail excuses
    blocks = [cell["parameters"] for cell in netlist.cells if cell["type"] == "DSP48E1"]
    assert len(blocks) == top.spec.multipliers > 0
    assert all(int(block[f"{stage}REG"], 2) for block in blocks for stage in "ABMP")


@pytest.mark.parametrize("device", ["gowin", wide("xo2")])
def test_a_netlist_with_no_blocks_is_right_on_the_other_families(device):
    top = find_top("nco", device=device, max_multipliers=0, output_width=10)
    assert passes(top, netlist_of(top, MODULE))


@pytest.mark.parametrize(("device", "simulator"), [("ecp5", "verilator"), ("gowin", "icarus")])
@pytest.mark.icarus
def test_our_models_of_multipliers_serve_the_other_simulators(device, simulator):
    top = find_top("sine", device=device, output_width=12)
    assert top.spec.multipliers
    run = stimulus.framed(top, probes(top))
    assert simulate(top, run, simulator, netlist_of(top, MODULE)).failure is None


@pytest.mark.parametrize(
    "options",
    [
        wide({"device": "hx8k", "block_ram": 3}),
        {"device": "hx8k", "block_ram": 3, "quadrature": True, "output_width": 13},
        {"device": "generic", "block_ram": 8, "segments": 512, "terms": 2, "output_width": 19},
        wide({"device": "up5k", "block_ram": 8, "segments": 1024, "terms": 2, "output_width": 18}),
    ],
    ids=str,
)
@pytest.mark.icarus
def test_a_rom_that_would_not_fill_its_ice40_blocks_survives_synthesis(options):
    top = find_top("sine", **options)
    netlist = netlist_of(top, MODULE)
    assert 0 < netlist.counts["SB_RAM40_4K"] <= top.spec.block_rams
    run = stimulus.framed(top, probes(top))
    assert simulate(top, run, "icarus", netlist).failure is None


@pytest.mark.icarus
@pytest.mark.parametrize("turn", [{}, wide({"modulus": 1000, "phase_width": 12})], ids=str)
def test_the_netlist_of_a_sweep_behind_a_clock_crossing(turn):
    options = {"interface": "wishbone", "async_bus": True, "trigger": True, "phase_output": True}
    top = find_top("nco", device="up5k", output_width=4, chirp=True, sync=True, **options, **turn)
    run = stimulus.framed(top, stimulus.random_run(top, 1500, 3))
    assert simulate(top, run, "icarus", netlist_of(top, MODULE)).failure is None


def test_the_netlist_from_the_command_line():
    printed = cheapsine("verify nco --device up5k --output-width 6 --netlist --quick").stdout
    assert "Passed: the nco core's netlist in Verilator" in printed
