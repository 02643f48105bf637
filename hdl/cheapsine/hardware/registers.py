# amaranth: UnusedElaboratable=no
"""A core's registers, apart from any bus: the shadow ones, which are written, and the active."""

from collections.abc import Mapping

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..request.controls import CONTROLS
from ..request.options import Options
from ..request.register_map import ADDRESS_BITS, WORD_BITS, Register, register_map
from .active import ActiveRegisters, ManyChannels, OneChannel

WORD_ADDRESS_BITS = ADDRESS_BITS - 2


class Registers(wiring.Component):
    """A ``write`` is held until ``written``: its first clock decodes it. A read takes no clock.

    ``controls`` are for the core's next beat, and ``beat`` says that it takes them.
    """

    write: Signal
    write_address: Signal
    write_data: Signal
    strobes: Signal
    written: Signal
    read_address: Signal
    read_data: Signal
    beat: Signal

    def __init__(self, options: Options, widths: Mapping[str, int]) -> None:
        self.map = register_map(options, widths)
        self.controls = {
            name: Signal(bits, name=name, init=CONTROLS[name].idle(bits))
            for name, bits in widths.items()
        }
        self._options = options
        inputs = {"write": 1, "write_address": WORD_ADDRESS_BITS, "write_data": WORD_BITS}
        inputs |= {"strobes": WORD_BITS // 8, "read_address": WORD_ADDRESS_BITS, "beat": 1}
        outputs = {"written": Out(1), "read_data": Out(WORD_BITS)}
        super().__init__({name: In(bits) for name, bits in inputs.items()} | outputs)
        self.inputs = [getattr(self, name) for name in inputs]

    def elaborate(self, platform: object) -> Module:
        m, plain = Module(), (r for r in self.map.values() if r.name not in ("control", "status"))
        words = {register.name: self._shadow(m, register) for register in plain}
        shadow: dict[str, Value] = {
            name: Cat(word, words.get(f"{name}_high", Cat())) for name, word in words.items()
        }
        for bit in self.map["control"].constants:
            shadow[bit.name] = self.write_data[bit.value.bit_length() - 1]

        active: ActiveRegisters
        make = ManyChannels if self._options.channels > 1 else OneChannel
        m.submodules.active = active = make(self._options, shadow, self.controls)
        commands = self._writes(m, "control", self.strobes[0])
        applies = self._writes(m, "control", self.strobes[0] & shadow["apply"], "apply")
        decoded = Signal()
        m.d.sync += decoded.eq(self.write)
        m.d.comb += active.beat.eq(self.beat)
        m.d.comb += active.apply.eq(applies & ~active.busy)
        m.d.comb += self.written.eq(self.write & decoded & ~(commands & active.busy))
        if "status" in self.map:
            words["status"] = active.done
            m.d.comb += active.clear.eq(
                self._writes(m, "status", self.strobes[0] & self.write_data[0])
            )

        for name, word in words.items():
            with m.If(self.read_address == self.map[name].offset // 4):
                m.d.comb += self.read_data.eq(word)
        return m

    def _writes(
        self, m: Module, register: str, condition: Value | int = 1, name: str = ""
    ) -> Value:
        """High from the second clock of a write to this register that meets the condition."""
        selected = Signal(name=f"{name or register}_selected")
        address = self.map[register].offset // 4
        m.d.sync += selected.eq(self.write & (self.write_address == address) & condition)
        return selected & self.write

    def _shadow(self, m: Module, register: Register) -> Value:
        """Each byte that reaches past the register's width keeps a flag for what was there."""
        parts, excess, reset = [], [], Const(register.reset, register.width)
        writes = self._writes(m, register.name)
        for byte, low in enumerate(range(0, WORD_BITS, 8)):
            name, initial = f"{register.name}_byte{byte}", Const.cast(reset[low : low + 8])
            beyond = self.write_data[low : low + 8][len(initial) :]
            with m.If(writes & self.strobes[byte]):
                if len(initial):
                    parts.append(Signal(len(initial), name=name, init=initial.value))
                    m.d.sync += parts[-1].eq(self.write_data[low:])
                if len(beyond) and register.overflow is not None:
                    excess.append(Signal(name=f"{name}_excess"))
                    m.d.sync += excess[-1].eq(beyond.any())
        if not excess:
            return Cat(*parts)
        word = Signal(register.width, name=f"{register.name}_word")
        m.d.comb += word.eq(Mux(Cat(*excess).any(), register.overflow or 0, Cat(*parts)))
        return word
