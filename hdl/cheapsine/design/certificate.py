"""What a design guarantees, computed from its model at every phase code."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, Context
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..request.options import Options
from . import mixing, model, spur_bound, taylor
from .formats import Reals, SampleFormat, rescale
from .parameters import Design
from .phases import phase_code
from .portable import SINE_ERROR, quarter_sine

# The moduli whose SFDR is measured over their own turn. A smaller one has no spur. A larger one has
# the SFDR of a binary phase.
_MEASURED_MODULI = range(4, (1 << 16) + 1)
#: The certificate of a design with more phase bits would need more than a GiB.
MAX_PHASE_BITS = 26
#: The tolerance on a stated SFDR, in dB. Another machine's FFT may change its last digit.
SFDR_TOLERANCE_DB = 0.011


@dataclass(frozen=True)
class Certificate:
    """The proved error and spurs of a design.

    ``max_error`` bounds ``|value - sin|`` at every input; the SFDRs are rounded down.
    """

    max_error: float
    sfdr_db: float
    min_sfdr_db: float


def round_up(value: float, digits: int) -> float:
    return float(Context(digits, ROUND_CEILING).create_decimal(repr(value)))


def round_down(decibels: float) -> float:
    return math.floor(decibels * 100 + 1e-6) / 100


def truncation_sfdr(phase_bits: int) -> float:
    """The worst spur, over all steps, that comes of dropping the phase's lower bits."""
    return 6.02 * phase_bits - 3.92


def most_phase_bits(sample_format: SampleFormat) -> int:
    """The most phase bits. A 26-bit DDS Compiler gets one more, or a code would span 3 LSBs."""
    return max(MAX_PHASE_BITS, sample_format.width + 1)


def half_turn(design: Design, phase_width: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The magnitudes at the phase codes of the first quadrant, and at those of the second.

    A phase that is narrower than the datapath's reaches only some of the codes.
    """
    stride = rescale(1, min(phase_width, design.phase_bits), design.phase_bits)
    magnitudes = model.quadrant(design)
    return magnitudes[::stride], magnitudes[::-stride]


def has_exact_points(design: Design) -> bool:
    """Whether it has the zeros and the peaks, and is negated after half a turn."""
    if design.step_shifts and not taylor.is_symmetric(design):
        return False
    magnitudes = model.quadrant(design)
    starts_at_zero = magnitudes[0] == magnitudes.min() == 0
    ends_at_peak = magnitudes[-1] == magnitudes.max() == design.magnitude.peak
    return bool(starts_at_zero and ends_at_peak)


def worst_error(design: Design, phase_width: int, gain: float) -> float:
    """The largest error of the magnitude at any phase, against a sine of amplitude ``gain``.

    A code stands for a span of phases over which the sine only rises or only falls, so its error is
    largest at an end. The second quadrant is the first in a mirror: what is the start of a span in
    one is its end in the other. So the starts of both cover both ends.
    """
    rising, falling = half_turn(design, phase_width)
    mirrored, count, worst = falling[::-1], len(rising), 0.0
    for part in model.chunks(count):
        sine = gain * quarter_sine(np.arange(part.start, part.stop + 1) / count)
        for magnitudes, true in (rising[part], sine[:-1]), (mirrored[part], sine[1:]):
            worst = max(worst, float(np.abs(magnitudes * design.magnitude.lsb - true).max()))
    return worst


def scaled_error(design: Design) -> float:
    """Where an amplitude ``a`` scales ``x``, the bound on the error before the last rounding.

    The sum is ``P (a x + r) + K``, where ``r`` is the rounding of ``a x``. So its error is ``a``
    times that of ``P x + K``, plus ``(1 - a) K``, plus ``P r``. That is largest at ``a`` of 0 or 1.
    Rows in logic may lose some more.
    """
    last, count, worst = design.chain[-1], 1 << design.x.width, 0.0
    multiplier, coefficients = last.multiplier, [table.array for table in design.tables]
    constant = last.addend.least / 2**last.addend.fraction - design.magnitude.lsb / 2
    lost = multiplier.most_lost / 2**multiplier.fraction
    for part in model.chunks(count):
        operands = model.variables(design, np.arange(part.start, part.stop))
        partial = model.last_partial(design, coefficients, operands)
        per_code = partial / 2 ** (multiplier.a.fraction + multiplier.b.fraction)
        total = per_code * operands[-1] + constant
        sine = quarter_sine(np.arange(part.start, part.stop + 1) / count)
        above = np.maximum(total - sine[:-1], constant)
        below = np.maximum(sine[1:] - total, -constant) + lost
        worst = max(worst, float((np.maximum(above, below) + per_code / 2).max()))
    return worst


def _with_amplitude(design: Design, own: float) -> float:
    return max(own, scaled_error(design)) if design.form.scales_x else own


def harmonics(rising: NDArray[Any], falling: NDArray[Any]) -> Iterator[Reals]:
    """The spectrum, row by row, of a wave whose second half is its first, negated.

    Such a wave has only odd harmonics, and a complex transform of a quarter of its length finds
    them all: bin ``k`` is harmonic ``4k + 1`` or its image. The transform runs in place, down the
    columns and then along the rows, which keeps the largest design within a few hundred MiB.
    Row ``r`` holds the bins ``r``, ``r + rows``, ``r + 2 rows`` and so on.
    """
    count = len(rising)
    rows = 1 << (count.bit_length() // 2)
    columns = count // rows
    turn = -2j * math.pi / (4 * count)
    wave = np.empty((rows, columns), np.complex128)
    wave.real, wave.imag = rising.reshape(rows, columns), falling.reshape(rows, columns)
    np.conjugate(wave, out=wave)
    wave *= np.exp(turn * columns * np.arange(rows))[:, None]
    np.fft.fft(wave, axis=0, out=wave)
    twiddle, onwards = (np.exp(turn * times * np.arange(columns)) for times in (1, 4))
    for row in wave:
        yield np.abs(np.fft.fft(row * twiddle))
        twiddle *= onwards


def spur_free_range(rising: NDArray[Any], falling: NDArray[Any]) -> float:
    """The carrier over the largest of the other :func:`harmonics`, in dB."""
    carrier, spur = 0.0, 0.0
    for index, spectrum in enumerate(harmonics(rising, falling)):
        if index == 0:
            carrier, spectrum[0] = spectrum[0], 0
        spur = max(spur, spectrum.max())
    return -20 * math.log10(max(spur / carrier, 1e-15))


def sfdr_of_counts(design: Design, modulus: int | None) -> float:
    """The SFDR of one turn of a modulus, whose rounding errors fall on few spectral lines."""
    if modulus is None or modulus not in _MEASURED_MODULI:
        return math.inf
    counts = np.arange(modulus, dtype=np.uint64)
    codes = phase_code(Options(modulus=modulus), counts, design.phase_bits)
    magnitudes = model.magnitudes(design, model.fold(design, codes))
    lines = np.abs(np.fft.rfft(model.unfold(design, codes, magnitudes)))
    return round_down(-20 * math.log10(max(lines[2:].max() / lines[1], 1e-15)))


@lru_cache(maxsize=16)
def sfdr(design: Design, phase_width: int, modulus: int | None) -> float:
    decibels = spur_free_range(*half_turn(design, phase_width))
    if phase_width > design.phase_bits:
        decibels = min(decibels, truncation_sfdr(design.phase_bits))
    return min(round_down(decibels), sfdr_of_counts(design, modulus))


def added_error(wave_format: SampleFormat, amplitude: bool) -> float:
    """What comes on top of the magnitude's error: an amplitude's rounding, and the dither."""
    error = wave_format.magnitude.lsb / 2 if amplitude else 0.0
    if wave_format.dither_bits:
        error += wave_format.lsb + 1 - wave_format.magnitude.gain
    return error


def _least_sfdr_of(design: Design, phase_width: int, own_error: float) -> float:
    """The minimum SFDR that follows from a design's errors.

    A gain error is no spur, so the errors may be taken against a sine of any amplitude. The best
    fit gives the highest bound.
    """
    rising, _ = half_turn(design, phase_width)
    gain = spur_bound.nearest_gain(rising, design.magnitude.lsb)
    off = min(own_error / design.magnitude.gain, worst_error(design, phase_width, gain) / gain)
    least = spur_bound.from_peak_error(off + 2 * SINE_ERROR)
    if design.phase_bits <= spur_bound.MAX_PHASE_BITS:
        values = model.quadrant(design).astype(float) * design.magnitude.lsb / gain
        least = max(least, spur_bound.from_error_power(values))
    return round_down(least)


def holds(stated: Certificate, design: Design, options: Options) -> bool:
    """Whether a whole core with this design has the exact points, and the stated figures."""
    return keeps_figures(stated, design, options) and has_exact_points(replace(design, mixing=None))


def keeps_figures(stated: Certificate, design: Design, options: Options) -> bool:
    width, oscillator = options.binary_width, replace(design, mixing=None)
    if design.keeps_phase and design.phase_bits != width + 1:
        return False
    own = worst_error(oscillator, width, design.magnitude.gain)
    if design.mixing:
        error = mixing.bound(design.mixing, options, own)
    else:
        error = _with_amplitude(design, own) + added_error(design.wave_format, options.amplitude)
    return (
        error <= stated.max_error
        and _least_sfdr_of(oscillator, width, own) >= stated.min_sfdr_db
        and sfdr(oscillator, width, options.modulus) >= stated.sfdr_db - SFDR_TOLERANCE_DB
    )


def certify(
    design: Design, phase_width: int, added: float, target: float, modulus: int | None
) -> Certificate | None:
    """The certificate, or None if the design misses the error ``target`` or an exact point."""
    return (
        figures(design, phase_width, added, target, modulus) if has_exact_points(design) else None
    )


def figures(
    design: Design, phase_width: int, added: float, target: float, modulus: int | None
) -> Certificate | None:
    """The same for a design that need not have the exact points."""
    own = worst_error(design, phase_width, design.magnitude.gain)
    error = _with_amplitude(design, own) + added
    if error > target:
        return None
    # Four digits, or as many more as it takes to show that the bound is under the target.
    bounds = (round_up(error + SINE_ERROR, digits) for digits in range(4, 17))
    bound = next((bound for bound in bounds if bound < target), target)
    least = _least_sfdr_of(design, phase_width, own)
    return Certificate(bound, sfdr(design, phase_width, modulus), least)
