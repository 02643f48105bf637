"""The methods that add up tables."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from ...design.architecture import Architecture, Budget
from ...design.parameters import Form
from ...request.dds.settings import Settings
from ...request.options import Options
from ..draft import Batches
from ..resources import architecture_for, ram_counts
from ..sample_width import wave_formats
from ..target import Target
from . import exact
from .curvature import curvature_layouts
from .multipartite import multipartite_layouts, plain_layouts
from .table_search import Layouts, TableSearch
from .taylor_layouts import taylor_drafts

_Method = Callable[[Target, Architecture, int], Layouts]
# A target needs a form, which a table lacks. Every tuned form gives the same limits.
_ANY_FORM = Form("tuned", terms=3, segments=1)


def methods(options: Options, has_sign: bool, amd: Settings | None = None) -> dict[str, Batches]:
    """The methods by their names. Each offers its drafts with the RAM budget, then with no RAM.

    With ``amd``, the only method is a table that has the very samples of those settings.
    """
    target, width = Target.of(options, _ANY_FORM, wave_formats(options)[0]), options.binary_width
    allowed = architecture_for(options)
    # A deferred carry would put an adder in front of the tables, which costs much of what they
    # save.
    allowed = replace(allowed, depth=replace(allowed.depth, deferred_bits=0))

    def within(dsp_blocks: int, ram_blocks: int) -> Architecture:
        price = allowed.budget.dsp_price if dsp_blocks else 0  # equal budgets share drafts
        lanes = allowed.budget.lanes if ram_blocks else 1
        budget = Budget(price, dsp_blocks, ram_blocks, allowed.budget.waves, has_sign, lanes)
        return replace(allowed, budget=budget._replace(ram_price=options.ram_price))

    def batches(method: _Method, dsp_blocks: int, rams: list[int]) -> Batches:
        for ram_blocks in rams:
            draft = _draft(method, target, within(dsp_blocks, ram_blocks), width)
            yield [draft] if draft.smallest else []

    rams = ram_counts(allowed)
    if amd:
        return {"exact": (exact.amd_drafts(target, within(0, ram), amd) for ram in rams)}
    listed = {
        "plain": batches(plain_layouts, 0, rams),
        "multipartite": batches(multipartite_layouts, 0, rams),
    }
    if exact.applies(options):
        listed["exact"] = (_exact_drafts(target, within(0, ram), width) for ram in rams)
    if allowed.device.dsp_width and allowed.budget.dsp_blocks:
        listed["curvature"] = batches(curvature_layouts, allowed.budget.dsp_blocks, [0])
        if has_sign and rams[0]:  # in logic, a tuned line is always smaller
            listed["taylor"] = iter([_taylor_drafts(target, within(1, rams[0]), width)])
    return listed


_exact_drafts = lru_cache(maxsize=64)(exact.drafts)
_taylor_drafts = lru_cache(maxsize=256)(taylor_drafts)


@lru_cache(maxsize=256)
def _draft(
    method: _Method, target: Target, architecture: Architecture, phase_width: int
) -> TableSearch:
    return TableSearch(target, phase_width, method(target, architecture, phase_width))
