"""Number formats: fixed point inside the datapath, and the coding of a sample at its output."""

import math
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.int64]
Reals = NDArray[np.float64]
Number = TypeVar("Number", int, Codes)


def rescale(codes: Number, fraction: int, to: int) -> Number:
    """Move the binary point. Bits that fall off are dropped, as wiring drops them."""
    return codes << (to - fraction) if to >= fraction else codes >> (fraction - to)


@dataclass(frozen=True)
class Fixed:
    """A fixed-point format of ``width`` bits, whose value is ``code / 2**fraction``."""

    width: int
    fraction: int
    signed: bool = False

    @classmethod
    def covering(cls, low: float, high: float, fraction: int, signed: bool = False) -> "Fixed":
        """The narrowest format that holds every code from ``low`` to ``high``."""
        least, most = math.floor(low), math.ceil(high)
        signed = signed or least < 0
        bits = max(max(most, 0).bit_length(), max(~least, 0).bit_length(), 1)
        return cls(bits + 1 if signed else bits, fraction, signed)

    @property
    def low(self) -> int:
        return -(1 << (self.width - 1)) if self.signed else 0

    @property
    def high(self) -> int:
        return self.low + (1 << self.width) - 1

    def drop(self, bits: int) -> "Fixed":
        return Fixed(self.width - bits, self.fraction - bits, self.signed)

    def wrap(self, codes: Codes) -> Codes:
        """What a register of this format holds after it is given ``codes``."""
        mask = (1 << self.width) - 1
        return ((codes - self.low) & mask) + self.low if self.signed else codes & mask


@dataclass(frozen=True)
class Magnitude:
    """What the polynomial makes: ``gain * |sine|`` with ``fraction`` bits, up to ``peak``."""

    fraction: int
    peak: int
    gain: float

    @property
    def lsb(self) -> float:
        return 2.0**-self.fraction

    @property
    def unclipped_scale(self) -> float:
        """The largest part of the ``gain`` at which the sine stays within the peak."""
        return min(1, self.peak * self.lsb / self.gain)


@dataclass(frozen=True)
class SampleFormat:
    """How a sample is coded: ``name`` is the ``format`` option, or AMD's ``full-range``.

    ``dither_bits`` are those that the magnitude has below the sample's LSB, until it is dithered.
    """

    name: str
    width: int
    dither_bits: int = 0

    @property
    def magnitude(self) -> Magnitude:
        """The format of a sample's magnitude.

        With dither it is scaled to the peak, as clipping would make spurs that dither cannot
        remove. AMD's always is.
        """
        gain = self.peak * self.lsb if self.dither_bits or self.name == "full-range" else 1.0
        return Magnitude(self.fraction + self.dither_bits, self.peak << self.dither_bits, gain)

    @property
    def fraction(self) -> int:
        return self.width - (2 if self.name == "unit" else 1)

    @property
    def lsb(self) -> float:
        return 2.0**-self.fraction

    @property
    def peak(self) -> int:
        """The largest magnitude. Only ``unit`` has room for 1.0 itself."""
        return (1 << self.fraction) - {"unit": 0, "full-range": 2}.get(self.name, 1)

    @property
    def zero(self) -> int:
        return 0 if self.signed else 1 << self.fraction

    @property
    def signed(self) -> bool:
        return self.name != "offset-binary"

    @property
    def full_amplitude(self) -> int:
        """The ``amplitude`` that stands for 1.0."""
        return 1 << (self.width - 1)

    def number(self, bits: NDArray[Any]) -> Codes:
        """The signed number of LSBs for a code, or for its bits on a port."""
        half = 1 << (self.width - 1)
        return ((bits.astype(np.int64) + half - self.zero) & (2 * half - 1)) - half

    def value(self, codes: NDArray[Any]) -> Reals:
        return (codes - self.zero) * self.lsb

    @property
    def coding(self) -> str:
        if self.signed:
            return f"two's complement, code / 2^{self.fraction}"
        return f"offset binary, (code - {self.zero}) / 2^{self.fraction}"

    def describe(self) -> str:
        high, low = self.zero + self.peak, self.zero - self.peak
        return f"{self.coding}, peaks at {f'+-{high}' if self.signed else f'{high} and {low}'}"
