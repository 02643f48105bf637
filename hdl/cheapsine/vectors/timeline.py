"""What a core's flags should do on each clock of a run, from its latency and its interval alone."""

from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..components.top import Top
from .run import Flags, Run


class Timeline(NamedTuple):
    """For each clock. ``due`` is the shown sample's last beat, counted from the reset; or -1."""

    ready: Flags
    accepted: Flags
    due: NDArray[np.int64]


def timeline(top: Top, run: Run) -> Timeline:
    """The core moves unless a sample waits, and a beat's sample is due ``latency`` moves later."""
    latency, muted = top.core.latency, top.interface == "axis"  # no transfer during a reset
    in_flight: deque[int] = deque()
    each = top.spec.beats_per_sample
    moves = idle_at = given = count = clock = 0
    is_paced, rows = top.spec.options.is_paced, []
    for reset, valid, taken in zip(
        *(f.tolist() for f in (run.reset, run.valid, run.ready)), strict=True
    ):
        shows = bool(in_flight) and in_flight[0] == moves and not (reset and muted)
        moving = taken or not shows
        ready = moving and moves >= idle_at and is_paced(clock) and not (reset and muted)
        clock += 1
        accepted = valid and ready and not reset
        rows.append((ready, accepted, (given + 1) * each - 1 if shows else -1))
        if reset:
            in_flight.clear()
            idle_at = given = count = clock = 0
        elif moving:
            if shows:
                in_flight.popleft()
                given += 1
            if accepted:
                count += 1
                in_flight.extend([moves + latency] if count % each == 0 else [])
                idle_at = moves + top.interval
            moves += 1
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
