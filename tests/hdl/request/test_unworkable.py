"""A request gets a core that works as it was meant, or a refusal. No figure claims more."""

import json
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cheapsine import NCO, Mixer, RequestError, Sine, generate, load, sweep
from cheapsine.errors import CheckError
from cheapsine.estimate.clock import safe_mhz
from cheapsine.estimate.whole_core import estimate
from cheapsine.search import choice, limits, selection, size
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import simulate
from support import cheapsine


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def refused(words):
    """The message. Nothing may have been written."""
    message = cheapsine("generate", words, "-o a.v", status=2).stderr
    assert not list(Path().iterdir())
    return message


def generated(words):
    """The manifest, which must come with no remark."""
    result = cheapsine("generate", words, "--json -o a.v")
    assert result.stderr == ""
    return json.loads(result.stdout)


def header():
    return " ".join(Path("a.v").read_text().partition("\nmodule")[0].replace("//", "").split())


@pytest.fixture
def wrong_coefficient(monkeypatch):
    arranged_for = size.arranged_for

    def faulty(design, waves):
        if not design.chain:
            return arranged_for(design, waves)
        first, *others = design.chain
        addend = replace(first.addend, values=tuple(v - v // 16 for v in first.addend.values))
        return arranged_for(replace(design, chain=(replace(first, addend=addend), *others)), waves)

    monkeypatch.setattr(size, "arranged_for", faulty)
    # Bypass the caches: they could hide the fault here, or carry it into another test.
    monkeypatch.setattr(choice, "core_for", limits.core_for.__wrapped__)
    monkeypatch.setattr(selection, "cheapest", selection.cheapest.__wrapped__)


@pytest.mark.parametrize(
    "words", ["nco", "sine --segments 16", "mixer --segments 16", "nco --fixed 440 --clock 12M"]
)
def test_a_design_that_breaks_its_certificate_is_not_written(words, wrong_coefficient):
    words += " --output-width 10" + " --terms 2" * ("fixed" in words)
    assert "does not keep its bound" in cheapsine("generate", words, "-o a.v", status=1).stderr
    assert not list(Path().iterdir())


def test_nor_does_it_become_a_component(wrong_coefficient):
    with pytest.raises(CheckError, match="does not keep its bound"):
        NCO(output_width=10)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("nco --fixed 1M --sample-rate 48M", "12000000 Hz at most; use --lanes 4, or use --clock"),
        ("mixer --sample-rate 12000001", "12000000 Hz at most"),
        ("sine --sample-rate 48M", "at most; use --clock 48000000"),
        ("nco --channels 16 --sample-rate 1M", "750000 Hz at most; use --lanes 2"),
        ("nco --clocks-per-sample 251 --sample-rate 48k", "use --clocks-per-sample 250"),
        ("nco --clocks-per-sample 250 --channels 16 --sample-rate 48k", "-sample 15, or"),
    ],
)
def test_a_clock_that_is_too_slow_for_the_sample_rate_is_refused(words, message):
    assert message in refused(f"{words} --clock 12M")


@pytest.mark.parametrize("core", [Sine, NCO, Mixer])
def test_and_so_it_is_in_python(core):
    with pytest.raises(RequestError, match="12000000 Hz at most"):
        core(sample_rate="48M", clock="12M")


def test_a_stored_core_takes_no_sample_rate_that_its_clock_cannot_give():
    generate("nco", "a.v", output_width=6, clock="12M")
    with pytest.raises(RequestError, match="12000000 Hz at most"):
        generate("a.json", "b.v", frequency="1M", sample_rate="48M")


def test_a_sample_rate_past_the_rating_of_the_blocks_gets_a_core_without_them():
    manifest = generated("nco --device up5k --sample-rate 60M")
    assert (manifest["multipliers"], manifest["promised_mhz"]) == (0, 60)
    assert manifest["output_width"] == 16


def test_a_sample_rate_only_ever_deepens_the_pipeline():
    options = {"device": "hx8k", "output_width": 10}
    usual = find_top("nco", **options)
    slow, fast = (find_top("nco", sample_rate=rate, **options) for rate in ("48k", "150M"))
    assert slow.spec.design == usual.spec.design
    assert safe_mhz(usual.spec) < 150 <= safe_mhz(fast.spec)
    assert fast.latency > usual.latency
    assert fast.spec.design.tables == usual.spec.design.tables


def test_a_sample_rate_that_no_core_keeps_is_refused():
    message = refused("nco --device up5k --output-width 6 --channels 4 --sample-rate 60M")
    assert "needs a clock of 240 MHz" in message
    assert "use --sample-rate" in message


def test_with_clocks_to_spare_a_step_needs_the_sample_rate():
    words = "nco --output-width 6 --clock 12M --clocks-per-sample 250 --frequency 440"
    assert "add --sample-rate" in refused(words)
    assert generated(f"{words} --sample-rate 48k")["tuning"]["step"] == 39370534


def test_a_sweep_that_misses_its_end_is_refused_with_the_width_that_it_needs():
    words = "nco --output-width 6 --chirp --frequency 1M --stop-frequency 2M --duration 300ms"
    words += " --sample-rate 100M"
    assert "use --phase-width 41" in refused(words)
    assert abs(generated(f"{words} --phase-width 41")["sweep"]["stop"] - 2e6) <= 1e3
    for make in sweep, NCO(output_width=6, chirp=True).sweep:
        with pytest.raises(RequestError, match=r"30\.2 % of its span"):
            make("1M", "2M", "300ms", "100M")


@pytest.mark.parametrize(("chirp", "is_refused"), [("50.49", False), ("48.49", True)])
def test_the_limit_of_that_is_a_hundredth_of_the_span(chirp, is_refused):
    """One count of the chirp moves the end of the sweep by 1000 Hz."""
    arguments = 0, Fraction(chirp) * 1000, Fraction(1000, 2**32), 2**32
    if is_refused:
        with pytest.raises(RequestError, match=r"1\.01 % of its span"):
            sweep(*arguments)
    else:
        assert sweep(*arguments).stop == 50_000


@pytest.mark.parametrize(
    ("words", "cells", "multipliers", "block_rams"),
    [
        ("nco --device hx1k --quadrature", 1280, 0, 0),
        ("nco --device up5k --lanes 4", 5280, 8, 0),
        ("nco --device up5k --output-width 10 --lanes 3 --segments 1", 5280, 8, 0),
        ("nco --device up5k --output-width 10 --lanes 9 --max-multipliers 99", 5280, 8, 0),
        ("nco --device hx1k --output-width 12 --lanes 3 --block-ram 99", 1280, 0, 16),
    ],
)
def test_a_core_fits_its_part(words, cells, multipliers, block_rams):
    manifest = generated(words)
    assert manifest["cells"] <= cells
    assert manifest["multipliers"] <= multipliers
    assert manifest["total_block_rams"] <= block_rams
    assert load("a.json").latency == manifest["latency"]


def test_a_core_that_cannot_fit_is_refused():
    message = refused("nco --device hx1k --quadrature --segments 1")
    assert "cells, and the hx1k has 1280; use --segments auto" in message


def test_a_family_with_larger_parts_gets_the_blocks_that_are_offered():
    words = "nco --device ecp5 --output-width 12 --segments 1 --lanes 10"
    assert generated(f"{words} --max-multipliers 30")["multipliers"] == 30
    assert generated(words)["multipliers"] <= 28


def test_flip_flops_count_towards_the_fit():
    message = refused("nco --device xo2 --segments auto --latency 600")
    assert "flip-flops, and the xo2 has 6864; leave out --latency" in message
    needed = int(message.partition("needs ")[2].split()[0])
    assert needed == pytest.approx(10321, rel=0.1)


def test_but_not_those_that_become_shift_registers():
    assert estimate(find_top("nco", device="xc7", latency=300).spec).flip_flops < 2 * 300


def test_a_rate_stays_a_fraction():
    video = {"clock": "74250000000/1001", "sample_rate": "48000000/1001", "free_running": True}
    assert find_top("nco", output_width=6, **video).spec.options.duty == Fraction(8, 12375)
    assert generated("nco --output-width 6 --fixed 1k --clock 27000000/1001")["period"] == 27000
    assert generate("a.json", "b.v")["period"] == 27000


def test_a_rate_with_many_digits_is_kept_exactly():
    rate = "3.14159265358979"
    assert generated(f"nco --output-width 6 --free-running --clock 12M --sample-rate {rate}")
    top = find_top("nco", output_width=6, free_running=True, clock=10, sample_rate=rate)
    assert top.spec.options.duty == Fraction(rate) / 10
    assert simulate(top, stimulus.framed(top, stimulus.random_run(top, 400, 1))).failure is None


def test_only_the_clock_that_is_promised_is_stated():
    words = "generate nco --device hx8k --output-width 8 --interface axis --clock 235M -o a.v"
    printed, manifest = cheapsine(words), json.loads(Path("a.json").read_text())
    promised = manifest["promised_mhz"]
    assert f"only {promised} MHz can be promised" in printed.stderr
    assert promised < 235
    assert not manifest["clock_checked"]
    for text in printed.stdout, header():
        assert f"only {promised} MHz by the timing model" in text
        assert "235 MHz" not in text


def test_a_gowins_margin_covers_its_router_and_its_multiplier_is_not_promised():
    words = "nco --device gowin --output-width 10 --segments 1 --clock 50M --max-multipliers"
    manifest = generated(f"{words} 4")
    assert manifest["multipliers"] > 0
    assert (manifest["clock_checked"], manifest["promised_mhz"]) == (False, None)
    assert "50 MHz is aimed at but not checked" in header()
    assert generated(f"{words} 0")["clock_checked"]
    spec = find_top("nco", device="gowin", output_width=10).spec
    assert safe_mhz(spec) <= estimate(spec).mhz / 1.15 / 1.2 + 1e-9
