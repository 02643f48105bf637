"""The spurs of one tone, from the model. With dither they are those of the samples' mean.

A tone at p/q of the sample rate visits only q phases, so its errors fall on a few lines, and which
errors those are depends on the phase that it starts from. A tone that is only near p/q drifts
through all the starts, and a spectrum of ordinary length sees the lines of each in turn.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..request.options import Options
from . import model
from .certificate import round_down, sfdr
from .formats import Reals
from .parameters import Design

#: A Kaiser window whose side lobes are 200 dB down, and half of its main lobe, in bins.
_WINDOW_BETA, LOBE = 26, 9
#: The samples in a spectrum of ordinary length.
RECORD = 1 << 15
#: No more than this is stated, in dB, even of a tone with no spur at all.
MAX_SFDR = 200
#: The periods of the tones that have the largest spurs.
SHORT_PERIODS = range(3, 21)

_MAX_SHORT_PERIOD = 256
_MAX_EXACT_PERIOD = 1 << 22
_SAMPLES_AT_ONCE = 1 << 18
#: How far around a bad start to look for a worse one, in strides, and at how many points.
_REACHES, _AROUND = (16, 1, 0.125), 32


class Tone(NamedTuple):
    """A steady tone's SFDR, when it starts from the phase ``start``. Both numbers are in counts."""

    sfdr_db: float
    step: int
    start: int


@lru_cache(maxsize=64)
def sfdr_at(design: Design, options: Options, step: int) -> float | None:
    """A tone's SFDR from its worst start, rounded down; None if it has no carrier."""
    if 2 * step % options.counts == 0:
        return None
    figures = [tone.sfdr_db for tone in _readings(design, options, step, _MAX_EXACT_PERIOD)]
    if _period(options, step) > _MAX_EXACT_PERIOD:  # it then acts as a typical tone
        figures.append(sfdr(design, options.binary_width, options.modulus))
    return round_down(min(figures))


@lru_cache(maxsize=256)
def roughly(
    design: Design, options: Options, step: int, samples: int = _SAMPLES_AT_ONCE
) -> Tone | None:
    """The tone from the worst of fewer starts, in some milliseconds. None if too slow to read."""
    return min(_readings(design, options, step, samples), default=None)


def short_periods(design: Design, options: Options) -> dict[int, Tone]:
    """For each q of :data:`SHORT_PERIODS`, the tone that is nearest to 1/q of the sample rate."""
    steps = {q: round(Fraction(options.counts, q)) for q in SHORT_PERIODS}
    return {q: tone for q, step in steps.items() if (tone := roughly(design, options, step))}


def _period(options: Options, step: int) -> int:
    return options.counts // math.gcd(step, options.counts)


def _readings(design: Design, options: Options, step: int, samples: int) -> Iterator[Tone]:
    """The worst spectrum of a whole period, and of a record. Each may read ``samples`` in all."""
    period, turns = _period(options, step), Fraction(step, options.counts)
    if 2 < period <= samples:
        yield _worst(step, options, *_periods(design, options, turns, samples))
    carrier = min(turns, 1 - turns) * RECORD
    if period > RECORD // (2 * LOBE) and LOBE <= carrier <= RECORD / 2 - LOBE:
        yield _worst(step, options, *_records(design, options, turns, samples))


def _worst(step: int, options: Options, starts: Reals, spurs: Reals) -> Tone:
    start = int(starts[np.argmax(spurs)]) * options.counts // _counts(options)
    return Tone(-20 * math.log10(max(spurs.max(), 10 ** (-MAX_SFDR / 20))), step, start)


def _periods(
    design: Design, options: Options, turns: Fraction, samples: int
) -> tuple[Reals, Reals]:
    """Starting phases across the gap between two of the tone's phases, and the spur from each."""
    period = turns.denominator
    starts = _spread(_counts(options) / period, samples // period)
    return starts, _spurs(design, options, turns, period, starts, whole=True)


def _records(
    design: Design, options: Options, turns: Fraction, samples: int
) -> tuple[Reals, Reals]:
    """Starts of records, and their spurs. The worst starts are rare, so they are searched for."""
    # Near a short period, a shorter record that drifts as far has the same lines.
    near = turns.limit_denominator(_MAX_SHORT_PERIOD)
    codes = abs(turns - near) * RECORD * 2**design.phase_bits
    needed = near.denominator * max(6 * LOBE, math.ceil(8 * codes))
    count = RECORD if near.denominator < 3 else min(RECORD, 1 << (needed - 1).bit_length())
    faster = near + (turns - near) * RECORD / count
    counts, many = _counts(options), max(1, samples // count)
    drift = float(turns - near) * RECORD * counts

    starts = _spread(counts / near.denominator, many)
    if near.denominator > 4:  # one period is quick to read, which allows more starts
        ranked, spurs = _periods(design, options, near, samples)
        starts = np.append(starts, np.rint(ranked[np.argsort(-spurs)[:many]] - drift / 2) % counts)
    spurs = _spurs(design, options, faster, count, starts, whole=False)

    # Then close in on the worst so far.
    stride = max(abs(drift) / 4, counts / 2**design.phase_bits)
    if many >= 2 * _AROUND:
        for reach in _REACHES:
            worst = starts[np.argsort(-spurs)[: many // (2 * _AROUND)]]
            around = np.rint(worst[:, None] + np.linspace(-reach, reach, _AROUND) * stride) % counts
            starts = np.append(starts, around)
            spurs = np.append(
                spurs, _spurs(design, options, faster, count, around.ravel(), whole=False)
            )
    return starts, spurs


def _counts(options: Options) -> int:
    """The counts in a turn, or as many as floats can add up exactly."""
    return min(options.counts, 1 << 40)


def _spread(span: float, many: int) -> Reals:
    """Every count of ``span``; or if those are too many, some that the golden ratio spreads."""
    starts = np.arange(min(many, math.ceil(span)), dtype=float)
    return starts if len(starts) >= span else np.floor(starts * 0.6180339887498949 % 1 * span)


def _spurs(
    design: Design, options: Options, turns: Fraction, count: int, starts: Reals, *, whole: bool
) -> Reals:
    """The largest spur of ``count`` samples from each start."""
    counts = _counts(options)
    if whole:  # too long, perhaps, for floats to hold exactly
        along = np.rint(np.arange(count) * turns.numerator % count * (counts / count))
    else:
        along = np.rint(np.arange(count) * float(turns) % 1 * counts)
    spurs = []
    for part in np.array_split(starts, -(-len(starts) // max(1, _SAMPLES_AT_ONCE // count))):
        phases = part[:, None] + along
        phases -= counts * np.floor(phases / counts)  # many times quicker than a float's %
        code = (phases * 2**design.phase_bits / counts).astype(np.int64)
        sine = model.samples(design, code)
        spur = _largest_spurs(sine, turns, whole)
        if options.quadrature or (design.mixing and design.mixing.mode):
            cosine = model.samples(design, code + (1 << design.x.width))
            spur = np.maximum(spur, _largest_spurs(cosine + 1j * sine, turns, whole))
        spurs.append(spur)
    return np.concatenate(spurs)


def kaiser_window(count: int) -> Reals:
    """The periodic window for a spectrum of this many samples."""
    return np.kaiser(count + 1, _WINDOW_BETA)[:-1]


# The search uses a few lengths many times. A user's record may be too long to keep its window.
_cached_window = lru_cache(maxsize=16)(kaiser_window)


def _largest_spurs(records: NDArray[Any], turns: Fraction, whole: bool) -> Reals:
    """Each row's largest spur over its carrier. A ``whole`` period needs no window."""
    count, real = records.shape[1], not np.iscomplexobj(records)
    fine, lobe = (1, 0.5) if whole else (2, LOBE)
    window = np.ones(count) if whole else _cached_window(count)
    centred = records - np.average(records, axis=1, weights=window)[:, None]
    power = np.abs((np.fft.rfft if real else np.fft.fft)(centred * window, fine * count)) ** 2
    bins, carrier = np.arange(power.shape[1]) / fine, float(turns * count)
    distance = np.abs((bins - carrier + count / 2) % count - count / 2)
    if real:
        distance = np.minimum(distance, np.abs(bins - (count - carrier)))
    top = power[:, distance < lobe].max(axis=1)
    power[:, distance < lobe] = 0
    if real:  # at Nyquist a line meets its own image, so there it counts by its power
        edge = bins > count / 2 - lobe
        weights = np.where(bins[edge] == count / 2, 0.5, 1)
        level = (power[:, edge] * weights).sum(axis=1) * np.mean(window) ** 2 / np.mean(window**2)
        power[:, edge] = np.minimum(power[:, edge], level[:, None] / fine)
    return np.sqrt(power.max(axis=1) / top)
