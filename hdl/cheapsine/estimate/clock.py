"""The clock rate that a core needs, and the one that it is promised."""

import math
from fractions import Fraction
from typing import NamedTuple

from ..components.specification import Specification
from .whole_core import rough_estimate


def rating(spec: Specification) -> float:
    """The limit that a core's DSP blocks put on its clock, in MHz, where the router knows none."""
    return (spec.multipliers and spec.design.device.dsp_mhz) or math.inf


def safe_mhz(spec: Specification) -> float:
    """The timing model's estimate, less the device's margin."""
    return min(rough_estimate(spec).mhz / spec.design.device.margin, rating(spec))


class Clock(NamedTuple):
    """A clock that a core is to reach.

    Attributes
    ----------
    hertz:
        The ``--clock``, or without one the clock that the sample rate needs.
    safe_mhz:
        How much of it the timing model allows, with its margin.
    doubt:
        Why the model cannot promise any rate for this core, or None if it can.
    """

    hertz: Fraction
    safe_mhz: float
    doubt: str | None

    @property
    def is_reached(self) -> bool:
        return self.safe_mhz >= float(self.hertz) / 1e6

    @property
    def is_promised(self) -> bool:
        return self.is_reached and self.doubt is None

    @property
    def promised_mhz(self) -> float | None:
        return self.safe_mhz if self.doubt is None else None


def clock_of(spec: Specification) -> Clock | None:
    """None if the request has neither a clock nor a sample rate."""
    options, device, doubt = spec.options, spec.design.device, None
    if not (options.clock or options.sample_rate):
        return None
    if not device.is_timed:
        doubt = "we have no router for this device"
    elif spec.multipliers and not device.dsp_is_timed:
        doubt = "the delay of this family's multipliers is not known"
    hertz = options.clock_hz or options.clock_needed(rough_estimate(spec).interval)
    mhz, safe = float(hertz) / 1e6, safe_mhz(spec)
    return Clock(hertz, mhz if safe >= mhz else math.floor(safe), doubt)
