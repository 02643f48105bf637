"""The top level of an exported core: the core between its ports."""

import math
from typing import Any

import numpy as np
from amaranth.hdl import Cat, ClockDomain, Elaboratable, Module, Value
from numpy.typing import NDArray

from ..design.phases import Inputs, all_phases, all_samples
from ..hardware import ram_watch
from ..hardware.handover import BUS_DOMAIN, JOINT_RESET_CLOCKS
from ..request.controls import CONTROLS, SIDE_BANDS, Unit
from ..request.register_map import first_register_map, unsigned_register_map
from ..rtl.amaranth_internals import may_be_unused
from .bus_core import BusCore
from .core import Core
from .ports import Field, Ports
from .specification import Specification, Stored


class Top(Ports, Elaboratable):
    """A core, with its clocks, its resets and its streams as flat ports.

    Attributes
    ----------
    domains:
        By the name of each one's clock.
    behaviour:
        What its ports do, where that differs between versions.
    latency:
        Clocks from a beat to its sample.
    interval:
        Clocks from a beat until the core can take the next.
    spacing:
        The most clocks that a beat then waits: more than that if the core is free-running.
    first_reset:
        The clocks of reset after which it is sure to be as after any later one, from power-up.
    """

    _MustUse__silence = True  # it is often made only to be asked about

    def __init__(self, spec: Specification, stored: Stored | None = None) -> None:
        """With ``stored``, this stands for a written file, which is simulated in its place."""
        super().__init__(spec)
        self.core = may_be_unused(Core(spec))
        self.behaviour = stored or Stored(self.core.latency, self.core._interval)
        self.latency, self.interval = self.behaviour.latency, self.behaviour.interval
        self.spacing = max(self.interval, math.ceil(1 / spec.options.duty))
        watch = self.core._ram_watch
        self.first_reset = ram_watch.MOST_CLOCKS if watch and watch.is_cautious else 1
        if self.file.async_bus:
            self.first_reset = max(self.first_reset, JOINT_RESET_CLOCKS)
        self._on_bus = may_be_unused(BusCore(self.core)) if spec.request.has_registers else None
        self.registers = self._on_bus._registers.map if self._on_bus else {}
        if not self.behaviour.takes_negatives:
            self.registers = unsigned_register_map(self.registers, spec.options)
        if self.registers and self.behaviour.first_registers:
            self.registers = first_register_map(self.registers)
        self.domains: dict[str, Any] = {}  # the stubs do not know their signals
        for clock, name in zip(self.clocks, ("sync", BUS_DOMAIN), strict=False):
            self.domains[clock] = ClockDomain(name)
            self.inputs[clock] = self.domains[clock].clk

    def as_taken(self, beats: Inputs) -> Inputs:
        """The inputs that give today's model the samples of this version's hardware."""
        options = self.spec.options
        if self.behaviour.takes_negatives or not options.takes_negatives:
            return beats
        counts = (name for name in self.spec.inputs if CONTROLS[name].unit is Unit.COUNTS)
        return {**beats, **{n: np.where(beats[n] < options.counts, beats[n], 0) for n in counts}}

    def model(self, beats: Inputs) -> dict[str, NDArray[Any]]:
        """The model's value of each output for these beats since a reset, by beat and by lane."""
        options, beats = self.spec.options, self.as_taken(beats)
        waves = all_samples(options, self.spec.design, beats)
        if options.sum:  # each beat of a round has its sum
            waves = waves.repeat(options.channels, axis=1)
        count = waves.shape[1]
        channel = np.arange(count)[:, None] % options.channels
        values = dict(zip(self.spec.samples, waves, strict=True))
        values |= {"channel": channel, "last_out": channel == options.channels - 1}
        values |= {
            out: beats[name][:count, None] for name, out in SIDE_BANDS.items() if name in beats
        }
        if options.sum and "marker" in values:
            rounds = values["marker"].reshape(-1, options.channels, 1)
            values["marker"] = rounds.max(axis=1).repeat(options.channels, axis=0)
        return values | ({"phase": all_phases(options, beats)} if options.phase_output else {})

    def elaborate(self, platform: object) -> Module:
        m = self.connected()
        m.domains += self.domains.values()
        return m

    def connected(self) -> Module:
        """The core between its ports, for a module that declares the ``domains``."""
        m, ports = Module(), self.ports
        m.submodules.core = self._on_bus or self.core
        for clock, reset in self.clocks.items():
            level = ports[reset] if self.reset_level else ~ports[reset]
            m.d.comb += self.domains[clock].rst.eq(level)
        self._connect_flags(m)
        self._connect_numbers(m)
        on_bus: Any = self._on_bus
        for port, name in self.bus.items():
            member = on_bus.trigger if port == "trigger" else getattr(on_bus.bus, name)
            m.d.comb += member.eq(ports[port]) if port in self.inputs else ports[port].eq(member)
        return m

    def _connect_flags(self, m: Module) -> None:
        ports, i, o = self.ports, self.core.i, self.core.o
        offers = [ports[source.valid] for source in self.sources]
        m.d.comb += (self._on_bus.enable if self._on_bus else i.valid).eq(Cat(*offers).all())
        running = ports[self.reset] if self.file.streams else 1  # AXI has no transfer in a reset
        m.d.comb += ports[self.results.valid].eq(o.valid & running)
        for valid, ready in self.sources:
            others = Cat(*(offer for offer in offers if offer is not ports[valid])).all()
            m.d.comb += [ports[ready].eq(i.ready & running & others)] if ready else []
        if self.results.ready:
            m.d.comb += (self._on_bus or self.core).o.ready.eq(ports[self.results.ready])

    def _connect_numbers(self, m: Module) -> None:
        ports, spec, i, o = self.ports, self.spec, self.core.i, self.core.o

        def bits(field: Field) -> Value:
            return ports[field.port][field.offset : field.offset + field.width]

        given = {name: bits(field) for name, field in (self.controls | self.side_bands).items()}
        for name, fields in self.data.items():
            given[name] = Cat(*(bits(field)[: spec.data[name].shape.width] for field in fields))
        for name, value in given.items():
            taken = getattr(self._on_bus, name) if self._on_bus else i.payload[name]
            m.d.comb += Value.cast(taken).eq(value)
        for name, fields in self.fields.items():
            is_own = name in spec.outputs  # or it is the tlast of the last channel
            value = o.payload[name] if is_own else o.payload.channel == spec.options.channels - 1
            lanes = [value] if len(fields) == 1 else value
            m.d.comb += [bits(field).eq(lanes[lane]) for lane, field in enumerate(fields)]
