"""The sine datapath: fold, square, a chain of multiply-adds, unfold. One sample a clock."""

from amaranth.hdl import Cat, Mux, Value

from ..design.value import Design
from .amplitude import scale
from .multiply_add import MultiplyAdd, shape_of
from .noise import Dither
from .pipeline import Pipeline, Timed
from .tables import Coefficient


def sine(
    pipe: Pipeline, design: Design, phase: Timed, amplitude: Timed | None, dither: Dither | None
) -> Timed:
    """The sample for ``phase``, an unsigned fraction of a turn of any width."""
    negative, x = fold(pipe, phase.top(design.phase_bits))
    magnitude = horner(pipe, design, x)  # unsigned, in the format design.output.magnitude
    saturate = design.saturates
    if amplitude is not None:
        magnitude, saturate = scale(pipe, design, magnitude, amplitude), False
    if dither is not None:
        magnitude = dither.round(magnitude)
    return unfold(pipe, design, negative, magnitude, saturate)


def quarter_later(phase: Timed) -> Timed:
    """The phase whose sine is this one's cosine, so that the two have the very same samples."""
    return phase.map(lambda bits: Cat(bits[:-2], ~bits[-2], bits[-1] ^ bits[-2]))


def fold(pipe: Pipeline, phase: Timed) -> tuple[Timed, Timed]:
    """The sign, and ``x`` in quarter turns. Where the magnitude falls, ``x`` runs backwards."""
    rest, falling, negative = phase.value[:-2], phase.value[-2], phase.value[-1]
    x = pipe.wire("folded", rest ^ falling.replicate(len(rest)))
    return Timed(pipe.wire("negative", negative), phase.time), Timed(x, phase.time)


def horner(pipe: Pipeline, design: Design, x: Timed) -> Timed:
    """The polynomial, in either of the forms that :mod:`cheapsine.design.value` sets out."""
    if design.square is not None:
        x = pipe.register("x", x.value, x.time)  # 0 <= x < 1
        top = x.top(design.square.multiplier.a.width)
        u = MultiplyAdd(pipe, design.device, "u", design.square)(top, top)  # x^2 - 1/2, signed
        segment, variables = None, [u] * (len(design.chain) - 1) + [x]
    else:
        low, high = x.value[: design.t.width], x.value[design.t.width :]
        segment = pipe.register("segment", high, x.time)
        t = pipe.register("t", low ^ -design.t.low, x.time, shape_of(design.t))  # in segments
        variables = [t] * len(design.chain)

    page_bits = max(design.device.table_bits, design.form.segment_bits - 3)
    leading, *addends = (
        Coefficient(f"c{len(design.chain) - index}", table, segment, page_bits)
        for index, table in enumerate(design.tables)
    )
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

    def sample(negative: Value, magnitude: Value) -> Value:
        ones = negative.replicate(output.width)
        code = (magnitude + ones)[: output.width] ^ ones  # -m is ~(m - 1)
        if saturate:
            peak = Mux(negative, -output.peak % (1 << output.width), output.peak)
            code = Mux(magnitude[output.fraction :], peak, code)
        return code.as_signed() if output.signed else code ^ output.zero

    return pipe.stage("sample", sample, negative, magnitude)
