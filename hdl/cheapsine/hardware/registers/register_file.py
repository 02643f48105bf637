"""A core's registers, apart from any bus: the shadow ones, which are written, and the active."""

from collections.abc import Mapping

from amaranth.hdl import Cat, Const, Module, Mux, ResetInserter, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...request.controls import CONTROLS, PULSES
from ...request.cores import Request
from ...request.register_map import (
    ADDRESS_BITS,
    APPLY,
    CANCEL,
    COMMAND_BITS,
    DROPPED,
    STALE,
    SWEEP_DONE,
    WORD_BITS,
    Constant,
    Register,
    has_sweep,
    register_map,
)
from ...rtl.amaranth_internals import may_be_unused
from ..ram_watch import RamWatch
from .active import ActiveRegisters, OneChannel
from .control_memory import ManyChannels, Profiles
from .handover import BUS_DOMAIN, Crossing, Handover, SameClock

WORD_ADDRESS_BITS = ADDRESS_BITS - 2


class Registers(wiring.Component):
    """A core's registers, for any bus.

    A ``write`` is held until ``written``: its first clock decodes it. A read takes no clock, but
    must wait while ``readable`` is low.

    Those are in the clock ``domain``. In that of the samples, ``controls`` are for the core's next
    beat, and ``beat`` says that it takes them. With profiles they are for the last beat instead,
    and ``profile`` picks their set.
    """

    write: Signal
    write_address: Signal
    write_data: Signal
    strobes: Signal
    written: Signal
    read_address: Signal
    read_data: Signal
    readable: Signal
    beat: Signal
    profile: Signal
    trigger: Signal

    def __init__(
        self,
        request: Request,
        widths: Mapping[str, int],
        after_reset: Mapping[str, int],
        ram_watch: RamWatch | None,
    ) -> None:
        self._ram_watch = ram_watch
        self.map = register_map(request, widths)
        self.controls = {
            name: Signal(bits, name=name, init=after_reset[name]) for name, bits in widths.items()
        }
        self._request, self._options, self._file = request, request.options, request.file
        self._decodes = Signal(name="decodes")  # a write that need not wait for the active ones
        self.domain = BUS_DOMAIN if self._file.async_bus else "sync"
        kind = Crossing if self._file.async_bus else SameClock
        self._handover: Handover = may_be_unused(kind(self._file))
        inputs = {"write": 1, "write_address": WORD_ADDRESS_BITS, "write_data": WORD_BITS}
        inputs |= {"strobes": WORD_BITS // 8, "read_address": WORD_ADDRESS_BITS}
        inputs |= {
            "beat": 1,
            "trigger": 1,
            "profile": ((self._file.profiles or 1) - 1).bit_length(),
        }
        outputs = {"written": Out(1), "read_data": Out(WORD_BITS), "readable": Out(1)}
        super().__init__({name: In(bits) for name, bits in inputs.items()} | outputs)

    def elaborate(self, platform: object) -> Module:
        m = Module()
        m.submodules.handover = handover = self._handover
        names = [name for name in self.map if name not in ("control", "status")]
        writes = {name: self._writes(m, name) for name in names}
        words = {
            name: self._shadow(m, self.map[name], writes[name] & ~handover.pending)
            for name in names
        }
        self._add_active(m, words)

        commands = self._writes(m, "control", self.strobes[0])
        applies = self._writes(m, "control", self._sets(APPLY), "apply")
        decoded = Signal(name="decoded")
        m.d[self.domain] += decoded.eq(self._decodes)
        m.d.comb += self.written.eq(self.write & decoded & ~(commands & handover.waits))
        is_stale = self._is_stale(m, writes) if self._file.defers_applies else Const(0)
        m.d.comb += handover.asked.eq(applies & ~handover.pending & ~is_stale)
        m.d.comb += self.readable.eq(~handover.blocks_reads)
        m.d.comb += [handover.written.eq(self.write_data), handover.trigger.eq(self.trigger)]
        if self._file.trigger:
            cancels = self._writes(m, "control", self._sets(CANCEL), "cancel")
            m.d.comb += handover.cancel.eq(cancels & self.written)
        if self._file.defers_applies:
            words["control"] = Mux(is_stale, STALE.value, 0)
        if "status" in self.map:
            drops = Cat(*writes.values()).any() & handover.pending
            drops |= applies & self.written & (handover.pending | is_stale)
            words["status"] = self._status(m, drops)

        for name, word in words.items():
            with m.If(self.read_address == self.map[name].offset // 4):
                m.d.comb += self.read_data.eq(word)
        return m

    def _add_active(self, m: Module, words: Mapping[str, Value]) -> None:
        handover = self._handover
        shadow: dict[str, Value] = {
            name: Cat(word, words.get(f"{name}_high", Cat())) for name, word in words.items()
        }
        bits = (bit for bit in self.map["control"].constants if bit.value < 1 << COMMAND_BITS)
        commands = {bit.name: bit.value for bit in bits}
        commands |= {name: CONTROLS[name].command or 0 for name in PULSES}
        shadow |= {name: handover.command[bit.bit_length() - 1] for name, bit in commands.items()}

        # No apply lands while the core waits for its RAM, and a memory starts again with the core.
        watch = self._ram_watch
        asleep = watch.asleep if watch else Const(0)
        active: ActiveRegisters
        if self._file.profiles or self._options.channels > 1:
            kind = Profiles if self._file.profiles else ManyChannels
            active = kind(self._request, shadow, self.controls, watch)
            m.submodules.active = ResetInserter(asleep)(active) if watch else active
        else:
            m.submodules.active = active = OneChannel(self._request, shadow, self.controls)
        m.d.comb += self._decodes.eq(self.write & ~active.blocks_writes & ~handover.blocks_writes)
        m.d.comb += active.profile.eq(self.profile)
        m.d.comb += [active.beat.eq(self.beat), active.apply.eq(handover.apply)]
        m.d.comb += [handover.busy.eq(active.busy | asleep), handover.ended.eq(active.done)]
        m.d.comb += [active.clear.eq(handover.clear_ended), active.steady.eq(handover.steady)]

    def _is_stale(self, m: Module, writes: Mapping[str, Value]) -> Value:
        """Whether the last write to any byte of these registers was dropped."""
        flags = []
        for name, is_written in writes.items():
            for byte in range(self.map[name].size_in_bytes):
                flags.append(Signal(name=f"{name}_stale{byte}"))
                with m.If(is_written & self.strobes[byte]):
                    m.d[self.domain] += flags[-1].eq(self._handover.pending)
        is_stale = Signal(name="stale")  # a clock late, but before the next access ends
        m.d[self.domain] += is_stale.eq(Cat(*flags).any())
        return is_stale

    def _status(self, m: Module, drops: Value) -> Value:
        """The word of the ``status`` register. ``drops`` is high in a write that is dropped."""
        handover, dropped = self._handover, Signal(name="dropped")
        m.d.comb += handover.clear.eq(self._writes(m, "status", self._sets(SWEEP_DONE)))
        if self._file.defers_applies:
            clears = self._writes(m, "status", self._sets(DROPPED), "dropped")
            m.d[self.domain] += dropped.eq((dropped & ~clears) | drops)
        return Cat(handover.done & has_sweep(self._options), handover.pending, dropped)

    def _sets(self, bit: Constant) -> Value:
        return self.strobes[0] & self.write_data[bit.value.bit_length() - 1]

    def _writes(
        self, m: Module, register: str, condition: Value | int = 1, name: str = ""
    ) -> Value:
        """A flag for a write to this register that meets the condition, from its second clock."""
        selected = Signal(name=f"{name or register}_selected")
        address = self.map[register].offset // 4
        m.d[self.domain] += selected.eq(self._decodes & (self.write_address == address) & condition)
        return selected & self.write

    def _shadow(self, m: Module, register: Register, writes: Value) -> Value:
        """Add a shadow register, and return its value.

        Each byte that can make the value too large keeps a flag for whether it does. In a signed
        register it keeps another, for whether those bits are all ones.
        """
        parts, excess, extends = [], [], []
        reset = Const(register.reset, register.width)

        def stored(name: str, value: Value, writes: Value, initial: int = 0) -> Signal:
            signal = Signal(len(value), name=name, init=initial, reset_less=self._file.async_bus)
            with m.If(self._handover.wipe):
                m.d[self.domain] += signal.eq(initial)
            with m.Elif(writes):
                m.d[self.domain] += signal.eq(value)
            return signal

        for byte, low in enumerate(range(0, WORD_BITS, 8)):
            name, initial = f"{register.name}_byte{byte}", Const.cast(reset[low : low + 8])
            data, strobed = self.write_data[low : low + 8], writes & self.strobes[byte]
            within, beyond = data[: len(initial)], data[len(initial) :]
            if len(within):
                parts.append(stored(name, within, strobed, initial.value))
            if len(beyond) and register.overflow is not None:
                unnamed = range(register.size, 1 << register.width) if not byte else ()
                too_large = Cat(beyond, *(within == value for value in unnamed)).any()
                excess.append(stored(f"{name}_excess", too_large, strobed))
                if register.signed:
                    extends.append(stored(f"{name}_extends", beyond.all(), strobed))
        if not excess:
            return Cat(*parts)
        overflows = Cat(*excess).any()
        if register.signed:
            overflows &= ~Cat(parts[-1][-1], *extends).all()
        word = Signal(register.width, name=f"{register.name}_word")
        m.d.comb += word.eq(Mux(overflows, register.overflow or 0, Cat(*parts)))
        return word
