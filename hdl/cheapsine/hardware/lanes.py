"""Several consecutive phases on each beat.

There is one accumulator, which strides over all the lanes. Each lane's phase is that accumulator
plus a multiple of the same beat's step, so the lanes cannot drift apart.
"""

from functools import reduce

from .pipeline import Pipeline, Timed
from .turn import Turn


class Lanes:
    """The multiples of one step that ``count`` lanes need."""

    def __init__(self, pipe: Pipeline, turn: Turn, count: int, step: Timed) -> None:
        self._pipe, self._turn, self._count = pipe, turn, count
        self._doublings = [step]
        while 1 << len(self._doublings) <= count:
            last = self._doublings[-1]
            if turn.binary:
                self._doublings.append(last.map(lambda bits: bits.shift_left(1)[: turn.width]))
            else:
                self._doublings.append(pipe.stage("doubled", turn.add, last, last))

    def stride(self) -> Timed:
        """How far the accumulator moves on a beat."""
        parts = [part for bit, part in enumerate(self._doublings) if self._count >> bit & 1]
        return reduce(lambda a, b: self._pipe.stage("stride", self._turn.add, a, b), parts)

    def spread(self, first: Timed) -> list[Timed]:
        """The phase of every lane, with one adder for each but the first."""
        phases = [first]
        for lane in range(1, self._count):
            bit = lane.bit_length() - 1
            earlier, distance = phases[lane - (1 << bit)], self._doublings[bit]
            phases.append(self._pipe.stage(f"lane{lane}", self._turn.add, earlier, distance))
        return phases
