"""A design: the one immutable value that the model, the certificate and the hardware all read.

The phase is folded to ``x``, in quarter turns. Then one Horner chain runs, in one of two forms::

    one segment     u = x^2 - 1/2     magnitude = ((C u + B) u + A) x + K
    many segments   t = x's low bits  magnitude = (C[s] t + B[s]) t + A[s]     s = x's top bits

The first is ``x (A + x^2 (B + C x^2))`` written around the middle of the range of ``x^2``. That
gives the signed ``u`` the full width of a multiplier block and halves the weight of the roundings
before it. ``K`` is under one LSB: it rounds, and moves ``x`` to the middle of its span.

In a time-multiplexed core ``w = 1 - x^2`` stands in the place of ``u``, so no number has a sign.

Tables of :class:`.Offsets` may be added to the chain's result. A plain table is a polynomial of one
term, with a segment for each code. A multipartite table is one term, with offsets. A table with a
Taylor step is two terms: see :mod:`.taylor`.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ..request.devices import Device
from .architecture import Architecture
from .formats import Codes, Fixed, Magnitude, SampleFormat
from .operation import Operation
from .products import by_gain, product
from .table import Offsets, OffsetTable, Table

# The operands of a piece of a wide product, where no DSP block sets their size.
_PIECE_BITS = 16


@dataclass(frozen=True)
class Form:
    """A polynomial, its terms and its segments.

    Attributes
    ----------
    unsigned:
        Whether the one-segment form is in powers of ``w``.
    radix4:
        How many of the chain's first products have radix-4 rows.
    has_curvature:
        Whether it is a line with a slope for each half of a segment, and offsets for its curvature.
    scales_x:
        Whether an amplitude scales the ``x`` of the last product, in place of the magnitude.
    """

    polynomial: str
    terms: int
    segments: int
    unsigned: bool = False
    radix4: int = 0
    has_curvature: bool = False
    scales_x: bool = False

    @property
    def segment_bits(self) -> int:
        return self.segments.bit_length() - 1

    @property
    def odd(self) -> bool:
        """Whether this is the one-segment form, in odd powers of ``x``."""
        return self.segments == 1

    @property
    def centred(self) -> bool:
        """Whether the variable runs from -1/2 to 1/2. A line gains nothing from a sign."""
        return self.odd or self.terms > 2 or self.has_curvature

    @property
    def origins(self) -> list[Fraction]:
        """What each product of the chain takes off its variable: see :func:`.products.radix4`.

        With one segment, the first product is by a constant, and the last must be by ``x`` itself.
        """
        count = self.terms if self.odd else self.terms - 1
        shifted = range(1, min(self.radix4, count - 1)) if self.odd else range(self.radix4)
        origin = Fraction(1, 12 if self.centred else 3)
        return [origin if index in shifted else Fraction(0) for index in range(count)]

    def __str__(self) -> str:
        return f"{self.terms} terms in {self.segments} {'segment' if self.odd else 'segments'}"


@dataclass(frozen=True)
class Mixing:
    """What follows the oscillator in a mixer, or in a sum of tones.

    Attributes
    ----------
    mode:
        A mixer's; None for a sum, whose one factor is the amplitude.
    factor, sample_format:
        The formats of the ports. The oscillator's own is then internal.
    product:
        A wave's magnitude times that of a factor, with guard bits below the output's LSB.
    shift:
        1 if the gain is a half.
    zero_takes_sign:
        Whether a zero part of a complex input has the sign of the other part. Only then is the
        output of a negated input exactly negated. Cores of version 0.3.0 lack this.
    starts_silent:
        Whether a sum's channels have an amplitude of 0, and not 1.0, until their first
        apply. Cores of version 0.3.0 lack this too.
    """

    mode: str | None
    factor: SampleFormat
    sample_format: SampleFormat
    product: Operation
    shift: int = 0
    zero_takes_sign: bool = False
    starts_silent: bool = False

    @property
    def guard_bits(self) -> int:
        return self.product.result.fraction + self.shift - self.sample_format.fraction


@dataclass(frozen=True)
class Design:
    """Every integer of a sine datapath.

    Attributes
    ----------
    wave_format:
        That of the sine. It is also the samples' format, except in a mixer or a sum.
    phase_bits:
        How many top bits of the phase are used, the two of the quadrant included.
    square:
        Makes ``u`` from ``x``, in the one-segment form.
    leading, chain:
        The Horner chain. ``leading`` is the first ``a``, and each result is the next. The last
        result is the sample's magnitude, before it saturates.
    saturates:
        Whether that magnitude ever passes the peak, so that the hardware has to saturate it.
    folds_to_octant:
        Whether sine and cosine share one fold, to an octant. Each datapath then holds half of
        every table.
    in_ram:
        Which of :attr:`tables` are in block RAM, by their places.
    phase_in_dsp:
        Whether a coherent phase's products take DSP blocks.
    quadrants:
        Those that a table holds. With 2 it needs no fold, and with 4 no sign either.
    for_period:
        Whether it is a plain table of just a fixed tone's phases: see :mod:`.fixed_tone`.
    step_shifts:
        For a Taylor step, the shifts of the copies of the phase that add up to its variable.
    keeps_phase:
        Whether it is a table for a phase of one bit less than ``phase_bits``. Each code then stands
        for one phase, and not for a span.
    corrections:
        A bit for each code of ``x``, which is added to the magnitude.
    """

    form: Form
    architecture: Architecture
    wave_format: SampleFormat
    phase_bits: int
    square: Operation | None
    leading: Table
    chain: tuple[Operation, ...]
    saturates: bool
    folds_to_octant: bool = False
    in_ram: tuple[int, ...] = ()
    phase_in_dsp: bool = False
    mixing: Mixing | None = None
    offsets: Offsets | None = None
    quadrants: int = 1
    for_period: bool = False
    step_shifts: tuple[int, ...] = ()
    keeps_phase: bool = False
    corrections: Table | None = None

    @property
    def slope_is_cosine(self) -> bool:
        """Whether a Taylor step reads its slope from the table of values, a quarter turn on."""
        return len(self.step_shifts) > 1

    @property
    def in_time_order(self) -> bool:
        """Whether a counter reads the table, which then holds a period or half of one."""
        return self.for_period and self.quadrants > 1

    @property
    def method(self) -> str:
        if self.chain:
            return "taylor" if self.step_shifts else "polynomial"
        return "exact" if self.corrections else "multipartite" if self.offsets else "table"

    @property
    def skips_codes(self) -> bool:
        """Whether a plain table with no fold leaves out the codes that its phase never has."""
        return self.keeps_phase and self.quadrants > 1

    @property
    def title(self) -> str:
        """The form in words."""
        if self.step_shifts:
            words = "values" if self.slope_is_cosine else "values and slopes"
            return f"a table of {self.form.segments * self.quadrants} {words}, with a Taylor step"
        if self.chain:
            return f"{self.form}, with a table of offsets" if self.offsets else str(self.form)
        if self.in_time_order:
            part = "a period" if self.quadrants == 4 else "half a period"
            return f"a plain table of {part}, in order of time"
        if not self.offsets:
            return (
                f"a plain table of {self.form.segments * self.quadrants >> self.skips_codes} values"
            )
        sizes = " and ".join(str(len(each.table.values)) for each in self.offsets.tables)
        if self.corrections:
            bits = len(self.corrections.values)
            return f"an exact table of {self.form.segments} values, {sizes} offsets and {bits} bits"
        return f"a multipartite table of {self.form.segments} values and {sizes} offsets"

    @property
    def sample_format(self) -> SampleFormat:
        """The format of the core's own output."""
        return self.mixing.sample_format if self.mixing else self.wave_format

    @property
    def magnitude(self) -> Magnitude:
        """The format of the sine's magnitude, before it gets its sign."""
        return self.wave_format.magnitude

    @property
    def device(self) -> Device:
        return self.architecture.device

    @property
    def x(self) -> Fixed:
        return Fixed(self.phase_bits - 2, self.phase_bits - 2)

    @property
    def t(self) -> Fixed:
        bits = self.x.width - self.form.segment_bits
        return Fixed(bits, bits, self.form.centred)

    @property
    def low_bits(self) -> int:
        """How many bits of ``x`` are below the address of the leading coefficient."""
        return self.x.width - self.leading.address_bits

    @property
    def word(self) -> Fixed:
        """The format of every partial result, in the unsigned form."""
        return self.chain[0].multiplier.a

    def variable_width(self, amplitude: bool) -> int:
        """The width of the widest ``b``, in the unsigned form."""
        return max(self.x.width, self.wave_format.width if amplitude else 0)

    @property
    def tables(self) -> list[Table]:
        """The coefficients, the highest power first, and then any offsets and corrections."""
        tables = [self.leading, *(operation.addend for operation in self.chain)]
        tables += (each.table for each in self.offset_tables)
        return [*tables, self.corrections] if self.corrections else tables

    def halves(self, place: int) -> tuple[Table, Table]:
        """The two halves of the table at this place, for a fold to an octant."""
        offset_place = place - len(self.chain) - 1
        if self.offsets and 0 <= offset_place < len(self.offsets.tables):
            return self.offsets.halves(self.offsets.tables[offset_place])
        return self.tables[place].halves

    @property
    def offset_tables(self) -> tuple[OffsetTable, ...]:
        return self.offsets.tables if self.offsets else ()

    @property
    def table_names(self) -> list[str]:
        names = [f"c{power}" for power in range(len(self.chain), -1, -1)]
        names += (f"d{number}" for number in range(len(self.offset_tables)))
        return [*names, "e"] if self.corrections else names

    @property
    def sum_fraction(self) -> int:
        """The fraction bits of the chain's result, and of the offsets that are added to it."""
        return self.chain[-1].result.fraction if self.chain else self.leading.fraction

    @property
    def last_added(self) -> int | None:
        """The place of a table that an adder in logic adds last, if that can also give the sign.

        The table is then stored less 1, so it must have no guard bits and no entry under 1.
        """
        if self.offsets:
            place = len(self.tables) - 1 if self.chain else 0
        elif self.chain and not (self.form.odd or self.chain[-1].multiplier.dsp is not None):
            place = len(self.chain)
        else:
            return None
        table = self.tables[place]
        is_whole = table.fraction <= self.magnitude.fraction
        return place if is_whole and table.least >= 1 and not self.saturates else None

    @property
    def rounds_by_carry(self) -> bool:
        """Whether the one-segment form's ``K`` would take an adder behind a DSP block.

        It is under an LSB, so all that it does is to make a carry. The sign's adder can take that.
        """
        is_pipeline = self.architecture.shared_multiplier is None
        if not (self.form.odd and is_pipeline) or self.device.dsp_sum_width:
            return False
        last = self.chain[-1]
        finer = last.addend.fraction - last.result.fraction
        is_fraction = 0 < finer <= self.device.lut_inputs and 0 < last.addend.least < 1 << finer
        return last.multiplier.is_one_block and is_fraction

    @property
    def operations(self) -> tuple[Operation, ...]:
        return self.chain if self.square is None else (self.square, *self.chain)

    @property
    def scaler(self) -> Operation:
        """The magnitude or ``x`` times the amplitude, exactly, plus half of its own LSB."""
        value = Fixed.covering(0, self.magnitude.peak, self.magnitude.fraction)
        value = self.chain[-1].multiplier.b if self.form.scales_x else value
        amplitude = Fixed(self.wave_format.width, self.wave_format.width - 1)
        fraction = value.fraction + amplitude.fraction
        in_dsp = self.architecture.scales_in_dsp
        multiplier = product(self.architecture, value, amplitude, fraction, in_dsp)
        if multiplier.dsp is None and self.architecture.scales_in_radix4:
            multiplier = by_gain(value, amplitude, fraction)
        result = Fixed(value.width + amplitude.fraction, fraction)
        return self.serialized(Operation(multiplier, Table((1,), value.fraction + 1), result))

    def serialized(self, operation: Operation) -> Operation:
        """The operation, made serial if it is exact, in logic, and has the clocks to save much."""
        multiplier = operation.multiplier
        rows = -(-multiplier.b.width // max(1, self.architecture.interval - 1))
        most = min(self.architecture.depth.rows, multiplier.b.width // 3)
        exact = multiplier.dsp is None and multiplier.is_exact
        return replace(operation, serial=exact and rows <= most)

    def phase_products(self, width: int) -> list[tuple[int, int, Operation]]:
        """A product's low ``width`` bits, in pieces. Each has where its two operands begin."""
        size, pieces = self.device.dsp_room(signed=False)[1] or _PIECE_BITS, []
        for low_a in range(0, width, size):
            for low_b in range(0, width - low_a, size):
                left = width - low_a - low_b
                operand = Fixed(min(size, left), 0)
                multiplier = product(self.architecture, operand, operand, 0, self.phase_in_dsp)
                result = Fixed(min(2 * size, left), 0)
                pieces.append((low_a, low_b, Operation(multiplier, Table((0,), 0), result)))
        return pieces

    def with_architecture(self, **changes: Any) -> "Design":
        return replace(self, architecture=replace(self.architecture, **changes))

    def with_coefficients(self, values: list[Codes]) -> "Design":
        tables = (
            Table(tuple(column.ravel().tolist()), table.fraction)
            for column, table in zip(values, self.tables, strict=True)
        )
        leading = next(tables)
        chain = tuple(replace(operation, addend=next(tables)) for operation in self.chain)
        parts = tuple(replace(each, table=next(tables)) for each in self.offset_tables)
        offsets = self.offsets and replace(self.offsets, tables=parts)
        corrections = next(tables, None)
        return replace(self, leading=leading, chain=chain, offsets=offsets, corrections=corrections)
