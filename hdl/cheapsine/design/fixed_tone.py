"""A tone whose frequency is built in: its own SFDR, and the table for one of short period.

That table is a plain one, so the model is the same as for any other design. But each of its codes
holds the sine at the nearest phase that the tone has, so its only error is the rounding. The
hardware reads it by the phase, or has its words in order of time: see :mod:`.time_order`.
"""

import math
from dataclasses import replace

import numpy as np

from ..request.options import MODULUS, Options
from . import certificate, mixing, model, spur_bound, tones
from .architecture import Architecture
from .certificate import Certificate
from .formats import Reals, SampleFormat
from .parameters import Design, Form
from .portable import SINE_ERROR, quarter_sine
from .table import Table

_MIN_PHASE_BITS = 4


def table_phase_bits(period: int) -> int:
    """Enough phase bits that no two phases of the sine and the cosine have the same code."""
    return max(_MIN_PHASE_BITS, math.lcm(period, 4).bit_length())


def table_design(
    wave_format: SampleFormat, period: int, architecture: Architecture, scale: float
) -> Design:
    phase_bits, magnitude = table_phase_bits(period), wave_format.magnitude
    sine = scale * magnitude.gain * _nearest_sines(phase_bits, period) / magnitude.lsb
    values = np.minimum(np.rint(sine), magnitude.peak).astype(int)
    return Design(
        Form("tuned", 1, len(values)),
        architecture,
        wave_format,
        phase_bits,
        square=None,
        leading=Table(tuple(values.tolist()), magnitude.fraction),
        chain=(),
        saturates=False,
        for_period=True,
    )


def _nearest_sines(phase_bits: int, period: int) -> Reals:
    """For each code of a quadrant, the sine at the nearest phase that either wave folds to."""
    steps, codes = math.lcm(period, 4) // 4, 1 << (phase_bits - 2)
    return quarter_sine(np.rint((np.arange(codes) + 0.5) * steps / codes) / steps)


def _table_error(design: Design, period: int) -> float:
    magnitude = design.magnitude
    true = magnitude.gain * _nearest_sines(design.phase_bits, period)
    return float(np.abs(model.quadrant(design) * magnitude.lsb - true).max()) + SINE_ERROR


def table_certificate(design: Design, options: Options) -> Certificate:
    """The certificate of a period's table, with any amplitude.

    Both SFDRs are the least that its error allows.
    """
    own = _table_error(design, options.period)
    error = own + certificate.added_error(design.wave_format, options.amplitude)
    least = min(spur_bound.from_peak_error(own / design.magnitude.gain), tones.MAX_SFDR)
    least = certificate.round_down(least)
    return Certificate(certificate.round_up(error, 4), sfdr_db=least, min_sfdr_db=least)


def with_own_sfdr(stated: Certificate, design: Design, options: Options) -> Certificate:
    """The certificate with the fixed tone's own SFDR.

    With an offset, that is from the worst phase. 0 Hz and Nyquist have none.
    """
    counts = MODULUS.high // options.period * options.period if options.offset else options.period
    own = tones.sfdr_at(design, *options.with_modulus(counts))
    return stated if own is None else replace(stated, sfdr_db=max(own, stated.min_sfdr_db))


def holds(stated: Certificate, design: Design, options: Options) -> bool:
    """Whether a whole core with this design gives all that the certificate states."""
    own = with_own_sfdr(stated, design, options)
    if stated.sfdr_db > own.sfdr_db + certificate.SFDR_TOLERANCE_DB:
        return False
    if not design.for_period:
        return certificate.holds(replace(stated, sfdr_db=0), design, options)
    proved = table_certificate(design, options)
    error = proved.max_error
    if design.mixing:
        error = mixing.bound(design.mixing, options, error)
    is_whole = design.phase_bits >= table_phase_bits(options.period)
    return is_whole and error <= stated.max_error and proved.min_sfdr_db >= stated.min_sfdr_db
