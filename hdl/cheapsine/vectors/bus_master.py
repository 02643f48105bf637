"""A bus master, which turns a run into accesses, and knows what the core must answer."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..components.top import Top
from ..request.controls import ADDED
from ..request.register_map import ADDRESS_BITS, APPLY, CANCEL, WORD_BITS
from .active_model import Controls, Place
from .handover_model import DRAINING_CLOCKS
from .register_model import RegisterModel, Write
from .run import Run, rows_of
from .timeline import Flow, timeline

_ANSWERS = ("awready", "wready", "bvalid", "arready", "rvalid", "ack")
_UNUSED_ADDRESS = (1 << ADDRESS_BITS) - 4


class _Reset(Exception):
    """Ends the access that was going on."""


class _Flags(NamedTuple):
    """The inputs of one clock that are not the bus's. ``ready`` is that of the consumer."""

    reset: bool = False
    valid: bool = False
    ready: bool = True
    trigger: bool = False


class _Master:
    """Records clock after clock. ``flags`` gives those of the next."""

    def __init__(self, top: Top, flags: Callable[[], _Flags], pause: Callable[[], int]) -> None:
        self._top, self._flags, self._pause = top, flags, pause
        self._rows: list[tuple[_Flags, dict[str, int], dict[str, int]]] = []
        #: What is on a mixer's inputs, and on the side bands.
        self.data: dict[str, Any] = {name: [0] * len(lanes) for name, lanes in top.data.items()}
        self.data |= dict.fromkeys(top.side_bands, 0)
        #: What is on the ports that `streaming` and `profiles` add.
        self.fabric = dict.fromkeys(top.controls, 0)
        self._is_axi = top.file.bus == "axi-lite"
        self._start()

    def __len__(self) -> int:
        return len(self._rows)

    def _start(self) -> None:
        self.model, self.flow = RegisterModel(self._top), Flow(self._top)
        self._read_data = {"rdata" if self._is_axi else "dat_r": 0}

    def _record(self, flags: _Flags, lines: dict[str, int]) -> None:
        lines = lines | self._read_data | {"trigger": flags.trigger} | self.fabric
        self._rows.append((flags, self.model.controls(self.fabric) | self.data, lines))

    def clock(self, lines: dict[str, int], write: Write | None = None, **changes: bool) -> bool:
        """Returns whether the write was done, or without one whether there was a beat."""
        flags = self._flags()._replace(**changes)
        flags = flags if self._top.sources else flags._replace(valid=True)
        if flags.reset:
            withheld = () if self._top.behaviour.first_registers else _ANSWERS
            self.reset({name: level for name, level in lines.items() if name not in withheld})
            raise _Reset
        self._record(flags, lines)
        _, beat, _ = self.flow.clock(flags.valid, flags.ready)
        done = self.model.clock(beat, self.fabric.get("profile", 0), write, flags.trigger)
        return done if write else beat

    def reset(self, lines: dict[str, int]) -> None:
        for _ in range(DRAINING_CLOCKS if self._top.file.async_bus else 1):
            self._record(_Flags(reset=True, valid=True), lines)
            self._start()

    def advance(self) -> None:
        """Play one beat. With no source to offer it, take a sample and wait for the next."""
        if self._top.sources:
            while not self.clock({}, valid=True):
                pass
        else:
            self.clock({}, ready=True)
            while not self.flow.shows:
                self.clock({})

    def _wait(self, lines: dict[str, int]) -> None:
        for _ in range(self._pause()):
            self.clock(lines)

    def write(self, write: Write) -> None:
        offset, data, strobes = write
        if self._is_axi:
            halves = (
                {"awaddr": offset, "awvalid": 1},
                {"wdata": data, "wstrb": strobes, "wvalid": 1},
            )
            self._wait(halves[self._pause() % 2])
            lines, taken = halves[0] | halves[1], {"awready": 1, "wready": 1}
        else:
            lines = {"cyc": 1, "we": 1, "adr": offset // 4, "sel": strobes, "dat_w": data}
            self._wait(lines)
            lines, taken = lines | {"stb": 1}, {"ack": 1}
        while self.model.blocks_writes:
            self.clock(lines)
        if not self._top.behaviour.first_registers:
            self.clock(lines)  # in which it is decoded
        while not self.clock(lines, write):
            pass
        self.clock(lines | taken)
        self._respond("b")

    def read(self, offset: int) -> None:
        if self._is_axi:
            lines, taken = {"araddr": offset, "arvalid": 1}, {"arready": 1}
        else:
            lines, taken = {"cyc": 1, "stb": 1, "adr": offset // 4}, {"ack": 1}
        while self.model.blocks_reads:
            self.clock(lines)
        data = self.model.read(offset)
        self.clock(lines)
        self._read_data = dict.fromkeys(self._read_data, data)
        self.clock(lines | taken)
        self._respond("r")

    def _respond(self, channel: str) -> None:
        if self._is_axi:
            self._wait({f"{channel}valid": 1})
            self.clock({f"{channel}valid": 1, f"{channel}ready": 1})

    def write_shadow(self, controls: dict[str, int]) -> int:
        """Write those that differ from the registers. Returns the command that applies them."""
        for name, register in self._top.registers.items():
            value = controls.get(name.removesuffix("_high"), self.model.words[name])
            word = (value >> WORD_BITS if name.endswith("_high") else value) % (1 << WORD_BITS)
            if word != self.model.words[name]:
                self.write(Write(register.offset, word))
        bits = self._top.registers["control"].constants
        return APPLY.value | sum(bit.value for bit in bits if controls.get(bit.name))

    def run(self) -> Run:
        flags, controls, lines = zip(*self._rows, strict=True)
        reset, valid, ready, _ = np.array(flags).T
        ports = self._top.bus | {name: name for name in self.fabric}
        return Run(
            reset,
            valid,
            ready,
            {name: np.array([row[name] for row in controls], np.uint64) for name in controls[0]},
            {
                port: np.array([row.get(name, 0) for row in lines], np.uint64)
                for port, name in ports.items()
            },
        )


def lead_rounds(top: Top) -> int:
    """The rounds of idle beats that :func:`written` begins with: an even number.

    A core with no source stops only once its pipeline is full.
    """
    return 0 if top.sources else 2 * (top.latency // (2 * top.spec.options.channels) + 2)


def written(top: Top, run: Run, registers: Mapping[str, ArrayLike] | None = None) -> Run:
    """The run on a bus: the same beats, with the core stopped while its controls are written.

    ``registers`` may give the profile of each beat, and the register's part of a control that is
    streamed. By default those are the last profile, and 0. The port carries the rest.

    A free-running core with no source cannot be stopped at every beat, so some may be repeated.
    """
    flags, channels = _Flags(ready=bool(top.sources)), top.spec.options.channels
    master, accepted = _Master(top, lambda: flags, lambda: 0), timeline(top, run).accepted
    columns = {name: values[accepted].tolist() for name, values in run.controls.items()}
    usual = dict.fromkeys(ADDED, 0) | {"profile": (top.file.profiles or 1) - 1}
    parts = {
        name: np.broadcast_to(np.array(values, np.uint64), int(accepted.sum())).tolist()
        for name, values in {**usual, **(registers or {})}.items()
    }
    beat, stride = lead_rounds(top) * channels, 1 if top.sources else top.spec.beats_per_sample
    master.clock({})
    for controls, part in zip(rows_of(columns), rows_of(parts), strict=True):
        while master.flow.beats + stride <= beat:
            master.advance()
        master.data = {name: controls.pop(name) for name in master.data}
        controls, master.fabric = _shared_out(top, controls, part)
        place = Place(master.model.active.picked(part["profile"]).profile, beat % channels)
        if controls != master.model.active.applied[place]:
            master.write(Write(0, master.write_shadow(controls | place._asdict())))
            while master.model.handover.pending:
                master.clock({})
        beat += 1
    while master.flow.beats < beat + lead_rounds(top) * channels:
        master.advance()
    return master.run()


def _shared_out(top: Top, controls: Controls, part: Controls) -> tuple[Controls, Controls]:
    """What the registers and the fabric's ports must hold, for a beat to get these controls."""
    registered, fabric = {name: controls[name] for name in top.spec.registered_inputs}, {}
    for name in top.controls:
        fabric[name] = part[name] if name == "profile" else controls[name]
        if name in ADDED:
            registered[name] = part[name]
        if name in ADDED and part[name]:
            fabric[name] = (controls[name] - part[name]) % top.spec.options.counts
    return registered, fabric


def register_bits(top: Top) -> Run:
    """A run in which each bit of the data, the strobes and an address shows in a read."""
    master = _Master(top, lambda: _Flags(ready=bool(top.sources)), lambda: 0)
    step, ones = top.registers["step"], (1 << WORD_BITS) - 1

    def write_and_read(write: Write) -> None:
        master.write(write)
        master.read(write.offset)

    master.clock({})
    for register in top.registers.values():
        if register.name in ("control", "status"):
            continue
        for data, byte in product((ones, 0), range(WORD_BITS // 8)):
            write_and_read(Write(register.offset, data, 1 << byte))
        if register.overflow is None:
            continue
        if register.signed:  # only all of these together make a negative number
            for byte in range(WORD_BITS // 8):
                write_and_read(Write(register.offset, ones))
                write_and_read(Write(register.offset, ones & ~(0x80 << 8 * byte)))
        # A bit above the step's width shows only by making another register overflow.
        write_and_read(Write(register.offset, ones & ~0xFF, 1))
        for bit in range(step.width, WORD_BITS):
            write_and_read(Write(register.offset, 1 << bit | 1))
    master.write(Write(step.offset, 1))
    if top.file.bus == "wishbone":  # a write with no cycle is none
        for _ in range(3):
            master.clock({"stb": 1, "we": 1, "adr": step.offset // 4, "sel": 1})
    for bit in range(2, ADDRESS_BITS):  # an address that is wrong in this bit is the step's
        write_and_read(Write(step.offset ^ 1 << bit, 0))
        master.read(step.offset)
    master.read(_UNUSED_ADDRESS)  # which leaves the bus as an idle one is
    return master.run()


def random_accesses(top: Top, run: Run, random: np.random.Generator) -> Run:
    """Accesses of every kind, with the beats and resets of ``run``, and values from it."""

    def flags() -> _Flags:
        if (now := len(master)) >= len(run):
            return _Flags(valid=True)
        master.data = {name: run.controls[name][now].tolist() for name in master.data}
        streamed = {name: int(run.controls[name][now]) for name in top.file.streamed}
        master.fabric = master.fabric | streamed
        if top.file.profiles and random.random() < 0.6:
            master.fabric["profile"] = any_profile() % (1 << top.spec.fabric_inputs["profile"])
        trigger = top.file.trigger and random.random() < 0.15
        return _Flags(bool(run.reset[now]), bool(run.valid[now]), bool(run.ready[now]), trigger)

    master = _Master(top, flags, lambda: int(random.choice([0, 0, 1, 3])))
    offsets = [register.offset for register in top.registers.values()]

    def number(size: int) -> int:
        return int(random.integers(size))

    def any_profile() -> int:
        """Mostly one of a few, so that beats and applies meet. It may not exist."""
        count = top.file.profiles or 1
        return int(random.choice([0, 1, count - 1, count - 1, count, number(2 * count)]))

    while len(master) < len(run):
        controls = {name: int(run.controls[name][len(master)]) for name in top.spec.inputs}
        controls |= {"channel": number(top.spec.options.channels + 1)}
        controls |= {"profile": any_profile()} if top.file.profiles else {}
        controls |= {"sweep_mode": number(6), "sweep_length": number(9)}
        controls |= {bit.name: number(3) == 0 for bit in top.registers["control"].constants}
        some = {name: value for name, value in controls.items() if number(2)}
        anywhere = offsets[number(len(offsets))] if number(3) else number(_UNUSED_ADDRESS // 4) * 4
        with suppress(_Reset):
            master.write(Write(0, master.write_shadow(some)))
            for _ in range(number(4) if top.file.defers_applies else 0):
                master.read(top.registers["status"].offset)
            if top.file.trigger and number(3) == 0:
                master.write(Write(0, CANCEL.value))
                master.read(top.registers["status"].offset)
            master.read(offsets[number(len(offsets))])
            master.write(Write(anywhere, number(1 << number(WORD_BITS + 1)), number(16)))
            master.read(anywhere)
    master.read(_UNUSED_ADDRESS)  # which leaves the bus as an idle one is
    if top.file.async_bus:
        master.reset({})
    return master.run()
