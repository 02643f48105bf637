"""From a sample's increment and offset to its phase, and on to its sine and cosine."""

from functools import partial
from itertools import pairwise
from typing import NamedTuple

from amaranth.hdl import Cat, Const, Module, Mux, Signal, Value

from ...design.parameters import Design
from ...request.cores import Request
from ...request.dds.settings import Settings
from ..arithmetic.turn import Parts, Turn, add_with_carry, join
from ..core.signal_path import SignalPath
from ..phase import modulus
from ..pipeline import Pipeline, Timed
from ..ram_watch import RamWatch

_SIDE_BANDS = ("channel", "user", "last")


class Stages(NamedTuple):
    """The pipeline without the output registers. Its ``results`` come ``clocks`` after a beat.

    ``last`` is their stage, which counts the bypassed ones too. For ``needed``, see ``Pipeline``.
    """

    m: Module
    results: dict[str, Value]
    clocks: int
    last: int
    needed: frozenset[range]


def build(
    request: Request,
    design: Design,
    beat: Value,
    values: dict[str, Value],
    spare: int,
    ram_watch: RamWatch | None,
) -> Stages:
    """The stages for a beat with these values. ``spare`` clocks are spent on the phase code."""
    settings, pipe = request.settings, Pipeline(ram_watch, design.architecture.bypassed)
    assert settings is not None
    turn = Turn(settings.counts, design.architecture.depth.carry_bits)
    flag, inputs = Timed(pipe.wire("beat", beat)), {}
    for name, value in values.items():
        inputs[name] = Timed(value if isinstance(value, Const) else pipe.wire(name, value))
        if settings.modulus and name in settings.streamed and name != "resync":
            inputs[name] = pipe.stage(
                f"{name}_in_range", partial(modulus.or_zero, turn), inputs[name]
            )

    phase = inputs.get("phase") or _phase(pipe, design, settings, turn, flag, inputs)
    results = {name: inputs[name] for name in _SIDE_BANDS if name in inputs} | {"phase": phase}
    code = modulus.to_phase(pipe, design, turn, phase) if settings.has_table else phase
    # The watch reads the RAM in the first clock, so a sample that enters then must come later.
    if ram_watch and settings.takes_first_clock and not pipe.needed:
        code = pipe.stage("code", lambda bits: bits, code)
        pipe.need(1, code.time)
    code = pipe.wait(code, spare)
    if settings.has_table:
        plain = design.with_architecture(looks_ahead=False)
        results |= _waves(SignalPath(pipe, request, plain, flag, {}), settings, code)
    time = max(code.time, *(result.time for result in results.values()))
    leaving = {name: pipe.at(result, time) for name, result in results.items()}
    return Stages(pipe.m, leaving, pipe.clock(time), time, frozenset(pipe.needed))


def _phase(
    pipe: Pipeline,
    design: Design,
    settings: Settings,
    turn: Turn,
    beat: Timed,
    inputs: dict[str, Timed],
) -> Timed:
    """The channel's total, which includes this beat's increment, plus the offset."""
    total: Parts = []
    carry, increments = None, _split(turn, inputs["increment"])
    for increment in increments:
        time = max(increment.time, carry.time if carry else 0)
        ring = [Signal(len(increment.value), name=f"total{n}") for n in range(settings.channels)]
        own = Turn(1 << len(increment.value)) if len(increments) > 1 else turn
        resync = pipe.at(inputs["resync"], time) if settings.resync else Const(0)
        operands = ring[-1], pipe.at(increment, time), pipe.at(carry, time) if carry else None
        both = pipe.wire("next_total", _next_total(design, own, resync, *operands))
        moves = pipe.at(beat, time, reset=True)
        with pipe.m.If(moves):
            pipe.m.d.sync += [later.eq(earlier) for earlier, later in pairwise([both, *ring])]
        carry = pipe.register("carry", both[-1], time) if len(increments) > 1 else None
        if design.architecture.looks_ahead:
            total.append(Timed(both[:-1], time))
        else:
            pipe.need(time + 1)
            total.append(Timed(ring[0], time + 1))
    if settings.offset in ("Programmable", "Streaming") or any(settings.offsets):
        total = turn.sum(pipe, "shifted", total, _split(turn, inputs["offset"]))
    return join(pipe, total)


def _next_total(
    design: Design, turn: Turn, resync: Value, total: Value, increment: Value, carry: Value | None
) -> Value:
    """The accumulator's next value, with its carry on top. A resync costs it no cell."""

    def added(before: Value) -> Value:
        if turn.binary:
            return add_with_carry(before, increment, carry)[: turn.width + 1]
        return Cat(turn.add(before, increment), 0)

    if design.device.merges_operands:
        return added(total & ~resync.replicate(len(total)))
    whole = added(total)
    return Cat(Mux(resync, increment, whole[:-1]), whole[-1])


def _split(turn: Turn, whole: Timed) -> Parts:
    """The parts of a constant stay constants, which need no delay."""
    is_constant = isinstance(whole.value, Const)
    return [part.map(Const.cast) if is_constant else part for part in turn.split(whole)]


def _waves(path: SignalPath, settings: Settings, code: Timed) -> dict[str, Timed]:
    """Each sample is the sine of some quarter turns later, so a negation takes no adder.

    Of two samples, one is always a quarter turn behind the other, as a sine is behind its cosine.
    """
    quarters = {n: (n == "cosine") + 2 * is_negated for n, is_negated in settings.waves.items()}
    first = next(q for q in quarters.values() if (q - 1) % 4 not in quarters.values())
    turned = code.map(lambda bits: _quarters_later(bits, first))
    made = path.samples([turned])
    return {name: made["sine" if own == first else "cosine"][0] for name, own in quarters.items()}


def _quarters_later(phase: Value, quarters: int) -> Value:
    """Add to the two bits of the quadrant, in gates."""
    low, high = Const(quarters & 1, 1), Const(quarters >> 1, 1)
    return Cat(phase[:-2], phase[-2] ^ low, phase[-1] ^ high ^ (phase[-2] & low))
