"""The last product of the one-segment form is by ``x``, which waits for it in a delay line.

On an iCE40 each register of that line takes a cell, so two waves share the line, or an amplitude is
multiplied into it.
"""

from collections.abc import Callable
from operator import invert

from ...design.parameters import Design
from ..arithmetic.operations import Arithmetic
from ..pipeline import Timed
from . import amplitude

#: From a wave's ``x`` and the other operand of its last product, it makes the factor.
LastFactor = Callable[[Timed, Timed], Timed]
# The inverters take as many cells as a register of the line, so a shorter line saves nothing.
_MIN_SHARED_CLOCKS = 2


def own(x: Timed, _other: Timed) -> Timed:
    return x


def shared(arithmetic: Arithmetic, design: Design) -> LastFactor:
    """The second wave's ``x`` is the inverse of the first's, so one line serves both."""
    if not (design.device.merges_logic and design.architecture.takes_every_clock):
        return own
    pipe, xs = arithmetic.pipe, list[Timed]()

    def factor(x: Timed, other: Timed) -> Timed:
        xs.append(x)
        in_dsp = design.chain[-1].multiplier.dsp is not None
        time = other.for_dsp if in_dsp else other.time - 1
        if len(xs) == 1 or pipe.clock(time) - pipe.clock(x.time) < _MIN_SHARED_CLOCKS:
            return x
        return pipe.stage("late_x", invert, pipe.delayed(xs[0], time - 1))

    return factor


def scaled(arithmetic: Arithmetic, design: Design, gain: Timed) -> LastFactor:
    """``x`` times the amplitude, which then needs no line of its own."""
    width = design.chain[-1].multiplier.b.width
    return lambda x, _other: amplitude.product(arithmetic, design, x.top(width), gain)
