"""The kinds of value that users give. Each reads a Python value or typed text, or refuses it."""

import math
from collections.abc import Iterable
from contextlib import suppress
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any

from .errors import RequestError


class Kind:
    """``limits`` ends the sentence "it must be ...". ``metavar`` stands for a value in the help."""

    limits: str
    metavar: str

    def read(self, name: str, value: object) -> Any:
        raise NotImplementedError

    def refusal(self, name: str, value: object, hint: str = "") -> RequestError:
        return RequestError(f"{name} must be {self.limits}, not {value!r}{hint}")


def _number(value: object) -> Any:
    """Text as the number that it spells. Anything else stays as it is."""
    if isinstance(value, str):
        for spelling in int, float:
            with suppress(ValueError):
                return spelling(value)
    return value


class Flag(Kind):
    limits = "True or False"

    def read(self, name: str, value: object) -> bool:
        if not isinstance(value, bool):
            raise self.refusal(name, value)
        return value


class Whole(Kind):
    def __init__(self, low: int, high: int, metavar: str = "N") -> None:
        self.low, self.high, self.values = low, high, range(low, high + 1)
        self.metavar, self.limits = metavar, f"a whole number from {low} to {high}"

    def read(self, name: str, value: object) -> int:
        number = _number(value)
        whole = isinstance(number, Integral) and not isinstance(number, bool)
        if not whole or int(number) not in self.values:
            raise self.refusal(name, number)
        return int(number)


class Positive(Kind):
    def __init__(self, metavar: str, example: str, below: float = math.inf) -> None:
        limit = "finite" if below == math.inf else f"below {below:g}"
        self.below = below
        self.metavar, self.limits = metavar, f"above 0 and {limit}, such as {example}"

    def read(self, name: str, value: object) -> float:
        number = _number(value)
        real = isinstance(number, Real) and not isinstance(number, bool)
        if not real or not 0 < number < self.below:
            raise self.refusal(name, number)
        return float(number)


class Choice(Kind):
    def __init__(self, values: Iterable[Any], metavar: str = "NAME", limits: str = "") -> None:
        self._by_text = {str(value): value for value in values}
        self.metavar, self.limits = metavar, limits or f"one of {', '.join(self._by_text)}"

    def read(self, name: str, value: object) -> Any:
        text = str(_number(value))
        if text in self._by_text:
            return self._by_text[text]
        words = [choice for choice in self._by_text if not choice.isdecimal()]
        close = get_close_matches(text.lower(), words, n=1, cutoff=0.5)
        raise self.refusal(name, _number(value), f". Did you mean {close[0]!r}?" if close else "")
