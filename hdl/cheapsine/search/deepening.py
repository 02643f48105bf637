"""A design's pipeline, deepened a step at a time until it reaches a clock.

The steps do not depend on the clock, and none lowers the latency. A faster clock only takes more.

This serves the clock that a sample rate needs, and any clock on a device that cannot be timed.
There the timing model is fitted to no router, and is too rough to choose a design by.
"""

from collections.abc import Iterator
from dataclasses import replace

from .pipelining import DEPTH_STEPS, deepest
from .price import Trial


def deepened(trial: Trial, mhz: float) -> Trial:
    """The first pipeline that reaches ``mhz`` in the model, or else the deepest."""
    if trial.reaches(mhz):
        return trial
    last = deepest(trial)
    if not last.is_in_time or last.latency < trial.latency:
        return trial
    while last.reaches(mhz) and (deeper := list(_one_step_deeper(trial, last.latency))):
        trial = max(deeper, key=lambda each: (each.mhz, -each.price))
        if trial.reaches(mhz):
            return trial
    return last


def _one_step_deeper(trial: Trial, most_latency: int) -> Iterator[Trial]:
    """For each field of the depth, the trial with its next faster setting, within the latency."""
    for steps in DEPTH_STEPS:
        depths = [replace(trial.depth, **step) for step in steps]
        faster = depths[: depths.index(trial.depth)] if trial.depth in depths else depths
        for deeper in map(trial.at, reversed(faster)):
            if deeper.is_in_time and trial.latency <= deeper.latency <= most_latency:
                yield deeper
                break
