"""Designs for a time-multiplexed multiplier: exact products, all in one format."""

from ...design.formats import Fixed, Reals
from ...design.operation import Operation
from ...design.parameters import Design
from ...design.products import Multiplier
from ...design.table import Table
from . import fitting
from .narrowing import Narrowing
from .widths import MAX_FRACTION_BITS, Bits, Widths, least_phase_bits, rounded

# A block's adder is as wide as its product, so its addends can be finer than its operands.
_FINER_BITS = 4


class UniformNarrowing(Narrowing):
    """There is one :class:`Bits`: the ``result``'s, and how many more the ``addend`` has."""

    def _balanced(self, phase_bits: int, guard: int, capped: bool) -> Widths:
        bits, finer = min(self._room_bits + guard, MAX_FRACTION_BITS), 0
        if self.architecture.shared_multiplier == "dsp":
            room, _ = self.architecture.device.dsp_room(signed=False)
            bits, finer = min(bits, room - 1), _FINER_BITS
        return Widths(phase_bits, 1, (Bits(0, 0, finer, bits),), 0)

    def _attempt(self, widths: Widths) -> Design | None:
        design, _ = self._lay_out(widths)
        a_room, b_room = self.architecture.device.dsp_room(signed=False)
        too_wide = design.word.width > a_room or design.x.width > b_room
        return (
            None
            if self.architecture.shared_multiplier == "dsp" and too_wide
            else super()._attempt(widths)
        )

    def _lay_out(self, widths: Widths) -> tuple[Design, Reals]:
        form, wave_format, (own,) = self.target.form, self.target.wave_format, widths.operations
        magnitude, phase_bits = (
            wave_format.magnitude,
            max(widths.phase_bits, least_phase_bits(form)),
        )
        fraction = max(own.result, magnitude.fraction)
        word, x = Fixed(fraction + 1, fraction), Fixed(phase_bits - 2, phase_bits - 2)
        w = x.drop(max(0, x.fraction - fraction))

        def exact(a: Fixed, b: Fixed, addend: Table, result: Fixed) -> Operation:
            return Operation(Multiplier(a, b, dsp=(0, 0)), addend, result)

        half_code = 2.0 ** -(x.fraction + 1)
        leading = rounded(magnitude.gain * fitting.fit(form, half_code)[0], fraction)
        fixed = leading.values[0] / 2**fraction / magnitude.gain
        ideal = magnitude.gain * fitting.fit(form, half_code, fixed)
        finer = min(own.addend, w.fraction)
        *inner, last = (rounded(values, fraction + finer) for values in ideal[1:])
        past_one = widths.saturates > 0 or wave_format.name == "unit"
        result = Fixed(magnitude.fraction + int(past_one), magnitude.fraction)
        chain = (*(exact(word, w, addend, word) for addend in inner), exact(word, x, last, result))
        square = exact(w, x, Table((0,), 0), w)
        parts = phase_bits, square, leading, chain, widths.saturates > 0
        return Design(form, self.architecture, wave_format, *parts), ideal
