# amaranth: UnusedElaboratable=no
"""A core whose controls are registers on a processor's bus."""

from typing import Any

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..hardware.buses import BUSES
from ..hardware.registers import Registers
from .core import Core


class BusCore(wiring.Component):
    """A core behind the bus of its request.

    Members
    -------
    bus : In, with the standard's names in lower case
    enable : In(1)
        A beat is a clock with this and ``ready`` high.
    ready : Out(1)
        Always high, unless the core is time-multiplexed.
    in_i, in_q : In, in a mixer
    o : Out(the core's stream of samples, which is always ready)

    Attributes
    ----------
    registers:
        Each register's offset in bytes, by name.
    """

    bus: Any
    enable: Signal
    ready: Signal
    o: Any

    def __init__(self, core: Core) -> None:
        self._core, self._bus = core, BUSES[core._spec.request.file.interface]
        self._registers = Registers(core._spec.options, core._spec.inputs)
        self.registers = {name: register.offset for name, register in self._registers.map.items()}
        flags = {"enable": In(1), "ready": Out(1)}
        flags |= {name: In(each.layout) for name, each in core._spec.data.items()}
        super().__init__({"bus": In(self._bus.signature), **flags, "o": Out(core.o.signature)})

    def elaborate(self, platform: object) -> Module:
        m, core, registers = Module(), self._core, self._registers
        m.submodules.core, m.submodules.registers = core, registers
        self._bus.connect(m, self.bus, registers)
        m.d.comb += [core.i.payload[name].eq(value) for name, value in registers.controls.items()]
        m.d.comb += [core.i.payload[name].eq(getattr(self, name)) for name in core._spec.data]
        m.d.comb += [core.i.valid.eq(self.enable), self.ready.eq(core.i.ready)]
        m.d.comb += registers.beat.eq(self.enable & self.ready)
        wiring.connect(m, core.o, wiring.flipped(self.o))
        return m
