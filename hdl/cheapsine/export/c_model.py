"""The model in C. It is translated from the hardware's description, so it follows every option."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from amaranth.hdl import Cat, ClockDomain, Const, Module, Shape, Signal, Value

from ..components.core import Core
from ..components.specification import Lanes, Specification
from ..components.top import Top
from ..design.architecture import Architecture
from ..design.parameters import Design
from ..hardware.dds import dds_stages
from ..hardware.dds.config_stream import Beat, Controls
from ..hardware.phase.channels import following
from ..request.dds.settings import Settings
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


def _plain(design: Design) -> Design:
    """A design with the same samples, but whole adders, plain products, and tables in ROMs."""
    device = replace(DEVICES["generic"], pads_roms=False, ram_wakes_late=False)
    tables = tuple(place for place, table in enumerate(design.tables) if table.constant is None)
    return replace(
        design, architecture=Architecture.default(device), in_ram=tables, phase_in_dsp=True
    )


def _members(fields: dict[str, tuple[Lanes, Value]], samples: Collection[str]) -> list[_Member]:
    def type_of(name: str, shape: Shape) -> str:
        return "int32_t" if name in samples else "uint32_t" if shape.width <= 32 else "uint64_t"

    return [_Member(n, type_of(n, shape), lanes) for n, ((shape, lanes), _) in fields.items()]


class _Wired(NamedTuple):
    """A core that takes a beat on every clock, with its inputs and its outputs by their names."""

    m: Module
    inputs: dict[str, tuple[Lanes, Value]]
    outputs: dict[str, tuple[Lanes, Value]]
    valid: Value


def _own_kind(spec: Specification) -> _Wired:
    request = spec.request.with_options(
        always_ready=True, clocks_per_sample=1, free_running=False, latency=None
    )
    streams = "axi-lite+axis" if request.has_registers else "axis"  # these hold no sample
    request = request.with_file(interface=streams, trigger=False, profiles=None, streaming=None)
    spec = replace(spec, request=request, design=_plain(spec.design), stored=None)
    given = {n: Lanes(Shape(bits), 1) for n, bits in (spec.inputs | spec.side_bands).items()}
    m, core = Module(), Core(spec)
    m.submodules.core = core
    m.d.comb += core.i.valid.eq(1)
    inputs = {n: (each, Value.cast(core.i.payload[n])) for n, each in (given | spec.data).items()}
    names = (*spec.samples, *spec.outputs)
    outputs = {n: (spec.outputs[n], Value.cast(core.o.payload[n])) for n in names}
    return _Wired(m, inputs, outputs, core.o.valid)


def _dds_compiler(spec: Specification, settings: Settings) -> _Wired:
    """A programmable value is given on each beat, as a streamed one is."""
    streamed: Any = dict.fromkeys(settings.programmed, "Streaming")
    settings, m = replace(settings, **streamed), Module()
    channel = Signal(max(1, (settings.channels - 1).bit_length()), name="channel")
    m.d.sync += channel.eq(following(channel, settings.channels))
    widths = {name: 1 if name == "resync" else settings.phase_width for name in settings.streamed}
    given: dict[str, Value] = {name: Signal(bits, name=name) for name, bits in widths.items()}
    fixed = Controls(m, settings, Beat(Const(1), channel, Const(0)), Const(0), {}).values
    # The accumulators are the model's state, so a beat's phase is their next value.
    design = _plain(spec.design).with_architecture(looks_ahead=True)
    request = replace(spec.request, settings=settings)
    built = dds_stages.build(request, design, Const(1), fixed | given, 0, None)
    m.submodules.stages = built.m
    made = {name: built.results[name].as_signed() for name in reversed(settings.waves)}
    made["phase"] = built.results["phase"]
    made |= {"channel": channel} if settings.channels > 1 else {}
    inputs, outputs = (
        {name: (Lanes(value.shape(), 1), value) for name, value in each.items()}
        for each in (given, made)
    )
    return _Wired(m, inputs, outputs, Const(1))


def c_model(top: Top, name: str) -> str:
    spec, settings = top.spec, top.spec.request.settings
    m, given, made, is_valid = _dds_compiler(spec, settings) if settings else _own_kind(spec)
    inputs, outputs = (_members(each, {*spec.data, *top.samples}) for each in (given, made))

    domain: Any = ClockDomain("sync", reset_less=True)  # Amaranth's stubs lack clk and rst
    m.domains.sync, ports = domain, {"clk": domain.clk}
    for member in inputs:
        (shape, _), value = given[member.name]
        lanes = {member.lane(n): Signal(shape.width, name="given") for n in range(member.lanes)}
        m.d.comb += value.eq(Cat(*lanes.values()))
        ports |= lanes
    results = {n: Signal(len(value), name="made") for n, (_, value) in made.items()}
    valid = Signal(name="valid")
    m.d.comb += [valid.eq(is_valid), *(results[n].eq(value) for n, (_, value) in made.items())]

    lowering = Lowering(m, ports)
    beat = c.Beat({node: f"in->{port}" for port, node in lowering.inputs.items()})
    assignments = {}
    for member in outputs:
        bits, ((shape, _), _) = lowering.output(results[member.name]), made[member.name]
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
        valid=beat.value(lowering.output(valid)),
        beat=beat,
        assignments=assignments,
    )
