"""The layouts of a line whose curvature is in a table. It takes one product, and few segments.

Each segment has a value at its middle, and a slope for each half. So the line follows two chords.
Over a chord the sine bulges by a parabola, which is symmetric and changes slowly along
the quadrant. A small table of offsets adds it.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np

from ...design import products
from ...design.architecture import Architecture
from ...design.formats import Fixed, Magnitude, SampleFormat
from ...design.operation import Operation
from ...design.parameters import Design, Form
from ...design.portable import quarter_sine
from ...design.table import Offsets, OffsetTable, Table
from .. import size
from ..polynomial.widths import rounded
from ..target import Target
from .table_search import TUNABLE_RATIO, Layout, Layouts, phase_bits_to_try

# From 4 to 128 segments. With more, a plain line does as well.
_SEGMENT_BITS = range(2, 8)
# The address of the offsets: how many top bits of x, and of the distance from a chord's middle.
_TOP_BITS, _DISTANCE_BITS = range(1, 5), range(1, 5)
# That table is in logic, and pays only while each of its bits takes a few look-up tables.
_MAX_ADDRESS_BITS = 6
# Against the width that the target needs: the bits cut from a slope, and the guard bits of a value.
_SLOPE_CUTS, _VALUE_GUARDS = range(3), range(2)
# The bulge gets a table only if its height, over the target error, is between these.
_MIN_BULGE, _MAX_BULGE = 0.5, 16
# One entry serves a span of the quadrant. Its error is this fraction of the bulge's change over
# that span.
_BULGE_MISSED = 0.3


@dataclass(frozen=True)
class Sizes:
    """The sizes from which the entries of the tables follow."""

    wave_format: SampleFormat
    x_bits: int
    segment_bits: int
    slope_fraction: int
    value_guard: int
    top_bits: int
    distance_bits: int

    @property
    def error(self) -> float:
        """The expected error. Tuning moves the chords, which cancels about half of the table's
        error.
        """
        lsb, bulge = self.wave_format.magnitude.lsb, _bulge(self.segment_bits)
        steep = math.pi / 2 ** (self.x_bits + 2) + bulge * _BULGE_MISSED / 2**self.top_bits
        bent = bulge / 2**self.distance_bits
        slope = 2.0**-self.slope_fraction / 6
        squares = slope * slope + lsb * lsb / 4 * (2 + 4.0**-self.value_guard)
        return math.sqrt(steep * steep + bent * bent) + math.sqrt(squares)

    def design(self, architecture: Architecture) -> Design:
        magnitude, t_bits = self.wave_format.magnitude, self.x_bits - self.segment_bits
        slopes, values = _chords(
            magnitude, self.x_bits, self.segment_bits, self.slope_fraction, self.value_guard
        )
        t = Fixed(t_bits, t_bits, signed=True)
        multiplier = products.product(architecture, slopes.format, t, values.fraction + 2)
        result = Fixed(magnitude.fraction + 2, magnitude.fraction, signed=True)
        table = _bulges(magnitude, self.segment_bits, self.top_bits, self.distance_bits)
        low = t_bits - 2 - self.distance_bits
        return Design(
            Form("tuned", 2, 1 << self.segment_bits, has_curvature=True),
            architecture,
            self.wave_format,
            phase_bits=self.x_bits + 2,
            square=None,
            leading=slopes,
            chain=(Operation(multiplier, values, result),),
            saturates=False,
            offsets=Offsets((OffsetTable(self.top_bits, low, self.distance_bits, table),), "even"),
        )


def _bulge(segment_bits: int) -> float:
    """How far the sine is above a chord of half a segment, at its peak."""
    return (math.pi / 2 ** (segment_bits + 2)) ** 2 / 8


@lru_cache(maxsize=256)
def _chords(
    magnitude: Magnitude, x_bits: int, segment_bits: int, slope_fraction: int, guard: int
) -> tuple[Table, Table]:
    """The slopes and the values. Each value is an LSB low, as each offset is an LSB high."""
    halves = 2 << segment_bits
    ends = magnitude.gain * quarter_sine(np.arange(halves + 1) / halves + 2.0 ** -(x_bits + 1))
    slopes = rounded(np.maximum(2 * np.diff(ends), 0), slope_fraction)
    values = np.minimum(ends[1::2], magnitude.peak * magnitude.lsb) - magnitude.lsb / 2
    return slopes, rounded(values, magnitude.fraction + guard)


@lru_cache(maxsize=256)
def _bulges(magnitude: Magnitude, segment_bits: int, top_bits: int, distance_bits: int) -> Table:
    """The table of the curvature. It has an LSB more, so that no entry is 0.

    See :attr:`.Design.last_added`.
    """
    sine = quarter_sine((np.arange(1 << top_bits) + 0.5) / 2**top_bits)
    distance = (np.arange(1 << distance_bits) + 0.5) / 2**distance_bits
    bulges = magnitude.gain * _bulge(segment_bits) * np.outer(sine, 1 - distance * distance)
    return rounded(bulges.ravel() + magnitude.lsb, magnitude.fraction)


def curvature_layouts(target: Target, architecture: Architecture, phase_width: int) -> Layouts:
    error, layouts = target.magnitude_error, []
    fraction = -math.frexp(error)[1] + 1
    for phase_bits, segment_bits in product(phase_bits_to_try(target, phase_width), _SEGMENT_BITS):
        if not _MIN_BULGE * error < _bulge(segment_bits) < _MAX_BULGE * error:
            continue
        x_bits = phase_bits - 2
        choices = product(_SLOPE_CUTS, _VALUE_GUARDS, _TOP_BITS, _DISTANCE_BITS)
        for cut, guard, top_bits, distance_bits in choices:
            sizes = Sizes(
                target.wave_format,
                x_bits,
                segment_bits,
                fraction - cut,
                guard,
                top_bits,
                distance_bits,
            )
            fits = top_bits <= segment_bits and segment_bits + 2 + distance_bits <= x_bits
            # With a coarse target and wide samples, the values could be finer than the product.
            product_fraction = fraction - cut + x_bits - segment_bits
            fits &= product_fraction >= target.wave_format.magnitude.fraction + guard
            is_small = top_bits + distance_bits <= _MAX_ADDRESS_BITS
            if fits and is_small and sizes.error <= TUNABLE_RATIO * error:
                layouts.append(Layout(size.arranged(sizes.design(architecture)), sizes.error))
    left = iter(sorted(layouts, key=lambda layout: (size.of(layout.design), layout.error)))
    return lambda most_error: next((each for each in left if each.error <= most_error), None)
