"""For one form and one target, find the smallest widths that pass the certificate."""

import logging
import math
from collections.abc import Iterator
from functools import cached_property

from ...design import certificate
from ...design.architecture import Architecture
from ...design.certificate import MAX_PHASE_BITS
from ...design.formats import Reals
from ...design.parameters import Design
from .. import size
from ..draft import Certified
from ..target import Target
from . import coefficients, screening
from .widths import WidthField, Widths, balanced, lay_out, least_phase_bits

_log = logging.getLogger(__name__)

# The guard bits that are tried, from the most down, until a design misses its target. More than the
# first would not help: the roundings already take only 1/30 of the error budget.
_GUARD_BITS = (5, 3, 2, 1, 0, -1, -2)
# How many phase widths are tried. A wider phase adds hardly anything to the error budget.
_PHASE_WIDTHS_TRIED = 5
# The most bits that are cut from a width in one move. A DSP block's operand, for one, saves nothing
# until it has lost several.
_MAX_CUT_BITS = 4
# The fraction of a draft's price that narrowing may save. It is more for two terms, which can lose
# the guard bits of their table and the adder of their sign.
_SAVING, _LINE_SAVING = 0.03, 0.1
# The time to tune a design, as the number of codes that a certificate checks in that time.
_TUNING_CODES = 1 << 18
# The error of the quick SFDR estimate, in dB. That estimate must beat the target by this much.
_ESTIMATE_ERROR_DB = 0.1
#: A request is refused after this many phase codes were checked for designs that failed. That takes
#: a few seconds.
MAX_WASTED_CODES = 3 << 23


class Narrowing:
    """A polynomial's :class:`.Draft`.

    To refine it, start from widths that are sure to do, and take bits away while they still do.
    """

    def __init__(self, target: Target, architecture: Architecture, phase_width: int) -> None:
        self.target, self.architecture, self.phase_width = target, architecture, phase_width
        self.has_blocks = bool(architecture.device.dsp_width and architecture.budget.dsp_blocks)
        self._room_bits = 1 - math.frexp(target.room)[1]
        # A code's span puts the error at pi / 2**phase_bits, where the sine is steepest.
        fewest = max(self._room_bits, least_phase_bits(target.form))
        while (target.sfdr or 0) > certificate.truncation_sfdr(fewest) and fewest < phase_width:
            fewest += 1
        end = fewest + _PHASE_WIDTHS_TRIED
        if target.scale < 1:  # with an unclipped peak, the range must not depend on the SFDR
            end = max(fewest + 1, self._room_bits + 2 * _PHASE_WIDTHS_TRIED)
        self._phase_bits = range(min(fewest, MAX_PHASE_BITS), min(end, MAX_PHASE_BITS + 1))
        #: The best SFDR of any design that met the error, for a refusal to name.
        self.best_sfdr = 0.0
        self.wasted = 0
        # Whether a certificate has found a spur that the quick SFDR estimate missed.
        self._quick_look_missed = target.scale < 1
        self._sizes: dict[Widths, float] = {}

    @cached_property
    def _likely_widths(self) -> Widths:
        """No guard bits, with operands that are cut to fit a DSP block if that is smaller."""
        phase_bits = self._phase_bits[:2][-1]
        both = (self._balanced(phase_bits, 0, capped) for capped in (False, self.has_blocks))
        return min(both, key=self._size)

    @property
    def size(self) -> float:
        return self._size(self._likely_widths)

    @property
    def saving(self) -> float:
        return _LINE_SAVING if self.target.form.terms == 2 else _SAVING

    @cached_property
    def design(self) -> Design:
        return size.arranged(self._lay_out(self._likely_widths)[0])

    def is_possible(self) -> bool:
        widths = self._balanced(self._phase_bits[-1], _GUARD_BITS[0], False)
        return self._attempt(widths) is not None

    @cached_property
    def refined(self) -> Certified | None:
        """The tuned design. If it misses the SFDR, it is tuned again for a smaller error.

        A smaller error also widens a design that is too coarse to start at exactly 0.
        """
        found = self._at_own_target()
        for target in self.target.tighter():
            if (
                found
                or self.wasted > MAX_WASTED_CODES
                or not (self.best_sfdr or self.target.is_loose)
            ):
                break
            tighter = type(self)(target, self.architecture, self.phase_width)
            tighter.wasted = self.wasted
            found = tighter._at_own_target()
            self.best_sfdr, self.wasted = max(self.best_sfdr, tighter.best_sfdr), tighter.wasted
        return found

    def _at_own_target(self) -> Certified | None:
        wasted, was_quick = self.wasted, not self._quick_look_missed
        found = self._narrowed()
        if was_quick and self._quick_look_missed:  # from now on, measure each SFDR in full
            self.wasted = wasted
            found = self._narrowed()
        return found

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
                if self._size(narrower) < self._size(widths) and (tuned := self._attempt(narrower)):
                    widths = narrower
                    passed.append((widths, tuned))
                    fields.append(field)
        return self._certify([design for _, design in passed])

    def _start(self) -> list[tuple[Widths, Design]]:
        """The smallest balanced widths that pass, after the wider ones that led to them."""
        best: list[tuple[Widths, Design]] = []
        best_size = math.inf
        for capped in (True, False) if self.has_blocks else (False,):
            for phase_bits in self._phase_bits:
                if self._size(self._balanced(phase_bits, 0, capped)) >= best_size:
                    break
                if not best and self.wasted > MAX_WASTED_CODES:
                    break
                passed = list(self._descend(phase_bits, capped))
                if passed and self._size(passed[-1][0]) >= best_size:
                    break
                if passed:
                    best, best_size = passed, self._size(passed[-1][0])
                if passed and self.target.form.polynomial != "tuned":
                    break  # a phase bit would save it little, and doubles the codes to simulate
        return best

    def _descend(self, phase_bits: int, capped: bool) -> Iterator[tuple[Widths, Design]]:
        cells = math.inf
        for guard in _GUARD_BITS:
            widths = self._balanced(phase_bits, guard, capped)
            if self._size(widths) < cells:
                tuned = self._attempt(widths)
                if tuned is None:
                    return
                cells = self._size(widths)
                yield widths, tuned

    def _savings(
        self, widths: Widths, fields: list[WidthField]
    ) -> Iterator[tuple[float, WidthField, int]]:
        """For each field, the least cut that saves anything, and the size after it."""
        before = self._size(widths)
        for field in fields:
            for value in range(widths[field] - 1, max(widths[field] - 1 - _MAX_CUT_BITS, -1), -1):
                cells = self._size(widths.with_field(field, value))
                if cells < before:
                    yield cells, field, value
                    break

    def _certify(self, designs: list[Design]) -> Certified | None:
        """A narrow design that passes at every code. One that was tuned on a subset may fail.

        The narrowest is last. A certificate can take a second, so only every other one is tried.
        """
        target = self.target
        for design in [*designs[:0:-2], designs[0]]:
            _log.info("Checking all %d phase codes of %s", 1 << design.phase_bits, design.form)
            proof = target.certify(design, self.phase_width)
            if proof is not None and proof.sfdr_db >= (target.sfdr or 0):
                return Certified(size.arranged(design), proof)
            if proof is not None:
                self.wasted += 1 << design.x.width
                self.best_sfdr, self._quick_look_missed = min(self.best_sfdr, proof.sfdr_db), True
                return None
        return None

    def _balanced(self, phase_bits: int, guard: int, capped: bool) -> Widths:
        bits = self._room_bits + guard
        return balanced(self.target.form, self.architecture, phase_bits, bits, capped)

    def _lay_out(self, widths: Widths) -> tuple[Design, Reals]:
        target = self.target
        return lay_out(target.form, self.architecture, target.wave_format, widths, target.scale)

    def _size(self, widths: Widths) -> float:
        if widths not in self._sizes:
            self._sizes[widths] = size.of(size.arranged(self._lay_out(widths)[0]))
        return self._sizes[widths]

    def _attempt(self, widths: Widths) -> Design | None:
        target = self.target
        design, ideal = self._lay_out(widths)
        _log.info("Tuning %s with %d phase bits", design.form, design.phase_bits)
        tuned = coefficients.tune(design, ideal, target.magnitude_error)
        if tuned is None or target.sfdr is None:
            return tuned
        sfdr = self._sfdr(tuned, target.sfdr)
        self.best_sfdr = max(self.best_sfdr, sfdr)
        return tuned if sfdr >= target.sfdr else None

    def _sfdr(self, design: Design, wanted: float) -> float:
        """The design's SFDR; or for a large one, about that, until it is certified."""
        if self.target.tone and self._quick_look_missed:
            self.wasted += _TUNING_CODES
            proof = self.target.certify(design, self.phase_width)
            return proof.sfdr_db if proof else 0
        if (of_counts := certificate.sfdr_of_counts(design, self.target.modulus)) < wanted:
            self.wasted += _TUNING_CODES
            return of_counts
        codes = 1 << design.x.width
        if codes > 2 * screening.POINTS and self.phase_width >= design.phase_bits:
            codes, most = screening.POINTS, math.inf
            if self.phase_width > design.phase_bits:
                most = certificate.truncation_sfdr(design.phase_bits)
            sfdr = min(screening.likely_sfdr(design) - _ESTIMATE_ERROR_DB, most)
            if self._quick_look_missed and sfdr >= wanted:
                codes = 1 << design.x.width
                sfdr = certificate.sfdr(design, self.phase_width, self.target.modulus)
        else:
            sfdr = certificate.sfdr(design, self.phase_width, self.target.modulus)
        self.wasted += codes * (sfdr < wanted)
        return sfdr
