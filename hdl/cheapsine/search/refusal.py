"""Why a target cannot be met, the best that can be had, and the way out."""

import math
from dataclasses import replace
from itertools import chain

from ..design.architecture import Architecture
from ..design.certificate import round_up
from ..design.parameters import Form
from ..design.spur_bound import from_peak_error
from ..errors import RequestError, refusal
from ..request.devices import DEVICES
from ..request.options import MAX_DITHERED_WIDTH, TERMS, Options
from . import short_turns
from .polynomial import fitting
from .polynomial.forms import drafts, pipelined
from .polynomial.narrowing import Narrowing
from .sample_width import wave_formats
from .tables import exact, period_tables
from .target import DB_PER_BIT, Target, allowed_forms, dither_limit, error_for_min_sfdr, width_sfdr

# The best error that a refusal names is found in steps of this factor, from just above the target.
_ERROR_STEP, _JUST_ABOVE = 1.03, 1.001
# The best SFDR that a refusal names is lowered by this, as targets and stated figures are rounded.
_ROUNDING_DB = 0.02


class OutOfReach(RequestError):
    """A target that cannot be met. A core around this oscillator words its own advice from it.

    Attributes
    ----------
    reason:
        The message without the advice.
    option:
        The target that is out of reach: ``sfdr``, ``min_sfdr`` or ``max_error``.
    least_error:
        For ``max_error``, the least that can be had.
    other_forms:
        The advice to try another form, if the form is what falls short.
    """

    reason: str
    option: str
    least_error: float = 0
    other_forms: str = ""


def out_of_reach(options: Options, is_free: bool) -> OutOfReach:
    """The refusal, once the drafts for these options have failed."""
    formats = wave_formats(options)
    wave_format, forms = formats[-1], allowed_forms(options, formats[-1])
    # The most accurate form. Errors under 1/1024 LSB count as equal, so the smaller form wins.
    form = min(
        forms, key=lambda form: max(fitting.own_error(form), wave_format.magnitude.lsb / 1024)
    )
    target = Target.of(options, form, wave_format)
    reached = _best_sfdr(options, is_free)
    nearest = exact.best(options, wave_format) if exact.applies(options) else None
    if nearest and nearest.max_error <= target.magnitude_error:
        reached = max(reached, nearest.sfdr_db)
    by_form, least = fitting.own_error(form) > wave_format.magnitude.lsb / 4, 0.0

    if options.sfdr is not None and (reached or options.sfdr > target.most_sfdr):
        option, wanted = "sfdr", f"an SFDR of {options.sfdr:g} dB"
        best = f"about {math.floor(reached or target.most_sfdr)} dB"
        by_width = reached + DB_PER_BIT if reached else width_sfdr(wave_format.magnitude)
        by_form = fitting.own_sfdr(form) < by_width
        ways_out = ["ask for less with --sfdr"]
    elif target.max_error == error_for_min_sfdr(options, wave_format):
        option, wanted = "min_sfdr", f"a minimum SFDR of {options.min_sfdr:g} dB"
        decibels = from_peak_error(_least_error(options, target) / wave_format.magnitude.gain)
        best = f"{math.floor(decibels - _ROUNDING_DB)} dB"
        ways_out = ["ask for less with --min-sfdr"]
    else:
        asked = "" if options.max_error is not None else ", the default at this width,"
        option, wanted = "max_error", f"a max error of {target.max_error:g}{asked}"
        least = round_up(_least_error(options, target) + target.added, 3)
        best = f"{least:g}"
        ways_out = [f"ask for --max-error {least:g} or more"]
        # Dither has an error limit of its own, which a larger --max-error does not raise.
        if options.dither and least > dither_limit(options, wave_format):
            wanted = f"a max error of {target.max_error:g} with dither"
            ways_out = ["leave out --dither and any --seed"]  # the search is not told the seed

    other_forms = _other_forms(options, form) if by_form else ""
    if by_form:
        limit = str(form) if options.polynomial == "tuned" else f"the {form.polynomial} polynomial"
        ways_out.append(other_forms)
    else:
        limit = f"{wave_format.width}-bit {wave_format.name} samples"
        ways_out.append(wider_samples(options, wave_format.width))
        if option != "max_error" and not options.dither and wave_format.width <= MAX_DITHERED_WIDTH:
            ways_out.append("add --dither")
    reason = f"{wanted} is out of reach: the best with {limit} is {best}"
    error = OutOfReach(str(refusal(reason, *ways_out)))
    error.reason, error.option = reason, option
    error.least_error, error.other_forms = least, other_forms
    return error


def _best_sfdr(options: Options, is_free: bool) -> float:
    """That of the designs that were tried and met the error; 0 if none did."""
    if not short_turns.applies(options):
        tried = (drafts(options, each, is_free) for each in wave_formats(options))
        return max((draft.best_sfdr for draft in chain(*tried)), default=0.0)
    batches = chain(*(pipelined(each, is_free) for each in short_turns.steps(options)))
    sfdrs = [short_turns.Checked(draft, options).sfdr for draft in chain(*batches)]
    sfdrs += [draft.best_sfdr for draft in chain(*short_turns.last_resort(options, is_free))]
    return max([period_tables.best_sfdr(options), *sfdrs])


def wider_samples(options: Options, width: int) -> str:
    """The advice to widen samples of this width, if they can be wider."""
    return f"raise --output-width from {width}" if width < options.most_output_width else ""


def _other_forms(options: Options, form: Form) -> str:
    if options.polynomial != "tuned":
        return "use --polynomial tuned"
    ways_out = []
    if options.terms is not None and form.terms < TERMS.high:
        ways_out.append("raise --terms")
    if options.segments_asked != "auto":
        ways_out.append("use --segments auto")
    return ", or ".join(ways_out)


def _least_error(options: Options, target: Target) -> float:
    """The least error of the magnitude that a trial design really meets."""
    if exact.applies(options):
        return round_up(exact.best(options, target.wave_format).max_error, 3)
    error = max(target.least_error - target.added, target.magnitude_error * _JUST_ABOVE)
    architecture = Architecture.default(DEVICES[options.device])
    while target.form.polynomial == "tuned" and error < 1:
        trial = replace(target, max_error=round_up(error, 3) + target.added, sfdr=None)
        if Narrowing(trial, architecture, options.binary_width).is_possible():
            break
        error = round_up(error, 3) * _ERROR_STEP
    return round_up(error, 3)
