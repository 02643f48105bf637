"""The graph of a pipeline as straight-line C, which does all the work of one beat.

The registers between stages are left out. Any other register is state, and is loaded once a beat.
Every number is a ``uint64_t``, and a wider word is several, so no operation is undefined.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from . import RUNNING_SUM
from .amaranth_internals import Untranslatable
from .arranging import Run, runs
from .graph import Bits, Node, Tap, extended

_WORD = 64
_BITWISE = ("&", "|", "^")
_ARITHMETIC = {"+": "+", "-": "-", "*": "*", "signed *": "*"}


class _Word(NamedTuple):
    """64 bits of a node, from ``low`` up."""

    node: Node
    low: int

    @property
    def width(self) -> int:
        return min(_WORD, self.node.width - self.low)

    @property
    def mask(self) -> int:
        return (1 << self.width) - 1

    def of(self, bits: Bits) -> Bits:
        return bits[self.low : self.low + _WORD]


def constant(value: int) -> str:
    return (
        f"{value}u"
        if value < 10
        else f"{value:#x}u"
        if value < 1 << 32
        else f"UINT64_C({value:#x})"
    )


def _is_stage(node: Node) -> bool:
    return isinstance(node.part, int) or node.part in ("flags", RUNNING_SUM["stage"])


class Beat:
    """The C statements of one beat.

    ``inputs`` has the C for each input node. The state is in a struct that ``model`` points to.

    Attributes
    ----------
    locals:
        Each name with its value, in the order of their declarations.
    stores:
        The statements that then move the state on.
    state, memories, tables:
        By name: each word's value after a reset, each RAM's depth, and each ROM's words.
    """

    def __init__(self, inputs: Mapping[Node, str]) -> None:
        self.locals: dict[str, str] = {}
        self.stores: list[str] = []
        self.state: dict[str, int] = {}
        self.memories: dict[str, int] = {}
        self.tables: dict[str, list[int]] = {}
        self._inputs, self._names = inputs, dict[_Word, str]()
        self._hints: dict[Node, str] = {}
        # For a stage whose value is being worked out, the state that holds its last one.
        self._before: dict[Node, Node] = {}
        self._unstored: list[_Word] = []

    def value(self, bits: Bits) -> str:
        """The C expression for up to 64 bits.

        All that it needs is declared, and the state behind it is stored.
        """
        text = self._declared(bits)
        while self._unstored:
            self._store(self._unstored.pop(0))
        return text

    def _declared(self, bits: Bits) -> str:
        """Depth first, with a stack of its own: a long pipeline is deeper than Python's."""
        bits = self._undelayed(bits)
        stack: list[tuple[_Word, list[Bits] | None]] = [(w, None) for w in self._words(bits)]
        while stack:
            word, operands = stack.pop()
            if operands is not None:
                self._before.pop(word.node, None)
                self._declare(word, [self._joined(each) for each in operands])
            elif word not in self._names:
                if word.node.op == "register" and _is_stage(word.node):
                    own = word.node
                    self._before[own] = Node(
                        "register", own.width, [own.bits], [(1,)], own.values, own.name
                    )
                operands = [self._undelayed(each) for each in _operands(word)]
                stack.append((word, operands))
                stack += [(needed, None) for each in operands[::-1] for needed in self._words(each)]
        return self._joined(bits)

    def _undelayed(self, bits: Bits) -> Bits:
        def source(bit: Tap | int) -> Tap | int:
            while isinstance(bit, Tap) and _is_stage(bit.node) and bit.node.controls == [(1,)]:
                name, bit = bit.node.name, bit.node.inputs[0][bit.place]
                if isinstance(bit, Tap):
                    self._hints[bit.node] = name
            if isinstance(bit, Tap) and bit.node in self._before:
                return Tap(self._before[bit.node], bit.place)
            return bit

        return tuple(map(source, bits))

    def _words(self, bits: Bits) -> list[_Word]:
        taps = (bit for bit in bits if isinstance(bit, Tap))
        return list(dict.fromkeys(_Word(node, at - at % _WORD) for node, at in taps))

    def _joined(self, bits: Bits) -> str:
        parts, place, ones = [], 0, 0
        for run in runs(bits):
            if not isinstance(run, Run):
                ones, place = ones | run.value << place, place + run.width
                continue
            for word in self._words(run.node.bits[run.bits.start : run.bits.stop]):
                start, stop = (
                    max(run.bits.start - word.low, 0),
                    min(run.bits.stop - word.low, _WORD),
                )
                text = f"({self._names[word]} >> {start})" if start else self._names[word]
                if stop < word.width:
                    text = f"({text} & {constant((1 << (stop - start)) - 1)})"
                if run.times > 1:
                    text = f"({text} * {constant((1 << run.times) - 1)})"
                parts.append(f"({text} << {place})" if place else text)
                place += (stop - start) * run.times
        parts += [constant(ones)] if ones or not parts else []
        return parts[0] if len(parts) == 1 else f"({' | '.join(parts)})"

    def _name(self, node: Node) -> str:
        """Numbered, so that it meets no other name and no word of C."""
        name = node.name or self._hints.get(node, "")
        words = re.findall("[a-z0-9]+", name.lower()) or ["bits"]
        return "_".join([*words, str(len(self.locals) + len(self.memories))])

    def _declare(self, word: _Word, operands: list[str]) -> None:
        node, text = word.node, ""
        if node.op == "index":
            text = f"model->{self._memory(node, word.low)}[{operands[0]}]"
        name = self._names[word] = self._name(node)
        if node.op == "input":
            text = f"(uint64_t){self._inputs[node]} & {constant(word.mask)}"
        elif node.op == "rom":
            self.tables[f"{name}_table"] = [value >> word.low & word.mask for value in node.values]
            text = f"{name}_table[{operands[0]}]"
        elif node.op == "register" and not _is_stage(node):
            self.state[name] = sum(node.values) >> word.low & word.mask
            self._unstored.append(word)
            text = f"model->{name}"
        self.locals[name] = text or _formula(word, operands)

    def _memory(self, read: Node, low: int) -> str:
        first = read.controls[0][0]
        if not (isinstance(first, Tap) and first.node.op == "memory"):
            raise Untranslatable("a table in logic to C")
        word = _Word(first.node, low)
        name = self._names[word] = self._name(word.node)
        self.memories[name] = len(word.node.values)
        self._unstored.append(word)
        return name

    def _store(self, word: _Word) -> None:
        node, target = word.node, f"model->{self._names[word]}"
        if node.op == "memory":
            enable, address, data = node.controls
            own = target = f"{target}[{self._declared(address)}]"
            arms = [enable, word.of(data)]
        else:
            own, arms = self._names[word], _arms(word)
        self.stores.append(f"{target} = {_chosen([*map(self._declared, arms), own])};")


def _arms(register: _Word) -> list[Bits]:
    """A register's conditions, each followed by the value that is then loaded."""
    pairs = zip(register.node.controls, register.node.inputs, strict=True)
    return [bits for condition, value in pairs for bits in (condition, register.of(value))]


def _operands(word: _Word) -> list[Bits]:
    node = word.node
    if node.op == "register":
        return [*_arms(word), word.of(node.bits)] if _is_stage(node) else []
    if (node.op in _ARITHMETIC and word.low) or (node.op == "==" and len(node.controls[0]) > _WORD):
        raise Untranslatable(f"a {node.op} of more than {_WORD} bits to C")
    if node.op == "signed *":
        return [extended(bits, _WORD, signed=True) for bits in node.controls]
    return [*node.controls[node.op == "index" :], *map(word.of, node.inputs)]


def _chosen(arms: list[str]) -> str:
    """An expression that chooses among conditions and values. The last value is the default."""
    if len(arms) == 1 or arms[0] == constant(1):
        return arms[len(arms) > 1]
    return f"{arms[0]} ? {arms[1]} : {_chosen(arms[2:])}"


def _formula(word: _Word, operands: list[str]) -> str:
    op, mask = word.node.op, constant(word.mask)
    match operands:
        case _ if op in ("register", "?", "if", "wire"):
            return _chosen(operands)
        case [a] if op == "~":
            return f"{a} ^ {mask}"
        case [a] if op == "decode":
            return f"(uint64_t)1 << {a}"
        case [a, b] if op in (*_BITWISE, "=="):
            return f"{a} {op} {b}"
        case [a, b] if op in _ARITHMETIC:
            return f"({a} {_ARITHMETIC[op]} {b}) & {mask}"
    raise Untranslatable(f"the operator {op} to C")
