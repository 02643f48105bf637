"""What the registers do on each clock, stated apart from their hardware."""

from typing import NamedTuple

from ..components.top import Top
from ..request.controls import ADDED, CONTROLS, PULSES
from ..request.register_map import (
    APPLY,
    CANCEL,
    STALE,
    TOGETHER,
    WAKING_CLOCKS,
    WORD_BITS,
    Mode,
    writes_wait_for_clearing,
)
from .active_model import Controls, Place, active_model
from .handover_model import HandoverModel


class Write(NamedTuple):
    offset: int
    data: int
    strobes: int = 0b1111


class RegisterModel:
    """The model of the registers, from the clock after a reset.

    In its methods, ``fabric`` has the inputs that a beat takes from ports.
    """

    def __init__(self, top: Top) -> None:
        self._options, self._map = top.spec.options, top.registers
        self._crosses, self._has_cancel = top.file.async_bus, top.behaviour.has_cancel
        self._waits_for_clearing = writes_wait_for_clearing(top.spec.request)
        self._is_signed = self._options.takes_negatives and top.behaviour.takes_negatives
        self._is_whole = top.behaviour.keeps_updates_whole
        self._stale: set[tuple[str, int]] = set()  # the bytes whose last write was dropped
        self._waking = WAKING_CLOCKS if self._crosses and self._is_whole else 0
        self._names = {register.offset: name for name, register in self._map.items()}
        self._phase_size = 1 << self._options.phase_width
        self.words = {name: register.reset for name, register in self._map.items()}
        self._written = dict(self.words)
        self._inputs = list(top.spec.registered_inputs)
        self._mode, self._length, self._left = 0, 0, 0
        self._together_asked = self._together = False
        self.active, self.handover = active_model(top), HandoverModel(top.file)

    def controls(self, fabric: Controls) -> Controls:
        """The controls that the core behind the registers would get on a beat now."""
        controls, turn = dict(self.active.controls(fabric.get("profile", 0))), self._options.counts
        if self._together:
            controls["sync"] = 1
        if "amplitude" in fabric:
            controls["amplitude"] = fabric["amplitude"]
        for name in fabric.keys() & ADDED.keys():
            controls[name] = (self._number(controls[name]) + self._number(fabric[name])) % turn
        return controls

    def _number(self, bits: int) -> int:
        """A step or an offset as it is added. One that is out of range is 0."""
        is_negative = self._is_signed and 2 * bits >= self._phase_size
        number = bits - self._phase_size if is_negative else bits
        return number if -self._options.counts <= number < self._options.counts else 0

    @property
    def blocks_writes(self) -> bool:
        is_crossing = self._is_whole and self.handover.is_crossing
        is_clearing = self._waits_for_clearing and self.active.clearing > 0
        return self.blocks_reads or is_crossing or is_clearing

    @property
    def blocks_reads(self) -> bool:
        return self._waking > 0

    @property
    def _chosen(self) -> Place:
        return Place(self.words.get("profile", 0), self.words.get("channel", 0))

    def read(self, offset: int) -> int:
        name = self._names.get(offset, "")
        if name == "control" and self._stale and self._has_cancel:
            return STALE.value
        return self.handover.status if name == "status" else self.words.get(name, 0)

    def clock(self, beat: bool, profile: int, write: Write | None, trigger: bool) -> bool:
        """Returns whether the write was done."""
        offset, data, strobes = write or Write(-1, 0, 0)
        name, busy = self._names.get(offset), self.active.is_busy(beat, profile, self._chosen)
        waits = name == "control" and strobes & 1 and busy and not self._crosses

        lowest = data & 0xFF if strobes & 1 and not waits else 0
        asked = lowest if name == "control" and lowest & APPLY.value else 0
        changes, is_pending = name not in (None, "control", "status"), self.handover.pending
        clears = lowest if name == "status" else 0
        cancels = name == "control" and bool(lowest & CANCEL.value) and self._has_cancel
        is_refused = bool(asked and self._stale) and self._is_whole
        drops = is_refused or (is_pending and bool(asked or changes))
        asked = 0 if is_refused else asked
        landing = self.handover.clock(asked, drops, clears, busy, trigger, cancels)
        self._waking = max(0, self._waking - 1)

        self.active.clock(beat, profile)
        if self.active.channel == 0:
            self._together = self._together_asked or (self._together and not beat)
            self._together_asked = False
        if beat and not landing:
            self._sweep()
        if landing:
            self._apply(landing)
        if name and changes and is_pending:
            self._stale |= self._bytes(name, strobes)
        elif name and changes:
            self._stale -= self._bytes(name, strobes)
            self._store(name, data, strobes)
        return write is not None and not waits

    def _bytes(self, name: str, strobes: int) -> set[tuple[str, int]]:
        """The bytes of a write that can be stale. Earlier versions have a flag for the whole."""
        if not self._is_whole:
            return {(name, 0)}
        return {(name, n) for n in range(self._map[name].size_in_bytes) if strobes >> n & 1}

    def _store(self, name: str, data: int, strobes: int) -> None:
        mask = sum(0xFF << 8 * byte for byte in range(4) if strobes >> byte & 1)
        word = self._written[name] = self._written[name] & ~mask | data & mask
        size, overflow = self._map[name].size, self._map[name].overflow
        fits = word < size or (self._map[name].signed and word >= (1 << WORD_BITS) - size // 2)
        self.words[name] = word % size if fits or overflow is None else overflow

    def _shadow(self, command: int) -> dict[str, int]:
        words = self.words | {
            name: int(command & (CONTROLS[name].command or 0) > 0) for name in PULSES
        }
        return {
            name: words[name] | words.get(f"{name}_high", 0) << WORD_BITS for name in self._inputs
        }

    def _apply(self, command: int) -> None:
        new = self._shadow(command)
        if TOGETHER in self._map["control"].constants and command & TOGETHER.value:
            self._together_asked = True
        if "sweep_mode" in self.words:
            new["restart"] |= bool(self._mode or self.words["sweep_mode"])
            self._mode, self._length = self.words["sweep_mode"], max(1, self.words["sweep_length"])
            self._left, self.handover.ended = self._length if self._mode else 0, False
            new |= {"sync": 1} if self._mode == Mode.SYNCED_SAWTOOTH else {}
        if self.active.exists(self._chosen):
            self.active.apply(self._chosen, new)

    def _sweep(self) -> None:
        if not self._left:
            return
        self._left -= 1
        if not self._left:
            controls = self.active.applied[Place()]
            turn = 0 if self._is_signed else self._options.counts
            backwards = (turn - controls["chirp"]) % self._phase_size
            again = {"marker": 1} if "marker" in self._inputs else {}
            changes = {
                Mode.ONCE: {"chirp": 0},
                Mode.SAWTOOTH: again | {"restart": 1},
                Mode.TRIANGLE: again | {"chirp": backwards},
                Mode.SYNCED_SAWTOOTH: again | {"sync": 1},
            }
            self.active.applied[Place()] = controls | changes[Mode(self._mode)]
            self._left, self.handover.ended = 0 if self._mode == Mode.ONCE else self._length, True
