"""Scaling by an amplitude. It works on the magnitude, so it cannot add DC."""

from functools import partial

from amaranth.hdl import Cat, Const, Mux, Value

from ..design.formats import SampleFormat
from ..design.parameters import Design
from .multiply_add import MultiplyAdd
from .pipeline import Pipeline, Timed


def limited(output: SampleFormat, amplitude: Value) -> Value:
    """With anything over 1.0 taken as 1.0."""
    return Mux(amplitude[-1], output.full_amplitude, amplitude)


def held(output: SampleFormat, magnitude: Value) -> Value:
    """To the peak. In gates: a choice would be a register with a reset, which no block takes in."""
    width, over = output.magnitude.peak.bit_length(), magnitude[output.magnitude.fraction]
    if output.magnitude.gain < 1:  # then the peak is ones, and zeros below the sample's LSB
        over |= magnitude[output.dither_bits : width].all()
    over = over.replicate(width)
    return (magnitude[:width] & ~over) | (over & Const(output.magnitude.peak, width))


def scale(pipe: Pipeline, design: Design, magnitude: Timed, amplitude: Timed) -> Timed:
    """``magnitude * amplitude``, rounded to the nearest code, and to the even one at a tie."""
    output, operation = design.output, design.scaler
    shift = output.width - 1

    def to_even(half_up: Value) -> Value:
        return Cat(half_up[shift] & half_up[:shift].any(), half_up[shift + 1 :])

    if design.saturates:
        magnitude = pipe.stage("held", partial(held, output), magnitude)
    half_up = MultiplyAdd(pipe, design.device, "scaled", operation)(magnitude, amplitude)
    return pipe.stage("rounded", to_even, half_up)
