"""A mixer and a sum of tones: products of magnitudes, their signs, and their totals."""

from dataclasses import replace

from amaranth.hdl import Const, Mux, Shape, Signal, Value

from ...design.formats import Fixed, SampleFormat
from ...design.mixing import gained
from ...design.operation import Operation
from ...design.parameters import Design, Mixing
from ...design.table import Table
from ...request.modes import MODES, Term
from ...rtl import RUNNING_SUM
from ..arithmetic.operations import Arithmetic
from ..arithmetic.tables import Coefficient
from ..arithmetic.turn import add_with_carry
from ..pipeline import Pipeline, Timed, resized
from ..sine.folding import Folded
from ..sine.output_stage import Total


def arithmetic_for(pipe: Pipeline, design: Design, product: Operation) -> Arithmetic:
    """The arithmetic for the products of a mixer or a sum.

    Radix-4 rows and their adders each get a register, whatever the oscillator's depth is.

    Those share the cells of their logic, and only a few signs have to wait for them.
    """
    architecture = design.architecture
    if product.multiplier.is_radix4:
        depth = replace(architecture.depth, rows=1, adder_inputs=2, systolic=1)
        architecture = replace(architecture, depth=depth)
    return Arithmetic(pipe, architecture)


class Products:
    """The stages of one lane of a mixer, from its inputs' ``codes`` and its ``waves`` on."""

    def __init__(
        self, pipe: Pipeline, design: Design, waves: dict[str, Folded], codes: dict[str, Value]
    ) -> None:
        assert design.mixing is not None
        self._pipe, self._design, self._mixing, self._waves = pipe, design, design.mixing, waves
        product = design.serialized(design.mixing.product)
        # The adder that takes an input's magnitude also recodes it, for all of its products.
        recoding = 0 if product.serial else product.multiplier.recoding
        self._product = replace(product, multiplier=replace(product.multiplier, recoding=0))
        self._has_tree = recoding > 0
        self._arithmetic = arithmetic_for(pipe, design, product)
        factor = design.mixing.factor
        self._inputs = {n: _absolute(pipe, n, factor, code, recoding) for n, code in codes.items()}
        if design.mixing.zero_takes_sign:
            self._inputs = _with_signed_zeros(pipe, self._inputs, recoding)

    def totals(self) -> dict[str, Total]:
        """The total of each output, before it is rounded."""
        outputs = MODES[str(self._mixing.mode)].items()
        return {
            name: self._of_one(*terms) if len(terms) == 1 else self._of_two(name, *terms)
            for name, terms in outputs
        }

    def _of_one(self, term: Term) -> Total:
        """The total of one product.

        In a tree of adders, the addend also rounds and starts the negation, which saves a stage.
        """
        mixing, negative, guard = self._mixing, self._sign(term), self._mixing.guard_bits
        may_overflow = _may_overflow(self._design, mixing, 1)
        if may_overflow or not self._has_tree:
            return Total(self._magnitude(term), negative, guard, may_overflow=may_overflow)
        product = self._product
        fraction, constant = product.multiplier.fraction, product.addend.values[0]
        half = 1 << (guard - 1 + fraction - product.result.fraction)
        addends = Table((constant + half, constant - half), fraction)
        kept = Fixed(mixing.sample_format.width, product.result.fraction - guard)
        rounding = Coefficient(f"{_name(term)}_rounding", addends, negative)
        rounded = self._arithmetic.multiply_add(
            _name(term),
            replace(product, addend=addends, result=kept),
            *self._operands(term),
            rounding,
            registered=False,
        )
        return Total(rounded, negative, is_rounded=True)

    def _of_two(self, name: str, first: Term, second: Term) -> Total:
        """``a + b`` or ``a - b`` for the two magnitudes, with the sign of ``a``.

        ``a - b`` is ``a + ~b + 1``. The inverters are in the last adder of a tree. Behind any other
        product they get a clock, unless the pipeline is shallow.
        """
        pipe, result = self._pipe, self._product.result
        width = result.width + (1 if result.signed else 2)

        def inverted(b: Value, minus: Value) -> Value:
            return resized(b, width) ^ minus.replicate(width)

        def added(a: Value, b: Value, minus: Value) -> Value:
            return add_with_carry(resized(a, width), b, minus)[:width].as_signed()

        a, negative = self._magnitude(first), self._sign(first)
        b, other_sign = self._magnitude(second, not self._has_tree), self._sign(second)
        minus = pipe.stage(f"{name}_subtracts", Value.__xor__, negative, other_sign)
        apart = self._has_tree or self._design.architecture.depth.rows < 3
        b = pipe.stage(f"{name}_total_operand", inverted, b, minus, registered=apart)
        total = pipe.stage(f"{name}_total", added, a, b, minus)
        may_overflow = _may_overflow(self._design, self._mixing, 2)
        return Total(total, negative, self._mixing.guard_bits, may_overflow=may_overflow)

    def _operands(self, term: Term) -> tuple[Timed, Timed]:
        return self._waves[term.wave].magnitude, self._inputs[term.input].magnitude

    def _magnitude(self, term: Term, registered: bool = True) -> Timed:
        a, b = self._operands(term)
        return self._arithmetic.multiply_add(_name(term), self._product, a, b, None, registered)

    def _sign(self, term: Term) -> Timed:
        signs = self._waves[term.wave].negative, self._inputs[term.input].negative
        name = f"{_name(term)}_negative"
        return self._pipe.stage(name, lambda a, b: a ^ b ^ term.negative, *signs)


def _name(term: Term) -> str:
    return f"{term.input}_{term.wave}"


def _absolute(
    pipe: Pipeline, name: str, format: SampleFormat, code: Value, recoding: int
) -> Folded:
    """An input's sign, and its magnitude plus ``recoding``.

    ``k - x`` is ``~(x + ~k)``, which takes one iCE40 cell a bit.
    """
    bits = code.as_unsigned() ^ format.zero
    signs = bits[-1].replicate(len(bits))
    total = (bits + (signs ^ Const(recoding, len(bits))))[: len(bits)]
    magnitude = pipe.register(f"{name}_{'digits' if recoding else 'magnitude'}", total ^ signs, 0)
    return Folded(Timed(pipe.wire(f"{name}_negative", bits[-1])), magnitude)


def _with_signed_zeros(pipe: Pipeline, factors: dict[str, Folded], zero: int) -> dict[str, Folded]:
    """A part that is zero takes the other's sign, so a negated input changes both signs."""
    signed = {}
    for (name, own), other in zip(factors.items(), reversed(factors.values()), strict=True):
        is_zero = pipe.stage(f"{name}_is_zero", lambda bits: bits == zero, own.magnitude)
        sign = pipe.stage(f"{name}_sign", Mux, is_zero, other.negative, own.negative)
        signed[name] = Folded(sign, own.magnitude)
    return signed


def _may_overflow(design: Design, mixing: Mixing, terms: int) -> bool:
    """Whether the largest products can round to more than the peak."""
    largest = design.wave_format.peak * design.wave_format.lsb
    largest += gained(mixing.product) * 2.0**-mixing.product.multiplier.fraction
    if terms > 1:  # a sine and a cosine are never both at their peaks
        largest *= 1.5
    return largest / 2**mixing.shift >= (mixing.sample_format.peak + 0.5) * mixing.sample_format.lsb


def add_up(pipe: Pipeline, channels: int, tone: Folded, beat: Timed, last: Timed) -> Timed:
    """The sum of a round of beats, which is right for the clock after the ``last`` is added."""
    shape = tone.magnitude.value.shape()
    width = shape.width + (channels - 1).bit_length() + (0 if shape.signed else 1)
    term = pipe.stage("signed_tone", lambda n, m: resized(m, width) ^ n.replicate(width), *tone)
    total = Signal(
        Shape(width, signed=True), name=pipe.name("tones"), reset_less=True, attrs=RUNNING_SUM
    )
    first = Signal(name=pipe.name("first_tone"), init=1)
    carry = pipe.at(tone.negative, term.time)
    adds, ends = (pipe.at(flag, term.time, reset=True) for flag in (beat, last))
    with pipe.m.If(adds):
        before = total.as_unsigned() & ~first.replicate(width)
        pipe.m.d.sync += [total.eq(add_with_carry(before, term.value, carry)), first.eq(ends)]
    pipe.need(term.time + 1)
    return Timed(total, term.time + 1)
