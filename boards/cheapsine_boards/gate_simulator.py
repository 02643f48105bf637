"""A simulator for netlists that needs only Yosys, so that every synthesis can be checked.

Yosys replaces each of the chip's cells by its model, and breaks those into gates, flip-flops,
multipliers and memories. These become one Python function, with a statement for each.

There is one clock. A bit is 0 or 1, and one that is undefined or has no driver is 0.
"""

import json
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, NamedTuple

from cheapsine.errors import CheckError
from cheapsine.vectors.packing import Row

from . import toolchain

# A net's number in Yosys's JSON, or a constant such as "1".
Bit = int | str
Cell = dict[str, Any]

_GATES = {
    "$_NOT_": "1 - {A}",
    "$_AND_": "{A} and {B}",
    "$_OR_": "{A} or {B}",
    "$_XOR_": "{A} ^ {B}",
    "$_XNOR_": "1 - ({A} ^ {B})",
    "$_MUX_": "{B} if {S} else {A}",
}
_TO_GATES = """
    hierarchy -top {module}; proc -norom; flatten; {exposing}
    tribuf -formal; opt_expr -keepdc; opt_clean; opt_dff -nodffe -nosdff -keepdc; memory_collect
    async2sync; dffunmap; simplemap; techmap t:* t:$mul %d
    opt_expr -keepdc -mux_bool; opt_clean -purge; write_json gates.json
"""


class _Step(NamedTuple):
    """Statements that work out the nets ``outputs`` from the nets ``inputs``."""

    inputs: list[Bit]
    outputs: list[Bit]
    statements: list[str]


class GateSimulator:
    """Simulates the Verilog ``module``, whose cells have these ``models``.

    The wires that are ``watched`` are read as if they were outputs.
    """

    def __init__(self, verilog: str, models: str, module: str, watched: Sequence[str] = ()) -> None:
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            (folder / "netlist.v").write_text(verilog, "utf-8")
            (folder / "models.v").write_text(models, "utf-8")
            reading = "read_verilog -defer -DNO_ICE40_DEFAULT_ASSIGNMENTS models.v netlist.v"
            exposing = "".join(f"expose w:{wire}; " for wire in watched)
            script = reading + _TO_GATES.format(module=module, exposing=exposing)
            (folder / "gates.ys").write_text(script)
            toolchain.run("yosys", ["-q", "gates.ys"], folder)
            self._module = json.loads((folder / "gates.json").read_text())["modules"][module]
        namespace: dict[str, Any] = {}
        exec("\n".join(self._program()), namespace)
        self._run = namespace["run"]

    def play(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The outputs just before each edge, from power-up. An input that is left out is 0."""
        return self._run(rows)

    def _program(self) -> Iterator[str]:
        """A generator, which takes the inputs of each clock and yields its outputs."""
        cells = list(self._module["cells"].values())
        flops = [cell["connections"] for cell in cells if cell["type"] == "$_DFF_P_"]
        memories = dict(enumerate(cell for cell in cells if cell["type"] == "$mem_v2"))
        steps = [_step(cell) for cell in cells if cell["type"] not in ("$_DFF_P_", "$mem_v2")]
        for number, memory in memories.items():
            steps += _reads(f"m{number}", memory)

        body, outputs = [], []
        for name, port in self._module["ports"].items():
            if port["direction"] == "input":
                body += _spread(f"row.get({name!r}, 0)", port["bits"])
            else:
                outputs.append(f"{name!r}: {_word(port['bits'])}")
        body += [statement for step in _in_order(steps) for statement in step.statements]
        body.append(f"yield {{{', '.join(outputs)}}}")
        for number, memory in memories.items():
            body += _writes(f"m{number}", memory)
        body += [f"next{flop['Q'][0]} = {_name(flop['D'][0])}" for flop in flops]
        body += [f"n{flop['Q'][0]} = next{flop['Q'][0]}" for flop in flops]

        yield "def run(rows):"
        yield from (f" n{net} = {value}" for net, value in self._initial_values().items())
        yield from (f" m{number} = {_contents(memory)}" for number, memory in memories.items())
        yield " for row in rows:"
        yield from (f"  {statement}" for statement in body)

    def _initial_values(self) -> dict[int, int]:
        values: dict[int, int] = {}
        for wire in self._module["netnames"].values():
            initial = wire["attributes"].get("init", "")[::-1]
            for place, bit in enumerate(wire["bits"]):
                if isinstance(bit, int):
                    values[bit] = values.get(bit, 0) | (initial[place : place + 1] == "1")
        return values


def _name(bit: Bit) -> str:
    return f"n{bit}" if isinstance(bit, int) else str(int(bit == "1"))


def _word(bits: Sequence[Bit], signed: bool = False) -> str:
    """The expression for the number that these bits stand for."""
    terms = [f"{_name(bit)} << {place}" for place, bit in enumerate(bits) if _name(bit) != "0"]
    unsigned = f"({' | '.join(terms) or 0})"
    return f"({unsigned} - ({_name(bits[-1])} << {len(bits)}))" if signed else unsigned


def _spread(expression: str, bits: Sequence[Bit]) -> list[str]:
    """The statements that put a number on these nets."""
    nets = [f"n{bit} = word >> {at} & 1" for at, bit in enumerate(bits) if isinstance(bit, int)]
    return [f"word = {expression}", *nets]


def _number(binary: str) -> int:
    return int(binary.replace("x", "0") or "0", 2)


def _step(cell: Cell) -> _Step:
    kind, pins = cell["type"], cell["connections"]
    inputs = [bit for pin, bits in pins.items() if pin != "Y" for bit in bits]
    if kind in _GATES:
        formula = _GATES[kind].format(**{pin: _name(bits[0]) for pin, bits in pins.items()})
        return _Step(inputs, pins["Y"], [f"{_name(pins['Y'][0])} = {formula}"])
    if kind == "$mul":
        a, b = (_word(pins[pin], _number(cell["parameters"][f"{pin}_SIGNED"]) > 0) for pin in "AB")
        return _Step(inputs, pins["Y"], _spread(f"{a} * {b}", pins["Y"]))
    if kind.startswith("$") and not kind.startswith(("$scopeinfo", "$paramod")):
        raise CheckError(f"the netlist has a {kind} cell, which cannot be simulated")
    return _Step([], [], [])  # one with no model, such as an oscillator: it drives nothing


def _in_order(steps: list[_Step]) -> list[_Step]:
    """The cells in order, each after those that drive its inputs."""
    drivers: dict[Bit, int] = {}
    for number, step in enumerate(steps):
        for net in step.outputs:
            if drivers.setdefault(net, number) != number:
                raise CheckError("the netlist has a net with two drivers")
    needs = {
        number: [drivers[net] for net in step.inputs if net in drivers]
        for number, step in enumerate(steps)
    }
    try:
        return [steps[number] for number in TopologicalSorter(needs).static_order()]
    except CycleError:
        raise CheckError("the netlist has a combinational loop") from None


def _contents(memory: Cell) -> dict[int, int]:
    """A memory's initial words that are not 0, by their addresses."""
    width, offset = (_number(memory["parameters"][name]) for name in ("WIDTH", "OFFSET"))
    bits = memory["parameters"]["INIT"]
    words = (_number(bits[end - width : end]) for end in range(len(bits), 0, -width))
    return {address: word for address, word in enumerate(words, offset) if word}


def _memory_ports(memory: Cell, kind: str, *pins: str) -> Iterator[Mapping[str, list[Bit]]]:
    """The nets of each read port, with ``kind`` RD, or of each write port, with WR."""
    count = _number(memory["parameters"][f"{kind}_PORTS"])
    nets = {pin: memory["connections"][f"{kind}_{pin}"] for pin in pins}
    for port in range(count):
        yield {
            pin: bits[port * len(bits) // count : (port + 1) * len(bits) // count]
            for pin, bits in nets.items()
        }


def _reads(name: str, memory: Cell) -> Iterator[_Step]:
    """The read ports of a memory.

    They have no clock, as the register behind a read port is left outside the memory.
    """
    for port in _memory_ports(memory, "RD", "ADDR", "DATA"):
        statements = _spread(f"{name}.get({_word(port['ADDR'])}, 0)", port["DATA"])
        yield _Step(port["ADDR"], port["DATA"], statements)


def _writes(name: str, memory: Cell) -> Iterator[str]:
    for port in _memory_ports(memory, "WR", "ADDR", "DATA", "EN"):
        yield f"if mask := {_word(port['EN'])}:"
        yield f" address = {_word(port['ADDR'])}"
        yield f" {name}[address] = {name}.get(address, 0) & ~mask | {_word(port['DATA'])} & mask"
