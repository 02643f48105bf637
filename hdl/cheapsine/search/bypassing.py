"""Which stages of a pipeline keep their registers, for a lower latency.

One netlist, with all its registers, tells about how long the path between any two stages would be.
Each placement that follows from this is then estimated as a netlist of its own.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from ..estimate.clock import rating
from ..estimate.whole_core import estimate, rough_estimate
from .price import Limits, Trial

#: A placement may run faster than expected by this factor, as synthesis packs logic across the
#: bypassed stages.
BYPASS_SPEEDUP = 1.1


class Placement(NamedTuple):
    """The stages to bypass, and the latency and the clock rate that are expected with that."""

    bypassed: tuple[int, ...]
    latency: int
    mhz: float

    def of(self, trial: Trial) -> Trial:
        return trial.with_architecture(bypassed=self.bypassed)


class _Kept(NamedTuple):
    """A choice of stages that keep their registers.

    It is ranked by the sum of the squared periods, which is least when the periods are even.
    """

    longest: float
    squares: float
    stages: tuple[int, ...]


@lru_cache(maxsize=1024)
def placements(trial: Trial, roughly: bool) -> list[Placement]:
    """The fastest placement for each latency that the core can have, the lowest first.

    With ``roughly``, they come from a core with fewer lanes, and give only the expected figures.
    """
    architecture = trial.architecture
    if not architecture.takes_every_clock:
        return [Placement((), trial.latency, trial.mhz)] if trial.is_in_time else []
    whole = rough_estimate(trial.spec) if roughly else estimate(trial.spec)
    last, periods = whole.last_stage, whole.periods.tolist()

    def may_follow(stage: int, following: int) -> bool:
        return not any(stage < run[0] and run[-1] < following for run in whole.needed_stages)

    found, ending_at = [], {0: _Kept(0, 0, ())}
    while ending_at:  # each round keeps one stage more
        longer: dict[int, _Kept] = {}
        for stage, kept in ending_at.items():
            for following in range(stage + 1, last + 1):
                if not may_follow(stage, following):
                    break
                period = periods[stage][following]
                squares, stages = kept.squares + period * period, (*kept.stages, following)
                more = _Kept(max(kept.longest, period), squares, stages)
                longer[following] = min(more, longer.get(following, more))
        if best := longer.pop(last, None):
            bypassed = tuple(stage for stage in range(1, last) if stage not in best.stages)
            mhz = min(1000 / best.longest / architecture.device.margin, rating(trial.spec))
            found.append(Placement(bypassed, whole.latency - len(bypassed), mhz))
        ending_at = longer
    return found


def _within(trial: Trial, latency: int | None, roughly: bool = False) -> list[Placement]:
    return [each for each in placements(trial, roughly) if each.latency <= (latency or math.inf)]


def fastest(trial: Trial, latency: int, roughly: bool = False) -> Placement | None:
    """The placement for the best clock rate within this latency."""
    within = _within(trial, latency, roughly)
    return max(reversed(within), key=lambda each: each.mhz, default=None)


def shortest(trial: Trial, limits: Limits) -> Trial | None:
    """The core with the fewest stages that meets the limits."""
    likely = (
        each for each in _within(trial, limits.latency) if BYPASS_SPEEDUP * each.mhz >= limits.mhz
    )
    return next((core for each in likely if (core := each.of(trial)).meets(limits)), None)
