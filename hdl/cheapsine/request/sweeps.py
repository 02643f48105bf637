"""Linear sweeps: from two frequencies and a duration to a step and a chirp, in exact arithmetic."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ..errors import RequestError
from .cores import Request
from .frequency import Exact, Hertz, format_hertz, hertz, sample_rate_of, tuning, with_prefix
from .options import PHASE_WIDTH, Options
from .quantities import SECONDS, number
from .register_map import WORD_BITS, has_sweep

# The part of its span by which a sweep may miss its end, at the phase width that it needs.
_TOLERANCE = Fraction(1, 1000)
# One that misses it by a larger part is refused.
_MAX_MISS = Fraction(1, 100)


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


def seconds_of(duration: object) -> Fraction:
    seconds = number("duration", duration, SECONDS)
    if seconds is None or seconds <= 0:
        raise RequestError(f"duration must be above 0, like 0.5, 20ms or '10 us', not {duration!r}")
    return seconds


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
    """The controls for a linear sweep, as a :class:`Sweep`.

    A sweep is refused if it would miss its end by over 1 % of its span, or pass Nyquist. The
    message names the phase width that it needs.

    Parameters
    ----------
    start, stop:
        The frequencies at its ends.
    duration:
        In seconds, or text such as ``"10 us"``.
    lanes:
        Those of the core.
    sample_rate, phase_width, modulus, alias:
        As for :func:`tuning`.
    """
    nearest = _nearest(start, stop, duration, sample_rate, phase_width, modulus, lanes, alias)
    check_end(nearest, start, stop, modulus)
    return nearest


def check_end(found: Sweep, start: Hertz, stop: Hertz, modulus: int | None) -> None:
    """Refuse a sweep that ends too far from the ``stop`` that was asked for."""
    span, miss = abs(hertz(stop) - hertz(start)), abs(found.stop - hertz(stop))
    if span and miss > _MAX_MISS * span:
        fault = (
            f"with its chirp rounded, this sweep would end at {with_prefix(found.stop)}, which is "
            f"off by {float(100 * miss / span):.3g} % of its span, and the limit is "
            f"{100 * _MAX_MISS} %"
        )
        raise _too_coarse(fault, found.phase_width_needed, modulus)


def _too_coarse(fault: str, needed: int, modulus: int | None) -> RequestError:
    way_out = f"use --phase-width {needed}" + (", with no modulus" if modulus else "")
    if needed > PHASE_WIDTH.high:
        way_out = f"the limit is {PHASE_WIDTH.high}, so sweep faster"
    return RequestError(f"{fault}; it needs a phase width of {needed}: {way_out}")


def _nearest(
    start: Hertz,
    stop: Hertz,
    duration: object,
    sample_rate: Hertz,
    phase_width: int,
    modulus: int | None,
    lanes: int,
    alias: bool,
) -> Sweep:
    rate, lanes = sample_rate_of(sample_rate), Options(lanes=lanes).lanes
    first, _ = (
        tuning(hertz(end), rate, phase_width=phase_width, modulus=modulus, alias=alias)
        for end in (start, stop)
    )
    seconds = seconds_of(duration)
    beats = round(seconds * rate / lanes)
    if not beats:
        raise RequestError(
            f"a duration of {float(seconds):.9g} s is under one beat, which is "
            f"{float(lanes / rate):.3g} s; make it longer"
        )
    samples, span = beats * lanes, hertz(stop) - hertz(start)
    chirp = round((hertz(stop) - first.frequency) / samples / first.resolution) if span else 0
    tolerance = abs(span) * _TOLERANCE
    # Next to Nyquist the chirp may have to be rounded inwards, by up to a whole count.
    rounding = 1 if abs(hertz(stop)) + tolerance > rate / 2 and not alias else Fraction(1, 2)
    least_counts = math.ceil(rounding * rate * samples / tolerance) if span else 0
    needed = max(PHASE_WIDTH.low, (least_counts - 1).bit_length())

    def end(chirp: int) -> Exact:
        return Exact(first.frequency + chirp * samples * first.resolution)

    def refusal(fault: str) -> RequestError:
        return _too_coarse(fault, needed, modulus)

    if span and not chirp:
        least = format_hertz(first.resolution * rate)
        raise refusal(
            f"this sweep is too slow: its chirp would round to 0, as the least is {least} a second"
        )
    if abs(end(chirp)) > rate / 2 and not alias:
        inwards = chirp - 1 if end(chirp) > 0 else chirp + 1
        if abs(end(inwards) - hertz(stop)) > tolerance:
            raise refusal(
                f"with its chirp rounded, this sweep would end at {with_prefix(end(chirp))}, past "
                f"Nyquist at {with_prefix(rate / 2)}, which only --alias accepts"
            )
        chirp = inwards
    counts, length = int(rate / first.resolution), Exact(samples / rate)
    return Sweep(first.step, chirp % counts, beats, first.frequency, end(chirp), length, needed)


def sweep_for(
    request: Request, start: Hertz, stop: Hertz, duration: object, sample_rate: Hertz, alias: bool
) -> Sweep:
    """The nearest sweep that one core has. Where registers time it, it must fit their counter."""
    options, most = request.options, (1 << WORD_BITS) - 1
    turn: Any = {name: getattr(options, name) for name in ("phase_width", "modulus", "lanes")}
    longest = most * options.lanes / sample_rate_of(sample_rate)
    seconds = seconds_of(duration)
    if request.has_registers and has_sweep(options) and round(seconds / longest * most) > most:
        raise RequestError(
            f"a duration of {float(seconds):.9g} s is too long for the sweep_length register: "
            f"the longest sweep is {most} beats, or "
            f"{math.floor(longest * 10**6) / 10**6:.12g} s at this sample rate"
        )
    return _nearest(start, stop, duration, sample_rate, alias=alias, **turn)
