"""Back-pressure: a core's stages move only on the clocks on which ``advance`` is high."""

from dataclasses import replace

from amaranth.hdl import EnableInserter, Module, Mux, Signal, Value

from ...design.parameters import Design
from ...request.cores import Request
from ...rtl.amaranth_internals import may_be_unused
from ..ram_watch import RamWatch
from . import stages
from .stages import Stages

# The only outputs that a reset must clear. A marker may be read without the valid flag.
_FLAGS = ("valid", "marker")


def build(
    request: Request,
    design: Design,
    values: dict[str, Value],
    valid: Value,
    advance: Value,
    least_latency: int,
    ram_watch: RamWatch | None,
) -> Stages:
    """The stages of :func:`.stages.build`, which wait while ``advance`` is low."""
    if design.architecture.has_skid_buffer:
        return _with_skid_buffer(request, design, values, valid, advance, least_latency, ram_watch)
    built = stages.build(request, design, values, valid, least_latency, ram_watch)
    return built if request.options.always_ready else _enabled(built, advance)


def _enabled(built: Stages, enable: Value) -> Stages:
    m = may_be_unused(Module())
    m.submodules.stages = may_be_unused(EnableInserter(enable)(built.m))
    return replace(built, m=m)


def _with_skid_buffer(
    request: Request,
    design: Design,
    values: dict[str, Value],
    valid: Value,
    advance: Value,
    least_latency: int,
    ram_watch: RamWatch | None,
) -> Stages:
    """Stages whose clock enable comes straight from a register.

    So they run a clock late, and their inputs are delayed by a clock too. When a stall begins, they
    move once more, and the buffer keeps the sample that has to wait. From outside, this is a
    pipeline that stalls at once, and is one stage longer.
    """
    m = may_be_unused(Module())

    def delayed(side: str, name: str, value: Value) -> Signal:
        register = Signal(value.shape(), name=f"{side}_{name}", reset_less=name not in _FLAGS)
        m.d.sync += register.eq(value)
        return register

    enable = Signal(name="enable", reset_less=ram_watch is not None)  # the watch runs in a reset
    m.d.sync += enable.eq(advance)

    def buffered(name: str, value: Value) -> Signal:
        output = Signal(value.shape(), name=f"out_{name}")
        m.d.comb += output.eq(Mux(enable, value, delayed("kept", name, output)))
        return output

    values = {name: delayed("in", name, value) for name, value in values.items()}
    valid = delayed("in", "valid", valid)
    late = _enabled(
        stages.build(request, design, values, valid, least_latency - 1, ram_watch), enable
    )
    late.m.submodules.skid_buffer = m
    return replace(
        late,
        outputs={name: buffered(name, value) for name, value in late.outputs.items()},
        valid=buffered("valid", late.valid),
        latency=late.latency + 1,
    )
