# amaranth: UnusedElaboratable=no
"""The controls that have been applied: of one oscillator with its sweep, or of many in a memory."""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.memory import Memory
from amaranth.lib.wiring import In, Out

from ..request.options import Options
from ..request.register_map import Mode, sweeps
from .channels import following
from .modulus import is_within
from .turn import Turn

# These last for one beat. Until that comes, a further apply does not take them back.
_PULSES = ("sync", "restart")


class Applied(wiring.Component):
    """Drives ``controls``. With ``apply``, which must wait while ``busy``, it takes ``staged``.

    ``done`` is a sweep's flag, and ``seen`` clears it.
    """

    apply: Signal
    busy: Signal
    beat: Signal
    done: Signal
    seen: Signal

    def __init__(
        self, options: Options, staged: Mapping[str, Value], controls: Mapping[str, Signal]
    ) -> None:
        self._options, self._staged, self._controls = options, staged, controls
        self._pulses = [name for name in controls if name in _PULSES]
        super().__init__(
            {"apply": In(1), "busy": Out(1), "beat": In(1), "done": Out(1), "seen": In(1)}
        )


class AppliedToOne(Applied):
    def elaborate(self, platform: object) -> Module:
        m, controls = Module(), self._controls
        with m.If(self.beat):
            m.d.sync += [controls[name].eq(0) for name in self._pulses]
        restarts = self._sweep(m) if sweeps(self._options) else Const(0)
        with m.If(self.apply):
            for name, control in controls.items():
                value = self._staged[name] | (restarts if name == "restart" else 0)
                if name in _PULSES:
                    value |= control & ~self.beat
                m.d.sync += control.eq(value)
        return m

    def _sweep(self, m: Module) -> Value:
        """Returns whether an apply would begin or end a sweep, so that the chirp starts again."""
        chirp, staged = self._controls["chirp"], self._staged
        mode = Signal(2, name="sweep_mode")
        length = Signal(len(staged["sweep_length"]), name="sweep_length")
        left = Signal.like(length, name="sweep_left")
        running = Signal(name="sweep_running")
        with m.If(self.seen):
            m.d.sync += self.done.eq(0)
        with m.If(self.beat & running):
            m.d.sync += left.eq(left - 1)
            with m.If(left[1:] == 0):
                m.d.sync += [left.eq(length), self.done.eq(1)]
                with m.If(mode == Mode.ONCE):
                    m.d.sync += [chirp.eq(0), running.eq(0)]
                with m.If(mode == Mode.SAWTOOTH):
                    m.d.sync += self._controls["restart"].eq(1)
                with m.If(mode == Mode.TRIANGLE):
                    m.d.sync += chirp.eq(self._options.counts - chirp)
        with m.If(self.apply):
            m.d.sync += [mode.eq(staged["sweep_mode"]), running.eq(staged["sweep_mode"].any())]
            m.d.sync += [length.eq(staged["sweep_length"]), left.eq(staged["sweep_length"])]
            m.d.sync += self.done.eq(0)
        return mode.any() | staged["sweep_mode"].any()


class AppliedToChannels(Applied):
    """The memory is read on every clock, at the channel whose beat is next.

    It cannot be cleared in one clock. So after a reset it is filled a word a clock, and until then
    it is taken as clear. Each pulse has a memory of its own, as a beat must write zeros to it.
    """

    def elaborate(self, platform: object) -> Module:
        m, channels = Module(), self._options.channels
        turn = Signal(range(channels))
        coming = Signal.like(turn)
        m.d.comb += coming.eq(Mux(self.beat, following(turn, channels), turn))
        m.d.sync += turn.eq(coming)

        filled = Signal.like(turn)
        filling = Signal(init=1)
        blank = Signal(init=1)
        m.d.sync += blank.eq(filling)
        with m.If(filling):
            m.d.sync += [filled.eq(following(filled, channels)), filling.eq(filled != channels - 1)]

        chosen = self._staged["channel"]
        applies = Signal()
        m.d.comb += applies.eq(self.apply & is_within(Turn(channels), chosen))
        address = Mux(filling, filled, chosen[: len(turn)])
        levels = [name for name in self._controls if name not in self._pulses]
        self._memory(m, "levels", levels, filling, blank, filling | applies, address, coming)

        busy: Value = filling
        for name in self._pulses:
            # A word that is read as it is written is the old one. A beat leaves the new one alone.
            sets, stale = applies & self._staged[name], Signal(name=f"{name}_stale")
            spent = Signal(name=f"{name}_spent")
            m.d.sync += stale.eq(sets & (chosen[: len(turn)] == coming))
            m.d.comb += spent.eq(self.beat & self._controls[name] & ~stale)
            clears, where = filling | spent, Mux(spent, turn, address)
            self._memory(m, name, [name], clears, blank, clears | sets, where, coming)
            busy |= spent
        m.d.comb += self.busy.eq(busy)
        return m

    def _memory(
        self,
        m: Module,
        name: str,
        names: list[str],
        clears: Value,
        blank: Value,
        writes: Value,
        address: Value,
        coming: Value,
    ) -> None:
        controls = [self._controls[each] for each in names]
        resets = Cat(*(Const(control.init, len(control)) for control in controls))
        memory: Any = Memory(shape=len(resets), depth=self._options.channels, init=[])
        m.submodules[f"{name}_memory"] = memory
        write = memory.write_port()
        read = memory.read_port()
        m.d.comb += [write.en.eq(writes), write.addr.eq(address), read.addr.eq(coming)]
        m.d.comb += write.data.eq(Mux(clears, resets, Cat(*(self._staged[each] for each in names))))
        m.d.comb += Cat(*controls).eq(Mux(blank, resets, read.data))
