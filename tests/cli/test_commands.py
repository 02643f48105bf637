import base64
import json
import operator
import os
import re
import shlex
import subprocess
import sys
from html import unescape
from xml.etree import ElementTree

import pytest

from cheapsine.export import manifest as manifests
from cheapsine.request.declaration import flag
from cheapsine.request.options import FLAGS
from cheapsine.search.choice import find_top
from cheapsine_cli.block_diagram import block_diagram
from support import SCRIPTS, cheapsine, shell

COMMANDS = ["generate", "verify", "synth", "explore", "report", "polynomials", "build", "tune"]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.slow
def test_the_manifests_command_makes_the_same_files_elsewhere(tmp_path):
    options = (
        "--sfdr 90 --max-error 2e-4 --format unit --modulus 48000 --lanes 2 --interface axis --sync"
    )
    cheapsine(f"generate nco {options} -o 'my lo.v'")
    manifest = json.loads((tmp_path / "my lo.json").read_text())
    assert manifest["module"] == "my_lo"
    assert manifest["command"] in (tmp_path / "my lo.v").read_text()
    required = (
        "version latency max_error sfdr_db phase_width output_width format ports coefficients"
    )
    assert set(required.split()) <= set(manifest)

    (tmp_path / "again").mkdir()
    program, *words = shlex.split(manifest["command"])
    done = subprocess.run([SCRIPTS / program, *words], cwd="again", capture_output=True, env={})
    assert (done.returncode, done.stderr) == (0, b"")  # and quiet in a pipe
    for suffix in ".v", ".json":
        assert (tmp_path / f"again/my lo{suffix}").read_bytes() == (
            tmp_path / f"my lo{suffix}"
        ).read_bytes()


def test_generate_tells_the_step_and_how_to_be_exact():
    printed = cheapsine("generate nco -o a.v --frequency 1kHz --sample-rate 12M").stdout
    assert "357914" in printed
    assert "1000.00016 Hz" in printed
    assert "--modulus 12000" in printed
    result = cheapsine(
        "generate nco -o a.v --frequency -1k --sample-rate 12M --modulus 12000 --json"
    )
    tuning = json.loads(result.stdout)["tuning"]
    assert (tuning["step"], tuning["frequency"], tuning["resolution"]) == (11999, -1000, 1000)


def test_a_core_whose_memories_do_not_fit_its_part_is_refused():
    words = "--device hx1k --channels 1024 --interface wishbone --amplitude --offset"
    refusal = cheapsine(f"generate nco {words} -o a.v", status=2).stderr
    assert "28 block RAMs, and the hx1k has 16" in refusal


def test_generate_gives_the_size_and_says_when_segments_would_be_smaller():
    printed = cheapsine("generate nco --device up5k --channels 64 -o a.v").stdout
    assert re.search(r"cells +about 3\d\d of 5280", printed)
    assert "2 of 30" in printed
    assert "--segments auto is likely to be smaller" in printed
    assert "likely" not in cheapsine("generate nco --device up5k --segments 16 -o a.v").stdout


def test_explore_fits_a_terminal():
    printed = cheapsine("explore nco --device hx8k --output-width 8 --quadrature --offset").stdout
    assert max(map(len, printed.splitlines())) <= 100
    assert printed.count("generate picks") == 1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("generate sine --output-width 3", "from 4 to 24, not 3"),
        ("generate sine --phase-width 65", "from 4 to 64, not 65"),
        ("generate sine --max-error 0", "above 0"),
        ("generate sine --max-error nan", "not nan"),
        ("generate sine --max-error 1e-6 --output-width 16", "3.06e-05.*--output-width"),
        ("generate sine --max-error 1e-12", "24-bit signed samples"),
        ("generate sine --polynomial taylor --max-error 1e-4", "taylor.*--polynomial tuned"),
        ("generate sine --name module", "keyword; try --name module_core"),
        ("generate sine --segments lots", "'auto' or a power of two"),
        ("generate sine --lanes 2", "belongs to the nco core"),
        ("generate cosine", "Did you mean 'sine'"),
        ("generate nco --quadratur", "--quadrature"),
        ("generate nco --interface axi", "Did you mean 'axis'"),
        ("generate nco --frequency 1k", "needs --sample-rate or --clock"),
        ("generate nco --frequency 1,500 --sample-rate 48k", "ambiguous"),
        ("generate nco --frequency 30k --sample-rate 48k", "past Nyquist"),
        ("generate nco -o nowhere/a.v", "no folder nowhere"),
        ("generate nco -o .", "is a folder"),
        ("generate nco -o kept.json", "another language or format"),
        ("generate nco -o x.c", r"\.c is for another language.*use \.v or .*\.vhd"),
        ("generate nco --interface wishbone -o x.H", "another language"),
        ("report nco", r"a datasheet to kept\.v.*use \.html"),
        ("verify nco --waveform x.fst", r"use \.vcd"),
        ("generate nco -o pipe", "not a regular file"),
        ("report nco --terms 9", "from 2 to 6, not 9"),
        ("verify nco --simulator iverilog", "use --simulator icarus"),
        ("verify nco --simulator xsim", "one of amaranth, icarus, verilator, ghdl"),
        ("generate nco -o -", "name a file, such as core.v or core.vhd"),
        ("verify nco --simulator amaranth --netlist", "cannot simulate a netlist"),
        ("generate nco --clock 1GHz --device hx8k", r"1 GHz is out of reach.* is \d+ MHz"),
        ("generate nco --clock 100mhz --device hx8k", "ambiguous"),
        ("generate nco --max-multipliers -1", "from 0 to"),
        ("verify nco --waveform nowhere/a.vcd", "no folder"),
        ("explore nco --sfdr 170", "out of reach"),
        ("polynomials --terms 0", "from 1 to 32"),
        ("polynomials --plot a.gif", ".png, .svg, .pdf"),
    ],
)
def test_a_refusal_names_the_limit_and_loses_nothing(words, message, tmp_path):
    (tmp_path / "kept.v").write_text("kept")
    os.mkfifo("pipe")
    if words.startswith(("generate", "report")) and " -o " not in words:
        words += " -o kept.v"
    assert re.search(message, cheapsine(words, status=2).stderr)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["kept.v", "pipe"]
    assert (tmp_path / "kept.v").read_text() == "kept"


def test_a_missing_simulator_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "install iverilog" in cheapsine("verify sine --simulator icarus", status=2).stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_has_an_example(command):
    assert f"Example: cheapsine {command}" in cheapsine(command, "--help").stdout


def test_help_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", SCRIPTS / "cheapsine", "--help"],
        capture_output=True,
        text=True,
    )
    assert "typer" in done.stderr
    assert "generate" in done.stdout
    assert not re.search(r"numpy|amaranth|matplotlib|rich", done.stderr)


def test_progress_shows_on_a_terminal():
    ours, theirs = os.openpty()
    command = [SCRIPTS / "cheapsine", "generate", "nco", "--sfdr", "100", "-o", "a.v"]
    with subprocess.Popen(
        command, stderr=theirs, stdout=subprocess.PIPE, env={"TERM": "xterm"}
    ) as process:
        assert b"Wrote a.v" in process.stdout.read()
    assert re.search(rb"Tuning|Checking", os.read(ours, 1 << 16))
    os.close(ours)
    os.close(theirs)


def test_polynomials(tmp_path):
    assert "8.187880151e-05" in cheapsine("polynomials --plot").stdout
    assert (tmp_path / "polynomials.png").read_bytes().startswith(b"\x89PNG")
    *_, remez = json.loads(cheapsine("polynomials --terms 5 --json").stdout)
    assert len(remez["coefficients"]) == 5
    assert remez["max_error"] == pytest.approx(3.73e-9, rel=1e-3)


@pytest.mark.slow
def test_explore_lists_unbeaten_designs_that_its_options_make():
    rows = json.loads(cheapsine("explore nco --device up5k --max-error 5e-5 --json").stdout)
    counts = [
        [r[key] for key in ("multipliers", "block_rams", "estimated_cells", "latency", "max_error")]
        + [-r["sfdr_db"]]
        for r in rows
    ]
    assert {0, 1, 2} <= {row["multipliers"] for row in rows}
    assert any(row["block_rams"] for row in rows)
    for own, row in zip(counts, rows, strict=True):
        assert row["chosen"] or not any(a != own and all(map(operator.le, a, own)) for a in counts)
    for row in rows:
        manifest = json.loads(cheapsine(f"generate nco {row['options']} -o a.v --json").stdout)
        shared = set(row) & set(manifest)
        assert len(shared) >= 6
        assert all(row[key] == manifest[key] for key in shared)
        assert row["max_error"] <= 5e-5

    def price(row):
        return row["estimated_cells"] + 150 * row["multipliers"]

    auto = json.loads(
        cheapsine(
            "generate nco --device up5k --max-error 5e-5 --segments auto -o a.v --json"
        ).stdout
    )
    least = min(price(row) for row in rows if not row["block_rams"])
    assert auto["cells"] + 150 * auto["multipliers"] <= 1.04 * least
    assert [row["options"] for row in rows if row["chosen"]] == ["--max-error 5e-05 --device up5k"]


@pytest.mark.slow
def test_explore_can_measure():
    budgets = "--block-ram 0 --max-multipliers 2"
    printed = cheapsine(
        "explore nco --device up5k --segments 16 --terms 3 --measure", budgets
    ).stdout
    assert re.search(r"(?m)^polynomial +\d+ +183 +50\.0 +2 +0 .*\* what generate picks", printed)


@pytest.mark.parametrize(
    "options",
    [
        "nco --quadrature --amplitude --interface axis --channels 3",
        "sine --segments 16 --phase-width 6",
        "nco --modulus 48",
    ],
)
@pytest.mark.slow
def test_the_datasheet_is_whole_and_offline(options, tmp_path):
    cheapsine(f"report {options} -o '<b>.html'")
    page = (tmp_path / "<b>.html").read_text()
    assert re.findall(r"<h2>(\w+)", page) == [
        "Block",
        "Ports",
        "Formats",
        "Timing",
        "Error",
        "SFDR",
        "Spectrum",
        "Coefficients",
        "Instantiation",
    ]
    assert "<b>" not in page
    assert "<script" not in page
    links = re.findall(r'(?:src|href)="(.*?)"', page)
    assert len(links) == 5
    assert all(link.startswith("data:") for link in links)
    diagram, error, dips, spectrum = (
        base64.b64decode(link.partition(",")[2]).decode() for link in links[1:]
    )
    assert ">fold<" in diagram
    assert "minimum" in dips
    assert "typical" in dips
    assert "bound" in error
    assert "worst spur" in spectrum


@pytest.mark.parametrize(
    ("kind", "options", "blocks"),
    [
        ("sine", {}, "fold polynomial output"),
        ("nco", {"fixed": 1, "sample_rate": 4, "segments": "auto"}, "counter table output"),
        (
            "mixer",
            {"offset": True, "segments": 4},
            "accumulator add fold polynomial products output",
        ),
        (
            "nco",
            {
                "interface": "wishbone",
                "async_bus": True,
                "channels": 2,
                "amplitude": True,
                "sum": True,
            },
            "registers handover active accumulator fold polynomial multiply sum output",
        ),
    ],
    ids=str,
)
def test_the_block_diagram_is_of_its_own_core(kind, options, blocks):
    top = find_top(kind, output_width=6, **options)
    texts = list(ElementTree.fromstring(block_diagram(top)).iterfind("{*}text"))
    assert [each.text.split()[0] for each in texts if each.get("font-weight")] == blocks.split()
    assert {*top.controls, *top.data, *top.spec.samples} <= {each.text for each in texts}


@pytest.mark.icarus
@pytest.mark.ghdl
def test_the_datasheets_command_and_instantiation_work(tmp_path):
    cheapsine("report nco --device up5k --segments 16 --measure -o lo.html")
    page = (tmp_path / "lo.html").read_text()
    assert "183 of 5280" in page
    cheapsine(unescape(re.search(r'class="command">cheapsine (.*?)<', page)[1]))
    pasted = unescape(re.search(r'id="instantiation">(.*?)</pre>', page, re.DOTALL)[1])
    ports = "input wire clk, rst, enable, input wire [31:0] step"
    own = f"`default_nettype none\nmodule own({ports});{pasted} endmodule\n"
    (tmp_path / "own.v").write_text(own)
    assert shell("iverilog", "-Wportbind", "lo.v", "own.v") == ""

    cheapsine("generate lo.json -o lo.vhd")
    signals, instance = unescape(re.search(r'(?s)id="vhdl">(.*?)</pre>', page)[1]).split("\n\n")
    ports = "clk, rst, enable : std_logic; step : std_logic_vector(31 downto 0)"
    own = f"library ieee; use ieee.std_logic_1164.all; entity own is port ({ports}); end;"
    (tmp_path / "own.vhd").write_text(
        f"{own} architecture a of own is {signals} begin {instance} end;"
    )
    assert shell("ghdl", "-a", "--warn-error", "lo.vhd", "own.vhd") == ""


@pytest.mark.parametrize("name", FLAGS)
def test_an_option_is_a_flag_with_its_help_and_a_key_of_the_manifest(name):
    shown = "".join(cheapsine("generate --help").stdout.split())
    assert flag(name) in shown
    assert "".join(FLAGS[name].help.split()) in shown
    assert name in manifests.manifest(find_top("nco"), "core", "core.v")


def help_sections(words):
    """The flags under each title, in order."""
    sections = re.findall(r"(?ms)^(\S[^\n]*):\n(.*?)\n\n", cheapsine(words).stdout)
    return {
        title: re.findall(r"(?m)^  (?:-\w, )?(--[\w-]+|CORE)", text) for title, text in sections
    }


def test_the_help_is_grouped_by_what_the_user_decides():
    sections = help_sections("generate -h")
    assert sections["Arguments"] == ["CORE"]
    assert "--json" in sections["Options"]
    assert "--max-error" in sections["Accuracy and spurs"]
    assert "--block-ram" in sections["Device, speed and cost"]


def test_the_help_begins_with_the_few_options_that_most_users_need():
    _, (title, flags), *_ = help_sections("generate nco --help").items()
    assert title == "Most used"
    assert {"--output", "--device", "--clock", "--frequency"} <= set(flags)
    assert len(flags) < 10


@pytest.mark.parametrize(
    ("kind", "own", "others"),
    [
        ("nco", {"--chirp", "--profiles", "--dither"}, {"--mode", "--input-width", "--headroom"}),
        ("mixer", {"--mode", "--offset"}, {"--amplitude", "--quadrature", "--dither"}),
        ("SINE", {"--dither", "--interface"}, {"--frequency", "--channels", "--trigger"}),
    ],
)
def test_the_help_for_a_kind_of_core_shows_only_its_options(kind, own, others):
    shown = {flag for flags in help_sections(f"generate {kind} --help").values() for flag in flags}
    assert own <= shown
    assert not others & shown
