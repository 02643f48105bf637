"""From a choice of widths to a design whose coefficients are only rounded, not yet tuned."""

import math
from collections.abc import Mapping

import numpy as np

from ..devices import Device
from ..formats import Fixed, Reals, SampleFormat
from . import fitting, multipliers
from .value import Design, Form, Step, Table

#: A knob is a kind of width and the step that it belongs to. Each counts bits after the point:
#: ``variable``, those of ``b`` that are used; ``product``, those that rows form; ``addend``;
#: ``result``; ``leading``. Besides, ``digits`` counts the powers of two in a leading coefficient
#: that is built of shifts and adds, ``phase`` the phase bits, and ``saturates`` is 1 or 0.
Knob = tuple[str, int]
Widths = Mapping[Knob, int]

SQUARE = -1
PHASE, LEADING, DIGITS, SATURATES = ("phase", 0), ("leading", 0), ("digits", 0), ("saturates", 0)

# No operand is finer than this, so that every product fits the model's 64 bits.
_FINEST = 30


def least_phase_bits(form: Form) -> int:
    return 2 + form.segment_bits + 2


def _ranges(form: Form, coefficients: Reals) -> list[tuple[float, float]]:
    results = fitting.partials(form, coefficients, fitting.grid(form, 4))
    return [(float(result.min()), float(result.max())) for result in results]


def balanced(form: Form, device: Device, phase_bits: int, bits: int, capped: bool) -> Widths:
    """Widths at which every rounding disturbs the output by about ``2**-bits``.

    With ``capped``, no operand outgrows the device's multiplier block, whatever that costs.
    """
    ranges = _ranges(form, fitting.fit(form))
    exponents = [math.frexp(max(-low, high))[1] for low, high in ranges]
    last = len(ranges) - 2
    cap = device.block_width if capped else _FINEST

    def fine(index: int) -> int:
        """Bits for the operand ``a`` of a step: each centred variable to come halves its error."""
        return min(_FINEST, bits - form.centred * (last + 1 - index - form.odd))

    def operand(index: int) -> int:
        signed = form.centred and not (form.odd and index == last)
        return min(fine(index), cap - exponents[index] - signed)

    widths = {PHASE: phase_bits, SATURATES: 1}
    for index in range(last + 1):
        finer = bits if index == last else fine(index + 1)
        widths["variable", index] = min(cap, max(2, finer + exponents[index]))
        widths["product", index] = finer + 2
        widths["addend", index] = finer + 3 * form.odd
        if index < last:
            widths["result", index] = operand(index + 1)
    if form.odd:
        widths[DIGITS] = max(1, (fine(0) + exponents[0]) // 2)
        widths["variable", SQUARE] = min(cap, bits + 1)
        widths["product", SQUARE] = bits + 2
        widths["result", SQUARE] = min(cap, bits)
    else:
        widths[LEADING] = operand(0)
    return widths


def lay_out(
    form: Form, device: Device, output: SampleFormat, widths: Widths
) -> tuple[Design, Reals]:
    """The design for ``widths``, and the real coefficients that it stands for."""
    phase_bits = max(widths[PHASE], least_phase_bits(form))
    x = Fixed(phase_bits - 2, phase_bits - 2)
    lead = 2.0 ** -(x.fraction + 1)
    ideal = fitting.fit(form, lead)

    def top_bits(variable: Fixed, index: int) -> Fixed:
        spare = variable.fraction - widths["variable", index]
        return variable.drop(max(0, min(spare, variable.width - 2)))

    if form.odd:
        fraction = max(2, widths["product", SQUARE])
        squarer = multipliers.square(device, top_bits(x, SQUARE), fraction)
        bits = max(2, min(widths["result", SQUARE], squarer.fraction))
        square = Step(squarer, Table((-1,), 1), Fixed(bits, bits, signed=True))
        operands = [square.result] * (form.terms - 1) + [x]
        leading = _shifts_and_adds(float(ideal[0, 0]), widths[DIGITS])
        ideal = fitting.fit(form, lead, leading.values[0] / 2**leading.fraction)
    else:
        square, bits = None, x.width - form.segment_bits
        operands = [Fixed(bits, bits, form.centred)] * (form.terms - 1)
        leading = _rounded(ideal[0], max(widths[LEADING], _resolving(ideal[0])))

    steps, a, ranges = [], leading.format, _ranges(form, ideal)
    for index, operand in enumerate(operands):
        b, is_last = top_bits(operand, index), index == len(operands) - 1
        least = output.fraction if is_last else _resolving(np.array(ranges[index + 1]))
        fraction = max(least, widths["product", index])
        if form.odd and index == 0:
            multiplier = multipliers.constant(leading.values[0], a, b, fraction)
        else:
            multiplier = multipliers.product(device, a, b, fraction)
        addend = _rounded(ideal[index + 1], min(widths["addend", index], multiplier.fraction))
        if is_last:
            past_one = widths[SATURATES] > 0 or output.name == "unit"
            a = Fixed(output.fraction + past_one, output.fraction)
        else:
            bits = min(max(least, widths["result", index]), multiplier.fraction)
            low, high = (end * 2**bits for end in ranges[index + 1])
            # Leave room for tuning. A block takes no unsigned operand beside a signed one.
            room = 1 + max(-low, high) / 64
            signed = bool(device.block_width) and operands[index + 1].signed
            a = Fixed.covering(low - room, high + room, bits, signed)
        steps.append(Step(multiplier, addend, a))
    design = Design(
        form, device, output, phase_bits, square, leading, tuple(steps), widths[SATURATES] > 0
    )
    return design, ideal


def _resolving(values: Reals) -> int:
    """The fraction bits at which the largest of ``values`` has two bits."""
    return 2 - math.frexp(float(np.abs(values).max()))[1]


def _rounded(values: Reals, fraction: int) -> Table:
    return Table(tuple(np.rint(values * 2.0**fraction).astype(int).tolist()), fraction)


def _shifts_and_adds(value: float, digits: int) -> Table:
    code = multipliers.nearest_with_digits(value * 2**_FINEST, max(1, digits))
    zeros = (code & -code).bit_length() - 1
    return Table((code >> zeros,), _FINEST - zeros)
