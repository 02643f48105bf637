"""Scaling by an amplitude. It works on the magnitude, so it cannot add DC."""

from functools import partial

from ...design.parameters import Design
from ..arithmetic import rounding
from ..arithmetic.operations import Arithmetic
from ..pipeline import Timed


def saturated(arithmetic: Arithmetic, design: Design, magnitude: Timed) -> Timed:
    """The magnitude as a product takes it: no more than the peak."""
    if not design.saturates:
        return magnitude
    saturate = partial(rounding.saturated_magnitude, design.wave_format)
    return arithmetic.stage("saturated", saturate, magnitude)


def scale(arithmetic: Arithmetic, design: Design, magnitude: Timed, amplitude: Timed) -> Timed:
    return product(arithmetic, design, saturated(arithmetic, design, magnitude), amplitude)


def product(arithmetic: Arithmetic, design: Design, value: Timed, amplitude: Timed) -> Timed:
    """``value * amplitude``, rounded to the nearest code, and to the even one at a tie."""
    scaler = design.scaler
    # In a shallow pipeline, the last adder of the rows and the test for a tie share a clock.
    apart = design.architecture.depth.rows < 3 or not scaler.multiplier.is_radix4
    half_up = arithmetic.multiply_add("scaled", scaler, value, amplitude, registered=apart)
    to_even = partial(rounding.tie_to_even, design.wave_format.width - 1)
    return arithmetic.stage("rounded", to_even, half_up)
