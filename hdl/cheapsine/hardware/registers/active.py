"""The active registers: those that a beat reads, and that an apply loads from the shadow ones."""

from collections.abc import Mapping

from amaranth.hdl import Cat, Const, Module, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from ...request.controls import PULSES
from ...request.cores import Request
from ...request.register_map import Mode, has_sweep
from ..arithmetic.turn import add_with_carry

# The sweep's counter is in two parts, as one carry chain of its width would set the clock rate.
_LOW_BITS = 12


class ActiveRegisters(wiring.Component):
    """Drives ``controls``. A pulse among them stays high until a beat, whatever is applied.

    Members
    -------
    apply : In(1)
        Load ``shadow``. It must be low while ``busy`` is high.
    steady : In(1)
        ``shadow`` does not change. It is high in the clock before an apply.
    beat, profile : In
        A beat, and the set that it picks.
    blocks_writes : Out(1)
        ``shadow`` must keep its reset values.
    done : Out(1)
        A sweep has reached an end. ``clear`` clears it.
    """

    apply: Signal
    steady: Signal
    busy: Signal
    beat: Signal
    profile: Signal
    blocks_writes: Signal
    done: Signal
    clear: Signal

    def __init__(
        self, request: Request, shadow: Mapping[str, Value], controls: Mapping[str, Signal]
    ) -> None:
        self._request, self._options = request, request.options
        self._shadow, self._controls = shadow, controls
        self._pulses = [name for name in controls if name in PULSES]
        inputs = dict.fromkeys(["apply", "steady", "beat", "clear"], In(1))
        inputs["profile"] = In(range(request.file.profiles or 1))
        super().__init__(inputs | dict.fromkeys(["busy", "blocks_writes", "done"], Out(1)))


class OneChannel(ActiveRegisters):
    """The active registers of one channel, in flip-flops, with the counter of a sweep."""

    def elaborate(self, platform: object) -> Module:
        m, controls = Module(), self._controls
        with m.If(self.beat):
            m.d.sync += [controls[name].eq(0) for name in self._pulses]
        implied = self._sweep(m) if has_sweep(self._options) else {}
        with m.If(self.apply):
            for name, control in controls.items():
                value = self._shadow[name] | implied.get(name, 0)
                if name in PULSES:
                    value |= control & ~self.beat
                m.d.sync += control.eq(value)
        return m

    def _sweep(self, m: Module) -> dict[str, Value]:
        """Returns the pulses that come with an apply because it begins or ends a sweep."""
        chirp, shadow = self._controls["chirp"], self._shadow
        mode = Signal(len(shadow["sweep_mode"]), name="sweep_mode")
        length = Signal(len(shadow["sweep_length"]), name="sweep_length")
        left = Signal.like(length, name="sweep_left")
        # Whether `left` and `length` are 1 or less. Found a clock ahead, for speed.
        last, short = Signal(name="sweep_last"), Signal(name="sweep_short")
        running = Signal(name="sweep_running")
        reverse = Signal.like(chirp, name="sweep_reverse")
        backwards = self._backwards(m, shadow["chirp"])
        starting = {
            "restart": mode == Mode.SAWTOOTH,
            "sync": mode == Mode.SYNCED_SAWTOOTH,
            "marker": mode != Mode.ONCE,
        }
        with m.If(self.clear):
            m.d.sync += self.done.eq(0)
        with m.If(self.beat & running):
            low, high = left[:_LOW_BITS], left[_LOW_BITS:]
            m.d.sync += [low.eq(low - 1), last.eq(left == 2)]
            with m.If(low == 0):
                m.d.sync += high.eq(high - 1)
            with m.If(last):
                m.d.sync += [left.eq(length), last.eq(short), self.done.eq(1)]
                with m.If(mode == Mode.ONCE):
                    m.d.sync += [chirp.eq(0), running.eq(0)]
                for name in self._pulses:
                    with m.If(starting[name]):
                        m.d.sync += self._controls[name].eq(1)
                with m.If(mode == Mode.TRIANGLE):
                    m.d.sync += [chirp.eq(reverse), reverse.eq(chirp)]
        with m.If(self.apply):
            m.d.sync += [mode.eq(shadow["sweep_mode"]), running.eq(shadow["sweep_mode"].any())]
            m.d.sync += [length.eq(shadow["sweep_length"]), left.eq(shadow["sweep_length"])]
            m.d.sync += [flag.eq(shadow["sweep_length"][1:] == 0) for flag in (last, short)]
            m.d.sync += reverse.eq(backwards)
            m.d.sync += self.done.eq(0)
        new = shadow["sweep_mode"]
        return {"restart": mode.any() | new.any(), "sync": new == Mode.SYNCED_SAWTOOTH}

    def _backwards(self, m: Module, chirp: Value) -> Value:
        """The reverse of a chirp: ``-chirp``, or ``counts - chirp`` where it cannot be negative.

        It is added in two halves. The carry is a clock late, but still before the next write.
        """
        turn = 0 if self._options.takes_negatives else self._options.counts
        half, minuend = len(chirp) // 2, Const(~turn, len(chirp))
        low, carry = chirp[:half] + minuend[:half], Signal(name="sweep_carry", reset_less=True)
        with m.If(self.steady):
            m.d.sync += carry.eq(low[half])
        # Inverted after the adders, where that takes no cells.
        return ~Cat(low[:half], add_with_carry(chirp[half:], minuend[half:], carry))
