"""The samples of a stand-in for the DDS Compiler, and AMD's own where those are known."""

import numpy as np
from numpy.typing import NDArray

from ..request.dds.settings import Settings
from ..request.options import Options
from . import certificate, model
from .certificate import Certificate
from .formats import Codes, Reals, SampleFormat
from .parameters import Design
from .phases import phase_code
from .portable import quarter_sine

_MIN_PHASE_BITS = 4


def unrounded(wave_format: SampleFormat, bits: int, is_centred: bool) -> Reals:
    """The magnitude in LSBs at each code of ``x``, in a table with ``bits`` address bits.

    Each word is the sine at its address, or if the table ``is_centred``, half an address on. The
    first takes a phase bit more: see ``Design.keeps_phase``.
    """
    if is_centred:
        quarters = (np.arange(1 << (bits - 2)) + 0.5).repeat(1 << max(0, _MIN_PHASE_BITS - bits))
    else:
        quarters = (np.arange(1 << (bits - 1)) + 1.0) // 2
    magnitude = wave_format.magnitude
    sine = magnitude.gain * quarter_sine(quarters / 2 ** (bits - 2)) / magnitude.lsb
    return np.minimum(sine, magnitude.peak)


def holds(stated: Certificate, design: Design, options: Options, settings: Settings) -> bool:
    """Whether the design has the settings' samples, and all that the certificate states."""
    if not settings.has_table:
        return True
    if design.wave_format != SampleFormat(options.format, settings.output_width):
        return False
    if not settings.is_bit_exact:
        return certificate.holds(stated, design, options)
    bits, is_centred = settings.table_bits, settings.is_table_centred
    words = np.rint(unrounded(design.wave_format, bits, is_centred))
    is_amds = design.keeps_phase != is_centred and np.array_equal(model.quadrant(design), words)
    return is_amds and certificate.keeps_figures(stated, design, options)


def waves(
    design: Design, options: Options, settings: Settings, phases: NDArray[np.uint64]
) -> dict[str, Codes]:
    """Each sample at these phases, which are in counts."""
    code, made = phase_code(options, phases, design.phase_bits), {}
    for name, is_negated in settings.waves.items():
        samples = model.samples(design, code + ((name == "cosine") << design.x.width))
        made[name] = -samples if is_negated else samples
    return made
