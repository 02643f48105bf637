"""The manifest as the core: loading it, writing it again, its file verified, and its C model."""

import json
import os
import re

import numpy as np
import pytest
from amaranth.back import rtlil

from bench.sweeps import stored
from cheapsine import NCO, BusNCO, Mixer, RequestError, generate, load
from cheapsine.export.manifest import checksum
from cheapsine_sim import verify
from strategies import FORMS
from support import GHDL, ICARUS, blocks, cheapsine, shell, wide

OPTIONS = {"output_width": 8, "device": "hx8k", "segments": 4, "clock": "50M"}


@pytest.fixture
def manifest(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    generate("nco", "lo.v", **OPTIONS)
    return tmp_path / "lo.json"


def edit(path, change, sign=False):
    facts = json.loads(path.read_text())
    change(facts)
    path.write_text(json.dumps(facts | ({"checksum": checksum(facts)} if sign else {})))


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.ghdl
@pytest.mark.parametrize("start", [0, wide(6), wide(12), wide(18)])
def test_the_loaded_core_the_file_and_the_c_model_agree(start):
    assert sum(map(stored.check, range(start, start + 6))) > 1


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.parametrize(
    "options",
    [
        {"channels": 5, "amplitude": True, "sum": True, "dither": True, "lanes": 3},
        {"clocks_per_sample": 40, "device": "hx1k", "modulus": 1000, "chirp": True},
        {"fixed": -5, "sample_rate": 14, "quadrature": True, "interface": "axis"},
        wide({"fixed": 440, "sample_rate": 9973, "offset": True, "sync": True, "lanes": 2}),
    ],
    ids=str,
)
def test_the_c_model_of_a_core_that_is_no_plain_pipeline(options, monkeypatch):
    monkeypatch.setattr(
        stored.robustness, "request", lambda _: ("nco", options | {"output_width": 6})
    )
    assert stored.check(1)


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.parametrize(
    "form", ["Taylor step by the cosine", "exact", wide("Taylor step in a quarter")]
)
def test_the_c_model_of_a_table(form, monkeypatch):
    monkeypatch.setattr(stored.robustness, "request", lambda _: ("nco", dict(FORMS[form].options)))
    assert stored.check(1)


def test_a_loaded_core_is_the_component_of_its_request(manifest):
    core, asked = load(manifest), NCO(**OPTIONS)
    assert type(core) is NCO
    assert core.signature == asked.signature
    assert rtlil.convert(core, emit_src=False) == rtlil.convert(asked, emit_src=False)
    assert load(manifest, always_ready=True).o.signature.always_ready
    generate("mixer", "lo.v", output_width=4, input_width=4)
    assert type(load("lo.json")) is Mixer
    generate("nco", "lo.v", output_width=4, interface="wishbone")
    on_bus = load("lo.json")
    assert type(on_bus) is BusNCO
    assert on_bus.latency == on_bus.nco.latency


def as_integers(text):
    number = json.loads(text)
    return int(number) if number.is_integer() else number


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: json.dumps(json.loads(text, parse_float=as_integers), sort_keys=True).encode(),
        lambda text: json.dumps(json.loads(text, parse_int=float), indent="\t").encode(),
    ],
)
def test_a_manifest_that_was_saved_again_gives_the_same_bytes(saved, manifest, tmp_path):
    written = {path: path.read_bytes() for path in tmp_path.iterdir()}
    manifest.write_bytes(saved(manifest.read_text()))
    cheapsine("generate lo.json -o lo.v")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == written


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path: path.write_text(path.read_text()[:900]), "is cut short"),
        (lambda path: path.write_text(""), "is cut short"),
        (
            lambda path: path.write_text(path.read_text().replace(",", "", 1)),
            "not valid JSON.* line 3",
        ),
        (lambda path: path.write_text("[" * 10**5), "not a manifest"),
        (lambda path: path.write_bytes(b"\xff\x00\x80"), "not a manifest"),
        (lambda path: path.write_text('{"name": "other"}'), "not a manifest"),
        (lambda path: os.truncate(path, 10**9), "the limit is 4 MiB"),
        (lambda path: path.unlink(), "No such file"),
        (lambda path: path.unlink() or os.mkfifo(path), "not a regular file"),
        (
            lambda path: edit(path, lambda facts: facts.update(format_version=4)),
            "version 4.* newer",
        ),
        (lambda path: edit(path, lambda facts: facts.update(latency=1)), "has been edited"),
        (lambda path: edit(path, lambda facts: facts.pop("design")), "has been edited"),
        (lambda path: edit(path, lambda facts: facts.pop("checksum")), "has been edited"),
    ],
)
def test_a_damaged_manifest_is_refused_with_the_cause(damage, message, manifest):
    damage(manifest)
    assert re.search(message, cheapsine("generate lo.json -o other.v", status=2).stderr)
    assert not manifest.with_name("other.v").exists()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda f: f["design"]["leading"].update(values=[1, 1, 1, 1]), "does not keep its bound"),
        (lambda f: f.update(max_error=f["max_error"] * 0.99), "does not keep its bound"),
        (lambda f: f.update(min_sfdr_db=f["min_sfdr_db"] + 0.1), "or its SFDR"),
        (lambda f: f.update(sfdr_db=f["sfdr_db"] + 0.1), "or its SFDR"),
        (lambda f: f.update(latency=0), "latency must be a whole number from 1"),
        (lambda f: f.update(lanes=2), "does not give the manifest's ports"),
        (lambda f: f["design"].update(phase_bits=60), "a width is out of range"),
        (lambda f: f["design"].update(chain="x"), "damaged: .*chain"),
        (lambda f: f["design"].update(chain=[]), "damaged"),
        (
            lambda f: f["design"]["architecture"].update(interval=2, has_skid_buffer=True),
            "has a skid buffer, but",
        ),
        (lambda f: f.update(name="$(touch ran)"), "does not give the manifest's name"),
        (lambda f: f.update(module="$(touch ran)"), "damaged"),
    ],
)
def test_a_checksum_is_not_taken_on_trust(change, message, manifest):
    edit(manifest, change, sign=True)
    with pytest.raises(RequestError, match=message):
        load(manifest)
    assert not manifest.with_name("ran").exists()


@pytest.mark.parametrize(
    "command",
    [
        "touch ran",
        "cheapsine generate sine --lanes 4 --since-renamed 3 --device ecp5 -o a.v; touch ran",
        "cheapsine generate nco --terms '$(touch ran)' --frequency '$(touch ran)' -o a.v",
        "cheapsine generate 'nco",
    ],
)
def test_the_command_is_only_a_record(command, manifest):
    before = generate(manifest, "before.v")
    edit(manifest, lambda facts: facts.update(command=command), sign=True)
    after = generate(manifest, "after.v")
    for key in "design", "ports", "latency", "device":
        assert after[key] == before[key]
    assert "touch" not in manifest.with_name("after.v").read_text()
    assert not manifest.with_name("ran").exists()


def test_a_manifest_takes_only_the_options_that_leave_its_core_alone(manifest):
    made = generate(manifest, "other.vhd", name="other", c_model=True, frequency="1M")
    assert (made["module"], made["tuning"]["step"]) == ("other", round(2**32 / 50))
    assert "other_model_beat" in manifest.with_name("other_model.h").read_text()
    assert "leave out --lanes" in cheapsine("generate lo.json --lanes 2 -o b.v", status=2).stderr
    assert "give its manifest, lo.json" in cheapsine("synth lo.v", status=2).stderr


def test_a_users_file_is_not_replaced_by_a_c_model(manifest):
    manifest.with_name("lo_model.h").write_text("int own;")
    with pytest.raises(RequestError, match=r"lo_model\.h is in the way"):
        generate(manifest, "lo.v", c_model=True)


@pytest.mark.slow
def test_synth_and_report_take_a_manifest(manifest):
    assert json.loads(cheapsine("synth lo.json --json").stdout)["device"] == "hx8k"
    cheapsine("report lo.json -o page.html")
    assert "--name lo -o lo.v" in manifest.with_name("page.html").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("simulator", [ICARUS, GHDL, wide("verilator")])
def test_verify_simulates_the_file_itself(simulator, tmp_path):
    path = tmp_path / ("MyCore.vhd" if simulator == "ghdl" else "MyCore.v")
    (c1,) = generate("sine", path, output_width=8)["coefficients"][-2]["values"]
    words = "--quick --simulator", simulator
    assert f"Passed: {path}" in cheapsine("verify", path, *words).stdout
    spelled = "to_unsigned({}, 15)" if simulator == "ghdl" else "15'h{:04x}"
    right, wrong = (spelled.format(value << 3) for value in (c1, c1 ^ 1))
    assert path.read_text().count(right) == 1
    path.write_text(path.read_text().replace(right, wrong))
    assert "where the model has" in cheapsine("verify", path, *words, status=1).stderr


def test_verify_says_which_simulator_a_file_needs(manifest):
    with pytest.raises(RequestError, match="Amaranth cannot simulate Verilog"):
        verify("lo.v", "amaranth")
    manifest.unlink()
    assert "cannot read a manifest lo.json" in cheapsine("verify lo.v", status=2).stderr


@pytest.mark.icarus
def test_a_file_that_was_moved_and_whose_module_was_renamed(manifest, tmp_path):
    (tmp_path / "rtl").mkdir()
    moved = (tmp_path / "lo.v").rename(tmp_path / "rtl/carrier.v")
    words = "verify rtl/carrier.v --quick --simulator icarus"
    assert "name it with --manifest" in cheapsine(words, status=2).stderr
    assert "Passed" in cheapsine(words, "--manifest lo.json").stdout
    moved.write_text(moved.read_text().replace("module lo (", "module carrier ("))
    refused = cheapsine(words, "--manifest lo.json", status=2).stderr
    assert "has the module carrier, and lo.json is for lo" in refused
    assert verify(moved, "icarus", quick=True, manifest=manifest, name="carrier")
    assert "is for a Verilog" in cheapsine("verify nco --manifest lo.json", status=2).stderr


@pytest.mark.parametrize(
    "words",
    [
        "--frequency 10.7M --frequency -1000/3 --sample-rate 48M",
        "--frequency 100M --alias --clock 20M --device hx8k",
        "--chirp --frequency 1M --stop-frequency 2M --duration 1ms --sample-rate 100000000/3",
    ],
)
def test_the_files_have_each_frequency_and_keep_it(words, manifest, tmp_path):
    printed = cheapsine("generate nco --output-width 6 -o lo.v", words).stdout
    written, facts = (tmp_path / "lo.v").read_text(), json.loads(manifest.read_text())
    assert len(facts["tunings"]) == words.count("--frequency")
    numbers = [tone["step"] for tone in facts["tunings"]]
    numbers += [facts["sweep"]["chirp"]] if "chirp" in words else []
    assert all(f" {number} (" in text for number in numbers for text in (printed, written))
    for again in "generate lo.json -o lo.v", facts["command"].removeprefix("cheapsine "):
        cheapsine(again)
        assert ((tmp_path / "lo.v").read_text(), json.loads(manifest.read_text())) == (
            written,
            facts,
        )


@pytest.mark.parametrize("options", [{}, {"channels": 40, "dither": True, "chirp": True}], ids=str)
@pytest.mark.parametrize("compiler", ["cc -xc -std=c99", "c++ -xc++"])
def test_the_c_model_needs_no_library(options, compiler, tmp_path):
    generate("nco", tmp_path / "lo.v", output_width=6, c_model=True, **options)
    (tmp_path / "record.c").write_text(*blocks("docs/stored.md", "c"))
    own_headers = shell("cc", "-print-file-name=include").strip()
    flags = "-O2 -ffreestanding -nostdinc -Wall -Wextra -Werror -c"
    shell(*compiler.split(), *flags.split(), "-isystem", own_headers, "record.c", cwd=tmp_path)
    assert not shell("nm", "--undefined-only", "record.o", cwd=tmp_path)


def test_a_stored_design_has_its_fields_by_name_and_nothing_of_the_search(manifest):
    architecture = json.loads(manifest.read_text())["design"]["architecture"]
    flags = {"splits", "scales_in_dsp", "scales_in_radix4", "has_skid_buffer", "looks_ahead"}
    others = {"device", "depth", "shared", "interval", "bypassed", "ram_ports"}
    assert set(architecture) == flags | others
    assert "carry_bits" in architecture["depth"]


def test_the_model_behind_registers_takes_their_pulses():
    nco = BusNCO("wishbone", chirp=True, output_width=6).nco
    held = nco.model(1 << 28, chirp=1 << 24, restart=1, count=16)
    assert np.array_equal(held, nco.model(1 << 28, count=16))
