"""Scaling by an amplitude. It works on the magnitude, so it cannot add DC."""

from functools import partial

from amaranth.hdl import Cat, Const, Mux, Value

from ..design.formats import SampleFormat
from ..design.parameters import Design
from .arithmetic import Arithmetic
from .pipeline import Timed


def saturate_amplitude(wave_format: SampleFormat, amplitude: Value) -> Value:
    """The amplitude, with anything over 1.0 taken as 1.0."""
    return Mux(amplitude[-1], wave_format.full_amplitude, amplitude)


def _saturate_magnitude(wave_format: SampleFormat, magnitude: Value) -> Value:
    """The magnitude, limited to the peak.

    It is in gates, as a multiplexer would become a register's reset, which no DSP block takes in.
    """
    width, over = wave_format.magnitude.peak.bit_length(), magnitude[wave_format.magnitude.fraction]
    if wave_format.magnitude.gain < 1:  # then the peak is ones, and zeros below the sample's LSB
        over |= magnitude[wave_format.dither_bits : width].all()
    over = over.replicate(width)
    return (magnitude[:width] & ~over) | (over & Const(wave_format.magnitude.peak, width))


def saturated(arithmetic: Arithmetic, design: Design, magnitude: Timed) -> Timed:
    """The magnitude as a product takes it: no more than the peak."""
    if not design.saturates:
        return magnitude
    return arithmetic.stage(
        "saturated", partial(_saturate_magnitude, design.wave_format), magnitude
    )


def scale(arithmetic: Arithmetic, design: Design, magnitude: Timed, amplitude: Timed) -> Timed:
    """``magnitude * amplitude``, rounded to the nearest code, and to the even one at a tie::

    magnitude * amplitude    m m m m m f f f f     the amplitude has 4 fraction bits here
    plus a half                        1 0 0 0
    rounded                  r r r r r             a tie leaves every f zero: clear the last r
    """
    shift = design.wave_format.width - 1

    def to_even(half_up: Value) -> Value:
        return Cat(half_up[shift] & half_up[:shift].any(), half_up[shift + 1 :])

    magnitude = saturated(arithmetic, design, magnitude)
    scaler = design.scaler
    # In a shallow pipeline, the last adder of the rows and the test for a tie share a clock.
    apart = design.architecture.depth.rows < 3 or not scaler.multiplier.is_radix4
    half_up = arithmetic.multiply_add("scaled", scaler, magnitude, amplitude, registered=apart)
    return arithmetic.stage("rounded", to_even, half_up)
