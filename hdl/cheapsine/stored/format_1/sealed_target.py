"""What a request asks of the error and the spurs, once its defaults are filled in."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from ...design.certificate import added_error, truncation_sfdr
from ...design.dither import WORD_BITS
from ...design.formats import Magnitude, SampleFormat
from ...design.parameters import Form
from ...request.options import MAX_DITHERED_WIDTH, OUTPUT_WIDTH, Options
from . import sealed_fitting as fitting

#: The certificate of a design with more phase bits would need more than a GiB.
MAX_PHASE_BITS = 26

_PAPER_ERROR = 1e-4
_PAPER_LSB = 2.0**-15

# The signal-to-noise ratio of an ideal N-bit sine is 6.02 N + 1.76 dB.
_DB_PER_BIT, _SINE_OVER_NOISE_DB = 6.02, 1.76
# Rounding spreads its error over more lines with each bit, so the SFDR grows faster than that.
_ROUNDING_SFDR_PER_BIT = 9.0
# From this many counts in a turn, the total noise may be this many dB above the spur.
_SPREADING_MODULUS, _SPREAD_NOISE_DB = 1024, 12
# A stated SFDR is rounded down to 0.01 dB, so the search aims this much higher.
_SFDR_ROUNDING_DB = 0.011
# No core comes near this, and a far larger SFDR would overflow a float.
_MAX_DB = 999
# With only an SFDR as the target, the error limit is this many times the amplitude of that spur.
_ERROR_PER_SPUR = 6
# A named polynomial is held to the paper's error if that leaves it half an LSB, and a little more.
_MIN_ROUNDING_LSBS = 0.55
# The smallest fraction of the error that is left to the arithmetic.
_MIN_MARGIN = 1 / 64
# The span of the finest phase code, with a tenth to spare.
_MIN_SPAN_ERROR = 1.1 * math.pi / 2**MAX_PHASE_BITS

# With dither: the bound on a sample, and on its mean where no SFDR is asked for, in LSBs.
_DITHERED_LSBS = 2.5
_DITHERED_OWN_LSBS = 1 / 16
_MIN_DEFAULT_ERROR = 4e-7
_MIN_DITHER_BITS = 3
_MAX_FRACTION = 24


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
    return 2.0 ** -math.floor(sfdr / _DB_PER_BIT)


def error_for_min_sfdr(options: Options, wave_format: SampleFormat) -> float:
    """The error of the whole core at which :func:`.from_peak_error` just gives ``min_sfdr``."""
    if options.min_sfdr is None:
        return 1
    # In decimal arithmetic, which is the same everywhere. The stated figure is rounded down.
    ratio = float(10 ** (Decimal(min(options.min_sfdr, _MAX_DB) + _SFDR_ROUNDING_DB) / 20))
    own = wave_format.magnitude.gain / math.sqrt(2) / (1 + ratio)
    return own + added_error(wave_format, options.amplitude)


def asked_error(options: Options, wave_format: SampleFormat) -> float:
    """The limit that the options put on the error of the whole core; 1 if they put none."""
    limit = min(options.max_error or 1, error_for_min_sfdr(options, wave_format))
    if options.dither and options.polynomial == "tuned" and options.max_error is None:
        limit = min(limit, _DITHERED_LSBS * wave_format.lsb)
    return min(limit, dither_limit(options, wave_format))


def dither_limit(options: Options, wave_format: SampleFormat) -> float:
    """The limit on the error with dither and no SFDR, which keeps the spurs low; else 1."""
    if not options.dither or options.polynomial != "tuned" or options.min_sfdr or options.sfdr:
        return 1
    own = max(wave_format.lsb * _DITHERED_OWN_LSBS, _MIN_DEFAULT_ERROR)
    return own + added_error(wave_format, options.amplitude)


def has_target(options: Options) -> bool:
    return (options.max_error, options.sfdr, options.min_sfdr) != (None, None, None)


def open_formats(options: Options) -> list[SampleFormat]:
    """The formats that the options leave open, those with the coarsest magnitude first."""
    usual = SampleFormat(options.format, 17 if options.format == "unit" else 16)
    widths = [SampleFormat(options.format, width) for width in OUTPUT_WIDTH.values]
    if options.output_width is not None:
        usual = SampleFormat(options.format, options.output_width)
    elif options.dither and options.max_error is not None:
        fine_enough = (each for each in widths if _DITHERED_LSBS * each.lsb <= options.max_error)
        usual = replace(usual, width=min(next(fine_enough, widths[-1]).width, MAX_DITHERED_WIDTH))
    elif has_target(options) and not options.dither:
        return widths
    if not options.dither:
        return [usual]
    most = min(WORD_BITS, _MAX_FRACTION - usual.fraction)
    return [replace(usual, dither_bits=bits) for bits in range(_MIN_DITHER_BITS, most + 1)]


def choose_format(options: Options) -> SampleFormat:
    """The format that was asked for, or the one that the target calls for."""
    for wave_format in open_formats(options):
        error = default_error(wave_format.magnitude) + added_error(wave_format, options.amplitude)
        if error <= asked_error(options, wave_format) and is_quiet_enough(options, wave_format):
            break
    return wave_format


def is_quiet_enough(options: Options, wave_format: SampleFormat) -> bool:
    """Whether the rounding noise, all of it, is at most 12 dB above the spur allowed.

    A narrower sample can still pass the certificate, whose one turn spreads that noise very thin.
    But a spectrum of ordinary length would then show the noise above the promised spur.
    The turn of a small modulus hardly spreads the noise, so there it must be below the spur.
    """
    spread = (
        _SPREAD_NOISE_DB if options.modulus is None or options.modulus >= _SPREADING_MODULUS else 0
    )
    noise_db = _DB_PER_BIT * (wave_format.magnitude.fraction + 1) + _SINE_OVER_NOISE_DB
    return (options.sfdr or 0) <= min(noise_db + spread, width_sfdr(wave_format.magnitude))


@dataclass(frozen=True)
class Target:
    """The limits for one form at one output width.

    Attributes
    ----------
    max_error:
        For the whole core.
    added:
        The part of it that an amplitude's rounding and the dither take.
    """

    form: Form
    wave_format: SampleFormat
    max_error: float
    added: float
    sfdr: float | None
    modulus: int | None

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
            # Spurs alone would let the noise grow without limit. Hold it to the size of the error
            # from the dropped phase bits, which is up to twice the spur.
            limit = min(min(lsb + _ERROR_PER_SPUR * _spur(options.sfdr), 0.5) + added, limit)
        elif limit == 1:
            limit = default_error(wave_format.magnitude) + added
        return cls(form, wave_format, limit, added, options.sfdr, options.modulus)

    def tighter(self) -> "Target | None":
        """The target with less room for error, for as long as that room could hold a spur."""
        if self.sfdr is None or self.form.polynomial != "tuned":
            return None
        spur = _spur(self.sfdr)
        room = min(self.room / 2, 2 * spur)
        error = max(self.max_error - self.room + room, self.least_error)
        worthwhile = room >= spur / 8 and error <= self.max_error - self.room / 4
        return replace(self, max_error=error) if worthwhile else None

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
