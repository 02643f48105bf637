"""Amaranth's statements as a graph. It takes one clock domain, and the operators that we use."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import reduce
from importlib import import_module
from typing import Any, NamedTuple

from amaranth.hdl import Const, Elaboratable, Fragment, Signal, Value

from .graph import Bits, Node, Operators, Tap, extended, literal, whole

# Amaranth does not document its syntax tree, which is one reason for the limit on its version.
_ast: Any = import_module("amaranth.hdl._ast")
_mem: Any = import_module("amaranth.hdl._mem")

# Submodules that only wrap others, so that their names would say nothing.
_WRAPPERS = ("core", "stages")


class _Write(NamedTuple):
    """``width`` bits of ``value``, from ``offset`` up, go to a signal's bits from ``start`` up."""

    start: int
    width: int
    value: Value
    offset: int


class _Choice(NamedTuple):
    test: Value
    cases: list[tuple[Any, list["_Write | _Choice"]]]


class _Driver(NamedTuple):
    clocked: bool
    part: str
    statements: list[_Write | _Choice]


def _targets(value: Any) -> Iterator[tuple[Signal, int, int]]:
    """What the left side of an assignment covers: each signal, its first bit, and how many."""
    if isinstance(value, Signal):
        yield value, 0, len(value)
    elif isinstance(value, _ast.Concat):
        for part in value.parts:
            yield from _targets(part)
    elif isinstance(value, _ast.Slice):
        ((signal, start, _),) = _targets(value.value)
        yield signal, start + value.start, len(value)
    else:
        yield from _targets(*value.operands)  # as_signed


def _by_signal(statements: Any) -> dict[int, list[_Write | _Choice]]:
    """For the ``id`` of each signal, the statements with all that is not about it left out."""
    found: dict[int, list[_Write | _Choice]] = defaultdict(list)
    for statement in statements:
        if isinstance(statement, _ast.Assign):
            offset = 0
            for signal, start, width in _targets(statement.lhs):
                found[id(signal)].append(_Write(start, width, statement.rhs, offset))
                offset += width
            continue
        cases = [(patterns, _by_signal(body)) for patterns, body, _ in statement.cases]
        for key in {key: None for _, body in cases for key in body}:
            own = [(patterns, body.get(key, [])) for patterns, body in cases]
            found[key].append(_Choice(statement.test, own))
    return found


class Lowering:
    """Follows the outputs back to the inputs, so that what no output needs is never made."""

    def __init__(self, design: Elaboratable, inputs: Mapping[str, Signal], reset: Signal) -> None:
        self._make, self._reset = Operators(), reset
        self._drivers: dict[int, _Driver] = {}
        self._read_ports: dict[int, tuple[str, Any, Any]] = {}
        self._fragment = Fragment.get(design, None)
        self._collect(self._fragment, "")
        self.inputs = {name: Node("input", len(port), name=name) for name, port in inputs.items()}
        self._known = {id(inputs[name]): node.bits for name, node in self.inputs.items()}
        self._waiting: list[tuple[Signal, Node]] = []

    def output(self, port: Signal) -> Bits:
        bits = self._driven(port)
        while self._waiting:  # registers, for which recursion would never end
            signal, register = self._waiting.pop()
            if id(signal) in self._read_ports:
                self._read(register, *self._read_ports[id(signal)])
            else:
                self._clock(signal, register)
        return bits

    def _collect(self, fragment: Any, part: str) -> None:
        if isinstance(fragment, _mem.MemoryInstance):
            (port,) = fragment._read_ports
            self._read_ports[id(port._data)] = part, fragment, port
        for domain, statements in fragment.statements.items():
            for key, own in _by_signal(statements).items():
                self._drivers[key] = _Driver(domain != "comb", part, own)
        for inner, name, _ in fragment.subfragments:
            self._collect(inner, part if name in _WRAPPERS else name)

    def _bits(self, value: Any, width: int | None = None) -> Bits:
        if id(value) not in self._known:
            self._known[id(value)] = self._lower(value)
        bits = self._known[id(value)]
        return bits if width is None else extended(bits, width, value.shape().signed)

    def _lower(self, value: Any) -> Bits:
        if isinstance(value, Const):
            return literal(value.value, len(value))
        if isinstance(value, Signal):
            return self._signal(value)
        if isinstance(value, _ast.Slice):
            return self._bits(value.value)[value.start : value.stop]
        if isinstance(value, _ast.Concat):
            return tuple(bit for part in value.parts for bit in self._bits(part))
        if isinstance(value, _ast.Part) and value.width == value.stride == 1:
            return self._make.pick(self._bits(value.value), self._bits(value.offset))
        if isinstance(value, _ast.SwitchValue):
            result = literal(0, len(value))
            for patterns, case in reversed(value.cases):
                condition = self._matches(value.test, patterns)
                result = self._make.choose(condition, self._bits(case, len(value)), result)
            return result
        return self._operator(value.operator, value.operands, len(value))

    def _operator(self, op: str, operands: Any, width: int) -> Bits:
        make, signed = self._make, any(each.shape().signed for each in operands)
        a, b = self._bits(operands[0]), self._bits(operands[-1])
        match op:
            case "s" | "u":
                return a
            case "~":
                return make.invert(a)
            case "b" | "r|":
                return make.invert(make.equal(a, literal(0, len(a))))
            case "r&":
                return make.equal(a, literal(-1, len(a)))
            case "r^":
                return make.parity(a)
            case "+" | "-" | "&" | "|" | "^" if len(operands) == 2:
                return make.binary(op, *(self._bits(each, width) for each in operands))
            case "*":  # if one is signed, the other gets a sign too
                a, b = (self._bits(x, len(x) + (signed != x.shape().signed)) for x in operands)
                return make.product(a, b, signed)[:width]
            case "==" | "!=":
                same = make.equal(*(self._bits(each, max(len(a), len(b)) + 1) for each in operands))
                return same if op == "==" else make.invert(same)
        raise NotImplementedError(f"the operator {op}")

    def _matches(self, test: Value, patterns: tuple[str, ...] | None) -> Bits:
        if patterns is None:
            return (1,)
        bits = self._bits(test)

        def matches(pattern: str) -> Bits:
            pairs = zip(bits, reversed(pattern), strict=True)
            return self._make.equal(bits, tuple(bit if at == "-" else int(at) for bit, at in pairs))

        return reduce(lambda a, b: self._make.binary("|", a, b), map(matches, patterns))

    def _run(self, statements: list[_Write | _Choice], bits: Bits) -> Bits:
        """A signal's bits after these statements."""
        for statement in statements:
            if isinstance(statement, _Write):
                start, width, value, offset = statement
                written = self._bits(value, offset + width)[offset:]
                bits = bits[:start] + written + bits[start + width :]
                continue
            before = bits
            for patterns, body in reversed(statement.cases):
                condition = self._matches(statement.test, patterns)
                bits = self._make.choose(condition, self._run(body, before), bits, "if")
        return bits

    def _driven(self, signal: Signal) -> Bits:
        driver = self._drivers.get(id(signal))
        return self._run(driver.statements if driver else [], literal(signal.init, len(signal)))

    def _signal(self, signal: Any) -> Bits:
        """A signal that only passes bits on is left out. Any other gives its name to a node."""
        attributes = dict(signal.attrs)
        stage = attributes.pop("stage", None)
        driver = self._drivers.get(id(signal), _Driver(False, "", []))
        part, name = driver.part, f"{driver.part}_{signal.name}"
        if id(signal) in self._read_ports:
            part = self._read_ports[id(signal)][0]
            name = f"{part}_word"
        if driver.clocked or id(signal) in self._read_ports:
            node = Node("register", len(signal), name=name, part=part if stage is None else stage)
            self._waiting.append((signal, node))
            return node.bits

        bits = self._driven(signal)
        nameless = [bit.node for bit in bits if isinstance(bit, Tap) and not bit.node.name]
        if not nameless:
            return bits
        node = nameless[0]
        if node.bits[: len(bits)] != bits:
            node = Node("wire", len(bits), [bits])
        node.name, node.attributes = name, attributes
        return node.bits[: len(bits)]

    def _clock(self, signal: Signal, register: Node) -> None:
        register.values = (signal.init % (1 << len(signal)),)
        following = self._run(self._drivers[id(signal)].statements, register.bits)
        if not signal.reset_less:
            register.controls.append(self._bits(self._reset))
            register.inputs.append(literal(signal.init, len(signal)))
        while (choice := whole(following, "if")) and choice.inputs[0] != register.bits:
            register.controls.append(choice.controls[0])
            register.inputs.append(choice.inputs[0])
            following = choice.inputs[1]
        if following != register.bits:
            register.controls.append((1,))
            register.inputs.append(following)

    def _read(self, register: Node, name: str, memory: Any, port: Any) -> None:
        """A memory that is written has no initial contents, and a read port never has any."""
        address, words = self._bits(port._addr), tuple(memory._data.init)
        contents = Node("rom", register.width, [], [address], words, attributes=memory._attrs)
        if memory._write_ports:
            (write,) = memory._write_ports
            contents.op, contents.name, contents.part = "memory", name, register.part
            contents.controls = [self._bits(each) for each in (write._en, write._addr, write._data)]
            contents = Node("index", register.width, [], [contents.bits, address])
        register.controls, register.inputs = [self._bits(port._en)], [contents.bits]
