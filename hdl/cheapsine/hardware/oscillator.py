# amaranth: UnusedElaboratable=no
"""From an NCO's controls to the phase of each lane."""

from amaranth.hdl import Const, Value

from ..design.value import Design
from ..options import Options
from . import modulus
from .accumulator import Accumulator, AccumulatorPorts
from .channels import AccumulatorRing
from .lanes import Lanes
from .pipeline import Pipeline, Timed
from .turn import Parts, Turn, join


def phases(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Value]
) -> list[Timed]:
    """The phases of a beat, the earliest first, all at one clock."""
    turn = Turn(options.counts, design.device.pace.carry_bits)
    if options.modulus and options.lanes == options.channels == 1 and not options.sync:
        # A lone accumulator takes a step as 0 by standing still, which saves a row of registers.
        beat = Timed(pipe.wire("moves", beat.value & modulus.is_within(turn, inputs["step"])))
        step = Timed(inputs["step"][: turn.width])
    else:
        step = modulus.admit(pipe, turn, "step", inputs["step"])
    lanes = Lanes(pipe, turn, options.lanes, step)
    sync = Timed(inputs["sync"]) if options.sync else None
    first = _accumulate(pipe, design, options, beat, sync, lanes.stride())
    if options.offset:
        offset = modulus.admit(pipe, turn, "offset", inputs["offset"])
        first = turn.sum(pipe, "shifted", first, turn.split(offset))
    spread = lanes.spread(first)
    time = max(parts[-1].time for parts in spread)
    return [modulus.to_phase(pipe, design, turn, join(pipe, parts, time)) for parts in spread]


def _accumulate(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, sync: Timed | None, stride: Parts
) -> Parts:
    """An accumulator for each part. Each takes the beat a clock after the one below it."""
    phase: Parts = []
    carry, chained = Timed(Const(0)), len(stride) > 1
    for step in stride:
        turn, time = (
            Turn(1 << len(step.value) if chained else options.counts),
            max(step.time, carry.time),
        )
        accumulator: AccumulatorPorts
        if options.channels > 1:
            accumulator = AccumulatorRing(turn, chained, options.channels)
        else:
            accumulator = Accumulator(turn, chained, design.device.pace.deferred_bits)
        pipe.add("accumulator", accumulator)
        pipe.m.d.comb += accumulator.step.eq(pipe.at(step, time))
        pipe.m.d.comb += accumulator.beat.eq(pipe.at(beat, time, reset=True))
        if sync is not None:
            pipe.m.d.comb += accumulator.sync.eq(pipe.at(sync, time))
        if chained:
            if phase:
                pipe.m.d.comb += accumulator.carry_in.eq(pipe.at(carry, time))
            carry = Timed(accumulator.carry_out, time + 1)
        phase.append(Timed(accumulator.phase, time))
    return phase
