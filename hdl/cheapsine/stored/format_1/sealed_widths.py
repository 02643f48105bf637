"""From a choice of widths to a design whose coefficients are only rounded, not yet tuned."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...design import products
from ...design.architecture import Architecture
from ...design.formats import Fixed, Reals, SampleFormat
from ...design.operation import Operation
from ...design.parameters import Design, Form
from ...design.table import Table
from . import sealed_fitting as fitting

#: No operand is finer than this, so that every product fits the model's 64 bits.
MAX_FRACTION_BITS = 30


class Bits(NamedTuple):
    """The bits after the point in one operation: of ``b``, of the rows, the addend and the sum."""

    variable: int
    product: int
    addend: int
    result: int


class WidthField(NamedTuple):
    """A field of :class:`Widths`, or with ``place``, of the :class:`Bits` of that operation."""

    name: str
    place: int | None = None


@dataclass(frozen=True)
class Widths:
    """All the widths that the search narrows."""

    phase_bits: int
    saturates: int  # 1 if the magnitude may pass the peak
    operations: tuple[Bits, ...]  # those of the chain, then the square if there is one
    leading: int  # the first coefficient's fraction bits; in one segment, its powers of two

    def fields(self, form: Form) -> list[WidthField]:
        inner = [
            WidthField(name, at) for at in range(len(self.operations)) for name in Bits._fields
        ]
        inner.insert(
            len(inner) - len(Bits._fields) if form.odd else len(inner), WidthField("leading")
        )
        return [WidthField("phase_bits"), WidthField("saturates"), *inner]

    def __getitem__(self, field: WidthField) -> int:
        return getattr(self if field.place is None else self.operations[field.place], field.name)

    def with_field(self, field: WidthField, value: int) -> "Widths":
        change: dict[str, Any] = {field.name: value}
        if field.place is None:
            return replace(self, **change)
        operations = list(self.operations)
        operations[field.place] = operations[field.place]._replace(**change)
        return replace(self, operations=tuple(operations))


def least_phase_bits(form: Form) -> int:
    return 2 + form.segment_bits + 2


def _ranges(form: Form, coefficients: Reals) -> list[tuple[float, float]]:
    results = fitting.partials(form, coefficients, fitting.grid(form, 4))
    return [(float(result.min()), float(result.max())) for result in results]


def balanced(
    form: Form, architecture: Architecture, phase_bits: int, bits: int, capped: bool
) -> Widths:
    """Widths at which every rounding disturbs the output by about ``2**-bits``.

    With ``capped``, no operand outgrows the device's multiplier block, whatever that costs.
    """
    ranges = _ranges(form, fitting.fit(form))
    exponents = [math.frexp(max(-low, high))[1] for low, high in ranges]
    last = len(ranges) - 2
    a_cap, cap = (
        architecture.device.dsp_room(signed=False)
        if capped
        else (MAX_FRACTION_BITS, MAX_FRACTION_BITS)
    )

    def fine(index: int) -> int:
        """Bits for an operand ``a``: each centred variable still to come halves its error."""
        to_come = last - index if form.odd else last - index + 1
        return min(MAX_FRACTION_BITS, bits - to_come if form.centred else bits)

    def operand(index: int) -> int:
        signed = form.centred and not (form.odd and index == last)
        return min(fine(index), a_cap - exponents[index] - int(signed))

    chain = []
    for index in range(last + 1):
        finer = bits if index == last else fine(index + 1)
        variable = min(cap, max(2, finer + exponents[index]))
        result = 0 if index == last else operand(index + 1)
        chain.append(Bits(variable, finer + 2, finer + 3 if form.odd else finer, result))
    if not form.odd:
        return Widths(phase_bits, 1, tuple(chain), operand(0))
    square = Bits(min(cap, bits + 1), bits + 2, 0, min(cap, bits))
    return Widths(phase_bits, 1, (*chain, square), max(1, (fine(0) + exponents[0]) // 2))


def lay_out(
    form: Form, architecture: Architecture, wave_format: SampleFormat, widths: Widths
) -> tuple[Design, Reals]:
    """The design for ``widths``, and the real coefficients that it stands for."""
    phase_bits = max(widths.phase_bits, least_phase_bits(form))
    x = Fixed(phase_bits - 2, phase_bits - 2)
    half_code = 2.0 ** -(x.fraction + 1)
    magnitude, in_dsp = wave_format.magnitude, partial(_in_dsp, form, architecture)
    ideal = magnitude.gain * fitting.fit(form, half_code)

    def top_bits(variable: Fixed, own: Bits) -> Fixed:
        spare = variable.fraction - own.variable
        return variable.drop(max(0, min(spare, variable.width - 2)))

    if form.odd:
        own = widths.operations[-1]
        fraction = max(2, own.product)
        squarer = products.square(architecture, top_bits(x, own), fraction, in_dsp(None))
        bits = max(2, min(own.result, squarer.fraction))
        square = Operation(squarer, Table((-1,), 1), Fixed(bits, bits, signed=True))
        operands = [square.result] * (form.terms - 1) + [x]
        leading = _shifts_and_adds(float(ideal[0, 0]), widths.leading)
        wired = leading.values[0] / 2**leading.fraction
        ideal = magnitude.gain * fitting.fit(form, half_code, wired / magnitude.gain)
    else:
        square, bits = None, x.width - form.segment_bits
        operands = [Fixed(bits, bits, form.centred)] * (form.terms - 1)
        leading = rounded(ideal[0], max(widths.leading, _resolving(ideal[0])))

    operations, a, ranges = [], leading.format, _ranges(form, ideal)
    for index, operand in enumerate(operands):
        own = widths.operations[index]
        b, is_last = top_bits(operand, own), index == len(operands) - 1
        least = magnitude.fraction if is_last else _resolving(np.array(ranges[index + 1]))
        fraction = max(least, own.product)
        if form.odd and index == 0:
            multiplier = products.constant(leading.values[0], a, b, fraction)
        else:
            multiplier = products.product(architecture, a, b, fraction, in_dsp(index))
        addend = rounded(ideal[index + 1], min(own.addend, multiplier.fraction))
        if is_last:
            past_one = widths.saturates > 0 or wave_format.name == "unit"
            a = Fixed(magnitude.fraction + int(past_one), magnitude.fraction)
        else:
            bits = min(max(least, own.result), multiplier.fraction)
            low, high = (end * 2**bits for end in ranges[index + 1])
            # Leave room for tuning. A block takes no unsigned operand beside a signed one.
            room = 1 + max(-low, high) / 64
            in_block = architecture.device.dsp_width > 0 and in_dsp(index + 1)
            signed = in_block and operands[index + 1].signed
            a = Fixed.covering(low - room, high + room, bits, signed)
        operations.append(Operation(multiplier, addend, a))
    parts = phase_bits, square, leading, tuple(operations), widths.saturates > 0
    return Design(form, architecture, wave_format, *parts), ideal


def _in_dsp(form: Form, architecture: Architecture, index: int | None) -> bool:
    """Whether an operation of the chain, or the square, may have a block. The last come first.

    They are the widest, and a square in logic takes half the rows of a product.
    """
    last = form.terms - 1 if form.odd else form.terms - 2
    return (last if index is None else last - index) < architecture.budget.dsp_blocks


def _resolving(values: Reals) -> int:
    """The fraction bits at which the largest of ``values`` has two bits."""
    return 2 - math.frexp(float(np.abs(values).max()))[1]


def rounded(values: Reals, fraction: int) -> Table:
    return Table(tuple(np.rint(values * 2.0**fraction).astype(int).tolist()), fraction)


def _shifts_and_adds(value: float, digits: int) -> Table:
    code = products.nearest_with_digits(value * 2**MAX_FRACTION_BITS, max(1, digits))
    zeros = (code & -code).bit_length() - 1
    return Table((code >> zeros,), MAX_FRACTION_BITS - zeros)
