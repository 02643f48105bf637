"""The model in C. It is translated from the hardware's description, so it follows every option."""

from dataclasses import replace
from typing import Any, NamedTuple

from amaranth.hdl import Cat, ClockDomain, Module, Shape, Signal, Value

from ..components.core import Core
from ..components.specification import Lanes, Specification
from ..components.top import Top
from ..design.architecture import Architecture
from ..request.devices import DEVICES
from ..rtl import c
from ..rtl.lowering import Lowering
from .templates import render


class _Member(NamedTuple):
    """A member of a C struct."""

    name: str
    type: str
    lanes: int

    def lane(self, lane: int) -> str:
        return self.name if self.lanes == 1 else f"{self.name}[{lane}]"


def _plain(spec: Specification) -> Specification:
    """A core with the same samples, but whole adders, plain products, and tables in ROMs."""
    design = spec.design
    device = replace(DEVICES["generic"], pads_roms=False, ram_wakes_late=False)
    tables = tuple(place for place, table in enumerate(design.tables) if table.constant is None)
    design = replace(
        design, architecture=Architecture.default(device), in_ram=tables, phase_in_dsp=True
    )
    request = spec.request.with_options(
        always_ready=True, clocks_per_sample=1, free_running=False, latency=None
    )
    streams = "axi-lite+axis" if request.has_registers else "axis"  # where no sample is held
    request = request.with_file(interface=streams, trigger=False, profiles=None, streaming=None)
    return replace(spec, request=request, design=design, stored=None)


def _members(spec: Specification, fields: dict[str, Lanes]) -> list[_Member]:
    def type_of(name: str, shape: Shape) -> str:
        is_sample = name in spec.data or name in spec.samples
        return "int32_t" if is_sample else "uint32_t" if shape.width <= 32 else "uint64_t"

    return [_Member(name, type_of(name, shape), lanes) for name, (shape, lanes) in fields.items()]


def c_model(top: Top, name: str) -> str:
    spec = _plain(top.spec)
    given = {n: Lanes(Shape(bits), 1) for n, bits in (spec.inputs | spec.side_bands).items()}
    given |= spec.data
    made = {n: spec.outputs[n] for n in (*spec.samples, *spec.outputs)}
    inputs, outputs = _members(spec, given), _members(spec, made)

    m, core = Module(), Core(spec)
    domain: Any = ClockDomain("sync", reset_less=True)  # the stubs do not know its signals
    m.domains.sync, m.submodules.core = domain, core
    m.d.comb += core.i.valid.eq(1)
    ports = {"clk": domain.clk}
    for member in inputs:
        width = given[member.name].shape.width
        lanes = {member.lane(lane): Signal(width, name="given") for lane in range(member.lanes)}
        m.d.comb += Value.cast(core.i.payload[member.name]).eq(Cat(*lanes.values()))
        ports |= lanes
    results = {n: Signal(shape.width * lanes, name="made") for n, (shape, lanes) in made.items()}
    m.d.comb += [result.eq(core.o.payload[n]) for n, result in results.items()]

    lowering = Lowering(m, ports)
    beat = c.Beat({node: f"in->{port}" for port, node in lowering.inputs.items()})
    assignments = {}
    for member in outputs:
        bits, shape = lowering.output(results[member.name]), made[member.name].shape
        for lane in range(member.lanes):
            code = beat.value(bits[lane * shape.width :][: shape.width])
            sign = 1 << (shape.width - 1)
            number = f"({code} ^ {c.constant(sign)}) - {sign}" if shape.signed else code
            assignments[member.lane(lane)] = f"({member.type}){number}"
    return render(
        "model.h",
        name=name,
        spec=spec,
        file=top.file,
        inputs=inputs,
        outputs=outputs,
        valid=beat.value(lowering.output(core.o.valid)),
        beat=beat,
        assignments=assignments,
    )
