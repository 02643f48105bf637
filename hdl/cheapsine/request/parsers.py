"""Parsers for the values that users give. Each reads a Python value or text, or refuses it."""

import math
import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

from ..errors import RequestError
from .quantities import HERTZ, Units, as_float, number


class Parser:
    """Reads one option's value.

    ``limits`` ends the sentence "it must be ...". ``metavar`` stands for a value in the help.
    """

    limits: str
    metavar: str

    def read(self, name: str, value: object) -> Any:
        raise NotImplementedError

    def refusal(self, name: str, value: object, hint: str = "") -> RequestError:
        is_number = re.fullmatch(r"[-+]?(\d[\d.e+-]*|nan|inf)", str(value))
        shown = str(value) if is_number else repr(value)
        return RequestError(f"{name} must be {self.limits}, not {shown}{hint}")


class Flag(Parser):
    limits = "True or False, or 1 or 0"

    def read(self, name: str, value: object) -> bool:
        # By its text, which also takes NumPy's booleans, and quoted ones from a core file.
        text = str(value).lower()
        if text not in ("true", "false", "1", "0"):
            raise self.refusal(name, value)
        return text in ("true", "1")


class Whole(Parser):
    def __init__(self, low: int, high: int, metavar: str = "N", units: Units | None = None) -> None:
        self.low, self.high, self.values = low, high, range(low, high + 1)
        self.metavar, self.limits = metavar, f"a whole number from {low} to {high}"
        self._units = units or {}

    def read(self, name: str, value: object) -> int:
        exact = number(name, value, self._units)
        if exact is None or exact.denominator != 1 or int(exact) not in self.values:
            raise self.refusal(name, value)
        return int(exact)


class WholeOr(Parser):
    """A whole number, or this word."""

    def __init__(self, word: str, whole: Whole) -> None:
        self._word, self._whole = word, whole
        self.metavar, self.limits = f"{whole.metavar}|{word}", f"{word!r} or {whole.limits}"

    def read(self, name: str, value: object) -> int | str:
        if isinstance(value, str) and _folded(value) == self._word:
            return self._word
        try:
            return self._whole.read(name, value)
        except RequestError:
            raise self.refusal(name, value) from None


class Positive(Parser):
    def __init__(self, metavar: str, example: str, units: Units, below: float = math.inf) -> None:
        limit = "finite" if below == math.inf else f"below {below:g}"
        self._units, self._below = units, min(below, 1e308)
        self.metavar, self.limits = metavar, f"above 0 and {limit}, such as {example}"

    def read(self, name: str, value: object) -> float:
        exact = number(name, value, self._units)
        if exact is None or not 0 < exact < self._below or not float(exact):
            raise self.refusal(name, value)
        return float(exact)


class Rate(Positive):
    """A clock rate or a sample rate in hertz. A fraction such as 1000000/1023 stays exact."""

    def __init__(self, example: str) -> None:
        super().__init__("HZ", example, HERTZ)

    def read(self, name: str, value: object) -> float:
        super().read(name, value)
        return Frequency().read(name, value)


class Frequency(Parser):
    """A frequency in hertz, which may be 0 or negative. A fraction stays exact."""

    metavar, limits = "HZ", "a frequency such as 440, 10.7MHz, -1k or 1000/3"

    def read(self, name: str, value: object) -> float:
        exact = number(name, value, HERTZ)
        if exact is None or abs(exact) >= 1e308:
            raise self.refusal(name, value)
        return as_float(exact)


class Choice(Parser):
    """Words in any letter case, with ``-``, ``_`` or a space between their parts; or numbers."""

    def __init__(
        self, values: Iterable[Any], metavar: str = "NAME", limits: str = "", advice: str = ""
    ) -> None:
        self._values, self._advice = list(values), advice
        self._words = {_folded(value): value for value in self._values if isinstance(value, str)}
        self.metavar, self.limits = metavar, limits or f"one of {', '.join(self._words.values())}"

    def read(self, name: str, value: object) -> Any:
        if isinstance(value, str) and _folded(value) in self._words:
            return self._words[_folded(value)]
        if (exact := number(name, value, {})) in self._values:
            return self._values[self._values.index(exact)]
        close = get_close_matches(_folded(str(value)), self._words, n=1, cutoff=0.5)
        hint = f"; {self._advice}" if self._advice else ""
        if close:
            hint += f". Did you mean {self._words[close[0]]!r}?"
        raise self.refusal(name, value, hint)


class Several(Parser):
    """Some of these words, in a list or with commas between them. It gives them in one order."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = list(words)
        self.metavar = "NAME,..."
        self.limits = f"any of {', '.join(self._words)}, with commas between them"

    def read(self, name: str, value: object) -> str | None:
        is_list = isinstance(value, list | tuple | set | frozenset)
        listed: Any = value if is_list else str(value).split(",")
        given = {_folded(str(word)) for word in listed}
        if not given <= set(self._words):
            raise self.refusal(name, value)
        return ",".join(word for word in self._words if word in given) or None


def _folded(word: str) -> str:
    return re.sub(r"[-_\s]+", "-", word.strip().lower())
