"""A listing in VHDL for 1993 and 2008. One bit is a ``std_logic``, and more are ``unsigned``."""

import re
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

_INFIX = {"+": "+", "signed +": "+", "-": "-", "&": "and", "|": "or", "^": "xor"}
_COMPARISONS = {"==": "=", "!=": "/="}
_MAX_INTEGER = 2**31 - 1

_CHOOSE = """
function {name}(condition : std_logic; if_high, if_low : {type}) return {type} is
begin
    if condition = '1' then
        return if_high;
    end if;
    return if_low;
end function;"""
_FLAG = """
function flag(condition : boolean) return std_logic is
begin
    if condition then
        return '1';
    end if;
    return '0';
end function;"""
# Each is declared only where it is used.
_FUNCTIONS = {
    "choose": _CHOOSE.format(name="choose", type="unsigned"),
    "choose_bit": _CHOOSE.format(name="choose_bit", type="std_logic"),
    "flag": _FLAG,
}


def _range(bits: range) -> str:
    return f"({bits[-1]} downto {bits[0]})"


def bit_string(value: int, width: int) -> str:
    if width == 1:
        return f"'{value}'"
    return f'"{value:0{width}b}"' if width % 4 else f'x"{value:0{width // 4}x}"'


def _operand(expression: Expression, within: str = "") -> str:
    loose = isinstance(expression, Apply) and expression.op in (*_INFIX, "~", "join")
    bare = not loose or (isinstance(expression, Apply) and expression.op == within)
    return spell(expression) if bare else f"({spell(expression)})"


def _vector(expression: Expression) -> str:
    """An expression as an ``unsigned``, whose type is plain without any context."""
    if expression.width == 1:
        return f"unsigned'(0 => {spell(expression)})"
    return (
        spell(expression) if isinstance(expression, Select) else f"unsigned'({spell(expression)})"
    )


def _index(expression: Expression) -> str:
    """An expression as an integer.

    ``to_01`` is a wire to synthesis, and keeps an unknown from being logged.
    """
    return f"to_integer(to_01({_vector(expression)}))"


def _condition(expression: Expression) -> str:
    """An expression as a boolean."""
    match expression:
        case Apply(("==" | "!=") as op, (a, b), _):
            # Not as numbers, for numeric_std warns of every unknown that it compares.
            right = f"std_logic_vector({_vector(b)})"
            if isinstance(b, Literal) and b.width > 1:
                right = bit_string(b.value, b.width)
            return f"std_logic_vector({_vector(a)}) {_COMPARISONS[op]} {right}"
        case Apply("&", (a, b), _):
            return f"{_condition(a)} and {_condition(b)}"
        case Apply("~", (a,), _):
            return f"{_operand(a)} = '0'"
    return f"{_operand(expression)} = '1'"


def spell(expression: Expression) -> str:
    match expression:
        case Literal(value, width) if width > 8 and width % 4 and value <= _MAX_INTEGER:
            return f"to_unsigned({value}, {width})"
        case Literal(value, width):
            return bit_string(value, width)
        case Select(net, bits) if len(bits) == 1:
            return net.name if net.scalar else f"{net.name}({bits[0]})"
        case Select(net, bits):
            selected = net.name if bits == net.bits else net.name + _range(bits)
            return f"unsigned({selected})" if net.kind == "input" else selected
        case Apply("join", parts, _):
            return " & ".join(map(_operand, parts))
        case Apply("repeat", (bit,), times):
            return f"unsigned'({times - 1} downto 0 => {spell(bit)})"
        case Apply("index", (table, address), _):
            return f"{spell(table)}({_index(address)})"
        case Apply("decode", (address,), width):
            return f"shift_left(to_unsigned(1, {width}), {_index(address)})"
        case Apply("~", (a,), _):
            return f"not {_operand(a)}"
        case Apply("?", operands, width):
            return f"{'choose' if width > 1 else 'choose_bit'}({', '.join(map(spell, operands))})"
        case Apply("==" | "!="):
            return f"flag({_condition(expression)})"
        case Apply(("*" | "signed *") as op, (a, b), width):
            product = f"{_vector(a)} * {_vector(b)}"
            if op == "signed *":
                product = f"unsigned(signed({_vector(a)}) * signed({_vector(b)}))"
            return product if width == a.width + b.width else f"resize({product}, {width})"
        case Apply(op, (a, b), _):
            return f"{_operand(a, op)} {_INFIX[op]} {_operand(b)}"
    raise NotImplementedError(expression)


def _type(net: Net, vector: str = "unsigned") -> str:
    return "std_logic" if net.scalar else vector + _range(net.bits)


def _attributes(name: str, attributes: dict[str, Any]) -> list[str]:
    """True is a boolean. A 1, which Verilog spells alike, is the string that Vivado wants."""
    lines = []
    for key, value in attributes.items():
        text = "true" if value is True else f'"{value}"' if isinstance(value, str) else '"true"'
        lines.append(f"attribute {key} of {name} : signal is {text};")
    return lines


def _attribute_types(lines: list[str]) -> list[str]:
    uses = dict(re.findall(r'(?m)^attribute (\w+) of .* : signal is ("?)', "\n".join(lines)))
    return [
        f"attribute {name} : {'string' if quote else 'boolean'};" for name, quote in uses.items()
    ]


def _memory(name: str, net: Net, depth: int, words: tuple[int, ...]) -> list[str]:
    """An array of this net's type. It is a signal, on which tools look for attributes."""
    contents = ", ".join(bit_string(word, len(net.bits)) for word in words)
    return [
        f"type {name}_type is array (0 to {depth - 1}) of {_type(net)};",
        f"signal {name} : {name}_type{f' := ({contents})' if words else ''};",
    ]


def _declaration(net: Net, initial_values: bool) -> list[str]:
    lines = [f"signal {net.name} : {_type(net)};"]
    if net.kind == "memory":
        lines = _memory(net.name, net, net.depth, net.words)
    elif net.kind == "constant" and net.value:
        lines = [f"constant {net.name} : {_type(net)} := {spell(net.value)};"]
    elif net.kind == "register" and isinstance(net.value, Literal) and initial_values:
        value = spell(net.value) if net.scalar or net.value.value else "(others => '0')"
        lines = [f"signal {net.name} : {_type(net)} := {value};"]
    return lines


def _rom(net: Net, rom: Rom) -> list[str]:
    """The array that this register reads."""
    name = f"{net.name}_table"
    return [*_memory(name, net, len(rom.words), rom.words), *_attributes(name, net.attributes)]


def _concurrent(net: Net) -> list[str]:
    assert net.value is not None
    if net.kind == "output" and not net.scalar:
        return [f"{net.name} <= std_logic_vector({_vector(net.value)});"]
    arms, last = choices(net.value)
    lines = [f"{spell(then)} when {_condition(condition)} else" for condition, then in arms]
    lines.append(f"{spell(last)};")
    if len(arms) < 2:
        return [f"{net.name} <= {' '.join(lines)}"]
    return [f"{net.name} <=", *indented(lines)]


def _assignment(assignment: Assignment) -> str:
    net, value, address = assignment
    if isinstance(value, Rom):
        return f"{net.name} <= {net.name}_table({_index(value.address)});"
    word = "" if address is None else f"({_index(address)})"
    return f"{net.name}{word} <= {spell(value)};"


def _statement(branches: list[Branch]) -> list[str]:
    if branches[0].condition is None:
        return [_assignment(assignment) for assignment in branches[0].assignments]
    lines: list[str] = []
    for condition, assignments in branches:
        keyword = "elsif" if lines else "if"
        lines.append("else" if condition is None else f"{keyword} {_condition(condition)} then")
        lines += indented([_assignment(assignment) for assignment in assignments])
    return [*lines, "end if;"]


def module(listing: Listing, initial_values: bool) -> str:
    declarations, body = [], []
    branches = (
        each for section in listing.sections for arms in section.statements for each in arms
    )
    roms = {net: value for _, arm in branches for net, value, _ in arm if isinstance(value, Rom)}
    for title, clock, nets, statements in listing.sections:
        own = []
        for net in nets:
            own += _declaration(net, initial_values)
            own += _rom(net, roms[net]) if net in roms else _attributes(net.name, net.attributes)
        declarations += ["", f"-- {title}", *own] if own else []
        body += ["", f"-- {title}"]
        body += [line for net in nets if net.kind == "wire" for line in _concurrent(net)]
        if statements:
            inner = indented([line for branches in statements for line in _statement(branches)])
            edge = indented([f"if rising_edge({clock}) then", *inner, "end if;"])
            body += [f"process ({clock})", "begin", *edge, "end process;"]
    body += [line for port in listing.ports if port.kind == "output" for line in _concurrent(port)]

    used = set(re.findall(r"(\w+)\(", "\n".join(body)))
    functions = "\n".join(text for name, text in _FUNCTIONS.items() if name in used).splitlines()
    of_ports = [line for port in listing.ports for line in _attributes(port.name, port.attributes)]
    longest = max(len(port.name) for port in listing.ports)
    ports = [
        f"{port.name:<{longest}} : {port.kind[:-3]:<3} {_type(port, 'std_logic_vector')}"
        for port in listing.ports
    ]
    return wrapped(
        [
            "library ieee;",
            "use ieee.std_logic_1164.all;",
            "use ieee.numeric_std.all;",
            "",
            f"entity {listing.name} is",
            *indented(["port (", *indented(separated(ports, ";")), ");"]),
            *indented([*_attribute_types(of_ports), *of_ports]),
            "end entity;",
            "",
            f"architecture rtl of {listing.name} is",
            *indented([*_attribute_types(declarations), *functions, *declarations]),
            "begin",
            *indented(body[1:]),
            "end architecture;",
        ]
    )
