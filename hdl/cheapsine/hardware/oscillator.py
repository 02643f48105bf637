# amaranth: UnusedElaboratable=no
"""From an NCO's controls to the phase of each lane."""

from amaranth.hdl import Value

from ..design.value import Design
from ..options import Options
from . import modulus
from .accumulator import Accumulator, AccumulatorPorts
from .channels import AccumulatorRing
from .lanes import Lanes
from .pipeline import Pipeline, Timed
from .turn import Turn


def phases(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Value]
) -> list[Timed]:
    """The phases of a beat, the earliest first, all at one clock."""
    turn = Turn(options.counts)
    lanes = Lanes(pipe, turn, options.lanes, modulus.admit(pipe, turn, "step", inputs["step"]))
    stride = lanes.stride()

    accumulator: AccumulatorPorts
    if options.channels > 1:
        accumulator = AccumulatorRing(turn, options.channels)
    else:
        accumulator = Accumulator(turn, design.device.deferred_bits)
    pipe.m.submodules.accumulator = accumulator
    pipe.m.d.comb += accumulator.step.eq(stride.value)
    pipe.m.d.comb += accumulator.beat.eq(pipe.at(beat, stride.time, reset=True))
    if options.sync:
        pipe.m.d.comb += accumulator.sync.eq(pipe.at(Timed(inputs["sync"]), stride.time))

    first = Timed(accumulator.phase, stride.time)
    if options.offset:
        offset = modulus.admit(pipe, turn, "offset", inputs["offset"])
        first = pipe.stage("shifted", turn.add, first, offset)
    spread = lanes.spread(first)
    time = max(phase.time for phase in spread)
    return [modulus.to_phase(pipe, design, turn, pipe.delayed(phase, time)) for phase in spread]
