"""Every way to make a request's samples that is worth a look. Each method is a source of these."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Protocol

from ..design.architecture import Architecture
from ..design.formats import SampleFormat
from ..errors import RequestError
from ..request.devices import DEVICES
from ..request.options import Options
from .narrowing import Certified, Narrowing
from .resources import architecture_for, sharings
from .selection import narrowing, searches, select
from .target import Target

# Below the budget, a wave is tried with fewer DSP blocks than this.
_FEW_BLOCKS = 3


class Candidate(Protocol):
    """A search that has not been run yet.

    Attributes
    ----------
    guess:
        About what :func:`.cost.estimate` will give for its design, as a price.
    found:
        Runs the search. None if no design of this kind meets the target.
    work:
        The phase codes that the search went through.
    """

    architecture: Architecture
    work: int

    @property
    def guess(self) -> float: ...

    @property
    def found(self) -> Certified | None: ...


def candidates(options: Options, mhz: float) -> list[Candidate]:
    """All give samples of one width. Raises :class:`RequestError` if the target is out of reach."""
    allowed = architecture_for(options, mhz <= DEVICES[options.device].dsp_limit)
    first = _selected(options, allowed)
    output = first.target.output
    listed: list[Candidate] = [first, *_time_multiplexed(options, output)]
    if options.wants_cheapest:
        listed += _polynomials(options, output, mhz)
    return list(dict.fromkeys(listed))


def _selected(options: Options, architecture: Architecture) -> Narrowing:
    """The search for the fewest terms that do, which also settles what is open of the format."""
    design = select(options, architecture).design
    target = Target.of(options, design.form, design.output)
    return narrowing(target, architecture, options.binary_width)


def _time_multiplexed(options: Options, output: SampleFormat) -> Iterator[Candidate]:
    allowed = architecture_for(options)
    for shared in filter(None, sharings(options)):
        if shared == "adder" or allowed.budget.dsp_blocks or allowed.scales_in_dsp:
            with suppress(RequestError):
                search = _selected(options, replace(allowed, shared=shared))
                if search.target.output.width == output.width:
                    yield search


def _polynomials(options: Options, output: SampleFormat, mhz: float) -> Iterator[Candidate]:
    most = architecture_for(options).budget.dsp_blocks
    for architecture in _budgets(options, mhz):
        for search in searches(options, output, architecture):
            # A form with fewer products than blocks is the same as with the whole budget.
            if search.uses_budget or architecture.budget.dsp_blocks == most:
                yield search


def _budgets(options: Options, mhz: float) -> Iterator[Architecture]:
    """The request's own. Fewer blocks are tried too, where they have a price or may be too slow."""
    allowed = architecture_for(options)
    budget, device = allowed.budget, allowed.device
    dsp_counts, ram_counts = {budget.dsp_blocks}, {budget.ram_blocks}
    if device.dsp_blocks and (options.max_multipliers is None or mhz):
        dsp_counts |= set(range(min(budget.dsp_blocks, _FEW_BLOCKS)))
    if mhz:
        ram_counts.add(0)
    for dsp_blocks in sorted(dsp_counts, reverse=True):
        for ram_blocks in sorted(ram_counts, reverse=True):
            fewer = budget._replace(dsp_blocks=dsp_blocks, ram_blocks=ram_blocks)
            architecture = replace(allowed, budget=fewer)
            if dsp_blocks < budget.dsp_blocks and not device.merges_logic:  # registers are free
                architecture = replace(architecture, depth=replace(allowed.depth, rows=1))
            yield architecture
