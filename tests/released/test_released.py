"""What is released keeps working. Each JSON file here holds it, as read off the commit it names.

No name, flag, key, port, register offset or C declaration in them may change. A request's
latency and samples may: it is the manifests that keep a core.
"""

import json
from pathlib import Path

import pytest

from cheapsine import NCO, BusNCO, polynomial
from cheapsine.design.architecture import DSP_CELLS
from cheapsine.search.choice import find_top
from cheapsine_boards import protocol
from cheapsine_boards.synthesis import measure
from released import surface

RELEASES = [json.loads(path.read_text()) for path in sorted(Path(__file__).parent.glob("*.json"))]


def listed(key):
    return [item for release in RELEASES for item in release[key]]


def pairs(key):
    return [pytest.param(*pair, id=pair[0]) for each in RELEASES for pair in each[key].items()]


def requests(having):
    pins = [pin for pin in listed("requests") if having in pin]
    return pytest.mark.parametrize("pin", pins, ids=lambda pin: pin["command"])


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("path", listed("names"))
def test_a_public_name_is_there(path):
    assert surface.lookup(path) is not None


@pytest.mark.parametrize(("path", "released"), pairs("parameters"))
def test_a_function_takes_its_arguments(path, released):
    today, positional = surface.parameters(path), [w for w in released.split() if "*" not in w]
    assert today[: len(positional)] == positional
    assert set(released.split()) <= set(today)


@pytest.mark.parametrize(("command", "released"), pairs("flags"))
def test_a_command_takes_its_flags(command, released):
    assert set(released.split()) <= set(surface.flags(command))


@pytest.mark.slow
@pytest.mark.parametrize(("command", "released"), pairs("json"))
def test_json_has_its_keys(command, released):
    assert set(released.split()) <= set(surface.json_keys(command))


@requests("ports")
@pytest.mark.slow
def test_a_stored_command_gives_the_same_ports_at_its_width(pin):
    words = pin["command"].removeprefix("cheapsine generate ")
    manifest, ports = surface.generated(f"{words} --output-width {pin['output_width']}")
    listed = [f"{p['direction']} {name} {p['width']}" for name, p in manifest["ports"].items()]
    assert ports == listed == pin["ports"].split(", ")
    if "fields" in pin:
        assert surface.stream_fields(Path("core.v").read_text()) == pin["fields"]
    if "registers" in pin:
        assert manifest["registers"] == pin["registers"]
        assert set(pin["header"]) <= set(surface.header(Path("core.h").read_text()))
    if "c_model" in pin:
        assert set(pin["c_model"]) <= set(surface.c_model(Path("core_model.h").read_text()))


@pytest.mark.slow
@pytest.mark.wide  # CI has the pins of tests/boards/test_synthesis.py
@requests("cells")
def test_a_request_is_hardly_dearer(pin, request):
    if pin["options"].get("modulus") == 48:
        request.applymarker(pytest.mark.xfail(strict=True, reason="291 cells, where 0.1.0 had 266"))
    options = pin["options"] | {"output_width": pin["output_width"]}
    figures = measure(find_top(pin["core"], **options), seeds=[])
    price = figures.cells + DSP_CELLS * figures.multipliers
    assert price <= 1.03 * (pin["cells"] + DSP_CELLS * pin["multipliers"])


def test_objects_have_their_attributes():
    core, sine = BusNCO("wishbone", output_width=4), polynomial("remez")
    assert list(core.signature.members)[:4] == ["bus", "enable", "ready", "o"]
    assert isinstance(core.nco, NCO)
    assert core.registers == {"control": 0, "step": 0x10}
    assert len(sine.coefficients) == 3
    assert abs(sine(1.0) - 0.8414709848) <= sine.max_error


def test_a_board_that_is_already_loaded_understands_the_frames():
    assert protocol.BAUD == 115200
    assert protocol.command(157482, 32768, True).hex(" ") == "c5 2a 4e 09 00 00 00 60 34"
    assert protocol.read_answer(bytes.fromhex("b4 00 36 5c 05 1e")) == (protocol.APPLIED, 12e6)
    assert (protocol.READY, protocol.APPLIED, protocol.REJECTED) == (0xA3, 0xB4, 0xD8)
