# amaranth: UnusedElaboratable=no
"""An NCO's registers, apart from any bus: what was written, and what has been applied."""

from collections.abc import Mapping

from amaranth.hdl import Cat, Const, Module, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ..request.options import Options
from ..request.register_map import (
    ADDRESS_BITS,
    APPLY,
    RESTART,
    SYNC,
    WORD_BITS,
    Register,
    register_map,
)
from .active import Applied, AppliedToChannels, AppliedToOne

WORD_ADDRESS_BITS = ADDRESS_BITS - 2


class Registers(wiring.Component):
    """A ``write`` is done in the first clock in which ``written`` is high. A read takes no clock.

    ``controls`` are for the NCO's next beat, and ``beat`` says that it takes them.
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
        resets = {name: self.map[name].reset if name in self.map else 0 for name in widths}
        self.controls = {
            name: Signal(bits, name=name, init=resets[name]) for name, bits in widths.items()
        }
        self._options = options
        inputs = {"write": 1, "write_address": WORD_ADDRESS_BITS, "write_data": WORD_BITS}
        inputs |= {"strobes": WORD_BITS // 8, "read_address": WORD_ADDRESS_BITS, "beat": 1}
        outputs = {"written": Out(1), "read_data": Out(WORD_BITS)}
        super().__init__({name: In(bits) for name, bits in inputs.items()} | outputs)
        self.inputs = [getattr(self, name) for name in inputs]

    def elaborate(self, platform: object) -> Module:
        m, plain = Module(), (r for r in self.map.values() if r.name not in ("control", "status"))
        words = {register.name: self._staged(m, register) for register in plain}
        staged: dict[str, Value] = {
            name: Cat(word, words.get(f"{name}_high", Cat())) for name, word in words.items()
        }
        bits = {bit: self.write_data[bit.value.bit_length() - 1] for bit in (APPLY, SYNC, RESTART)}
        staged |= {bit.name: value for bit, value in bits.items()}

        applied: Applied
        make = AppliedToChannels if self._options.channels > 1 else AppliedToOne
        m.submodules.active = applied = make(self._options, staged, self.controls)
        commands = self._addressed("control") & self.strobes[0]
        m.d.comb += applied.beat.eq(self.beat)
        m.d.comb += applied.apply.eq(commands & bits[APPLY] & ~applied.busy)
        m.d.comb += self.written.eq(self.write & ~(commands & applied.busy))
        if "status" in self.map:
            words["status"] = applied.done
            m.d.comb += applied.seen.eq(
                self._addressed("status") & self.strobes[0] & self.write_data[0]
            )

        for name, word in words.items():
            with m.If(self.read_address == self.map[name].offset // 4):
                m.d.comb += self.read_data.eq(word)
        return m

    def _addressed(self, name: str) -> Value:
        return self.write & (self.write_address == self.map[name].offset // 4)

    def _staged(self, m: Module, register: Register) -> Value:
        parts, reset = [], Const(register.reset, register.width)
        for byte, low in enumerate(range(0, register.width, 8)):
            initial = Const.cast(reset[low : low + 8])
            part = Signal(len(initial), name=f"{register.name}_byte{byte}", init=initial.value)
            with m.If(self._addressed(register.name) & self.strobes[byte]):
                m.d.sync += part.eq(self.write_data[low:])
            parts.append(part)
        return Cat(*parts)
