"""The width of a sample, where a request has a target and leaves the width open.

A request keeps its ports from one release to the next. So this rule stays as it is, whichever core
is then chosen: it is the width of the cheapest design by :mod:`.cost`, once that has lost the bits
that it can spare. Without a budget, it prices a DSP block as its part of the device.
"""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from ..design.architecture import Architecture
from ..errors import RequestError
from ..request.cores import Request
from ..request.options import Options
from . import cost
from .narrowing import Certified, Narrowing
from .resources import architecture_for, dsp_price, fits, shared_kinds
from .selection import is_hopeless, searches, select
from .target import choose_format

# A form is searched unless the guess at its cost is this many times the best cost so far.
_GUESS_SPREAD = 1.15


def released_architecture(options: Options, dsp: bool = True) -> Architecture:
    """The architecture for which the first releases searched."""
    architecture = architecture_for(options, dsp)
    if options.defaults_to_auto:
        return architecture
    device = architecture.device
    budget = architecture.budget._replace(dsp_price=device.cells / (device.dsp_blocks or 1))
    return replace(architecture, budget=budget)


def output_width(request: Request) -> int | None:
    """The width of a sample, or None if the request settles it without a search."""
    options = request.options
    if options.output_width or options.dither or not (options.max_error or options.min_sfdr):
        return None
    architectures = [released_architecture(options)]
    if options.checked_mhz:
        architectures = [architecture_for(options, dsp=False)]
        if options.checked_mhz <= architectures[0].device.dsp_limit:
            architectures.insert(0, architecture_for(options))
    first, *others = dict.fromkeys(architectures)
    found = select(options, first, _cheapest)
    designs = [found.design]
    for other in others:
        guesses = (each.wide_guess for each in searches(options, choose_format(options), other))
        if min(guesses) < found.price:
            designs.append(select(options, other, _cheapest).design)
    for shared_multiplier in filter(None, shared_kinds(options)):
        with suppress(RequestError):
            designs.append(
                select(options, replace(first, shared_multiplier=shared_multiplier)).design
            )
    prices = {}
    for design in filter(partial(fits, request), designs):
        whole = cost.whole_core(cost.arranged_for(design, options), options)
        prices[design] = whole.cells + dsp_price(options) * whole.multipliers
    return min(prices, key=prices.__getitem__).wave_format.width


def _cheapest(searches: list[Narrowing]) -> Certified | None:
    """Search each form whose guess comes close to the best price so far."""
    best = None
    tried: list[Narrowing] = []
    for search in sorted(searches, key=lambda search: search.wide_guess):
        if best is None and is_hopeless(tried):
            break
        if best is not None and search.wide_guess > _GUESS_SPREAD * best.price:
            break
        tried.append(search)
        if search.found and (best is None or search.found.price < best.price):
            best = search.found
    return best
