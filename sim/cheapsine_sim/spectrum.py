"""A spectrum meter that is right for tones off the FFT's bins."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cheapsine.design.tones import LOBE, kaiser_window
from cheapsine.errors import RequestError
from cheapsine.request.frequency import Hertz, hertz, sample_rate_of
from cheapsine.request.parsers import Whole

_MIN_SAMPLES = 256
# A tone in the band with at least this fraction of the largest tone's power is taken as the
# carrier.
_MIN_CARRIER_SHARE = 0.1


@dataclass(frozen=True)
class Spectrum:
    """What the meter read. Frequencies are in the unit of the sample rate that it was given.

    Attributes
    ----------
    frequency, amplitude:
        Those of the carrier. That is the largest tone, or one in the band within 10 dB of it.
    sfdr_db:
        The carrier over the largest other tone, which is at ``spur_frequency``.
    sinad_db:
        The carrier over all else together. DC counts in neither figure.
    resolution:
        How close to the carrier, or to DC, a spur can be seen. More samples see closer.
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
    resolution: float = 0.0

    @property
    def effective_bits(self) -> float:
        """The width of an ideal converter whose full-scale sine has this SINAD."""
        return (self.sinad_db - 1.76) / 6.02


def measure_spectrum(
    samples: ArrayLike,
    sample_rate: Hertz = 1.0,
    *,
    band: Sequence[Hertz] | None = None,
    tones: int = 1,
) -> Spectrum:
    """Measure the SFDR and the SINAD of a tone, on or off the FFT's bins, as a :class:`Spectrum`.

    The carrier must be 9 bins or more from DC and, in real samples, from Nyquist. A spur that is
    closer than that to the carrier or to DC is hidden.

    Parameters
    ----------
    samples:
        Real samples, or complex ones such as ``cosine + 1j * sine``.
    sample_rate:
        The result's frequencies are in its unit.
    band:
        Limits the spurs and the noise that count, as in ``("20 Hz", "20 kHz")``. The carrier may
        lie outside it.
    tones:
        How many of the largest lines are carriers. The SFDR is then that of the weakest, and the
        SINAD that of all together.
    """
    tones = Whole(1, 1024).read("tones", tones)
    wave, rate = _row(samples), float(sample_rate_of(sample_rate))
    count, real = len(wave), not np.iscomplexobj(wave)
    window = kaiser_window(count)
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
    low, high = (-math.inf, math.inf) if band is None else _edges(band, rate, real)
    counted = (frequencies >= low) & (frequencies <= high)

    top, in_band = int(np.argmax(power)), int(np.argmax(np.where(counted, power, 0)))
    if (
        counted[in_band]
        and power[in_band] > power[top] * _MIN_CARRIER_SHARE
        and abs(bins[in_band] - bins[top]) >= LOBE
    ):
        top = in_band
    if power[top] == 0 or abs(bins[top]) < LOBE or (real and bins[top] > count / 2 - LOBE):
        raise RequestError(
            f"the meter finds no tone that is {LOBE} bins or more from DC and from Nyquist "
            f"in {count} samples; take more samples"
        )

    def around(peak: int) -> NDArray[np.bool_]:
        return np.abs((bins - bins[peak] + count / 2) % count - count / 2) < LOBE

    lobe = own = around(top)
    weakest = top
    for _ in range(tones - 1):
        weakest = int(np.argmax(np.where(lobe, 0, power)))
        lobe = lobe | around(weakest)
    if not (counted & ~lobe).any():
        raise RequestError(
            f"the band {band} holds no bin of {rate / count:g} Hz beside the carrier; widen it, or "
            "take more samples"
        )
    rest = np.where(counted & ~lobe, power, 0)
    carrier = power[lobe].sum()
    if real:
        rest[-1] /= 2  # the other half of the point at Nyquist belongs to the image
    noise = rest.sum()
    if real:  # at Nyquist a tone meets its own image, and would read up to 6 dB high
        edge = bins > count / 2 - LOBE
        rest[edge] = np.minimum(rest[edge], rest[edge].sum() * power[top] / power[own].sum())
    spur = int(np.argmax(rest))

    def decibels(ratio: ArrayLike) -> NDArray[np.float64]:
        return 10 * np.log10(np.maximum(ratio, 1e-30))

    centre = np.average(
        bins[own] - np.round((bins[own] - bins[top]) / count) * count, weights=power[own]
    )
    return Spectrum(
        frequency=float(centre * rate / count),
        amplitude=float(math.sqrt(power[top]) / window.sum() * (2 if real else 1)),
        sfdr_db=-float(decibels(rest[spur] / power[weakest])),
        spur_frequency=float(frequencies[spur]),
        sinad_db=-float(decibels(noise / carrier)),
        resolution=LOBE * rate / count,
        frequencies=frequencies[::fine],
        levels_db=decibels(np.maximum.reduceat(power, np.arange(0, len(power), fine)) / power[top]),
    )


def _row(samples: ArrayLike) -> NDArray[Any]:
    try:
        wave = np.asarray(samples, complex if np.iscomplexobj(samples) else float)
    except (TypeError, ValueError) as error:
        raise RequestError(f"the meter needs a row of numbers: {error}") from None
    if wave.ndim != 1 or len(wave) < _MIN_SAMPLES:
        raise RequestError(
            f"the meter needs a row of {_MIN_SAMPLES} or more samples, not an array of shape "
            f"{wave.shape}; give a quadrature core's as cosine + 1j * sine"
        )
    for index in np.flatnonzero(~np.isfinite(wave))[:1]:
        raise RequestError(f"the meter needs finite samples, and sample {index} is {wave[index]}")
    return wave


def _edges(band: Sequence[Hertz], rate: float, real: bool) -> tuple[float, float]:
    if np.asarray(band, object).shape != (2,):
        raise RequestError(f"band must be two frequencies, such as (20, '20 kHz'), not {band!r}")
    low, high = (
        float(edge) if edge in (-math.inf, math.inf) else float(hertz(edge, "the band's edge"))
        for edge in band
    )
    if low >= high:
        raise RequestError(f"band must go from a lower frequency to a higher, not {band!r}")
    unscaled = rate == 1 and 1 < high < math.inf
    if unscaled or low >= rate / 2 or high <= (0 if real else -rate / 2):
        raise RequestError(
            f"the band {band} is outside the spectrum, which ends at half the sample rate, "
            f"{rate / 2:g}; give the sample rate in the band's unit"
        )
    return low, high
