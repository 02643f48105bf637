"""What cheapsine's own interfaces share: a core that takes beats, and any bus for its registers."""

from abc import abstractmethod
from typing import Any

from amaranth.hdl import Cat, Module, Value
from amaranth.lib.wiring import Out

from ..components.bus_core import BusCore
from ..components.core import Core
from ..components.specification import Specification, Stored
from ..components.top import PortTest, Top
from ..hardware import ram_watch
from ..hardware.registers.buses import BUSES
from ..hardware.registers.handover import JOINT_RESET_CLOCKS
from ..request.register_map import first_register_map, unsigned_register_map
from ..rtl.amaranth_internals import may_be_unused
from ..vectors import packing
from ..vectors.short_run import short_run


class Native(Top):
    """The ports of the beats and the samples, and then those of any registers."""

    core: Core
    reset: str

    def __init__(self, spec: Specification, stored: Stored | None = None) -> None:
        super().__init__(spec, may_be_unused(Core(spec)), stored)
        if (watch := self.core._ram_watch) and watch.is_cautious:
            self.first_reset = ram_watch.MAX_CLOCKS
        if self.file.async_bus:
            self.first_reset = max(self.first_reset, JOINT_RESET_CLOCKS)
        self._on_bus = may_be_unused(BusCore(self.core)) if spec.request.has_registers else None
        self.registers = self._on_bus._registers.map if self._on_bus else {}
        if not self.behaviour.takes_negatives:
            self.registers = unsigned_register_map(self.registers, spec.options)
        if self.registers and self.behaviour.first_registers:
            self.registers = first_register_map(self.registers)

    @abstractmethod
    def _declare_streams(self, controls: dict[str, int]) -> None:
        """Declare the ports of the beats, which have these controls, and those of the samples."""

    @abstractmethod
    def _bus_clock(self, prefix: str) -> tuple[str, str]:
        """The names of a bus's own clock and reset. Its other ports have this prefix."""

    def _may_transfer(self) -> Value | int:
        """Where this is low, so are the flags of the streams."""
        return 1

    def _declare_ports(self) -> None:
        self._add_clock(self.clock, self.reset)
        self._declare_streams(self.spec.fabric_inputs if self.file.bus else self.spec.inputs)
        if self.file.bus:
            self._declare_bus(self.file.bus)

    def _declare_bus(self, bus: str) -> None:
        prefix, signature, _ = BUSES[bus]
        if self.file.async_bus:
            self._add_clock(*self._bus_clock(prefix))
        for name, member in signature.members.items():
            self.bus[prefix + name], port = name, {prefix + name: member.shape}
            self._add(*((port, {}) if member.flow == Out else ({}, port)))
        if self.file.trigger:
            self.bus["trigger"] = "trigger"
            self._add({"trigger": 1})

    def _wire(self, m: Module) -> None:
        m.submodules.core, ports = self._on_bus or self.core, self.ports
        self._wire_flags(m)
        self._wire_numbers(m)
        on_bus: Any = self._on_bus
        for port, name in self.bus.items():
            member = on_bus.trigger if port == "trigger" else getattr(on_bus.bus, name)
            m.d.comb += member.eq(ports[port]) if port in self.inputs else ports[port].eq(member)

    def _wire_flags(self, m: Module) -> None:
        ports, i, o, running = self.ports, self.core.i, self.core.o, self._may_transfer()
        offers = [ports[source.valid] for source in self.sources]
        m.d.comb += (self._on_bus.enable if self._on_bus else i.valid).eq(Cat(*offers).all())
        m.d.comb += ports[self.results.valid].eq(o.valid & running)
        for valid, ready in self.sources:
            others = Cat(*(offer for offer in offers if offer is not ports[valid])).all()
            m.d.comb += [ports[ready].eq(i.ready & running & others)] if ready else []
        if self.results.ready:
            m.d.comb += (self._on_bus or self.core).o.ready.eq(ports[self.results.ready])

    def _wire_numbers(self, m: Module) -> None:
        spec, i, o, bits = self.spec, self.core.i, self.core.o, self._bits
        given = {name: bits(field) for name, field in (self.controls | self.side_bands).items()}
        for name, fields in self.data.items():
            given[name] = Cat(*(bits(field)[: spec.data[name].shape.width] for field in fields))
        for name, value in given.items():
            taken = getattr(self._on_bus, name) if self._on_bus else i.payload[name]
            m.d.comb += Value.cast(taken).eq(value)
        for name, fields in self.fields.items():
            is_own = name in spec.outputs  # if not, it is tlast, for the last channel
            value = o.payload[name] if is_own else o.payload.channel == spec.options.channels - 1
            lanes = [value] if len(fields) == 1 else value
            m.d.comb += [bits(field).eq(lanes[lane]) for lane, field in enumerate(fields)]

    def short_test(self) -> PortTest:
        run = short_run(self)
        return PortTest(packing.pack(self, run), packing.expected(self, run))

    @property
    def flags(self) -> list[str]:
        ports = self.results.valid, *(source.ready for source in self.sources), *self.bus
        return [port for port in ports if port in self.outputs]
