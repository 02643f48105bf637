"""An SFDR for a turn of few phases, such as a fixed tone's short period or a small modulus.

Its spurs depend on how a few samples happen to be rounded, so a finer design need not be better.
The designs are therefore made for errors alone, in the same steps for every request, and those that
reach the SFDR are kept. A looser request then sees each design that a tighter one sees.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ..design import fixed_tone
from ..design.certificate import added_error
from ..design.parameters import Design
from ..request.options import Options
from .draft import Batches, Certified, Draft
from .polynomial import forms
from .polynomial.narrowing import Narrowing
from .sample_width import LONG_TURN, phases_in_turn, sample_format
from .target import DB_PER_BIT, asked_error, error_for_sfdr

# The error targets that are tried, in bits below an LSB. The best SFDR of a short turn lies between
# these, and finer designs round to the same samples.
_COARSE_BITS, _FINEST_BITS = 1, 4
# The error of a sine that is scaled to the peak: one LSB for the scale, and one for rounding.
_SCALED_LSBS = 2


def applies(options: Options) -> bool:
    """Whether the request needs these steps. Neither dither nor a named polynomial does."""
    is_short = options.sfdr is not None and phases_in_turn(options) < LONG_TURN
    return is_short and options.polynomial == "tuned" and not options.dither


def steps(options: Options) -> list[Options]:
    """The options with less and less error in place of the SFDR."""
    assert options.sfdr is not None
    wave_format = sample_format(options)
    first = min(int(options.sfdr / DB_PER_BIT), wave_format.fraction + _COARSE_BITS)
    bits = range(first, wave_format.fraction + _FINEST_BITS + 1)
    errors = (error_for_sfdr(options, wave_format, DB_PER_BIT * (each + 0.5)) for each in bits)
    return list(dict.fromkeys(_for_error(options, each) for each in errors))


def last_resort(options: Options, is_free: bool) -> Iterator[list[Narrowing]]:
    """Polynomials that are scaled to the peak. In a fine design, clipping is the largest error."""
    wave_format = sample_format(options)
    if wave_format.magnitude.unclipped_scale < 1:
        error = _SCALED_LSBS * wave_format.lsb + added_error(wave_format, options.amplitude)
        yield from forms.scaled_to_peak(_for_error(options, error), is_free, options)


def _for_error(options: Options, error: float) -> Options:
    wave_format = sample_format(options)
    error = min(error, asked_error(options, wave_format))
    return replace(
        options, sfdr=None, min_sfdr=None, max_error=error, output_width=wave_format.width
    )


@dataclass(frozen=True)
class Checked:
    """A :class:`.Draft` for one of the steps, which fails unless it has the ``options``' SFDR."""

    draft: Draft
    options: Options
    wasted: int = 0

    @property
    def design(self) -> Design:
        return self.draft.design

    @property
    def saving(self) -> float:
        return self.draft.saving

    @cached_property
    def sfdr(self) -> float:
        if self.draft.refined is None:
            return 0
        design, proof = self.draft.refined
        if not self.options.is_fixed:
            return proof.sfdr_db
        return min(proof.sfdr_db, fixed_tone.with_own_sfdr(proof, design, self.options).sfdr_db)

    @property
    def refined(self) -> Certified | None:
        return self.draft.refined if self.sfdr >= (self.options.sfdr or 0) else None


def checked(batches: Batches, options: Options) -> Batches:
    return ([Checked(draft, options) for draft in batch] for batch in batches)
