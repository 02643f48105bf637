"""Linear sweeps: from two frequencies and a duration to a step and a chirp, in exact arithmetic."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ..errors import RequestError
from .frequency import Exact, Hertz, format_hertz, hertz, sample_rate_of, tuning
from .options import PHASE_WIDTH, Options
from .quantities import SECONDS, number

# A chirp of this many counts is rounded by a thousandth at the most.
_FINE_CHIRP = 500


@dataclass(frozen=True)
class Sweep:
    """The controls for a sweep, and what they really give.

    Attributes
    ----------
    step, chirp:
        What to put on those inputs. Neither is ever negative, as in :class:`Tuning`.
    beats:
        The sweep's length: its samples over the lanes.
    start, stop, duration:
        What is obtained, in hertz and seconds, as exact fractions.
    phase_width_needed:
        The least phase width that is sure to end the sweep within 0.1 % of its span.
    """

    step: int
    chirp: int
    beats: int
    start: Fraction
    stop: Fraction
    duration: Fraction
    phase_width_needed: int


def sweep(
    start: Hertz,
    stop: Hertz,
    duration: object,
    sample_rate: Hertz,
    *,
    phase_width: int = 32,
    modulus: int | None = None,
    lanes: int = 1,
    alias: bool = False,
) -> Sweep:
    """From ``start`` to ``stop`` in ``duration``, which is in seconds or is text like ``"10 us"``.

    The other arguments are those of :func:`tuning`. A sweep so slow that its chirp would be 0 is
    refused, with the phase width that it needs.
    """
    rate, lanes = sample_rate_of(sample_rate), Options(lanes=lanes).lanes
    first, _ = (
        tuning(hertz(end), rate, phase_width=phase_width, modulus=modulus, alias=alias)
        for end in (start, stop)
    )
    seconds = number("duration", duration, SECONDS)
    if seconds is None or seconds <= 0:
        raise RequestError(f"duration must be above 0, like 0.5, 20ms or '10 us', not {duration!r}")
    beats = round(seconds * rate / lanes)
    if not beats:
        raise RequestError(
            f"duration {duration} is under one beat, which is {float(lanes / rate):.3g} s; "
            "make it longer"
        )
    samples, span = beats * lanes, hertz(stop) - hertz(start)
    chirp = round((hertz(stop) - first.frequency) / samples / first.resolution) if span else 0
    least_counts = math.ceil(_FINE_CHIRP * rate * samples / abs(span)) if span else 0
    needed = max(PHASE_WIDTH.low, (least_counts - 1).bit_length())
    if span and not chirp:
        way_out = f"it needs a phase width of {needed}" + (", and no modulus" if modulus else "")
        if needed > PHASE_WIDTH.high:
            way_out += f", and the limit is {PHASE_WIDTH.high}; sweep faster"
        raise RequestError(
            f"this sweep is too slow: its chirp would round to 0, as the least is "
            f"{format_hertz(first.resolution * rate)} a second; {way_out}"
        )
    reached = first.frequency + chirp * samples * first.resolution
    counts = int(rate / first.resolution)
    return Sweep(
        first.step,
        chirp % counts,
        beats,
        first.frequency,
        Exact(reached),
        Exact(samples / rate),
        needed,
    )
