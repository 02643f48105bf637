"""Real bitstreams, one for each family of chips. `bench bitstreams` builds all the boards."""

import json
import re
from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from cheapsine.errors import CheckError
from cheapsine_boards import bitstream, programming, toolchain
from cheapsine_boards.boards import BOARDS, device_of, find_board, load_platform
from support import cheapsine, fake_programmer, wide

pytestmark = pytest.mark.slow

_OWN_BOARDS = """
from amaranth.build import Clock, Pins, Resource
from amaranth.vendor import LatticeICE40Platform

class Plain(LatticeICE40Platform):
    device, package, default_clk, connectors = "iCE40HX1K", "TQ144", "clk", []
    resources = [Resource("clk", 0, Pins("21", dir="i"), Clock(24e6))]

class Fast(Plain):
    resources = [Resource("clk", 0, Pins("21", dir="i"), Clock(400e6))]

class Tiny(Plain):
    device, package = "iCE40LP384", "QN32"
    resources = [Resource("clk", 0, Pins("8", dir="i"), Clock(12e6))]
"""


@pytest.fixture
def work_files(monkeypatch):
    """The text files that a build leaves in its temporary folder, by name."""
    files, execute = {}, toolchain.execute

    def keeping(command, folder, env=None):
        printed = execute(command, folder, env)
        files.update({path.name: path.read_text(errors="replace") for path in folder.iterdir()})
        return printed

    monkeypatch.setattr(toolchain, "execute", keeping)
    return files


@pytest.fixture
def own_boards(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own_boards.py").write_text(_OWN_BOARDS)


@pytest.mark.parametrize(
    ("board", "device", "file", "preamble"),
    [
        ("iCEBreaker", "up5k", "cheapsine.bin", "7eaa997e"),
        wide("icestick", "hx1k", "cheapsine.bin", "7eaa997e"),
        ("ULX3S-12F", "ecp5", "cheapsine.bit", "ffffbdb3"),
    ],
)
def test_a_board_builds_and_meets_timing(board, device, file, preamble, tmp_path, work_files):
    folder = tmp_path / "a folder"
    result = json.loads(cheapsine(f"build --board {board} --frequency 1k --json -o", folder).stdout)
    assert result["device"] == device
    assert result["tunable"]
    assert result["block_rams"] == 0
    assert result["mhz"] * 1e6 >= result["clock_hz"]
    assert result["tuning"]["frequency"] == pytest.approx(1000, abs=0.01)
    assert bytes.fromhex(preamble) in (folder / file).read_bytes()[:100]
    if device == "ecp5":  # the ESP32's gpio0 has a pull-up on either revision, and no driver
        held = dict(re.findall(r'COMP "(held\S+)" SITE "(\w+)"', work_files["cheapsine.lpf"]))
        assert sorted(held.values()) == ["F1", "L2"]
        assert all(
            re.search(f'"{port}".*PULLMODE=UP', work_files["cheapsine.lpf"]) for port in held
        )
        assert work_files["cheapsine.config"].count("PULLMODE UP") == 2


def test_the_tinyfpgas_usb_pull_up_is_driven_low(tmp_path, work_files):
    cheapsine("build --board tinyfpga-bx -o", tmp_path)
    port = re.search(r"set_io (\S+) A3", work_files["cheapsine.pcf"])[1]
    top = json.loads(work_files["cheapsine.json"])["modules"]["cheapsine"]
    wires = (cell["connections"] for cell in top["cells"].values())
    (pad,) = (each for each in wires if each.get("PACKAGE_PIN") == top["ports"][port]["bits"])
    assert (pad["D_OUT_0"], pad["OUTPUT_ENABLE"]) == (["0"], ["1"])


def test_on_windows_the_script_is_called_so_that_its_status_counts(tmp_path, monkeypatch):
    def execute(command, folder, env):
        raise CheckError(" ".join(command))

    monkeypatch.setattr(toolchain, "execute", execute)
    monkeypatch.setattr(bitstream, "sys", SimpleNamespace(platform="win32"))
    printed = cheapsine("build --board upduino-v3 -o", tmp_path, status=1).stderr
    assert "cmd /c call build_cheapsine.bat" in printed


@pytest.mark.parametrize("last", ["high", "low"])
def test_a_chip_that_did_not_start_is_a_failure(last, tmp_path, monkeypatch):
    fake_programmer(tmp_path, monkeypatch, f"echo cdone: low >&2; echo cdone: {last} >&2")
    (tmp_path / "cheapsine.bin").touch()
    refusal = pytest.raises(CheckError, match=r"CDONE stayed low.*jumpers set for SRAM")
    with refusal if last == "low" else nullcontext():
        programming.program(BOARDS["hx8k-evn"], tmp_path / "cheapsine.bin")


@pytest.mark.parametrize("name", BOARDS)
def test_every_board_has_its_pin_and_a_known_chip(name):
    board = find_board(name.upper())
    platform = load_platform(board)
    assert device_of(platform) in ("up5k", "hx1k", "hx8k", "ecp5")
    assert 12e6 <= platform.default_clk_frequency <= 25e6
    assert ":" not in board.pin or board.pin in dict(
        pin for c in platform.connectors.values() for pin in c
    )


def test_program_hands_the_bitstream_to_the_programmer(tmp_path, monkeypatch):
    fake_programmer(tmp_path, monkeypatch, 'cp "$1" loaded')
    monkeypatch.chdir(tmp_path)
    printed = cheapsine("build --board upduino-v3 --program").stdout
    assert "GPIO 2" in printed
    assert "cheapsine tune" not in printed
    assert (tmp_path / "loaded").read_bytes() == (
        tmp_path / "build/upduino-v3/cheapsine.bin"
    ).read_bytes()


def test_a_missing_programmer_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert (
        "install openFPGALoader" in cheapsine("build --board ulx3s-85f --program", status=2).stderr
    )


def test_a_board_of_ones_own(own_boards, tmp_path):
    printed = cheapsine("build --board own_boards:Plain --pin 44 -o out").stdout
    assert "package pin 44" in printed
    assert "the board's 24 MHz" in printed
    built = (tmp_path / "out/cheapsine.bin").read_bytes()  # the failed builds must keep it
    assert (
        "misses timing"
        in cheapsine("build --board own_boards:Fast --pin 44 -o out", status=1).stderr
    )
    assert (
        "does not fit" in cheapsine("build --board own_boards:Tiny --pin 1 -o out", status=1).stderr
    )
    assert (tmp_path / "out/cheapsine.bin").read_bytes() == built


def test_a_pin_that_only_the_router_knows_to_be_missing_is_refused(tmp_path):
    result = cheapsine("build --board upduino-v3 --pin 999 -o", tmp_path, status=2)
    assert "SG48 package has no such pin" in result.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("icebraker", "Did you mean 'icebreaker'"),
        ("icebreaker --frequency 7M", "past Nyquist"),
        ("icebreaker --frequency 12mhz", "ambiguous"),
        ("icebreaker --pin pmod_9:1", "cannot put the tone on pin pmod_9:1"),
        ("icebreaker --pin 41", "pin 41 is open drain"),
        ("upduino-v3 --pin J_0:2", "pin 39 is open drain"),
        ("tinyfpga-bx --pin a3", "cannot put the tone on pin a3"),
        ("icebreaker --pin 35", "the board's clock"),
        ("icebreaker --pin 11", "cannot put the tone on pin 11"),
        ("icebreaker --pin '4; set_io'", "pin must be"),
        ("own_boards:Plain", "needs --pin"),
        ("own_boards:Missing --pin 4", "cannot load the board"),
        ("amaranth_boards.arty_a7:ArtyA7_35Platform --pin A1", "not an iCE40 or ECP5"),
        ("icebreaker -o own_boards.py", "cannot write own_boards.py"),
    ],
)
def test_refusals(words, message, own_boards, tmp_path):
    assert message in cheapsine(f"build --board {words}", status=2).stderr
    assert not (tmp_path / "build").exists()
