"""A mixer at a quarter or a half of the sample rate, whose waves are only 0, 1 and -1.

On each beat an input goes to one output at most, with a sign. So it takes one adder to negate it,
and gates to steer it.
"""

from collections import defaultdict
from functools import partial, reduce
from operator import or_

from amaranth.hdl import Shape, Value

from ...design.formats import SampleFormat
from ...design.parameters import Design, Mixing
from ...request.modes import MODES, Term
from ...request.options import Options
from ..arithmetic import rounding
from ..arithmetic.tables import look_up
from ..pipeline import Pipeline, Timed, resized

_AT_QUARTERS = {"cosine": (1, 0, -1, 0), "sine": (0, 1, 0, -1)}


def can_steer(design: Design, options: Options) -> bool:
    """Whether a mixer can steer its inputs, with no product.

    The counter must cover the whole period, and an output must keep every bit of an input.
    """
    assert design.mixing is not None
    if not design.in_time_order or 4 % options.period:
        return False
    return design.quadrants == 4 and _zeros_below(design.mixing) >= 0


def _zeros_below(mixing: Mixing) -> int:
    """The bits that an output has below an input's LSB."""
    return mixing.sample_format.fraction - mixing.shift - mixing.factor.fraction


def samples(
    pipe: Pipeline,
    mixing: Mixing,
    options: Options,
    lane: int,
    place: Timed,
    codes: dict[str, Value],
) -> dict[str, Timed]:
    """Each output of one lane, for this ``place`` in the period and these inputs."""
    address, mode = place.value[:-1], MODES[options.mode]
    numbers = (beat * options.lanes + lane for beat in range(1 << len(address)))
    quarters = [int(4 * number * options.turns) % 4 for number in numbers]

    def factors(term: Term) -> list[int]:
        return [_AT_QUARTERS[term.wave][at] * (-1 if term.negative else 1) for at in quarters]

    def flag(name: str, values: list[int]) -> Timed:
        return Timed(pipe.wire(name, look_up(values, address, Shape(1))), place.time)

    zeros, has_full_gain = _zeros_below(mixing), mixing.shift == 0
    to_code = partial(rounding.exact_code, mixing.sample_format, zeros, has_full_gain)
    steered = defaultdict(list)
    for name, code in codes.items():
        terms = {out: term for out in mode for term in mode[out] if term.input == name}
        signs = map(sum, zip(*map(factors, terms.values()), strict=True))
        negative = flag(f"{name}_negative", [int(sign < 0) for sign in signs])
        signed = pipe.stage(
            f"{name}_signed", partial(_negated, mixing.factor), Timed(code), negative
        )
        sample = pipe.stage(f"{name}_sample", to_code, signed, registered=False)
        for out, term in terms.items():
            goes = flag(f"{name}_to_{out}", [abs(factor) for factor in factors(term)])
            steered[out].append(
                sample.value & pipe.at(goes, sample.time).replicate(len(sample.value))
            )
    shape = Shape(mixing.sample_format.width, mixing.sample_format.signed)
    return {
        out: pipe.register(f"{out}_sample", reduce(or_, steered[out]), sample.time, shape)
        for out in mode
    }


def _negated(format: SampleFormat, code: Value, negative: Value) -> Value:
    """The input, negated where ``negative`` is high, as ``~(x - 1)``.

    It has a bit more than ``x``, for the negative of -1.0.
    """
    number = resized(
        (code.as_unsigned() ^ format.zero)[: format.width].as_signed(), format.width + 1
    )
    signs = negative.replicate(len(number))
    return ((number + signs)[: len(number)] ^ signs).as_signed()
