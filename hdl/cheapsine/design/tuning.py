"""Search the integer coefficients of a laid-out design, against its own datapath.

At each phase code the target allows a range of output codes. Those ranges make a corridor, which
also holds the exact points: it is one code wide at zero, and starts at the peak at a quarter turn.
The last coefficient only lifts the curve, so the others decide whether it fits, and the search
moves them until it does. Segments do not depend on each other.
"""

from functools import lru_cache
from itertools import product as cartesian

import numpy as np

from ..formats import Codes, Reals, SampleFormat, rescale
from . import fitting, model
from .portable import quarter_sine, steer
from .value import Design, Form

# A larger quadrant is tuned on a sample. Its certificate still visits every code.
_MOST_CODES = 1 << 16
# A sample misses the rarest pile-ups of roundings, so it keeps clear by this part of their range.
_SAMPLING_MARGIN = 1 / 12
_CENTRING_POINTS = 256
_STEERING_POINTS = 128
_CLIMBS = 6


def tune(design: Design, ideal: Reals, max_error: float) -> Design | None:
    """The design with coefficients that keep it within ``max_error``, if any are found."""
    corridor = _Corridor(design, ideal, max_error)
    coefficients = _centre(design, ideal)
    slack = corridor.slack(coefficients)
    for segment in np.argsort(slack, kind="stable")[: np.count_nonzero(slack < 0)]:
        if design.form.polynomial != "tuned":
            return None
        rows = slice(segment, segment + 1)
        rescued = _rescue(corridor, [column[rows] for column in coefficients], rows)
        if rescued is None:
            return None
        for column, value in zip(coefficients, rescued, strict=True):
            column[rows] = value
    least, most = corridor.constants(*corridor.gaps(coefficients))
    # Stay off the corridor's walls where it is wide enough, for the codes that were not sampled.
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


@lru_cache(maxsize=8)
def _allowed(
    form: Form, output: SampleFormat, width: int, max_error: float, saturates: bool
) -> tuple[Codes, Codes]:
    """The least and the greatest magnitude that each sampled code may have, before saturation."""
    x = _codes(width, form.segments, _MOST_CODES)
    start, end = x / 2**width, (x + 1) / 2**width
    low, high = quarter_sine(end) - max_error, quarter_sine(start) + max_error
    if form.polynomial != "tuned":  # the samples follow the named polynomial to within a step
        ends = [np.minimum(fitting.named_curve(form, at), 1) for at in (start, end)]
        low = np.maximum(low, np.maximum(*ends) - output.step)
        high = np.minimum(high, np.minimum(*ends) + output.step)
    least = np.maximum(np.ceil(low / output.step), 0).astype(np.int64)
    most = np.floor(high / output.step).astype(np.int64)
    most[0, 0], least[-1, -1] = 0, max(least[-1, -1], output.peak)
    ceiling = (2 << output.fraction) - 1 if saturates else output.peak
    # Where the peak is allowed so is anything above it, but the fit gains nothing from straying.
    above = ceiling if form.polynomial != "tuned" else np.minimum(2 * most - least + 2, ceiling)
    return least, np.where(most >= output.peak, above, most)


def _centre(design: Design, ideal: Reals) -> list[Codes]:
    """Coefficients that cancel the bias of each step, so that it follows the real chain."""
    x = _codes(design.x.width, design.form.segments, _CENTRING_POINTS)
    wanted = fitting.partials(design.form, ideal, x / 2**design.x.width)[1:]
    coefficients = [np.array(design.leading.values)[:, None]]
    partial = coefficients[0]
    for step, operand, real in zip(design.steps, model.variables(design, x), wanted, strict=True):
        product, scale = step.multiplier.model(partial, operand), 2.0**step.multiplier.fraction
        dropped = 2.0 ** (step.multiplier.fraction - step.result.fraction)
        # Summed as integers, because the order of a floating-point sum is NumPy's to choose.
        missing = np.rint((real * scale - product) * 16).astype(np.int64) // x.shape[1]
        addend = (missing.sum(axis=1, keepdims=True) / 16 + (dropped - 1) / 2) / scale
        coefficients.append(np.rint(addend * 2.0**step.addend.fraction).astype(np.int64))
        partial = step.finish(product, coefficients[-1])
    return coefficients


class _Corridor:
    """The walls that the last sum must stay between, in the last product's units."""

    def __init__(self, design: Design, ideal: Reals, max_error: float) -> None:
        form, output, last = design.form, design.output, design.steps[-1]
        self.design = design
        self.x = _codes(design.x.width, form.segments, _MOST_CODES)
        self.operands = model.variables(design, self.x)
        self.fraction = last.multiplier.fraction
        self.spacing = self.fraction - last.addend.fraction
        least, most = _allowed(form, output, design.x.width, max_error, design.saturates)
        self.floor = -rescale(-least, output.fraction, self.fraction)
        self.ceiling = -rescale(-most - 1, output.fraction, self.fraction) - 1
        if self.x.size < 1 << design.x.width:
            product = model.last_product(design, _centre(design, ideal), self.operands)
            real = fitting.partials(form, ideal, self.x / 2**design.x.width)[-1]
            noise = np.ptp(real * 2.0**self.fraction - product, axis=1, keepdims=True)
            margin = (noise * _SAMPLING_MARGIN).astype(np.int64)
            self.floor[:, 1:-1] += margin
            self.ceiling[:, 1:-1] -= margin

    def gaps(self, coefficients: list[Codes], rows: slice = slice(None)) -> tuple[Codes, Codes]:
        """The least and the most that the last coefficient may add, at each code."""
        operands = [operand[rows] for operand in self.operands]
        product = model.last_product(self.design, coefficients, operands)
        return self.floor[rows] - product, self.ceiling[rows] - product

    def constants(self, below: Codes, above: Codes) -> tuple[Codes, Codes]:
        """The least and the greatest last coefficient that fit, in each row."""
        least, most = below.max(axis=1, keepdims=True), above.min(axis=1, keepdims=True)
        return -(-least >> self.spacing), most >> self.spacing

    def slack(self, coefficients: list[Codes], rows: slice = slice(None)) -> Codes:
        """The distance to the nearer wall with the best last coefficient; negative if outside."""
        below, above = self.gaps(coefficients, rows)
        least, most = below.max(axis=1), above.min(axis=1)
        best = (least + most + (1 << self.spacing)) >> (self.spacing + 1) << self.spacing
        return np.minimum(best - least, most - best)


def _rescue(corridor: _Corridor, start: list[Codes], rows: slice) -> list[Codes] | None:
    """Coefficients that bring one segment into the corridor: steer it, then try the neighbours."""
    design = corridor.design
    # The one-segment form's leading coefficient is wired in, as shifts and adds.
    free = range(design.form.odd, len(start) - 1)
    leading = design.steps[0].multiplier.a

    def slack_of(coefficients: list[Codes]) -> int:
        fits = leading.low <= coefficients[0].item() <= leading.high
        return int(corridor.slack(coefficients, rows)[0]) if fits else -(1 << 62)

    def moved(coefficients: list[Codes], moves: dict[int, int]) -> list[Codes]:
        return [value + moves.get(index, 0) for index, value in enumerate(coefficients)]

    best, steered = (slack_of(start), start), start
    for first in free:  # each rounding is made up for by the coefficients after it
        steered = moved(steered, _correction(corridor, steered, rows, first))
        best = max(best, (slack_of(steered), steered), key=lambda pair: pair[0])

    neighbours = [
        dict(zip(free, moves, strict=True))
        for moves in cartesian((0, -1, 1), repeat=len(free))
        if 1 <= np.count_nonzero(moves) <= 2
    ]
    # A neighbour moves the curve by about one unit of the coarsest coefficient: no more is to be had.
    coarsest = min(design.tables[index].fraction for index in free)
    reach = rescale(2, min(coarsest, design.steps[-1].multiplier.a.fraction), corridor.fraction)
    for _ in range(_CLIMBS):
        if not -reach <= best[0] < 0:
            break
        tries = [moved(best[1], moves) for moves in neighbours]
        step = max(((slack_of(each), each) for each in tries), key=lambda pair: pair[0])
        if step[0] <= best[0]:
            break
        best = step
    return best[1] if best[0] >= 0 else None


def _correction(
    corridor: _Corridor, coefficients: list[Codes], rows: slice, first: int
) -> dict[int, int]:
    """How to move the coefficients from ``first`` on, to the middle of the room that is left."""
    design = corridor.design
    below, above = (gap[0] for gap in corridor.gaps(coefficients, rows))
    points = min(_STEERING_POINTS, len(below))
    lower, upper = below.reshape(points, -1).max(axis=1), above.reshape(points, -1).min(axis=1)
    bins = corridor.x.reshape(design.form.segments, points, -1)
    x = (bins[..., 0] + bins[..., -1]) / 2 ** (design.x.width + 1)
    basis = [f[rows][0] for f in fitting.basis(fitting.variables(design.form, x))[first:]]
    weights, _ = steer(basis, lower.astype(float), upper.astype(float))
    return {
        index: round(weight * 2.0 ** (design.tables[index].fraction - corridor.fraction))
        for index, weight in enumerate(weights[:-1], first)
    }
