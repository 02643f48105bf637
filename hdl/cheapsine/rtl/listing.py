"""A flat module, ready to be spelled in any language. All is unsigned and of explicit width."""

import re
import textwrap
from dataclasses import dataclass, field
from typing import Any, NamedTuple

COLUMNS = 100
INDENT = "    "


@dataclass(eq=False)
class Net:
    """Something with a name. ``kind`` is input, output, wire, register, constant or memory."""

    kind: str
    name: str
    bits: range
    attributes: dict[str, Any] = field(default_factory=dict)
    #: That of a wire, a constant or an output; or a register's initial value, if it has one.
    value: "Expression | None" = None
    depth: int = 0
    #: The contents of a memory that is never written.
    words: tuple[int, ...] = ()
    signed: bool = False
    #: Whether it is a vector even if it has one bit.
    is_vector: bool = False

    @property
    def scalar(self) -> bool:
        return len(self.bits) == 1 and not self.is_vector


class Literal(NamedTuple):
    value: int
    width: int


class Select(NamedTuple):
    net: Net
    bits: range

    @property
    def width(self) -> int:
        return len(self.bits)


class Apply(NamedTuple):
    """An operator of the graph; or ``join``, with the highest operand first; or ``repeat``."""

    op: str
    operands: tuple["Expression", ...]
    width: int


Expression = Literal | Select | Apply


class Rom(NamedTuple):
    address: Expression
    words: tuple[int, ...]
    attributes: dict[str, Any]


class Assignment(NamedTuple):
    """An assignment to a register, or with an ``address``, to a word of a memory."""

    target: Net
    value: Expression | Rom
    address: Expression | None = None


class Branch(NamedTuple):
    """One arm of an if statement. The last may have no condition."""

    condition: Expression | None
    assignments: list[Assignment]


class Section(NamedTuple):
    """What is first needed here, and then the if statements of one clocked process."""

    title: str
    clock: str
    nets: list[Net]
    statements: list[list[Branch]]


class Listing(NamedTuple):
    """A module that is ready to be spelled. ``unused`` are the bits that nothing reads."""

    name: str
    ports: list[Net]
    sections: list[Section]
    unused: list[Select]

    @property
    def nets(self) -> list[Net]:
        return [net for section in self.sections for net in section.nets]


def choices(expression: Expression) -> tuple[list[tuple[Expression, Expression]], Expression]:
    """A chain of choices: each condition with its value, and the value where none holds."""
    arms = []
    while isinstance(expression, Apply) and expression.op == "?":
        condition, then, expression = expression.operands
        arms.append((condition, then))
    return arms, expression


def indented(lines: list[str]) -> list[str]:
    return [line and INDENT + line for line in lines]


def separated(items: list[str], separator: str) -> list[str]:
    return [item + separator for item in items[:-1]] + items[-1:]


def wrapped(lines: list[str]) -> str:
    """The text, with each statement that is too long broken at its spaces."""
    rows: list[str] = []
    for line in lines:
        hanging = " " * (len(line) - len(line.lstrip())) + INDENT
        breaks: Any = {"break_long_words": False, "break_on_hyphens": False}
        strings_whole = re.sub(r'"[^"]*"', lambda found: found[0].replace(" ", "\0"), line)
        rows += textwrap.wrap(strings_whole, COLUMNS, subsequent_indent=hanging, **breaks) or [""]
    return "".join(f"{row}\n" for row in rows).replace("\0", " ")
