"""The sine datapath: fold, square, a chain of multiply-adds, unfold. One sample a clock."""

from collections.abc import Sequence
from typing import NamedTuple

from amaranth.hdl import Cat, Mux, Value

from ..design.parameters import Design
from .multiply_add import MultiplyAdd
from .pipeline import Pipeline, Timed, shape_of
from .tables import Coefficient, coefficients


class Folded(NamedTuple):
    """A wave's sign, and its magnitude in the format ``design.output.magnitude``."""

    negative: Timed
    magnitude: Timed


def sine(pipe: Pipeline, design: Design, phase: Timed) -> Folded:
    """For ``phase``, an unsigned fraction of a turn in ``design.phase_bits`` bits."""
    negative, x = fold(pipe, phase)
    (magnitude,) = polynomial(pipe, design, x)
    return Folded(negative, magnitude)


def cosine(pipe: Pipeline, design: Design, phase: Timed) -> Folded:
    """The sine of a quarter turn later, so that the two have the very same samples."""
    return sine(pipe, design, phase.map(lambda p: Cat(p[:-2], ~p[-2], p[-1] ^ p[-2])))


def cosine_and_sine(pipe: Pipeline, design: Design, phase: Timed) -> tuple[Folded, Folded]:
    """Both, from half the tables. Where one's ``x`` is under a half, the other's is not."""
    half, quarter, eighth = phase.value[-1], phase.value[-2], phase.value[-3]
    _, y = fold(pipe, phase.map(lambda bits: bits[:-1]))
    under, over = polynomial(pipe, design, y)
    swap = Timed(pipe.wire("swap", quarter ^ eighth), phase.time)
    cosine = pipe.stage("cosine_magnitude", Mux, swap, under, over)
    sine = pipe.stage("sine_magnitude", Mux, swap, over, under)
    signs = pipe.wire("cosine_negative", half ^ quarter), pipe.wire("sine_negative", half)
    return Folded(Timed(signs[0], phase.time), cosine), Folded(Timed(signs[1], phase.time), sine)


def fold(pipe: Pipeline, phase: Timed) -> tuple[Timed, Timed]:
    """The sign, and ``x`` in quarter turns. Where the magnitude falls, ``x`` runs backwards."""
    rest, falling, negative = phase.value[:-2], phase.value[-2], phase.value[-1]
    x = pipe.wire("folded", rest ^ falling.replicate(len(rest)))
    return Timed(pipe.wire("negative", negative), phase.time), Timed(x, phase.time)


def polynomial(pipe: Pipeline, design: Design, x: Timed) -> list[Timed]:
    """The magnitude at ``x``, in either form of :mod:`cheapsine.design.parameters`.

    In a design that shares, ``x`` is under a half, and the magnitude at ``1 - x`` comes second.
    """
    if design.square is not None:
        x = pipe.register("x", x.value, x.time)  # 0 <= x < 1
        top = x.top(design.square.multiplier.a.width)
        u = MultiplyAdd(pipe, design.device, "u", design.square)(top, x)  # x^2 - 1/2, signed
        if design.form.unsigned:
            u = u.map(lambda square: pipe.wire("w", ~square))  # 1 - x^2
        (constants,) = coefficients(design, None)
        return [horner(pipe, design, [u] * (len(design.chain) - 1) + [x], constants)]

    low, high = x.value[: design.t.width], x.value[design.t.width :]
    segment, magnitudes = pipe.register("segment", high, x.time), []
    for within, tables in zip((low, ~low), coefficients(design, segment), strict=False):
        t = pipe.register("t", within ^ -design.t.low, x.time, shape_of(design.t))  # in segments
        magnitudes.append(horner(pipe, design, [t] * len(design.chain), tables))
    return magnitudes


def horner(
    pipe: Pipeline, design: Design, variables: list[Timed], c: Sequence[Coefficient]
) -> Timed:
    """``(c[0] * variables[0] + c[1]) * variables[1] + c[2]``, and so on."""
    leading, *addends = c
    time = max(leading.ready, variables[0].time)
    partial = Timed(leading.at(pipe, time, shape_of(design.chain[0].multiplier.a)), time)
    for operation, variable, addend in zip(design.chain, variables, addends, strict=True):
        multiply_add = MultiplyAdd(pipe, design.device, f"plus_{addend.name}", operation)
        partial = multiply_add(partial, variable, addend)
    return partial


def unfold(
    pipe: Pipeline, design: Design, negative: Timed, magnitude: Timed, saturate: bool
) -> Timed:
    """Give the magnitude its sign, hold it to the peak and code it: one iCE40 cell for each bit."""
    output = design.output

    def less_one(negative: Value, magnitude: Value) -> Value:
        return (magnitude + negative.replicate(output.width))[: output.width]

    def code(negative: Value, lessened: Value, over: Value) -> Value:
        code = lessened ^ negative.replicate(output.width)  # -m is ~(m - 1)
        if saturate:
            code = Mux(over, Mux(negative, -output.peak % (1 << output.width), output.peak), code)
        return code.as_signed() if output.signed else code ^ output.zero

    apart = design.device.pace.rows == 1 and (saturate or not design.device.merges_logic)
    lessened = pipe.stage("lessened", less_one, negative, magnitude, registered=apart)
    over = magnitude.map(lambda bits: bits[output.fraction :])
    return pipe.stage("sample", code, negative, lessened, over)
