# amaranth: UnusedElaboratable=no
"""An NCO whose controls are registers on a processor's bus."""

from typing import Any

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..hardware.buses import BUSES
from ..hardware.registers import Registers
from ..request.options import BusOptions
from ..request.parsers import Choice
from .core import Core
from .nco import NCO
from .specification import Specification


class _Oscillator(NCO):
    def __init__(self, options: BusOptions) -> None:
        Core.__init__(self, Specification("nco", options))


class BusNCO(wiring.Component):
    """``interface`` is ``"axi-lite"`` or ``"wishbone"``, and the keywords are an NCO's.

    Members
    -------
    bus : In, with the standard's names in lower case
    enable : In(1)
        A beat is a clock with this and ``ready`` high.
    ready : Out(1)
        Always high, unless there are clocks to spare.
    o : Out(the NCO's stream of samples, which is always ready)

    Attributes
    ----------
    nco:
        The oscillator inside, for its figures, its ``tuning`` and its ``model``.
    registers:
        Each register's offset in bytes, by name.
    """

    bus: Any
    enable: Signal
    ready: Signal
    o: Any

    def __init__(self, interface: str, **options: Any) -> None:
        self._bus = BUSES[Choice(BUSES).read("interface", interface)]
        options["always_ready"] = True
        self.nco: NCO = _Oscillator(BusOptions(**options))
        self._block = Registers(self.nco._spec.options, self.nco._spec.inputs)
        self.registers = {name: register.offset for name, register in self._block.map.items()}
        flags = {"enable": In(1), "ready": Out(1)}
        super().__init__({"bus": In(self._bus.signature), **flags, "o": Out(self.nco.o.signature)})

    def elaborate(self, platform: object) -> Module:
        m, nco, registers = Module(), self.nco, self._block
        m.submodules.core, m.submodules.registers = nco, registers
        self._bus.connect(m, self.bus, registers)
        m.d.comb += [nco.i.payload[name].eq(value) for name, value in registers.controls.items()]
        m.d.comb += [nco.i.valid.eq(self.enable), self.ready.eq(nco.i.ready)]
        m.d.comb += registers.beat.eq(self.enable & self.ready)
        wiring.connect(m, nco.o, wiring.flipped(self.o))
        return m
