"""From a core's controls to the phase of each lane."""

from functools import partial

from amaranth.hdl import Const, Shape

from ...design.parameters import Design
from ...request.controls import ADDED
from ...request.options import Options
from ..arithmetic.multiply_add import MultiplyAdd
from ..arithmetic.turn import Parts, Turn, join
from ..pipeline import Pipeline, Timed
from . import fixed_frequency, modulus
from .accumulator import Accumulator, AccumulatorPorts
from .channels import AccumulatorRing
from .lanes import Lanes, Multiples


def phases(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Timed]
) -> tuple[list[Timed], list[Timed]]:
    """Each lane's phase code, and its phase in counts. A fixed frequency has no counts."""
    if options.is_fixed:
        return fixed_frequency.phases(pipe, design, options, beat, inputs), []
    counts = _in_counts(pipe, design, options, beat, inputs)
    return [modulus.to_phase(pipe, design, Turn(options.counts), each) for each in counts], counts


def _in_counts(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Timed]
) -> list[Timed]:
    """The phases of a beat, the earliest first, all at one clock."""
    turn, sync = Turn(options.counts, design.architecture.depth.carry_bits), inputs.get("sync")
    if "phase" in inputs:
        return [modulus.in_range(pipe, turn, "counts", inputs["phase"])]
    if options.modulus and _only_accumulates(options, inputs):
        # For a step that is out of range the accumulator stands still. That saves the registers of
        # a step that is forced to 0.
        moves = beat.value & modulus.is_in_range(turn, inputs["step"].value)
        beat = Timed(pipe.wire("moves", moves))
        step = Timed(modulus.narrowed(turn, inputs["step"].value))
    else:
        step = _counts(pipe, turn, "step", inputs)
    accumulate = partial(_accumulate, pipe, design, options, beat)

    chirps = None
    if options.chirp:
        chirps = Multiples(pipe, turn, "chirp", _counts(pipe, turn, "chirp", inputs))
        zeroes = sync
        if "restart" in inputs:
            either = inputs["restart"].value | (0 if sync is None else sync.value)
            zeroes = Timed(pipe.wire("ramp_zeroes", either))
        ramp = accumulate("ramp", zeroes, chirps.times(options.lanes))
        step = join(pipe, turn.sum(pipe, "ramped", turn.split(step), ramp))

    lanes = Lanes(pipe, turn, options.lanes, step, chirps)
    if options.coherent:
        samples = Timed(Const(options.lanes % turn.counts, turn.width), step.time)
        elapsed = join(pipe, accumulate("time", sync, turn.split(samples)))
        first = _product(pipe, design, turn, step, elapsed)
    else:
        first = accumulate("accumulator", sync, lanes.stride())
    if design.architecture.looks_ahead:
        pipe.look_ahead(beat)
        return [Timed(pipe.wire("next_phase", turn.add(first[0].value, step.value)), -1)]
    if options.offset:
        first = turn.sum(pipe, "shifted", first, turn.split(_counts(pipe, turn, "offset", inputs)))
    spread = lanes.spread(first)
    time = max(parts[-1].time for parts in spread)
    return [join(pipe, parts, time) for parts in spread]


def _only_accumulates(options: Options, inputs: dict[str, Timed]) -> bool:
    """Whether the step goes straight into one accumulator, and nowhere else."""
    is_alone = options.lanes == options.channels == 1 and not (options.sync or options.chirp)
    return is_alone and inputs["step"].time == 0 and ADDED["step"] not in inputs


def _counts(pipe: Pipeline, turn: Turn, name: str, inputs: dict[str, Timed]) -> Timed:
    """A control as an adder can take it, plus any part of it that is streamed."""
    own = modulus.in_range(pipe, turn, name, inputs[name])
    if ADDED.get(name) not in inputs:
        return own
    streamed = modulus.in_range(pipe, turn, ADDED[name], inputs[ADDED[name]])
    return join(pipe, turn.sum(pipe, f"modulated_{name}", turn.split(own), turn.split(streamed)))


def _product(pipe: Pipeline, design: Design, turn: Turn, step: Timed, time: Timed) -> Parts:
    """``step * time``, which wraps. It is put together from products that each fit a DSP block."""
    step = pipe.register("step_factor", pipe.at(step, time.time), time.time)
    time = pipe.register("time_factor", time.value, time.time)
    summands = []
    for low_a, low_b, operation in design.phase_products(turn.width):
        a = Timed(step.value[low_a:][: operation.multiplier.a.width], step.time)
        b = Timed(time.value[low_b:][: operation.multiplier.b.width], time.time)
        product = MultiplyAdd(pipe, design.architecture, "step_time", operation)(a, b)
        shifted = product.value.shift_left(low_a + low_b)
        summand = pipe.wire("step_time_term", shifted, Shape(turn.width))
        summands.append(turn.split(Timed(summand, product.time)))
    while len(summands) > 1:  # each sum goes to the back, which makes a tree of them
        summands = [*summands[2:], turn.sum(pipe, "step_time_terms", *summands[:2])]
    return summands[0]


def _accumulate(
    pipe: Pipeline,
    design: Design,
    options: Options,
    beat: Timed,
    name: str,
    sync: Timed | None,
    stride: Parts,
) -> Parts:
    """An accumulator for each part. Each takes the beat a clock after the one below it."""
    phase: Parts = []
    carry, chained = Timed(Const(0)), len(stride) > 1
    for step in stride:
        turn = Turn(1 << len(step.value) if chained else options.counts)
        time = max(step.time, carry.time)
        accumulator: AccumulatorPorts
        if options.channels > 1:
            accumulator = AccumulatorRing(turn, chained, options.channels, pipe.ram_watch)
        else:
            deferred_bits = design.architecture.depth.deferred_bits
            accumulator = Accumulator(turn, step.value.shape(), chained, deferred_bits)
        pipe.add(name, accumulator)
        pipe.m.d.comb += accumulator.step.eq(pipe.at(step, time))
        pipe.m.d.comb += accumulator.beat.eq(pipe.at(beat, time, reset=True))
        if sync is not None:
            pipe.m.d.comb += accumulator.sync.eq(pipe.at(sync, time))
        if chained:
            if phase:
                pipe.need(carry.time)
                pipe.m.d.comb += accumulator.carry_in.eq(pipe.at(carry, time))
            carry = Timed(accumulator.carry_out, time + 1)
        pipe.moves_on(accumulator.phase, time)
        phase.append(Timed(accumulator.phase, time))
    return phase
