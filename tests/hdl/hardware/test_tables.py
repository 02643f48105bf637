"""Plain and multipartite tables, a line with a table of curvature, and radix-4 rows."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from cheapsine import RequestError, Sine, generate, load
from cheapsine.estimate.whole_core import estimate
from cheapsine.interfaces import top_of
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import simulate
from strategies import FORMS, TARGETS, cores, depths
from support import at_depth, cheapsine, examples, true_sine, values

each_form = pytest.mark.parametrize("form", FORMS)


def is_right_on_random_inputs(top, seed=1):
    run = stimulus.random_run(top, 250 + 25 * top.spacing, seed)
    return simulate(top, stimulus.framed(top, run)).failure is None


def traits(design):
    symmetry = design.offsets and design.offsets.symmetry
    return {
        "method": design.method,
        "quadrants": design.quadrants,
        "symmetry": symmetry,
        "folds to an octant": design.folds_to_octant,
        "radix4": design.form.radix4 > 0,
        "carry": design.rounds_by_carry,
        "keeps the phase": design.keeps_phase,
        "slope is cosine": design.slope_is_cosine,
        "two ports": design.architecture.ram_ports == 2 and not design.folds_to_octant,
        "sign in last adder": design.last_added is not None,
    }


@each_form
@pytest.mark.searches
def test_each_request_of_these_tests_has_the_form_that_it_stands_for(form):
    options, expected = FORMS[form]
    assert traits(find_top("nco", **options).spec.design).items() >= expected.items()


@each_form
def test_the_bound_holds_at_both_ends_of_every_code_against_numpys_sine(form):
    core = Sine(**FORMS[form].options)
    width = core.phase_width
    span = 1 << max(0, width - core._spec.design.phase_bits)
    starts = np.arange(0, 1 << width, span)
    sine = core.model(starts).reshape(-1, len(starts))[0]
    samples = values(core, sine, FORMS[form].options.get("format", "signed"))
    worst = max(np.abs(samples - true_sine(starts + end, width)).max() for end in (0, span - 1))
    assert 0.99 * core.max_error < worst <= core.max_error


@each_form
def test_the_hardware_equals_the_model(form):
    assert is_right_on_random_inputs(find_top("nco", interface="axis", **FORMS[form].options))


@each_form
def test_the_lanes_of_each_form_lie_side_by_side(form):
    spec = find_top("nco", **FORMS[form].options).spec
    assert is_right_on_random_inputs(
        top_of(replace(spec, request=spec.request.with_options(lanes=3)))
    )


@pytest.mark.slow
@examples(6)
@given(cores(), st.sampled_from(["up5k", "ecp5", "xc7", "gowin"]), st.sampled_from([None, 2, 4]))
def test_a_table_in_ram_with_a_block_to_spare_goes_with_any_options(options, device, latency):
    left_out = {"amplitude", "dither", "seed", "streaming", *TARGETS}
    options = {name: value for name, value in options.items() if name not in left_out}
    options |= {"device": device, "segments": "auto", "max_multipliers": 14, "latency": latency}
    options["output_width"] = 15 + options["output_width"] % 4
    options["block_ram"] = max(1, options["block_ram"]) * options.get("lanes", 1)
    try:
        top = find_top(**options)
    except RequestError:
        reject()
    assert estimate(top.spec).block_rams >= top.spec.block_rams <= options["block_ram"]
    assert is_right_on_random_inputs(top)


@pytest.mark.parametrize(
    "options",
    [
        {"device": "ecp5", "output_width": 18, "max_error": 4e-3, "max_multipliers": 8},
        {"device": "up5k", "output_width": 16, "sfdr": 50, "modulus": 16},
    ],
    ids=str,
)
@pytest.mark.searches
def test_wide_samples_with_a_coarse_target_get_a_core(options):
    assert is_right_on_random_inputs(find_top("nco", **options))


@pytest.mark.slow
@examples(25)
@given(st.sampled_from(list(FORMS)), depths, st.sampled_from([1, 1, 2, 5]))
def test_the_hardware_equals_the_model_at_any_depth_and_with_clocks_to_spare(form, depth, clocks):
    spec = at_depth(depth, "nco", sync=True, **FORMS[form].options).spec
    request = spec.request.with_options(clocks_per_sample=clocks)
    design = spec.design.with_architecture(interval=clocks)
    assert is_right_on_random_inputs(top_of(replace(spec, request=request, design=design)))


@pytest.mark.parametrize("form", [form for form in FORMS if not form.startswith("Taylor")])
def test_an_amplitude_can_take_the_magnitude_of_any_form(form):
    spec = find_top("nco", **FORMS[form].options).spec
    design = replace(spec.design, quadrants=min(spec.design.quadrants, 2))
    loose = replace(spec.certificate, max_error=1)
    request = spec.request.with_options(amplitude=True)
    assert is_right_on_random_inputs(
        top_of(replace(spec, request=request, design=design, certificate=loose))
    )


def test_a_free_running_core_holds_a_sample_that_comes_straight_from_its_table():
    rates = {"clock": "12M", "sample_rate": "5M", "free_running": True, "offset": True}
    spec = find_top("nco", **FORMS["whole turn"].options).spec
    assert is_right_on_random_inputs(
        top_of(replace(spec, request=spec.request.with_options(**rates)))
    )


@each_form
def test_a_stored_core_has_the_same_samples_and_names_its_method(form, tmp_path):
    options, expected = FORMS[form]
    generate("sine", tmp_path / "core.v", **options)
    phases = np.random.default_rng(1).integers(1 << options.get("phase_width", 32), size=5000)
    assert json.loads((tmp_path / "core.json").read_text())["method"] == expected["method"]
    assert np.array_equal(load(tmp_path / "core.json").model(phases), Sine(**options).model(phases))


@pytest.mark.parametrize(
    ("flags", "words"),
    [("--output-width 8 --block-ram 1", "plain table"), ("--block-ram 3", "multipartite table")],
)
def test_the_output_the_header_and_the_datasheet_name_the_form(flags, words, tmp_path):
    printed = cheapsine(f"generate nco --device hx8k {flags} -o", tmp_path / "core.v").stdout
    cheapsine(f"report nco --device hx8k {flags} -o", tmp_path / "core.html")
    assert words in printed
    assert words in (tmp_path / "core.v").read_text()
    assert words in (tmp_path / "core.html").read_text()


@pytest.mark.parametrize("named", [{"segments": 256}, {"terms": 2}, {"polynomial": "hermite"}])
@pytest.mark.searches
def test_a_request_that_names_its_polynomial_gets_no_table(named):
    design = Sine(device="hx8k", output_width=10, block_ram=4, **named)._spec.design
    assert design.method == "polynomial"
    assert design.offsets is None


@pytest.mark.parametrize("target", [{"sfdr": 96}, {"min_sfdr": 70}, {"max_error": 3e-4}], ids=str)
@pytest.mark.searches
def test_a_table_meets_each_kind_of_target(target):
    core = Sine(device="hx8k", block_ram=8, **target)
    assert core._spec.design.method == "multipartite"
    assert core.sfdr_db >= target.get("sfdr", 0)
    assert core.min_sfdr_db >= target.get("min_sfdr", 0)
    assert core.max_error <= target.get("max_error", 1)


@pytest.mark.parametrize("width", [13, 14, 15, 16])
@pytest.mark.searches
def test_more_ram_never_makes_a_core_larger(width):
    tops = (find_top("nco", device="hx8k", output_width=width, block_ram=n) for n in (2, 3, 4))
    cells = [estimate(top.spec).cells for top in tops]
    assert cells == sorted(cells, reverse=True)


@pytest.mark.searches
def test_two_lanes_share_a_table_unless_there_are_no_initial_values(tmp_path):
    options = {"device": "ecp5", "lanes": 2, "block_ram": 1, "output_width": 10}
    generate("nco", tmp_path / "core.v", **options)
    assert (tmp_path / "core.v").read_text().count("_rom [0:") == 1
    assert find_top("nco", no_init=True, **options).spec.block_rams <= 1

    cheapsine("generate --no-init", tmp_path / "core.json", "-o", tmp_path / "core.v")
    assert "initial begin" not in (tmp_path / "core.v").read_text()
    assert json.loads((tmp_path / "core.json").read_text())["block_rams"] == 2
