"""From a request to a certified design: choose the terms, the segments and the output width."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from ..design.architecture import Architecture
from ..design.formats import SampleFormat
from ..design.parameters import Form
from ..errors import RequestError
from ..request.options import SEGMENTS, TERMS, Options
from . import fitting
from .narrowing import PATIENCE, Certified, Narrowing
from .refusal import out_of_reach
from .target import Target, choose_format, default_error, has_target, is_quiet_enough, open_formats
from .uniform import UniformNarrowing

# Of the segment counts that are enough for a number of terms, this many are worth a look in logic.
_SEGMENT_CHOICES = 3
# Forms with segments that are shown side by side.
_MOST_SHOWN = 5
# So many more bits in a sample take its rounding out of the spectrum.
_SPARE_BITS = 3


# Requests that differ only around the datapath come to the same searches.
@lru_cache(maxsize=4096)
def narrowing(target: Target, architecture: Architecture, phase_width: int) -> Narrowing:
    search = UniformNarrowing if target.form.unsigned else Narrowing
    return search(target, architecture, phase_width)


#: Picks a design from the searches for the forms that a request allows.
Chooser = Callable[[list[Narrowing]], Certified | None]


def likeliest(searches: list[Narrowing]) -> Certified | None:
    """The design of the form that looks cheapest, among those that meet the target."""
    return _first(sorted(searches, key=lambda search: search.guess))


def select(
    options: Options, architecture: Architecture, among_segments: Chooser = likeliest
) -> Certified:
    """A design for a request. Raises :class:`RequestError` if there is none.

    It has the fewest terms that do. Where the segments are open, ``among_segments`` picks it.
    """
    wave_format = choose_format(options)
    choose = among_segments if _chooses_segments(options, architecture) else _first
    tried = searches(options, wave_format, architecture)
    best = choose(tried)
    formats = open_formats(options)
    finer = formats[formats.index(wave_format) + 1 :]
    if best is None and finer and (options.sfdr or options.min_sfdr):
        # Near the limit of a form, the magnitude's own rounding can be what makes the spur.
        wave_format = finer[:_SPARE_BITS][-1]
        tried = searches(options, wave_format, architecture)
        best = choose(tried)
    if best is None and architecture.shared_multiplier is not None:
        raise RequestError("no time-multiplexed design meets the target")
    if best is None:
        loose = [each for each in tried if each.target.is_loose and not each.best_sfdr]
        best = choose([with_finer_widths(each) for each in loose])
    if best is None:
        raise out_of_reach(options, wave_format, _forms(options, wave_format), tried)
    if options.max_error is not None or options.min_sfdr is not None:
        return _with_narrower_output(options, best)
    return best


def with_finer_widths(search: Narrowing) -> Narrowing:
    """The search with one LSB of room for its arithmetic.

    The widths for a loose target can be too coarse for a short segment to start at exactly 0.
    """
    target = search.target
    error = max(
        target.max_error - target.room + target.wave_format.magnitude.lsb, target.least_error
    )
    return narrowing(replace(target, max_error=error), search.architecture, search.phase_width)


def forms_to_show(options: Options, architecture: Architecture) -> list[Form]:
    """The forms that ``explore`` lists: those in one segment, and the likeliest of the others."""
    possible = searches(options, choose_format(options), architecture)
    cheapest = sorted(possible, key=lambda search: search.guess)[:_MOST_SHOWN]
    return [each.target.form for each in possible if each in cheapest or each.target.form.odd]


def _chooses_segments(options: Options, architecture: Architecture) -> bool:
    return options.segments_asked == "auto" and architecture.shared_multiplier is None


def _forms(options: Options, wave_format: SampleFormat) -> list[Form]:
    """The forms that the request allows, those with the fewest terms first."""
    segments = SEGMENTS if options.segments_asked == "auto" else [options.segments_asked]
    if options.terms is not None:
        terms = [options.terms]
    elif options.polynomial == "tuned":
        terms = list(TERMS.values)
    elif options.polynomial == "remez":
        # A named polynomial brings its own target, so the width's has to pick the terms here.
        limit = default_error(wave_format.magnitude) - wave_format.magnitude.lsb / 2
        if has_target(options):
            limit = 1
        terms = [n for n in TERMS.values if fitting.own_error(Form("remez", n, 1)) < limit]
    else:
        terms = [3]
    return [Form(options.polynomial, count, parts) for count in terms for parts in segments]


def searches(
    options: Options, wave_format: SampleFormat, architecture: Architecture
) -> list[Narrowing]:
    forms = _forms(options, wave_format)
    if architecture.shared_multiplier is not None:
        forms = [replace(form, unsigned=True) for form in forms if form.odd]
    targets = [Target.of(options, form, wave_format) for form in forms]
    # In RAM, more segments may cost nothing.
    most = None if architecture.budget.ram_blocks else _SEGMENT_CHOICES
    chosen: list[Target] = []
    for terms in TERMS.values:
        in_reach = [each for each in targets if each.form.terms == terms and each.within_reach]
        chosen += [each for each in in_reach if each.form.odd]
        chosen += [each for each in in_reach if not each.form.odd][:most]
        if _chooses_segments(options, architecture) and any(target.form.odd for target in chosen):
            break  # once one segment is enough, more terms only cost more
    return [narrowing(target, architecture, options.binary_width) for target in chosen]


def _first(searches: list[Narrowing]) -> Certified | None:
    for search in searches:
        if search.found or is_hopeless(searches[: searches.index(search) + 1]):
            return search.found
    return None


def is_hopeless(failed: list[Narrowing]) -> bool:
    return sum(search.wasted for search in failed) > PATIENCE


def _with_narrower_output(options: Options, best: Certified) -> Certified:
    """Take bits off the magnitude for as long as the target holds and the core gets no larger."""
    formats = open_formats(options)
    for wave_format in reversed(formats[: formats.index(best.design.wave_format)]):
        target = Target.of(options, best.design.form, wave_format)
        if not (target.within_reach and is_quiet_enough(options, wave_format)):
            break
        found = narrowing(target, best.design.architecture, options.binary_width).found
        if found is None or found.price > best.price:
            break
        best = found
    return best
