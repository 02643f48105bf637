"""The surroundings in which a core is measured, the same as for every peer.

The core runs on every clock, with its reset tied off. Its controls come from a shift register, with
a data pin and an enable pin, and its samples go through one row of registers to pins. Several
samples at once are folded into that row by exclusive or, so that none is optimized away. A bus
with a clock of its own gets the same one, so the paths between the two are timed too.
"""

from functools import reduce
from operator import xor
from typing import Any

from amaranth.hdl import Cat, ClockDomain, Const, Elaboratable, Instance, Module, Signal, Value

from ..request.controls import SIDE_BANDS
from ..rtl.amaranth_internals import may_be_unused
from .ports import Field
from .top import Top


class Harness(Elaboratable):
    """Instantiates the exported module ``name``; or with no name, holds the core itself.

    Attributes
    ----------
    ports, outputs:
        The pins by name, and the names of those that are outputs.
    loaded:
        The core's ports that the shift register drives, from the end at which a bit enters.
    valid:
        The core's flag for a sample, which is on the pins a clock later.
    """

    def __init__(self, top: Top, name: str | None = None) -> None:
        may_be_unused(self)  # it may be made only for its figures
        self._top, self._name = top, name
        domain: Any = ClockDomain("sync", reset_less=True)  # Amaranth's stubs lack clk and rst
        self._domains = [domain] if name else list(top.domains.values())
        self.ports = {
            "clk": self._domains[0].clk,
            "data": Signal(name="data"),
            "shift": Signal(name="shift"),
            "sample": Signal(top.core.output_width, name="sample"),
        }
        self.outputs = ["sample"]
        if top.results.ready:  # real flags, so that the logic for stalls is counted
            widths = {"offer": 1, "take": 1, "flags": 2}
            self.ports |= {name: Signal(width, name=name) for name, width in widths.items()}
            self.outputs.append("flags")
        fields = [*(top.controls | top.side_bands).values(), *(f[0] for f in top.data.values())]
        self.loaded = list(dict.fromkeys(field.port for field in fields))
        self.loaded += [port for port in top.bus if port in top.inputs]
        self.valid = top.outputs[top.results.valid]

    def elaborate(self, platform: object) -> Module:
        m, top = Module(), self._top
        m.domains += self._domains
        outputs = {
            name: Signal(len(port), name=f"core_{name}") for name, port in top.outputs.items()
        }
        inputs: dict[str, Value] = dict.fromkeys(top.clocks, self.ports["clk"])
        inputs |= dict.fromkeys(top.resets, Const(1 - top.reset_level, 1))
        shifted_in = self._shift_register(m)
        inputs |= self._handshakes(m, outputs)
        m.d.sync += self.ports["sample"].eq(reduce(xor, self._output_words(outputs)))
        self._add_core(m, inputs | shifted_in, outputs)
        return m

    def _shift_register(self, m: Module) -> dict[str, Signal]:
        """Adds it, and returns its part for each port that it drives."""
        registers = {name: Signal(len(self._top.inputs[name]), name=name) for name in self.loaded}
        chain = Cat(*registers.values())
        with m.If(self.ports["shift"]):
            m.d.sync += chain.eq(Cat(self.ports["data"], chain))
        return registers

    def _handshakes(self, m: Module, outputs: dict[str, Signal]) -> dict[str, Value]:
        """The core's input flags. They are constant, unless its samples can be stalled."""
        top, pins = self._top, self.ports
        if not top.results.ready:
            return {source.valid: Const(1, 1) for source in top.sources}
        offer, take = Signal(name="offered"), Signal(name="taken")
        m.d.sync += [offer.eq(pins["offer"]), take.eq(pins["take"])]
        flags = [*(str(source.ready) for source in top.sources[:1]), top.results.valid]
        m.d.sync += pins["flags"].eq(Cat(*(outputs[flag] for flag in flags)))
        return {**{source.valid: offer for source in top.sources}, top.results.ready: take}

    def _output_words(self, outputs: dict[str, Signal]) -> list[Value]:
        """All the core's outputs, cut into words that are about as wide as a sample."""
        top, width = self._top, len(self.ports["sample"])

        def bits(field: Field) -> Value:
            return outputs[field.port][field.offset : field.offset + field.width]

        words = [bits(field) for lanes in top.samples.values() for field in lanes]
        words += map(bits, top.fields.get("channel", []))
        beside = [name for name in ("phase", *SIDE_BANDS.values()) if name in top.spec.outputs]
        wide = [bits(field) for name in beside for field in top.fields[name]]
        wide += [outputs[port] for port in top.bus if port in top.outputs]
        for value in wide:
            words += [value[low : low + width] for low in range(0, len(value), width)]
        return words

    def _add_core(self, m: Module, inputs: dict[str, Value], outputs: dict[str, Signal]) -> None:
        top = self._top
        if self._name is None:
            m.submodules.core = top.connected()
            m.d.comb += [top.inputs[n].eq(value) for n, value in inputs.items() if n != top.clock]
            m.d.comb += [value.eq(top.outputs[name]) for name, value in outputs.items()]
        else:
            connections = [("i", name, value) for name, value in inputs.items()]
            connections += [("o", name, value) for name, value in outputs.items()]
            m.submodules.core = Instance(self._name, *connections)
