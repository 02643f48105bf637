"""The bit-exact model of a mixer and of a sum of tones, and their bounds.

Both multiply magnitudes and keep the signs apart. So half a turn later a product is exactly
negated, as it is for a negated input: whatever is dropped from it can make neither DC nor bias.

With the oscillator within ``e`` of the truth and factors within 1, an output of ``n`` products is
off by ``n e`` at most, plus what each product drops, plus the last rounding. In a sum the
amplitudes add up to 1 at most, so ``e`` counts once. Clipping adds nothing, but the peak is an LSB
short of 1.
"""

import numpy as np

from ..request.modes import MODES
from ..request.options import Options
from . import dither, model
from .formats import Codes
from .operation import Operation
from .parameters import Design, Mixing


def dropped(product: Operation) -> float:
    """The most that is lost, in the multiplier's units."""
    multiplier = product.multiplier
    low_bits = 2 ** (multiplier.fraction - product.result.fraction) - 1
    if multiplier.is_exact:
        return low_bits
    # A row loses its low bits. If it is inverted, that comes to one unit at most.
    lowest = (row for row in multiplier.rows if not row.column)
    rows = sum(1 if -1 in row.digits else 1 - 2.0 ** -max(0, row.drop) for row in lowest)
    # Rows that are too short to keep come to under two units, for each operand that has any.
    # A block loses one more.
    short = 2 * multiplier.lacks_rows if multiplier.dsp is None else 5
    return rows + short + low_bits


def _constant(product: Operation) -> int:
    """A product's constant addend, in the multiplier's units."""
    return product.addend.values[0] << (product.multiplier.fraction - product.addend.fraction)


def gained(product: Operation) -> float:
    """The most that is added: the constant, and any negative rows that were too short to keep."""
    multiplier = product.multiplier
    return _constant(product) + (multiplier.is_radix4 and multiplier.lacks_rows)


def products_error(product: Operation, terms: int) -> float:
    """The most by which the sum of the products can differ from the exact one."""
    fraction = product.multiplier.fraction
    if terms == 1 and product.multiplier.is_exact:
        return 0  # it is only rounded, so the bits below its half LSB do not matter
    return terms * max(gained(product), dropped(product) - _constant(product)) * 2.0**-fraction


def bound(mixing: Mixing, options: Options, oscillator: float) -> float:
    """The bound on the error of each output, for an oscillator with this bound."""
    sample_format, terms = mixing.sample_format, options.channels
    if mixing.mode is not None:
        terms = len(MODES[mixing.mode]["out_i"])
        oscillator *= terms
    rounding = sample_format.lsb if sample_format.dither_bits else sample_format.lsb / 2
    error = (oscillator + products_error(mixing.product, terms)) / 2**mixing.shift + rounding
    return max(error, sample_format.lsb)


def _product(design: Design, mixing: Mixing, code: Codes, factor: Codes) -> tuple[Codes, Codes]:
    """Whether the sine of ``code`` is negative, and the magnitude of that times ``factor``."""
    operation, magnitude = mixing.product, model.quadrant(design)[model.fold(design, code)]
    exact = operation.multiplier.model(magnitude.astype(np.int64), np.abs(factor))
    negative = code >> (design.phase_bits - 1) & 1
    return negative, operation.finish(exact, np.array(operation.addend.values))


def _clipped(mixing: Mixing, codes: Codes) -> Codes:
    return (
        np.clip(codes, -mixing.sample_format.peak, mixing.sample_format.peak)
        + mixing.sample_format.zero
    )


def mixed(design: Design, code: Codes, inputs: dict[str, Codes]) -> list[Codes]:
    """A mixer's outputs. Each is rounded half up, and then given the sign of its first product."""
    mixing, outputs = design.mixing, []
    assert mixing is not None
    assert mixing.mode is not None
    codes = {"sine": code, "cosine": code + (1 << design.x.width)}
    is_negative = {name: factor < 0 for name, factor in inputs.items()}
    if mixing.zero_takes_sign:
        either = is_negative["in_i"] | is_negative["in_q"]
        is_negative = {
            name: np.where(inputs[name], own, either) for name, own in is_negative.items()
        }
    for terms in MODES[mixing.mode].values():
        signs, total = [], np.zeros_like(code)
        for term in terms:
            negative, magnitude = _product(design, mixing, codes[term.wave], inputs[term.input])
            signs.append(negative ^ is_negative[term.input] ^ term.negative)
            total += np.where(signs[-1] == signs[0], magnitude, -magnitude)
        rounded = (total + (1 << mixing.guard_bits >> 1)) >> mixing.guard_bits
        outputs.append(_clipped(mixing, np.where(signs[0], -rounded, rounded)))
    return outputs


def tone(design: Design, code: Codes, amplitude: Codes) -> Codes:
    """One channel's part of a sum."""
    assert design.mixing is not None
    factor = np.minimum(amplitude, design.mixing.factor.full_amplitude)
    negative, magnitude = _product(design, design.mixing, code, factor)
    return np.where(negative, -magnitude, magnitude)


def summed(mixing: Mixing, tones: Codes, options: Options, wave: str) -> Codes:
    """The sum of each whole round of beats.

    It is dithered, or else rounded to the nearest code, and to the even one at a tie.
    """
    channels, guard, bits = options.channels, mixing.guard_bits, mixing.sample_format.dither_bits
    rounds = len(tones) // channels
    total = tones[: rounds * channels].reshape(rounds, channels, tones.shape[1]).sum(axis=1)
    if not bits:
        return _clipped(mixing, (total + (1 << (guard - 1)) - 1 + (total >> guard & 1)) >> guard)
    noise = dither.words(wave, options.seed, total.size).reshape(total.shape) & ((1 << bits) - 1)
    return _clipped(mixing, ((total >> (guard - bits)) + noise) >> bits)
