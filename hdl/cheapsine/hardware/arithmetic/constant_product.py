"""A product by a constant, with its short rows in two small tables. It is the same to the bit.

Each row is linear in the bits of ``b``, so the rows can be summed digit by digit::

    b        h h h h m m m m l l l
    high     h h h h                   a table of all the rows, and the addend
    middle           m m m m           a table of all the rows but the longest
    rest             m m m m l l l     the longest row, which is only wires

That takes two adders, however many rows there are.
"""

import numpy as np

from ...design.architecture import Architecture
from ...design.formats import Fixed, rescale
from ...design.operation import Operation
from ..pipeline import Pipeline, Timed, resized, shape_of
from .tables import look_up

# The inputs of a look-up table.
_DIGIT_BITS = 4
# With fewer rows, the tables take more cells than the adders that they save.
_MIN_ROWS = 3


def pays(architecture: Architecture, operation: Operation) -> bool:
    """Whether the tables take fewer cells than rows. On an iCE40 they do not."""
    multiplier, device = operation.multiplier, architecture.device
    rows, width = multiplier.rows, multiplier.b.width
    if len(rows) < _MIN_ROWS or any(row.select is not None for row in rows):
        return False
    fits = rows[-1].drop < width - 2 * _DIGIT_BITS <= rows[-2].drop and not rows[-1].negative
    has_time = architecture.depth.rows > 1 and operation.needs_adder
    return fits and has_time and device.lut_inputs == _DIGIT_BITS and not device.merges_logic


def in_tables(pipe: Pipeline, name: str, operation: Operation, b: Timed) -> Timed:
    """The product and the addend, in ``operation.sum_width`` bits, two clocks later."""
    multiplier, longest = operation.multiplier, operation.multiplier.rows[-1]
    bits, digits = b.top(multiplier.b.width).value, np.arange(1 << _DIGIT_BITS)
    high_at, middle_at = len(bits) - _DIGIT_BITS, len(bits) - 2 * _DIGIT_BITS

    def product(at: int) -> np.ndarray:
        return multiplier.model(np.array(0), multiplier.b.wrap(digits << at))

    addend = rescale(operation.addend.least, operation.addend.fraction, multiplier.fraction)
    highs = product(high_at) + addend
    products = product(middle_at)
    middles = products - products[0]
    middles -= digits << middle_at >> longest.drop << longest.column
    formats = (Fixed.covering(each.min(), each.max(), 0) for each in (highs, middles))
    high_shape, middle_shape = map(shape_of, formats)
    high = look_up(highs.tolist(), bits[high_at:], high_shape)
    middle = pipe.wire(
        f"{name}_middle",
        look_up(middles.tolist(), bits[middle_at:high_at], middle_shape),
        middle_shape,
    )
    rest = bits[longest.drop : high_at].shift_left(longest.column)
    upper = pipe.register(f"{name}_high", high, b.time, high_shape)
    lower = pipe.register(f"{name}_low", rest + middle, b.time)
    return pipe.stage(f"{name}_sum", lambda a, b: resized(a + b, operation.sum_width), upper, lower)
