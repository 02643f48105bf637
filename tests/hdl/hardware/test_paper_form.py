"""The savings in the paper's form: an amplitude that scales x, and one delay line for two waves."""

import re
from dataclasses import replace

import numpy as np
import pytest

from cheapsine import NCO, generate, load
from cheapsine.design import certificate
from cheapsine.export.source import source
from cheapsine.interfaces import top_of
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import simulate
from support import true_sine

SCALED = {"device": "up5k", "amplitude": True, "offset": True}


def is_right(top):
    return simulate(top, stimulus.framed(top, stimulus.random_run(top, 400, 1))).failure is None


@pytest.mark.parametrize("format", ["signed", "unit"])
@pytest.mark.parametrize("width", [8, 12, 16])
def test_the_bound_holds_at_any_amplitude_that_scales_x(width, format):
    core, one = NCO(output_width=width, format=format, **SCALED), 1 << (width - 1)
    design, random = core._spec.design, np.random.default_rng(1)
    assert design.form.scales_x
    span = 1 << (32 - design.phase_bits)
    starts, worst = np.arange(0, 1 << 30, span), 0
    gains = np.unique([0, 1, 2, *range(one - 40, one + 1), *random.integers(one, size=80)])
    for gain in gains:
        samples = core.model(0, offset=starts, amplitude=gain) * design.magnitude.lsb
        errors = (samples - gain / one * true_sine(starts + end) for end in (0, span - 1))
        worst = max(worst, *(np.abs(each).max() for each in errors))
    assert 0.85 * core.max_error < worst <= core.max_error


def test_a_design_that_is_right_only_at_full_amplitude_has_no_certificate():
    """The plain core's sum overshoots 1.0, which only saturation hides. Scaled, that would show."""
    plain, scaled = (NCO(device="up5k", amplitude=each)._spec for each in (False, True))
    stated = replace(plain.certificate, max_error=1.16e-4)
    design = replace(plain.design, form=scaled.design.form)
    assert certificate.holds(stated, plain.design, scaled.options)
    assert not certificate.holds(stated, design, scaled.options)


@pytest.mark.parametrize(
    "more", [{}, {"quadrature": True, "interface": "axis"}, {"channels": 3}], ids=str
)
def test_the_hardware_scales_x_as_the_model_does(more):
    design = find_top("nco", **SCALED).spec.design
    assert design.form.scales_x
    assert is_right(top_of(replace(find_top("nco", **SCALED | more).spec, design=design)))


def test_a_stored_core_scales_x_too(tmp_path):
    generate("nco", tmp_path / "core.v", **SCALED)
    gains = np.arange(0, 32768, 7)
    stored, made = load(tmp_path / "core.json"), NCO(**SCALED)
    assert np.array_equal(*(core.model(12345678, amplitude=gains) for core in (stored, made)))


@pytest.mark.parametrize("device", ["up5k", "hx8k"])
def test_the_cosine_takes_its_x_from_the_sines_delay_line(device):
    top = find_top("nco", device=device, quadrature=True)
    lines = set(re.findall(r"(\w*sine)_x_\d", source(top, "core")))
    assert lines == {"sine"}
    assert is_right(top)
