"""The files around a core: none is lost, none is left stale, and each says where it is from."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from cheapsine import __version__
from support import GHDL, ICARUS, ROOT, SCRIPTS, cheapsine, shell

STORED = ROOT / "tests/released/manifests"
SMALL = "--output-width 4 --phase-width 8"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def folder():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


def refused(words):
    """The message. No file may have changed."""
    before = folder()
    message = cheapsine("generate", words, status=2).stderr
    assert folder() == before
    return message


@pytest.mark.parametrize(
    "other", [f"sine {SMALL} -o lo.vhd", f"nco {SMALL} --latency 30 -o lo.sv", "nco -o lo.VHD"]
)
def test_the_manifest_of_another_core_is_not_replaced(other):
    cheapsine(f"generate nco {SMALL} -o lo.v")
    assert "lo.json is the manifest of lo.v, which is another core" in refused(other)
    Path("lo.v").unlink()
    cheapsine("generate", other)


def test_nor_is_that_of_the_same_request_if_it_now_gets_another_core():
    for file in "too_large.v", "too_large.json":
        shutil.copy(STORED / "3" / file, file)
    words = "nco --device up5k --lanes 4 --output-width 10 -o too_large.vhd"
    assert "another core" in refused(words)
    cheapsine("generate too_large.json -o too_large.vhd")


def test_the_same_core_may_stand_in_both_languages_and_a_core_may_be_changed():
    cheapsine("generate sine --output-width 5 -o lo.v")
    cheapsine(f"generate nco {SMALL} -o lo.v")
    assert not cheapsine(f"generate nco {SMALL} --c-model -o lo.vhd").stderr


@pytest.mark.icarus
@pytest.mark.parametrize(
    ("other", "cause"),
    [("sine", "no port phase,"), ("nco --output-width 5", "a port sine of 4 bits")],
)
def test_a_file_that_does_not_match_its_manifest_gets_a_plain_message(other, cause):
    cheapsine(f"generate nco {SMALL} -o lo.v")
    cheapsine(f"generate {other} --phase-width 8 --name lo -o other.v")
    words = "verify lo.v --manifest other.json --simulator icarus --quick"
    assert "other.json is of another core" in cheapsine(words, status=2).stderr
    Path("lo.v").write_text(re.sub(r"//.*", "", Path("lo.v").read_text()))
    (message,) = cheapsine(words, status=1).stderr.splitlines()
    assert cause in message


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("--interface wishbone -o lo_model.v", "--c-model -o lo.v"),
        ("--c-model -o lo.v", "--interface wishbone -o lo_model.v"),
        ("-o lo_tb.v", "--testbench -o lo.v"),
        ("--testbench -o lo.v", "-o lo_tb.v"),
    ],
)
def test_no_file_of_another_core_is_replaced(first, second):
    cheapsine(f"generate nco {SMALL} {first}")
    assert "write elsewhere" in refused(f"nco {SMALL} {second}")


def test_nor_is_one_taken_for_a_stale_file_of_this_core():
    cheapsine(f"generate nco {SMALL} --interface wishbone -o lo_model.v")
    Path("lo.h").write_text("/* the user's own */\n")
    before = folder()
    cheapsine(f"generate nco {SMALL} -o lo.v")
    assert before.items() <= folder().items()


def test_the_model_and_the_bench_of_the_last_core_are_written_again():
    cheapsine("generate nco --output-width 6 --c-model --testbench -o lo.v")
    fresh = folder()
    cheapsine("generate nco --output-width 4 --interface wishbone -o lo.v")
    assert all(fresh[name] != folder()[name] for name in fresh)
    assert "lo.h was for the core" in cheapsine("generate nco --output-width 6 -o lo.v").stderr
    assert folder().keys() == fresh.keys()
    assert all(fresh[name] == folder()[name] for name in ("lo_model.h", "lo_tb.v"))


def test_a_second_make_does_nothing():
    shutil.copy(STORED / "3/short_sweep.json", "lo.json")
    recipe = f"\t{SCRIPTS / 'cheapsine'} generate $< -o $@\n"
    Path("Makefile").write_text(f"all: lo.v lo.vhd\n%.v: %.json\n{recipe}%.vhd: %.json\n{recipe}")
    assert shell("make").count("generate") == 2
    shell("make", "--question")
    assert json.loads(Path("lo.json").read_text())["version"] == __version__


def commands(file):
    return re.findall(r"(?m)^\W+cheapsine (generate .*)", Path(file).read_text())


def test_the_header_of_a_stored_core_names_its_manifest_and_the_version_that_chose_it():
    cheapsine("generate", STORED / "2/spaced.json", "-o tri.v")
    written = folder()
    assert commands("tri.v") == ["generate tri.json -o tri.v"]
    assert b"Version 0.3.0 chose it" in written["tri.v"]
    cheapsine(*commands("tri.v"))
    assert folder() == written


def test_each_command_in_a_new_header_gives_its_file_again():
    cheapsine(f"generate nco {SMALL} -o tri.v")
    written = folder()
    assert len(commands("tri.v")) == 2
    for command in commands("tri.v"):
        Path("tri.v").unlink()
        cheapsine(command)
        assert folder() == written


@pytest.mark.parametrize("simulator", [ICARUS, GHDL])
def test_the_name_of_a_file_stays_in_the_comment(simulator):
    file = Path("größe it's\nmodule x;" + (".v" if simulator == "icarus" else ".vhd"))
    cheapsine(f"generate sine {SMALL} -o", file)
    written = folder()
    assert file.read_text().isascii()
    cheapsine(f"verify --quick --simulator {simulator}", file)
    shell("bash", "-c", f"{SCRIPTS / 'cheapsine'} {commands(file)[0]}")
    assert folder() == written


@pytest.mark.icarus
def test_verify_says_what_to_do_about_a_file_of_an_earlier_version():
    for file in "spaced.v", "spaced.json":
        shutil.copy(STORED / "2" / file, file)
    cheapsine("generate spaced.json -o spaced.vhd")  # the manifest is now of this version
    verify = "verify spaced.v --quick --simulator icarus"
    advice = cheapsine(verify).stderr
    assert re.search(r"from cheapsine 0\.3\.0.*CHANGELOG\.md", advice)
    cheapsine(advice.rpartition("cheapsine ")[2])
    assert not cheapsine(verify).stderr


STOPPED = """
import os, pathlib, sys
import cheapsine

method = getattr(pathlib.Path, sys.argv[1])

def stopping(*arguments, **keywords):
    result = method(*arguments, **keywords)
    os.kill(os.getpid(), int(sys.argv[2]))
    return result

setattr(pathlib.Path, sys.argv[1], stopping)
cheapsine.generate("sine", "lo.v", output_width=5)
"""


@pytest.mark.parametrize(
    ("during", "number"),
    [("touch", signal.SIGTERM), ("write_bytes", signal.SIGHUP), ("replace", signal.SIGTERM)],
)
def test_a_signal_leaves_no_hidden_file_and_no_half_of_a_core(during, number):
    cheapsine("generate sine --output-width 4 -o lo.v")
    before = folder()
    handled = lambda: signal.signal(number, signal.SIG_DFL)  # noqa: E731
    command = [sys.executable, "-c", STOPPED, during, str(int(number))]
    assert subprocess.run(command, preexec_fn=handled, check=False).returncode == -number
    assert sorted(os.listdir()) == ["lo.json", "lo.v"]  # noqa: PTH208
    assert len({before[name] == content for name, content in folder().items()}) == 1
