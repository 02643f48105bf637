"""The active registers in a memory, with a word for each channel of each profile."""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value
from amaranth.lib.memory import Memory

from ...request.cores import Request
from ...request.register_map import TOGETHER, memory_depth, writes_wait_for_clearing
from ...rtl import UNINITIALIZED
from ..arithmetic.turn import Turn
from ..phase.channels import NO_COLLISIONS, following, ports_of
from ..phase.modulus import is_within
from ..ram_watch import PROBED_WORD, RamWatch
from .active import ActiveRegisters


class ControlMemory(ActiveRegisters):
    """The memory and its write side. A subclass reads it.

    A memory cannot be cleared in one clock. So after a reset it is cleared a word a clock, and its
    output is masked until then. The levels, which are all the controls but the pulses, share one
    word. Each pulse has a memory of its own, as a beat must write 0 to it.

    No level is ever read as it is written, which would take a register and a multiplexer for each
    bit. Either the read or the apply waits.
    """

    def __init__(
        self,
        request: Request,
        shadow: Mapping[str, Value],
        controls: Mapping[str, Signal],
        watch: RamWatch | None,
    ) -> None:
        super().__init__(request, shadow, controls)
        self._depth = memory_depth(request)
        self._watch = watch if watch and not watch.has_rom else None
        self._clearing = Signal(name="clearing", init=1)
        # This stays high one clock longer, so that `chosen` can take its address from the
        # registers.
        self._starting = Signal(name="starting", init=1)
        self._chosen = Signal(range(self._depth), name="chosen")  # the word that is written
        self._applies = Signal(name="applies")
        self._stored = dict(controls)  # what the memory drives
        if TOGETHER.name in shadow:
            self._stored["sync"] = Signal(name="own_sync")

    def _choose(self, m: Module) -> None:
        """Drive ``chosen``: through the words to clear them, and then from the registers."""
        counts = {"channel": self._options.channels, "profile": self._request.file.profiles or 1}
        parts = [(Turn(count), self._shadow[name]) for name, count in counts.items() if count > 1]
        exists = Signal(name="exists", init=1)
        m.d.sync += self._starting.eq(self._clearing)
        with m.If(self._clearing):
            with m.If(~self._watch.writes if self._watch else 1):
                m.d.sync += self._chosen.eq(following(self._chosen, self._depth))
                m.d.sync += self._clearing.eq(self._chosen != self._depth - 1)
        with m.Elif(self.steady):  # these two are a clock late, but before the next write
            m.d.sync += self._chosen.eq(Cat(*(value[: turn.width] for turn, value in parts)))
            m.d.sync += exists.eq(Cat(*(is_within(turn, value) for turn, value in parts)).all())
        m.d.comb += self._applies.eq(self.apply & exists)

    def _levels(self, m: Module, masked: Value, address: Value, reads: Value) -> None:
        """Add their memory, which is read at this address."""
        names = [name for name in self._controls if name not in self._pulses]
        resets = Cat(*(Const(self._stored[n].init, len(self._stored[n])) for n in names))
        shadow = Cat(*(self._shadow[name] for name in names))
        write, read = self._memory(m, "levels", len(resets), NO_COLLISIONS)
        m.d.comb += [write.en.eq(self._clearing | self._applies), write.addr.eq(self._chosen)]
        word: Value = Mux(self._clearing, resets, shadow)
        if writes_wait_for_clearing(self._request):
            m.d.comb += self.blocks_writes.eq(self._starting)
            word = shadow
        if watch := self._watch:  # it comes before the clearing, while `chosen` is still 0
            m.d.comb += write.addr.eq(self._chosen | Mux(watch.writes, PROBED_WORD, 0))
            m.d.comb += watch.bus_bit.eq(read.data[0])
            word, reads = word | watch.writes, reads | watch.reads
            address = Mux(watch.reads, PROBED_WORD, address)
        m.d.comb += [write.data.eq(word), read.addr.eq(address), read.en.eq(reads)]
        m.d.comb += Cat(*(self._stored[n] for n in names)).eq(Mux(masked, resets, read.data))

    def _pulse(self, m: Module, name: str, taken: Value, address: Value, attributes: Any) -> Any:
        """Adds its memory, and returns the read port. ``taken`` writes 0, and an apply 1."""
        write, read = self._memory(m, name, 1, attributes)
        clears, sets = self._clearing | taken, self._applies & self._shadow[name]
        m.d.comb += [write.en.eq(clears | sets), write.addr.eq(address)]
        m.d.comb += write.data.eq(Mux(clears, 0, self._shadow[name]))
        return read

    def _memory(self, m: Module, name: str, width: int, attributes: Any) -> tuple[Any, Any]:
        memory: Any = Memory(shape=width, depth=self._depth, init=[], attrs=attributes)
        m.submodules[f"{name}_memory"] = memory
        return ports_of(memory)

    def _channel(self, m: Module) -> tuple[Signal, Signal]:
        """The channel that a beat has in this clock, and in the next."""
        channels = self._options.channels
        current = Signal(range(channels), name="current")
        upcoming = Signal.like(current, name="upcoming")
        m.d.comb += upcoming.eq(Mux(self.beat, following(current, channels), current))
        m.d.sync += current.eq(upcoming)
        return current, upcoming

    def _together(self, m: Module, upcoming: Value) -> Value:
        """A flag that is high for one round of beats, from channel 0's next after such an apply."""
        waiting = Signal(name="together_waiting")  # matches the memory's delay
        together = Signal(name="together")
        with m.If(upcoming == 0):
            m.d.sync += [together.eq(waiting | (together & ~self.beat)), waiting.eq(0)]
        with m.If(self.apply & self._shadow[TOGETHER.name]):
            m.d.sync += waiting.eq(1)
        return together


class ManyChannels(ControlMemory):
    """The controls of the channels. They are read a clock ahead, for the channel that is next.

    Between beats the read waits for an apply. At a beat the apply waits, if the two addresses have
    the same lowest bit.
    """

    def elaborate(self, platform: object) -> Module:
        m, chosen = Module(), self._chosen
        current, upcoming = self._channel(m)
        if TOGETHER.name in self._shadow:
            together = self._together(m, upcoming)
            m.d.comb += self._controls["sync"].eq(self._stored["sync"] | together)

        self._choose(m)
        self._levels(m, self._starting, upcoming, self.beat | ~self._applies)

        busy = self._starting | (self.beat & (chosen[0] == upcoming[0]))
        for name in self._pulses:
            # A word that is read as it is written is the old one. A beat leaves the new one alone.
            stale, taken = Signal(name=f"{name}_stale"), Signal(name=f"{name}_taken")
            m.d.sync += stale.eq(self._applies & self._shadow[name] & (chosen == upcoming))
            m.d.comb += taken.eq(self.beat & self._stored[name] & ~stale)
            read = self._pulse(m, name, taken, Mux(taken, current, chosen), UNINITIALIZED)
            m.d.comb += read.addr.eq(upcoming)
            m.d.comb += self._stored[name].eq(Mux(self._starting, 0, read.data))
            busy |= taken
        m.d.comb += self.busy.eq(busy)
        return m


class Profiles(ControlMemory):
    """The controls of the profiles. The beat brings their address, so they come a clock later.

    A beat that picks the word which was read last needs no read, unless an apply has written since.
    An apply waits only for a read of its own word, so it lands even if that word is never left.
    """

    def elaborate(self, platform: object) -> Module:
        m = Module()
        picked = Signal.like(self._chosen, name="picked")
        last = Signal.like(self._chosen, name="last_picked")
        m.d.comb += picked.eq(self._address(m))

        is_current, masked = Signal(name="last_is_current"), Signal(name="masked", init=1)
        repeats, repeated = Signal(name="repeats"), Signal(name="repeated")
        reads, collides = Signal(name="reads"), Signal(name="collides")
        m.d.comb += [repeats.eq(is_current & (picked == last)), reads.eq(self.beat & ~repeats)]
        m.d.comb += collides.eq(picked == self._chosen)
        with m.If(self.beat):
            m.d.sync += [last.eq(picked), repeated.eq(repeats), masked.eq(self._starting)]
            m.d.sync += is_current.eq(~self._starting & ~(self._applies & collides))
        with m.Elif(self._applies):
            m.d.sync += is_current.eq(0)

        self._choose(m)
        self._levels(m, masked, picked, reads)

        busy, after_beat = self._starting | (reads & collides), Signal(name="after_beat")
        m.d.sync += after_beat.eq(self.beat)
        for name in self._pulses:  # each is cleared in the clock after the beat that has read it
            taken = Signal(name=f"{name}_taken")
            m.d.comb += taken.eq(after_beat & self._stored[name])
            read = self._pulse(m, name, taken, Mux(taken, last, self._chosen), NO_COLLISIONS)
            m.d.comb += [read.addr.eq(picked), read.en.eq(reads)]
            m.d.comb += self._stored[name].eq(Mux(masked | repeated, 0, read.data))
            busy |= taken
        m.d.comb += self.busy.eq(busy)
        return m

    def _address(self, m: Module) -> Value:
        """The address for this clock's beat. A profile that does not exist is taken as 0."""
        exists = is_within(Turn(self._request.file.profiles or 1), self.profile)
        profile = Mux(exists, self.profile, 0)
        if self._options.channels == 1:
            return profile
        current, upcoming = self._channel(m)
        if TOGETHER.name in self._shadow:
            asked, together = self._together(m, upcoming), Signal(name="was_together")
            with m.If(self.beat):
                m.d.sync += together.eq(asked)
            m.d.comb += self._controls["sync"].eq(self._stored["sync"] | together)
        return Cat(current, profile)
