"""A listing in Verilog-2005."""

from dataclasses import replace
from typing import Any

from .listing import (
    Apply,
    Assignment,
    Branch,
    Expression,
    Listing,
    Literal,
    Net,
    Rom,
    Select,
    choices,
    indented,
    separated,
    wrapped,
)

_TIGHT = ("join", "repeat", "index", "~")
_ASSOCIATIVE = ("+", "&", "|", "^")


def _range(bits: range) -> str:
    return f"[{bits[-1]}:{bits[0]}]"


def _operand(expression: Expression, within: str = "") -> str:
    loose = isinstance(expression, Apply) and expression.op not in (*_TIGHT, within)
    return f"({spell(expression)})" if loose else spell(expression)


def spell(expression: Expression) -> str:
    match expression:
        case Literal(value, 1):
            return f"1'b{value}"
        case Literal(value, width):
            return f"{width}'d{value}" if value < 16 else f"{width}'h{value:0{-(-width // 4)}x}"
        case Select(net, bits) if bits == net.bits:
            return net.name
        case Select(net, bits):
            return net.name + (_range(bits) if len(bits) > 1 else f"[{bits[0]}]")
        case Apply("join", parts, _):
            return f"{{{', '.join(map(spell, parts))}}}"
        case Apply("repeat", (bit,), times):
            return f"{{{times}{{{spell(bit)}}}}}"
        case Apply("index", (table, address), _):
            return f"{spell(table)}[{spell(address)}]"
        case Apply("decode", (address,), width):
            return f"{width}'d1 << {_operand(address)}"
        case Apply("!=", (a, Literal(0, _)), _):
            return f"|({spell(a)})" if isinstance(a, Apply) else f"|{spell(a)}"
        case Apply("~", (a,), _):
            return f"~({spell(a)})" if spell(a).startswith("~") else f"~{_operand(a)}"
        case Apply("?", (condition, then, otherwise), _):
            return f"{_operand(condition)} ? {_operand(then)} : {_operand(otherwise, '?')}"
        case Apply("signed *" | "signed +" as op, (a, b), _):
            return f"$signed({spell(a)}) {op[-1]} $signed({spell(b)})"
        case Apply(op, (a, b), _):
            return f"{_operand(a, op if op in _ASSOCIATIVE else '')} {op} {_operand(b)}"
    raise NotImplementedError(expression)


def _attributes(attributes: dict[str, Any]) -> str:
    return "".join(
        f'(* {name} = "{value}" *) ' if isinstance(value, str) else f"(* {name} *) "
        for name, value in attributes.items()
    )


def _declared(keyword: str, net: Net) -> str:
    words = [keyword, "signed" if net.signed else "", "" if net.scalar else _range(net.bits)]
    return _attributes(net.attributes) + " ".join(filter(None, [*words, net.name]))


def _contents(net: Net) -> list[str]:
    """A ROM with two ports is an array, as synthesis would make a copy for each case statement."""
    words = (spell(Literal(word, len(net.bits))) for word in net.words)
    lines = [f"{net.name}[{place}] = {word};" for place, word in enumerate(words)]
    return ["initial begin", *indented(lines), "end"] if lines else []


def _declaration(net: Net) -> list[str]:
    if net.kind in ("register", "memory"):
        head = _declared("reg ", net) + (f" [0:{net.depth - 1}];" if net.depth else ";")
        return [head, *_contents(net)]
    assert net.value is not None
    head = _declared("wire" if net.kind == "wire" else "localparam", net)
    if net.attributes:  # which Icarus would drop from a declaration that has a value
        return [f"{head};", f"assign {net.name} = {spell(net.value)};"]
    arms, last = choices(net.value)
    if len(arms) < 2:
        return [f"{head} = {spell(net.value)};"]
    lines = [f"{_operand(condition)} ? {_operand(then)} :" for condition, then in arms]
    return [f"{head} =", *indented([*lines, f"{_operand(last)};"])]


def _assignment(assignment: Assignment) -> list[str]:
    net, value, address = assignment
    target = net.name if address is None else f"{net.name}[{spell(address)}]"
    if not isinstance(value, Rom):
        return [f"{target} <= {spell(value)};"]
    cases = [
        f"{value.address.width}'d{place}: {target} <= {spell(Literal(word, len(net.bits)))};"
        for place, word in enumerate(value.words)
    ]
    head = f"{_attributes(value.attributes)}case ({spell(value.address)})"
    return [head, *indented(cases), "endcase"]


def _statement(branches: list[Branch]) -> list[str]:
    lines: list[str] = []
    for condition, assignments in branches:
        body = [line for assignment in assignments for line in _assignment(assignment)]
        if condition is None and not lines:
            return body
        test = "" if condition is None else f"if ({spell(condition)}) "
        lines += [f"{'end else ' if lines else ''}{test}begin", *indented(body)]
    return [*lines, "end"]


def module(listing: Listing, initial_values: bool) -> str:
    body: list[str] = []
    for title, clock, nets, statements in listing.sections:
        body += ["", f"// {title}", *(line for net in nets for line in _declaration(net))]
        if statements:
            inner = [line for branches in statements for line in _statement(branches)]
            body += [f"always @(posedge {clock}) begin", *indented(inner), "end"]
    body += [f"assign {port.name} = {spell(port.value)};" for port in listing.ports if port.value]

    if listing.unused:
        bits = ", ".join(map(spell, listing.unused))
        body += ["", "// These bits are dropped on purpose. Linters know that by this name."]
        wire = "unused_bits" if listing.name == "unused" else "unused"
        body.append(f"wire {wire} = &{{1'b0, {bits}}};")
    if initial_values:
        registers = [net for net in listing.nets if net.kind == "register"]
        values = [f"{net.name} = {spell(net.value)};" for net in registers if net.value]
        body += ["", "// At power-up the registers are as after a reset."]
        body += ["initial begin", *indented(values), "end"]

    ports = []
    for port, comma in zip(listing.ports, separated([""] * len(listing.ports), ","), strict=True):
        ports += [_attributes({name: value}).rstrip() for name, value in port.attributes.items()]
        ports.append(_declared(f"{port.kind:<6} wire", replace(port, attributes={})) + comma)
    lines = [
        "// The file may have any name. It has no delays, so any time scale will do, or none.",
        "/* verilator lint_save */",
        "/* verilator lint_off DECLFILENAME */",
        "/* verilator lint_off TIMESCALEMOD */",
        f"module {listing.name} (",
        *indented(ports),
        ");",
        "/* verilator lint_restore */",
    ]
    return "\n".join(lines) + "\n" + wrapped([*indented(body), "endmodule"])
