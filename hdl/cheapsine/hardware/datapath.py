"""The sine datapath: fold, square, and a chain of multiply-adds. One sample a clock."""

from collections.abc import Collection, Sequence
from operator import invert
from typing import NamedTuple

from amaranth.hdl import Cat, Mux, Value

from ..design.formats import Fixed
from ..design.parameters import Design
from .arithmetic import Arithmetic
from .pipeline import Pipeline, Timed, shape_of
from .tables import Coefficient, coefficients


class Folded(NamedTuple):
    """A wave's sign, and its magnitude in the format ``design.output.magnitude``."""

    negative: Timed
    magnitude: Timed


def waves(
    arithmetic: Arithmetic, design: Design, names: Sequence[str], phase: Timed
) -> dict[str, Folded]:
    """The sine, or the cosine and the sine, before they get their signs."""
    if design.shares:
        return dict(zip(names, cosine_and_sine(arithmetic, design, phase), strict=True))
    made = {}
    for name in names:
        with arithmetic.pipe.named(prefix(name, names)):
            made[name] = (sine if name == "sine" else cosine)(arithmetic, design, phase)
    return made


def prefix(wave: str, waves: Collection[str]) -> str:
    """What the names of a wave's signals begin with."""
    return f"{wave}_" if len(waves) > 1 else ""


def sine(arithmetic: Arithmetic, design: Design, phase: Timed) -> Folded:
    """For ``phase``, an unsigned fraction of a turn in ``design.phase_bits`` bits."""
    negative, x = fold(arithmetic.pipe, phase)
    (magnitude,) = polynomial(arithmetic, design, x)
    return Folded(negative, magnitude)


def cosine(arithmetic: Arithmetic, design: Design, phase: Timed) -> Folded:
    """The sine of a quarter turn later, so that the two have the very same samples."""
    return sine(arithmetic, design, phase.map(quarter_turn_later))


def quarter_turn_later(phase: Value) -> Value:
    """Add 1 to the two bits of the quadrant."""
    return Cat(phase[:-2], ~phase[-2], phase[-1] ^ phase[-2])


def cosine_and_sine(arithmetic: Arithmetic, design: Design, phase: Timed) -> tuple[Folded, Folded]:
    """Both, from half the tables: the phase is folded to an octant, where ``y`` is under a half.

    One wave's magnitude is then that at ``y`` and the other's that at ``1 - y``. They change places
    in the second and third octants of each half turn.
    """
    pipe, (half, quarter, eighth) = arithmetic.pipe, (phase.value[at] for at in (-1, -2, -3))
    _, y = fold(pipe, phase.map(lambda bits: bits[:-1]))
    under, over = polynomial(arithmetic, design, y)
    swap = Timed(pipe.wire("swap", quarter ^ eighth), phase.time)
    cosine = pipe.stage("cosine_magnitude", Mux, swap, under, over)
    sine = pipe.stage("sine_magnitude", Mux, swap, over, under)
    signs = pipe.wire("cosine_negative", half ^ quarter), pipe.wire("sine_negative", half)
    return Folded(Timed(signs[0], phase.time), cosine), Folded(Timed(signs[1], phase.time), sine)


def fold(pipe: Pipeline, phase: Timed) -> tuple[Timed, Timed]:
    """The sign, and ``x`` in quarter turns. Where the magnitude falls, ``x`` runs backwards::

        phase    negative  falling  r r r r r r
        x                          .r r r r r r     inverted if falling

    Inverting gives ``1 - r`` less one code. That is exact for the middle of each code's span,
    which is where the coefficients are fitted.
    """
    rest, falling, negative = phase.value[:-2], phase.value[-2], phase.value[-1]
    x = pipe.wire("folded", rest ^ falling.replicate(len(rest)))
    return Timed(pipe.wire("negative", negative), phase.time), Timed(x, phase.time)


def polynomial(arithmetic: Arithmetic, design: Design, x: Timed) -> list[Timed]:
    """The magnitude at ``x``. In a design that shares, the magnitude at ``1 - x`` comes second.

    With one segment the variable is made from the square, with no adder::

        x^2             .s s s s s s     0 <= x^2 < 1
        u = x^2 - 1/2   .S s s s s s     the top bit inverted, and read as the sign
        w = 1 - x^2     .S S S S S S     all bits inverted; the coefficients make up the last code

    With several, the top bits of ``x`` choose the coefficients and the others are the variable::

        x               .g g g r r r
        segment          g g g
        t                     .r r r     0 <= t < 1, for a line
        t                     .R r r     -1/2 <= t < 1/2, for more terms: as for u

    ``1 - x`` is ``x`` inverted: its segment counts down from the last, and its ``t`` is inverted.
    """
    if design.square is not None:
        x = arithmetic.stage("x", Value.cast, x)
        u = arithmetic.multiply_add("u", design.square, x.top(design.square.multiplier.a.width), x)
        if design.form.unsigned:
            u = arithmetic.stage("w", invert, u, registered=False)
        (constants,) = coefficients(design, None)
        return [horner(arithmetic, design, [u] * (len(design.chain) - 1) + [x], constants)]

    pipe, low, high = arithmetic.pipe, x.value[: design.t.width], x.value[design.t.width :]
    segment, magnitudes = pipe.register("segment", high, x.time), []
    for within, tables in zip((low, ~low), coefficients(design, segment), strict=False):
        t = pipe.register("t", within ^ -design.t.low, x.time, shape_of(design.t))
        magnitudes.append(horner(arithmetic, design, [t] * len(design.chain), tables))
    return magnitudes


def horner(
    arithmetic: Arithmetic, design: Design, variables: list[Timed], c: Sequence[Coefficient]
) -> Timed:
    """``(c[0] * variables[0] + c[1]) * variables[1] + c[2]``, and so on."""
    leading, *addends = c
    time = max(leading.ready, variables[0].time)
    first, values = design.chain[0].multiplier, leading.table.values
    # Synthesis would trim spare bits off a block's operand, and then leave its adder outside.
    tight = Fixed.covering(min(values), max(values), first.a.fraction, first.a.signed)
    shape = shape_of(first.a if first.rows else tight)
    result = Timed(leading.at(arithmetic.pipe, time, shape), time)
    for operation, variable, addend in zip(design.chain, variables, addends, strict=True):
        result = arithmetic.multiply_add(f"plus_{addend.name}", operation, result, variable, addend)
    return result
