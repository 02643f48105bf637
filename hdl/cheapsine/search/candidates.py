"""Every way to make a request's samples that is worth a look. Each method is a source of these."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Protocol

from ..design.architecture import Architecture
from ..design.formats import SampleFormat
from ..errors import RequestError
from ..request.devices import DEVICES
from ..request.options import Options
from .curvature import curvature_layouts
from .multipartite import multipartite_layouts, plain_layouts
from .narrowing import Certified, Narrowing
from .resources import architecture_for, shared_kinds
from .selection import narrowing, searches, select, with_finer_widths
from .table_search import Layouts, TableSearch
from .target import Target

# Below the budget, a wave is tried with fewer DSP blocks than this.
_FEW_BLOCKS = 3


class Candidate(Protocol):
    """A search that has not been run yet.

    Attributes
    ----------
    family:
        Its method and its arithmetic. Those of one family reach much the same clock rates.
    found:
        Runs the search. None if no design of this kind meets the target.
    guess, price:
        By a quick formula, before the search and after it. They are for the budget's waves.
    work:
        The phase codes that the search went through.
    """

    architecture: Architecture
    family: str
    work: int

    @property
    def guess(self) -> float: ...

    @property
    def price(self) -> float: ...

    @property
    def found(self) -> Certified | None: ...


def candidates(options: Options, has_sign: bool) -> list[Candidate]:
    """The searches for a request, which all give samples of one width.

    Raises :class:`RequestError` if the target is out of reach.

    The first has been searched already. With ``has_sign`` the waves are the core's samples, and
    without it, products take their magnitudes.
    """
    device = DEVICES[options.device]
    blocks_are_too_slow = device.dsp_width > 0 and options.checked_mhz > device.dsp_limit
    allowed = architecture_for(options, dsp=not blocks_are_too_slow)
    first = _selected(options, allowed)
    wave_format, polynomials = first.target.wave_format, [first]
    if options.may_trade_blocks:
        polynomials += _polynomials(options, wave_format)
    listed: list[Candidate] = [*polynomials, *_time_multiplexed(options, wave_format)]
    listed += filter(None, map(_in_radix4, polynomials))
    if options.segments_asked == "auto" and options.terms is None:
        listed += _tables(options, first.target, has_sign)
    return [each for each in dict.fromkeys(listed) if each.guess < math.inf]


def _selected(options: Options, architecture: Architecture) -> Narrowing:
    """The search for the fewest terms that do, which also settles what is open of the format."""
    design = select(options, architecture).design
    target = Target.of(options, design.form, design.wave_format)
    search = narrowing(target, architecture, options.binary_width)
    return with_finer_widths(search) if target.is_loose and not search.found else search


def _time_multiplexed(options: Options, wave_format: SampleFormat) -> Iterator[Candidate]:
    allowed = architecture_for(options)
    for shared_multiplier in filter(None, shared_kinds(options)):
        if shared_multiplier == "adder" or allowed.budget.dsp_blocks or allowed.scales_in_dsp:
            with suppress(RequestError):
                search = _selected(options, replace(allowed, shared_multiplier=shared_multiplier))
                if search.target.wave_format.width == wave_format.width:
                    yield search


def _polynomials(options: Options, wave_format: SampleFormat) -> Iterator[Narrowing]:
    most = architecture_for(options).budget.dsp_blocks
    for architecture in _budgets(options):
        possible = searches(options, wave_format, architecture)
        # One term more than is needed may save a phase bit. Two more save nothing.
        for search in possible[:2] if options.segments_asked == 1 else possible:
            # A form with fewer products than blocks is the same as with the whole budget.
            if search.uses_budget or architecture.budget.dsp_blocks == most:
                yield search


def _in_radix4(search: Narrowing) -> Narrowing | None:
    """The same form with radix-4 rows for its products in logic, if it has any."""
    form, architecture = search.target.form, search.architecture
    blocks = architecture.budget.dsp_blocks if architecture.device.dsp_width else 0
    in_logic = len(form.origins) - blocks
    if in_logic <= (1 if form.odd else 0):  # with one segment, the first is by a constant
        return None
    target = replace(search.target, form=replace(form, radix4=in_logic))
    return narrowing(target, architecture, search.phase_width)


def _tables(options: Options, target: Target, has_sign: bool) -> Iterator[Candidate]:
    allowed, width = architecture_for(options), options.binary_width
    budget = allowed.budget._replace(waves=len(options.waves))
    # A deferred carry is an adder in front of the tables, and takes much of what they save.
    allowed = replace(allowed, depth=replace(allowed.depth, deferred_bits=0))
    for ram_blocks in _ram_counts(budget.ram_blocks, options.checked_mhz):
        without_dsp = replace(allowed, budget=budget._replace(dsp_blocks=0, ram_blocks=ram_blocks))
        for layouts in plain_layouts, multipartite_layouts:
            yield _table_search(layouts, target, without_dsp, width, has_sign)
    if allowed.device.dsp_width and budget.dsp_blocks:
        in_logic = replace(allowed, budget=budget._replace(ram_blocks=0))
        yield _table_search(curvature_layouts, target, in_logic, width, has_sign)


@lru_cache(maxsize=256)
def _table_search(
    layouts: Callable[[Target, Architecture, int, bool], Layouts],
    target: Target,
    architecture: Architecture,
    phase_width: int,
    has_sign: bool,
) -> TableSearch:
    listed = layouts(target, architecture, phase_width, has_sign)
    return TableSearch(layouts.__name__, target, architecture, phase_width, listed)


def _ram_counts(most: int, mhz: float) -> list[int]:
    """The RAM budgets to try. With a clock, 0 is tried too, as RAM may be too slow."""
    return [most, 0] if most and mhz else [most]


def _budgets(options: Options) -> Iterator[Architecture]:
    """The request's own. Fewer blocks are tried too, where they have a price or may be too slow."""
    allowed = architecture_for(options)
    budget, device = allowed.budget, allowed.device
    dsp_counts = {budget.dsp_blocks}
    if device.dsp_blocks and (options.max_multipliers is None or options.checked_mhz):
        dsp_counts |= set(range(min(budget.dsp_blocks, _FEW_BLOCKS)))
    for dsp_blocks in sorted(dsp_counts, reverse=True):
        for ram_blocks in _ram_counts(budget.ram_blocks, options.checked_mhz):
            fewer = budget._replace(dsp_blocks=dsp_blocks, ram_blocks=ram_blocks)
            architecture = replace(allowed, budget=fewer)
            if dsp_blocks < budget.dsp_blocks and not device.merges_logic:  # registers are free
                architecture = replace(architecture, depth=replace(allowed.depth, rows=1))
            yield architecture
