"""Amaranth's statements as a graph. What it cannot translate exactly, it refuses."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

from amaranth.hdl import Const, Elaboratable, Signal, Value

from .amaranth_internals import Choice, Driver, Elaborated, Memory, Untranslatable, Write, ast
from .graph import Bits, Node, Operators, Tap, extended, literal, whole

_UNDRIVEN = Driver("comb", "", [])
# Each signal on a path takes up to twenty frames of Python's stack, which has room for a thousand.
_MAX_NESTED = 20


class _TooDeep(Exception):
    """This signal is too far down a path, and must be lowered before those that lead to it."""

    def __init__(self, signal: Signal) -> None:
        self.signal = signal


def _loop(signal: Signal) -> Untranslatable:
    return Untranslatable(f"the signal {signal.name}, which depends on itself")


class Lowering:
    """Follows the outputs back to the inputs, so that what no output needs is never made.

    The design declares its clock domains, and each one's clock is among the ``inputs``.
    """

    def __init__(self, design: Elaboratable, inputs: Mapping[str, Signal]) -> None:
        self._make, self._design = Operators(), Elaborated(design)
        self.inputs = {name: Node("input", len(port), name=name) for name, port in inputs.items()}
        self._known = {id(inputs[name]): node.bits for name, node in self.inputs.items()}
        self._waiting: list[tuple[Signal, Node]] = []
        self._open: set[int] = set()
        self._shared_roms: dict[int, Node] = {}
        for name, port in inputs.items():
            if id(port) in self._design.drivers:
                raise Untranslatable(f"the input {name}, which the design drives")

    def output(self, port: Signal) -> Bits:
        bits = self._at_any_depth(self._bits if self._is_register(port) else self._driven, port)
        while self._waiting:  # registers wait here, as they may form loops
            signal, register = self._waiting.pop()
            if id(signal) in self._design.memories:
                self._at_any_depth(self._read, register, self._design.memories[id(signal)])
            else:
                self._at_any_depth(self._clocked, signal, register)
        return bits

    def _at_any_depth(self, lower: Callable[..., Any], *arguments: Any) -> Any:
        """Call ``lower``, once the far ends of its long paths are known."""
        deferred: list[Signal] = []
        while True:
            try:
                if not deferred:
                    return lower(*arguments)
                self._bits(deferred[-1])
                deferred.pop()
            except _TooDeep as deep:
                if any(deep.signal is each for each in deferred):
                    raise _loop(deep.signal) from None
                deferred.append(deep.signal)
                self._open.clear()

    def _driver(self, signal: Signal) -> Driver:
        return self._design.drivers.get(id(signal), _UNDRIVEN)

    def _is_register(self, signal: Signal) -> bool:
        return self._driver(signal).domain != "comb" or id(signal) in self._design.memories

    def _clock(self, domain: str) -> str:
        """The input that clocks a domain."""
        bits = (
            self._bits(self._design.domains[domain].clk) if domain in self._design.domains else ()
        )
        for name, node in self.inputs.items():
            if node.bits == bits:
                return name
        raise Untranslatable(f"the domain {domain}, unless it is declared and an input clocks it")

    def _reset(self, domain: str) -> Bits:
        self._clock(domain)
        reset = self._design.domains[domain].rst
        return (0,) if reset is None else self._bits(reset)

    def _bits(self, value: Any, width: int | None = None) -> Bits:
        """Amaranth works out a shape from the whole expression each time, so it is seldom asked."""
        if id(value) not in self._known:
            own_width = len(value)
            self._known[id(value)] = self._lower(value, own_width) if own_width else ()
        bits = self._known[id(value)]
        if width is None or width <= len(bits):
            return bits[:width]
        return extended(bits, width, value.shape().signed)

    def _lower(self, value: Any, width: int) -> Bits:
        if isinstance(value, Const):
            return literal(value.value, width)
        if isinstance(value, Signal):
            return self._signal(value)
        if isinstance(value, ast.Slice):
            return self._bits(value.value)[value.start : value.stop]
        if isinstance(value, ast.Concat):
            return tuple(bit for part in value.parts for bit in self._bits(part))
        if isinstance(value, ast.ResetSignal):
            return self._reset(value.domain)
        if isinstance(value, ast.Part) and value.width == value.stride == 1:
            if value.value.shape().signed:
                raise Untranslatable(f"a variable bit of the signed {value.value!r}")
            return self._make.pick(self._bits(value.value), self._bits(value.offset))
        if isinstance(value, ast.SwitchValue):
            result = literal(0, width)
            for patterns, case in reversed(value.cases):
                condition = self._matches(value.test, patterns)
                result = self._make.choose(condition, self._bits(case, width), result)
            return result
        if isinstance(value, ast.Operator):
            return self._operator(value.operator, value.operands, width)
        raise Untranslatable(repr(value))

    def _operator(self, op: str, operands: Any, width: int) -> Bits:
        make, a, b = self._make, self._bits(operands[0]), self._bits(operands[-1])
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
                signed = any(each.shape().signed for each in operands)
                a, b = (self._bits(x, len(x) + (signed != x.shape().signed)) for x in operands)
                return make.product(a, b, signed)[:width]
            case "==" | "!=":
                same = make.equal(*(self._bits(each, max(len(a), len(b)) + 1) for each in operands))
                return same if op == "==" else make.invert(same)
        raise Untranslatable(f"the operator {op}")

    def _matches(self, test: Value, patterns: tuple[str, ...] | None) -> Bits:
        if patterns is None:
            return (1,)
        bits, never = self._bits(test), literal(0, 1)

        def matches(pattern: str) -> Bits:
            pairs = zip(bits, reversed(pattern), strict=True)
            return self._make.equal(bits, tuple(bit if at == "-" else int(at) for bit, at in pairs))

        return reduce(lambda a, b: self._make.binary("|", a, b), map(matches, patterns), never)

    def _run(self, statements: list[Write | Choice], bits: Bits) -> Bits:
        """A signal's bits after these statements."""
        for statement in statements:
            if isinstance(statement, Write):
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
        if id(signal) in self._open:
            raise _loop(signal)
        if len(self._open) == _MAX_NESTED:
            raise _TooDeep(signal)
        self._open.add(id(signal))
        bits = self._run(self._driver(signal).statements, literal(signal.init, len(signal)))
        self._open.remove(id(signal))
        return bits

    def _signal(self, signal: Any) -> Bits:
        """A signal that only passes bits on is left out. Any other gives its name to a node."""
        attributes, part = dict(signal.attrs), self._driver(signal).part
        stage, name = attributes.pop("stage", None), f"{part}_{signal.name}"
        if memory := self._design.memories.get(id(signal)):
            part, name = memory.part, f"{memory.part}_word"
        if self._is_register(signal):
            node = Node("register", len(signal), name=name, attributes=attributes)
            node.part = part if stage is None else stage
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

    def _clocked(self, signal: Signal, register: Node) -> None:
        domain, _, statements = self._driver(signal)
        register.values, register.clock = (signal.init % (1 << len(signal)),), self._clock(domain)
        following = self._run(statements, register.bits)
        if not signal.reset_less and self._reset(domain) != (0,):
            register.controls.append(self._reset(domain))
            register.inputs.append(literal(signal.init, len(signal)))
        while (choice := whole(following, "if")) and choice.inputs[0] != register.bits:
            register.controls.append(choice.controls[0])
            register.inputs.append(choice.inputs[0])
            following = choice.inputs[1]
        if following != register.bits:
            register.controls.append((1,))
            register.inputs.append(following)

    def _read(self, register: Node, memory: Memory) -> None:
        """Lower a memory and its read port.

        A read port has no initial value: it is unknown until its first read.
        """
        name, words, attributes, read, write, is_shared = memory
        attributes = dict(attributes)
        address, uninitialized = self._bits(read.address), attributes.pop("uninitialized", False)
        contents = Node("rom", register.width, [], [address], words, attributes=attributes)
        if write is not None:
            if any(words) or not uninitialized:
                raise Untranslatable(f"the contents of the RAM {name}; mark it as uninitialized")
            contents.op, contents.name, contents.part = "memory", name, register.part
            contents.controls = [self._bits(each) for each in write[1:]]
            contents.clock = self._clock(write.domain)
            contents = Node("index", register.width, [], [contents.bits, address])
        elif len(words) != 1 << len(address):
            raise Untranslatable(f"the ROM {name}, whose depth is not a power of two")
        elif is_shared:
            contents.op, contents.name, contents.controls = "shared rom", name, []
            contents.attributes = register.attributes
            contents, register.attributes = self._shared_roms.setdefault(id(words), contents), {}
            contents = Node("index", register.width, [], [contents.bits, address])
        register.controls, register.inputs = [self._bits(read.enable)], [contents.bits]
        register.clock = self._clock(read.domain)
