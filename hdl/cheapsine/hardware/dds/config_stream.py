"""The increments and offsets that are fixed, or that the config stream writes."""

from itertools import pairwise
from typing import NamedTuple

from amaranth.hdl import Cat, Const, Module, Mux, Shape, Signal, Value

from ...request.dds.settings import Settings
from ..arithmetic.tables import look_up, one_of
from ..arithmetic.turn import Turn
from ..phase import modulus
from ..phase.channels import following


class Beat(NamedTuple):
    """The flag of a sample that enters, its channel, and the phase stream's ``tlast``."""

    flag: Value
    channel: Value
    last: Value


class Controls:
    """Adds the registers to a module.

    ``write`` is high for a transfer on the config stream, which has the values ``written``.

    Attributes
    ----------
    values:
        Those of the next sample to enter, by their names.
    changes:
        High if the samples that enter after this clock have new values.
    ends_set:
        High if the next write is that of the last channel.
    """

    def __init__(
        self, m: Module, settings: Settings, beat: Beat, write: Value, written: dict[str, Value]
    ) -> None:
        self._m, self._settings, self._beat, self._write = m, settings, beat, write
        self._turn = Turn(settings.counts)
        self.changes: Value = write
        self.ends_set: Value = Const(1)
        if written and settings.channels > 1:
            self._count_sets()
        self.values: dict[str, Value] = {}
        for name, first in ("increment", settings.increments), ("offset", settings.offsets):
            if name in written:
                counts = modulus.or_zero(self._turn, written[name])
                self.values[name] = self._programmable(name, first, counts)
            elif getattr(settings, name) == "Fixed" and settings.has_accumulator:
                self.values[name] = self._fixed(name, first)

    def _count_sets(self) -> None:
        """Count the config writes. A full set waits for channel 0, or for the end of a packet."""
        m, channels, beat = self._m, self._settings.channels, self._beat
        place, is_waiting = Signal(range(channels), name="config_channel"), Signal(name="has_set")
        self.ends_set = place == channels - 1
        by_packet = self._settings.sync_mode == "On_Packet"
        self.changes = Signal(name="applies")
        m.d.comb += self.changes.eq(
            is_waiting & beat.flag & (beat.last if by_packet else beat.channel == channels - 1)
        )
        m.d.sync += is_waiting.eq((is_waiting & ~self.changes) | (self._write & self.ends_set))
        with m.If(self._write):
            m.d.sync += place.eq(following(place, channels))

    def _fixed(self, name: str, values: tuple[int, ...]) -> Value:
        if len(set(values)) == 1:
            return Const(values[0], self._turn.width)
        rest = [0] * ((1 << len(self._beat.channel)) - len(values))
        upcoming = [*values[1:], values[0], *rest]
        return self._read(name, values, look_up(upcoming, self._beat.channel, self._shape))

    def _programmable(self, name: str, first: tuple[int, ...], written: Value) -> Value:
        """A programmable value. With channels it has three sets, so none is applied in part."""
        m, channels = self._m, self._settings.channels
        if channels == 1:
            register = Signal(self._shape, init=first[0], name=name)
            with m.If(self._write):
                m.d.sync += register.eq(written)
            return register

        def registers(kind: str, count: int) -> list[Signal]:
            names = (f"{kind}_{name}{channel}" for channel in range(count))
            return [Signal(self._shape, name=each, reset_less=True) for each in names]

        arriving, waiting = registers("arriving", channels - 1), registers("waiting", channels)
        active = [
            Signal(self._shape, init=v, name=f"active_{name}{n}") for n, v in enumerate(first)
        ]
        with m.If(self._write):
            m.d.sync += [a.eq(b) for a, b in pairwise([*arriving, written])]
        with m.If(self._write & self.ends_set):
            m.d.sync += Cat(*waiting).eq(Cat(*arriving, written))
        with m.If(self.changes):
            m.d.sync += Cat(*active).eq(Cat(*waiting))
        by_packet = self._settings.sync_mode == "On_Packet"
        new = self._upcoming(waiting) if by_packet else waiting[0]
        return self._read(name, first, Mux(self.changes, new, self._upcoming(active)))

    def _upcoming(self, words: list[Signal]) -> Value:
        """The word of the channel after the beat's."""
        rest = (1 << len(self._beat.channel)) - len(words)
        return one_of([*words[1:], *words[:1] * (1 + rest)], self._beat.channel)

    def _read(self, name: str, first: tuple[int, ...], upcoming: Value) -> Signal:
        """A register that is loaded a beat ahead, so that the adder does not wait for a choice."""
        register = Signal(self._shape, init=first[0], name=name)
        with self._m.If(self._beat.flag):
            self._m.d.sync += register.eq(upcoming)
        return register

    @property
    def _shape(self) -> Shape:
        return Shape(self._turn.width)
