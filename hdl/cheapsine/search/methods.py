"""The methods that can make a request's samples, and their drafts as whole cores."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, repeat

from ..components.specification import Specification
from ..design.certificate import Certificate
from ..errors import RequestError
from ..request.cores import Request
from ..request.options import Options
from . import short_turns, size
from .draft import Batches, Certified, Draft
from .error_budget import Plan, plans
from .polynomial import forms
from .price import Trial
from .refusal import out_of_reach
from .tables import layouts, period_tables

# A draft is only priced, so it needs no bound.
_UNPROVED = Certificate(max_error=1, sfdr_db=0, min_sfdr_db=0)


@dataclass(frozen=True)
class Candidate:
    """A draft in the core of a request. A mixer and a sum have a ``plan`` for their products."""

    draft: Draft
    request: Request
    plan: Plan | None

    @cached_property
    def rough(self) -> Trial:
        return self._core(Certified(self.draft.design, _UNPROVED))

    @cached_property
    def refined(self) -> Trial | None:
        return self.draft.refined and self._core(self.draft.refined)

    def _core(self, oscillator: Certified) -> Trial:
        options = self.plan.oscillator.options if self.plan else self.request.options
        design = size.arranged_for(oscillator.design, len(options.waves))
        oscillator = oscillator._replace(design=design.with_architecture(scales_in_radix4=True))
        if self.plan:
            return Trial(self.plan.around(oscillator, self.request))
        return Trial(Specification(self.request, *oscillator))


def methods(request: Request, built_as: Request) -> list[Iterator[list[Candidate]]]:
    """For each method, its batches of candidates."""

    def in_cores(batches: Batches, plan: Plan | None) -> Iterator[list[Candidate]]:
        for batch in batches:
            candidates = (Candidate(draft, built_as, plan) for draft in batch)
            yield [each for each in candidates if each.rough.spec.block_rams <= options.block_ram]

    options, is_free = request.options, _is_free(request)
    if not (request.mode or options.sum):
        has_sign = not (options.amplitude or options.dither)
        if request.settings and request.settings.is_bit_exact:
            own = layouts.methods(options, has_sign, request.settings)
        else:
            own = _of_oscillator(options, is_free, has_sign)
        return [in_cores(batches, None) for batches in own.values()]
    listed: list[Iterator[list[Candidate]]] = []
    for in_turn in plans(request):
        by_method: dict[str, list[Iterator[list[Candidate]]]] = {}
        for plan in in_turn:
            for name, batches in _of_oscillator(plan.oscillator.options, is_free, False).items():
                by_method.setdefault(name, []).append(in_cores(batches, plan))
        listed += [chain(*each) for each in by_method.values()]
    return listed


def _is_free(request: Request) -> bool:
    """Whether the search may trade terms and DSP blocks for logic.

    If not, a polynomial has the fewest terms that meet the target, and a block for each product.
    """
    return request.options.may_trade_blocks or request.mode is not None


def _of_oscillator(options: Options, is_free: bool, has_sign: bool) -> dict[str, Batches]:
    """The methods by their names.

    With ``has_sign`` the waves are the core's samples, so a table may hold their signs.
    """
    listed: dict[str, Batches] = {}
    if tables := period_tables.drafts(options):
        listed["period"] = repeat(tables, 1)
        if period_tables.is_surely_cheapest(options):
            return listed
    if not short_turns.applies(options):
        return listed | _computed(options, is_free, has_sign)
    steps = [_computed(each, is_free, has_sign) for each in short_turns.steps(options)]
    for name in steps[0]:
        listed[name] = short_turns.checked(chain(*(each[name] for each in steps)), options)
    listed["polynomial"] = chain(listed["polynomial"], short_turns.last_resort(options, is_free))
    return listed


def _computed(options: Options, is_free: bool, has_sign: bool) -> dict[str, Batches]:
    """The methods that work out the sine of any phase."""
    listed: dict[str, Batches] = {"polynomial": forms.pipelined(options, is_free)}
    listed |= forms.time_multiplexed(options, is_free)
    if options.allows_any_method:
        listed |= layouts.methods(options, has_sign)
    return listed


def target_refusal(request: Request) -> RequestError:
    """The refusal for a request whose target no method meets."""
    if not (request.mode or request.options.sum):
        return out_of_reach(request.options, _is_free(request))
    plan = plans(request)[-1][-1]
    return plan.refused(out_of_reach(plan.oscillator.options, _is_free(request)))
