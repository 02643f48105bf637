"""Pipeline stages. Each value carries its clock, so that no delay is ever counted by hand."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, replace
from typing import Any

from amaranth.hdl import Cat, Const, Module, Shape, Signal, Value

from ..design.formats import Fixed
from ..rtl.amaranth_internals import may_be_unused, signals_in
from .ram_watch import RamWatch


def shape_of(format: Fixed) -> Shape:
    return Shape(format.width, format.signed)


def resized(value: Value, width: int) -> Value:
    """The low ``width`` bits of a value, after it is extended by its sign or by zeros."""
    shape = value.shape()
    more = width - shape.width
    if more <= 0:
        return value[:width]
    return Cat(value, value[-1].replicate(more) if shape.signed else Const(0, more))


@dataclass(frozen=True, eq=False)
class Timed:
    """A value that is ``time`` stages behind its beat. ``in_dsp`` is in a DSP block."""

    value: Value
    time: int = 0
    in_dsp: bool = False

    @property
    def for_dsp(self) -> int:
        """The first clock at which a DSP block can take it: two blocks cannot share a register."""
        return self.time + 1 if self.in_dsp else self.time

    def map(self, wiring: Callable[[Value], Value]) -> "Timed":
        return replace(self, value=wiring(self.value))

    def top(self, width: int) -> "Timed":
        """The top ``width`` bits, with the sign kept, or with zeros below if there are too few."""
        return self.map(lambda value: value.shift_right(len(value) - width))


def _register(name: str, shape: Shape, stage: int, reset: bool = False) -> Signal:
    attributes: Any = {"stage": "flags" if reset else stage}  # by which the HDL file is laid out
    return Signal(shape, name=name, reset_less=not reset, attrs=attributes)


def _name(value: Value) -> str:
    """The name of the first signal in a value, without the number of any stage."""
    return re.sub(r"_\d+$", "", next((signal.name for signal in signals_in(value)), "constant"))


_ALWAYS = Const(1)


class Pipeline:
    """Adds feed-forward stages to a module.

    The registers have no reset. That lets synthesis move them into multiplier blocks, and only
    the valid flag has to be right after a reset.

    A ``bypassed`` stage has wires in place of its registers. So a *time* counts stages, and
    :meth:`clock` tells how many clocks those take. ``needed`` lists the runs of stages of which one
    must keep its registers.
    """

    def __init__(self, ram_watch: RamWatch | None = None, bypassed: Iterable[int] = ()) -> None:
        self.bypassed, self.needed = set(bypassed), set[range]()
        self.m, self.interval, self.ram_watch = may_be_unused(Module()), 1, ram_watch
        self._steady: dict[int, tuple[Signal, float]] = {}  # each with the last clock of its value
        self._lines: dict[tuple[int, int | None], list[Value]] = {}
        self._parts: dict[str, int] = {}
        self._strobe: Timed | None = None
        self._held_beat: Timed | None = None
        self._early_beat: Value | None = None
        self._wires: dict[int, Value] = {}
        self._moving: dict[int, set[int]] = {}  # at each clock, the states that a beat moves on
        self._prefix = ""
        #: The ROMs that have a port to spare, by their words.
        self.spare_ports: dict[tuple[int, ...], Any] = {}

    @contextmanager
    def named(self, prefix: str) -> Iterator[None]:
        """The names of all that is added in here begin with this."""
        before = self._prefix
        self._prefix += prefix
        yield
        self._prefix = before

    def in_lane(self, lane: int, lanes: int) -> AbstractContextManager[None]:
        """The names of all that is added in here begin with the lane's, if there are several."""
        return self.named(f"lane{lane}_" if lanes > 1 else "")

    @contextmanager
    def only_after(self, strobe: Timed) -> Iterator[None]:
        """Stages that are added in here keep their values until ``strobe`` comes by again."""
        before, self._strobe = self._strobe, strobe
        yield
        self._strobe = before

    def name(self, name: str) -> str:
        return self._prefix + name

    def clock(self, time: int) -> int:
        """The clocks from a beat to this stage."""
        return time - sum(stage <= time for stage in self.bypassed)

    def need(self, first: int, last: int | None = None) -> list[int]:
        """Declare that one of these stages must have registers. Returns those that have."""
        stages = range(first, (first if last is None else last) + 1)
        self.needed.add(stages)
        return [stage for stage in stages if stage not in self.bypassed]

    def end_at(self, time: int) -> None:
        """Declare the last stage. It has registers, and so has any delay behind it."""
        self.need(time)
        self.bypassed = {stage for stage in self.bypassed if stage <= time}

    def wait(self, timed: Timed, clocks: int) -> Timed:
        """The value behind ``clocks`` more stages, which all have registers."""
        self.bypassed = {stage + clocks * (stage > timed.time) for stage in self.bypassed}
        return self.delayed(timed, timed.time + clocks)

    def look_ahead(self, beat: Timed) -> None:
        """Allow values at time -1. They are the next beat's, so stage 0 loads on this beat."""
        self._early_beat = beat.value

    def space_out(self, beat: Timed, interval: int) -> None:
        """Declare that from here on, beats are at least ``interval`` clocks apart.

        Each register then loads only when its beat comes by, and stays steady until the next.
        So a delay line needs just one register for each ``interval`` clocks.
        """
        self._strobe, self.interval = beat, interval

    def hold(self, beat: Timed) -> None:
        """Make every stage keep its value from one beat to the next.

        Only the registers behind an input or a moving state need an enable for that. The stages
        behind those get the same values again on every clock.
        """
        self._held_beat = beat

    def moves_on(self, state: Signal, time: int) -> None:
        """Declare that this is a beat's at ``time``, and the next beat's from then on."""
        self._moving.setdefault(self.clock(time), set()).add(id(state))

    def enable(self, value: Value, time: int) -> Value:
        """The enable of a register that takes this value, which belongs to ``time``."""
        if self._early_beat is not None and time < 0:
            return self._early_beat
        clock = self.clock(time)
        if self._held_beat is None or not (clock == 0 or self._is_moving(value, clock)):
            return _ALWAYS
        return self.at(self._held_beat, time, reset=True)

    def _is_moving(self, value: Value, clock: int) -> bool:
        return clock in self._moving and bool(self._moving[clock] & self._sources(value, clock))

    def is_of_states(self, value: Value, time: int) -> bool:
        """Whether nothing but moving states make this value, so that a reset sets it."""
        clock = self.clock(time)
        return self._sources(value, clock) <= self._moving.get(clock, set())

    def _sources(self, value: Value, clock: int) -> set[int]:
        """The moving states and the other signals behind a value, through any wires."""
        states, seen, sources = self._moving.get(clock, set()), set[int](), set[int]()
        waiting = [value]
        while waiting:
            for signal in {id(each) for each in signals_in(waiting.pop())} - seen:
                seen.add(signal)
                if signal in self._wires and signal not in states:
                    waiting.append(self._wires[signal])
                else:
                    sources.add(signal)
        return sources

    @property
    def is_strobed(self) -> bool:
        """Whether every register loads only when its beat comes by."""
        return self._strobe is not None

    def _steady_until(self, value: Value) -> float:
        """The last clock at which every register in it still holds this beat's value, or -1."""
        if self.interval == 1:
            return -1
        ends = (self._steady.get(id(each), (each, -1))[1] for each in signals_in(value))
        return min(ends, default=math.inf)

    def steady(self, name: str, timed: Timed) -> Timed:
        """The value in a register that keeps it for ``interval`` clocks, if it is not in one."""
        if self._steady_until(timed.value) >= timed.time + self.interval - 1:
            return timed
        return self.register(name, timed.value, timed.time)

    def beat_at(self, time: int) -> Value:
        """The flag with which the registers of a stage load."""
        assert self._strobe is not None
        return self.at(self._strobe, time, reset=True)

    def add(self, name: str, part: Any) -> None:
        """Add a submodule. Later ones of the same name are numbered."""
        name = self._prefix + name
        count = self._parts[name] = self._parts.get(name, -1) + 1
        self.m.submodules[f"{name}{count or ''}"] = may_be_unused(part)

    def wire(self, name: str, value: Value, shape: Shape | None = None) -> Signal:
        signal = Signal(shape or value.shape(), name=self._prefix + name)
        self.m.d.comb += signal.eq(value)
        self._steady[id(signal)] = signal, self._steady_until(value)
        self._wires[id(signal)] = value
        return signal

    def register(self, name: str, value: Value, time: int, shape: Shape | None = None) -> Timed:
        """Register ``value``, which is made of values that all belong to ``time``."""
        if time + 1 in self.bypassed:
            return Timed(self.wire(name, value, shape), time + 1)
        signal = _register(self._prefix + name, shape or value.shape(), self.clock(time + 1))
        return Timed(self._load(signal, value, time, self.is_strobed), time + 1)

    def stage(
        self, name: str, formula: Callable[..., Value], *inputs: Timed, registered: bool = True
    ) -> Timed:
        """A stage that registers ``formula`` of the inputs, each delayed to meet the latest."""
        time = max(timed.time for timed in inputs)
        value = formula(*(self.at(timed, time) for timed in inputs))
        return (
            self.register(name, value, time) if registered else Timed(self.wire(name, value), time)
        )

    def at(self, timed: Timed, time: int, *, reset: bool = False) -> Value:
        """The same beat's value at a later clock. Each value has one delay line, however tapped."""
        assert time >= timed.time, "a value cannot be used before it is made"
        if isinstance(timed.value, Const) and not reset:
            return timed.value
        spaced = self.interval > 1 and not reset
        # A steady register stands for its value at several clocks, and each has a line of its own.
        key = id(timed.value), timed.time if spaced else None
        line = self._lines.setdefault(key, [timed.value])
        stages = [each for each in range(timed.time + 1, time + 1) if each not in self.bypassed]
        for stage in stages[len(line) - 1 :]:
            if spaced and stage <= self._steady_until(line[-1]):
                line.append(line[-1])
                continue
            clock = self.clock(stage)
            delayed = _register(f"{_name(timed.value)}_{clock}", timed.value.shape(), clock, reset)
            if reset:
                self.m.d.sync += delayed.eq(line[-1])
            line.append(delayed if reset else self._load(delayed, line[-1], stage - 1, spaced))
        return line[len(stages)]

    def _load(self, register: Signal, value: Value, time: int, is_strobed: bool) -> Signal:
        """Load a register with a value that belongs to ``time``."""
        # Found outside the If, which would gate the flag's own registers.
        loads = self.beat_at(time) if is_strobed else self.enable(value, time)
        with nullcontext() if loads is _ALWAYS else self.m.If(loads):
            self.m.d.sync += register.eq(value)
        if is_strobed:
            self._steady[id(register)] = register, time + self.interval
        return register

    def delayed(self, timed: Timed, time: int) -> Timed:
        return timed if time == timed.time else Timed(self.at(timed, time), time)
