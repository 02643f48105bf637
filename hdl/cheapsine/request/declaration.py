"""How an option is declared, and how its keyword and its flag follow from that."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from enum import Enum
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from .parsers import Parser


class Option(NamedTuple):
    default: Any
    parser: Parser
    help: str
    group: "Group"

    def read(self, name: str, value: object) -> Any:
        return value if value is self.default else self.parser.read(name.replace("_", " "), value)


class Group(Enum):
    """What the user decides with an option. ``--help`` has a section for each, in this order."""

    ACCURACY = "Accuracy and spurs"
    DEVICE = "Device, speed and cost"
    SAMPLES = "Samples"
    OSCILLATOR = "Oscillator"
    MIXER = "Mixer"
    FILES = "Ports and files"

    def option(self, default: Any, parser: Parser, help: str) -> Any:
        """A field of a :class:`Declared` class."""
        return field(default=default, metadata={"option": Option(default, parser, help, self)})


@dataclass(frozen=True, kw_only=True)
class Declared:
    """A set of options. Each field holds what its parser read from the value given."""

    @classmethod
    def declared(cls) -> dict[str, Option]:
        return {each.name: each.metadata["option"] for each in fields(cls)}

    def __post_init__(self) -> None:
        for name, option in self.declared().items():
            object.__setattr__(self, name, option.read(name, getattr(self, name)))

    @property
    def given(self) -> dict[str, Any]:
        """The keywords that make these options, without those that are at their defaults."""
        declared = self.declared()
        return {name: v for name, v in self.values.items() if v != declared[name].default}

    @property
    def values(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(self)}


def flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def flags(keywords: Mapping[str, Any]) -> list[str]:
    """The command-line words for keyword arguments. A flag is repeated for each item of a list."""
    words = []
    for name, value in keywords.items():
        for each in value if isinstance(value, list) else [value]:
            words += [flag(name)] if each is True else [flag(name), str(each).removesuffix(".0")]
    return words


def keywords(words: Sequence[str]) -> dict[str, str | bool]:
    """The inverse of :func:`flags`. The values stay text."""
    found: dict[str, str | bool] = {}
    for word, following in zip(words, [*words[1:], "--"], strict=False):
        if word.startswith("--"):
            found[word[2:].replace("-", "_")] = following.startswith("--") or following
    return found


P = ParamSpec("P")
Self = TypeVar("Self")
T = TypeVar("T")


def keywords_of(
    declared: Callable[P, T],
) -> Callable[[Callable[[Self, T], None]], Callable[Concatenate[Self, P], None]]:
    """Give ``__init__(self, options)`` the options' own keywords, for editors and mypy too."""

    def decorate(init: Callable[[Self, T], None]) -> Callable[Concatenate[Self, P], None]:
        def __init__(self: Self, /, *args: P.args, **keywords: P.kwargs) -> None:
            init(self, declared(*args, **keywords))

        own = inspect.signature(declared).parameters.values()
        first = inspect.Parameter("self", inspect.Parameter.POSITIONAL_ONLY)
        __init__.__signature__ = inspect.Signature([first, *own])  # type: ignore[attr-defined]
        return __init__

    return decorate
