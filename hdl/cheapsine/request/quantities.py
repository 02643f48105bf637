"""Numbers as people type them: with a unit, a prefix, a power or a fraction."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real

from ..errors import RequestError

#: What a number may end in, in lower case, and what that does to it.
Units = Mapping[str, Callable[[Fraction], Fraction]]

_PREFIXES = {"": 1, "k": 10**3, "K": 10**3, "M": 10**6, "G": 10**9, "g": 10**9}
_PREFIXES |= {"Ki": 1 << 10, "Mi": 1 << 20, "Gi": 1 << 30}
_NUMBER = re.compile(
    r"(?P<hex>0[xX][0-9a-fA-F]+)|2 ?(?:\^|\*\*) ?(?P<power>-?\d{1,2})(?!\d)"
    r"|(?P<decimal>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)(?: ?/ ?(?P<divisor>[1-9]\d*))?",
    re.ASCII,
)


def _plain(*names: str) -> Units:
    return dict.fromkeys(names, lambda value: value)


def _amplitude_of(decibels: Fraction) -> Fraction:
    bounded = max(Fraction(-9999), min(decibels, Fraction(99)))
    return Fraction(10 ** Decimal(float(bounded / 20)))


def counting(noun: str) -> Units:
    return _plain(noun, f"{noun}s", f"-{noun}")


HERTZ = _plain("hz", "s/s", "sps", "sa/s")
DECIBELS = _plain("db", "dbc")
SECONDS = {**_plain("s", "sec", "seconds"), "ms": lambda value: value / 1000}
SECONDS |= dict.fromkeys(
    ["us", "\N{MICRO SIGN}s", "\N{GREEK SMALL LETTER MU}s"], lambda v: v / 10**6
)
SECONDS |= {"ns": lambda value: value / 10**9}
DEGREES = {
    **_plain("deg", "degrees", "\N{DEGREE SIGN}"),
    "rad": lambda v: v * 180 / Fraction(math.pi),
}
FULL_SCALE_UNITS: Units = {
    "%": lambda value: value / 100,
    "ppm": lambda value: value / 10**6,
    "db": _amplitude_of,
    "dbfs": _amplitude_of,
}


def number(name: str, value: object, units: Units) -> Fraction | None:
    """A number or its text, exactly; None if it is neither. What is ambiguous is refused."""
    if isinstance(value, bool):
        return None
    if isinstance(value, Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Real | Decimal):
        return Fraction(str(value)) if math.isfinite(value) else None
    if not isinstance(value, str) or len(value) > 100:
        return None
    text = " ".join(unicodedata.normalize("NFKC", value.replace("\N{MINUS SIGN}", "-")).split())
    if re.search(r"\d,\d", text):
        raise RequestError(
            f"{name} {text!r} is ambiguous: a comma may group thousands or mark decimals; "
            f"write {text.replace(',', '')} or {text.replace(',', '.', 1).replace(',', '')}"
        )
    text = text.replace("_", "")
    match = _NUMBER.match(text)
    if match is None or re.search("[\u00b2\u00b3\u00b9\u2070-\u2079]", value):  # 2^3 is not 23
        return None
    if match["decimal"]:
        exact = Fraction(match["decimal"]) / int(match["divisor"] or 1)
    else:
        exact = (
            Fraction(int(match["hex"], 16)) if match["hex"] else Fraction(2) ** int(match["power"])
        )
    suffix, units = text[match.end() :].strip(), {**_plain(""), **units}
    for prefix, factor in _PREFIXES.items():
        unit = suffix.removeprefix(prefix).strip().lower()
        if suffix.startswith(prefix) and unit in units:
            return units[unit](exact * factor)
    if suffix.startswith("m") and suffix[1:].lower() in units:
        raise RequestError(
            f"{name} {text!r} is ambiguous: m is milli and M is mega; write "
            f"{match[0]}M{suffix[1:].capitalize()}, or {match[0]}e-3"
        )
    return None


class RoundedFloat(float):
    """The nearest float to an ``exact`` number that no float stands for. It prints as that."""

    exact: Fraction

    def __str__(self) -> str:
        return str(self.exact)


def as_float(exact: Fraction) -> float:
    """A float from which :func:`meant_by` gives this number back."""
    value = float(exact)
    if exact in (Fraction(str(value)), meant_by(value)):
        return value
    rounded = RoundedFloat(value)
    rounded.exact = exact
    return rounded


def meant_by(value: float) -> Fraction:
    """The simple number that a float stands for: arithmetic leaves 4.1 * 1e6 and 1000 / 3 off."""
    if isinstance(value, RoundedFloat):
        return value.exact
    exact = Fraction(str(value))
    simpler = Fraction(f"{value:.12g}"), exact.limit_denominator(1000)
    for meant in () if value.is_integer() else simpler:
        if math.isclose(meant, exact, rel_tol=0, abs_tol=4 * math.ulp(value)):
            return meant
    return exact
