"""Move the entries of a design's tables until its magnitude is within the target at every code.

This is the breakout method of local search (Morris, 1993). Each entry moves by one wherever that
lessens the weighted misses. A code that goes on missing gains weight, which leads out of a local
minimum. The entries of one table serve different codes, so they all move at once.
"""

import numpy as np

from ...design import model
from ...design.formats import Codes
from ...design.parameters import Design
from ..polynomial.coefficients import allowed_magnitudes

_MOVES = np.array([0, -1, 1])
# Sums of such weights are exact in floating point, so the search goes the same way everywhere.
_MAX_WEIGHT = 1 << 20
# The search ends after this many rounds with no improvement.
_MAX_IDLE_ROUNDS = 6
# With no more than _FEW_MISSES codes that miss, it goes on for more rounds.
_FEW_MISSES, _MAX_IDLE_ROUNDS_AT_END = 16, 24
# It also ends if too many codes miss after the first rounds. A search that succeeds is down to
# about a dozen by then.
_FIRST_ROUNDS, _MAX_EARLY_MISSES = 3, 48


class TableTuning:
    """The tuning of one design. ``work`` counts its time in codes that the model has run."""

    def __init__(self, design: Design, max_error: float) -> None:
        self._design, self.work = design, 0
        self._x = np.arange(1 << design.x.width)
        self._least, self._most = allowed_magnitudes(
            design.magnitude, design.x.width, max_error, design.keeps_phase
        )
        self._addresses = model.addresses(design, self._x)
        self._values = [np.array(table.values) for table in design.tables]
        self._weights = np.ones_like(self._x)
        self._misses = self._missed_by(self._x, self._entries(self._x), self._least, self._most)

    def run(self) -> Design | None:
        if (self._least > self._most).any():
            return None
        fewest, rounds, since_fewest = len(self._x) + 1, 0, 0
        while count := int(np.count_nonzero(self._misses)):
            since_fewest = 0 if count < fewest else since_fewest + 1
            fewest, rounds = min(fewest, count), rounds + 1
            is_hopeless = rounds > _FIRST_ROUNDS and fewest > _MAX_EARLY_MISSES
            patience = _MAX_IDLE_ROUNDS_AT_END if fewest <= _FEW_MISSES else _MAX_IDLE_ROUNDS
            if is_hopeless or since_fewest > patience:
                return None
            heavier = np.minimum(self._weights + self._weights // 2 + 1, _MAX_WEIGHT)
            self._weights = np.where(self._misses > 0, heavier, self._weights)
            for place in range(len(self._values)):
                self._move(place)
        return self._design.with_coefficients(self._values)

    def _move(self, place: int) -> None:
        """The entries of one table that serve a code that misses. They keep their format."""
        values, addresses = self._values[place], self._addresses[place]
        is_open = np.zeros(len(values), bool)
        is_open[addresses[self._misses > 0]] = True
        x = self._x[is_open[addresses]]
        self.work += len(self._x) // 8
        format = self._design.tables[place].format
        least = 1 if place == self._design.last_added else format.low
        choices = np.clip(values + _MOVES[:, None], least, format.high)
        # Each look-up is done once, as they take most of the time.
        entries, own = self._entries(x), addresses[x]
        limits, weights, misses = (
            (self._least[x], self._most[x]),
            self._weights[x],
            [self._misses[x]],
        )
        for choice in choices[1:]:
            entries[place] = choice[own]
            misses.append(self._missed_by(x, entries, *limits))
        costs = [np.bincount(own, weights * each, len(values)) for each in misses]
        best = np.argmin(costs, axis=0)
        self._values[place] = choices[best, np.arange(len(values))]
        self._misses[x] = np.choose(best[own], misses)

    def _entries(self, x: Codes) -> list[Codes]:
        return [table[at[x]] for table, at in zip(self._values, self._addresses, strict=True)]

    def _missed_by(self, x: Codes, entries: list[Codes], least: Codes, most: Codes) -> Codes:
        """How far outside its limits the magnitude is at these codes."""
        magnitudes = model.from_entries(self._design, x, entries)
        self.work += len(x)
        return np.abs(magnitudes - np.clip(magnitudes, least, most))
