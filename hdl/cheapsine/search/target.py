"""What a request asks of the error and the spurs, once its defaults are filled in."""

import math
from dataclasses import dataclass, replace

from ..design.certificate import truncation_sfdr
from ..design.value import Form
from ..formats import SampleFormat
from ..options import OUTPUT_WIDTH, Options
from . import fitting

#: The certificate of a design with more phase bits would need more than a GiB.
MOST_PHASE_BITS = 26

_PAPER_ERROR = 1e-4
_PAPER_LSB = 2.0**-15
_SPREADING_MODULUS = 1024


def default_error(output: SampleFormat) -> float:
    """1e-4 at 16 bits and in operation above that. Below, the same margin over one LSB."""
    if output.lsb <= _PAPER_LSB:
        return _PAPER_ERROR * (output.lsb / _PAPER_LSB)
    return output.lsb + (_PAPER_ERROR - _PAPER_LSB)


def scaling_error(options: Options, output: SampleFormat) -> float:
    return output.lsb / 2 if options.amplitude else 0.0


def width_sfdr(output: SampleFormat) -> float:
    """About the best SFDR of a sine that is rounded to this format: 9 dB a bit."""
    return min(9.0 * output.fraction + 1, math.floor(truncation_sfdr(MOST_PHASE_BITS)))


def _spur(sfdr: float) -> float:
    """The amplitude of a spur that is ``sfdr`` dB down, rounded up to a power of two."""
    return 2.0 ** -math.floor(sfdr / 6.02)


def choose_output(options: Options) -> SampleFormat:
    """The format that was asked for, or the one that the target calls for."""
    if options.output_width is not None:
        return SampleFormat(options.format, options.output_width)
    if options.max_error is None and options.sfdr is None:
        return SampleFormat(options.format, 17 if options.format == "unit" else 16)
    for width in OUTPUT_WIDTH.values:
        output = SampleFormat(options.format, width)
        error = default_error(output) + scaling_error(options, output)
        if error <= (options.max_error or 1) and is_quiet_enough(options, output):
            break
    return output


def is_quiet_enough(options: Options, output: SampleFormat) -> bool:
    """Whether the rounding noise, all of it, is at most 12 dB above the spur allowed.

    A narrower sample can still pass the certificate, whose one turn spreads that noise very thin.
    But a spectrum of ordinary length would then show the noise above the promised spur.
    The turn of a small modulus hardly spreads the noise, so there it must be below the spur.
    """
    spread = 12 if options.modulus is None or options.modulus >= _SPREADING_MODULUS else 0
    noise_db = 6.02 * (output.fraction + 1) + 1.76
    return (options.sfdr or 0) <= min(noise_db + spread, width_sfdr(output))


@dataclass(frozen=True)
class Target:
    """The limits for one form at one output width.

    Attributes
    ----------
    max_error:
        For the whole core.
    scaling:
        The part of it that the amplitude's rounding takes.
    """

    form: Form
    output: SampleFormat
    max_error: float
    scaling: float
    sfdr: float | None
    modulus: int | None

    @classmethod
    def of(cls, options: Options, form: Form, output: SampleFormat) -> "Target":
        scaling = scaling_error(options, output)
        if form.polynomial != "tuned":
            own = fitting.own_error(form)
            error = own + output.lsb
            if own + output.lsb * 0.55 < _PAPER_ERROR:
                error = min(error, _PAPER_ERROR)
            error = min(error + scaling, options.max_error or 1)
        elif options.sfdr is not None:
            # Spurs alone would let the noise grow without limit. Hold it to the size of the error
            # from the dropped phase bits, which is up to twice the spur.
            error = min(output.lsb + 6 * _spur(options.sfdr), 0.5) + scaling
            error = min(error, options.max_error or 1)
        elif options.max_error is not None:
            error = options.max_error
        else:
            error = default_error(output) + scaling
        return cls(form, output, error, scaling, options.sfdr, options.modulus)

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
    def unscaled_error(self) -> float:
        return self.max_error - self.scaling

    @property
    def room(self) -> float:
        """What the polynomial and the last rounding leave for the phase bits and the arithmetic."""
        own = fitting.own_error(self.form)
        room = self.unscaled_error - own - self.output.lsb / 2
        return room if self.form.polynomial == "tuned" else min(room, self.output.lsb / 2)

    @property
    def least_error(self) -> float:
        """No target below this is tried: the last of the margin would take absurd widths."""
        floor = fitting.own_error(self.form) + self.output.lsb / 2
        margin = floor / 64 if self.form.polynomial == "tuned" else 0
        floor += max(margin, 1.1 * math.pi / 2**MOST_PHASE_BITS)
        return max(floor, 1 - self.output.peak * self.output.lsb) + self.scaling

    @property
    def most_sfdr(self) -> float:
        return min(fitting.own_sfdr(self.form), width_sfdr(self.output))

    @property
    def within_reach(self) -> bool:
        return self.max_error >= self.least_error and (self.sfdr or 0) <= self.most_sfdr
