"""The last step of every core: round a total, give it its sign, saturate it and code it."""

from dataclasses import dataclass, replace
from functools import partial
from operator import invert

from amaranth.hdl import Const, Value

from ...design.formats import SampleFormat
from ...design.parameters import Design
from ..arithmetic import rounding
from ..arithmetic.turn import add_with_carry
from ..pipeline import Pipeline, Timed, resized
from .dithering import Dither

_NEVER = Timed(Const(0, 1))


@dataclass(frozen=True)
class Total:
    """A sample before its last step.

    Attributes
    ----------
    value, negative:
        The sample is ``value``, negated where ``negative`` is high.
    guard_bits:
        The bits that ``value`` has below the sample's LSB.
    ties_to_even:
        Whether half an LSB is rounded to the even code. If not, it is rounded up.
    may_overflow:
        Whether the rounded value can pass the peak.
    addend:
        With this, ``value + addend + 1`` stands in the place of ``value``. There is then nothing to
        round or to saturate, and the adder that gives the sign adds these too.
    is_rounded:
        Whether ``value`` is rounded already, and less 1 where it is to be negated.
    """

    value: Timed
    negative: Timed = _NEVER
    guard_bits: int = 0
    ties_to_even: bool = False
    may_overflow: bool = False
    addend: Timed | None = None
    is_rounded: bool = False


def finish(pipe: Pipeline, design: Design, total: Total, dither: Dither | None = None) -> Timed:
    """Add the stages that turn a total into the sample's code."""
    sample_format = design.sample_format
    code = partial(rounding.coded, sample_format)
    if total.is_rounded:
        return pipe.stage("sample", code, total.value, total.negative)
    if dither is not None:
        spare = total.guard_bits - sample_format.dither_bits
        value, time = total.value.value.shift_right(spare), total.value.time
        dithered = pipe.register("dithered", rounding.dithered(value, dither.take(time)), time)
        total = replace(total, value=dithered, guard_bits=0)

    is_registered = _needs_two_clocks(design, total)
    is_plain = total.addend is None and not (total.may_overflow or total.ties_to_even)
    if is_plain and design.device.merges_operands:
        first = partial(rounding.inverted_first, sample_format, total.guard_bits)
        inverse = pipe.stage(
            "inverse", first, total.value, total.negative, registered=is_registered
        )
        return pipe.stage("sample", partial(rounding.carried, sample_format), inverse)
    if total.addend is None:
        add = partial(rounding.rounded, sample_format, total.guard_bits, total.ties_to_even)
        operands = [total.value, total.negative]
    else:
        positive = _inverted(pipe, total.negative, max(total.value.time, total.addend.time))
        add = partial(_added, sample_format)
        operands = [total.value, total.addend, positive]
    rounded = pipe.stage("rounded", add, *operands, registered=is_registered)
    if not total.may_overflow:
        return pipe.stage("sample", code, rounded, total.negative)

    overflows = partial(rounding.overflows, sample_format, total.guard_bits)
    over = pipe.stage("overflows", overflows, total.value, registered=is_registered)
    below_zero = total.negative
    if total.value.value.shape().signed:
        signs = total.negative, total.value.map(lambda value: value[-1])
        below_zero = pipe.stage("below_zero", Value.__xor__, *signs)
    saturate = partial(rounding.saturated_code, sample_format)
    return pipe.stage("sample", saturate, rounded, total.negative, over, below_zero)


def _needs_two_clocks(design: Design, total: Total) -> bool:
    """Whether the logic behind the adder gets a clock of its own."""
    is_deepest = design.architecture.depth.rows == 1
    if total.addend is not None:
        return is_deepest
    if total.guard_bits or total.value.value.shape().signed:
        return total.may_overflow  # to find that out takes every bit of the total
    return is_deepest and (total.may_overflow or not design.device.merges_logic)


def _inverted(pipe: Pipeline, negative: Timed, time: int) -> Timed:
    """The inverse of the sign.

    It starts a carry chain, so it gets a register of its own if there is a clock for that.
    """
    early = pipe.delayed(negative, max(negative.time, time - 1))
    return pipe.stage("positive", invert, early, registered=early.time < time)


def _added(sample_format: SampleFormat, value: Value, addend: Value, positive: Value) -> Value:
    """Their sum and 1; or without the 1 where it is to be negated."""
    left, right = resized(value, sample_format.width), resized(addend, sample_format.width)
    return add_with_carry(left, right, positive)[: sample_format.width]
