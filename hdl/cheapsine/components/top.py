# amaranth: UnusedElaboratable=no
"""The top level of an exported core: plain ports, AXI-Stream, or registers on a bus."""

import math
from typing import Any, NamedTuple

import numpy as np
from amaranth.hdl import ClockDomain, Elaboratable, Module, Shape, Signal, Value
from amaranth.lib.wiring import Out
from numpy.typing import NDArray

from ..design.phases import Inputs, all_phases, all_samples
from ..hardware.buses import BUSES
from .bus_core import BusCore
from .core import Core
from .specification import Specification


class Field(NamedTuple):
    """Where a number travels: ``width`` bits of ``port`` from ``offset`` up, padding included."""

    port: str
    offset: int
    width: int


class Handshake(NamedTuple):
    """The names of a stream's flags. A stream that cannot stall has no ``ready``."""

    valid: str
    ready: str | None = None


def _packed(port: str, widths: list[int]) -> list[Field]:
    """Side by side from the lowest bit, each in whole bytes."""
    padded = [-(-width // 8) * 8 for width in widths]
    return [Field(port, sum(padded[:place]), width) for place, width in enumerate(padded)]


class Top(Elaboratable):
    """A core, with its clock, its reset and its streams as flat ports.

    Attributes
    ----------
    inputs, outputs:
        The ports by name. The clock is the first input and the reset the second.
    reset_level:
        What the reset port is during a reset.
    beats, results:
        The flags of the input stream and of the output stream.
    controls:
        Where each input of a beat is. None of them is a port where there are ``registers``.
    fields:
        Where each lane of each output is.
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
        spec, outputs = self.spec, {}
        ready = "ready" if spec.options.has_ready else None
        self.beats, self.results = (
            Handshake(spec.request.kind.valid, ready),
            Handshake("sample_valid"),
        )
        direct = {} if self.registers else spec.inputs
        self.controls = {name: Field(name, 0, bits) for name, bits in direct.items()}
        widths = direct | {self.beats.valid: 1}
        inputs = {name: widths[name] for name in spec.request.plain_inputs if name in widths}
        for name in (*reversed(spec.options.waves), *spec.outputs):
            shape, lanes = spec.outputs[name]
            self.fields[name] = [Field(name, n * shape.width, shape.width) for n in range(lanes)]
            outputs[name] = shape if lanes == 1 else Shape(lanes * shape.width)
        flags = dict.fromkeys(filter(None, (self.results.valid, ready)), 1)
        return {"clk": 1, "rst": 1} | inputs, outputs | flags

    def _lay_out_axis(self) -> tuple[dict[str, Any], dict[str, Any]]:
        spec, source, sink = self.spec, "s_axis_phase_t", "m_axis_data_t"
        self.beats = Handshake(f"{source}valid", f"{source}ready")
        self.results = Handshake(f"{sink}valid", f"{sink}ready")
        taken = _packed(f"{source}data", list(spec.inputs.values()))
        self.controls = dict(zip(spec.inputs, taken, strict=True))
        data = {name: out.shape.width for name, out in spec.outputs.items() if name != "channel"}
        given = _packed(f"{sink}data", list(data.values()) * spec.options.lanes)
        self.fields = {name: given[place :: len(data)] for place, name in enumerate(data)}
        inputs = {"aclk": 1, "aresetn": 1, f"{source}data": sum(field.width for field in taken)}
        inputs |= {f"{source}valid": 1, f"{sink}ready": 1}
        outputs = {f"{source}ready": 1, f"{sink}data": sum(field.width for field in given)}
        outputs[f"{sink}valid"] = 1
        if "channel" in spec.outputs:
            bits = spec.outputs["channel"].shape.width
            self.fields["channel"] = [Field(f"{sink}user", 0, bits)]
            self.fields["last"] = [Field(f"{sink}last", 0, 1)]
            outputs |= {f"{sink}user": bits, f"{sink}last": 1}
        return inputs, outputs

    @property
    def ports(self) -> dict[str, Signal]:
        return self.inputs | self.outputs

    @property
    def samples(self) -> dict[str, list[Field]]:
        """The fields that are waves."""
        return {
            name: lanes for name, lanes in self.fields.items() if name in self.spec.options.waves
        }

    def model(self, beats: Inputs) -> dict[str, NDArray[Any]]:
        """Each of the fields, for the beats since a reset: by beat and by lane."""
        options = self.spec.options
        waves = all_samples(options, self.spec.design, beats)
        channel = np.arange(waves.shape[1])[:, None] % options.channels
        values = dict(zip(reversed(options.waves), waves, strict=True))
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
        m.d.comb += (self._on_bus.enable if self._on_bus else i.valid).eq(ports[self.beats.valid])
        for name, member in self.bus.items():
            m.d.comb += member.eq(ports[name]) if name in self.inputs else ports[name].eq(member)
        running = reset if self.results.ready else 1  # AXI makes no transfer during a reset
        m.d.comb += ports[self.results.valid].eq(o.valid & running)
        if self.beats.ready:
            m.d.comb += ports[self.beats.ready].eq(i.ready & running)
        if self.results.ready:
            m.d.comb += o.ready.eq(ports[self.results.ready])
        m.d.comb += [i.payload[name].eq(bits(field)) for name, field in self.controls.items()]
        for name, fields in self.fields.items():
            last = self.spec.options.channels - 1
            value = o.payload.channel == last if name == "last" else o.payload[name]
            lanes = [value] if len(fields) == 1 else value
            m.d.comb += [bits(field).eq(lanes[lane]) for lane, field in enumerate(fields)]
        return m
