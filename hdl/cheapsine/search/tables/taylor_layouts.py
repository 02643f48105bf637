"""The layouts of a table with a Taylor step. Its entries follow from its sizes, with no tuning."""

import logging
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, product

import numpy as np

from ...design import certificate, model, products, taylor
from ...design.architecture import Architecture
from ...design.blocks import table_rams
from ...design.formats import Fixed, Reals, SampleFormat
from ...design.operation import Operation
from ...design.parameters import Design, Form
from ...design.portable import log2, quarter_sine
from ...design.table import Table
from ..draft import Certified
from ..polynomial.coefficients import sampled_codes
from ..target import DB_PER_BIT, Target
from .table_search import fewest_phase_bits

_log = logging.getLogger(__name__)

# The exponents of the powers of two that add up to 3217/1024, which is pi to 3 parts in a million.
_PI = (-10, -6, -3, 0, 1)
# How many of those are used, and how many bits their sum keeps below those of the phase.
_PI_TERMS, _PI_GUARDS = range(2, 6), range(3)
# The bits that a slope has below a sample's LSB. Its last is always 1.
_SLOPE_GUARDS = range(-1, 4)
# How many phase widths and table sizes are tried, from the smallest that can meet the target.
_PHASE_WIDTHS, _TABLE_SIZES = 3, 4
# The error is first measured at this many codes, and multiplied by this factor to allow for the
# rest.
_SAMPLED_CODES, _SAMPLING_MARGIN = 1 << 14, 1.02
# The method gives up after this many certificates, each of which may take a second.
_MAX_CERTIFICATES = 3
# What a RAM block and a bit of an operand count as, in cells. They only break ties.
_RAM_CELLS, _BIT_CELLS = 0.25, 0.1


@dataclass(frozen=True)
class Sizes:
    """The sizes from which the entries follow.

    With ``pi_terms``, the slope is the cosine, and the ``guard`` bits are those of the angle.
    """

    wave_format: SampleFormat
    phase_bits: int
    segment_bits: int
    quadrants: int
    guard: int
    pi_terms: int

    @property
    def _rest_bits(self) -> int:
        return self.phase_bits - 2 - self.segment_bits

    @property
    def _shifts(self) -> tuple[int, ...]:
        if not self.pi_terms:
            return (0,)
        return tuple(exponent + self.guard for exponent in _PI[-self.pi_terms :])

    @property
    def is_possible(self) -> bool:
        """Whether the first copy of the rest has a bit beside its sign, and no bit below it."""
        return 2 - self._rest_bits <= self._shifts[0] <= 0

    def cells(self, waves: int) -> float:
        """About the logic of a lane that differs between layouts."""
        cells = _BIT_CELLS * (self.phase_bits + self.guard)
        if self.quadrants == 1:
            return cells + waves * (self.phase_bits + self.wave_format.width)
        adders = [self._rest_bits + shift + 1 for shift in self._shifts[1:]]
        return cells + sum(adders) + (waves - 1) * sum(adders[-1:])

    def design(self, architecture: Architecture) -> Design:
        magnitude, fraction = self.wave_format.magnitude, self.wave_format.fraction
        width = math.pi / 2 ** (self.segment_bits + 1)
        halves = np.arange(1 + (2 << self.segment_bits)) / 2 ** (self.segment_bits + 1)
        sine = magnitude.gain * quarter_sine(halves)
        ends, middles = sine[::2], sine[1::2]
        # Half the sine's bulge is taken off, so that the line is as far above it as below.
        lines = middles * (1 - width * width / 16) * 2**fraction
        t = np.array([-1 << (self._rest_bits - 1), ~(-1 << (self._rest_bits - 1))])
        first, last = 2 * taylor.partial_sums(self._shifts, t)[-1] + 1
        if self.pi_terms:
            d = Fixed.covering(first, last, self.phase_bits + self.guard)
            values = np.rint(lines).astype(int)
            for _ in range(2):  # each value is another's slope
                rises = ((values[::-1] * last >> (d.fraction - 1)) + 1) >> 1
                values = _with_exact_points(values, -rises[0], rises, magnitude.peak)
            slopes = Table(tuple(values[::-1].tolist()), fraction)
            addends = Table(tuple((2 * values + 1).tolist()), fraction + 1)
        else:
            d = Fixed(self._rest_bits + 1, self._rest_bits + 1, signed=True)
            odd = 2 * np.floor(np.diff(ends) * 2.0 ** (fraction + self.guard - 1)).astype(int) + 1
            slopes, dropped = (
                Table(tuple(odd.tolist()), fraction + self.guard),
                d.width + self.guard,
            )
            values = np.rint(lines + 0.5).astype(int)
            fall, rises = odd[0] * first >> dropped, odd * last >> dropped
            values = _with_exact_points(values, fall, rises, magnitude.peak)
            addends = Table(tuple(values.tolist()), fraction)
        in_one_block = replace(architecture, splits=True)
        multiplier = products.product(in_one_block, slopes.format, d, slopes.fraction + d.fraction)
        result = Fixed(self.wave_format.width, fraction, signed=True)
        return Design(
            Form("tuned", 2, 1 << self.segment_bits),
            architecture,
            self.wave_format,
            self.phase_bits,
            square=None,
            leading=slopes,
            chain=(Operation(multiplier, addends, result),),
            saturates=False,
            in_ram=(0, 1),
            quadrants=self.quadrants,
            step_shifts=self._shifts,
        )


def _with_exact_points(values: Reals, fall: int, rises: Reals, peak: int) -> Reals:
    """The values, so that the first line starts at 0, and the highest ends at the peak."""
    return np.array([-fall, *np.minimum(values, peak - rises)[1:-1], peak - rises[-1]])


class TaylorSearch:
    """The :class:`.Draft` of these ``layouts``. It is the first that is likely to do."""

    saving, wasted = 0.0, 0

    def __init__(self, target: Target, phase_width: int, layouts: Iterator[Design]) -> None:
        self._target, self._phase_width = target, phase_width
        self._likely = filter(self._is_likely, layouts)
        self.smallest = next(self._likely, None)

    @property
    def design(self) -> Design:
        assert self.smallest is not None
        return self.smallest

    @cached_property
    def refined(self) -> Certified | None:
        design = self.smallest
        for _ in range(_MAX_CERTIFICATES):
            if design is None:
                break
            _log.info("Checking all %d phase codes of %s", 1 << design.phase_bits, design.title)
            proof = self._target.certify(design, self._phase_width)
            if proof and proof.sfdr_db >= (self._target.sfdr or 0):
                return Certified(design, proof)
            design = next(self._likely, None)
        return None

    def _is_likely(self, design: Design) -> bool:
        if not taylor.is_symmetric(design) or design.chain[0].addend.least < 1:
            return False
        if self._target.sfdr is not None and _likely_sfdr(design) < self._target.sfdr:
            return False
        x = sampled_codes(design.x.width, design.form.segments, _SAMPLED_CODES).ravel()
        samples, gain = model.magnitudes(design, x) * design.magnitude.lsb, design.magnitude.gain
        errors = (samples - gain * quarter_sine(end / 2**design.x.width) for end in (x, x + 1))
        worst = max(np.abs(each).max() for each in errors)
        return bool(_SAMPLING_MARGIN * worst <= self._target.magnitude_error)


def _likely_sfdr(design: Design) -> float:
    """The spurs of the values' rounding, and those of the lines, which repeat in each segment."""
    addends = design.chain[0].addend
    values = addends.array - 2.0 ** (addends.fraction - design.magnitude.fraction - 1)
    x = np.arange(1 << design.low_bits)
    quarters = (taylor.rest(design, x) + 0.5) / 2**design.x.width
    steps = quarters * math.pi / 2
    if design.slope_is_cosine:
        steps = taylor.step(design, x) / 2 ** design.chain[0].multiplier.b.fraction
    turned_back = (1 + 1j * steps) * (quarter_sine(1 - abs(quarters)) - 1j * quarter_sine(quarters))
    lines = np.abs(np.fft.fft(turned_back))
    of_lines = 20 * log2(float(lines[0] / lines[1:].max())) / log2(10)
    return round(min(of_lines, certificate.spur_free_range(values, values[::-1])), 2)


def taylor_drafts(
    target: Target, architecture: Architecture, phase_width: int
) -> list[TaylorSearch]:
    """A draft of each kind that fits the budget."""
    wave_format = target.wave_format
    fewest, most = fewest_phase_bits(target, phase_width), certificate.most_phase_bits(wave_format)
    widths = range(fewest, min(fewest + _PHASE_WIDTHS, most + 1))
    tables = list(islice(_segment_bits(target), _TABLE_SIZES))
    # Each kind has its quadrants, its guard bits and its terms of pi.
    kinds = [product([4], _SLOPE_GUARDS, [0]), product([1], _SLOPE_GUARDS, [0])]
    if architecture.ram_ports > 1:
        kinds.append(product([4], _PI_GUARDS, _PI_TERMS))
    drafts = []
    for kind in kinds:
        listed = [
            Sizes(wave_format, w, bits, *own) for w, bits, own in product(widths, tables, kind)
        ]
        layouts = _that_fit([each for each in listed if each.is_possible], architecture)
        drafts.append(TaylorSearch(target, phase_width, layouts))
    return [each for each in drafts if each.smallest]


def _segment_bits(target: Target) -> Iterator[int]:
    """Those with which the sine's bulge over a segment is within the error and the spurs."""
    for bits in range(2, certificate.MAX_PHASE_BITS):
        is_close = math.pi * math.pi / 4**bits / 64 < target.magnitude_error
        # With n segments in a turn, the largest spur is 1 / n^2.
        if is_close and 2 * DB_PER_BIT * (bits + 2) >= (target.sfdr or 0):
            yield bits


def _that_fit(listed: list[Sizes], architecture: Architecture) -> Iterator[Design]:
    """The designs whose product takes one DSP block and whose table fits, the smallest first."""
    budget, device = architecture.budget, architecture.device

    def cells(sizes: Sizes) -> float:
        bits = sizes.quadrants * sizes.wave_format.width << sizes.segment_bits
        return sizes.cells(budget.waves) + (_RAM_CELLS + budget.ram_price) * bits / device.ram_bits

    for sizes in sorted(listed, key=cells):
        if sizes.quadrants << sizes.segment_bits <= device.ram_depth:
            design = sizes.design(architecture)
            is_one_block = design.chain[0].multiplier.is_one_block
            if is_one_block and table_rams(design, budget.waves, budget.lanes) <= budget.ram_blocks:
                yield design
