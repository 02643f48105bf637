"""From a request to a certified design: choose the terms, the segments and the output width."""

from dataclasses import replace
from functools import lru_cache

from ..design.value import Form
from ..devices import DEVICES
from ..formats import SampleFormat
from ..request import OUTPUT_WIDTHS, SEGMENTS, TERMS, Request
from . import fitting
from .narrowing import Certified, Narrowing
from .refusal import refusal
from .target import Target, choose_output, default_error, is_quiet_enough

# Of the segment counts that are enough for a number of terms, this many are worth a look.
_SEGMENT_CHOICES = 3
# A form is searched unless the guess at its cost is this many times the best cost so far.
_GUESS_SPREAD = 1.15
# So many more bits in a sample take its rounding out of the spectrum.
_SPARE_BITS = 3


@lru_cache(maxsize=64)
def find_design(request: Request) -> Certified:
    """The design for a request. Raises :class:`RequestError` if there is none."""
    output = choose_output(request)
    choose = _cheapest if request.segments == "auto" else _first
    searches = _searches(request, output)
    best = choose(searches)
    if best is None and request.output_width is None and request.sfdr is not None:
        # Near the limit of a form, the sample's own rounding can be what makes the spur.
        output = replace(output, width=min(output.width + _SPARE_BITS, OUTPUT_WIDTHS[-1]))
        searches = _searches(request, output)
        best = choose(searches)
    if best is None:
        raise refusal(request, output, _forms(request, output), searches)
    if request.output_width is None and request.max_error is not None:
        return _with_narrower_output(request, best)
    return best


def candidates(request: Request) -> list[Form]:
    """The forms that come into question for a request, as far as it leaves them open."""
    return [search.target.form for search in _searches(request, choose_output(request))]


def _forms(request: Request, output: SampleFormat) -> list[Form]:
    """The forms that the request allows, those with the fewest terms first."""
    segments = SEGMENTS if request.segments == "auto" else [request.segments]
    if request.terms is not None:
        terms = [request.terms]
    elif request.polynomial == "tuned":
        terms = list(TERMS)
    elif request.polynomial == "remez":
        # A named polynomial brings its own target, so the width's has to pick the terms here.
        limit = default_error(output) - output.lsb / 2
        if request.max_error is not None or request.sfdr is not None:
            limit = 1
        terms = [n for n in TERMS if fitting.own_error(Form("remez", n, 1)) < limit]
    else:
        terms = [3]
    return [Form(request.polynomial, count, parts) for count in terms for parts in segments]


def _searches(request: Request, output: SampleFormat) -> list[Narrowing]:
    targets = [Target.of(request, form, output) for form in _forms(request, output)]
    chosen: list[Target] = []
    for terms in TERMS:
        able = [t for t in targets if t.form.terms == terms and t.within_reach]
        chosen += [t for t in able if t.form.odd]
        chosen += [t for t in able if not t.form.odd][:_SEGMENT_CHOICES]
        if request.segments == "auto" and any(target.form.odd for target in chosen):
            break  # once one segment is enough, more terms only cost more
    return [Narrowing(target, DEVICES[request.device], request.phase_width) for target in chosen]


def _first(searches: list[Narrowing]) -> Certified | None:
    return next((found for search in searches if (found := search.run())), None)


def _cheapest(searches: list[Narrowing]) -> Certified | None:
    best = None
    for guess, search in sorted(((s.guess(), s) for s in searches), key=lambda pair: pair[0]):
        if best is not None and guess > _GUESS_SPREAD * best.price:
            break
        found = search.run()
        if found is not None and (best is None or found.price < best.price):
            best = found
    return best


def _with_narrower_output(request: Request, best: Certified) -> Certified:
    """Take bits off the sample for as long as the target holds and the core gets no larger."""
    while best.design.output.width > OUTPUT_WIDTHS[0]:
        output = replace(best.design.output, width=best.design.output.width - 1)
        target = Target.of(request, best.design.form, output)
        if not (target.within_reach and is_quiet_enough(request, output)):
            break
        found = Narrowing(target, best.design.device, request.phase_width).run()
        if found is None or found.price > best.price:
            break
        best = found
    return best
