"""From a graph to a listing: which bits are kept, what is written in place, and in what order."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import count, groupby, product
from string import ascii_lowercase
from typing import NamedTuple

from .graph import Bits, Node, Tap, value_of
from .listing import (
    Apply,
    Assignment,
    Branch,
    Expression,
    Listing,
    Literal,
    Net,
    Rom,
    Section,
    Select,
)

_PRODUCTS = ("*", "signed *")
# Their low bits cannot be left out.
_ARITHMETIC = ("+", "-", *_PRODUCTS)
_MEMORIES = ("memory", "shared rom")
_NAMED = ("input", "register", *_MEMORIES, "constant", "choices", "decode", *_PRODUCTS)
# What a wire is called after the net that it serves.
_WORDS = {
    "+": "sum",
    "-": "difference",
    "~": "inverse",
    "?": "choice",
    "if": "choice",
}
_WORDS |= {"choices": "choices", "decode": "rows"} | dict.fromkeys(_PRODUCTS, "product")


class Run(NamedTuple):
    """Neighbouring bits of a node; or one bit, ``times`` over."""

    node: Node
    bits: range
    times: int = 1


def runs(bits: Bits) -> Iterator[Run | Literal]:
    """The lowest first."""
    start = 0
    while start < len(bits):
        first, end = bits[start], start + 1
        if isinstance(first, int):
            while end < len(bits) and isinstance(bits[end], int):
                end += 1
            yield Literal(value_of(bits[start:end]) or 0, end - start)
        else:
            node, place = first
            stride = 0 if bits[end : end + 1] == (first,) else 1
            while end < len(bits) and bits[end] == Tap(node, place + stride * (end - start)):
                end += 1
            length, times = (end - start, 1) if stride else (1, end - start)
            yield Run(node, range(place, place + length), times)
        start = end


def _operands(node: Node, span: range) -> list[Bits]:
    return [*node.controls, *(bits[span.start : span.stop] for bits in node.inputs)]


def _is_signed_product(bit: Tap | int, through_register: bool = True) -> bool:
    if isinstance(bit, int):
        return False
    if bit.node.op == "register" and through_register:
        return any(_is_signed_product(bits[0], False) for bits in bit.node.inputs)
    return bit.node.op == "signed *"


def _is_of_rom(bit: Tap | int) -> bool:
    if isinstance(bit, Tap) and bit.node.op == "index":
        bit = bit.node.controls[0][0]
    return isinstance(bit, Tap) and bit.node.op in ("rom", "shared rom")


def _widened(node: Node, span: range) -> range:
    """The bits that a node must have, to have these."""
    if node.op in ("input", *_MEMORIES, "index", "decode"):
        return range(node.width)
    if node.op in _ARITHMETIC:
        return range(max([span.stop, *map(len, node.controls)]))
    # A register holds the whole of a sum, so that synthesis can put both into a DSP block.
    if node.op == "register":
        for bits in node.inputs:
            first = bits[span.start]
            if _is_of_rom(first):  # a ROM's read register is kept whole, with padding
                return range(node.width)
            if not isinstance(first, Tap) or first.node.op not in _ARITHMETIC or first.node.name:
                continue
            if bits[: span.start] == first.node.bits[: first.place]:
                return range(span.stop)
    return span


def _spans(outputs: list[Bits]) -> dict[Node, range]:
    """For each node that an output depends on, from the lowest bit that matters to the highest."""
    spans: dict[Node, range] = {}
    needed = list(outputs)
    while needed:
        for run in runs(needed.pop()):
            if isinstance(run, Run):
                old = spans.get(run.node, run.bits)
                both = range(min(old.start, run.bits.start), max(old.stop, run.bits.stop))
                span = _widened(run.node, both)
                if spans.get(run.node) != span:
                    spans[run.node] = span
                    needed += _operands(run.node, span)
    return spans


def _in_place(spans: dict[Node, range], outputs: list[Bits]) -> set[Node]:
    """The nodes that need no wire: each is used whole, and only once unless it is a mere test."""
    uses: dict[Node, list[range]] = defaultdict(list)
    for bits in [*outputs, *(each for item in spans.items() for each in _operands(*item))]:
        for run in runs(bits):
            if isinstance(run, Run):
                uses[run.node].append(run.bits)

    def is_test(node: Node) -> bool:
        return node.width == 1 and node.op in ("~", "&", "==", "index")

    # Verilog would widen the operands of a product before it worked them out.
    factors = {
        bit.node
        for node in spans
        if node.op in _PRODUCTS
        for bits in node.controls
        for bit in bits
        if isinstance(bit, Tap)
    }
    nameless = (node for node in spans if not node.name and node.op not in _NAMED)
    return {node for node in nameless if uses[node] == [spans[node]] or is_test(node)} - factors


class _Arrangement:
    def __init__(self, outputs: list[Bits]) -> None:
        self.spans = _spans(outputs)
        self._in_place = _in_place(self.spans, outputs)
        self.nets: dict[Node, Net] = {}
        self.read: dict[Net, set[int]] = defaultdict(set)
        self._fresh: list[Net] = []

    def section(self, title: str, clock: str, nodes: list[Node]) -> Section:
        """Registers that have the same conditions share an if statement."""
        statements: dict[tuple[Bits, ...], list[Branch]] = {}
        for node in nodes:
            span, owner = self.spans[node], node.name
            conditions = node.controls[:1] if node.op == "memory" else node.controls
            if tuple(conditions) not in statements:
                statements[tuple(conditions)] = [
                    Branch(None if each == (1,) else self.expression(each, owner), [])
                    for each in conditions
                ]
            address, values = None, _operands(node, span)[len(conditions) :]
            if node.op == "memory":
                address = self.expression(values.pop(0), owner)
            made = [self._rom(bits, owner) or self.expression(bits, owner) for bits in values]
            for branch, value in zip(statements[tuple(conditions)], made, strict=True):
                branch.assignments.append(Assignment(self.net(node, owner), value, address))
            self.net(node, owner)
        nets, self._fresh = self._fresh, []
        return Section(title, clock, nets, [each for each in statements.values() if each])

    def _rom(self, bits: Bits, owner: str) -> Rom | None:
        first = bits[0]
        if not (isinstance(first, Tap) and first.node.op == "rom"):
            return None
        rom = first.node
        return Rom(self.expression(rom.controls[0], owner), rom.values, rom.attributes)

    def expression(self, bits: Bits, owner: str) -> Expression:
        """The expression for a node.

        ``owner`` names the net that it is for.
        """
        parts: list[Expression] = []
        for run in runs(bits):
            part: Expression
            if isinstance(run, Literal):
                part = run
            elif run.node in self._in_place:
                place = sum(each.width for each in parts)
                table = f"{owner}_bit{place}" if run.node.op == "index" else owner
                part = self._formula(run.node, owner, table)
            else:
                part = Select(self.net(run.node, owner), run.bits)
                self.read[part.net].update(run.bits)
            if isinstance(run, Run) and run.times > 1:
                part = Apply("repeat", (part,), run.times)
            parts.append(part)
        return Apply("join", tuple(reversed(parts)), len(bits)) if len(parts) > 1 else parts[0]

    def _formula(self, node: Node, owner: str, first_owner: str) -> Expression:
        span = self.spans[node]
        first, *rest = _operands(node, span)
        operands = self.expression(first, first_owner), *(self.expression(b, owner) for b in rest)
        if node.op in ("wire", "choices"):
            return operands[0]
        op = "^" if node.op in ("+", "-") and len(span) == 1 else node.op.replace("if", "?")
        if op == "+" and any(_is_signed_product(bits[0]) for bits in node.inputs):
            op = "signed +"  # the same bits, but only so does Yosys put it into the product's block
        inner = operands[0]
        if op == "~" and isinstance(inner, Apply) and inner.op == "==":
            return inner._replace(op="!=")
        return Apply(op, operands, len(span))

    def net(self, node: Node, owner: str) -> Net:
        """The node's net, which is declared after all that its value needs."""
        if node in self.nets:
            return self.nets[node]
        span, name = self.spans.get(node, range(node.width)), node.name
        net = Net(node.op, name, span, node.attributes)
        if node.op == "memory":
            net.depth = len(node.values)
        elif node.op == "shared rom":
            net.kind, net.depth, net.words = "memory", len(node.values), node.values
        elif node.op == "constant":
            net.name, net.value = owner.upper(), Literal(node.values[0], node.width)
        elif node.op == "register" and node.values:
            net.value = Literal((node.values[0] >> span.start) % (1 << len(span)), len(span))
        elif node.op not in ("input", "register"):
            net.kind, net.name = "wire", name or f"{owner}_{_WORDS.get(node.op, 'gates')}"
            net.value = self._formula(node, name or owner, name or owner)
        self.nets[node] = net
        if node.op != "input":
            self._fresh.append(net)
        return net


def _rename(nets: list[Net], taken: Collection[str]) -> None:
    """Make the names plain and distinct, in either letter case. Equal ones get a letter each."""
    taken = {name.lower() for name in taken}
    for net in nets:
        net.name = re.sub(r"[\W_]+", "_", net.name).strip("_")
        if {net.name.lower() + end for end in ("", "_type", "_table", "_table_type")} & taken:
            net.name += f"_{net.kind}"
    counts = Counter(net.name for net in nets)
    for net in nets:
        letters = (map("".join, product(ascii_lowercase, repeat=size)) for size in count(1))
        names = (f"{net.name}_{each}" for group in letters for each in group)
        if counts[net.name] > 1 or net.name.lower() in taken:
            name = next(name for name in names if name.lower() not in taken)
            net.name = name.upper() if net.kind == "constant" else name
        taken.add(net.name.lower())


def _title(part: int | str) -> str:
    if isinstance(part, int):
        return f"Stage {part}"
    return part.replace("_", " ").capitalize() or "State"


def arrange(
    name: str,
    inputs: Mapping[str, Node],
    outputs: Mapping[str, Bits],
    reserved: Collection[str],
) -> Listing:
    """Turn a graph into a listing.

    No inner net gets a name that is ``reserved``.
    """
    arrangement = _Arrangement(list(outputs.values()))
    ports = [arrangement.net(node, "") for node in inputs.values()]
    parts: dict[tuple[int | str, str], list[Node]] = defaultdict(list)
    for node in sorted(arrangement.spans, key=lambda node: node.name):
        if node.op in ("register", "memory"):
            parts[node.part, node.clock].append(node)
    order = sorted(parts, key=lambda key: (isinstance(key[0], int), not key[0], key))
    sections = [arrangement.section(_title(p), clock, parts[p, clock]) for p, clock in order]
    for port, bits in outputs.items():
        value = arrangement.expression(bits, port)
        ports.append(Net("output", port, range(len(bits)), value=value))
    sections.append(arrangement.section("Outputs", "", []))

    listing = Listing(name, ports, sections, [])
    _rename(listing.nets, [name, *inputs, *outputs, *reserved])
    data = [port for port in ports[: len(inputs)] if all(port.name != clock for _, clock in parts)]
    for net in [*data, *listing.nets]:
        for is_read, group in groupby(net.bits, arrangement.read[net].__contains__):
            places = list(group)
            if not is_read:
                listing.unused.append(Select(net, range(places[0], places[-1] + 1)))
    return listing
