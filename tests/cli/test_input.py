"""Values as people type them, and files that are not ours to replace."""

import json
import os
import re
import sys

import pytest
import yaml

from cheapsine import NCO, RequestError, generate, polynomial
from cheapsine.export import subject
from cheapsine.request.cores import Request
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Choice
from cheapsine_cli import fusesoc
from support import SCRIPTS, answering, cheapsine, obliging, serial_port, shell

CHOICES = [
    (name, word)
    for name, option in FLAGS.items()
    if isinstance(option.parser, Choice)
    for word in option.parser._words.values()
]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(name, typed):
    request = Request.read("mixer" if name == "mode" else "nco", {name: typed})
    return (vars(request.options) | vars(request.file))[name]


@pytest.mark.parametrize(("name", "word"), CHOICES)
def test_every_choice_in_any_letter_case(name, word):
    for typed in word.upper(), word.title(), word.replace("-", "_"), f" {word} ":
        assert read(name, typed) == word


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        *[("sfdr", typed, 100) for typed in ("100dB", "100 DB", "100 dBc", "1e2")],
        ("min_sfdr", "90.5 dB", 90.5),
        *[("modulus", typed, 48000) for typed in ("48k", "48 K", "48e3", "48_000", 48000.0)],
        *[("modulus", typed, 2**32) for typed in ("2^32", "2**32", "0x100000000", "4Gi")],
        ("modulus", "44.1k", 44100),
        *[("output_width", typed, 12) for typed in ("12bit", "12 bits", "12-bit", 12.0, "012")],
        *[("max_error", typed, 1e-4) for typed in ("0.01%", "100 ppm", "-80 dB", "1/10000")],
        ("max_error", "2^-12", 2**-12),
        ("channels", "1k", 1000),
        ("segments", "16", 16),
        ("segments", 16.0, 16),
        ("quadrature", "TRUE", True),
    ],
)
def test_every_number_with_its_natural_unit(name, typed, expected):
    value = read(name, typed)
    assert value == expected
    assert isinstance(value, float if "sfdr" in name else type(expected))


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("modulus", "48,000", "ambiguous: a comma"),
        ("modulus", "48m", "ambiguous: m is milli"),
        ("modulus", "48.0005k", "whole number .* not '48.0005k'"),
        ("modulus", "2\N{SUPERSCRIPT THREE}", "whole number"),
        ("sfdr", "100 Hz", "not '100 Hz'"),
        ("sfdr", "1e999", "finite"),
        ("max_error", "80 dB", "below 1"),
        ("lanes", 1.5, "not 1.5"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(name, typed, message):
    with pytest.raises(RequestError, match=message):
        read(name, typed)


def test_the_command_line_python_and_fusesoc_read_alike(tmp_path, monkeypatch):
    typed = {"device": "UP5K", "sfdr": "60dB", "modulus": "48k", "format": "Offset_Binary"}
    words = " ".join(f"--{name} {value}" for name, value in typed.items())
    printed = json.loads(cheapsine(f"generate NCO {words} -o lo.v --json").stdout)
    assert "--sfdr 60 --device up5k --modulus 48000" in printed["command"]
    assert generate("Nco", "lo.v", **typed) == printed
    assert NCO(**typed).latency == printed["latency"]

    (tmp_path / "lo.json").unlink()
    parameters = typed | {"Core": "NCO", "name": "lo", "sync": "False"}
    (tmp_path / "job.yml").write_text(yaml.safe_dump({"vlnv": "::lo:0", "parameters": parameters}))
    monkeypatch.setattr(sys, "argv", ["cheapsine-fusesoc", "job.yml"])
    fusesoc.main()
    fusesoc.main()  # over its own files
    assert json.loads((tmp_path / "lo.json").read_text()) == printed
    (tmp_path / "lo.core").write_text("mine")
    with pytest.raises(SystemExit, match="2"):
        fusesoc.main()
    assert (tmp_path / "lo.core").read_text() == "mine"


def test_the_other_commands_read_alike():
    assert polynomial("Remez", "4 terms") is polynomial("remez", 4)
    assert (
        "Passed" in cheapsine("verify Sine --output-width 4bit --simulator AMARANTH --quick").stdout
    )
    for amplitude, expected in ("50%", 0.5), ("-20dB", 0.1):
        with serial_port(answering(obliging)) as port:
            words = f"tune --port {port} 1k --amplitude {amplitude} --timeout 900ms --json"
            assert json.loads(cheapsine(words).stdout)["amplitude"] == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize(
    "own", [b'{"modules": {}}', b'{"command": "make"}', b'{"command": 1}', b"[1]", b"\xff\xfe{"]
)
def test_a_json_file_of_the_users_is_kept(own, tmp_path):
    (tmp_path / "top.json").write_bytes(own)
    assert "top.json is in the way" in cheapsine("generate nco -o top.v", status=2).stderr
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [own]


def test_a_manifest_of_ours_is_replaced(tmp_path):
    cheapsine("generate sine --output-width 4 -o top.v")
    cheapsine("generate nco -o top.v")
    assert json.loads((tmp_path / "top.json").read_text())["core"] == "nco"


def test_a_log_of_the_users_is_kept(tmp_path):
    (tmp_path / "nextpnr.log").write_text("Info: mine")
    assert "in the way" in cheapsine("build --board icebreaker -o .", status=2).stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["Info: mine"]


@pytest.mark.parametrize(
    "words",
    [
        "generate nco --sample-rate 48M --frequency 10.7mhz -o lo.v",
        "generate nco --sample-rate 48M --frequency 30M -o lo.v",
        "generate nco --frequency 1M -o lo.v",
        "generate nco --chirp --sample-rate 48M --frequency 1M --stop-frequency 2M -o lo.v",
        "generate nco --name module -o lo.v",
        "generate nco -o missing/lo.v",
        "generate nco --device hx8k --free-running --clock 12M --sample-rate 1 --testbench -o lo.v",
        "verify nco --device hx8k --free-running --clock 12M --sample-rate 1",
        "report nco --name module -o lo.html",
    ],
)
def test_what_needs_no_search_is_refused_before_it(words, monkeypatch):
    monkeypatch.setattr(subject, "specify", lambda request: pytest.fail("the search was run"))
    with pytest.raises(pytest.fail.Exception):
        cheapsine("generate nco -o lo.v")
    assert cheapsine(words, status=2).stderr.startswith("error: ")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_a_console_that_lacks_a_letter_of_the_path(encoding, tmp_path):
    folder = tmp_path / "\N{LATIN CAPITAL LETTER L WITH STROKE}"
    folder.mkdir()
    words = [
        SCRIPTS / "cheapsine",
        "generate",
        "sine",
        "--output-width",
        "4",
        "-o",
        folder / "lo.v",
    ]
    assert "u0141/lo.v" in shell(*words, env=os.environ | {"PYTHONIOENCODING": encoding})


def test_the_hint_of_a_modulus_has_its_price():
    core = "generate nco --device up5k --frequency 1 --sample-rate 48k -o lo.v"
    price = re.search(r"use --modulus 48000, which costs about (\d+) more", cheapsine(core).stdout)
    plain, exact = (json.loads(cheapsine(core, "--json", m).stdout) for m in ("", "--modulus 48k"))
    assert int(price[1]) == pytest.approx(exact["cells"] - plain["cells"], rel=0.1)


@pytest.mark.parametrize(
    ("more", "is_hinted"),
    [("", True), ("--frequency 2k", False), ("--chirp", False), ("--interface wishbone", False)],
)
def test_a_fixed_tone_is_hinted_at_where_the_options_allow_one(more, is_hinted):
    words = "generate nco --output-width 6 --frequency 1k --sample-rate 48k -o lo.v"
    printed = cheapsine(words, more).stdout
    assert "use --modulus" in printed
    assert ("--fixed" in printed) == is_hinted


def test_a_higher_nyquist_zone():
    words = "generate nco --frequency 100M --sample-rate 128M -o lo.v"
    assert "alias, -28 MHz" in cheapsine(words, status=2).stderr
    assert "those of -28000000 Hz" in cheapsine(words, "--alias").stdout
    tuning = json.loads(cheapsine(words, "--alias --json").stdout)["tuning"]
    assert (tuning["step"], tuning["frequency"]) == (2**32 * 100 // 128, 100e6)


@pytest.mark.parametrize(("command", "file"), [("generate", "lo.v"), ("report", "lo.html")])
def test_a_modulus_with_no_room_for_a_sign_is_explained(command, file, tmp_path):
    cheapsine(f"{command} nco --offset --modulus 1200 --phase-width 11 -o {file}")
    text = " ".join((tmp_path / file).read_text().replace("//", " ").split())
    assert (
        "is taken as 0; for -k give 1200 - k, such as 800 for -400"
        in text.split("added to this beat")[1]
    )


def test_each_frequency_gets_its_step():
    words = "generate nco --frequency 100k --frequency 110k --sample-rate 50M -o lo.v"
    printed, steps = cheapsine(words), [round(hz / 50e6 * 2**32) for hz in (100e3, 110e3)]
    assert all(str(step) in printed.stdout for step in steps)
    assert not printed.stderr
    manifest = json.loads(cheapsine(words, "--json").stdout)
    assert [tone["step"] for tone in manifest["tunings"]] == steps
    assert manifest["tuning"] == manifest["tunings"][-1]
    assert generate("nco", "lo.v", frequency=["100k", 110e3], sample_rate="50M") == manifest


def test_of_another_option_given_twice_the_last_holds_with_a_note():
    printed = cheapsine("generate sine --output-width 8 --output-width 4 -o a.v -o b.v")
    assert "--output-width is given 2 times; the last, 4, holds" in printed.stderr
    assert "the last, b.v" in printed.stderr
    assert "4 bits" in printed.stdout
