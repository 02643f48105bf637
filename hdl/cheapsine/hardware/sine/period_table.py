"""A table that holds one period of a fixed tone, and is read in order of time."""

from amaranth.hdl import Shape, Value

from ...design import time_order
from ...design.parameters import Design
from ...request.options import Options
from ..arithmetic.tables import side_by_side
from ..pipeline import Pipeline, Timed
from .folding import Folded


def _words(
    pipe: Pipeline, design: Design, options: Options, lane: int, place: Timed
) -> dict[str, Timed]:
    address = Timed(pipe.wire("table_address", place.value[:-1]), place.time)
    tables = side_by_side(design, 0, time_order.tables(design, options, lane), address)
    words = (table.read(pipe, address.time + 1) for table in tables)
    return dict(zip(time_order.waves_of(design, options), words, strict=True))


def samples(
    pipe: Pipeline, design: Design, options: Options, lane: int, place: Timed
) -> dict[str, Timed]:
    """One lane's samples, from a table that holds them finished."""
    shape, made = Shape(design.wave_format.width, design.wave_format.signed), {}
    for name, word in _words(pipe, design, options, lane, place).items():
        code = Timed(pipe.wire(f"{name}_code", word.value, shape), word.time)
        made[name] = pipe.stage(f"{name}_sample", Value.cast, code, registered=pipe.is_strobed)
    return made


def waves(
    pipe: Pipeline, design: Design, options: Options, lane: int, place: Timed
) -> dict[str, Folded]:
    """One lane's waves, from a table that holds their signs and magnitudes."""
    width, made = design.magnitude.peak.bit_length(), {}
    second_half = Timed(place.value[-1], place.time)
    for name, word in _words(pipe, design, options, lane, place).items():
        bits = pipe.wire(f"{name}_word", word.value, Shape(width + 1))
        signs = Timed(bits[width], word.time), second_half
        negative = pipe.stage(f"{name}_negative", Value.__xor__, *signs, registered=False)
        made[name] = Folded(
            negative, Timed(pipe.wire(f"{name}_magnitude", bits[:width]), word.time)
        )
    return made
