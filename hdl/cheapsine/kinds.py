"""The kinds of value that users give. Each reads a Python value or typed text, or refuses it."""

import math
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any

from .errors import RequestError


class Kind:
    """``limits`` ends the sentence "it must be ...". ``metavar`` stands for a value in the help."""

    limits: Any
    metavar: Any

    def read(self, name: str, value: object) -> Any:
        raise NotImplementedError

    def refusal(self, name: str, value: object, hint: str = "") -> RequestError:
        return RequestError(f"{name} must be {self.limits}, not {value!r}{hint}")


def _number(value: object) -> object:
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


@dataclass(frozen=True)
class Whole(Kind):
    low: int
    high: int
    metavar: str = "N"

    @property
    def limits(self) -> str:
        return f"a whole number from {self.low} to {self.high}"

    @property
    def values(self) -> range:
        return range(self.low, self.high + 1)

    def read(self, name: str, value: object) -> int:
        number = _number(value)
        if isinstance(number, bool) or not isinstance(number, Integral):
            raise self.refusal(name, number)
        if int(number) not in self.values:
            raise self.refusal(name, number)
        return int(number)


@dataclass(frozen=True)
class Positive(Kind):
    metavar: str
    example: str
    below: float = math.inf

    @property
    def limits(self) -> str:
        limit = "finite" if self.below == math.inf else f"below {self.below:g}"
        return f"above 0 and {limit}, such as {self.example}"

    def read(self, name: str, value: object) -> float:
        number = _number(value)
        if isinstance(number, bool) or not isinstance(number, Real):
            raise self.refusal(name, number)
        if not 0 < float(number) < self.below:
            raise self.refusal(name, number)
        return float(number)


@dataclass(frozen=True)
class Choice(Kind):
    choices: Collection[str]
    metavar = "NAME"

    @property
    def limits(self) -> str:
        return f"one of {', '.join(self.choices)}"

    def read(self, name: str, value: object) -> str:
        if isinstance(value, str) and value in self.choices:
            return value
        close = get_close_matches(str(value).lower(), self.choices, n=1, cutoff=0.5)
        raise self.refusal(name, value, f". Did you mean {close[0]!r}?" if close else "")


@dataclass(frozen=True)
class PowerOfTwoOrAuto(Kind):
    high: int
    metavar = "N|auto"

    @property
    def limits(self) -> str:
        return f"'auto' or a power of two from 1 to {self.high}"

    @property
    def values(self) -> list[int]:
        return [1 << bits for bits in range(self.high.bit_length())]

    def read(self, name: str, value: object) -> int | str:
        with suppress(RequestError):
            return Choice(["auto"]).read(name, value)
        with suppress(RequestError):
            if (count := Whole(1, self.high).read(name, value)).bit_count() == 1:
                return count
        raise self.refusal(name, _number(value))
