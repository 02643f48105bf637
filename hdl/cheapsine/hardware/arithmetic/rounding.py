"""The logic that rounds, saturates or codes a value. The callers place it in the pipeline.

A multiply-add that is to be rounded may add the half LSB itself, as a part of its addend.
"""

from amaranth.hdl import Cat, Const, Mux, Value

from ...design.formats import SampleFormat
from ..pipeline import resized
from .turn import add_with_carry


def rounded(
    sample_format: SampleFormat, guard: int, ties_to_even: bool, value: Value, negative: Value
) -> Value:
    """The value rounded to drop ``guard`` bits, and less 1 where it is to be negated.

    One adder does both, and :func:`coded` completes the negation, as ``-m`` is ``~(m - 1)``::

        value       v v v v v h g g      h is worth half an LSB, and is the carry in
        negative    n n n n n            adds -1
    """
    width, carry = sample_format.width, None
    if guard:
        carry = value[guard - 1]
        if ties_to_even:
            carry &= value[guard] | value[: guard - 1].any()
    kept = resized(value.shift_right(guard), width)
    return add_with_carry(kept, negative.replicate(width), carry)[:width]


def inverted_first(sample_format: SampleFormat, guard: int, value: Value, negative: Value) -> Value:
    """The value with its half LSB below it, all inverted where it is to be negated.

    :func:`carried` then rounds and negates, as ``-(m + h)`` is ``~m + ~h``. This order takes half
    the look-up tables of :func:`rounded`, where one can hold the gate in front of an adder.
    """
    halves = resized(value.shift_right(guard - 1), sample_format.width + 1)
    return halves ^ negative.replicate(len(halves))


def carried(sample_format: SampleFormat, inverse: Value) -> Value:
    """The sample's code, from the result of :func:`inverted_first`."""
    code = (inverse[1:] + inverse[0])[: sample_format.width]
    return code.as_signed() if sample_format.signed else code ^ sample_format.zero


def tie_to_even(guard: int, half_up: Value) -> Value:
    """Drop the ``guard`` bits of a product whose own adder has added half an LSB::

    product        m m m m m g g g g
    plus a half              1 0 0 0
    result         r r r r r             a tie leaves every g zero: clear the last r
    """
    return Cat(half_up[guard] & half_up[:guard].any(), half_up[guard + 1 :])


def dithered(value: Value, dither: Value) -> Value:
    """Add the dither to the value's lowest bits, and drop those bits."""
    return (value + dither).shift_right(len(dither))


def overflows(sample_format: SampleFormat, guard: int, value: Value) -> Value:
    """Whether the value could round to more than the peak. It may be high at the peak too."""
    signed, one = value.shape().signed, guard + sample_format.fraction
    size = value.as_unsigned() ^ value[-1].replicate(len(value)) if signed else value
    over = size[one:].any()
    short = (1 << sample_format.fraction) - sample_format.peak  # the LSBs from the peak to 1.0
    if short > 1 or (short and (guard or signed)):
        over |= size[guard + short - 1 : one].all()
    return over


def coded(sample_format: SampleFormat, rounded: Value, negative: Value) -> Value:
    """The sample's code, from the result of :func:`rounded`."""
    code = rounded ^ negative.replicate(sample_format.width)
    return code.as_signed() if sample_format.signed else code ^ sample_format.zero


def saturated_code(
    sample_format: SampleFormat, rounded: Value, negative: Value, over: Value, below_zero: Value
) -> Value:
    """The sample's code, or that of a peak where ``over`` is high."""
    size = 1 << sample_format.width
    peak = Mux(
        below_zero,
        (sample_format.zero - sample_format.peak) % size,
        sample_format.zero + sample_format.peak,
    )
    code = Mux(over, peak, coded(sample_format, rounded, negative).as_unsigned())
    return code.as_signed() if sample_format.signed else code


def exact_code(sample_format: SampleFormat, zeros: int, may_be_one: bool, number: Value) -> Value:
    """The code of a signed number that needs no rounding, shifted left by ``zeros`` bits.

    Only 1.0 and -1.0 can be past the peaks, so a few gates saturate it.
    """
    code = resized(number.shift_left(zeros), sample_format.width)
    if may_be_one:
        is_one = number[-2] & ~number[-1]
        is_minus_one = number[-1] & ~number[:-2].any()
        code = (code ^ is_one.replicate(sample_format.width)) | is_minus_one
    return (code ^ sample_format.zero)[: sample_format.width]


def saturated_amplitude(wave_format: SampleFormat, amplitude: Value) -> Value:
    """The amplitude, with anything over 1.0 taken as 1.0."""
    return Mux(amplitude[-1], wave_format.full_amplitude, amplitude)


def amplitude_for_block(amplitude: Value) -> Value:
    """The same in gates, for a DSP block: see :func:`saturated_magnitude`."""
    return Cat(amplitude[:-1] & ~amplitude[-1].replicate(len(amplitude) - 1), amplitude[-1])


def saturated_magnitude(wave_format: SampleFormat, magnitude: Value) -> Value:
    """The magnitude, limited to the peak.

    It is in gates, as a multiplexer would become a register's reset, which no DSP block takes in.
    """
    width, over = wave_format.magnitude.peak.bit_length(), magnitude[wave_format.magnitude.fraction]
    if wave_format.magnitude.gain < 1:  # then the peak is ones, and zeros below the sample's LSB
        over |= magnitude[wave_format.dither_bits : width].all()
    over = over.replicate(width)
    return (magnitude[:width] & ~over) | (over & Const(wave_format.magnitude.peak, width))
