# amaranth: UnusedElaboratable=no
"""The top level of an exported core: plain ports, AXI-Stream, or registers on a bus."""

from dataclasses import dataclass
from typing import Any

from amaranth.hdl import ClockDomain, Elaboratable, Module, Shape, Signal, Value
from amaranth.lib.wiring import Out

from ..design.formats import Codes
from ..hardware.buses import BUSES
from ..request.options import CORES, split
from ..request.register_map import Register
from ..search.resources import check_stalls
from .bus_nco import BusNCO
from .nco import NCO
from .sine import Sine


@dataclass(frozen=True)
class Field:
    """Where a number travels: ``width`` bits of ``port`` from ``offset`` up, padding included."""

    port: str
    offset: int
    width: int


@dataclass(frozen=True)
class Handshake:
    """The names of a stream's flags. A stream that cannot stall has no ``ready``."""

    valid: str
    ready: str | None = None


def _padded(width: int) -> int:
    return -(-width // 8) * 8


class Top(Elaboratable):
    """A core, with its clock, its reset and its streams as flat ports.

    Attributes
    ----------
    inputs, outputs:
        The ports by name. The clock is the first input and the reset the second.
    reset_level:
        What the reset port is during a reset.
    controls:
        Where each input of a beat is. None of them is a port where there are ``registers``.
    bus:
        The bus's members, by their ports' names.
    samples:
        Where each lane's sample is, for ``sine`` and for ``cosine``.
    phases:
        Where each lane's phase is, if it is an output.
    channel:
        The port that names a sample's channel, if there are several.
    """

    _MustUse__silence = True  # it is often made only to be asked about

    def __init__(self, kind: str, **keywords: Any) -> None:
        kind = CORES.read("core", kind)
        options, self.file = split(kind, keywords)
        self.interface = interface = self.file.interface
        #: The keywords that make this top level, without those that are at their defaults.
        self.given = options.given | self.file.given
        if interface == "axis":
            check_stalls(kind, options)
        self._controlled = BusNCO(interface, **options.given) if interface in BUSES else None
        self.core: Sine | NCO
        self.bus: dict[str, Signal] = {}
        self.registers: dict[str, Register] = {}
        if self._controlled is None:
            make = NCO if kind == "nco" else Sine
            self.core = make(**options.given, always_ready=interface == "plain")
        else:
            self.core, self.registers = self._controlled.nco, self._controlled._block.map
            prefix, signature, _ = BUSES[interface]
            self.bus = {
                prefix + name: getattr(self._controlled.bus, name) for name in signature.members
            }
        self.spec = self.core._spec
        #: Clocks from a beat until the core is ready for the next.
        self.interval = self.core._interval
        domain: Any = ClockDomain("sync")  # the stubs do not know its signals
        self.domain = domain
        self.controls: dict[str, Field] = {}
        self.samples: dict[str, list[Field]] = {}
        self.phases: list[Field] = []
        self.channel: str | None = None
        inputs, outputs = self._lay_out_axis() if interface == "axis" else self._lay_out_plain()
        self.inputs = {name: Signal(shape, name=name) for name, shape in inputs.items()}
        self.outputs = {name: Signal(shape, name=name) for name, shape in outputs.items()}
        self.clock, self.reset = list(inputs)[:2]
        self.reset_level = int(interface != "axis")
        self.inputs[self.clock] = self.domain.clk

    def _lay_out_plain(self) -> tuple[dict[str, int], dict[str, Shape]]:
        spec, width = self.spec, self.core.output_width
        lanes, channels = spec.options.lanes, spec.options.channels
        ready = "ready" if spec.options.clocks_per_sample > 1 else None
        self.beats = Handshake("phase_valid" if spec.kind == "sine" else "enable", ready)
        self.results = Handshake("sample_valid")
        order = ("phase", self.beats.valid, "step", "offset", "amplitude", "sync", "chirp")
        direct = {} if self.bus else spec.inputs
        widths = {**direct, self.beats.valid: 1}
        self.controls = {name: Field(name, 0, bits) for name, bits in direct.items()}
        outputs = {}
        for wave in reversed(spec.options.waves):
            self.samples[wave] = [Field(wave, lane * width, width) for lane in range(lanes)]
            outputs[wave] = Shape(lanes * width, spec.design.output.signed and lanes == 1)
        if channels > 1:
            self.channel, outputs["channel"] = "channel", Shape.cast(range(channels))
        if spec.options.phase_output:
            bits = spec.options.phase_width
            self.phases = [Field("phase", lane * bits, bits) for lane in range(lanes)]
            outputs["phase"] = Shape(lanes * bits)
        inputs = {"clk": 1, "rst": 1} | {name: widths[name] for name in order if name in widths}
        outputs |= dict.fromkeys(filter(None, (self.results.valid, ready)), Shape(1))
        members = BUSES[self.interface].signature.members.values() if self.bus else []
        for (name, signal), member in zip(self.bus.items(), members, strict=True):
            if member.flow == Out:
                inputs[name] = len(signal)
            else:
                outputs[name] = signal.shape()
        return inputs, outputs

    def _lay_out_axis(self) -> tuple[dict[str, int], dict[str, Shape]]:
        spec, width = self.spec, _padded(self.core.output_width)
        lanes, channels = spec.options.lanes, spec.options.channels
        self.beats = Handshake("s_axis_phase_tvalid", "s_axis_phase_tready")
        self.results = Handshake("m_axis_data_tvalid", "m_axis_data_tready")
        offset = 0
        for name, bits in spec.inputs.items():
            self.controls[name] = Field("s_axis_phase_tdata", offset, _padded(bits))
            offset += _padded(bits)
        waves = len(spec.options.waves) * width
        phase = _padded(spec.options.phase_width) if spec.options.phase_output else 0
        group = waves + phase
        if phase:
            starts = range(waves, lanes * group, group)
            self.phases = [Field("m_axis_data_tdata", start, phase) for start in starts]
        for place, wave in enumerate(spec.options.waves):
            starts = range(place * width, lanes * group, group)
            self.samples[wave] = [Field("m_axis_data_tdata", start, width) for start in starts]
        inputs = {"aclk": 1, "aresetn": 1, "s_axis_phase_tdata": offset}
        inputs |= {"s_axis_phase_tvalid": 1, "m_axis_data_tready": 1}
        outputs = {"s_axis_phase_tready": Shape(1), "m_axis_data_tdata": Shape(lanes * group)}
        outputs["m_axis_data_tvalid"] = Shape(1)
        if channels > 1:
            self.channel = "m_axis_data_tuser"
            outputs |= {self.channel: Shape.cast(range(channels)), "m_axis_data_tlast": Shape(1)}
        return inputs, outputs

    @property
    def ports(self) -> dict[str, Signal]:
        return self.inputs | self.outputs

    def model(self, beats: dict[str, Any]) -> Codes:
        """The samples of the beats since a reset: by wave with the sine first, beat and lane."""
        core, count = self.core, len(next(iter(beats.values())))
        samples = core._samples(beats) if isinstance(core, NCO) else core.model(beats["phase"])
        return samples.reshape(len(self.samples), count, self.spec.options.lanes)

    def elaborate(self, platform: object) -> Module:
        m, ports, i, o = Module(), self.ports, self.core.i, self.core.o
        m.domains.sync, m.submodules.core = self.domain, self._controlled or self.core

        def bits(field: Field) -> Value:
            return ports[field.port][field.offset : field.offset + field.width]

        m.d.comb += self.domain.rst.eq(
            ports[self.reset] if self.reset_level else ~ports[self.reset]
        )
        valid = self._controlled.enable if self._controlled else i.valid
        m.d.comb += valid.eq(ports[self.beats.valid])
        for name, member in self.bus.items():
            m.d.comb += member.eq(ports[name]) if name in self.inputs else ports[name].eq(member)
        if self.beats.ready and self.results.ready:  # AXI makes no transfer during a reset
            m.d.comb += ports[self.beats.ready].eq(i.ready & ports[self.reset])
            m.d.comb += ports[self.results.valid].eq(o.valid & ports[self.reset])
            m.d.comb += o.ready.eq(ports[self.results.ready])
        else:
            m.d.comb += ports[self.results.valid].eq(o.valid)
            if self.beats.ready:
                m.d.comb += ports[self.beats.ready].eq(i.ready)
        for name, field in self.controls.items():
            m.d.comb += i.payload[name].eq(bits(field))
        for wave, fields in (
            self.samples | ({"phase": self.phases} if self.phases else {})
        ).items():
            lanes = [o.payload[wave]] if len(fields) == 1 else o.payload[wave]
            m.d.comb += [bits(field).eq(lanes[lane]) for lane, field in enumerate(fields)]
        if self.channel is not None:
            m.d.comb += ports[self.channel].eq(o.payload.channel)
        if "m_axis_data_tlast" in ports:
            last = o.payload.channel == self.spec.options.channels - 1
            m.d.comb += ports["m_axis_data_tlast"].eq(last)
        return m
