"""When an apply lands, and what ``status`` then holds. A bus's own clock is here the samples'."""

from collections import deque

from ..request.file_options import FileOptions
from ..request.register_map import ARM, DROPPED, MAX_WAIT_CLOCKS, PENDING, SWEEP_DONE

# Clocks from the write of an apply until it is watched for; and from its landing until that shows.
_SAME_CLOCK, _CROSSING = (2, 1), (4, 3)
# The clocks that a cancel takes to cross. It keeps an apply pending for one more on the way back.
_CANCEL_CLOCKS = 3
# The clocks until an edge of the trigger is seen.
_TRIGGER_CLOCKS = 3
# The clocks for a sweep's end to cross to the bus. The next can follow as many clocks later.
_REPORT_CLOCKS = 3
#: A reset of both sides for this many clocks leaves nothing in the synchronizers.
DRAINING_CLOCKS = 12


class HandoverModel:
    """The model of the handover. ``ended`` is the sweep's own flag, on the samples' side."""

    def __init__(self, file: FileOptions) -> None:
        self._file, self._now = file, 0
        self._there, self._back = _CROSSING if file.async_bus else _SAME_CLOCK
        self._levels = deque([False] * (_TRIGGER_CLOCKS + 1))
        self._command, self._due, self._watch_at, self._free_at = 0, False, 0, 0
        self._report_at, self._report_is_current = -2 * _REPORT_CLOCKS, False
        # When a cancel reaches the apply that was last asked for, if that was armed.
        self._cancel_at: int | None = None
        self._was_armed, self._asked_at = False, 0
        self.ended = self._done = self._dropped = False

    @property
    def pending(self) -> bool:
        return bool(self._command) or self._now < self._free_at

    @property
    def is_crossing(self) -> bool:
        """Whether an apply that is neither armed nor overdue is on its way to the other clock."""
        return (
            self.pending and not self._was_armed and self._now <= self._asked_at + MAX_WAIT_CLOCKS
        )

    @property
    def status(self) -> int:
        done = self._done if self._file.async_bus else self.ended and not self.pending
        flags = {SWEEP_DONE: done, PENDING: self.pending, DROPPED: self._dropped}
        return sum(bit.value for bit, is_set in flags.items() if is_set)

    def clock(
        self, asked: int, drops: bool, clears: int, busy: bool, trigger: bool, cancels: bool
    ) -> int:
        """Returns the command that lands in this clock, or 0.

        ``asked`` is that of an apply whose write ends, ``drops`` says that a write is dropped,
        and ``clears`` are the bits written to ``status``. ``cancels`` is that bit of ``control``.
        """
        was_pending, landing = self.pending, 0
        self._dropped &= not clears & DROPPED.value
        self._dropped |= drops
        self._follow_sweep(bool(clears & SWEEP_DONE.value))

        self._levels.append(trigger)
        rises = not self._levels.popleft() and self._levels[0]
        if cancels and was_pending and self._was_armed and self._cancel_at is None:
            self._cancel()
        if self._due and not busy:
            landing = self._command
            self._settle()
        elif self._command and not self._due and self._is_cancelled:
            self._settle()
        elif self._command and self._now >= self._watch_at:
            self._due |= rises or not self._is_armed(self._command)
        if asked and not was_pending:
            if self._file.async_bus or self._is_armed(asked):
                self._command, self._watch_at = asked, self._now + self._there
            else:
                landing = asked
            self._done = self._report_is_current = False
            self._was_armed, self._cancel_at = self._is_armed(asked), None
            self._asked_at = self._now
        self._now += 1
        return landing

    @property
    def _is_cancelled(self) -> bool:
        return self._cancel_at is not None and self._now >= self._cancel_at

    def _cancel(self) -> None:
        crosses = self._file.async_bus
        self._cancel_at = self._now + (_CANCEL_CLOCKS if crosses else 0)
        if crosses and not self._command:  # it has landed, and the answer is on its way
            self._free_at += 1

    def _settle(self) -> None:
        """End the pending apply, which lands or is withdrawn."""
        is_late = self._file.async_bus and self._cancel_at is not None
        self._command, self._due, self._free_at = 0, False, self._now + self._back + is_late

    def _is_armed(self, command: int) -> bool:
        return self._file.trigger and bool(command & ARM.value)

    def _follow_sweep(self, clear: bool) -> None:
        if not self._file.async_bus:
            self.ended &= not clear
            return
        self._done &= not clear
        self._done |= self._now == self._report_at + _REPORT_CLOCKS and self._report_is_current
        if self.ended and self._now >= self._report_at + 2 * _REPORT_CLOCKS:
            self._report_at, self._report_is_current = self._now, not self._command
            self.ended = False
