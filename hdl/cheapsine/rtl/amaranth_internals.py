"""All that is read from Amaranth's private modules, which are one reason to limit its version."""

from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from typing import Any, NamedTuple, TypeVar

from amaranth.hdl import Elaboratable, Fragment, Signal, Value

from ..errors import CheckError

ast, _mem = import_module("amaranth.hdl._ast"), import_module("amaranth.hdl._mem")

# Submodules that only wrap others, so that their names would say nothing.
_WRAPPERS = ("core", "stages")


Part = TypeVar("Part", bound=Elaboratable)


def may_be_unused(part: Part) -> Part:
    """Keep Amaranth from warning that it was never elaborated, as a core may serve only as a model.

    A comment in the file's first line would do that too, but not as Python 3.13 shuts down.
    """
    part._MustUse__silence = True
    return part


class Untranslatable(CheckError):
    """The design has something that the HDL writer cannot translate exactly."""

    def __init__(self, what: str) -> None:
        super().__init__(f"the HDL writer cannot translate {what}")


class Write(NamedTuple):
    """An assignment to a part of a signal.

    ``width`` bits of ``value``, from ``offset`` up, go to a signal's bits from ``start`` up.
    """

    start: int
    width: int
    value: Value
    offset: int


class Choice(NamedTuple):
    test: Value
    cases: list[tuple[Any, list["Write | Choice"]]]


class Driver(NamedTuple):
    """What drives one signal. ``part`` is the name of its submodule."""

    domain: str
    part: str
    statements: list[Write | Choice]


class Port(NamedTuple):
    domain: str
    enable: Value
    address: Value
    data: Value


class Memory(NamedTuple):
    """A memory as one of its read ports sees it. It ``is_shared`` if it has two."""

    part: str
    words: tuple[int, ...]
    attributes: dict[str, Any]
    read: Port
    write: Port | None
    is_shared: bool


class Elaborated:
    """A design's clock domains by name, and its drivers and memories by a signal's ``id``."""

    def __init__(self, design: Elaboratable) -> None:
        self.domains: dict[str, Any] = {}
        self.drivers: dict[int, Driver] = {}
        self.memories: dict[int, Memory] = {}
        self._fragment = Fragment.get(design, None)
        self._collect(self._fragment, "")

    def _collect(self, fragment: Any, part: str) -> None:
        if isinstance(fragment, _mem.MemoryInstance):
            self.memories |= {id(each.read.data): each for each in _memory(fragment, part)}
        elif type(fragment) is not Fragment:
            raise Untranslatable(f"the {type(fragment).__name__} {part}")
        for name, domain in fragment.domains.items():
            if domain.async_reset or domain.clk_edge != "pos" or fragment is not self._fragment:
                raise Untranslatable(
                    f"the domain {name}: it takes those of the top level, with a rising edge and "
                    "a synchronous reset"
                )
            self.domains[name] = domain
        for domain, statements in fragment.statements.items():
            for key, own in _by_signal(statements).items():
                if key in self.drivers:
                    raise Untranslatable(f"a signal of {part or 'the top'} that has two drivers")
                self.drivers[key] = Driver(domain, part, own)
        for inner, name, _ in fragment.subfragments:
            self._collect(inner, part if name in (*_WRAPPERS, None) else name)


def _memory(instance: Any, name: str) -> list[Memory]:
    reads, writes = instance._read_ports, instance._write_ports
    if (len(reads), len(writes)) not in ((1, 0), (2, 0), (1, 1)):
        raise Untranslatable(f"the memory {name}: it takes one read port, and one port more")
    if any(port._domain == "comb" or port._transparent_for for port in reads):
        raise Untranslatable(f"the memory {name}, whose read port is combinational or transparent")
    if writes and len(writes[0]._en) > 1:
        raise Untranslatable(f"the memory {name}, whose words are written in parts")

    def port(own: Any) -> Port:
        return Port(own._domain, own._en, own._addr, own._data)

    words, write = tuple(instance._data.init._raw), port(writes[0]) if writes else None
    attributes = dict(instance._attrs)
    return [Memory(name, words, attributes, port(each), write, len(reads) > 1) for each in reads]


def _targets(value: Any) -> Iterator[tuple[Signal, int, int]]:
    """What the left side of an assignment covers: each signal, its first bit, and how many."""
    if isinstance(value, Signal):
        yield value, 0, len(value)
    elif isinstance(value, ast.Concat):
        for part in value.parts:
            yield from _targets(part)
    elif isinstance(value, ast.Slice) and len(inner := list(_targets(value.value))) == 1:
        yield inner[0][0], inner[0][1] + value.start, len(value)
    elif isinstance(value, ast.Operator):  # as_signed
        yield from _targets(*value.operands)
    else:
        raise Untranslatable(f"an assignment to {value!r}")


def _by_signal(statements: Any) -> dict[int, list[Write | Choice]]:
    """For the ``id`` of each signal, the statements with all that is not about it left out."""
    found: dict[int, list[Write | Choice]] = defaultdict(list)
    for statement in statements:
        if isinstance(statement, ast.Assign):
            offset = 0
            for signal, start, width in _targets(statement.lhs):
                found[id(signal)].append(Write(start, width, statement.rhs, offset))
                offset += width
        elif isinstance(statement, ast.Switch):
            cases = [(patterns, _by_signal(body)) for patterns, body, _ in statement.cases]
            for key in {key: None for _, body in cases for key in body}:
                own = [(patterns, body.get(key, [])) for patterns, body in cases]
                found[key].append(Choice(statement.test, own))
        else:
            raise Untranslatable(f"a {type(statement).__name__} statement")
    return found


def signals_in(value: Any) -> Iterator[Signal]:
    return iter(value._rhs_signals())
