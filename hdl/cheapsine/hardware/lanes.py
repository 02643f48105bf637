"""Several consecutive phases on each beat.

There is one accumulator, which strides over all the lanes. Each lane's phase is that accumulator
plus a multiple of the same beat's step, so the lanes cannot drift apart.
"""

from functools import reduce

from .pipeline import Pipeline, Timed
from .turn import Parts, Turn


class Lanes:
    """The multiples of one step that ``count`` lanes need."""

    def __init__(self, pipe: Pipeline, turn: Turn, count: int, step: Timed) -> None:
        self._pipe, self._turn, self._count = pipe, turn, count
        doublings = [step]
        while 1 << len(doublings) <= count:
            last = doublings[-1]
            if turn.binary:
                doublings.append(last.map(lambda bits: bits.shift_left(1)[: turn.width]))
            else:
                doublings.append(pipe.stage("doubled", turn.add, last, last))
        self._multiples = [turn.split(each) for each in doublings]

    def stride(self) -> Parts:
        """How far the accumulator moves on a beat."""
        terms = [each for bit, each in enumerate(self._multiples) if self._count >> bit & 1]
        return reduce(lambda a, b: self._turn.sum(self._pipe, "stride", a, b), terms)

    def spread(self, first: Parts) -> list[Parts]:
        """The phase of every lane, with one adder for each but the first."""
        phases = [first]
        for lane in range(1, self._count):
            bit = lane.bit_length() - 1
            earlier, distance = phases[lane - (1 << bit)], self._multiples[bit]
            phases.append(self._turn.sum(self._pipe, f"lane{lane}", earlier, distance))
        return phases
