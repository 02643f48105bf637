"""Frequencies in hertz: read as people type them, and turned into steps in exact arithmetic."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import RequestError
from .options import MODULUS, PHASE_WIDTH
from .parsers import Flag
from .quantities import HERTZ, meant_by, number

Hertz = str | int | float | Fraction | Decimal
Frequencies = Hertz | Sequence[Hertz] | NDArray[Any]

_PREFIXES = (10**9, "G"), (10**6, "M"), (10**3, "k")


def _staying_exact(operation: Callable[..., Any]) -> Any:
    def method(*operands: Any) -> Any:
        result = operation(*operands)
        return Exact(result) if isinstance(result, Fraction) else result

    return method


class Exact(Fraction):
    """A fraction that takes a float's format, as a plain one does only from Python 3.12 on."""

    __add__, __radd__ = _staying_exact(Fraction.__add__), _staying_exact(Fraction.__radd__)
    __sub__, __rsub__ = _staying_exact(Fraction.__sub__), _staying_exact(Fraction.__rsub__)
    __mul__, __rmul__ = _staying_exact(Fraction.__mul__), _staying_exact(Fraction.__rmul__)
    __neg__, __abs__ = _staying_exact(Fraction.__neg__), _staying_exact(Fraction.__abs__)
    __truediv__ = _staying_exact(Fraction.__truediv__)
    __rtruediv__ = _staying_exact(Fraction.__rtruediv__)

    def __format__(self, spec: str, /) -> str:
        if spec.endswith("f") and "." in spec and "_" not in spec:  # to any number of digits
            return format(Context(100).divide(self.numerator, self.denominator), spec)
        return format(float(self) if spec else str(self), spec)

    def __repr__(self) -> str:
        return repr(Fraction(self))


def hertz(value: object, name: str = "frequency") -> Fraction:
    """A frequency as an exact number. A float counts as the simple number that it was meant for."""
    exact = number(name, value, HERTZ)
    if exact is None or not -1e100 < exact < 1e100:
        raise RequestError(f"{name} must be like 440, 440Hz, 1.5 kHz, 1e3 or 2M, not {value!r}")
    return meant_by(value) if isinstance(value, float) else exact


def sample_rate_of(value: object) -> Fraction:
    rate = hertz(value, "sample rate")
    if rate <= 0:
        raise RequestError(f"sample rate must be above 0, not {format_hertz(rate)}")
    return rate


def alias_of(frequency: Fraction, rate: Fraction) -> Fraction:
    """The frequency between minus and plus half the sample rate that has the same samples."""
    return frequency - round(frequency / rate) * rate


def format_hertz(value: Fraction | float, digits: int = 9) -> str:
    exact = Fraction(value)
    rounded = Decimal(f"{Decimal(exact.numerator) / exact.denominator:.{digits}g}")
    return f"{rounded.normalize():{'f' if 1e-6 <= abs(exact) < 1e15 else 'g'}} Hz"


def with_prefix(value: Fraction | float) -> str:
    """A frequency in the largest unit that it has one of."""
    size, prefix = next(((s, p) for s, p in _PREFIXES if abs(float(value)) >= s), (1, ""))
    return format_hertz(Fraction(value) / size, 12).replace("Hz", f"{prefix}Hz")


@dataclass(frozen=True)
class Tuning:
    """The step for a frequency, and what it really gives. For several, both are arrays.

    Attributes
    ----------
    step:
        What to put on the NCO's ``step`` input. It is never negative: a step backwards is the
        rest of the turn forwards.
    frequency:
        The frequency obtained, in hertz, as an exact fraction; in the Nyquist zone that was asked.
    resolution:
        The distance between the frequencies of neighbouring steps, in hertz.
    """

    step: Any
    frequency: Any
    resolution: Fraction


def tuning(
    frequency: Frequencies,
    sample_rate: Hertz,
    *,
    phase_width: int = 32,
    modulus: int | None = None,
    alias: bool = False,
) -> Tuning:
    """The step that comes nearest to a frequency, as a :class:`Tuning`.

    Parameters
    ----------
    frequency:
        In hertz, or text such as ``"10.7 MHz"``. It may be negative, or an array.
    sample_rate:
        The samples a second of one channel: the rate of beats, times the lanes, over the channels.
    phase_width, modulus:
        Those of the core.
    alias:
        Accepts a frequency past Nyquist, for a converter that works in a higher Nyquist zone.
    """
    counts = 1 << PHASE_WIDTH.read("phase width", phase_width)
    if modulus is not None:
        counts = MODULUS.read("modulus", modulus)
    rate, given = sample_rate_of(sample_rate), np.asarray(frequency, object)
    resolution, steps, obtained = rate / counts, [], []
    for wanted in _frequencies(frequency, rate, alias):
        folded = alias_of(wanted, rate)
        # An odd modulus has no step at Nyquist.
        step = max(-(counts // 2), min(round(folded / resolution), counts // 2))
        if folded and not step:
            raise RequestError(
                f"frequency {format_hertz(folded)} would round to 0: the resolution is "
                f"{format_hertz(resolution)}; raise the {'modulus' if modulus else 'phase width'}"
            )
        steps.append(step % counts)
        obtained.append(Exact(wanted - folded + step * resolution))
    if not given.ndim:
        return Tuning(steps[0], obtained[0], Exact(resolution))
    step_array = np.array(steps, np.uint64 if counts > 1 << 63 else np.int64)
    return Tuning(
        step_array.reshape(given.shape),
        np.reshape(np.array(obtained, object), given.shape),
        Exact(resolution),
    )


def modulus_for(frequency: Frequencies, sample_rate: Hertz, *, alias: bool = False) -> int:
    """The least modulus that makes a frequency exact, and all its multiples.

    Parameters
    ----------
    frequency:
        One frequency or several. Give a channel spacing to make every channel exact.
    sample_rate, alias:
        As for :func:`tuning`.
    """
    rate, modulus = sample_rate_of(sample_rate), 1
    for wanted in _frequencies(frequency, rate, alias):
        modulus = math.lcm(modulus, (wanted / rate).denominator)
        if modulus > MODULUS.high:
            raise RequestError(
                f"{format_hertz(wanted, 15)} at {format_hertz(rate, 15)} needs a modulus of "
                f"{modulus}, and the limit is 2^32; round the frequency, give it as a fraction "
                "such as '1000/3', or use a phase width of up to 64"
            )
    return max(2, modulus)


def _frequencies(given: Frequencies, rate: Fraction, alias: bool) -> list[Fraction]:
    items = given.flat if isinstance(given, np.ndarray) else np.asarray(given, object).flat
    frequencies, alias = [hertz(item) for item in items], Flag().read("alias", alias)
    for wanted in frequencies:
        if abs(wanted) > rate / 2 and not alias:
            raise RequestError(
                f"frequency {format_hertz(wanted)} is past Nyquist: the limit is "
                f"{format_hertz(rate / 2)}, half the sample rate. Its samples are those of its "
                f"alias, {with_prefix(alias_of(wanted, rate))}; ask for that, or accept it with "
                "generate's --alias (alias=True in Python)"
            )
    return frequencies
