"""The mixer: its model against complex arithmetic, and its hardware against its model."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import NCO, Mixer, RequestError
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim.verification import MODULE, simulate
from strategies import depths, mixers
from support import at_depth, cheapsine, examples, passes, right_at_every_code, wide

MODES = ["down", "up", "shift"]


def errors(core, mode, x, phases, input_width):
    """Of each output, for each of these inputs at each of these phases."""
    x, phases = np.repeat(x, len(phases)), np.tile(phases, len(x))
    got = core.model(x, 0, offset=phases) / 2 ** (core.output_width - 1)
    turn = np.exp((-2j if mode == "down" else 2j) * np.pi * phases / 2**core.phase_width)
    ideal = x / 2 ** (input_width - 1) * turn * (0.5 if core._spec.options.headroom else 1)
    parts = [np.real] if mode == "up" else [np.real, np.imag]
    return np.array([part(got) - np.clip(part(ideal), -1, 1) for part in parts])


def codes(mode, values):
    values = np.array(values)
    return values if mode == "down" else (values[:, None] + 1j * values).ravel()


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("width", [2, 5])
@pytest.mark.parametrize(
    "options", [{"max_multipliers": 8}, {"device": "hx8k"}, {"headroom": True}], ids=str
)
def test_every_input_at_every_phase_is_within_the_bound(mode, width, options):
    widths = {"input_width": width, "output_width": 7, "phase_width": 10}
    core, half = Mixer(mode=mode, offset=True, **widths, **options), 1 << (width - 1)
    every = codes(mode, range(-half, half))
    worst = np.abs(errors(core, mode, every, np.arange(1024), width)).max()
    assert core.max_error / 2 <= worst <= core.max_error <= (1 + (mode != "down")) * (2**-6 + 7e-5)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("mode", "width", "options"),
    [
        *[(mode, 16, {"device": "up5k", "max_multipliers": 8}) for mode in MODES],
        ("down", 16, {"device": "hx8k"}),
        ("shift", 16, {"device": "hx8k", "block_ram": 3}),
        wide("down", 24, {"device": "up5k", "max_multipliers": 8}),
        *[wide(mode, 24, {}) for mode in MODES],
    ],
    ids=str,
)
def test_the_corners_of_full_scale_at_the_worst_phases(mode, width, options):
    core = Mixer(mode=mode, input_width=width, output_width=width, offset=True, **options)
    span, half = 1 << (32 - core._spec.design.phase_bits), 1 << (width - 1)
    starts = np.random.default_rng(1).integers(1 << 32, size=1 << 17) // span * span
    phases, corners = np.append(starts, starts + span - 1), codes(mode, [-half, half - 1])
    off = np.abs(errors(core, mode, corners[:1], phases, width)).max(axis=0)
    worst_phases = phases[np.argsort(off)[-4000:]]
    # What the rows of a product drop depends on every digit of the input.
    chance = np.random.default_rng(2)
    large = codes(mode, chance.choice([-1, 1], 16) * chance.integers(half * 3 // 4, half, 16))
    worst = np.abs(errors(core, mode, np.append(corners, large), worst_phases, width)).max()
    assert core.max_error / 2 <= worst <= core.max_error
    assert core.max_error <= (1 + (mode != "down")) * 1e-4 * 2 ** (16 - width)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("device", ["up5k", "hx8k"])
def test_nothing_has_a_bias(mode, device):
    core = Mixer(mode=mode, device=device, input_width=12, output_width=12, offset=True)
    x = codes(mode, [-1, 3, 1001, 2047])
    assert not core.model(x.repeat(256), 1 << 24).reshape(len(x), -1).sum(axis=1).any()
    every = codes(mode, range(-1400, 1401, 1 if mode == "down" else 40))
    assert (
        np.abs(errors(core, mode, every, np.array([0x1234_5678]), 12).mean(axis=1)).max() < 2**-15
    )


def test_a_rotation_past_full_scale_saturates_unless_there_is_headroom():
    corner, eighths = 32767 * (1 + 1j), {"step": 1 << 29, "count": 8}
    clipped, halved = (
        Mixer(mode="shift", headroom=h).model(corner, **eighths) for h in (False, True)
    )
    assert (clipped[1].imag, clipped[5].imag) == (32767, -32767)
    assert abs(halved) == pytest.approx(32767 / np.sqrt(2), abs=4)


def test_a_carrier_at_the_steps_frequency_goes_to_zero_and_back():
    step, narrow = 0x1234_5678, {"output_width": 12, "input_width": 12}
    carrier = NCO(output_width=12, quadrature=True).model(step, count=4000)[1]
    assert Mixer(**narrow).model(carrier, step).mean() == pytest.approx(1024, abs=2)
    assert np.abs(Mixer(mode="up", **narrow).model(2047, step, count=4000) - carrier).max() <= 3


def test_offset_binary_is_for_the_converters_side():
    options, x = {"input_width": 8, "output_width": 8}, np.arange(-128, 128)
    for mode, shifted_in, shifted_out in ("down", 128, 0), ("up", 0, 128), ("shift", 128 + 128j, 0):
        plain, offset = (Mixer(mode=mode, format=f, **options) for f in ("signed", "offset-binary"))
        assert np.array_equal(
            offset.model(x + shifted_in, 99**4), plain.model(x, 99**4) + shifted_out
        )


@pytest.mark.parametrize("device", ["up5k", "hx8k"])
@pytest.mark.parametrize(("mode", "width"), [("down", 2), ("up", 2), ("shift", 2), ("shift", 3)])
def test_the_hardware_of_a_narrow_input_takes_every_code(mode, width, device):
    options = {"input_width": width, "output_width": 6, "format": "offset-binary"}
    top = find_top("mixer", mode=mode, device=device, **options)
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 400, 1))).failure is None


@pytest.mark.slow
@examples(6)
@given(mixers(), st.none() | depths, st.integers(0, 99))
def test_hardware_equals_the_model_with_any_options(options, depth, seed):
    top = at_depth(depth, **options)
    run = stimulus.random_run(top, 300 + 20 * top.spacing + 9 * options["channels"], seed)
    score = simulate(top, stimulus.framed(top, run))
    assert score.failure is None
    assert sum(len(epoch.phases) for epoch in score.epochs) > 5
    assert options["max_multipliers"] is None or top.spec.multipliers <= options["max_multipliers"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("mode", "device", "dsp", "width"),
    [
        *[(mode, "up5k", True, 16) for mode in MODES],
        wide("shift", "generic", True, 16),
        ("up", "hx8k", False, 8),
        *[wide(mode, "up5k", False, 10) for mode in MODES],
        *[wide(mode, "generic", True, 16) for mode in ("down", "up")],
        *[wide(mode, "hx8k", False, 10) for mode in ("down", "shift")],
        *[wide(mode, "xc7", False, 16) for mode in MODES],
    ],
)
def test_the_netlist(mode, device, dsp, width):
    blocks = {} if device == "hx8k" else {"max_multipliers": 8} if device != "generic" else {}
    top = find_top(
        "mixer", mode=mode, device=device, input_width=width, output_width=width, **blocks
    )
    netlist = netlist_of(top, MODULE, dsp)
    assert not dsp or netlist.counts["SB_MAC16"] == top.spec.multipliers
    assert passes(top, netlist)


@pytest.mark.slow
def test_every_code_with_lanes_that_are_no_whole_bytes():
    options = {"mode": "shift", "input_width": 7, "output_width": 9, "lanes": 2}
    assert right_at_every_code(find_top("mixer", interface="wishbone", **options))


@pytest.mark.slow
def test_the_commands_take_a_mixer(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    core = "mixer --mode shift --input-width 6 --output-width 6 --interface axis"
    manifest = json.loads(cheapsine("generate", core, "-o lo.v --json").stdout)
    assert manifest["ports"]["s_axis_data_tdata"]["width"] == 16
    assert manifest["core"] == "mixer"
    assert "in_q       s_axis_data_tdata[15:8]" in (tmp_path / "lo.v").read_text()
    assert "Passed" in cheapsine("verify", core, "--quick").stdout
    assert "generate picks" in cheapsine("explore", core).stdout
    cheapsine("report", core, "-o lo.html")
    assert "This is a mixer" in (tmp_path / "lo.html").read_text()


@pytest.mark.parametrize(
    ("options", "x", "message"),
    [
        ({"input_width": 25}, 0, "input width must be .* 2 to 24, not 25"),
        ({"mode": "dwon"}, 0, "Did you mean 'down'"),
        ({"mode": "shift", "format": "unit"}, 0, "signed or offset-binary"),
        ({"amplitude": True}, 0, "belongs to the nco core, not to a mixer"),
        ({"max_error": 1e-3}, 0, "out of reach with 6-bit samples"),
        ({}, [1j], "must be real in mode down"),
        ({}, [32], "from -32 to 31, not 32"),
        ({}, [0.5], "whole numbers, not 0.5"),
        ({}, [[1]], "one row"),
        ({"lanes": 2}, [1, 2, 3], "whole beats of 2, not 3 samples"),
    ],
    ids=str,
)
def test_a_bad_width_mode_or_array_is_named(options, x, message):
    with pytest.raises(RequestError, match=message):
        Mixer(**{"input_width": 6, "output_width": 6} | options).model(x, 1)
