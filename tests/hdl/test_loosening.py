"""A looser request is never refused where a tighter one is served, and is hardly dearer."""

import pytest

from bench import loosening
from cheapsine import RequestError
from cheapsine.errors import CheckError
from cheapsine.estimate.whole_core import estimate
from cheapsine.search.choice import find_top

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", range(8))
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


@pytest.mark.parametrize("form", [{"polynomial": "taylor"}, {"terms": 2, "segments": 4}], ids=str)
def test_a_fixed_form_is_served_at_each_larger_error(form):
    """A larger error has narrower samples, whose rounding must leave room for the form's own."""
    errors = [5.5e-3 * 1.15**step for step in range(14)]
    assert all(find_top("sine", max_error=e, **form).core.max_error <= e for e in errors)


def test_a_mixer_does_not_grow_when_it_is_offered_ram():
    options = {"device": "hx8k", "output_width": 14, "input_width": 8}
    without, within = (find_top("mixer", **options, block_ram=n).spec for n in (0, 1))
    assert estimate(within).cells <= estimate(without).cells
