"""A slice of `python -m bench robustness`."""

import gc
import subprocess

import pytest

from bench.sweeps import advice, robustness
from cheapsine import NCO, RequestError
from cheapsine.request.cores import Request
from support import SCRIPTS, wide


@pytest.fixture(autouse=True)
def no_garbage():
    """Collect first, or warnings about other tests' components would count against these."""
    gc.collect()


@pytest.mark.slow
@pytest.mark.parametrize("start", [0, wide(20)])
def test_any_request_gives_a_core_or_advice_that_leads_to_one(start):
    assert {robustness.outcome(seed) for seed in range(start, start + 20)} == {"core", "refusal"}


def test_no_two_refusals_of_the_options_alone_point_at_each_other(monkeypatch):
    """Without the search, the whole sweep takes seconds."""
    monkeypatch.setattr(
        robustness, "generate", lambda kind, path, **given: Request.read(kind, given)
    )
    monkeypatch.setattr(gc, "collect", lambda generation: None)
    assert set(map(robustness.outcome, range(robustness.REQUESTS))) == {"core", "refusal"}


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_the_widest_products_do_not_overflow_the_search():
    with pytest.raises(RequestError, match=r"0\.03 is out of reach.* is 0\.126"):
        NCO(output_width=5, dither=True, min_sfdr=70, max_error=0.03, sfdr=30, segments=1)


def test_a_loose_target_is_met_with_short_segments():
    options = {"terms": 3, "segments": 512, "device": "gowin", "output_width": 11}
    assert NCO(max_error=0.376, **options).max_error <= 0.376


def test_a_form_that_is_too_coarse_for_dither_is_not_sent_to_max_error():
    with pytest.raises(RequestError, match="leave out --dither") as refused:
        NCO(output_width=12, dither=True, terms=2, segments=2, max_error=0.5)
    assert "--max-error" not in str(refused.value)


def test_the_advice_to_leave_out_the_dither_names_its_seed_too():
    others = {"output_width": 12, "terms": 2, "segments": 2}
    with pytest.raises(RequestError) as refused:
        NCO(dither=True, seed=1, **others)
    assert others in advice.followed(str(refused.value), others | {"dither": True, "seed": 1})


def test_a_core_whose_samples_are_all_zero_meets_its_clock():
    rates = {"clock": "12M", "sample_rate": "48k", "free_running": True}
    core = NCO(output_width=6, segments=64, device="ecp5", modulus=2, lanes=5, offset=True, **rates)
    assert not core.model(1, count=10).any()


def test_two_refusals_that_point_at_each_other_are_found(monkeypatch):
    def generate(kind, path, **given):
        raise RequestError("leave out --clock" if "clock" in given else "add --clock")

    monkeypatch.setattr(robustness, "generate", generate)
    assert "the advice leads back" in robustness.outcome(0)


@pytest.mark.parametrize(
    ("message", "ways_out"),
    [
        ("so add --dither", [{"sfdr": 90, "dither": True}]),
        ("leave out --sfdr or --sync", [{}, {"sfdr": 90}]),
        (
            "use --interface axis or plain",
            [{"sfdr": 90, "interface": i} for i in ("axis", "plain")],
        ),
        ("use --clock 9M and --lanes 2", [{"sfdr": 90, "clock": "9M", "lanes": "2"}]),
        ("use --lanes 2, or --clock 9", [{"sfdr": 90, "lanes": "2"}, {"sfdr": 90, "clock": "9"}]),
        ("use --lanes 2, or leave out --sfdr", [{"sfdr": 90, "lanes": "2"}, {}]),
        ("use --latency 7 or more", [{"sfdr": 90, "latency": "7"}]),
        ("is 61 dB; ask for less with --sfdr", [{"sfdr": 61}]),
        ("raise --output-width from 8", [{"sfdr": 90, "output_width": 9}]),
    ],
)
def test_the_advice_is_read_as_a_user_would(message, ways_out):
    assert list(advice.followed(message, {"sfdr": 90})) == ways_out


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        "generate nco --device hx1k --clock 12M --clocks-per-sample 15 --interface wishbone -o a.v",
        "verify nco --output-width 4 --interface axi-lite --quick",
        "report nco --output-width 4 --interface wishbone --channels 2 -o a.html",
    ],
)
def test_python_itself_prints_nothing(words, tmp_path):
    done = subprocess.run(
        [SCRIPTS / "cheapsine", *words.split()], cwd=tmp_path, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize(
    ("kind", "options", "seed"),
    [
        (
            "mixer",
            {"output_width": 5, "segments": 1, "device": "hx1k", "max_multipliers": 0}
            | {"latency": 400, "offset": True, "phase_output": True, "modulus": 2**32 - 1}
            | {"lanes": 2, "input_width": 12, "no_init": True},
            35,
        ),
        (
            "nco",
            {"output_width": 8, "terms": 2, "device": "ecp5", "clock": "1G", "max_multipliers": 2}
            | {"clocks_per_sample": 7, "sample_rate": "100M", "quadrature": True, "offset": True}
            | {"sync": True, "lanes": 5},
            1548,
        ),
        (
            "mixer",
            {"output_width": 10, "segments": 1, "device": "hx8k", "clock": "1G", "block_ram": 3}
            | {"clocks_per_sample": 2**32, "sample_rate": "1M", "chirp": True, "coherent": True}
            | {"mode": "shift", "input_width": 24, "no_init": True},
            1562,
        ),
    ],
    ids=["a part", "lanes", "spare clocks"],
)
def test_advice_about_a_part_or_a_clock_with_spare_clocks_leads_to_a_core(kind, options, seed):
    assert robustness.outcome_of(kind, options, seed) == "refusal"
