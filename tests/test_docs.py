"""The README and the docs, tried as a reader would."""

import ctypes
import inspect
import json
import re
import shlex
import sys

import numpy as np
import pytest

import cheapsine as cheapsine_library
import cheapsine_sim
from bench.manual import pictures, python_reference
from bench.publishing import Table, publish
from cheapsine import NCO, generate, load
from cheapsine.request.declaration import flag
from cheapsine.request.options import FLAGS
from cheapsine_boards import synthesis
from cheapsine_boards.synthesis import SEEDS
from support import (
    ROOT,
    SCRIPTS,
    WIDE,
    answering,
    blocks,
    cheapsine,
    fake_programmer,
    obliging,
    serial_port,
    shell,
)

pytestmark = pytest.mark.slow

PAGES = [
    "README.md",
    "CHANGELOG.md",
    *sorted(f"docs/{page.name}" for page in ROOT.glob("docs/*.md")),
]


def text(page):
    return (ROOT / page).read_text()


def each(language):
    return [
        pytest.param(block, id=f"{page}-{number}")
        for page in PAGES
        for number, block in enumerate(blocks(page, language))
    ]


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_the_commands_of_a_page_run_in_order(page, tmp_path, monkeypatch):
    fake_programmer(tmp_path, monkeypatch, 'test -s "$1"')
    for line in (line for block in blocks(page, "sh") for line in block.splitlines()):
        program, *words = shlex.split(line, comments=True)
        if program == "cheapsine":
            if words[0] == "verify" and not WIDE and page != "README.md":
                words.append("--quick")
            with serial_port(answering(obliging)) as port:
                assert cheapsine(shlex.join(words).replace("/dev/ttyUSB1", port)).stdout
        elif program == "make":  # `test` is what is running now, and `demo` has its own test
            assert ".venv/bin/" in shell("make", "--dry-run", "-C", ROOT, *words)
        else:  # all that it names is installed already
            assert words[0] == "install"
            shell(sys.executable, "-m", program, *words, "--dry-run", cwd=ROOT)


def test_the_readmes_manifest_gives_its_core_again(tmp_path):
    first, again = re.findall(r"cheapsine (generate [^`\n]* -o lo\.v\w*)", text("README.md"))
    cheapsine(first)
    samples = load("lo.json").model(12345678, count=100)
    cheapsine(again)
    assert "entity lo is" in (tmp_path / "lo.vhd").read_text()
    assert np.array_equal(load("lo.json").model(12345678, count=100), samples)


def test_the_readmes_c_writes_the_step_and_applies_it(tmp_path):
    (command,) = re.findall(r"cheapsine (generate .* -o dds\.v)", text("README.md"))
    (statements,) = re.findall(r"`(dds_set_step.*)`", text("README.md"))
    cheapsine(command)
    function = f'#include "dds.h"\nvoid play(uintptr_t base) {{ {statements} }}'
    (tmp_path / "play.c").write_text(function)
    shell("cc", "-shared", "-fPIC", "-o", "play.so", "play.c")
    registers = (ctypes.c_uint32 * 64)()
    ctypes.CDLL(tmp_path / "play.so").play(registers)
    assert (registers[0], registers[4]) == (1, round(440 / 48e6 * 2**32))


def test_make_demo_leaves_the_files_that_it_names(tmp_path):
    printed = shell("make", "-sf", ROOT / "Makefile", "demo", f"BIN={SCRIPTS}", "DEMO_READY=")
    assert "all 262144 internal phase codes" in printed
    named = re.findall(r"(?m)^(?:Verilog|Manifest|Bitstream) +(\S+)$", printed)
    assert len(named) == 3
    assert all((tmp_path / name).stat().st_size for name in named)


def test_make_demo_sets_up_only_what_it_needs():
    steps = shell("make", "--dry-run", "--always-make", "-C", ROOT, "demo")
    assert re.findall(r"yowasp-(\S+)", steps) == ["yosys", "nextpnr-ice40"]
    assert "[dev]" not in steps


@pytest.mark.parametrize("block", each("console"))
def test_the_output_is_as_shown(block):
    command, shown = block.split("\n", 1)
    printed = cheapsine(command.removeprefix("$ cheapsine ")).stdout
    assert re.fullmatch(".*".join(map(re.escape, shown.split("...\n"))), printed, re.DOTALL)


@pytest.mark.parametrize("block", each("python"))
def test_the_python_runs(block):
    if "m = Module()" in block:
        block += "from amaranth.back import rtlil\nrtlil.convert(m, ports=[adc, i, q, valid])"
    assert shell(sys.executable, "-c", block) == ""


@pytest.mark.icarus
def test_the_tutorials_verilog_fits_its_core(tmp_path):
    (shown,) = blocks("docs/local-oscillator.md", "console")
    cheapsine(shown.splitlines()[0].removeprefix("$ cheapsine "))
    (tmp_path / "mixer.v").write_text(*blocks("docs/local-oscillator.md", "verilog"))
    assert "warning" not in shell("sh", "-c", "iverilog -Wportbind mixer.v lo.v 2>&1")


def test_the_c_models_example_gives_the_models_samples(tmp_path):
    generate("nco", "lo.v", output_width=8, c_model=True)
    (tmp_path / "record.c").write_text(*blocks("docs/stored.md", "c"))
    shell("cc", "-shared", "-fPIC", "-o", "record.so", "record.c")
    samples = (ctypes.c_int32 * 500)()
    ctypes.CDLL(tmp_path / "record.so").record(samples, len(samples))
    assert list(samples) == load("lo.json").model(12345678, count=500).tolist()


def test_the_firmware_for_profiles_applies_the_last_tone_to_profile_1(tmp_path):
    (command,) = blocks("docs/fabric.md", "sh")
    cheapsine(command.removeprefix("cheapsine "))
    (tmp_path / "tones.c").write_text(*blocks("docs/fabric.md", "c"))
    shell("cc", "-Werror", "-shared", "-fPIC", "-o", "tones.so", "tones.c")
    registers = (ctypes.c_uint32 * 64)()
    ctypes.CDLL(tmp_path / "tones.so").set_tones(registers)
    assert (registers[0], registers[3], registers[4]) == (1, 1, round(0.01 * 2**32))


def test_the_diagrams_are_what_the_cores_give_now():
    """If not, run `python -m bench.manual.pictures`."""
    for name, picture in pictures.diagrams().items():
        assert (pictures.FOLDER / name).read_text() == picture, name
        assert any(f"pictures/{name})" in text(page) for page in PAGES), name


def test_the_python_reference_is_what_the_docstrings_give_now():
    """If not, run `python -m bench.manual.python_reference`."""
    assert python_reference.PAGE.read_text() == python_reference.page()


@pytest.mark.parametrize("package", [cheapsine_library, cheapsine_sim])
def test_each_argument_of_a_public_function_is_described(package):
    functions = filter(inspect.isfunction, (getattr(package, name) for name in package.__all__))
    for function in functions:
        headings = re.findall(r"(?m)^(\S.*):$", inspect.getdoc(function))
        assert set(", ".join(headings).split(", ")) == set(inspect.signature(function).parameters)


def test_every_option_and_manifest_key_is_described(tmp_path):
    for name in FLAGS:
        assert f"`{flag(name)}`" in text("docs/using.md")
    cheapsine("generate nco -o lo.v")
    for key in json.loads((tmp_path / "lo.json").read_text()):
        assert key in FLAGS or f"`{key}`" in text("docs/verilog.md")


def test_the_default_cores_figures_are_current():
    core = NCO()
    assert f"of {core.max_error} and an `sfdr_db` of {core.sfdr_db}" in text("docs/numbers.md")
    assert f"`min_sfdr_db` is {core.min_sfdr_db}" in text("docs/numbers.md")


README_ROWS = re.findall(
    r"(?m)^\| (?:iCE40 )?(\w+) \| (.*?) \| (\d+) \| (\d) \| (\S+)", text("README.md")
)


def test_the_readme_repeats_the_benchmarks_figures():
    assert len(README_ROWS) == 5
    for part, options, cells, multipliers, mhz in README_ROWS:
        figures = ".*".join(rf"\*\*{figure}\*\*" for figure in (cells, mhz, multipliers))
        assert re.search(rf"{part.lower()} \| {options} \|.*{figures}", text("docs/benchmarks.md"))


@pytest.mark.parametrize(("part", "options", "cells", "multipliers", "mhz"), README_ROWS)
def test_synth_gives_the_readmes_figures(part, options, cells, multipliers, mhz, monkeypatch):
    monkeypatch.setattr(synthesis, "SEEDS", SEEDS)
    words = options.strip("`").replace("default", "")
    figures = json.loads(cheapsine(f"synth nco --device {part} {words} --json").stdout)
    assert figures["netlist_checked"]
    assert (figures["cells"], figures["multipliers"]) == (int(cells), int(multipliers))
    assert f"{figures['fabric_mhz']:.1f}" == mhz


@pytest.mark.parametrize("page", PAGES)
def test_the_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^#)]*)#?([^)]*)\)", text(page)):
        target = (ROOT / page).parent / file if file else ROOT / page
        assert target.is_file()
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
        assert not anchor or anchor in [line.lower().replace(" ", "-") for line in headings]


@pytest.mark.parametrize("old", ["", "old\n"])
def test_a_benchmark_replaces_only_its_own_table(old, tmp_path):
    other = "<!-- bench b -->\nkept\n<!-- end -->\n"
    (tmp_path / "page.md").write_text(f"<!-- bench a -->\n{old}<!-- end -->\n{other}")
    publish("a", Table([{"cells": 7}], {"a.svg": "<svg/>"}), tmp_path)
    table = "<!-- bench a -->\n\n| cells |\n| --- |\n| 7 |\n\n<!-- end -->\n"
    assert (tmp_path / "page.md").read_text() == table + other
    assert (tmp_path / "a.svg").read_text() == "<svg/>"
