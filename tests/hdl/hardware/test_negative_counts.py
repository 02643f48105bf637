"""With a modulus M, a step, an offset or a chirp may be anything from -M to M - 1."""

import ctypes

import numpy as np
import pytest

from cheapsine import NCO, Mixer, RequestError, generate
from cheapsine.export.source import source
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.bus_master import _Flags, _Master
from cheapsine.vectors.register_model import Write
from cheapsine_sim import amaranth_player
from cheapsine_sim.verification import simulate
from support import shell

SMALL = {"output_width": 6, "phase_output": True}


def phases(top, run):
    """Those that the hardware gives, which is also judged against the model."""
    assert simulate(top, run).failure is None
    outputs = amaranth_player.play(top, packing.pack(top, run))
    return [
        phase
        for phase, valid in zip(outputs["phase"], outputs["sample_valid"], strict=True)
        if valid
    ]


def test_the_tutorials_negative_step_turns_backwards():
    nco = NCO(modulus=500, output_width=12)
    true = np.sin(2 * np.pi * -107 * np.arange(500) / 500)
    for step in -107, 2**32 - 107:
        assert abs(nco.model(step, count=500) / 2048 - true).max() <= nco.max_error


def test_a_mixers_negative_offset_rotates():
    mixer = Mixer(mode="shift", modulus=1200, offset=True, output_width=8, input_width=8)
    (turned,) = mixer.model([100 + 0j], step=0, offset=-400)
    assert abs(turned - 100 * np.exp(-2j * np.pi / 3)) < 2


@pytest.mark.parametrize(("modulus", "width"), [(12, 5), (16, 5), (11, 32), (10, 64)])
@pytest.mark.parametrize("options", [{}, {"sync": True}, {"offset": True, "chirp": True}], ids=str)
def test_every_value_on_a_port(modulus, width, options):
    top = find_top("nco", modulus=modulus, phase_width=width, **SMALL | options)
    limit = min(modulus + 3, 1 << (width - 1))
    numbers = np.random.default_rng(1).permutation(np.tile(np.arange(-limit, limit), 4))
    bits = [int(number) % (1 << width) for number in numbers]
    taken = np.where((-modulus <= numbers) & (numbers < modulus), numbers, 0)

    def before(values):
        return np.cumsum(values) - values

    for name, true in ("step", before(taken)), ("offset", taken), ("chirp", before(before(taken))):
        if name in top.spec.inputs:
            run = stimulus.framed(top, stimulus.beats(top, len(bits), **{name: bits}))
            assert phases(top, run) == (true % modulus).tolist(), name


@pytest.mark.parametrize("width", [10, 16, 32, 33, 48])
def test_a_register_takes_a_negative_word(width):
    top = find_top("nco", interface="wishbone", modulus=500, phase_width=width, **SMALL)
    master = _Master(top, _Flags, lambda: 0)
    for name, word in ("step", 2**32 - 107), ("step_high", 2**32 - 1), ("control", 1):
        if name in top.registers:
            master.write(Write(top.registers[name].offset, word))
    for _ in range(4):
        master.advance()
    assert phases(top, stimulus.framed(top, master.run())) == [0, 393, 286, 179]


def test_a_triangle_sweep_with_a_negative_chirp_turns_back():
    top = find_top("nco", interface="wishbone", modulus=500, chirp=True, **SMALL)
    master = _Master(top, _Flags, lambda: 0)
    words = {"step": 50, "chirp": 2**32 - 3, "sweep_length": 2, "sweep_mode": 3, "control": 1}
    for name, word in words.items():
        master.write(Write(top.registers[name].offset, word))
    for _ in range(7):
        master.advance()
    assert np.diff(phases(top, stimulus.framed(top, master.run()))).tolist() == [
        50,
        47,
        44,
        47,
        50,
        47,
    ]


def test_the_c_header_and_the_c_model_take_one(tmp_path):
    options = {"modulus": 500, "chirp": True, "c_model": True} | SMALL
    generate("nco", tmp_path / "lo.v", interface="wishbone", **options)
    (tmp_path / "use.c").write_text("""
        #include "lo.h"
        #include "lo_model.h"
        void set(uintptr_t base) { lo_set_step(base, -107); }
        int span(void) { return (int)lo_span(-3, 10, 500); }
        int second_phase(void) {
            static lo_inputs in; lo_model model; lo_outputs out;
            lo_model_reset(&model);
            in.step = -107;
            lo_model_beat(&model, &in, &out);
            lo_model_beat(&model, &in, &out);
            return (int)out.phase;
        }""")
    shell("cc", "-shared", "-fPIC", "-o", "use.so", "use.c", cwd=tmp_path)
    library, registers = ctypes.CDLL(tmp_path / "use.so"), (ctypes.c_int32 * 64)()
    library.set(registers)
    assert (registers[4], library.span(), library.second_phase()) == (-107, -30, 393)


def test_without_room_for_a_sign_the_header_says_so_and_the_model_refuses():
    def header(width):
        top = find_top("nco", modulus=500, phase_width=width, output_width=6)
        return " ".join(source(top, "core").replace("//", "").split())

    assert "no room for a sign" in header(9)
    assert "from -500 to 499" in header(10)
    with pytest.raises(RequestError, match="minus k is 500 - k"):
        NCO(modulus=500, phase_width=9, output_width=6).model(-107, count=2)
