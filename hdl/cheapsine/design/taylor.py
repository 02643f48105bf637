"""A table with a Taylor step: ``value + slope * d``, where ``d`` counts from a segment's middle.

The multiply-add gives the sample with its sign, so no adder follows it. That is exact because ``d``
is odd, and so no sum lies on the edge between two codes. There are two kinds::

    own slopes     each is odd       d = 2 t + 1          the sum is rounded down
    the cosine     the same table    d = 2 (pi t) + 1     the sum is rounded to the nearest

Here ``t`` is the rest of the phase, signed. Pi is a sum of powers of two, so ``pi t`` is a sum of
copies of ``t``, each moved by one of the design's ``step_shifts``. Each copy but the first ends in
a 1, which stands for the bits that it lacks. So the inverse of ``t`` gives the inverse of the sum,
and the mirror image of a phase gives the same sample.
"""

from .formats import Codes, Fixed, rescale
from .parameters import Design
from .table import Table


def rest(design: Design, x: Codes) -> Codes:
    """``t``: the bits of ``x`` below the address, counted from their middle."""
    return x % (1 << design.low_bits) - (1 << (design.low_bits - 1))


def partial_sums(shifts: tuple[int, ...], t: Codes) -> list[Codes]:
    """The sum of the copies of ``t``, after each of them."""
    sums = [rescale(t, 0, shifts[0])]
    for shift in shifts[1:]:
        copy = (2 * t + 1) << (shift - 1) if shift > 0 else t >> -shift | 1
        sums.append(sums[-1] + copy)
    return sums


def step(design: Design, x: Codes) -> Codes:
    """``d`` at these codes."""
    return 2 * partial_sums(design.step_shifts, rest(design, x))[-1] + 1


def dropped_bits(design: Design) -> int:
    """The bits that the sum has below the sample's LSB."""
    return design.chain[0].multiplier.fraction - design.magnitude.fraction


def is_symmetric(design: Design) -> bool:
    """Whether the hardware's samples are the model's magnitudes with their signs."""
    slopes, addends = design.tables
    if not design.slope_is_cosine:
        is_whole = addends.fraction == design.magnitude.fraction and dropped_bits(design) > 0
        return is_whole and design.step_shifts == (0,) and all(each % 2 for each in slopes.values)
    half = 1 << (dropped_bits(design) - 1)
    with_half = Table(tuple(2 * each + 1 for each in slopes.values[::-1]), slopes.fraction + 1)
    has_no_tie = all(each % half for each in slopes.values if each)
    return addends == with_half and has_no_tie and design.step_shifts[0] <= 0


def value_format(design: Design) -> Fixed:
    """That of a value in a word of the table. In a whole turn it has a sign."""
    bits, is_signed = design.magnitude.peak.bit_length(), design.quadrants == 4
    return Fixed(bits + is_signed, design.magnitude.fraction, is_signed)


def word_bits(design: Design) -> int:
    """A value, and above it any slope without its last bit."""
    slope_bits = design.leading.format.width - 1 + (design.quadrants == 4)
    return value_format(design).width + (0 if design.slope_is_cosine else slope_bits)


def words(design: Design) -> Table:
    """The table as the hardware reads it.

    Beside its own slope a value is stored less 1, and ones are put below it. Its inverse then
    gives the negated sample.
    """
    slopes, addends = (table.values for table in design.tables)
    if design.slope_is_cosine:
        half_turn = slopes[::-1] + slopes
        return Table(half_turn + tuple(-value for value in half_turn), 0)
    pairs = [(addend - 1, slope) for addend, slope in zip(addends, slopes, strict=True)]
    if design.quadrants == 4:
        pairs += [(value, -slope) for value, slope in reversed(pairs)]
        pairs += [(~value, -slope) for value, slope in pairs]
    bits, size = value_format(design).width, 1 << word_bits(design)
    joined = (slope >> 1 << bits | value % (1 << bits) for value, slope in pairs)
    return Table(tuple(word % size for word in joined), 0)
