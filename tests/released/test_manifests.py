"""Stored manifests, in a folder for each format version. Those of version 1 name their commits.

Beside a manifest is the Verilog or VHDL file that its release wrote with it.
Run this file to print the digests, for a manifest that is added.
"""

import hashlib
import json
import sys
from pathlib import Path

import numpy as np
import pytest

from cheapsine import RequestError, generate, load
from cheapsine.export.manifest import FORMAT_VERSION
from cheapsine.hardware.phase import modulus
from cheapsine.hardware.pipeline import Pipeline, Timed
from cheapsine_sim import verify
from support import cheapsine, shell, wide

FOLDER = Path(__file__).with_name("manifests")
MANIFESTS = {path.stem: path for path in sorted(FOLDER.glob("*/*.json"))}
DIGESTS = {
    "071019b_adder": "89c17c40890f7940",
    "071019b_bus": "2da2b8a391dfa9e8",
    "071019b_clock": "3d2d283702051307",
    "071019b_default": "f3922a5337f1f4ed",
    "071019b_dither": "9e2521f7df6cf581",
    "071019b_sine": "bc81c7f458b3c88e",
    "08b63cb_channels": "62c64aa006622c28",
    "08b63cb_default": "f3922a5337f1f4ed",
    "08b63cb_sine": "270af3e45105ecc2",
    "coherent": "63efd460fe90247b",
    "default": "f3922a5337f1f4ed",
    "down": "d7b90a4b193687f6",
    "mixer": "4abd3b887dc6a4da",
    "one_block": "f24c7a8caab13711",
    "paced": "10213c9e498790e5",
    "sine": "6e7347c5009a8196",
    "spaced": "968796eeceb59700",
    "sum": "826f04a7de9bfcf3",
    "up": "4f8b58141c387c12",
    "voices": "d72ed2d4d76429fc",
    "crossing": "10db9ec1fb90cd35",
    "curvature": "67d1d04ce23195f5",
    "delayed": "03695caf3eedc279",
    "fixed_long": "dd6ea3aedfa09b5d",
    "fixed_mixer": "484a83f1cb425152",
    "fixed_table": "057a0c8f5a35c987",
    "multipartite": "c0eb11bd2563b488",
    "no_rate": "e82ff5f95ade0289",
    "paced_stream": "7f3589a909ade71e",
    "plain_table": "8d8aa41e091f2d47",
    "profiles": "d70990c1257ccd35",
    "radix4": "d4810859233e4445",
    "short_sweep": "270f503442d0d133",
    "skid": "930eda67e50022c5",
    "slow_clock": "1da6a1924886c0be",
    "streaming": "d50808d6633dddb8",
    "too_large": "2ecd052c518571d6",
}
#: These have no register that `one_register_fewer` could remove.
TIME_MULTIPLEXED = ["071019b_adder", "one_block", "voices"]
#: `one_register_fewer` removes the register behind a polynomial's fold. These forms lack that.
OTHER_FORMS = ["curvature", "fixed_mixer", "fixed_table", "multipartite", "no_rate", "plain_table"]
OTHER_FORMS += ["radix4", "skid"]
#: Each format and language, the three kinds of core, a bus, and each way to use spare clocks.
OF_EACH_KIND = ["08b63cb_sine", "071019b_bus", "coherent", "down", "one_block", "spaced", "sum"]
OF_EACH_KIND += ["crossing", "paced_stream", "radix4"]
#: Requests that could not work as they were meant. Their cores are stored all the same.
WARNED = {"short_sweep": "sweep ends at", "slow_clock": "48 MHz", "too_large": "12 multipliers"}
WARNED |= dict.fromkeys(["071019b_clock", "skid"], "can be promised")


def digest(path):
    """Of 2^16 beats, with every input changing."""
    core, stored = load(path), json.loads(path.read_text())
    scrambled = np.arange(1 << 16, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    numbers = (scrambled >> np.uint64(31)).astype(np.int64)
    phases = numbers % (stored["modulus"] or 1 << core.phase_width)
    controls = {"chirp": phases[::-1], "amplitude": numbers % (1 << core.output_width) // 3}
    controls = {name: values for name, values in controls.items() if name in core_inputs(stored)}
    inputs = [phases]
    if stored.get("fixed") is not None:
        inputs, controls["count"] = [], len(phases)
        controls |= {"offset": phases} if stored["offset"] else {}
    if stored["core"] == "mixer":
        codes = np.resize(numbers % 251 - 125, (2, len(phases) * stored["lanes"] + 1))[:, 1:]
        inputs.insert(0, codes[0] if stored["mode"] == "down" else codes[0] + 1j * codes[1])
    samples = core.model(*inputs, **controls)
    return hashlib.sha256(samples.astype("<c16").tobytes()).hexdigest()[:16]


def core_inputs(stored):
    return [word.removeprefix("--") for word in stored["command"].replace(",", " ").split()]


def verified(file):
    return verify(file, "icarus" if file.suffix == ".v" else "ghdl", quick=True)


def file_of(name):
    (file,) = FOLDER.glob(f"*/{name}.v*")
    return file


WITHOUT_SEARCH = """
import sys
sys.modules["cheapsine.search"] = None  # to import it is now an error
import cheapsine
from cheapsine_cli.app import app
for path in sys.argv[1:]:
    print(cheapsine.load(path).latency)
    assert not app(["generate", path, "-o", "a.v"], standalone_mode=False)
assert not app(["verify", path, "--quick", "--simulator", "amaranth"], standalone_mode=False)
"""


@pytest.mark.slow
def test_nothing_that_loads_a_manifest_imports_the_search(tmp_path):
    paths = [MANIFESTS[name] for name in ("08b63cb_sine", "up", "fixed_table")]
    printed = shell(sys.executable, "-c", WITHOUT_SEARCH, *paths, cwd=tmp_path)
    assert printed.count("Wrote a.v") == len(paths)


def one_register_more(monkeypatch):
    to_phase = modulus.to_phase

    def registered(pipe, *arguments):
        return pipe.stage("extra", lambda phase: phase, to_phase(pipe, *arguments))

    monkeypatch.setattr(modulus, "to_phase", registered)


def one_register_fewer(monkeypatch):
    register = Pipeline.register

    def but_behind_the_fold(pipe, name, value, time, shape=None):
        if name in ("x", "segment", "t"):
            return Timed(pipe.wire(name, value, shape), time)
        return register(pipe, name, value, time, shape)

    monkeypatch.setattr(Pipeline, "register", but_behind_the_fold)


@pytest.mark.slow
@pytest.mark.parametrize("name", MANIFESTS)
def test_a_manifest_gives_its_core_and_is_written_in_todays_format(name, tmp_path):
    stored = json.loads(MANIFESTS[name].read_text())
    assert digest(MANIFESTS[name]) == DIGESTS[name]
    remarks = cheapsine("generate", MANIFESTS[name], "-o", tmp_path / "core.vhd").stderr
    assert WARNED[name] in remarks if name in WARNED else not remarks
    again = json.loads((tmp_path / "core.json").read_text())
    assert again["format_version"] == FORMAT_VERSION
    kept = ["ports", "latency", "registers", "module", "coefficients", "max_error", "multipliers"]
    for key in (key for key in kept if key in stored):
        assert again[key] == stored[key], key
    assert digest(tmp_path / "core.json") == DIGESTS[name]


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.ghdl
@pytest.mark.parametrize("name", [n if n in OF_EACH_KIND else wide(n) for n in MANIFESTS])
def test_with_one_register_more_a_stored_core_loads_and_its_file_verifies(name, monkeypatch):
    """`verify` takes the timing from the manifest, whatever today's hardware would have."""
    one_register_more(monkeypatch)
    assert digest(MANIFESTS[name]) == DIGESTS[name]
    assert verified(file_of(name)).failure is None


@pytest.mark.parametrize("name", ["default", "one_block", "071019b_default"])
def test_a_stored_core_that_has_to_be_slower_comes_with_a_warning(name, monkeypatch, tmp_path):
    latency = json.loads(MANIFESTS[name].read_text())["latency"]
    one_register_more(monkeypatch)
    warning = cheapsine("generate", MANIFESTS[name], "-o", tmp_path / "core.v").stderr
    assert f"had a latency of {latency} clocks, and now needs {latency + 1}" in warning
    assert ("took a beat every 20 clocks" in warning) == (name == "one_block")
    assert load(tmp_path / "core.json").latency == latency + 1


@pytest.mark.slow
@pytest.mark.icarus
@pytest.mark.ghdl
@pytest.mark.parametrize(
    "name", [n if n == "spaced" else wide(n) for n in MANIFESTS if n not in OTHER_FORMS]
)
def test_with_one_register_fewer_a_stored_core_keeps_its_latency(name, monkeypatch, tmp_path):
    one_register_fewer(monkeypatch)
    assert digest(MANIFESTS[name]) == DIGESTS[name]
    latency = json.loads(MANIFESTS[name].read_text())["latency"]
    assert generate(MANIFESTS[name], tmp_path / "core.v")["latency"] == latency
    assert ("delayed_" in (tmp_path / "core.v").read_text()) == (name not in TIME_MULTIPLEXED)
    assert verified(tmp_path / "core.v").failure is None
    assert verified(file_of(name)).failure is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda stored: stored["coefficients"][0].update(values=[1]), "no design of that release"),
        (lambda stored: stored.update(max_error=1e-5), "no design of that release"),
        (lambda stored: stored.update(terms=99), "no design of that release|damaged"),
        (lambda stored: stored.update(segments="many"), "no design of that release|damaged"),
        (lambda stored: stored.pop("latency"), "it has no 'latency'"),
        (lambda stored: stored.update(coefficients=7), "damaged"),
    ],
)
def test_an_edited_manifest_of_format_1_is_refused(change, message, tmp_path):
    stored = json.loads(MANIFESTS["071019b_default"].read_text())
    change(stored)
    (tmp_path / "core.json").write_text(json.dumps(stored))
    with pytest.raises(RequestError, match=message):
        load(tmp_path / "core.json")


if __name__ == "__main__":
    print({name: digest(path) for name, path in MANIFESTS.items()})
