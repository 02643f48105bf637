"""What the registers do on each clock, stated apart from their hardware."""

from typing import NamedTuple

from ..components.top import Top
from ..request.controls import PULSES
from ..request.register_map import APPLY, WORD_BITS, Mode


class Write(NamedTuple):
    offset: int
    data: int
    strobes: int = 0b1111


class RegisterModel:
    """From the clock after a reset. ``controls`` are those that a beat would take now."""

    def __init__(self, top: Top) -> None:
        self._options, self._map = top.spec.options, top.registers
        self._names = {register.offset: name for name, register in self._map.items()}
        self._phase_size = 1 << self._options.phase_width
        self.words = {name: register.reset for name, register in self._map.items()}
        self._written = dict(self.words)
        self._inputs = list(top.spec.inputs)
        self.controls = self._shadow(0)
        self._channels = [self.controls] * self._options.channels
        self._current = 0
        # The pulses that were applied in the clock before, too late for this clock's beat.
        self._fresh: set[str] = set()
        self._clearing = self._options.channels + 1 if self._options.channels > 1 else 0
        self._mode, self._length, self._left = 0, 0, 0

    def read(self, offset: int) -> int:
        return self.words.get(self._names.get(offset, ""), 0)

    def clock(self, beat: bool, write: Write | None) -> bool:
        """Returns whether the write was done."""
        several, name = len(self._channels) > 1, write and self._names.get(write.offset)
        taken = {pulse for pulse in PULSES if beat and self.controls.get(pulse)} - self._fresh
        self._fresh = set()
        commands = write is not None and name == "control" and write.strobes & 1
        upcoming = (self._current + 1) % len(self._channels)
        collides = beat and (self.words.get("channel", 0) - upcoming) % 2 == 0
        waits = commands and several and (taken or self._clearing or collides)
        self._clearing = max(0, self._clearing - 1)
        if write and name == "status" and write.strobes & write.data & 1:
            self.words["status"] = 0
        self._channels[self._current] = self._channels[self._current] | dict.fromkeys(taken, 0)
        if beat:
            self._current = (self._current + 1) % len(self._channels)
            self._sweep()

        # Several channels are in a memory, where a change takes a clock longer to show.
        before = self._channels[self._current]
        if write and commands and not waits and write.data & APPLY.value:
            self._apply(write.data)
        elif write and name and name not in ("control", "status"):
            mask = sum(0xFF << 8 * byte for byte in range(4) if write.strobes >> byte & 1)
            word = self._written[name] = self._written[name] & ~mask | write.data & mask
            size, overflow = 1 << self._map[name].width, self._map[name].overflow
            self.words[name] = word % size if word < size or overflow is None else overflow
        self.controls = before if several else self._channels[0]
        return write is not None and not waits

    def _shadow(self, command: int) -> dict[str, int]:
        bits = self._map["control"].constants
        words = self.words | {bit.name: int(command & bit.value > 0) for bit in bits}
        return {
            name: words[name] | words.get(f"{name}_high", 0) << WORD_BITS for name in self._inputs
        }

    def _apply(self, command: int) -> None:
        new = self._shadow(command)
        if "sweep_mode" in self.words:
            new["restart"] |= bool(self._mode or self.words["sweep_mode"])
            self._mode, self._length = self.words["sweep_mode"], max(1, self.words["sweep_length"])
            self._left, self.words["status"] = self._length if self._mode else 0, 0
        if (channel := self.words.get("channel", 0)) < len(self._channels):
            old = self._channels[channel]
            self._channels[channel] = new | {pulse: 1 for pulse in PULSES if old.get(pulse)}
            if len(self._channels) > 1 and channel == self._current:
                self._fresh = {pulse for pulse in PULSES if new.get(pulse)}

    def _sweep(self) -> None:
        if not self._left:
            return
        self._left -= 1
        if not self._left:
            backwards = (self._options.counts - self._channels[0]["chirp"]) % self._phase_size
            changes = {
                Mode.ONCE: {"chirp": 0},
                Mode.SAWTOOTH: {"restart": 1},
                Mode.TRIANGLE: {"chirp": backwards},
            }
            self._channels[0] = self._channels[0] | changes[Mode(self._mode)]
            self._left, self.words["status"] = 0 if self._mode == Mode.ONCE else self._length, 1
