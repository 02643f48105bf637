# amaranth: UnusedElaboratable=no
"""A core whose controls are registers on a processor's bus."""

from typing import Any

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..hardware.buses import BUSES
from ..hardware.registers import Registers
from ..request.cores import OSCILLATOR, Request
from ..request.options import FileOptions, Options
from ..request.parsers import Choice
from .core import Core
from .nco import NCO
from .specification import Specification


class BusCore(wiring.Component):
    """A core behind the bus of its request.

    Members
    -------
    bus : In, with the standard's names in lower case
    enable : In(1)
        A beat is a clock with this and ``ready`` high.
    ready : Out(1)
        Always high, unless the core is time-multiplexed.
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
        super().__init__({"bus": In(self._bus.signature), **flags, "o": Out(core.o.signature)})

    def elaborate(self, platform: object) -> Module:
        m, core, registers = Module(), self._core, self._registers
        m.submodules.core, m.submodules.registers = core, registers
        self._bus.connect(m, self.bus, registers)
        m.d.comb += [core.i.payload[name].eq(value) for name, value in registers.controls.items()]
        m.d.comb += [core.i.valid.eq(self.enable), self.ready.eq(core.i.ready)]
        m.d.comb += registers.beat.eq(self.enable & self.ready)
        wiring.connect(m, core.o, wiring.flipped(self.o))
        return m


class BusNCO(BusCore):
    """An NCO on ``"axi-lite"`` or ``"wishbone"``. The keywords are an NCO's.

    Its members are ``bus``, ``enable``, ``ready`` and ``o``, and ``registers`` has the offsets.
    ``nco`` is the oscillator inside, for its figures, its ``tuning`` and its ``model``.
    """

    def __init__(self, interface: str, **options: Any) -> None:
        file = FileOptions(interface=Choice(BUSES).read("interface", interface))
        request = Request(OSCILLATOR, Options(**options), file).with_options(always_ready=True)
        self.nco = NCO._from_specification(Specification.find(request))
        super().__init__(self.nco)
