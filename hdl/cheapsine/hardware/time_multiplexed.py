# amaranth: UnusedElaboratable=no
"""The paper's form on one multiply-add, which takes the products in turn.

    w = 1 - x x        p = C w + B        q = p w + A        magnitude = q x + K

An amplitude is one product more, and a cosine is all of them again.
"""

from functools import reduce
from operator import or_
from typing import NamedTuple

from amaranth.hdl import Const, Signal, Value

from ..design.parameters import Design
from . import amplitude
from .channels import following
from .datapath import fold
from .pipeline import Pipeline, Timed
from .shared_multipliers import GUARD_BITS, Adder, Block, Unit


class Job(NamedTuple):
    """``a * b + addend``. With no ``b``, that of the job before serves again."""

    a: Value
    b: Value | None
    addend: int = 0


class Wave(NamedTuple):
    """A sign and a magnitude, which are right in the clock in which ``done`` is high."""

    negative: Timed
    magnitude: Timed
    done: Timed


class Sequence:
    """The waves of one phase, the sine first. It drives ``idle``, which a beat must wait for."""

    def __init__(
        self,
        pipe: Pipeline,
        design: Design,
        waves: int,
        beat: Timed,
        phase: Timed,
        gain: Value | None,
        idle: Value,
    ) -> None:
        m, self._pipe, self._design = pipe.m, pipe, design
        self._word, b_width = design.word, design.variable_width(gain is not None)
        finer = design.chain[-1].addend.fraction - self._word.fraction
        unit: Unit
        if design.device.engine == "block":
            unit = Block(self._word.width, b_width, finer, design.device.dsp_stages)
        else:
            unit = Adder(self._word.width, b_width)
        self._unit = unit
        pipe.add("unit", unit)

        self._start = Timed(start := pipe.at(beat, phase.time, reset=True), phase.time)
        x = Signal(design.x.width, reset_less=True)
        quadrant = Signal(2, reset_less=True)
        jobs = self._polynomial(x)
        if gain is not None:
            jobs.append(self._scaling(beat.value, gain))
        job, last = self._run(start, jobs * waves)
        self.interval = phase.time + waves * len(jobs) * unit.clocks

        with m.If(beat.value):
            m.d.sync += idle.eq(0)
        with m.Elif(unit.ending & (job == waves * len(jobs) - 1)):
            m.d.sync += idle.eq(1)
        _, folded = fold(pipe, phase)
        with m.If(start):
            m.d.sync += [x.eq(folded.value), quadrant.eq(phase.value[-2:])]
        if waves > 1:  # a quarter turn later, x runs the other way
            with m.Elif(last & (job == len(jobs) - 1)):
                m.d.sync += x.eq(~x)

        self.waves: dict[str, Wave] = {}
        signs = {"sine": quadrant[1], "cosine": quadrant.xor()}
        for count, name in enumerate(list(signs)[:waves], 1):
            time = phase.time + count * len(jobs) * unit.clocks
            negative = Timed(pipe.wire(f"{name}_negative", signs[name]), time)
            ends = Timed(pipe.wire(f"{name}_ends", last & (job == count * len(jobs) - 1)), time)
            self.done = Timed(pipe.at(ends, time + 1, reset=True), time + 1)
            magnitude = self._magnitude() if gain is None else self._rounded()
            self.waves[name] = Wave(negative, Timed(magnitude, time + 1), self.done)

    def held(self, name: str, timed: Timed) -> Timed:
        """A value of the beat, kept until the work is done."""
        with self._pipe.only_after(self._start):
            held = self._pipe.register(
                name, self._pipe.at(timed, self._start.time), self._start.time
            )
        return Timed(held.value, self.interval)

    def _polynomial(self, x: Value) -> list[Job]:
        design, word = self._design, self._word
        assert design.square is not None
        result = self._unit.total[GUARD_BITS:]
        w = ~result[: word.fraction][-design.square.result.width :]
        leading = Const(design.leading.values[0], word.width)
        *inner, last = (operation.addend.values[0] for operation in design.chain)
        return [
            Job(x.shift_left(word.fraction - len(x)), self._as_b(x)),
            Job(leading, self._as_b(w), inner[0]),
            *(Job(result, None, addend) for addend in inner[1:]),
            Job(result, self._as_b(x), last),
        ]

    def _scaling(self, beat: Value, gain: Value) -> Job:
        """As ``b`` is a fraction, this makes half of the product."""
        output, m = self._design.output, self._pipe.m
        limited, magnitude = Signal(len(gain), name="gain", reset_less=True), self._magnitude()
        with m.If(beat):
            m.d.sync += limited.eq(amplitude.limited(output, gain))
        if self._design.saturates:
            magnitude = amplitude.held(output, magnitude)
        spare = self._word.fraction - output.magnitude.fraction
        return Job(magnitude.shift_left(spare), self._as_b(limited))

    def _run(self, start: Value, jobs: list[Job]) -> tuple[Signal, Signal]:
        """Give the unit each job in turn. Returns the job's number, and its last clock's flag."""
        m, unit = self._pipe.m, self._unit
        job, last = Signal(range(len(jobs)), name="job"), Signal(name="last_clock")
        final = job == len(jobs) - 1
        m.d.sync += [last.eq(unit.ending), unit.start.eq(start | (last & ~final))]
        with m.If(last):
            m.d.sync += job.eq(following(job, len(jobs)))
        with m.Switch(job):
            for number, (_, b, addend) in enumerate(jobs):
                with m.Case(number) if number < len(jobs) - 1 else m.Default():
                    m.d.comb += unit.addend.eq(addend % (1 << len(unit.addend)))
                    m.d.comb += [unit.keep.eq(b is None), unit.b.eq(jobs[0].b if b is None else b)]
        # In gates: to choose a constant would give a register a reset, and keep it out of a block.
        gated = (
            each.a & (job == number).replicate(len(unit.a)) for number, each in enumerate(jobs)
        )
        m.d.comb += unit.a.eq(reduce(or_, gated))
        return job, last

    def _as_b(self, fraction: Value) -> Value:
        return fraction.shift_left(len(self._unit.b) - len(fraction))

    def _magnitude(self) -> Value:
        result = self._design.chain[-1].result
        spare = GUARD_BITS + self._word.fraction - result.fraction
        return self._unit.total[spare:][: result.width]

    def _rounded(self) -> Value:
        """Twice the total: to the nearest code, and to the even one at a tie."""
        magnitude, total = self._design.output.magnitude, self._unit.total
        lsb = GUARD_BITS + self._word.fraction - magnitude.fraction - 1
        up = total[lsb - 1] & (total[lsb] | total[: lsb - 1].any())
        return (total[lsb:] + up)[: magnitude.peak.bit_length()]
