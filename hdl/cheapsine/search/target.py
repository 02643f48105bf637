"""What a request asks of the error and the spurs, once its defaults are filled in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from ..design import certificate, fixed_tone
from ..design.certificate import MAX_PHASE_BITS, Certificate, added_error, truncation_sfdr
from ..design.formats import Magnitude, SampleFormat
from ..design.parameters import Design, Form
from ..request.options import SEGMENTS, TERMS, Options
from .polynomial import fitting

# The error that the paper states, and the LSB of the 16-bit samples that it is the default for.
_PAPER_ERROR, _PAPER_LSB = 1e-4, 2.0**-15
DB_PER_BIT = 6.02
# The SFDR of rounding grows by more than 6 dB a bit, as each bit spreads the error over more lines.
_ROUNDING_SFDR_PER_BIT = 9.0
# A stated SFDR is rounded down to 0.01 dB, so the search aims this much higher.
_SFDR_ROUNDING_DB = 0.011
# No core comes near this, and a far larger SFDR would overflow a float.
_MAX_DB = 999
# With only an SFDR as the target, the error limit is this many times the amplitude of that spur.
# Phase truncation takes up to a third of it.
_ERROR_PER_SPUR = 6
# A named polynomial is held to the paper's error if that leaves it half an LSB, and a little more.
_MIN_ROUNDING_LSBS = 0.55
# The smallest fraction of the error that is left to the arithmetic. Less would take very wide
# words.
_MIN_MARGIN = 1 / 64
# The span of the finest phase code, with a tenth to spare.
_MIN_SPAN_ERROR = 1.1 * math.pi / 2**MAX_PHASE_BITS

#: The bound on a dithered sample, in LSBs. The dither and the lower gain take one each.
DITHERED_LSBS = 2.5
# With dither and no SFDR target, the limit on the error of a sample's mean, in LSBs. That puts its
# spurs 24 dB under those of rounding. The limit is never under the default error at 24 bits.
_DITHERED_OWN_LSBS, _MIN_DEFAULT_ERROR = 1 / 16, 4e-7


def default_error(magnitude: Magnitude) -> float:
    """1e-4 at 16 bits and in proportion above that. Below, the same margin over one LSB."""
    if magnitude.lsb <= _PAPER_LSB:
        return _PAPER_ERROR * (magnitude.lsb / _PAPER_LSB)
    return magnitude.lsb + (_PAPER_ERROR - _PAPER_LSB)


def width_sfdr(magnitude: Magnitude) -> float:
    """Roughly the best SFDR of a sine that is rounded to this format."""
    return min(
        _ROUNDING_SFDR_PER_BIT * magnitude.fraction + 1,
        math.floor(truncation_sfdr(MAX_PHASE_BITS)),
    )


def _spur(sfdr: float) -> float:
    """The amplitude of a spur that is ``sfdr`` dB down, rounded up to a power of two."""
    return 2.0 ** -math.floor(sfdr / DB_PER_BIT)


def error_for_min_sfdr(options: Options, wave_format: SampleFormat) -> float:
    """The error of the whole core at which :func:`.from_peak_error` just gives ``min_sfdr``."""
    if options.min_sfdr is None:
        return 1
    # In decimal arithmetic, which is the same everywhere. The stated figure is rounded down.
    ratio = float(10 ** (Decimal(min(options.min_sfdr, _MAX_DB) + _SFDR_ROUNDING_DB) / 20))
    own = wave_format.magnitude.gain / math.sqrt(2) / (1 + ratio)
    return own + added_error(wave_format, options.amplitude)


def error_for_sfdr(options: Options, wave_format: SampleFormat, sfdr: float) -> float:
    """The error that goes with a typical SFDR, which alone would let the noise grow unlimited."""
    own = min(wave_format.magnitude.lsb + _ERROR_PER_SPUR * _spur(sfdr), 0.5)
    return own + added_error(wave_format, options.amplitude)


def asked_error(options: Options, wave_format: SampleFormat) -> float:
    """The limit that the options put on the error of the whole core; 1 if they put none."""
    limit = min(options.max_error or 1, error_for_min_sfdr(options, wave_format))
    if options.dither and options.polynomial == "tuned" and options.max_error is None:
        limit = min(limit, DITHERED_LSBS * wave_format.lsb)
    return min(limit, dither_limit(options, wave_format))


def dither_limit(options: Options, wave_format: SampleFormat) -> float:
    """The limit on the error with dither and no SFDR, which keeps the spurs low; else 1."""
    if not options.dither or options.polynomial != "tuned" or options.min_sfdr or options.sfdr:
        return 1
    own = max(wave_format.lsb * _DITHERED_OWN_LSBS, _MIN_DEFAULT_ERROR)
    return own + added_error(wave_format, options.amplitude)


def has_target(options: Options) -> bool:
    return (options.max_error, options.sfdr, options.min_sfdr) != (None, None, None)


def allowed_forms(options: Options, wave_format: SampleFormat) -> list[Form]:
    """The forms that the request allows, by their terms and then by their segments."""
    segments = SEGMENTS if options.segments_asked == "auto" else [options.segments_asked]
    if options.terms is not None:
        terms = [options.terms]
    elif options.polynomial == "tuned":
        terms = list(TERMS.values)
    elif options.polynomial == "remez":
        # A named polynomial brings its own target, so the width's has to pick the terms here.
        limit = default_error(wave_format.magnitude) - wave_format.magnitude.lsb / 2
        if has_target(options):
            limit = 1
        terms = [n for n in TERMS.values if fitting.own_error(Form("remez", n, 1)) < limit]
    else:
        terms = [3]
    return [Form(options.polynomial, count, parts) for count in terms for parts in segments]


@dataclass(frozen=True)
class Target:
    """The limits for one form at one output width.

    Attributes
    ----------
    max_error:
        For the whole core.
    added:
        The part of it that an amplitude's rounding and the dither take.
    tone:
        A fixed tone, if it must have the ``sfdr`` too.
    scale:
        The amplitude that the coefficients start from. Under 1, the peak is not clipped.
    """

    form: Form
    wave_format: SampleFormat
    max_error: float
    added: float
    sfdr: float | None
    modulus: int | None
    tone: Options | None
    scale: float = 1

    @classmethod
    def of(cls, options: Options, form: Form, wave_format: SampleFormat) -> "Target":
        added, lsb = added_error(wave_format, options.amplitude), wave_format.magnitude.lsb
        limit = asked_error(options, wave_format)
        if form.polynomial != "tuned":
            own = fitting.own_error(form)
            error = own + lsb
            if own + lsb * _MIN_ROUNDING_LSBS < _PAPER_ERROR:
                error = min(error, _PAPER_ERROR)
            limit = min(error + added, limit)
        elif options.sfdr is not None:
            limit = min(error_for_sfdr(options, wave_format, options.sfdr), limit)
        elif limit == 1:
            limit = default_error(wave_format.magnitude) + added
        tone = None
        if options.is_fixed and options.sfdr is not None:
            tone = Options(fixed=str(options.turns), sample_rate=1, offset=options.offset)
        return cls(form, wave_format, limit, added, options.sfdr, options.modulus, tone)

    def certify(self, design: Design, phase_width: int) -> Certificate | None:
        """The certificate, if the design meets the error. A fixed tone may lower its SFDR."""
        proof = certificate.certify(design, phase_width, self.added, self.max_error, self.modulus)
        if proof is None or self.tone is None:
            return proof
        own = fixed_tone.with_own_sfdr(proof, design, self.tone)
        return min(proof, own, key=lambda each: each.sfdr_db)

    def tighter(self) -> Iterator["Target"]:
        """The target with less and less room for error, down to the least.

        Each room is a power of two, so a looser request comes to the same ones as a tighter.
        """
        if self.form.polynomial != "tuned" or self.scale < 1:
            return
        room = 2.0 ** (math.frexp(self.room * 3 / 4)[1] - 1)
        room = room if self.sfdr is None else min(room, 2 * _spur(self.sfdr))
        floor = fitting.own_error(self.form) + self.wave_format.magnitude.lsb / 2 + self.added
        while floor + room > self.least_error:
            yield replace(self, max_error=floor + room)
            room /= 2
        if self.least_error < self.max_error:
            yield replace(self, max_error=self.least_error)

    @property
    def is_loose(self) -> bool:
        """Whether the arithmetic may be coarser than the magnitude."""
        return self.room > 2 * self.wave_format.magnitude.lsb

    @property
    def magnitude_error(self) -> float:
        return self.max_error - self.added

    @property
    def room(self) -> float:
        """What the polynomial and the last rounding leave for the phase bits and the arithmetic."""
        own = fitting.own_error(self.form)
        room = self.magnitude_error - own - self.wave_format.magnitude.lsb / 2
        return (
            room
            if self.form.polynomial == "tuned"
            else min(room, self.wave_format.magnitude.lsb / 2)
        )

    @property
    def least_error(self) -> float:
        """The smallest error target that is tried. A smaller one would take very wide words."""
        floor = fitting.own_error(self.form) + self.wave_format.magnitude.lsb / 2
        margin = floor * _MIN_MARGIN if self.form.polynomial == "tuned" else 0
        floor += max(margin, _MIN_SPAN_ERROR)
        magnitude = self.wave_format.magnitude
        return max(floor, magnitude.gain - magnitude.peak * magnitude.lsb) + self.added

    @property
    def most_sfdr(self) -> float:
        return min(fitting.own_sfdr(self.form), width_sfdr(self.wave_format.magnitude))

    @property
    def within_reach(self) -> bool:
        return self.max_error >= self.least_error and (self.sfdr or 0) <= self.most_sfdr
