"""Several consecutive phases on each beat.

There is one accumulator, which strides over all the lanes. Each lane's phase is that accumulator
plus a multiple of the same beat's step, so the lanes cannot drift apart. Under a chirp, lane ``k``
is a further ``k (k - 1) / 2`` chirps ahead.
"""

from math import comb

from ..arithmetic.turn import Parts, Turn
from ..pipeline import Pipeline, Timed


class Multiples:
    """Whole multiples of a number, as sums of its doublings. Each is made once."""

    def __init__(self, pipe: Pipeline, turn: Turn, name: str, value: Timed) -> None:
        self._pipe, self._turn, self._name = pipe, turn, name
        self._doublings = [value]
        self._made: dict[int, Parts] = {}

    def times(self, count: int) -> Parts:
        if count not in self._made:
            bit = count.bit_length() - 1
            if rest := count - (1 << bit):
                summands = self.times(rest), self.times(1 << bit)
                self._made[count] = self._turn.sum(
                    self._pipe, f"{self._name}_times{count}", *summands
                )
            else:
                self._made[count] = self._turn.split(self._doubled(bit))
        return self._made[count]

    def _doubled(self, times: int) -> Timed:
        turn = self._turn
        while len(self._doublings) <= times:
            last, name = self._doublings[-1], f"{self._name}_times{1 << len(self._doublings)}"
            if turn.binary:
                self._doublings.append(last.map(lambda bits: bits.shift_left(1)[: turn.width]))
            else:
                self._doublings.append(self._pipe.stage(name, turn.add, last, last))
        return self._doublings[times]


class Lanes:
    """What ``count`` lanes need of one step, and of one chirp if there is any."""

    def __init__(
        self, pipe: Pipeline, turn: Turn, count: int, step: Timed, chirps: Multiples | None
    ) -> None:
        self._pipe, self._turn, self._count = pipe, turn, count
        self._steps, self._chirps = Multiples(pipe, turn, "step", step), chirps

    def stride(self) -> Parts:
        """How far the accumulator moves on a beat."""
        return self._chirped("stride", self._steps.times(self._count), self._count)

    def spread(self, first: Parts) -> list[Parts]:
        """The phase of every lane, with one adder for each but the first."""
        phases = [first]
        for lane in range(1, self._count):
            distance = 1 << (lane.bit_length() - 1)
            earlier, steps = phases[lane - distance], self._steps.times(distance)
            phases.append(self._turn.sum(self._pipe, f"lane{lane}", earlier, steps))
        return [self._chirped(f"lane{n}_chirped", phase, n) for n, phase in enumerate(phases)]

    def _chirped(self, name: str, linear: Parts, samples: int) -> Parts:
        if self._chirps is None or samples < 2:
            return linear
        return self._turn.sum(self._pipe, name, linear, self._chirps.times(comb(samples, 2)))
