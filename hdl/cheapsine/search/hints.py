"""What else a request could get, for ``generate``'s hint and for ``explore``. Nothing is tuned."""

from dataclasses import replace

from ..components.specification import Specification
from ..design.parameters import Form
from ..request.cores import Request
from . import size
from .error_budget import plans
from .polynomial.forms import in_reach
from .resources import architecture_for
from .sample_width import sample_format

# A hint is given only for a saving of at least this fraction, which is about the error of the size
# estimate.
_MIN_HINTED_SAVING = 0.1
# How many forms with segments ``explore`` shows. Each takes a search of its own.
_MAX_SHOWN = 4


def is_smaller_with_segments(spec: Specification) -> bool:
    """Whether a core with one segment is likely to lose to one with several."""
    design, options = spec.design, spec.options
    is_chosen = options.segments_asked == "auto" or options.polynomial != "tuned"
    if design.mixing or not design.form.odd or is_chosen:
        return False
    options = replace(options, segments="auto", terms=None)
    architecture = replace(design.architecture, shared_multiplier=None)
    others = in_reach(options, design.wave_format, architecture)
    least = (1 - _MIN_HINTED_SAVING) * size.of(design)
    return any(each.size < least for each in others if not each.target.form.odd)


def forms_to_show(request: Request) -> list[Form]:
    """The forms in one segment, and the smallest of the others."""
    has_products = request.mode or request.options.sum
    options = plans(request)[0][0].oscillator.options if has_products else request.options
    possible = in_reach(options, sample_format(options), architecture_for(options))
    smallest = sorted(possible, key=lambda each: each.size)[:_MAX_SHOWN]
    return [each.target.form for each in possible if each in smallest or each.target.form.odd]
