"""The sets of controls that have been applied, and when an apply must wait for a beat."""

from collections import defaultdict
from typing import NamedTuple

from ..components.top import Top
from ..request.controls import PULSES
from ..request.register_map import memory_depth

Controls = dict[str, int]


class Place(NamedTuple):
    """The address of a set of controls."""

    profile: int = 0
    channel: int = 0


class OneSet:
    """The controls of a core with no memory, from the clock after a reset.

    In each method, ``profile`` is the value on the core's input.

    Attributes
    ----------
    channel:
        That of the next beat.
    clearing:
        For how many more clocks a memory is being cleared.
    """

    def __init__(self, top: Top) -> None:
        after_reset = {name: top.spec.after_reset[name] for name in top.spec.registered_inputs}
        self.applied = defaultdict[Place, Controls](lambda: after_reset)
        self.channel = self.clearing = 0
        self._profiles, self._channels = top.file.profiles or 1, top.spec.options.channels

    def picked(self, profile: int) -> Place:
        return Place(profile if profile < self._profiles else 0, self.channel)

    def exists(self, place: Place) -> bool:
        return place.profile < self._profiles and place.channel < self._channels

    def controls(self, profile: int) -> Controls:
        """The controls that a beat would take now."""
        return self.applied[self.picked(profile)]

    def is_busy(self, beat: bool, profile: int, chosen: Place) -> bool:
        """Whether an apply to the ``chosen`` set would have to wait in this clock."""
        return False

    def clock(self, beat: bool, profile: int) -> None:
        """Move on a clock. A beat takes its set's pulses, before any apply of the same clock."""
        self.clearing = max(0, self.clearing - 1)
        if beat:
            place, taken = self.picked(profile), self._pulses(profile)
            self.applied[place] = self.applied[place] | dict.fromkeys(taken, 0)
            self.channel = (self.channel + 1) % self._channels

    def apply(self, place: Place, new: Controls) -> None:
        """A pulse that no beat has taken yet stays."""
        self.applied[place] = new | dict.fromkeys(_high_pulses(self.applied[place]), 1)

    def _pulses(self, profile: int) -> set[str]:
        """The pulses that a beat would use up now."""
        return _high_pulses(self.controls(profile))


class Channels(OneSet):
    """The controls of channels, whose memory is read a clock ahead. So an apply shows later."""

    def __init__(self, top: Top) -> None:
        super().__init__(top)
        self._is_first_release = top.behaviour.first_registers
        self.clearing = self._channels + (0 if self._is_first_release else 1)
        # If the last clock applied to the next channel: its set before that, and the new pulses.
        self._before: Controls | None = None
        self._fresh: set[str] = set()

    def controls(self, profile: int) -> Controls:
        return self._before or super().controls(profile)

    def is_busy(self, beat: bool, profile: int, chosen: Place) -> bool:
        upcoming = (self.channel + 1) % self._channels
        collides = (chosen.channel - upcoming) % 2 == 0 and not self._is_first_release
        return self.clearing > 0 or (beat and (collides or bool(self._pulses(profile))))

    def clock(self, beat: bool, profile: int) -> None:
        super().clock(beat, profile)
        self._before, self._fresh = None, set()

    def apply(self, place: Place, new: Controls) -> None:
        if place.channel == self.channel:
            self._before, self._fresh = self.applied[place], _high_pulses(new)
        super().apply(place, new)

    def _pulses(self, profile: int) -> set[str]:
        return super()._pulses(profile) - self._fresh


class Profiles(OneSet):
    """The controls of profiles, whose memory is read on each beat that picks another set."""

    def __init__(self, top: Top) -> None:
        super().__init__(top)
        self.clearing = memory_depth(top.spec.request) + 1
        self._last_read: Place | None = None
        self._had_beat = self._clears_pulse = False

    def is_busy(self, beat: bool, profile: int, chosen: Place) -> bool:
        picked = self.picked(profile)
        collides = beat and picked != self._last_read and picked == self._as_address(chosen)
        return self.clearing > 0 or self._clears_pulse or collides

    def clock(self, beat: bool, profile: int) -> None:
        self._had_beat, self._clears_pulse = beat, beat and bool(self._pulses(profile))
        if beat:
            self._last_read = None if self.clearing else self.picked(profile)
        super().clock(beat, profile)

    def apply(self, place: Place, new: Controls) -> None:
        if place == self._last_read or not self._had_beat:
            self._last_read = None
        super().apply(place, new)

    def _as_address(self, place: Place) -> Place:
        """The set with this one's address, which is another if this one does not exist."""
        profiles, channels = (1 << (n - 1).bit_length() for n in (self._profiles, self._channels))
        return Place(place.profile % profiles, place.channel % channels)


def active_model(top: Top) -> OneSet:
    if top.file.profiles:
        return Profiles(top)
    return Channels(top) if top.spec.options.channels > 1 else OneSet(top)


def _high_pulses(controls: Controls) -> set[str]:
    return {pulse for pulse in PULSES if controls.get(pulse)}
