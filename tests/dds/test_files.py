"""The commands, and the files that they write for a DDS Compiler."""

import ctypes
import html
import json
import re

import numpy as np
import pytest

from cheapsine import RequestError, generate, load
from cheapsine.export.manifest import checksum
from cheapsine_sim import verify
from cheapsine_sim.verilator import bin_folder
from support import cheapsine, shell
from vivado_files import SMALL, saved, settings_of, xci_in_xml

pytestmark = pytest.mark.slow

#: Every port that a core can have. Its `tuser` on the phase output has one bit.
EVERY_PORT = SMALL | {
    "Channels": 2,
    "Phase_Increment": "Streaming",
    "Phase_offset": "Programmable",
    "Resync": True,
    "Has_TREADY": True,
    "Has_ARESETn": True,
    "Has_ACLKEN": True,
    "DATA_Has_TLAST": "Vector_Framing",
    "S_PHASE_Has_TUSER": "User_and_Chan_ID_Field",
    "S_PHASE_TUSER_Width": 4,
    "M_DATA_Has_TUSER": "User_and_Chan_ID_Field",
    "M_PHASE_Has_TUSER": "Chan_ID_Field",
}
CORES = {
    "every port": EVERY_PORT,
    "no input but the clock": {"Output_Frequency1": 7},
    "phase only": {"PartsPresent": "Phase_Generator_only", "Phase_Increment": "Programmable"},
    "rasterized table": {"PartsPresent": "SIN_COS_LUT_only", "Mode_of_Operation": "Rasterized"}
    | {"Modulus": 100, "Output_Width": 8, "Latency": 6},
}


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_module_has_the_instances_name_and_amds_ports_in_order(tmp_path):
    printed = cheapsine(
        "generate", saved(tmp_path, xci_in_xml, "lo_0", EVERY_PORT), "-o a.v"
    ).stdout
    assert "AMD's, bit for bit" in printed
    assert re.search("by a fitted rule +Noise_Shaping=None, Latency=10", printed)
    head = re.search(r"(?s)module lo_0 \((.*?)\n\);", (tmp_path / "a.v").read_text())[1]
    found = re.findall(r"(?m)^ *(in|out)put +wire +(?:\[(\d+):0\] +)?(\w+)", head)
    ports = [f"{way} {name} {int(top or 0) + 1}" for way, top, name in found]
    assert ", ".join(ports).replace("_axis_", " ") == (
        "in aclk 1, in aclken 1, in aresetn 1, "
        "in s phase_tvalid 1, out s phase_tready 1, in s phase_tdata 24, in s phase_tlast 1, "
        "in s phase_tuser 5, "
        "in s config_tvalid 1, out s config_tready 1, in s config_tdata 16, in s config_tlast 1, "
        "out m data_tvalid 1, in m data_tready 1, out m data_tdata 16, out m data_tlast 1, "
        "out m data_tuser 5, "
        "out m phase_tvalid 1, in m phase_tready 1, out m phase_tdata 16, out m phase_tlast 1, "
        "out m phase_tuser 1, "
        "out event_s_phase_tlast_missing 1, out event_s_phase_tlast_unexpected 1, "
        "out event_s_phase_chanid_incorrect 1, "
        "out event_s_config_tlast_missing 1, out event_s_config_tlast_unexpected 1"
    )


def test_other_samples_are_said_not_to_be_amds():
    printed = cheapsine("generate dds-compiler --set Noise_Shaping=Phase_Dithering -o a.v").stdout
    assert "not AMD's bit for bit" in printed
    assert load("a.json").latency == 4


@pytest.mark.icarus
@pytest.mark.parametrize("name", CORES)
def test_the_verilog_passes_its_test_bench_verify_and_lint(name):
    generate("dds-compiler", "dds.v", set=CORES[name], testbench=True)
    shell("iverilog", "-o", "run", "dds_tb.v", "dds.v")
    assert "PASSED" in shell("vvp", "-n", "run")
    assert verify("dds.v", "icarus", quick=True).passed
    shell(bin_folder() / "verilator", "--lint-only", "-Wall", "dds.v")


@pytest.mark.ghdl
@pytest.mark.parametrize("name", CORES)
def test_the_vhdl_passes_its_test_bench_and_verify(name, tmp_path):
    generate("dds-compiler", "dds.vhd", set=CORES[name], testbench=True)
    shell("ghdl", "-a", "dds.vhd", "dds_tb.vhd")
    assert "PASSED" in shell("ghdl", "--elab-run", "dds_tb")
    assert verify("dds.vhd", quick=True).passed
    is_vector = "m_axis_phase_tuser : out std_logic_vector(0 downto 0)"
    text = " ".join((tmp_path / "dds.vhd").read_text().split())
    assert (is_vector in text) == (name == "every port")


def test_verify_plays_every_phase_code_in_verilator():
    generate("dds-compiler", "dds.v", set=EVERY_PORT)
    assert "all 64 internal phase codes" in cheapsine("verify dds.v").stdout


@pytest.mark.icarus
@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        (r"(assign m_axis_data_tvalid =) ", r"\1 m_axis_data_tready & "),
        (r"(assign event_s_config_tlast_missing =) ", r"\1 1'b0 & "),
        (r"(assign m_axis_phase_tuser =) ", r"\1 ~"),
        (r"if \(aclken\)", "if (1'b1)"),
    ],
)
def test_verify_finds_a_planted_fault(right, wrong, tmp_path):
    generate("dds-compiler", "dds.v", set=EVERY_PORT)
    text, count = re.subn(right, wrong, (tmp_path / "dds.v").read_text())
    assert count
    (tmp_path / "dds.v").write_text(text)
    assert "where the model has" in verify("dds.v", "icarus", quick=True).failure


@pytest.mark.icarus
def test_verify_goes_by_the_settings_of_a_header_and_not_by_their_spelling(tmp_path):
    """Another version may name the same settings with other words."""
    generate("dds-compiler", "dds.v", set=SMALL)
    text, width = (tmp_path / "dds.v").read_text(), "--set Output_Width=6"

    def with_header(words):
        (tmp_path / "dds.v").write_text(text.replace(width, words))
        return verify("dds.v", "icarus", quick=True)

    assert width in text
    assert with_header("--set Channels=1 --set output_width=6")
    for other in "--set Output_Width=7", "--set Output_Width=99":
        with pytest.raises(RequestError, match="is of another core"):
            with_header(other)


@pytest.mark.parametrize("name", CORES)
def test_the_manifest_alone_gives_the_core_again(name, tmp_path):
    source = saved(tmp_path, xci_in_xml, "lo_0", CORES[name])
    manifest = generate(source, "dds.v", device="ecp5")
    source.unlink()
    assert (manifest["core"], manifest["bit_exact"]) == ("dds-compiler", "raster" not in name)
    files = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert not cheapsine(manifest["command"].removeprefix("cheapsine ")).stderr
    assert files == {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert generate("dds.json", "dds.v") == manifest
    logic = [
        re.sub(rb"//.*\n", b"", each)
        for each in (files[tmp_path / "dds.v"], (tmp_path / "dds.v").read_bytes())
    ]
    assert logic[0] == logic[1]
    assert load("dds.json").latency == manifest["settings"]["latency"]


@pytest.mark.parametrize(
    "change",
    [
        {"output_width": 7},
        {"unit_circle": True},
        {"channels": 3},
        {"tlast": "*/"},
        {"parts": 0},
    ],
    ids=str,
)
def test_settings_that_do_not_go_with_the_design_are_refused(change, tmp_path):
    manifest = generate("dds-compiler", "dds.v", set=EVERY_PORT)
    manifest["settings"] |= change
    (tmp_path / "dds.json").write_text(json.dumps(manifest | {"checksum": checksum(manifest)}))
    with pytest.raises(RequestError, match="damaged"):
        load("dds.json")


def test_the_c_model_gives_amds_samples(tmp_path):
    settings = SMALL | {"Channels": 2, "Phase_Increment": "Programmable", "Negative_Sine": True}
    settings |= {"Phase_offset": "Fixed", "POFF1": "1", "POFF2": "10000000000"}
    generate("dds-compiler", "dds.v", set=settings, c_model=True)
    (tmp_path / "record.c").write_text(
        '#include "dds_model.h"\n'
        "void record(int32_t *to, int count) {\n"
        "    static dds_inputs in; dds_model model; dds_outputs out;\n"
        "    dds_model_reset(&model);\n"
        "    for (int n = 0; n < count; n++) {\n"
        "        in.increment = n % 2 ? 300 : 77;\n"
        "        dds_model_beat(&model, &in, &out);\n"
        "        *to++ = out.sine, *to++ = out.cosine, *to++ = (int32_t)out.phase;\n"
        "    }\n"
        "}\n"
    )
    shell("cc", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-o", "record.so", "record.c")
    made = (ctypes.c_int32 * 600)()
    ctypes.CDLL(tmp_path / "record.so").record(made, 200)
    phases = (np.outer(np.arange(1, 101), [77, 300]) + np.array([1, 1024])).ravel() % 4096
    true = 30 * np.exp(2j * np.pi * (phases // 64 + 0.5) / 64)
    expected = np.transpose([-np.rint(true.imag), np.rint(true.real), phases])
    assert np.array_equal(np.reshape(made, (-1, 3)), expected)


@pytest.mark.parametrize("name", ["every port", "phase only"])
def test_report_and_synth_take_it(name, tmp_path):
    source = saved(tmp_path, xci_in_xml, "lo_0", CORES[name])
    cheapsine("report", source, "-o lo.html")
    page = (tmp_path / "lo.html").read_text()
    assert "not AMD's product" in html.unescape(page)
    assert ("<h2>Error</h2>" in page) == (name == "every port")
    figures = json.loads(cheapsine("synth", source, "--device hx8k --clock 50M --json").stdout)
    assert figures["netlist_checked"]
    assert figures["mhz"] >= 50


def test_a_clock_that_the_latency_cannot_meet_names_the_setting():
    words = "generate dds-compiler --set Latency=1 --device up5k --clock 100M -o dds.v"
    (latency,) = re.findall(r"use --set Latency=(\d+)", cheapsine(words, status=2).stderr)
    cheapsine(words.replace("Latency=1", f"Latency={latency}"))


def test_a_setting_with_no_effect_gets_a_warning():
    words = "generate dds-compiler --set POFF1=101 --set Modulus=100 --set Resync=false -o a.v"
    assert "--set has no effect on POFF1, Modulus\n" in cheapsine(words).stderr
    assert not cheapsine(
        "generate dds-compiler --set Phase_offset=Fixed --set POFF1=1 -o b.v"
    ).stderr


def test_the_files_latency_holds_unless_auto_is_asked_for(tmp_path):
    source = saved(tmp_path, xci_in_xml, "lo", SMALL | {"Latency": 3})
    assert settings_of(source, Has_TREADY=True).latency == 3
    assert settings_of(source, Has_TREADY=True, Latency_Configuration="Auto").latency == 5


def test_the_header_gives_the_tone_at_the_real_clock(tmp_path):
    cheapsine("generate dds-compiler --set Output_Frequency1=25 --clock 120M -o a.v")
    assert "30 MHz, at a clock of 120 MHz" in (tmp_path / "a.v").read_text()
