"""The width of a sample follows from the target alone, and never changes unseen."""

import json
import math
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import generate
from cheapsine.request.devices import DEVICES
from cheapsine.request.options import Options
from cheapsine.search import sample_width
from cheapsine.search.choice import find_top
from cheapsine.search.limits import core_for
from cheapsine.search.selection import cheapest
from support import ROOT, cheapsine, examples


def width(**options):
    return sample_width.sample_format(Options(**options)).width


def by_the_manual(error):
    lsbs = {bits: 2.0 ** (1 - bits) for bits in range(4, 25)}
    return next((n for n, lsb in lsbs.items() if lsb + min(1.9 * lsb, 7e-5) <= error), 24)


@examples(200)
@given(st.floats(2, 23), st.sampled_from(list(DEVICES)), st.sampled_from([1, 16, "auto"]))
def test_the_formula_of_the_manual(bits, device, segments):
    rest = {"device": device, "segments": segments, "block_ram": 3, "latency": 2, "clock": "9M"}
    error, decibels = 2.0**-bits, 6 * bits + 10
    assert width(max_error=error, **rest) == by_the_manual(error)
    assert width(min_sfdr=decibels, **rest) == by_the_manual(
        math.sqrt(0.5) / (1 + 10 ** ((decibels + 0.011) / 20))
    )


def test_the_table_of_the_manual():
    page = (ROOT / "docs/accuracy.md").read_text()
    rows = re.findall(r"(?m)^\| (\d+) \| ([\d.e-]+) \| (\d+) \| (\d+) \|$", page)
    assert len(rows) >= 10
    for bits, error, least, typical in rows:
        assert width(max_error=error) == width(min_sfdr=least) == width(sfdr=typical) == int(bits)
        tighter = {"max_error": float(error) * 0.9, "min_sfdr": int(least) + 1}
        for name, value in (tighter | {"sfdr": int(typical) + 1}).items():
            assert width(**{name: value}) == min(int(bits) + 1, 24)


@pytest.mark.parametrize(
    ("options", "bits"),
    [
        ({"min_sfdr": 90}, 18),
        ({"max_error": 1e-4}, 16),
        ({"max_error": 1e-4, "format": "unit"}, 17),
        ({"max_error": 1e-4, "amplitude": True}, 17),
        ({"max_error": 1e-3, "dither": True}, 13),
        ({"min_sfdr": 100, "dither": True}, 16),
        ({"sfdr": 84}, 12),
        ({"sfdr": 84, "modulus": 1000}, 14),
        ({"sfdr": 84, "modulus": 48}, 16),
    ],
    ids=str,
)
def test_what_else_it_depends_on(options, bits):
    assert width(**options) == bits


@pytest.mark.slow
@pytest.mark.parametrize(
    "limits", [{"device": "up5k"}, {"device": "hx8k", "block_ram": 8}], ids=str
)
def test_the_search_keeps_it(limits):
    assert find_top("nco", min_sfdr=66, **limits).core.output_width == 13


@pytest.mark.parametrize("interface", ["plain", "axis"])
def test_the_same_request_does_not_get_other_ports_unseen(interface, tmp_path, monkeypatch):
    """On AXI-Stream the port has as many bytes as before, but the samples have another scale."""
    monkeypatch.chdir(tmp_path)
    with monkeypatch.context() as earlier:
        earlier.setattr(sample_width, "_MARGIN", 0)
        earlier.setattr("cheapsine.search.choice.core_for", core_for.__wrapped__)
        earlier.setattr("cheapsine.search.selection.cheapest", cheapest.__wrapped__)
        assert generate("nco", "lo.v", max_error=2e-3, interface=interface)["output_width"] == 10
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    words = f"generate nco --max-error 2e-3 --interface {interface} --c-model -o lo.v"
    message = cheapsine(words, status=2).stderr
    assert "--output-width 10" in message
    assert "--output-width 11" in message
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}

    cheapsine("generate lo.json -o lo.v")
    assert json.loads(Path("lo.json").read_text())["output_width"] == 10
    cheapsine(words, "--output-width 11")
    assert json.loads(Path("lo.json").read_text())["output_width"] == 11
