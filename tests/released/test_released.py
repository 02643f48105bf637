"""What is released keeps working. `interface.json` holds it, as read off the released product.

Names, flags, keys and ports may be added to that file, and never changed or taken out. A request's
latency, samples and cells are pinned there too, so that they change only on purpose.
"""

import json
from pathlib import Path

import pytest

from cheapsine.export.ports import Top
from cheapsine_boards import protocol
from cheapsine_boards.synthesis import measure
from released import surface

RELEASED = json.loads(Path(__file__).with_name("interface.json").read_text())
requests = pytest.mark.parametrize("pin", RELEASED["requests"], ids=lambda pin: pin["command"])


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("path", RELEASED["names"])
def test_a_public_name_is_there(path):
    assert surface.lookup(path) is not None


@pytest.mark.parametrize(("path", "released"), RELEASED["parameters"].items())
def test_a_function_takes_its_arguments(path, released):
    today, positional = surface.parameters(path), [w for w in released.split() if "*" not in w]
    assert today[: len(positional)] == positional and set(released.split()) <= set(today)


@pytest.mark.parametrize(("command", "released"), RELEASED["flags"].items())
def test_a_command_takes_its_flags(command, released):
    assert set(released.split()) <= set(surface.flags(command))


@pytest.mark.slow
@pytest.mark.parametrize("command", RELEASED["json"])
def test_json_has_its_keys(command):
    assert set(RELEASED["json"][command].split()) <= set(surface.json_keys(command))


@requests
@pytest.mark.slow
def test_a_stored_command_gives_the_same_ports_and_samples(pin):
    manifest, ports = surface.generated(pin["command"].removeprefix("cheapsine generate "))
    listed = [f"{p['direction']} {name} {p['width']}" for name, p in manifest["ports"].items()]
    assert ports == listed == pin["ports"].split(", ")
    assert manifest["latency"] == pin["latency"]
    keywords = {name: value for name, value in pin["options"].items() if name != "interface"}
    assert surface.samples_digest(pin["core"], keywords) == pin["samples"]


@pytest.mark.slow
@requests
def test_a_request_takes_the_same_cells(pin):
    figures = measure(Top(pin["core"], **pin["options"]), seeds=[1])
    assert (figures.cells, figures.multipliers) == (pin["cells"], pin["multipliers"])


def test_a_board_that_is_already_loaded_understands_the_frames():
    assert protocol.BAUD == 115200
    assert protocol.command(157482, 32768, True).hex(" ") == "c5 2a 4e 09 00 00 00 60 34"
    assert protocol.read_answer(bytes.fromhex("b4 00 36 5c 05 1e")) == (protocol.APPLIED, 12e6)
    assert (protocol.READY, protocol.APPLIED, protocol.REJECTED) == (0xA3, 0xB4, 0xD8)
