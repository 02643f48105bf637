"""The ports of AMD's DDS Compiler."""

from amaranth.hdl import Module

from ..components import dds_ports
from ..components.dds_compiler import DdsCompiler
from ..components.ports import Field, Handshake
from ..components.specification import Specification, Stored
from ..components.top import PortTest, Top
from ..rtl.amaranth_internals import may_be_unused
from ..vectors import dds_stimulus


class DdsCompilerPorts(Top):
    """Only the samples are ``fields``. So the harness drives and watches all else as a ``bus``."""

    clock, reset_level = "aclk", 0

    def __init__(self, spec: Specification, stored: Stored | None = None) -> None:
        super().__init__(spec, may_be_unused(DdsCompiler(spec)), stored)

    def _declare_ports(self) -> None:
        settings = self.spec.request.settings
        assert settings is not None
        self.reset = self.clocks[self.clock] = "aresetn" if settings.aresetn else None
        own = [self.clock, "aclken" if settings.aclken else None, self.reset]
        self._add(dict.fromkeys(filter(None, own), 1))
        for name, (is_input, width) in dds_ports.ports(settings).items():
            self._add(*(({name: width}, {}) if is_input else ({}, {name: width})))
        self.order = [*filter(None, own), *dds_ports.ports(settings)]
        self.vectors = {port for port in self.order if port.endswith("_tuser")}

        streams = dds_ports.streams(settings)
        first = streams[next(iter(settings.output_streams))]
        self.results = Handshake(first.valid, first.ready if settings.tready else None)
        if settings.tready and (source := streams.get("s_axis_phase")):
            self.sources.append(Handshake(source.valid, source.ready))
        self.fields = {name: [first.fields[name]] for name in settings.waves}
        apart = {self.clock, self.reset, *(lanes[0].port for lanes in self.fields.values())}
        if settings.tready:
            apart |= {flag for stream in (self.results, *self.sources) for flag in stream}
        self.bus = {port: port for port in self.order if port not in apart}

    def _wire(self, m: Module) -> None:
        m.submodules.core = self.core
        for name in self.core.signature.members:
            member, port = getattr(self.core, name), self.ports[name]
            m.d.comb += member.eq(port) if name in self.inputs else port.eq(member)

    def short_test(self) -> PortTest:
        return dds_stimulus.short_test(self)

    @property
    def flags(self) -> list[str]:
        return list(self.outputs)

    @property
    def samples(self) -> dict[str, list[Field]]:
        return self.fields
