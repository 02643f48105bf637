"""The bit-exact model of the sine datapath."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import taylor
from .formats import Codes, SampleFormat, rescale
from .parameters import Design

#: Work goes in pieces of this many samples, which stay in the processor's cache.
CHUNK = 1 << 15


def chunks(count: int) -> Iterator[slice]:
    return (slice(start, min(start + CHUNK, count)) for start in range(0, count, CHUNK))


def variables(design: Design, x: Codes) -> list[Codes]:
    """The ``b`` operand of each operation of the chain."""
    if design.step_shifts:
        return [taylor.step(design, x)]
    if design.square is None:
        t = (x & ((1 << design.t.width) - 1)) + design.t.low
        sources = [(t, design.t)] * len(design.chain)
    else:
        square = design.square
        a, b = (
            rescale(x, design.x.fraction, operand.fraction)
            for operand in (square.multiplier.a, square.multiplier.b)
        )
        u = square.finish(square.multiplier.model(a, b), np.array(square.addend.values))
        if design.form.unsigned:
            u = square.result.high - u
        sources = [(u, square.result)] * (len(design.chain) - 1) + [(x, design.x)]
    return [
        rescale(codes, format.fraction, operation.multiplier.b.fraction)
        for (codes, format), operation in zip(sources, design.chain, strict=True)
    ]


def last_partial(design: Design, coefficients: Sequence[Codes], operands: Sequence[Codes]) -> Codes:
    """The Horner chain, as far as the ``a`` of the last multiply."""
    partial = coefficients[0]
    for operation, operand, addend in zip(
        design.chain[:-1], operands, coefficients[1:], strict=False
    ):
        partial = operation.finish(operation.multiplier.model(partial, operand), addend)
    return partial


def last_product(design: Design, coefficients: Sequence[Codes], operands: Sequence[Codes]) -> Codes:
    partial = last_partial(design, coefficients, operands)
    return design.chain[-1].multiplier.model(partial, operands[-1])


def addresses(design: Design, x: Codes) -> list[Codes]:
    """Into each of the design's tables. The coefficients take as many top bits as they need."""
    coefficients, width = design.tables[: len(design.chain) + 1], design.x.width
    found = [x >> (width - table.address_bits) for table in coefficients]
    if design.offsets is None:
        return found
    low_bits = x if design.offsets.symmetry == "none" else x ^ _in_lower_half(design, x)
    for each in design.offsets.tables:
        field = low_bits >> each.low & ((1 << each.bits) - 1)
        found.append(x >> (width - each.top_bits) << each.bits | field)
    return [*found, x] if design.corrections else found


def _in_lower_half(design: Design, x: Codes) -> Codes:
    """A mask: all ones in the lower half of a leading coefficient's stretch, and 0 elsewhere."""
    return (x >> (design.low_bits - 1) & 1) - 1


def from_entries(design: Design, x: Codes, entries: Sequence[Codes]) -> Codes:
    """The magnitude at these codes, given what each table holds at its address."""
    result, count = entries[0], len(design.chain)
    if design.chain:
        product = last_product(design, entries, variables(design, x))
        result = design.chain[-1].finish(product, entries[count])
    if design.offsets:
        total = reduce(np.add, entries[count + 1 :][: len(design.offsets.tables)])
        offset = rescale(total, design.offsets.fraction, design.sum_fraction)
        if design.offsets.symmetry == "odd":
            offset = offset ^ _in_lower_half(design, x)
        result = rescale(result + offset, design.sum_fraction, design.magnitude.fraction)
    if design.corrections:
        result = result + entries[-1]
    return np.minimum(result, design.magnitude.peak) if design.saturates else result


def magnitudes(design: Design, x: Codes) -> Codes:
    """The sample's magnitude at these codes of ``x``."""
    places = zip(design.tables, addresses(design, x), strict=True)
    return from_entries(design, x, [table.array.take(at) for table, at in places])


@lru_cache(maxsize=4)
def quadrant(design: Design) -> NDArray[np.int32]:
    """The magnitude at every code of ``x``."""
    every = np.empty(1 << design.x.width, np.int32)
    for part in chunks(len(every)):
        every[part] = magnitudes(design, np.arange(part.start, part.stop, dtype=np.int64))
    every.flags.writeable = False
    return every


def fold(design: Design, code: Codes) -> Codes:
    """``x`` for a phase of ``phase_bits`` bits: where the sine falls, its bits are inverted."""
    falling = (code >> design.x.width) & 1
    return (code ^ -falling) & design.x.high


def unfold(design: Design, code: Codes, magnitude: Codes) -> Codes:
    """The magnitude with the sign of that phase."""
    is_negative = (code >> (design.phase_bits - 1)) & 1
    return magnitude * (1 - 2 * is_negative)


def scale(wave_format: SampleFormat, magnitude: Codes, amplitude: Codes) -> Codes:
    """``magnitude * amplitude``, rounded to the nearest code, and to the even one at a tie."""
    shift = wave_format.width - 1
    product = magnitude * np.minimum(amplitude, wave_format.full_amplitude)
    return (product + (1 << (shift - 1)) - 1 + ((product >> shift) & 1)) >> shift


def _from_scaled_x(design: Design, x: Codes, amplitude: Codes) -> Codes:
    """The magnitude where the amplitude scales the ``x`` of the last product."""
    coefficients, (*powers, last) = [table.array for table in design.tables], variables(design, x)
    operands = [*powers, scale(design.wave_format, last, amplitude)]
    total = design.chain[-1].finish(last_product(design, coefficients, operands), coefficients[-1])
    return np.minimum(total, design.magnitude.peak)


def samples(
    design: Design, code: Codes, amplitude: Codes | None = None, dither: NDArray[Any] | None = None
) -> Codes:
    """The samples for phases of ``phase_bits`` bits. Higher bits are ignored.

    A design that has dither, and is given none, gives the mean of each sample, in its finer bits.
    """
    x = fold(design, code)
    if amplitude is None:
        magnitude = quadrant(design)[x].astype(np.int64)
    elif design.form.scales_x:
        magnitude = _from_scaled_x(design, x, amplitude)
    else:
        magnitude = scale(design.wave_format, quadrant(design)[x].astype(np.int64), amplitude)
    if dither is not None:
        bits = design.wave_format.dither_bits
        magnitude = (magnitude + (dither & ((1 << bits) - 1))) >> bits
    return design.wave_format.zero + unfold(design, code, magnitude)
