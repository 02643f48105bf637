"""Search the integer coefficients of a laid-out design, against its own datapath.

At each phase code the target allows a range of output codes. These limits also hold the exact
points: they allow one code at zero, and start from the peak at a quarter turn. The last coefficient
only lifts the curve, so the others decide whether it fits, and the search moves them until it does.
Segments do not depend on each other.
"""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import product as cartesian
from typing import Any

import numpy as np

from ...design import model
from ...design.architecture import Architecture
from ...design.formats import Codes, Magnitude, Reals, rescale
from ...design.parameters import Design, Form
from ...design.portable import quarter_sine
from ...request.devices import DEVICES
from . import sealed_fitting as fitting

#: A quadrant with more codes is tuned on a subset. Its certificate still visits every code.
MAX_CODES = 1 << 16
# A subset of the codes can miss the rare ones where all roundings add up. So the tuning keeps this
# fraction of the roundings' range as a margin.
_SAMPLING_MARGIN = 1 / 12
# How many codes are used to measure an operation's bias, and for the minimax correction.
_CENTRING_POINTS, _MINIMAX_POINTS = 256, 128
# Neighbouring coefficients are compared on this many codes: those closest to each limit.
_TIGHT_POINTS = 2048
# The most moves of the hill climb over neighbouring coefficients.
_MAX_MOVES = 8
_ANY_ARCHITECTURE = Architecture.default(DEVICES["generic"])


def tune(design: Design, ideal: Reals, max_error: float) -> Design | None:
    """The design with coefficients that keep it within ``max_error``, if any are found."""
    # Many budgets and devices come to the same widths, and then to the same coefficients.
    anywhere = replace(design, architecture=_ANY_ARCHITECTURE)
    tuned = _tune(anywhere, tuple(map(tuple, ideal.tolist())), max_error)
    return tuned and replace(tuned, architecture=design.architecture)


@lru_cache(maxsize=4096)
def _tune(design: Design, rows: tuple[tuple[float, ...], ...], max_error: float) -> Design | None:
    ideal = np.array(rows)
    coefficients = _centre(design, ideal)
    limits = _Limits.of(design, ideal, coefficients, max_error)
    slack = limits.slack(coefficients)
    for segment in np.argsort(slack, kind="stable")[: np.count_nonzero(slack < 0)]:
        if design.form.polynomial != "tuned":
            return None
        row = slice(segment, segment + 1)
        adjusted = _adjust(limits[row], [column[row] for column in coefficients])
        if adjusted is None:
            return None
        for column, value in zip(coefficients, adjusted, strict=True):
            column[row] = value
    least, most = limits.constants(coefficients)
    # Stay clear of the limits where there is room, for the codes that were not sampled.
    clear = (most - least) // 4
    coefficients[-1] = np.clip(coefficients[-1], least + clear, most - clear)
    return design.with_coefficients(coefficients)


@lru_cache(maxsize=16)
def _codes(width: int, segments: int, most: int) -> Codes:
    """About ``most`` codes of ``x``: a row for each segment, in order, with both of its ends."""
    length = (1 << width) // segments
    count = min(length, max(16, most // segments))
    stride, index = length // count, np.arange(count * segments).reshape(segments, count)
    jitter = (index * 0x9E3779B1 >> 16) % stride
    jitter[:, 0], jitter[:, -1] = 0, stride - 1
    return index * stride + jitter


def _within(magnitude: Magnitude, x: Codes, width: int, max_error: float) -> tuple[Reals, Reals]:
    """The values that are within ``max_error`` over the whole span of each code."""
    start, end = (magnitude.gain * quarter_sine(at / 2**width) for at in (x, x + 1))
    return end - max_error, start + max_error


def _with_exact_points(magnitude: Magnitude, low: Reals, high: Reals) -> tuple[Codes, Codes]:
    least = np.maximum(np.ceil(low / magnitude.lsb), 0).astype(np.int64)
    most = np.floor(high / magnitude.lsb).astype(np.int64)
    most.flat[0], least.flat[-1] = 0, max(least.flat[-1], magnitude.peak)
    return least, most


@lru_cache(maxsize=8)
def _allowed(
    form: Form, magnitude: Magnitude, width: int, max_error: float, saturates: bool
) -> tuple[Codes, Codes]:
    """The least and the greatest magnitude that each sampled code may have, before saturation."""
    x = _codes(width, form.segments, MAX_CODES)
    low, high = _within(magnitude, x, width, max_error)
    if form.polynomial != "tuned":  # the samples follow the named polynomial to within an LSB
        curves = (fitting.named_curve(form, at / 2**width) for at in (x, x + 1))
        ends = [magnitude.gain * np.minimum(curve, 1) for curve in curves]
        low = np.maximum(low, np.maximum(*ends) - magnitude.lsb)
        high = np.minimum(high, np.minimum(*ends) + magnitude.lsb)
    least, most = _with_exact_points(magnitude, low, high)
    ceiling = (2 << magnitude.fraction) - 1 if saturates else magnitude.peak
    # Where the peak is allowed so is anything above it, but the fit gains nothing from straying.
    above = ceiling if form.polynomial != "tuned" else np.minimum(2 * most - least + 2, ceiling)
    return least, np.where(most >= magnitude.peak, above, most)


def _centre(design: Design, ideal: Reals) -> list[Codes]:
    """Coefficients that cancel the bias of each operation, so that it follows the real chain."""
    x = _codes(design.x.width, design.form.segments, _CENTRING_POINTS)
    wanted = fitting.partials(design.form, ideal, x / 2**design.x.width)[1:]
    coefficients = [np.array(design.leading.values)[:, None]]
    partial = coefficients[0]
    for operation, operand, real in zip(
        design.chain, model.variables(design, x), wanted, strict=True
    ):
        product = operation.multiplier.model(partial, operand)
        scale = 2.0**operation.multiplier.fraction
        dropped = 2.0 ** (operation.multiplier.fraction - operation.result.fraction)
        # Summed as integers, because the order of a floating-point sum is NumPy's to choose.
        # They have 4 bits more than the product, or as many as 64 bits have room for.
        finer = 2.0 ** min(4, 61 - operation.multiplier.fraction)
        missing = np.rint((real * scale - product) * finer).astype(np.int64) // x.shape[1]
        addend = (missing.sum(axis=1, keepdims=True) / finer + (dropped - 1) / 2) / scale
        coefficients.append(np.rint(addend * 2.0**operation.addend.fraction).astype(np.int64))
        partial = operation.finish(product, coefficients[-1])
    return coefficients


@dataclass(frozen=True)
class _Limits:
    """The limits that the last sum must stay between, in the last product's units.

    Every array has a row for each segment and a column for each sampled code.
    """

    design: Design
    x: Codes
    operands: list[Codes]
    floor: Codes
    ceiling: Codes
    _latest: list[Any] = field(default_factory=list, init=False)

    @classmethod
    def of(cls, design: Design, ideal: Reals, start: list[Codes], max_error: float) -> "_Limits":
        form, magnitude, fraction = (
            design.form,
            design.magnitude,
            design.chain[-1].multiplier.fraction,
        )
        x = _codes(design.x.width, form.segments, MAX_CODES)
        operands = model.variables(design, x)
        least, most = _allowed(form, magnitude, design.x.width, max_error, design.saturates)
        floor = -rescale(-least, magnitude.fraction, fraction)
        ceiling = -rescale(-most - 1, magnitude.fraction, fraction) - 1
        if x.size < 1 << design.x.width:
            real = fitting.partials(form, ideal, x / 2**design.x.width)[-1] * 2.0**fraction
            noise = np.ptp(real - model.last_product(design, start, operands), axis=1)
            margin = (noise[:, None] * _SAMPLING_MARGIN).astype(np.int64)
            floor[:, 1:-1] += margin
            ceiling[:, 1:-1] -= margin
        return cls(design, x, operands, floor, ceiling)

    def __getitem__(self, part: Any) -> "_Limits":
        operands = [operand[part] for operand in self.operands]
        bounds = {"floor": self.floor[part], "ceiling": self.ceiling[part]}
        return replace(self, x=self.x[part], operands=operands, **bounds)

    @property
    def fraction(self) -> int:
        return self.design.chain[-1].multiplier.fraction

    @property
    def spacing(self) -> int:
        """How many bits the last coefficient lacks, of those of the product."""
        return self.fraction - self.design.chain[-1].addend.fraction

    def gaps(self, coefficients: list[Codes]) -> tuple[Codes, Codes]:
        """The least and the most that the last coefficient may add, at each code."""
        key = [(each.shape, each.tobytes()) for each in coefficients]
        if self._latest[:1] != [key]:  # the same are often asked for twice in a row
            product = model.last_product(self.design, coefficients, self.operands)
            self._latest[:] = key, (self.floor - product, self.ceiling - product)
        return self._latest[1]

    def constants(self, coefficients: list[Codes]) -> tuple[Codes, Codes]:
        """The least and the greatest last coefficient that fit, in each row."""
        below, above = self.gaps(coefficients)
        least, most = below.max(axis=1, keepdims=True), above.min(axis=1, keepdims=True)
        return -(-least >> self.spacing), most >> self.spacing

    def slack(self, coefficients: list[Codes]) -> Codes:
        """The distance to the nearer limit with the best last coefficient; negative if outside."""
        below, above = self.gaps(coefficients)
        least, most = below.max(axis=1), above.min(axis=1)
        best = (least + most + (1 << self.spacing)) >> (self.spacing + 1) << self.spacing
        return np.minimum(best - least, most - best)

    def tightest(self, coefficients: list[Codes]) -> "_Limits":
        """These limits of one segment, at only the codes that come closest to them."""
        if self.x.size <= 2 * _TIGHT_POINTS:
            return self
        below, above = (gap[0] for gap in self.gaps(coefficients))
        close = (below >= np.sort(below)[-_TIGHT_POINTS]) | (above <= np.sort(above)[_TIGHT_POINTS])
        return self[:, close]


def _adjust(limits: _Limits, start: list[Codes]) -> list[Codes] | None:
    """Coefficients that bring a segment within the limits: by minimax, then by neighbours."""
    design = limits.design
    # The one-segment form's leading coefficient is wired in, as shifts and adds.
    free = range(1 if design.form.odd else 0, len(start) - 1)
    leading = design.chain[0].multiplier.a

    def moved(coefficients: list[Codes], moves: dict[int, Any]) -> list[Codes]:
        values = [value + moves.get(index, 0) for index, value in enumerate(coefficients)]
        return [np.clip(values[0], leading.low, leading.high), *values[1:]]

    best, corrected, slack = start, start, limits.slack(start)[0]
    for first in free:  # each rounding is made up for by the coefficients after it
        corrected = moved(corrected, _correction(limits, corrected, first))
        if (corrected_slack := limits.slack(corrected)[0]) > slack:
            best, slack = corrected, corrected_slack

    # A row for each neighbour, so that one run of the model tries them all.
    neighbours = [
        move
        for move in cartesian((0, -1, 1, -2, 2), repeat=len(free))
        if 0 < sum(map(abs, move)) <= 2
    ]
    moves = dict(zip(free, np.array(neighbours).T[..., None], strict=True))
    # A neighbour moves the curve by only a unit or two, so a larger miss cannot be mended.
    coarsest = min(design.tables[index].fraction for index in free)
    reach = rescale(2, min(coarsest, design.chain[-1].multiplier.a.fraction), limits.fraction)
    for _ in range(_MAX_MOVES):
        if not -reach <= slack < 0:
            break
        move = neighbours[int(np.argmax(limits.tightest(best).slack(moved(best, moves))))]
        neighbour = moved(best, dict(zip(free, move, strict=True)))
        if (neighbour_slack := limits.slack(neighbour)[0]) <= slack:
            break
        best, slack = neighbour, neighbour_slack
    return best if slack >= 0 else None


def _correction(limits: _Limits, coefficients: list[Codes], first: int) -> dict[int, int]:
    """How to move one segment's coefficients from ``first`` on, to the middle of the limits."""
    design, points = limits.design, min(_MINIMAX_POINTS, limits.x.size)
    below, above, x = (row.reshape(points, -1) for row in (*limits.gaps(coefficients), limits.x))
    within = ((x[:, 0] + x[:, -1]) / 2 % 2**design.t.width) / 2**design.x.width
    basis = [f[0] for f in fitting.basis(fitting.variables(design.form, within[None]))[first:]]
    weights, _ = fitting.minimax(
        basis, below.max(axis=1).astype(float), above.min(axis=1).astype(float)
    )
    if not all(abs(weight) < 2.0**limits.fraction for weight in weights):
        return {}  # more terms than the codes can tell apart: no true correction is this large
    return {
        index: round(weight * 2.0 ** (design.tables[index].fraction - limits.fraction))
        for index, weight in enumerate(weights[:-1], first)
    }
