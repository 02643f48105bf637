"""The design of a core that one of the first two releases wrote, from what its manifest holds.

They narrowed each form for one of a few architectures, so the design is among the results.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from ...components.specification import Specification
from ...design import blocks
from ...design.architecture import Architecture, Budget, SharedKind
from ...design.certificate import SFDR_TOLERANCE_DB
from ...design.parameters import Design, Form
from ...design.table import Table
from ...estimate.whole_core import rough_estimate
from ...interfaces import top_of
from ...request.cores import Request
from ...request.devices import DEVICES, Depth
from ...request.options import Options
from . import sealed_cost as cost
from .sealed_narrowing import Certified, Narrowing, UniformNarrowing
from .sealed_target import Target, choose_format, open_formats

# The depths that a core with a clock could have. The first two change its samples.
_ROWS = [Depth(rows=rows, adder_inputs=2 if rows < 3 else 3) for rows in (1, 2, 3, 5, 9)]
_TABLES: list[dict[str, Any]] = [
    {"table_bits": 4, "mux_bits": 2},
    {"table_bits": 6, "mux_bits": None},
]
_CARRY_BITS = [64, 32, 22, 16, 11, 8]
# What a DSP block counted as, and a number of them that stood for no limit.
_DSP_CELLS, _NO_LIMIT = 150, 99


class Known(NamedTuple):
    """What a manifest of format 1 tells of its core: the coefficients, and the keys so named."""

    tables: list[Table]
    terms: int
    segments: int
    output_width: int
    phase_bits: int
    max_error: float
    sfdr_db: float
    multipliers: int
    latency: int


def find(request: Request, known: Known) -> Specification | None:
    """The core that has what is known, or None.

    Its hardware is within the known latency, if any that those releases could build is.
    """
    for found in _candidates(request.options, known):
        design, proof = cost.arranged_for(found.design, request.options), found.certificate
        in_blocks = replace(design, phase_in_dsp=request.options.coherent)
        if blocks.multipliers(in_blocks, request.options) == known.multipliers:
            design = in_blocks
        # The bound and the SFDR tell apart designs that differ only in the widths of products.
        if (
            design.tables == known.tables
            and min(design.phase_bits, request.options.binary_width) == known.phase_bits
            and proof.max_error == known.max_error
            and (request.options.modulus or abs(proof.sfdr_db - known.sfdr_db) <= SFDR_TOLERANCE_DB)
            and blocks.multipliers(design, request.options) == known.multipliers
        ):
            return _pipelined(Specification(request, design, proof), known.latency)
    return None


def _candidates(options: Options, known: Known) -> Iterator[Certified]:
    formats = [each for each in open_formats(options) if each.width == known.output_width]
    usual = choose_format(options).dither_bits
    formats.sort(key=lambda each: abs(each.dither_bits - usual))
    for wave_format, architecture in product(formats, _architectures(options, known)):
        unsigned = architecture.shared_multiplier is not None
        form = Form(options.polynomial, known.terms, known.segments, unsigned)
        target = Target.of(options, form, wave_format)
        search = UniformNarrowing if unsigned else Narrowing
        if target.within_reach and (
            found := search(target, architecture, options.binary_width).found
        ):
            yield found


def _architecture(options: Options, dsp: bool = True) -> Architecture:
    """The architecture with the request's budget, shared out among the lanes and the waves."""
    device, most, waves = DEVICES[options.device], options.max_multipliers, len(options.waves)
    architecture = Architecture.default(device)
    limits = options.min_sfdr, options.clock, most
    if limits == (None, None, None) and not (options.dither or options.block_ram):
        return replace(
            architecture, budget=Budget(device.cells / (device.dsp_blocks or 1), _NO_LIMIT)
        )
    price = _DSP_CELLS if most is None else 1
    if most is not None:
        architecture = replace(architecture, splits=True)
    elif architecture.splits:
        most = device.dsp_blocks
    each = _NO_LIMIT if most is None else most // (waves * options.lanes)
    each = each if dsp else 0
    scales = options.amplitude and each > 0
    budget = Budget(price, each - 1 if scales else each, options.block_ram // options.lanes, waves)
    return replace(architecture, scales_in_dsp=scales, budget=budget)


def _architectures(options: Options, known: Known) -> list[Architecture]:
    own = _architecture(options)
    architectures = [own]
    if options.clock is not None:
        has_dsp = known.multipliers > 0
        budgets = product((has_dsp, not has_dsp), (options.block_ram, 0))
        architectures = [_architecture(replace(options, block_ram=n), dsp) for dsp, n in budgets]
    # In the unsigned form, no coefficient is negative.
    if options.clocks_per_sample > 1 and min(min(t.values) for t in known.tables[:-1]) >= 0:
        shared_kinds: list[SharedKind] = ["dsp", "adder"] if known.multipliers else ["adder"]
        architectures = [
            *(
                replace(own, shared_multiplier=shared_multiplier)
                for shared_multiplier in shared_kinds
                if known.segments == 1
            ),
            *architectures,
        ]
    if options.clock is not None:
        architectures = [
            replace(architecture, depth=depth)
            for architecture in architectures
            for depth in [*_ROWS, own.depth]
        ]
    return list(dict.fromkeys(architectures))


def _pipelined(spec: Specification, latency: int) -> Specification:
    """The core at the depth whose latency comes closest to this. Of several, it is the fastest."""
    if spec.options.clock is None:
        # In the first release, sine and cosine shared no table, and so had no stage for a swap.
        is_late = top_of(spec).latency > latency and not spec.design.in_ram
        return (
            replace(spec, design=replace(spec.design, folds_to_octant=False)) if is_late else spec
        )
    designs: list[Design] = [
        spec.design.with_architecture(depth=replace(rows, carry_bits=carry_bits, **tables))
        for rows, tables, carry_bits in product(_ROWS, _TABLES, _CARRY_BITS)
    ]
    specs = [replace(spec, design=design) for design in designs]
    latencies = [top_of(each).latency for each in specs]
    closest = max((each for each in latencies if each <= latency), default=min(latencies))
    closest_specs = (each for each, own in zip(specs, latencies, strict=True) if own == closest)
    return max(closest_specs, key=lambda each: rough_estimate(each).mhz)
