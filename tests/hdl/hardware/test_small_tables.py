"""Tables for a short phase: twiddle factors, and a sine of an encoder's counts."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cheapsine import RequestError, Sine, generate, load
from cheapsine.design.phases import all_phases
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine.vectors.probes import probes
from cheapsine.vectors.timeline import timeline
from cheapsine_sim.verification import simulate
from support import cheapsine, examples, true_sine


def twiddles(width, **more):
    return {"format": "unit", "output_width": width, "max_error": 2.0 ** (1 - width)} | more


def nearest(phases, phase_width, width):
    return np.rint(true_sine(phases, phase_width) * 2 ** (width - 2))


@pytest.mark.parametrize("limits", [{}, {"device": "ecp5", "block_ram": 4}], ids=str)
@pytest.mark.parametrize("phase_width", range(4, 17))
@pytest.mark.searches
def test_twiddle_factors_are_the_nearest_codes(phase_width, limits):
    core = Sine(**twiddles(16, phase_width=phase_width, quadrature=True, **limits))
    phases = np.arange(1 << phase_width)
    sine, cosine = core.model(phases)
    assert np.array_equal(sine, nearest(phases, phase_width, 16))
    assert np.array_equal(cosine, nearest(phases + len(phases) // 4, phase_width, 16))
    assert max(len(table.values) for table in core._spec.design.tables) <= len(phases)


@examples(20)
@given(
    st.integers(4, 12),
    st.integers(4, 24),
    st.sampled_from(["up5k", "xc7", "xo2"]),
    st.sampled_from([0, 1, 3, 20]),
    st.booleans(),
)
def test_the_hardware_gives_them_at_any_width(phase_width, width, device, block_ram, quadrature):
    options = {"device": device, "block_ram": block_ram, "quadrature": quadrature}
    top = find_top("sine", **twiddles(width, phase_width=phase_width, **options))
    phases = np.arange(1 << phase_width)
    sine = top.core._model({"phase": phases}, phases.shape).reshape(-1, len(phases))[0]
    assert np.array_equal(sine, nearest(phases, phase_width, width))
    run = stimulus.framed(top, stimulus.random_run(top, 300, 1))
    assert simulate(top, run).failure is None


@pytest.mark.parametrize("block_ram", [0, 2])
@pytest.mark.parametrize("phase_width", range(4, 12))
@pytest.mark.searches
def test_no_table_is_longer_than_the_phase_can_address(phase_width, block_ram, tmp_path):
    options = {"device": "ecp5", "quadrature": True, "output_width": 16, "max_error": 2**-15}
    generate("sine", tmp_path / "core.v", phase_width=phase_width, block_ram=block_ram, **options)
    tables = json.loads((tmp_path / "core.json").read_text())["coefficients"]
    assert max(len(table["values"]) for table in tables) <= 1 << phase_width


@pytest.mark.parametrize("phase_width", [5, 8, 10])
@pytest.mark.searches
def test_a_plain_table_with_every_bit_of_the_phase_is_nearest_at_a_loose_target(phase_width):
    core = Sine(device="xc7", phase_width=phase_width, output_width=12, block_ram=1)
    phases = np.arange(1 << phase_width)
    assert core._spec.design.method == "table"
    wanted = np.clip(np.rint(true_sine(phases, phase_width) * 2048), -2047, 2047)
    assert np.array_equal(core.model(phases), wanted)


def test_a_refusal_names_the_error_of_the_nearest_codes():
    with pytest.raises(RequestError, match=r"the best with 16-bit signed samples is 3\.06e-05"):
        Sine(phase_width=12, output_width=16, max_error=2e-5)


def test_a_table_that_is_too_long_for_logic_is_refused_with_the_way_out():
    options = twiddles(16, phase_width=16, device="hx1k")
    with pytest.raises(RequestError, match="add --block-ram 16"):
        find_top("sine", **options)
    assert find_top("sine", block_ram=16, **options).spec.design.method == "exact"


def test_a_table_for_one_phase_width_has_no_certificate_at_another():
    spec = Sine(device="xc7", phase_width=8, output_width=12, block_ram=1)._spec
    assert spec.keeps_certificate()
    assert not replace(spec, request=spec.request.with_options(phase_width=7)).keeps_certificate()


@pytest.mark.parametrize("phase_width", [12, 13, 32])
def test_a_sine_takes_an_encoders_counts(phase_width, tmp_path):
    flags = f"--modulus 4000 --phase-width {phase_width} --quadrature"
    cheapsine(f"generate sine {flags} -o", tmp_path / "core.v")
    core, counts = load(tmp_path / "core.json"), np.arange(4000)
    sine, cosine = core.model(counts) / 2**15
    assert np.abs(sine - np.sin(2 * np.pi * counts / 4000)).max() <= core.max_error < 1e-4
    assert np.abs(cosine - np.cos(2 * np.pi * counts / 4000)).max() <= core.max_error
    assert sine[[0, 1000, 2000, 3000]].tolist() == [0, 1 - 2**-15, 0, 2**-15 - 1]
    assert not core.model(4000)[0]  # out of range, as for an NCO
    if phase_width > 12:
        assert np.array_equal(core.model(counts - 4000), core.model(counts))
    cheapsine("verify --quick", tmp_path / "core.v")


@pytest.mark.parametrize(
    ("kind", "more"),
    [("sine", {}), ("nco", {"channels": 3, "lanes": 2}), ("nco", {"interface": "wishbone"})],
    ids=str,
)
def test_the_test_bench_reads_every_bit_of_an_exact_table(kind, more):
    top = find_top(kind, **twiddles(12, phase_width=12, device="xc7", **more))
    assert top.spec.design.method == "exact"
    run = stimulus.framed(top, probes(top))
    taken = timeline(top, run).accepted
    phases = all_phases(top.spec.options, {n: each[taken] for n, each in run.controls.items()})
    assert len(np.unique(phases % 2048)) == 2048
    assert len(taken) < 3000
