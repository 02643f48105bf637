"""A core whose controls are registers on a processor's bus."""

from typing import Any

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..hardware.registers.buses import BUSES
from ..hardware.registers.register_file import Registers
from ..request.controls import ADDED
from ..rtl.amaranth_internals import may_be_unused
from .core import Core


class BusCore(wiring.Component):
    """A core behind the bus of its request.

    Members
    -------
    bus : In, with the standard's names in lower case
        With ``async_bus`` it is in the clock domain ``bus``.
    enable : In(1)
        A beat is a clock with this and ``ready`` high.
    ready : Out(1)
        Always high, unless the core is time-multiplexed or its samples can be stalled.
    step, offset, amplitude, profile : In, with ``streaming`` and ``profiles``
        Each is taken on a beat.
    in_i, in_q, user_in, last_in, trigger : In, where the options call for them
    o : Out(the core's stream of samples, which is always ready but on ``axi-lite+axis``)

    Attributes
    ----------
    registers:
        Each register's offset in bytes, by name.
    """

    bus: Any
    enable: Signal
    ready: Signal
    trigger: Signal
    o: Any

    def __init__(self, core: Core) -> None:
        spec, self._file = core._spec, core._spec.request.file
        self._core, self._bus = core, BUSES[str(self._file.bus)]
        self._registers = may_be_unused(
            Registers(spec.request, spec.registered_inputs, spec.after_reset, core._ram_watch)
        )
        self.registers = {name: register.offset for name, register in self._registers.map.items()}
        self._direct = {name: each.layout for name, each in spec.data.items()} | spec.side_bands
        self._direct |= spec.fabric_inputs
        members = {"bus": In(self._bus.signature), "enable": In(1), "ready": Out(1)}
        members |= {name: In(layout) for name, layout in self._direct.items()}
        members |= {"o": Out(core.o.signature)} | ({"trigger": In(1)} if self._file.trigger else {})
        super().__init__(members)

    def __getattr__(self, name: str) -> Any:
        """The figures and the methods of the core behind the registers, such as ``model``."""
        if name.startswith("_") or not hasattr(type(self._core), name):
            raise AttributeError(f"{type(self).__name__} has no attribute {name!r}")
        return getattr(self._core, name)

    def elaborate(self, platform: object) -> Module:
        m, core, registers = Module(), self._core, self._registers
        m.submodules.core, m.submodules.registers = core, registers
        self._bus.connect(m, self.bus, registers)
        m.d.comb += [core.i.payload[name].eq(value) for name, value in registers.controls.items()]
        for name in self._direct:
            inner = (
                registers.profile if name == "profile" else core.i.payload[ADDED.get(name, name)]
            )
            m.d.comb += inner.eq(getattr(self, name))
        m.d.comb += [core.i.valid.eq(self.enable), self.ready.eq(core.i.ready)]
        m.d.comb += registers.beat.eq(self.enable & core._ready)
        if self._file.trigger:
            m.d.comb += registers.trigger.eq(self.trigger)
        wiring.connect(m, core.o, wiring.flipped(self.o))
        return m
