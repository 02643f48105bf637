"""A user's own product in front of every data input: the netlist against the source.

Yosys packs what follows a product into its DSP block, and that may be a part of the core.
"""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path
from random import Random
from typing import Any

from cheapsine.components.ports import Field
from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.export.source import source
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.run import rows_of
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_boards.netlist import synthesize
from cheapsine_boards.parts import PARTS

from ..publishing import Table
from .netlists import with_skid_buffer

_CLOCKS = 400
#: How the user makes ``p``. ``ra`` and ``rb`` are ``a`` and ``b`` behind registers.
#: The core's handshakes are tied high, which lets Yosys pack the most, except in the last form.
FORMS = {
    "a register": "always @(posedge {clock}) {p} <= {a} * {b};",
    "registers on both sides": "always @(posedge {clock}) {p} <= r{a} * r{b};",
    "an adder and a register": "always @(posedge {clock}) {p} <= r{a} * r{b} + {{{a}, {b}}};",
    "no register": "always @* {p} = r{a} * r{b};",
    "live handshakes": "always @(posedge {clock}) {p} <= r{a} * r{b};",
}
_SMALL = {"device": "up5k", "output_width": 12}
_CONTROLS = {"offset": True, "amplitude": True, "user_width": 16}
_FABRIC = {"streaming": "step,offset,amplitude", "profiles": 5}
CORES: dict[str, tuple[str, dict[str, Any]]] = {
    "sine": ("sine", {"user_width": 32, "quadrature": True}),
    "sine from a table": ("sine", {"block_ram": 2, "phase_width": 14, "user_width": 16}),
    "nco": ("nco", _CONTROLS | {"phase_output": True}),
    "coherent": ("nco", _CONTROLS | {"coherent": True}),
    "coherent in one block": ("nco", {"coherent": True, "phase_width": 16, "offset": True}),
    "chirp": ("nco", _CONTROLS | {"chirp": True, "sync": True, "lanes": 2}),
    "33 bits": ("nco", {"phase_width": 33, "chirp": True, "offset": True, "device": "generic"}),
    "modulus": ("nco", {"modulus": 2**32 - 5, "offset": True}),
    "channels": ("nco", _CONTROLS | {"channels": 8, "sum": True}),
    "split phase": ("nco", _CONTROLS | {"device": "generic", "clock": "200M"}),
    "fixed tone": ("nco", _CONTROLS | {"fixed": 440, "sample_rate": "48k", "terms": 3}),
    "spaced beats": ("nco", _CONTROLS | {"clocks_per_sample": 4}),
    "time-multiplexed": ("nco", _CONTROLS | {"clocks_per_sample": 24, "phase_output": True}),
    "no initial values": ("nco", _CONTROLS | {"coherent": True, "no_init": True}),
    "stream": ("nco", _CONTROLS | {"coherent": True, "interface": "axis"}),
    "skid buffer": ("nco", _CONTROLS | {"interface": "axis"}),
    "wishbone": ("nco", _FABRIC | {"interface": "wishbone", "coherent": True}),
    "axi-lite": ("nco", {"interface": "axi-lite", "chirp": True, "async_bus": True}),
    "down": ("mixer", {"max_multipliers": 8, "offset": True, "user_width": 16}),
    "shift": ("mixer", {"max_multipliers": 8, "mode": "shift", "coherent": True}),
    "up on a stream": ("mixer", {"max_multipliers": 8, "mode": "up", "interface": "axis"}),
    "quarter turns": ("mixer", {"fixed": 1, "sample_rate": 4, "output_width": 16}),
    "latency 1": ("nco", {"latency": 1, "quadrature": True, "block_ram": 4, "user_width": 16}),
    "bypassed stages": ("nco", _CONTROLS | {"latency": 5, "segments": 16}),
    "bypassed sine": ("sine", {"latency": 3, "segments": 32, "terms": 2, "max_multipliers": 1}),
    "bypassed mixer": ("mixer", {"latency": 4, "max_multipliers": 8, "offset": True}),
    "bypassed on xc7": ("nco", _CONTROLS | {"device": "xc7", "latency": 6}),
    "nco on xc7": ("nco", _CONTROLS | {"device": "xc7", "coherent": True}),
    "mixer on xc7": ("mixer", {"device": "xc7", "mode": "shift", "offset": True}),
}


def run() -> Table:
    cases = list(product(CORES, FORMS, (0, 1)))
    with ProcessPoolExecutor() as pool:
        faults = list(filter(None, pool.map(fault, *zip(*cases, strict=True))))
    if faults:
        raise CheckError("\n".join(faults))
    counts = {"cores": len(CORES), "forms of the product": len(FORMS)}
    return Table([{**counts, "netlists that equal their source": len(cases)}])


def fault(core: str, form: str, order: int) -> str | None:
    """Where the netlist first differs from the source, or None."""
    kind, options = CORES[core]
    top = find_top(kind, **_SMALL | options)
    top = with_skid_buffer(top) if core == "skid buffer" else top
    verilog, part = source(top, "core") + _user(top, form), PARTS[top.spec.options.device]
    run = stimulus.framed(top, stimulus.random_run(top, _CLOCKS, 1))
    random, factors = Random(1), [f"{side}{n}" for side in "ab" for n in range(len(_fields(top)))]
    rows = [
        row | {factor: random.getrandbits(16) for factor in factors}
        for row in rows_of(packing.pack(top, run))
    ]
    try:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "core.v").write_text(verilog)
            netlist = synthesize(part, Path(folder), "user", part.dsp, order)
        found = list(GateSimulator(netlist.verilog, netlist.models, "user").play(rows))
    except CheckError as error:
        return f"{core}, {form}, order {order}: {error}"
    wanted = list(GateSimulator(verilog, "", "user").play(rows))
    assert any(row[top.results.valid] for row in wanted)
    columns = {port: [row[port] for row in wanted] for port in top.outputs}
    difference = packing.first_difference(top, columns, found)
    return difference and f"{core}, {form}, order {order}: {difference}"


def _fields(top: Top) -> list[Field]:
    """Each data input of more than one bit."""
    fields = [*top.controls.values(), *top.side_bands.values()]
    fields += [field for lanes in top.data.values() for field in lanes]
    fields += [Field(port, 0, 32) for port in ("wb_dat_w", "s_axil_wdata") if port in top.inputs]
    return [field for field in fields if field.width > 1]


def _user(top: Top, form: str) -> str:
    """The user's module, with the core's ports and two factors for each data input."""
    fields, body = _fields(top), []
    ports = [
        f"{'input' if port in top.inputs else 'output'} [{len(signal) - 1}:0] {port}"
        for port, signal in top.ports.items()
    ]
    driven = {field.port for field in fields}
    body += [f"wire [{len(top.inputs[port]) - 1}:0] {port}_made;" for port in sorted(driven)]
    for number, (port, offset, width) in enumerate(fields):
        a, b, p = (f"{name}{number}" for name in "abp")
        ports.append(f"input [15:0] {a}, {b}")
        body += [
            f"reg [15:0] r{a}, r{b}; reg [{min(width, 32) - 1}:0] {p};",
            f"always @(posedge {top.clock}) {{r{a}, r{b}}} <= {{{a}, {b}}};",
            FORMS[form].format(clock=top.clock, a=a, b=b, p=p),
            f"assign {port}_made[{offset} +: {width}] = {p};",
        ]
    nets = {port: f"{port}_made" if port in driven else port for port in top.ports}
    if form != "live handshakes":
        flags = [*(each.valid for each in top.sources), top.results.ready]
        nets |= dict.fromkeys(filter(None, flags), "1'b1")
    pins = (f".{port}({net})" for port, net in nets.items())
    body.append(f"core core({', '.join(pins)});")
    return "\n".join([f"module user({', '.join(ports)});", *body, "endmodule\n"])
