"""A looser request is never refused where a tighter one is served, and is hardly dearer."""

import pytest

from bench.estimates import loosening
from cheapsine import RequestError
from cheapsine.errors import CheckError
from cheapsine.estimate.whole_core import estimate
from cheapsine.search.choice import find_top
from support import wide

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", [0, 2, 3, 4, 5, 8, wide(1), wide(6)])
def test_a_chain_of_looser_requests(seed):
    """A slice of `python -m bench loosening`."""
    assert loosening.check(seed)


def test_the_chains_notice_a_refusal(monkeypatch):
    specify, served = loosening.specify, []

    def only_once(request):
        if served:
            raise RequestError("planted")
        served.append(specify(request))
        return served[0]

    monkeypatch.setattr(loosening, "specify", only_once)
    with pytest.raises(CheckError, match="planted"):
        loosening.check(0)


@pytest.mark.parametrize("decibels", range(44, 57, 2))
def test_a_fixed_tone_is_served_at_each_lower_sfdr(decibels):
    options = {"device": "hx8k", "output_width": 8, "fixed": "6k", "sample_rate": "48k"}
    assert find_top("nco", **options, segments=16, sfdr=decibels).core.sfdr_db >= decibels


@pytest.mark.parametrize(
    ("form", "least"),
    [({"polynomial": "taylor"}, 5.5e-3), ({"terms": 2, "segments": 4}, 0.0116)],
    ids=str,
)
def test_a_fixed_form_is_served_at_each_larger_error(form, least):
    """A larger error has narrower samples, whose rounding must leave room for the form's own."""
    errors = [least * 1.15**step for step in range(14)]
    assert all(find_top("sine", max_error=e, **form).core.max_error <= e for e in errors)


@pytest.mark.parametrize(
    ("turn", "best"), [({"fixed": "6k", "sample_rate": "48k"}, 59), ({"modulus": 48}, 54)], ids=str
)
def test_a_short_turn_is_served_up_to_the_sfdr_that_its_refusal_names(turn, best):
    options = {"device": "hx8k", "output_width": 8, **turn}
    for decibels in range(best - 10, best + 1):
        assert find_top("nco", **options, sfdr=decibels).core.sfdr_db >= decibels
    for decibels in best + 1, best + 4:
        with pytest.raises(RequestError, match=f"is about {best} dB"):
            find_top("nco", **options, sfdr=decibels)


def test_dsp_blocks_that_the_part_lacks_change_nothing():
    options = {"device": "xo2", "input_width": 6, "output_width": 10}
    none, two = (find_top("mixer", **options, max_multipliers=n).spec for n in (0, 2))
    assert estimate(two).cells == estimate(none).cells


def test_a_mixer_does_not_grow_when_it_is_offered_ram():
    options = {"device": "hx8k", "output_width": 14, "input_width": 8}
    without, within = (find_top("mixer", **options, block_ram=n).spec for n in (0, 1))
    assert estimate(within).cells <= estimate(without).cells
