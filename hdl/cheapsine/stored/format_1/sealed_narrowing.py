"""For one form and one target, find the cheapest widths that pass the certificate."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...design import certificate, model
from ...design.architecture import Architecture
from ...design.certificate import Certificate, harmonics
from ...design.formats import Codes, Fixed, Reals
from ...design.operation import Operation
from ...design.parameters import Design
from ...design.portable import quarter_sine
from ...design.products import Multiplier
from ...design.table import Table
from . import sealed_cost as cost
from . import sealed_fitting as fitting
from . import sealed_tuning as tuning
from .sealed_target import MAX_PHASE_BITS, Target
from .sealed_widths import (
    MAX_FRACTION_BITS,
    Bits,
    WidthField,
    Widths,
    balanced,
    lay_out,
    least_phase_bits,
    rounded,
)

# The most guard bits that are tried before the next phase width is.
_MAX_GUARD_BITS = 5
# The guard bits that are tried, from the most down, until a design misses its target.
_GUARD_BITS_TRIED = (_MAX_GUARD_BITS, 3, 2, 1, 0, -1, -2)
# How many phase widths are tried. A wider phase adds hardly anything to the error budget.
_PHASE_WIDTHS_TRIED = 5
# The most bits that are cut from a width in one move, as fewer may save nothing.
_MAX_CUT_BITS = 4
# The time to tune a design, as the number of codes that a certificate checks in that time.
_TUNING_CODES = 1 << 18
# The error of the quick SFDR estimate, in dB. That estimate must beat the target by this much.
_ESTIMATE_ERROR_DB = 0.1
# The search gives up after this many phase codes were checked for designs that failed.
_MAX_WASTED_CODES = 3 << 23
# How many codes of a quadrant the quick SFDR estimate reads.
_POINTS = 1 << 19
# A block's adder is as wide as its product, so its addends can be finer than its operands.
_FINER_BITS = 4


@dataclass(frozen=True)
class Certified:
    """A design that is known to meet its target."""

    design: Design
    certificate: Certificate


class Narrowing:
    """Start from widths that are sure to do, and take bits away for as long as they still do."""

    def __init__(self, target: Target, architecture: Architecture, phase_width: int) -> None:
        self.target, self.architecture, self.phase_width = target, architecture, phase_width
        self._has_blocks = bool(architecture.device.dsp_width and architecture.budget.dsp_blocks)
        self._room_bits = 1 - math.frexp(target.room)[1]
        # A code's span puts the error at pi / 2**phase_bits, where the sine is steepest.
        fewest = max(self._room_bits, least_phase_bits(target.form))
        while (target.sfdr or 0) > certificate.truncation_sfdr(fewest) and fewest < phase_width:
            fewest += 1
        self._phase_bits = range(
            min(fewest, MAX_PHASE_BITS), min(fewest + _PHASE_WIDTHS_TRIED, MAX_PHASE_BITS + 1)
        )
        #: The best SFDR of any design that met the error, for a refusal to name.
        self.best_sfdr = 0.0
        #: The phase codes that were checked for designs that then missed the SFDR.
        self.wasted = 0
        # Whether a certificate has found a spur that the quick SFDR estimate missed.
        self._quick_look_missed = False
        self._prices: dict[Widths, float] = {}

    @cached_property
    def found(self) -> Certified | None:
        wasted, found = self.wasted, self._narrowed()
        if self._quick_look_missed:  # from now on, measure each SFDR in full
            self.wasted = wasted
            found = self._narrowed()
        return found or self._run_tighter()

    def _narrowed(self) -> Certified | None:
        passed = self._start()
        if not passed:
            return None
        widths = passed[-1][0]
        fields = widths.fields(self.target.form)
        while fields:
            moves = sorted(self._savings(widths, fields), key=lambda move: move[0])
            fields = []
            for _, field, value in moves:
                narrower = widths.with_field(field, value)
                if self._price(narrower) < self._price(widths) and (
                    tuned := self._attempt(narrower)
                ):
                    widths = narrower
                    passed.append((widths, tuned))
                    fields.append(field)
        return self._certify([design for _, design in passed])

    def _run_tighter(self) -> Certified | None:
        """Tuning aims only at the error. If the spurs are too large, tune for a smaller error."""
        tighter = self.target.tighter() if self.best_sfdr else None
        if tighter is None:
            return None
        search = type(self)(tighter, self.architecture, self.phase_width)
        search.wasted = self.wasted
        found = search.found
        self.best_sfdr, self.wasted = max(self.best_sfdr, search.best_sfdr), search.wasted
        return found

    def _start(self) -> list[tuple[Widths, Design]]:
        """The cheapest balanced widths that pass, after the wider ones that led to them."""
        best: list[tuple[Widths, Design]] = []
        best_price = math.inf
        for capped in (True, False) if self._has_blocks else (False,):
            for phase_bits in self._phase_bits:
                if self._price(self._balanced(phase_bits, 0, capped)) >= best_price:
                    break
                if not best and self.wasted > _MAX_WASTED_CODES:
                    break
                passed = list(self._descend(phase_bits, capped))
                if passed and self._price(passed[-1][0]) >= best_price:
                    break
                if passed:
                    best, best_price = passed, self._price(passed[-1][0])
                if passed and self.target.form.polynomial != "tuned":
                    break  # a phase bit would save it little, and doubles the codes to simulate
        return best

    def _descend(self, phase_bits: int, capped: bool) -> Iterator[tuple[Widths, Design]]:
        price = math.inf
        for guard in _GUARD_BITS_TRIED:
            widths = self._balanced(phase_bits, guard, capped)
            if self._price(widths) < price:
                tuned = self._attempt(widths)
                if tuned is None:
                    return
                price = self._price(widths)
                yield widths, tuned

    def _savings(
        self, widths: Widths, fields: list[WidthField]
    ) -> Iterator[tuple[float, WidthField, int]]:
        """For each field, the least cut that saves anything, and the price after it."""
        before = self._price(widths)
        for field in fields:
            for value in range(widths[field] - 1, max(widths[field] - 1 - _MAX_CUT_BITS, -1), -1):
                price = self._price(widths.with_field(field, value))
                if price < before:
                    yield price, field, value
                    break

    def _certify(self, designs: list[Design]) -> Certified | None:
        """The narrowest design that passes at every code. One tuned on a subset may fail."""
        target, back = self.target, 0
        while True:
            design = designs[max(len(designs) - 1 - back, 0)]
            proof = certificate.certify(
                design, self.phase_width, target.added, target.max_error, target.modulus
            )
            if proof is not None and proof.sfdr_db >= (target.sfdr or 0):
                return Certified(cost.arranged(design), proof)
            if proof is not None:
                self.wasted += 1 << design.x.width
                self.best_sfdr, self._quick_look_missed = min(self.best_sfdr, proof.sfdr_db), True
                return None
            if design is designs[0]:
                return None
            back = 2 * back + 2

    def _balanced(self, phase_bits: int, guard: int, capped: bool) -> Widths:
        bits = self._room_bits + guard
        return balanced(self.target.form, self.architecture, phase_bits, bits, capped)

    def _lay_out(self, widths: Widths) -> tuple[Design, Reals]:
        return lay_out(self.target.form, self.architecture, self.target.wave_format, widths)

    def _price(self, widths: Widths) -> float:
        if widths not in self._prices:
            design, _ = self._lay_out(widths)
            self._prices[widths] = cost.estimate(cost.arranged(design)).price(self.architecture)
        return self._prices[widths]

    def _attempt(self, widths: Widths) -> Design | None:
        target = self.target
        design, ideal = self._lay_out(widths)
        tuned = tuning.tune(design, ideal, target.magnitude_error)
        if tuned is None or target.sfdr is None:
            return tuned
        sfdr = self._sfdr(tuned, target.sfdr)
        self.best_sfdr = max(self.best_sfdr, sfdr)
        return tuned if sfdr >= target.sfdr else None

    def _sfdr(self, design: Design, wanted: float) -> float:
        """The design's SFDR; or for a large one, about that, until it is certified."""
        if (of_counts := certificate.sfdr_of_counts(design, self.target.modulus)) < wanted:
            self.wasted += _TUNING_CODES
            return of_counts
        codes = 1 << design.x.width
        if codes > 2 * _POINTS and self.phase_width >= design.phase_bits:
            codes, most = _POINTS, math.inf
            if self.phase_width > design.phase_bits:
                most = certificate.truncation_sfdr(design.phase_bits)
            sfdr = min(_likely_sfdr(design) - _ESTIMATE_ERROR_DB, most)
            if self._quick_look_missed and sfdr >= wanted:
                codes = 1 << design.x.width
                sfdr = certificate.sfdr(design, self.phase_width, self.target.modulus)
        else:
            sfdr = certificate.sfdr(design, self.phase_width, self.target.modulus)
        self.wasted += codes * (sfdr < wanted)
        return sfdr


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


@lru_cache(maxsize=5)
def _sample(width: int) -> tuple[Codes, Reals]:
    """One code from each of many equal spans, and the sine's rise from it to the span's middle."""
    stride, index = (1 << width) // _POINTS, np.arange(_POINTS)
    x = index * stride + (np.random.PCG64(0).random_raw(_POINTS) % stride).astype(np.int64)
    return x, quarter_sine((index + 0.5) / _POINTS) - quarter_sine((x + 0.5) / 2**width)


@lru_cache(maxsize=16)
def _likely_sfdr(design: Design) -> float:
    """The SFDR of the harmonics up to a million, to about a tenth of a dB.

    Higher harmonics can only lower it.
    """
    x, rise = _sample(design.x.width)
    magnitudes = [model.magnitudes(design, x[part]) for part in model.chunks(_POINTS)]
    wave = np.concatenate(magnitudes) * (design.magnitude.lsb / design.magnitude.gain) + rise
    # In the order of their bins, so the top of the band is in the middle.
    lines = np.array(list(harmonics(wave, wave[::-1]))).T.ravel()
    # Spurs come in pairs about a power of two. At the top of the band a pair falls on one line.
    lines[3 * _POINTS // 8 : 5 * _POINTS // 8] /= 2
    return round(-20 * math.log10(lines[1:].max() / lines[0]), 2)
