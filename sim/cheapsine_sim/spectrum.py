"""A spectrum meter that is right for tones off the FFT's bins."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cheapsine.design.tones import LOBE, WINDOW_BETA
from cheapsine.errors import RequestError
from cheapsine.frequency import Hertz, hertz

_LEAST_SAMPLES = 256


@dataclass(frozen=True)
class Spectrum:
    """What the meter read. Frequencies are in the unit of the sample rate that it was given.

    Attributes
    ----------
    frequency, amplitude:
        Of the carrier, which is the largest tone.
    sfdr_db:
        The carrier over the largest other tone, which is at ``spur_frequency``.
    sinad_db:
        The carrier over all else together. DC counts in neither figure.
    frequencies, levels_db:
        For a plot: at a tone's frequency, its level against the carrier's.
    """

    frequency: float
    amplitude: float
    sfdr_db: float
    spur_frequency: float
    sinad_db: float
    frequencies: NDArray[np.float64] = field(repr=False)
    levels_db: NDArray[np.float64] = field(repr=False)

    @property
    def effective_bits(self) -> float:
        """The width of an ideal converter whose full-scale sine has this SINAD."""
        return (self.sinad_db - 1.76) / 6.02


def measure_spectrum(
    samples: ArrayLike, sample_rate: Hertz = 1.0, *, band: tuple[float, float] | None = None
) -> Spectrum:
    """Measure one tone in real samples, or in complex ones such as ``cosine + 1j * sine``.

    ``band`` limits the spurs and the noise that count, as in ``(20, 20e3)``. The carrier must be
    9 bins or more from DC and, in real samples, from Nyquist. A spur that is closer than that to
    the carrier or to DC is hidden by it: take more samples.
    """
    wave, rate = np.asarray(samples), float(hertz(sample_rate, "sample rate"))
    if wave.ndim != 1 or len(wave) < _LEAST_SAMPLES or not np.isfinite(wave).all():
        raise RequestError(
            f"the meter needs a row of {_LEAST_SAMPLES} or more finite samples, "
            f"not an array of shape {wave.shape}"
        )
    count, real = len(wave), not np.iscomplexobj(wave)
    window = np.kaiser(count + 1, WINDOW_BETA)[:-1]
    windowed = (wave - np.average(wave, weights=window)) * window

    # Sixteen points to a bin put one within a hundredth of a dB of every tone's top.
    fine = 16 if count <= 1 << 17 else 4
    if real:
        power = np.abs(np.fft.rfft(windowed, fine * count)) ** 2
        bins = np.arange(len(power)) / fine
    else:
        power = np.abs(np.fft.fftshift(np.fft.fft(windowed, fine * count))) ** 2
        bins = np.arange(len(power)) / fine - count / 2
    frequencies = bins * (rate / count)
    low, high = band or (-math.inf, math.inf)
    counted = (frequencies >= low) & (frequencies <= high)

    top = int(np.argmax(np.where(counted, power, 0)))
    if power[top] == 0 or abs(bins[top]) < LOBE or (real and bins[top] > count / 2 - LOBE):
        raise RequestError(
            f"the meter finds no tone that is {LOBE} bins or more from DC and from Nyquist "
            f"in {count} samples; take more samples"
        )
    distance = np.abs((bins - bins[top] + count / 2) % count - count / 2)
    lobe = distance < LOBE
    rest = np.where(counted & ~lobe, power, 0)
    carrier = power[lobe].sum()
    if real:
        rest[-1] /= 2  # the other half of the point at Nyquist belongs to the image
    noise = rest.sum()
    if real:  # at Nyquist a tone meets its own image, and would read up to 6 dB high
        edge = bins > count / 2 - LOBE
        rest[edge] = np.minimum(rest[edge], rest[edge].sum() * power[top] / carrier)
    spur = int(np.argmax(rest))

    def decibels(ratio: ArrayLike) -> NDArray[np.float64]:
        return 10 * np.log10(np.maximum(ratio, 1e-30))

    centre = np.average(
        bins[lobe] - np.round((bins[lobe] - bins[top]) / count) * count, weights=power[lobe]
    )
    return Spectrum(
        frequency=float(centre * rate / count),
        amplitude=float(math.sqrt(power[top]) / window.sum() * (2 if real else 1)),
        sfdr_db=-float(decibels(rest[spur] / power[top])),
        spur_frequency=float(frequencies[spur]),
        sinad_db=-float(decibels(noise / carrier)),
        frequencies=frequencies[::fine],
        levels_db=decibels(np.maximum.reduceat(power, np.arange(0, len(power), fine)) / power[top]),
    )
