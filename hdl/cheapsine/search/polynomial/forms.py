"""The polynomials that are worth a draft: their terms, their segments and their products."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from ...design.architecture import Architecture
from ...design.formats import SampleFormat
from ...design.parameters import Form
from ...request.options import TERMS, Options
from ..draft import Batches
from ..resources import architecture_for, budgets, shared_kinds
from ..sample_width import wave_formats
from ..target import Target, allowed_forms
from .narrowing import Narrowing
from .uniform import UniformNarrowing

# How many segment counts are tried in logic, from the smallest that meets the target. Each further
# one doubles the tables, and saves only a bit or two of a product.
_SEGMENT_CHOICES = 3
# The first batch has at most this many drafts, and none larger than this factor times the smallest.
# The cheapest core is hardly ever further down the list.
_FIRST_DRAFTS, _SIZE_SPREAD = 6, 1.25


# Requests that differ only around the datapath come to the same drafts.
@lru_cache(maxsize=4096)
def _draft(target: Target, architecture: Architecture, phase_width: int) -> Narrowing:
    kind = UniformNarrowing if target.form.unsigned else Narrowing
    return kind(target, architecture, phase_width)


def pipelined(options: Options, is_free: bool) -> Iterator[list[Narrowing]]:
    """The smallest first; then those with fewer blocks or of other kinds, which may be faster."""
    for wave_format in wave_formats(options):
        listed = sorted(drafts(options, wave_format, is_free), key=lambda each: each.size)
        if not is_free:
            listed.sort(key=lambda each: each.target.form.terms)
            yield from (list(each) for _, each in groupby(listed, lambda d: d.target.form.terms))
            continue
        no_ram = [each for each in listed if not each.architecture.budget.ram_blocks]
        no_blocks = [each for each in no_ram if not each.has_blocks]
        kinds = {_kind(each): each for each in reversed(listed)}.values()
        others = [each for each in listed if each in kinds]
        offered: list[Narrowing] = []
        for batch in *map(_smallest, (listed, no_ram, no_blocks)), others:
            yield [each for each in batch if each not in offered]
            offered += batch


def _smallest(listed: list[Narrowing]) -> list[Narrowing]:
    return [each for each in listed[:_FIRST_DRAFTS] if each.size <= _SIZE_SPREAD * listed[0].size]


def scaled_to_peak(options: Options, is_free: bool, sfdr: Options) -> Iterator[list[Narrowing]]:
    """The drafts for these ``options``, with a peak that is not clipped, and held to an SFDR."""
    for batch in pipelined(options, is_free):
        yield [scaled for each in batch if (scaled := _scaled(each, sfdr)).target.within_reach]


def _scaled(draft: Narrowing, sfdr: Options) -> Narrowing:
    own = draft.target
    target = Target.of(sfdr, own.form, own.wave_format)
    target = replace(
        target, max_error=own.max_error, scale=own.wave_format.magnitude.unclipped_scale
    )
    return _draft(target, draft.architecture, draft.phase_width)


def _kind(draft: Narrowing) -> tuple[int, bool, bool, bool]:
    """The traits that decide a draft's clock rate and latency."""
    form = draft.target.form
    return form.terms, form.odd, draft.has_blocks, bool(draft.design.in_ram)


def time_multiplexed(options: Options, is_free: bool) -> dict[str, Batches]:
    """A method for each kind of shared multiplier. It takes the fewest terms that do."""

    def batches(architecture: Architecture) -> Batches:
        _, room = architecture.device.dsp_room(signed=False)
        for wave_format in wave_formats(options):
            in_block = architecture.shared_multiplier == "dsp"
            if not (in_block and options.amplitude and wave_format.width > room):
                yield from ([each] for each in in_reach(options, wave_format, architecture)[:2])

    allowed = architecture_for(options, is_free)
    has_block = allowed.budget.dsp_blocks > 0 or allowed.scales_in_dsp
    kinds = (kind for kind in shared_kinds(options) if kind == "adder" or has_block)
    return {kind: batches(replace(allowed, shared_multiplier=kind)) for kind in kinds}


def drafts(options: Options, wave_format: SampleFormat, is_free: bool) -> Iterator[Narrowing]:
    """Each form with each budget."""
    architectures = list(budgets(options) if is_free else [architecture_for(options, False)])
    most = architectures[0].budget.dsp_blocks
    for architecture in architectures:
        possible = in_reach(options, wave_format, architecture)
        # One term more than is needed may save a phase bit. Two more save nothing.
        for each in possible[:2] if is_free and options.segments_asked == 1 else possible:
            form = each.target.form
            blocks = architecture.budget.dsp_blocks if architecture.device.dsp_width else 0
            products = form.terms - (not form.odd)
            # A budget with a block for each product gives the same draft as the full budget, so
            # skip it.
            if blocks < products or architecture.budget.dsp_blocks == most:
                yield from _with_rows(each, products - blocks)
                yield from _with_scaled_x(each, options)


def _with_scaled_x(draft: Narrowing, options: Options) -> list[Narrowing]:
    """The draft with an amplitude that scales ``x``, where that saves a delay line's cells."""
    form, architecture = draft.target.form, draft.architecture
    has_product = options.amplitude and architecture.scales_in_dsp and not options.dither
    if not (has_product and form.odd and form.polynomial == "tuned"):
        return []
    _, room = architecture.device.dsp_room(signed=False)
    is_costly = architecture.device.merges_logic and architecture.device.is_part
    if not (is_costly and draft.has_blocks and draft.design.x.width <= room):
        return []
    target = replace(draft.target, form=replace(form, scales_x=True))
    return [_draft(target, architecture, draft.phase_width)]


def _with_rows(radix2: Narrowing, in_logic: int) -> list[Narrowing]:
    """The draft with radix-2 or radix-4 rows for its products in logic, whichever is smaller.

    With one segment the rows are nearly the whole core, so both kinds are kept and priced.
    """
    form = radix2.target.form
    if in_logic <= form.odd:  # with one segment, the first product is by a constant
        return [radix2]
    target = replace(radix2.target, form=replace(form, radix4=in_logic))
    both = [radix2, _draft(target, radix2.architecture, radix2.phase_width)]
    return both if form.odd else [min(both, key=lambda each: each.size)]


def in_reach(
    options: Options, wave_format: SampleFormat, architecture: Architecture
) -> list[Narrowing]:
    """The forms that can meet the target in exact arithmetic, those with the fewest terms first."""
    forms: list[Form] = allowed_forms(options, wave_format)
    if architecture.shared_multiplier is not None:
        forms = [replace(form, unsigned=True) for form in forms if form.odd]
    chooses = options.segments_asked == "auto" and architecture.shared_multiplier is None
    # In RAM, more segments may cost nothing.
    most = None if architecture.budget.ram_blocks else _SEGMENT_CHOICES
    chosen: list[Target] = []
    for terms in TERMS.values:
        targets = (Target.of(options, form, wave_format) for form in forms if form.terms == terms)
        reached = [each for each in targets if each.within_reach]
        chosen += [each for each in reached if each.form.odd]
        chosen += [each for each in reached if not each.form.odd][:most]
        if chooses and any(target.form.odd for target in chosen):
            break  # once one segment is enough, more terms only cost more
    return [_draft(target, architecture, options.binary_width) for target in chosen]
