"""The written Verilog and VHDL, and their test benches, in other people's tools."""

import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from pyslang import DiagnosticEngine
from pyslang.ast import Compilation
from pyslang.syntax import SyntaxTree

from cheapsine import RequestError, generate
from cheapsine.export.source import source
from cheapsine.export.testbench import testbench as bench_text
from cheapsine.hardware.core import stages
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.search.choice import find_top
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim.verilator import bin_folder
from strategies import FORMS, cores, depths, mixers, time_multiplexed_cores
from support import ROOT, altered, at_depth, cheapsine, examples, shell

pytestmark = [pytest.mark.slow, pytest.mark.icarus, pytest.mark.ghdl]
DIRECTIVES = ["synthesis", "synopsys", "pragma", "verilator", "cadence", "altera", "psl", "rtl_"]
IN_A_SYSTEM = {"kind": "mixer", "interface": "axi-lite+axis", "input_width": 4, "output_width": 4}
IN_A_SYSTEM |= {"trigger": True, "sync": True, "chirp": True}
both = pytest.mark.parametrize("language", [VERILOG, VHDL], ids=lambda language: language.title)


def run_bench(folder, language, core, bench, standard="93"):
    """The bench's verdict, which its exit status must agree with."""
    files = [f"core{language.suffix}", f"core_tb{language.suffix}"]
    for file, text in zip(files, (core, bench), strict=True):
        (folder / file).write_text(text)
    if language is VHDL:
        shell("ghdl", "-a", f"--std={standard}", "--warn-error", *files, cwd=folder)
        command = ["ghdl", "--elab-run", f"--std={standard}", "core_tb"]
    else:
        shell(
            "iverilog",
            "-g2005",
            "-DNO_ICE40_DEFAULT_ASSIGNMENTS",
            "-s",
            "core_tb",
            *files,
            cwd=folder,
        )
        command = ["vvp", "a.out"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    (verdict,) = re.findall("PASSED|FAILED", done.stdout)
    assert (verdict == "FAILED") == bool(done.returncode)
    return verdict


def slang_errors(text):
    compilation = Compilation()
    compilation.addSyntaxTree(SyntaxTree.fromText(text))
    errors = [each for each in compilation.getAllDiagnostics() if each.isError()]
    return DiagnosticEngine.reportAll(compilation.sourceManager, errors)


def test_slang_finds_an_error():
    assert "undeclared" in slang_errors("module m(output a); assign a = b[0]; endmodule")


@examples(5)
@given(
    cores() | time_multiplexed_cores() | mixers(),
    st.none() | depths,
    st.booleans(),
    st.sampled_from(["93", "08"]),
)
@example(IN_A_SYSTEM | {"async_bus": True, "user_width": 2, "last": True}, None, False, "93")
@example(IN_A_SYSTEM | {"async_bus": True}, None, True, "08")
@example({"kind": "nco"} | FORMS["Taylor step by the cosine"].options, None, False, "93")
@example({"kind": "sine"} | FORMS["exact"].options | {"device": "xo2"}, None, True, "08")
@example(IN_A_SYSTEM | {"kind": "nco", "input_width": 16, "channels": 2}, None, True, "08")
def test_any_core_passes_lint_and_its_bench_in_both_languages(
    tmp_path_factory, options, depth, no_init, standard
):
    folder, top = tmp_path_factory.mktemp("core"), at_depth(depth, **options, no_init=no_init)
    texts = {language: source(top, "core", language) for language in (VERILOG, VHDL)}
    for language, text in texts.items():
        assert (
            run_bench(folder, language, text, bench_text(top, "core", language), standard)
            == "PASSED"
        )
    shell(bin_folder() / "verilator", "--lint-only", "-Wall", folder / "core.v")
    assert slang_errors(texts[VERILOG] + (folder / "core_tb.v").read_text()) == ""
    assert shell("sh", "-c", "iverilog -Wall core.v 2>&1", cwd=folder) == ""

    comments = re.findall(r"(?m)^ *(?://|--) *(\w+)", "".join(texts.values()).lower())
    assert not [word for word in comments if word.startswith((*DIRECTIVES, "core"))]
    code = re.sub(r"//.*", "", texts[VERILOG])
    assert re.findall(r"lint_off (\w+)", code) == ["DECLFILENAME", "TIMESCALEMOD"]
    assert code.count("endmodule") == 1
    assert str(ROOT) not in code
    assert not re.search(r"\\|\b_\w|__|\(\* init|always @\*", code)
    has_values = bool(re.search(r"signal \w+(?<!_table) : .* :=", texts[VHDL]))
    assert ("initial" in code) == has_values == (not no_init)


SHAPES = [
    {"kind": "nco"},
    {"kind": "sine", "segments": 64, "quadrature": True, "device": "hx8k"},
    {"kind": "nco", "segments": 16, "channels": 3, "lanes": 2, "interface": "axis"},
    {"kind": "nco", "output_width": 10, "dither": True, "min_sfdr": 80, "lanes": 2},
    {"kind": "nco", "device": "up5k", "clocks_per_sample": 16},
]


@pytest.mark.parametrize("options", SHAPES, ids=str)
@both
def test_a_bench_fails_a_core_with_any_coefficient_off_by_one(options, language, tmp_path):
    top, random = find_top(**options), np.random.default_rng(1)
    bench, good = bench_text(top, "core", language), source(top, "core", language)
    assert run_bench(tmp_path, language, good, bench) == "PASSED"
    # The paper's leading coefficient is built as shifts and adds, and its table is not read.
    wired = top.spec.design.form.odd and top.interval == 1
    for place in range(int(wired), len(top.spec.design.tables)):
        for change in 1, -1:
            values = [np.array(table.values) for table in top.spec.design.tables]
            values[place][random.integers(len(values[place]))] += change
            wrong = altered(
                lambda design, values=values: design.with_coefficients(values), **options
            )
            assert run_bench(tmp_path, language, source(wrong, "core", language), bench) == "FAILED"


@pytest.mark.parametrize("late", ["sine", "valid"])
@both
def test_a_bench_fails_a_core_with_an_output_a_clock_late(late, language, tmp_path, monkeypatch):
    bench, build = bench_text(find_top("nco"), "core", language), stages.build

    def slow(*arguments):
        built = build(*arguments)
        signals = built.outputs | {"valid": built.valid}
        delayed = type(built.valid).like(signals[late], name="late")
        built.m.d.sync += delayed.eq(signals[late])
        return replace(
            built, **{"valid": delayed} if late == "valid" else {"outputs": {late: delayed}}
        )

    monkeypatch.setattr(stages, "build", slow)
    assert (
        run_bench(tmp_path, language, source(find_top("nco"), "core", language), bench) == "FAILED"
    )


def test_a_bench_serves_for_a_netlist(tmp_path):
    top = find_top("nco", device="up5k", segments=16, interface="axis")
    netlist, bench = netlist_of(top, "core"), bench_text(top, "core", VERILOG)
    (tmp_path / "all.v").write_text(netlist.models + netlist.verilog + bench)
    shell(
        "iverilog",
        "-g2012",
        "-DNO_ICE40_DEFAULT_ASSIGNMENTS",
        "-s",
        "core_tb",
        "all.v",
        cwd=tmp_path,
    )
    assert "PASSED" in shell("vvp", "a.out", cwd=tmp_path)


@both
def test_the_command_in_a_bench_runs_it_and_the_manifests_makes_it_again(
    language, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    core, bench = tmp_path / f"lo{language.suffix}", tmp_path / f"lo_tb{language.suffix}"
    manifest = generate("nco", core, testbench=True, no_init=True, output_width=8)
    (command,) = re.findall(r"     (.*THIS_FILE.*)", bench.read_text())
    command = command.replace("THIS_FILE", bench.name).replace("CORE_FILE", core.name)
    assert "PASSED" in shell("sh", "-c", command)
    written = {path: path.read_text() for path in (core, bench)}
    core.unlink()
    assert bench.name in cheapsine(manifest["command"].removeprefix("cheapsine ")).stdout
    assert all(path.read_text() == text for path, text in written.items())


def test_a_users_own_bench_is_not_replaced(tmp_path):
    (tmp_path / "lo_tb.v").write_text("module lo_tb; endmodule")
    with pytest.raises(RequestError, match=r"lo_tb\.v is in the way"):
        generate("nco", tmp_path / "lo.v", testbench=True)
    assert [path.name for path in tmp_path.iterdir()] == ["lo_tb.v"]


@pytest.mark.parametrize(
    "name",
    ["verilator_nco", "synthesis", "unused", "unused_bits", "c0_rom_word_table", "dut", "rtl"],
)
def test_a_users_name_is_taken_for_nothing_else(name, tmp_path):
    for suffix in "v", "vhd":
        generate("nco", tmp_path / f"{name}.{suffix}", device="up5k", block_ram=3, testbench=True)
    shell(bin_folder() / "verilator", "--lint-only", "-Wall", f"{name}.v", cwd=tmp_path)
    tools = f"iverilog -Wall {name}.v {name}_tb.v && ghdl -a --warn-error {name}.vhd"
    assert shell("sh", "-c", f"({tools}) 2>&1", cwd=tmp_path) == ""
    assert f"entity {name} is" in shell("ghdl", "--synth", name, cwd=tmp_path)


@pytest.mark.parametrize(
    "options",
    [
        {"segments": 64, "amplitude": True},
        {"block_ram": 3, "channels": 5, "chirp": True, "sync": True, "offset": True},
        {"modulus": 1000, "offset": True, "clocks_per_sample": 100, "no_init": True},
    ],
    ids=str,
)
def test_unknown_controls_between_beats_log_nothing_in_vhdl(options, tmp_path):
    top = find_top("nco", output_width=12, **options)
    bench, count = re.subn(
        rf"( +)({'|'.join(top.controls)}) <= (ROWS.*);",
        lambda m: (
            f"{m[0]} if ROWS(row).enable = '0' then {m[2]} <= "
            + ("'X'" if m[2] == "sync" else "(others => 'X')")
            + "; end if;"
        ),
        bench_text(top, "core", VHDL),
    )
    assert run_bench(tmp_path, VHDL, source(top, "core", VHDL), bench) == "PASSED"
    printed = shell("sh", "-c", "ghdl --elab-run --std=93 core_tb 2>&1", cwd=tmp_path)
    assert count == len(top.controls)
    assert printed == "PASSED\n"
