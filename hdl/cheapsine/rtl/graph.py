"""Hardware as a graph of words. Constants are folded, and equal operations are made only once."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any, NamedTuple


@dataclass(eq=False)
class Node:
    """A word: a port, a register, a constant, a memory, or an operator's result.

    Bit ``n`` of the word depends on bit ``n`` of its ``inputs``, or in a sum on the lower bits too,
    and on the whole of each of its ``controls``. A register takes the first input whose control is
    high. A memory's controls are the enable, the address and the data of its write port. A ROM
    has its address there, but a shared ROM has none: each of its ports is an index into it.
    """

    op: str
    width: int
    inputs: list["Bits"] = field(default_factory=list)
    controls: list["Bits"] = field(default_factory=list)
    #: A register's initial value if it has one, a constant's value, or each word of a memory.
    values: tuple[int, ...] = ()
    name: str = ""
    attributes: dict[str, Any] = field(default_factory=dict)
    #: The part of the design that a register belongs to: a pipeline stage's number, or a name.
    part: int | str = ""
    #: The name of the input that clocks a register or a memory.
    clock: str = ""

    @cached_property
    def bits(self) -> "Bits":
        return tuple(Tap(self, index) for index in range(self.width))


class Tap(NamedTuple):
    node: Node
    place: int


#: The lowest bit first. Each is a node's, or is 0 or 1.
Bits = tuple[Tap | int, ...]

# A table this small is one look-up table for each bit, and is written with a decoder. From a tree
# of choices Yosys would make the set and reset inputs of its registers, which takes more cells.
_DECODED_BITS = 4

_ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}


def literal(value: int, width: int) -> Bits:
    return tuple(value >> index & 1 for index in range(width))


def value_of(bits: Bits) -> int | None:
    """The number that these bits stand for, or None unless every one is constant."""
    known = [bit << index for index, bit in enumerate(bits) if isinstance(bit, int)]
    return sum(known) if len(known) == len(bits) else None


def extended(bits: Bits, width: int, signed: bool) -> Bits:
    return (bits + (bits[-1] if signed and bits else 0,) * width)[:width]


def whole(bits: Bits, op: str) -> Node | None:
    """The node that these are all the bits of, if it is such an operator and has no name."""
    first = bits[0]
    if isinstance(first, Tap) and first.node.op == op and not first.node.name:
        return first.node if first.node.bits == bits else None
    return None


class Operators:
    """Makes the nodes that have no state. Operands are as wide as each other, but in a product."""

    def __init__(self) -> None:
        self._made: dict[object, Node] = {}

    def _node(self, op: str, width: int, inputs: list[Bits], controls: list[Bits]) -> Bits:
        key = op, width, tuple(inputs), tuple(controls)
        return self._made.setdefault(key, Node(op, width, inputs, controls)).bits

    def invert(self, a: Bits) -> Bits:
        if (value := value_of(a)) is not None:
            return literal(~value, len(a))
        if node := whole(a, "~"):
            return node.inputs[0]
        return self._node("~", len(a), [a], [])

    def binary(self, op: str, a: Bits, b: Bits) -> Bits:
        left, right, ones = value_of(a), value_of(b), (1 << len(a)) - 1
        if left is not None and right is not None:
            return literal(_ARITHMETIC[op](left, right), len(a))
        if left is not None and op != "-":
            a, b, right = b, a, left
        if right == (ones if op == "&" else 0):
            return a
        if (op, right) in (("&", 0), ("|", ones)):
            return b
        return self._node(op, len(a), [a, b], [])

    def product(self, a: Bits, b: Bits, signed: bool) -> Bits:
        return self._node("signed *" if signed else "*", len(a) + len(b), [], [a, b])

    def equal(self, a: Bits, b: Bits) -> Bits:
        """Whether two words are equal. Places at which both are constant are left out."""
        if any({x, y} == {0, 1} for x, y in zip(a, b, strict=True)):
            return (0,)
        pairs = [(x, y) for x, y in zip(a, b, strict=True) if x != y]
        if not pairs:
            return (1,)
        a, b = zip(*pairs, strict=True)
        if b in ((0,), (1,)):
            return a if b == (1,) else self.invert(a)
        return self._node("==", 1, [], [a, b])

    def parity(self, a: Bits) -> Bits:
        return reduce(lambda x, y: self.binary("^", x, y), ((bit,) for bit in a), literal(0, 1))

    def choose(self, condition: Bits, then: Bits, otherwise: Bits, op: str = "?") -> Bits:
        """A choice between two words. ``op`` is ``?`` for an expression, or else ``if``."""
        if condition == (1,) or then == otherwise:
            return then
        if condition == (0,):
            return otherwise
        if op == "?" and (then, otherwise) == ((1,), (0,)):  # an if statement also removes an X
            return condition
        if (inner := whole(otherwise, op)) and inner.inputs[0] == then:
            condition, otherwise = self.binary("|", condition, inner.controls[0]), inner.inputs[1]
            return self.choose(condition, then, otherwise, op)
        if op == "?" and (inverse := whole(condition, "~")):
            return self.choose(inverse.inputs[0], otherwise, then)
        if op == "if" and (inner := whole(then, "if")) and inner.inputs[1] == otherwise:
            condition, then = self.binary("&", condition, inner.controls[0]), inner.inputs[0]
        return self._node(op, len(then), [then, otherwise], [condition])

    def pick(self, choices: Bits, address: Bits) -> Bits:
        """The bit at a variable index. Past the last of the choices it is 0."""
        choices = extended(choices, 1 << len(address), signed=False)
        if len(set(choices)) == 1:
            return choices[:1]
        if len(address) == 1:
            return self.choose(address, choices[1:], choices[:1])
        value = value_of(choices)
        if value is not None and len(address) <= _DECODED_BITS:
            rows = self._node("decode", len(choices), [], [address])
            return self.invert(self.equal(self.binary("&", rows, choices), literal(0, len(rows))))
        if value is None:
            source = Node("choices", len(choices), [choices])
        else:
            source = Node("constant", len(choices), values=(value,))
        source = self._made.setdefault(choices, source)
        return self._node("index", 1, [], [source.bits, address])
