"""What a core's flags should do on each clock of a run, from its latency and its interval alone."""

from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..components.top import Top
from .run import Flags, Run


class Timeline(NamedTuple):
    """A core's flags on each clock.

    ``due`` is the last beat of the sample that is shown, counted from the reset, or else -1.
    """

    ready: Flags
    accepted: Flags
    due: NDArray[np.int64]


class Flow:
    """The core moves unless a sample waits, and a beat's sample is due ``latency`` moves later.

    It starts in the clock after a reset. ``beats`` counts those taken since.
    """

    def __init__(self, top: Top) -> None:
        self._latency, self._interval = top.latency, top.interval
        self._each, self._is_paced = top.spec.beats_per_sample, top.spec.options.is_paced
        self._makes_up, self._owed = not top.behaviour.loses_stalled_beats, False
        self._in_flight: deque[int] = deque()
        self.beats = self._moves = self._idle_at = self._given = self._clock = 0

    @property
    def shows(self) -> bool:
        """Whether a sample is on the outputs."""
        return bool(self._in_flight) and self._in_flight[0] == self._moves

    def clock(self, valid: bool, taken: bool) -> tuple[bool, bool, int]:
        """A row of the :class:`Timeline`."""
        shows = self.shows
        moving, due = taken or not shows, (self._given + 1) * self._each - 1 if shows else -1
        can_take, is_due = moving and self._moves >= self._idle_at, self._is_paced(self._clock)
        ready = can_take and (is_due or self._owed)
        if self._makes_up:
            self._owed = self._owed and is_due if can_take else self._owed or is_due
        self._clock += 1
        if moving and shows:
            self._in_flight.popleft()
            self._given += 1
        if valid and ready:
            self.beats += 1
            self._idle_at = self._moves + self._interval
            if self.beats % self._each == 0:
                self._in_flight.append(self._moves + self._latency)
        self._moves += moving
        return ready, valid and ready, due


def timeline(top: Top, run: Run) -> Timeline:
    flow, rows = Flow(top), []
    for reset, valid, taken in zip(
        *(flags.tolist() for flags in (run.reset, run.valid, run.ready)), strict=True
    ):
        row = flow.clock(valid and not reset, taken)
        # AXI makes no transfer during a reset.
        rows.append((False, False, -1) if reset and top.rests_in_reset else row)
        flow = Flow(top) if reset else flow
    columns = np.array(rows, np.int64).reshape(-1, 3).T
    return Timeline(columns[0] > 0, columns[1] > 0, columns[2])


def offers(top: Top, run: Run) -> dict[str, Flags]:
    """Each source's ``valid``. Of two, one is often high while it waits for the other."""
    alone = np.arange(len(run)) % 3 if len(top.sources) > 1 else np.full(len(run), -1)
    return {source.valid: run.valid | (alone == at) for at, source in enumerate(top.sources)}


def readies(top: Top, run: Run, line: Timeline) -> dict[str, Flags]:
    """Each source's ``ready``, which waits for the other sources."""
    offered = offers(top, run)
    return {
        ready: np.all([line.ready, *(v for port, v in offered.items() if port != valid)], axis=0)
        for valid, ready in top.sources
        if ready
    }
