# amaranth: UnusedElaboratable=no
"""The top level of an exported core: plain ports, AXI-Stream, or registers on a bus."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from amaranth.hdl import Cat, ClockDomain, Elaboratable, Module, Shape, Signal, Value
from amaranth.lib.wiring import Out
from numpy.typing import NDArray

from ..design.phases import Inputs, all_phases, all_samples
from ..hardware.buses import BUSES
from .bus_core import BusCore
from .core import Core
from .specification import Lanes, Specification


class Field(NamedTuple):
    """Where a number travels: ``width`` bits of ``port`` from ``offset`` up, padding included."""

    port: str
    offset: int
    width: int


class Handshake(NamedTuple):
    """The names of a stream's flags. A stream that cannot stall has no ``ready``."""

    valid: str
    ready: str | None = None


def _packed(port: str, numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """In one port from the lowest bit, each in whole bytes, and lane after lane."""
    padded = [-(-each.shape.width // 8) * 8 for each in numbers.values()]
    return {
        name: [
            Field(port, lane * sum(padded) + sum(padded[:place]), padded[place])
            for lane in range(each.lanes)
        ]
        for place, (name, each) in enumerate(numbers.items())
    }


def _side_by_side(numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """Each in a port of its own."""
    return {
        name: [Field(name, lane * shape.width, shape.width) for lane in range(lanes)]
        for name, (shape, lanes) in numbers.items()
    }


def _widths(fields: Iterable[list[Field]]) -> dict[str, int]:
    widths = Counter[str]()
    for field in chain(*fields):
        widths[field.port] += field.width
    return dict(widths)


class Top(Elaboratable):
    """A core, with its clock, its reset and its streams as flat ports.

    Attributes
    ----------
    inputs, outputs:
        The ports by name. The clock is the first input and the reset the second.
    reset_level:
        What the reset port is during a reset.
    sources, results:
        The flags of the input streams and of the output stream. A beat takes from every source.
    controls:
        Where each input of a beat is. None of them is a port where there are ``registers``.
    data, fields:
        Where each lane of a mixer's inputs is, and of each output.
    bus:
        The bus's members, by their ports' names.
    interval:
        Clocks from a beat until the core can take the next.
    spacing:
        The most clocks that a beat then waits: more than that if the core is free-running.
    """

    _MustUse__silence = True  # it is often made only to be asked about

    def __init__(self, spec: Specification) -> None:
        self.spec, self.file = spec, spec.request.file
        self.interface = self.file.interface
        self.core = Core(spec)
        self.interval = self.core._interval
        self.spacing = max(self.interval, math.ceil(1 / spec.options.duty))
        self._on_bus = BusCore(self.core) if spec.request.has_registers else None
        self.registers = self._on_bus._registers.map if self._on_bus else {}
        self.bus: dict[str, Signal] = {}
        self.controls: dict[str, Field] = {}
        self.data: dict[str, list[Field]] = {}
        self.fields: dict[str, list[Field]] = {}
        inputs, outputs = (
            self._lay_out_axis() if self.interface == "axis" else self._lay_out_plain()
        )
        if self._on_bus:
            prefix, signature, _ = BUSES[self.interface]
            for name, member in signature.members.items():
                self.bus[prefix + name] = signal = getattr(self._on_bus.bus, name)
                (inputs if member.flow == Out else outputs)[prefix + name] = len(signal)
        self.inputs = {name: Signal(shape, name=name) for name, shape in inputs.items()}
        self.outputs = {name: Signal(shape, name=name) for name, shape in outputs.items()}
        self.clock, self.reset = list(inputs)[:2]
        self.reset_level = int(self.interface != "axis")
        domain: Any = ClockDomain("sync")  # the stubs do not know its signals
        self.domain, self.inputs[self.clock] = domain, domain.clk

    def _lay_out_plain(self) -> tuple[dict[str, Any], dict[str, Any]]:
        spec, ready = self.spec, "ready" if self.spec.options.has_ready else None
        self.sources = [Handshake(spec.request.kind.valid, ready)]
        self.results = Handshake("sample_valid")
        direct = {} if self.registers else spec.inputs
        self.controls = {name: Field(name, 0, bits) for name, bits in direct.items()}
        widths = direct | {self.beats.valid: 1}
        inputs: dict[str, Any] = {n: widths[n] for n in spec.request.plain_inputs if n in widths}
        inputs |= {name: each.port for name, each in spec.data.items()}
        self.data = _side_by_side(spec.data)
        numbers = {name: spec.outputs[name] for name in (*spec.samples, *spec.outputs)}
        self.fields = _side_by_side(numbers)
        outputs: dict[str, Any] = {name: each.port for name, each in numbers.items()}
        flags = dict.fromkeys(filter(None, (self.results.valid, ready)), 1)
        return {"clk": 1, "rst": 1} | inputs, outputs | flags

    def _lay_out_axis(self) -> tuple[dict[str, Any], dict[str, Any]]:
        spec, sink = self.spec, "m_axis_data_t"
        controls = {name: Lanes(Shape(bits), 1) for name, bits in spec.inputs.items()}
        self.controls = {n: f for n, (f,) in _packed("s_axis_phase_tdata", controls).items()}
        self.data = _packed("s_axis_data_tdata", spec.data)
        numbers = {name: each for name, each in spec.outputs.items() if name != "channel"}
        self.fields = _packed(f"{sink}data", numbers)
        self.sources, self.results = [], Handshake(f"{sink}valid", f"{sink}ready")
        inputs, outputs = {"aclk": 1, "aresetn": 1}, {}
        for port, width in _widths([list(self.controls.values()), *self.data.values()]).items():
            source = port.removesuffix("data")
            self.sources.append(Handshake(f"{source}valid", f"{source}ready"))
            inputs |= {port: width, f"{source}valid": 1}
            outputs[f"{source}ready"] = 1
        inputs[f"{sink}ready"] = 1
        outputs |= _widths(self.fields.values()) | {f"{sink}valid": 1}
        if "channel" in spec.outputs:
            bits = spec.outputs["channel"].shape.width
            self.fields["channel"] = [Field(f"{sink}user", 0, bits)]
            self.fields["last"] = [Field(f"{sink}last", 0, 1)]
            outputs |= {f"{sink}user": bits, f"{sink}last": 1}
        return inputs, outputs

    @property
    def beats(self) -> Handshake:
        return self.sources[0]

    @property
    def ports(self) -> dict[str, Signal]:
        return self.inputs | self.outputs

    @property
    def samples(self) -> dict[str, list[Field]]:
        """The fields that are samples."""
        return {name: lanes for name, lanes in self.fields.items() if name in self.spec.samples}

    def model(self, beats: Inputs) -> dict[str, NDArray[Any]]:
        """Each of the fields, for the beats since a reset: by beat and by lane."""
        options = self.spec.options
        waves = all_samples(options, self.spec.design, beats)
        if options.sum:  # each beat of a round has its sum
            waves = waves.repeat(options.channels, axis=1)
        channel = np.arange(waves.shape[1])[:, None] % options.channels
        values = dict(zip(self.spec.samples, waves, strict=True))
        values |= {"channel": channel, "last": channel == options.channels - 1}
        return values | ({"phase": all_phases(options, beats)} if options.phase_output else {})

    def elaborate(self, platform: object) -> Module:
        m = self.connected()
        m.domains.sync = self.domain
        return m

    def connected(self) -> Module:
        """The core between its ports, for a module that declares ``domain``."""
        m, ports, i, o = Module(), self.ports, self.core.i, self.core.o
        m.submodules.core = self._on_bus or self.core

        def bits(field: Field) -> Value:
            return ports[field.port][field.offset : field.offset + field.width]

        reset = ports[self.reset]
        m.d.comb += self.domain.rst.eq(reset if self.reset_level else ~reset)
        offers = [ports[source.valid] for source in self.sources]
        m.d.comb += (self._on_bus.enable if self._on_bus else i.valid).eq(Cat(*offers).all())
        for name, member in self.bus.items():
            m.d.comb += member.eq(ports[name]) if name in self.inputs else ports[name].eq(member)
        running = reset if self.results.ready else 1  # AXI makes no transfer during a reset
        m.d.comb += ports[self.results.valid].eq(o.valid & running)
        for valid, ready in self.sources:
            others = Cat(*(offer for offer in offers if offer is not ports[valid])).all()
            m.d.comb += [ports[ready].eq(i.ready & running & others)] if ready else []
        for name, fields in self.data.items():
            width = self.spec.data[name].shape.width
            taken = getattr(self._on_bus, name) if self._on_bus else i.payload[name]
            m.d.comb += Value.cast(taken).eq(Cat(*(bits(field)[:width] for field in fields)))
        if self.results.ready:
            m.d.comb += o.ready.eq(ports[self.results.ready])
        m.d.comb += [i.payload[name].eq(bits(field)) for name, field in self.controls.items()]
        for name, fields in self.fields.items():
            last = self.spec.options.channels - 1
            value = o.payload.channel == last if name == "last" else o.payload[name]
            lanes = [value] if len(fields) == 1 else value
            m.d.comb += [bits(field).eq(lanes[lane]) for lane, field in enumerate(fields)]
        return m
