"""A mixer and a sum of tones: products of magnitudes, their signs, and their totals."""

from amaranth.hdl import Cat, Const, Mux, Shape, Signal, Value

from ..design.formats import SampleFormat
from ..design.parameters import Design, Mixing
from ..request.modes import MODES, Term
from ..rtl import RUNNING_SUM
from .arithmetic import Arithmetic
from .folding import Folded
from .output_stage import Total
from .pipeline import Pipeline, Timed
from .turn import add_with_carry


def absolute(pipe: Pipeline, name: str, format: SampleFormat, code: Value) -> Folded:
    """An input's sign and magnitude. ``-x`` is ``~(x - 1)``, which takes one iCE40 cell a bit."""
    bits = code.as_unsigned() ^ format.zero
    signs = bits[-1].replicate(len(bits))
    magnitude = pipe.register(f"{name}_magnitude", (bits + signs)[: len(bits)] ^ signs, 0)
    return Folded(Timed(pipe.wire(f"{name}_negative", bits[-1])), magnitude)


def with_signed_zeros(pipe: Pipeline, factors: dict[str, Folded]) -> dict[str, Folded]:
    """A part that is zero takes the other's sign, so a negated input changes both signs."""
    signed = {}
    for (name, own), other in zip(factors.items(), reversed(factors.values()), strict=True):
        is_zero = pipe.stage(f"{name}_is_zero", lambda bits: bits == 0, own.magnitude)
        sign = pipe.stage(f"{name}_sign", Mux, is_zero, other.negative, own.negative)
        signed[name] = Folded(sign, own.magnitude)
    return signed


def mix(
    arithmetic: Arithmetic, design: Design, waves: dict[str, Folded], inputs: dict[str, Folded]
) -> dict[str, Total]:
    """Each output is ``a + b`` or ``a - b`` for the magnitudes of its products, with a's sign."""
    pipe, mixing, outputs = arithmetic.pipe, design.mixing, {}
    assert mixing is not None and mixing.mode is not None

    def product(term: Term) -> Folded:
        wave, factor, name = waves[term.wave], inputs[term.input], f"{term.input}_{term.wave}"
        operation = design.serialized(mixing.product)
        magnitude = arithmetic.multiply_add(name, operation, wave.magnitude, factor.magnitude)
        sign = pipe.stage(
            f"{name}_negative", lambda a, b: a ^ b ^ term.negative, wave.negative, factor.negative
        )
        return Folded(sign, magnitude)

    for name, terms in MODES[mixing.mode].items():
        (negative, total), *others = map(product, terms)
        for other in others:
            differ = pipe.stage(f"{name}_subtracts", Value.__xor__, negative, other.negative)
            total = _add_or_subtract(pipe, design, f"{name}_total", total, other.magnitude, differ)
        may_overflow = _may_overflow(design, mixing, len(terms))
        outputs[name] = Total(total, negative, mixing.guard_bits, may_overflow=may_overflow)
    return outputs


def _add_or_subtract(
    pipe: Pipeline, design: Design, name: str, a: Timed, b: Timed, minus: Timed
) -> Timed:
    """``a - b`` is ``a + ~b + 1``. Unless the pipeline is shallow, the inverters get a clock."""
    width = len(a.value) + 2

    def inverted(b: Value, minus: Value) -> Value:
        return Cat(b, Const(0, 2)) ^ minus.replicate(width)

    def added(a: Value, b: Value, minus: Value) -> Value:
        return add_with_carry(a, b, minus)[:width].as_signed()

    apart = design.architecture.depth.rows < 3
    b = pipe.stage(f"{name}_operand", inverted, b, minus, registered=apart)
    return pipe.stage(name, added, a, b, minus)


def _may_overflow(design: Design, mixing: Mixing, terms: int) -> bool:
    """Whether the largest products can round to more than the peak."""
    product = mixing.product
    largest = design.output.peak * design.output.lsb
    largest += product.addend.values[0] * 2.0**-product.addend.fraction
    if terms > 1:  # a sine and a cosine are never both at their peaks
        largest *= 1.5
    return largest / 2**mixing.shift >= (mixing.output.peak + 0.5) * mixing.output.lsb


def add_up(pipe: Pipeline, channels: int, tone: Folded, beat: Timed, last: Timed) -> Timed:
    """The sum of a round of beats, which is right for the clock after the ``last`` is added."""
    width = len(tone.magnitude.value) + (channels - 1).bit_length() + 1
    term = pipe.stage(
        "signed_tone", lambda n, m: Cat(m, Const(0, width))[:width] ^ n.replicate(width), *tone
    )
    total = Signal(
        Shape(width, signed=True), name=pipe.name("tones"), reset_less=True, attrs=RUNNING_SUM
    )
    first = Signal(name=pipe.name("first_tone"), init=1)
    carry = pipe.at(tone.negative, term.time)
    adds, ends = (pipe.at(flag, term.time, reset=True) for flag in (beat, last))
    with pipe.m.If(adds):
        before = total.as_unsigned() & ~first.replicate(width)
        pipe.m.d.sync += [total.eq(add_with_carry(before, term.value, carry)), first.eq(ends)]
    return Timed(total, term.time + 1)
