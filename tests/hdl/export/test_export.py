"""The Verilog, its ports, its names, and the writing of files."""

import json
import os
import re
from pathlib import Path
from unittest.mock import patch

import pytest
from amaranth import tracer
from amaranth.back import verilog as amaranth_verilog
from amaranth.hdl import Module, Signal
from hypothesis import given

from cheapsine import NCO, RequestError, generate
from cheapsine.estimate.whole_core import estimate
from cheapsine.export import files
from cheapsine.export.c_model import c_model
from cheapsine.export.manifest import manifest
from cheapsine.export.source import source
from cheapsine.interfaces import top_of
from cheapsine.request.names import VERILOG, VHDL, ModuleName, name_from
from cheapsine.search.choice import find_top
from cheapsine_sim.verilator import bin_folder
from strategies import TARGETS, cores, mixers
from support import cheapsine, examples, shell

SMALL_CORES = (cores() | mixers()).map(
    lambda options: {k: v for k, v in options.items() if k not in TARGETS} | {"output_width": 6}
)
ICE40 = ("hx1k", "hx8k", "up5k", "generic")
EVERYTHING = {"quadrature": True, "offset": True, "amplitude": True, "sync": True}


def write(folder, name, **options):
    path = folder / f"{name}.v"
    path.write_text(source(find_top(**options), name))
    return path


def test_the_waiver_does_not_reach_the_users_file(tmp_path):
    write(tmp_path, "core", kind="sine")
    (tmp_path / "own.v").write_text('`include "core.v"\nmodule other; endmodule\n')
    with pytest.raises(AssertionError, match=r"DECLFILENAME: own\.v"):
        shell(
            bin_folder() / "verilator",
            "--lint-only",
            "-Wall",
            "--top",
            "other",
            "own.v",
            cwd=tmp_path,
        )


@pytest.mark.parametrize("scale", ["", "`timescale 1ns/1ps"])
def test_the_users_file_may_have_a_time_scale_or_none(scale, tmp_path):
    write(tmp_path, "nco", kind="nco")
    own = "module top(input c, output [15:0] s, output v); nco n(c, c, c, 32'd5, s, v); endmodule"
    (tmp_path / "top.v").write_text(f"{scale}\n{own}\n")
    for order in ["nco.v", "top.v"], ["top.v", "nco.v"]:
        assert "%" not in shell(bin_folder() / "verilator", "--lint-only", *order, cwd=tmp_path)


@pytest.mark.icarus
@pytest.mark.parametrize(("standard", "reset"), [("-g2012", 1), ("-g2005", 0)])
def test_the_ways_round_unknowns_in_amaranths_own_verilog(standard, reset, tmp_path, monkeypatch):
    monkeypatch.setenv("AMARANTH_USE_YOSYS", "builtin")
    m, nco = Module(), NCO(always_ready=True)
    m.submodules.nco, valid, sine = nco, Signal(name="valid"), Signal(16, name="sine")
    m.d.comb += [nco.i.valid.eq(1), nco.i.payload.step.eq(1 << 30)]
    m.d.comb += [valid.eq(nco.o.valid), sine.eq(nco.o.payload.sine)]
    bench = f"""
        module bench; reg clk = 0, rst = 0; wire valid; wire [15:0] sine;
          top dut(.clk(clk), .rst(rst), .valid(valid), .sine(sine));
          always #5 clk = !clk;
          initial begin
            #1 rst = {reset}; #10 rst = 0;
            #200 repeat (4) #10 $display("%b %0d", valid, sine); $finish;
          end
        endmodule"""
    (tmp_path / "all.v").write_text(amaranth_verilog.convert(m, ports=[valid, sine]) + bench)
    shell("iverilog", standard, "all.v", cwd=tmp_path)
    assert set(shell("vvp", "a.out", cwd=tmp_path).splitlines()[:4]) == {
        "1 0",
        "1 32767",
        "1 32769",
    }


_BENCH = """
module bench;
  reg clk = 0, rst = 1;
  wire signed [15:0] a, b;
  wire a_valid, b_valid;
  first  one (clk, rst, 1'b1, 32'h40000000, a, a_valid);
  second two (clk, rst, 32'h40000000, 1'b1, b, b_valid);
  always #5 clk = !clk;
  always @(posedge clk) begin
    rst <= 0;
    if (!rst && a_valid !== 0) $display("nco %0d", a);
    if (!rst && b_valid !== 0) $display("sine %0d", b);
  end
  initial #300 $finish;
endmodule
"""


@pytest.mark.icarus
@pytest.mark.parametrize("standard", ["-g2005", "-g2012"])
def test_two_cores_with_constant_inputs_run_in_one_design(standard, tmp_path):
    (tmp_path / "bench.v").write_text(_BENCH)
    sources = [
        write(tmp_path, "first", kind="nco"),
        write(tmp_path, "second", kind="sine", segments=16),
    ]
    shell("iverilog", standard, "bench.v", *sources, cwd=tmp_path)
    printed = shell("vvp", "a.out", cwd=tmp_path)
    assert re.findall(r"nco (\S+)", printed)[:8] == ["0", "32767", "0", "-32767"] * 2
    assert set(re.findall(r"sine (\S+)", printed)) == {"32767"}


@pytest.mark.parametrize(
    ("options", "inputs", "outputs"),
    [
        ({"kind": "sine"}, "clk:1 rst:1 phase:32 phase_valid:1", "sine:16 sample_valid:1"),
        (
            {"kind": "nco", "lanes": 3, "channels": 5, **EVERYTHING},
            "clk:1 rst:1 enable:1 step:32 offset:32 amplitude:16 sync:1",
            "sine:48 cosine:48 channel:3 sample_valid:1",
        ),
        (
            {
                "kind": "nco",
                "interface": "axis",
                "phase_width": 20,
                "output_width": 12,
                "channels": 4,
                **EVERYTHING,
            },
            "aclk:1 aresetn:1 s_axis_phase_tdata:72 s_axis_phase_tvalid:1 m_axis_data_tready:1",
            "s_axis_phase_tready:1 m_axis_data_tdata:32 m_axis_data_tvalid:1 "
            "m_axis_data_tuser:2 m_axis_data_tlast:1",
        ),
    ],
)
def test_the_ports_in_the_verilog_and_in_the_manifest(options, inputs, outputs):
    top = find_top(**options)
    ports = manifest(top, "core", "core.v")["ports"]
    for direction, expected in ("input", inputs), ("output", outputs):
        listed = [
            f"{name}:{p['width']}" for name, p in ports.items() if p["direction"] == direction
        ]
        assert listed == expected.split()
    assert re.findall(r"(?m)^    (?:in|out)put .* (\w+),?$", source(top, "core")) == list(ports)
    assert re.findall(r"(?m)^ +(\w+) +: (?:in|out) ", source(top, "core", VHDL)) == list(ports)


@pytest.mark.parametrize(
    ("stem", "name"),
    [
        ("lo", "lo"),
        ("my core-2.1", "my_core_2_1"),
        ("440hz", "core_440hz"),
        ("table", "table_core"),
        ("sine", "sine_core"),
        ("s\N{LATIN SMALL LETTER I WITH ACUTE}ntesis", "sintesis"),
        ("*/\n", "core"),
    ],
)
def test_a_stem_is_made_a_legal_name(stem, name):
    assert ModuleName().read("name", name_from(stem)) == name


@pytest.mark.parametrize(
    "name", ["module", "logic", "", "2x", "a b", "a;endmodule", "ok\n", "x" * 500]
)
def test_an_illegal_name_is_refused(name):
    with pytest.raises(RequestError, match="try --name"):
        VERILOG.module_name(ModuleName().read("name", name), "")


@pytest.mark.parametrize(
    ("stem", "name"),
    [
        ("_lo__2_", "lo_2"),
        ("Signal", "Signal_core"),
        ("unsigned", "unsigned_core"),
        ("SINE", "SINE_core"),
        ("table", "table"),
    ],
)
def test_vhdl_has_its_own_rules_for_names(stem, name, tmp_path):
    assert generate("sine", tmp_path / f"{stem}.vhdl", output_width=4)["module"] == name
    if stem not in (name, "SINE"):
        with pytest.raises(RequestError, match=f"VHDL.* try --name {name}$"):
            generate("sine", tmp_path / "lo.vhd", name=stem)


def test_no_file_is_replaced_unless_all_can_be(tmp_path):
    kept = tmp_path / "core.v"
    kept.write_text("old")
    with pytest.raises(RequestError, match=r"core\.json: No such file"):
        files.write({kept: "new", tmp_path / "core.json": Path(tmp_path / "missing")})
    assert kept.read_text() == "old"
    assert list(tmp_path.iterdir()) == [kept]


def test_a_new_file_is_made_in_its_own_folder_with_the_usual_mode(tmp_path, monkeypatch):
    sources, replace = [], os.replace
    monkeypatch.setattr(os, "replace", lambda old, new: (sources.append(old), replace(old, new)))
    files.write({tmp_path / "lo.v": "new"})
    (tmp_path / "usual.v").touch()
    assert [Path(each).parent for each in sources] == [tmp_path]
    assert len({path.stat().st_mode for path in tmp_path.iterdir()}) == 1


def test_a_replaced_file_keeps_its_links_and_its_mode(tmp_path):
    real, link = tmp_path / "real.v", tmp_path / "link.v"
    real.touch(0o640)
    link.symlink_to(real)
    files.write({link: "new"})
    assert link.is_symlink()
    assert real.read_text() == "new"
    assert real.stat().st_mode & 0o777 == 0o640


def test_generate_from_python_is_the_command(tmp_path):
    words = "generate nco --quadrature --segments 16 --frequency 1k --sample-rate 48k --json -o"
    printed = json.loads(cheapsine(words, tmp_path / "lo.v").stdout)
    written = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for path in written:
        path.unlink()
    options = {"quadrature": True, "segments": 16, "frequency": 1000, "sample_rate": "48k"}
    assert generate("nco", str(tmp_path / "lo.v"), **options) == printed
    assert len(written) == 2
    assert all(path.read_bytes() == old for path, old in written.items())


def test_generate_names_an_option_that_it_does_not_know(tmp_path):
    with pytest.raises(RequestError, match=r"not 'lane'\. Did you mean 'lanes'"):
        generate("nco", tmp_path / "lo.v", lane=2)


@pytest.mark.slow
@examples(12)
@given(SMALL_CORES)
def test_no_name_depends_on_what_amaranth_reads_from_pythons_bytecode(options):
    def texts():
        top = top_of(spec)
        return source(top, "core"), c_model(top, "core")

    spec = find_top(**options).spec
    with patch.object(tracer, "get_var_name", return_value="guessed"):
        blind = texts()
    assert texts() == blind


@pytest.mark.slow
@examples(12)
@given(SMALL_CORES)
def test_the_header_describes_every_port_and_nothing_else(options):
    top = find_top(**options)
    head = source(top, "core").partition("module core")[0]
    words = set(re.findall(r"\w+", head))
    assert set(top.ports) <= words
    assert {word for word in words if re.match("[sm]_axi.*_t|wb_", word)} <= set(top.ports)
    has_ice40_ram = options["device"] in ICE40 and estimate(top.spec).block_rams
    assert ("about 3 us" in " ".join(head.replace("//", "").split())) == bool(has_ice40_ram)


@pytest.mark.ghdl
@pytest.mark.parametrize("interface", ["axis", "axi-lite"])
def test_ghdl_synthesizes_a_core_for_a_lattice_part(interface, tmp_path):
    generate("nco", tmp_path / "lo.vhd", device="ecp5", interface=interface, output_width=6)
    assert "X_INTERFACE" not in (tmp_path / "lo.vhd").read_text()
    assert "entity lo is" in shell("ghdl", "--synth", "lo.vhd", "-e", "lo", cwd=tmp_path)


LATTICE_ROM = {"syn_romstyle": "EBR", "syn_ramstyle": "block_ram"}


@pytest.mark.parametrize(
    ("device", "own"),
    [
        *((device, LATTICE_ROM) for device in ("hx8k", "ecp5", "xo2")),
        ("gowin", {"syn_romstyle": "block_rom"}),
        ("xc7", {}),
        ("generic", {}),
    ],
)
def test_each_vendor_finds_a_memorys_attributes_where_it_looks(device, own):
    top = find_top("nco", device=device, output_width=8, block_ram=1, channels=8)
    verilog, vhdl = (" ".join(source(top, "core", each).split()) for each in (VERILOG, VHDL))
    (marks,) = re.findall(r"((?:\(\* \w+ = \S+ \*\) )+)reg \S+ \w+_rom_word;", verilog)
    on_the_array = re.findall(r'attribute (\w+) of \w+_rom_word_table : signal is "(\w+)"', vhdl)
    assert dict(re.findall(r'(\w+) = "(\w+)"', marks)) == {"rom_style": "block"} | own
    assert dict(on_the_array) == {"rom_style": "block"} | own
    assert not re.search(r"attribute \w+ of \w+_rom_word :", vhdl)
    assert '(* rom_style = "block" *) case' in verilog
    assert '(* ramstyle = "no_rw_check" *) reg' in verilog


@pytest.mark.parametrize(
    ("interface", "reset", "polarity", "buses"),
    [("axi-lite", "rst", "HIGH", "s_axil"), ("axis", "aresetn", "LOW", "s_axis_phase:m_axis_data")],
)
def test_vivado_is_told_the_clock_the_reset_and_each_bus(interface, reset, polarity, buses):
    top = find_top("nco", interface=interface, output_width=4)
    verilog, vhdl = (" ".join(source(top, "core", each).split()) for each in (VERILOG, VHDL))
    assert f'"POLARITY ACTIVE_{polarity}" *) input wire {reset},' in verilog
    assert f'X_INTERFACE_PARAMETER of {reset} : signal is "POLARITY ACTIVE_{polarity}"' in vhdl
    assert f'"ASSOCIATED_BUSIF {buses}, ASSOCIATED_RESET {reset}"' in verilog
    for port in (port for port in top.ports if "axi" in port):
        bus, member = port.rsplit("_", 1)
        assert re.search(rf':1.0 {bus} {member.upper()}" \*\) \w+ wire (\S+ )?{port}\b', verilog)
