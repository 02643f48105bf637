"""A bus master, which turns a run into accesses, and knows what the core must answer."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from ..components.top import Top
from ..hardware.buses import BUSES
from ..request.controls import PULSES
from ..request.register_map import ADDRESS_BITS, APPLY, WORD_BITS
from .register_model import RegisterModel, Write
from .run import Run
from .timeline import timeline

_ANSWERS = ("awready", "wready", "bvalid", "arready", "rvalid", "ack")
_NOWHERE = (1 << ADDRESS_BITS) - 4


class _Reset(Exception):
    """Ends the access that was going on."""


class _Master:
    """Records clock after clock. ``flags`` gives the reset and the enable of the next."""

    def __init__(
        self, top: Top, flags: Callable[[], tuple[bool, bool]], pause: Callable[[], int]
    ) -> None:
        self._top, self._flags, self._pause = top, flags, pause
        self._rows: list[tuple[bool, bool, dict[str, int], dict[str, int]]] = []
        #: What is on a mixer's inputs.
        self.data: dict[str, Any] = {name: [0] * len(lanes) for name, lanes in top.data.items()}
        self._is_axi = top.interface == "axi-lite"
        self._start()

    def __len__(self) -> int:
        return len(self._rows)

    def _start(self) -> None:
        self.model, self._idle_at, self._reset_at = RegisterModel(self._top), 0, len(self)
        self._read_data = {"rdata" if self._is_axi else "dat_r": 0}

    def clock(
        self, lines: dict[str, int], write: Write | None = None, enable: bool = False
    ) -> bool:
        """Returns whether the write was done, or without one whether there was a beat."""
        reset, enabled = self._flags()
        beat = (enable or enabled) and len(self) >= self._idle_at
        beat &= self._top.spec.options.is_paced(len(self) - self._reset_at)
        if reset:
            lines = {name: level for name, level in lines.items() if name not in _ANSWERS}
        self._rows.append(
            (reset, enable or enabled, self.model.controls | self.data, lines | self._read_data)
        )
        if reset:
            self._start()
            raise _Reset
        if beat:
            self._idle_at = len(self) - 1 + self._top.interval
        done = self.model.clock(beat, write)
        return done if write else beat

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
        reset, valid, controls, lines = zip(*self._rows, strict=True)
        members = BUSES[self._top.interface].signature.members
        return Run(
            np.array(reset),
            np.array(valid),
            np.ones(len(self), bool),
            {name: np.array([row[name] for row in controls], np.uint64) for name in controls[0]},
            {
                port: np.array([row.get(name, 0) for row in lines], np.uint64)
                for port, name in zip(self._top.bus, members, strict=True)
            },
        )


def written(top: Top, run: Run) -> Run:
    """The same beats from a reset on, with the core stopped while its controls are changed."""
    master, channels = _Master(top, lambda: (False, False), lambda: 0), top.spec.options.channels
    accepted = timeline(top, run).accepted
    columns = {name: values[accepted].tolist() for name, values in run.controls.items()}
    master.clock({})
    for beat, values in enumerate(zip(*columns.values(), strict=True)):
        controls = dict(zip(columns, values, strict=True))
        master.data = {name: controls.pop(name) for name in top.data}
        if controls != master.model.controls:
            master.write(Write(0, master.write_shadow(controls | {"channel": beat % channels})))
        while not master.clock({}, enable=True):
            pass
    return master.run()


def random_accesses(top: Top, run: Run, random: np.random.Generator) -> Run:
    """Accesses of every kind, with the beats and resets of ``run``, and values from it."""

    def flags() -> tuple[bool, bool]:
        if len(master) >= len(run):
            return False, True
        master.data = {name: run.controls[name][len(master)].tolist() for name in top.data}
        return bool(run.reset[len(master)]), bool(run.valid[len(master)])

    master = _Master(top, flags, lambda: int(random.choice([0, 0, 1, 3])))
    offsets = [register.offset for register in top.registers.values()]

    def number(size: int) -> int:
        return int(random.integers(size))

    while len(master) < len(run):
        controls = {name: int(run.controls[name][len(master)]) for name in top.spec.inputs}
        controls |= {"channel": number(top.spec.options.channels + 1)}
        controls |= {"sweep_mode": number(4), "sweep_length": number(9)}
        controls |= {pulse: number(3) == 0 for pulse in PULSES}
        some = {name: value for name, value in controls.items() if number(2)}
        anywhere = offsets[number(len(offsets))] if number(3) else number(_NOWHERE // 4) * 4
        with suppress(_Reset):
            master.write(Write(0, master.write_shadow(some)))
            master.read(offsets[number(len(offsets))])
            master.write(Write(anywhere, number(1 << number(WORD_BITS + 1)), number(16)))
            master.read(anywhere)
    master.read(_NOWHERE)  # which leaves the bus as an idle one is
    return master.run()
