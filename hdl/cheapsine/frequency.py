"""Frequencies in hertz: read as people type them, and turned into steps in exact arithmetic."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real

from .errors import RequestError
from .options import MODULUS, PHASE_WIDTH

Hertz = str | int | float | Fraction | Decimal

_PREFIXES = {"": 1, "k": 10**3, "K": 10**3, "M": 10**6, "G": 10**9, "g": 10**9}
_PATTERN = re.compile(
    r"(?P<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)(?:\s*/\s*(?P<divisor>[1-9]\d*))?"
    r"\s*(?P<prefix>[kKMGgm]?)(?i:hz|s/s|sps|sa/s)?",
    re.ASCII,
)


def hertz(value: Hertz, name: str = "frequency") -> Fraction:
    """A frequency as an exact number. A float counts as the decimal that it prints as."""
    if isinstance(value, Rational) and not isinstance(value, bool):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Real | Decimal) and not isinstance(value, bool) and math.isfinite(value):
        return Fraction(str(value))
    text = " ".join(str(value).replace("\N{MINUS SIGN}", "-").split())
    if "," in text:
        raise RequestError(
            f"{name} {text!r} is ambiguous: a comma may group thousands or mark decimals; "
            f"write {text.replace(',', '')} or {text.replace(',', '.', 1).replace(',', '')}"
        )
    match = _PATTERN.fullmatch(text.replace("_", "")) if len(text) < 100 else None
    if match is None:
        raise RequestError(f"{name} must be like 440, 440Hz, 1.5 kHz, 1e3 or 2M, not {text!r}")
    number = match["number"]
    if match["prefix"] == "m":
        raise RequestError(
            f"{name} {text!r} is ambiguous: m is milli and M is mega; "
            f"write {number}MHz, or {float(number) / 1000:g} for millihertz"
        )
    return Fraction(number) / int(match["divisor"] or 1) * _PREFIXES[match["prefix"]]


def format_hertz(value: Fraction | float, digits: int = 9) -> str:
    exact = Fraction(value)
    rounded = Decimal(f"{Decimal(exact.numerator) / exact.denominator:.{digits}g}")
    return f"{rounded.normalize():{'f' if 1e-6 <= abs(exact) < 1e15 else 'g'}} Hz"


@dataclass(frozen=True)
class Tuning:
    """The step for a frequency, and what it really gives.

    Attributes
    ----------
    step:
        What to put on the NCO's ``step`` input. It is never negative: a step backwards is the
        rest of the turn forwards, which without a modulus is two's complement.
    frequency:
        The frequency obtained, in hertz, exactly.
    resolution:
        The distance between the frequencies of neighbouring steps, in hertz.
    """

    step: int
    frequency: Fraction
    resolution: Fraction


def tuning(
    frequency: Hertz, sample_rate: Hertz, *, phase_width: int = 32, modulus: int | None = None
) -> Tuning:
    """The step that comes nearest to ``frequency``, which may be negative.

    ``sample_rate`` is that of one oscillator's samples: the rate of beats, times the lanes, over
    the channels. Both take numbers, or text such as ``"10.7 MHz"``.
    """
    counts = 1 << PHASE_WIDTH.read("phase width", phase_width)
    if modulus is not None:
        counts = MODULUS.read("modulus", modulus)
    wanted, rate = _below_nyquist(frequency, sample_rate)
    resolution = rate / counts
    step = round(wanted / resolution)
    step = max(-(counts // 2), min(step, counts // 2))  # an odd modulus has no step at Nyquist
    if wanted and not step:
        raise RequestError(
            f"frequency {format_hertz(wanted)} would round to 0: the resolution is "
            f"{format_hertz(resolution)}; raise the {'modulus' if modulus else 'phase width'}"
        )
    return Tuning(step % counts, step * resolution, resolution)


def modulus_for(frequency: Hertz, sample_rate: Hertz) -> int:
    """The least modulus that makes ``frequency`` exact, and so every multiple of it.

    Give a channel spacing to make every channel exact.
    """
    wanted, rate = _below_nyquist(frequency, sample_rate)
    modulus = max(2, (wanted / rate).denominator)
    if modulus > MODULUS.high:
        raise RequestError(
            f"{format_hertz(wanted, 15)} at {format_hertz(rate, 15)} needs a modulus of {modulus}, "
            "and the limit is 2^32; round the frequency, give it as a fraction such as '1000/3', "
            "or use a phase width of up to 64"
        )
    return modulus


def _below_nyquist(frequency: Hertz, sample_rate: Hertz) -> tuple[Fraction, Fraction]:
    wanted, rate = hertz(frequency), hertz(sample_rate, "sample rate")
    if rate <= 0:
        raise RequestError(f"sample rate must be above 0, not {format_hertz(rate)}")
    if abs(wanted) > rate / 2:
        raise RequestError(
            f"frequency {format_hertz(wanted)} is past Nyquist: the limit is "
            f"{format_hertz(rate / 2)}, half the sample rate; lower it or raise the rate"
        )
    return wanted, rate
