"""How a device forms a product, and what that does to its bits.

A product is at most one DSP block and any number of rows in logic. The block takes the top
bits of both operands. A row is one operand, shifted, and added if one bit of the other is set.
Rows leave out the columns below ``cut``, which halves the cost of a product whose low half is not
wanted. The error and bias of that are in :meth:`Multiplier.model`, so the search tunes the
coefficients around them and the certificate covers them.

A radix-4 row takes two bits of ``b`` as a digit from -1 to 2. Each of its bits is one look-up table
of four inputs, and there are half as many rows to add.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from .architecture import Architecture
from .formats import Codes, Fixed, Number, rescale

# Yosys leaves a product that is narrower than this in logic, unpipelined.
_MIN_BLOCK_PRODUCT = 12
# The digit for each value of a row's selecting bits.
_BIT, _DIGITS = (0, 1), (-1, 0, 1, 2)
# The same for the top row: of a signed number, of a recoded one, and of a recoded one up to 1.0.
_SIGNED_DIGITS, _CARRIED_DIGITS, _GAIN_DIGITS = (0, 1, -2, -1), (0, 1, 2, 2), (0, 0, 1, 2)


@dataclass(frozen=True)
class Row:
    """One partial product: ``word >> drop << column``, counted from the cut.

    Attributes
    ----------
    of_b:
        The word is ``b`` and ``select`` a bit of ``a``. Otherwise it is the other way round.
    select:
        The bit that must be set for the row to count; None if it always does.
    negative:
        The row is subtracted, by inverting it. That leaves it short by one, in its own column.
    diagonal:
        The row is of a square, and its word is the bits above ``select``, then ``01``. That counts
        each pair of different bits once, doubled, and the selecting bit's own square.
    digits:
        For a radix-4 row, what the word is multiplied by, for each value of the bits from
        ``select`` up. A negative multiple is an inverse too, and so it is short by one.
    """

    of_b: bool
    select: int | None
    drop: int
    column: int
    negative: bool = False
    diagonal: bool = False
    digits: tuple[int, ...] = ()

    @property
    def select_bits(self) -> int:
        return len(self.digits) // 2

    def multiple(self, word: Number, digit: int) -> Number:
        """The value of a radix-4 row."""
        size = rescale(word * abs(digit), self.drop, 0)
        return ~size if digit < 0 else size


@dataclass(frozen=True)
class Multiplier:
    """``a * b >> cut``. ``dsp`` is how many low bits of ``a`` and of ``b`` the DSP block lacks.

    ``recoding`` is added to ``b`` before radix-4 rows take their digits from it.
    """

    a: Fixed
    b: Fixed
    cut: int = 0
    dsp: tuple[int, int] | None = None
    rows: tuple[Row, ...] = ()
    recoding: int = 0

    @property
    def is_radix4(self) -> bool:
        return any(row.digits for row in self.rows)

    @property
    def is_one_block(self) -> bool:
        """Whether a DSP block forms the whole product."""
        return self.dsp == (0, 0) and self.cut == 0

    @property
    def most_lost(self) -> float:
        """What a block and its rows can lose at the cut, in units of the product."""
        if self.dsp is None:
            return math.inf
        return sum(self.dsp) + 1 if self.cut else 0

    @property
    def is_exact(self) -> bool:
        """Whether a product of unsigned numbers loses nothing.

        Radix-4 rows then keep their own columns, and each adds what the row below it is short by.
        """
        in_own_columns = all(row.column == row.select for row in self.rows if row.digits)
        return self.cut == 0 and in_own_columns

    @property
    def lacks_rows(self) -> bool:
        """Whether a product in logic has no row for some low bits of ``b``."""
        return all(row.select != 0 for row in self.rows)

    @property
    def selector_bits(self) -> int:
        """The bits of ``b`` once it is recoded, which may carry into one more."""
        ends = ((row.select or 0) + row.select_bits for row in self.rows if self.recoding)
        return max(ends, default=self.b.width)

    @property
    def fraction(self) -> int:
        return self.a.fraction + self.b.fraction - self.cut

    def word(self, row: Row) -> Fixed:
        """The format of a row, before it is inverted and moved to its column."""
        word = self.b if row.of_b else self.a
        if row.digits:
            return Fixed.covering(*self.ends(row), self.fraction)
        if row.diagonal and row.select is not None:
            word = word.drop(row.select - 1)
        return word.drop(row.drop)

    def ends(self, row: Row) -> tuple[int, int]:
        """The least and the greatest value of a radix-4 row."""
        values = [row.multiple(a, digit) for a in (self.a.low, self.a.high) for digit in row.digits]
        return min(values), max(values)

    def model(self, a: Codes, b: Codes) -> Codes:
        if self.dsp is not None and not self.rows and self.dsp == (0, 0):
            return a * b
        if self.is_radix4:
            keeps_columns = any(row.column for row in self.rows)
            return a * b if keeps_columns else self._radix4_rows(a, b + self.recoding)
        if self.dsp is None:
            return self._rows(a, b)
        low_a, low_b = self.dsp
        return self._rows(a, b) + (((a >> low_a) * (b >> low_b)) << (low_a + low_b) >> self.cut)

    def _radix4_rows(self, a: Codes, b: Codes) -> Codes:
        """Their sum. ``~(m >> n)`` is ``(-m - 1) >> n``, so a row needs no choice."""
        widest = max(self.a.width, self.b.width, self.a.width + self.b.width - self.cut)
        dtype = np.int32 if widest <= 30 else int
        a, b = a.astype(dtype), b.astype(dtype)
        total = np.zeros(np.broadcast_shapes(a.shape, b.shape), dtype)
        for row in self.rows:
            assert row.select is not None
            bits = b >> row.select & (len(row.digits) - 1)
            # Most rows have the usual digits, and a subtraction is much quicker than a look-up.
            digit = bits - 1 if row.digits == _DIGITS else np.array(row.digits, dtype).take(bits)
            multiple = digit * (a << -row.drop if row.drop < 0 else a)
            multiple -= digit < 0
            multiple >>= max(0, row.drop)
            total += multiple
        return total.astype(np.int64)

    def _rows(self, a: Codes, b: Codes) -> Codes:
        """Their sum. The search spends most of its time here, so the words are kept narrow."""
        widest = max(self.a.width, self.b.width, self.a.width + self.b.width - self.cut)
        dtype = np.int32 if widest < 30 else np.int64
        a, b = a.astype(dtype), b.astype(dtype)
        total = np.zeros(np.broadcast_shapes(a.shape, b.shape), dtype)
        partial = np.empty_like(total)  # reused, as fresh memory takes longer than the arithmetic
        for row in self.rows:
            word, selector = (b, a) if row.of_b else (a, b)
            if row.diagonal and row.select is not None:
                word = (word >> (row.select + 1) << 2) | 1
            word = word >> row.drop if row.drop else word
            word = ~word if row.negative else word
            word = word << row.column if row.column else word
            if row.select is None:
                total += word
                continue
            np.right_shift(selector, row.select, out=partial)
            partial &= 1
            partial *= word
            total += partial
        return total.astype(np.int64)


def product(
    architecture: Architecture, a: Fixed, b: Fixed, fraction: int, in_dsp: bool = True
) -> Multiplier:
    """``a * b``, right to about ``fraction`` bits. Without ``in_dsp`` it is all in logic."""
    cut = max(0, a.fraction + b.fraction - fraction)
    narrow = min(a.width, b.width) < 3 or a.width + b.width < _MIN_BLOCK_PRODUCT
    if not (in_dsp and architecture.device.dsp_width) or (narrow and architecture.splits):
        rows = [
            _row(False, bit, bit, cut, b.signed and bit == b.width - 1) for bit in range(b.width)
        ]
        return _without_empty_rows(Multiplier(a, b, cut), rows)

    # A block's operands are both signed or both unsigned.
    signed = a.signed or b.signed
    low_a, low_b = (
        max(0, operand.width + int(signed and not operand.signed) - room)
        for operand, room in zip((a, b), architecture.device.dsp_room(signed), strict=True)
    )
    if not architecture.splits or low_a == low_b == 0:
        return Multiplier(a, b, dsp=(0, 0))
    rows = [_row(False, bit, bit, cut) for bit in range(low_b)]
    rows += [_row(True, bit, bit, cut, least_drop=low_b) for bit in range(low_a)]
    return _without_empty_rows(Multiplier(a, b, cut, (low_a, low_b)), rows)


def radix4(a: Fixed, b: Fixed, fraction: int, recoded: bool = False) -> Multiplier:
    """``a * b`` in logic, right to about ``fraction`` bits.

    Each digit is 1 less than its two bits, but for the top one of a signed ``b``. So the product is
    by ``b`` less 1/3 of its range, or less 1/12 if it is signed. Coefficients can make up for that.
    Where they cannot, an unsigned ``b`` is ``recoded``: an adder gives each digit its 1 back.
    """
    cut = max(0, a.fraction + b.fraction - fraction)
    top = _CARRIED_DIGITS if recoded else _SIGNED_DIGITS if b.signed else _DIGITS
    rows = _radix4_rows(b.width + recoded, cut, top)
    recoding = sum(1 << (row.select or 0) for row in rows if recoded and row.digits == _DIGITS)
    return Multiplier(a, b, cut, rows=_without_noise(a, rows), recoding=recoding)


def by_gain(a: Fixed, b: Fixed, fraction: int) -> Multiplier:
    """``a * b`` in radix-4 rows, for an unsigned ``b`` that is no more than its top bit alone.

    To recode such a ``b`` takes no further bit. With no columns cut off, the product is exact.
    """
    cut = max(0, a.fraction + b.fraction - fraction)
    rows = _radix4_rows(b.width, cut, _GAIN_DIGITS)
    recoding = sum(1 << (row.select or 0) for row in rows if row.digits != _BIT)
    if cut == 0:
        rows = [replace(row, drop=0, column=row.select or 0) for row in rows]
    return Multiplier(a, b, cut, rows=_without_noise(a, rows), recoding=recoding)


def _radix4_rows(width: int, cut: int, top: tuple[int, ...]) -> list[Row]:
    """The radix-4 rows for the top bits of ``b``. With an odd count, the lowest row has one bit."""
    rows = [Row(False, 0, cut, 0, digits=_BIT)] if width % 2 else []
    for bit in range(width % 2, width, 2):
        rows.append(Row(False, bit, cut - bit, 0, digits=top if bit == width - 2 else _DIGITS))
    return rows


def _without_noise(a: Fixed, rows: list[Row]) -> tuple[Row, ...]:
    """Leave out a row whose multiples are all under one unit, as it would add only noise."""
    return tuple(row for row in rows if a.width - a.signed + row.select_bits - 1 > row.drop)


def square(architecture: Architecture, x: Fixed, fraction: int, in_dsp: bool = True) -> Multiplier:
    """``x * x`` for an unsigned ``x``. In logic, its symmetry saves half of the rows' bits."""
    general = product(architecture, x, x, fraction, in_dsp)
    if general.dsp is not None:
        return general
    rows = [_row(False, bit, 2 * bit, general.cut, diagonal=True) for bit in range(x.width)]
    return _without_empty_rows(Multiplier(x, x, general.cut), rows)


def constant(value: int, a: Fixed, b: Fixed, fraction: int) -> Multiplier:
    """``value * b`` as shifts and adds. ``a`` is the format of ``value``."""
    cut = max(0, a.fraction + b.fraction - fraction)
    rows = [_row(True, None, bit, cut, sign < 0) for bit, sign in signed_digits(value)]
    return _without_empty_rows(Multiplier(a, b, cut), rows)


def levels(summands: int, fan_in: int) -> int:
    """The clocks that a tree of adders takes."""
    return 0 if summands <= 1 else 1 + levels(-(-summands // fan_in), fan_in)


def fan_in(architecture: Architecture, summands: int) -> int:
    """How many summands each level of the tree adds at once: two, unless more save a clock."""
    counts = range(2, architecture.depth.adder_inputs + 1)
    return min(counts, key=lambda count: levels(summands, count))


def signed_digits(value: int) -> list[tuple[int, int]]:
    """The fewest powers of two that sum to ``value``, as (exponent, sign), the least first."""
    digits, rest = [], value
    while rest:
        bit = (rest & -rest).bit_length() - 1
        sign = 2 - (rest >> bit & 3)
        digits.append((bit, sign))
        rest -= sign << bit
    if value > 0 and value.bit_count() == len(digits):  # then no row needs inverters
        return [(bit, 1) for bit in range(value.bit_length()) if value >> bit & 1]
    return digits


def nearest_with_digits(value: float, digits: int) -> int:
    """A sum of at most ``digits`` signed powers of two that is close to ``value``."""
    total = 0
    for _ in range(digits):
        rest = value - total
        if abs(rest) < 1:
            break
        power = 1 << (math.frexp(abs(rest) / 1.5)[1])
        total += power if rest > 0 else -power
    return total


def _row(
    of_b: bool,
    select: int | None,
    weight: int,
    cut: int,
    negative: bool = False,
    *,
    diagonal: bool = False,
    least_drop: int = 0,
) -> Row:
    drop = max(least_drop, cut - weight)
    return Row(of_b, select, drop, weight + drop - cut, negative, diagonal)


def _without_empty_rows(base: Multiplier, rows: list[Row]) -> Multiplier:
    kept = tuple(row for row in rows if base.word(row).width > int(base.word(row).signed))
    return Multiplier(base.a, base.b, base.cut, base.dsp, kept)
