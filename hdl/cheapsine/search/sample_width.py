"""The width of a sample, where a request has a target and leaves the width open.

It is a formula, which docs/accuracy.md gives. A change to it changes the ports of users' cores.
"""

from dataclasses import replace

from ..design.certificate import added_error
from ..design.dither import WORD_BITS
from ..design.formats import SampleFormat
from ..request.options import MAX_DITHERED_WIDTH, OUTPUT_WIDTH, Options
from .polynomial import fitting
from .target import DB_PER_BIT, DITHERED_LSBS, allowed_forms, asked_error, has_target, width_sfdr

# The error must cover one LSB, by which the peak is short of 1.0, plus a margin for the arithmetic.
# The margin is the smaller of these two: in LSBs, and of full scale.
_MARGIN_LSBS, _MARGIN = 1.9, 7e-5
# The signal-to-noise ratio of an ideal N-bit sine is 6.02 N + 1.76 dB.
_SINE_OVER_NOISE_DB = 1.76
#: From this many phases in a turn, the rounding errors act as noise.
LONG_TURN = 1024
# How many dB the SFDR is above that ratio, by the fewest phases in a turn. A long turn spreads the
# noise over many lines. In a short one, all errors can add up on one line.
_SPREAD_DB = {LONG_TURN: 12, 64: 0, 0: -12}
# If a polynomial's own SFDR is this close to the target, the sample gets these extra bits, so that
# rounding adds no spur. The same goes for a dither that leaves too large a spur.
_CLOSE_DB, _SPARE_BITS = 3, 3
# The fewest dither bits that remove the spurs of rounding, and the most fraction bits of a
# polynomial.
_MIN_DITHER_BITS, _MAX_FRACTION = 3, 24


def sample_format(options: Options) -> SampleFormat:
    """The format of the samples, with the bits of any dither."""
    formats = _open_formats(options)
    return next((each for each in formats if _is_enough(options, each)), formats[-1])


def wave_formats(options: Options) -> list[SampleFormat]:
    """That format, and then one with a finer dither, which has the same ports."""
    first = sample_format(options)
    if not options.dither:
        return [first]
    formats = _open_formats(options)
    return [first, *formats[formats.index(first) + 1 :][:_SPARE_BITS][-1:]]


def phases_in_turn(options: Options) -> int:
    return options.period if options.is_fixed else options.counts


def _open_formats(options: Options) -> list[SampleFormat]:
    """The formats that the options leave open, those with the coarsest magnitude first."""
    usual = SampleFormat(options.format, 17 if options.format == "unit" else 16)
    widths = [SampleFormat(options.format, width) for width in OUTPUT_WIDTH.values]
    if options.output_width is not None:
        usual = SampleFormat(options.format, options.output_width)
    elif options.dither and options.max_error is not None:
        fine_enough = (each for each in widths if DITHERED_LSBS * each.lsb <= options.max_error)
        usual = replace(usual, width=min(next(fine_enough, widths[-1]).width, MAX_DITHERED_WIDTH))
    elif has_target(options) and not options.dither:
        return widths
    if not options.dither:
        return [usual]
    most = min(WORD_BITS, _MAX_FRACTION - usual.fraction)
    return [replace(usual, dither_bits=bits) for bits in range(_MIN_DITHER_BITS, most + 1)]


def _is_enough(options: Options, wave_format: SampleFormat) -> bool:
    """Whether the format meets the target. A form that the request fixes takes a part of that."""
    magnitude, finest = wave_format.magnitude, allowed_forms(options, wave_format)[-1]
    error = asked_error(options, wave_format) - added_error(wave_format, options.amplitude)
    margin, own = min(_MARGIN_LSBS * magnitude.lsb, _MARGIN), fitting.own_error(finest)
    if error < magnitude.lsb + max(margin, own if own < error else 0):
        return False
    if options.sfdr is None:
        return True
    bits = magnitude.fraction + 1
    if 0 <= fitting.own_sfdr(finest) - options.sfdr < _CLOSE_DB:
        bits -= _SPARE_BITS
    turn = phases_in_turn(options)
    spread = next(decibels for counts, decibels in _SPREAD_DB.items() if turn >= counts)
    noise_db = DB_PER_BIT * bits + _SINE_OVER_NOISE_DB
    return options.sfdr <= min(noise_db + spread, width_sfdr(magnitude))
