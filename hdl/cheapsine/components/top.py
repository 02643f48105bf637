"""The top level of an exported core: the core between its ports."""

import math
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np
from amaranth.hdl import ClockDomain, Elaboratable, Module
from numpy.typing import NDArray

from ..design.phases import Inputs, all_phases, all_samples
from ..hardware.registers.handover import BUS_DOMAIN
from ..request.controls import CONTROLS, SIDE_BANDS, Unit
from ..request.register_map import Register
from .figures import Figures
from .ports import Field, Ports
from .specification import Specification, Stored

#: A port's bits as an unsigned integer for each clock. An output is read just before the edge.
Vectors = dict[str, list[int]]


class PortTest(NamedTuple):
    """The inputs of a test, all but the clocks, and the outputs that they must give."""

    inputs: Vectors
    outputs: Vectors

    @property
    def clocks(self) -> int:
        return len(next(iter(self.outputs.values())))


class Top(Ports, Elaboratable, ABC):
    """A core, with its clocks, its resets and its streams as flat ports.

    Each interface is a subclass, which declares the ports, wires them and has a test of them.

    Attributes
    ----------
    domains:
        By the name of each one's clock.
    behaviour:
        What its ports do, where that differs between versions.
    latency:
        Clocks from a beat to its sample.
    interval:
        Clocks from a beat until the core can take the next.
    spacing:
        The most clocks that a beat then waits: more than that if the core is free-running.
    first_reset:
        The clocks of reset after which it is sure to be as after any later one, from power-up.
    rests_in_reset:
        Whether its flags are low on every clock of a reset, even the first.
    """

    _MustUse__silence = True  # it is often made only for its figures
    first_reset, rests_in_reset = 1, False

    def __init__(self, spec: Specification, core: Figures, stored: Stored | None) -> None:
        """With ``stored``, this stands for a written file, which is simulated in its place."""
        super().__init__()
        self.spec, self.file, self.core = spec, spec.request.file, core
        self.behaviour = stored or Stored(core.latency, core._interval)
        self.latency, self.interval = self.behaviour.latency, self.behaviour.interval
        self.spacing = max(self.interval, math.ceil(1 / spec.options.duty))
        self.registers: dict[str, Register] = {}
        self._declare_ports()
        self.domains: dict[str, Any] = {}  # Amaranth's stubs lack clk and rst
        for (clock, reset), name in zip(self.clocks.items(), ("sync", BUS_DOMAIN), strict=False):
            self.domains[clock] = ClockDomain(name, reset_less=reset is None)
            self.inputs[clock] = self.domains[clock].clk

    @abstractmethod
    def _declare_ports(self) -> None: ...

    @abstractmethod
    def _wire(self, m: Module) -> None:
        """Add the core, and connect all its ports but the clocks and the resets."""

    @abstractmethod
    def short_test(self) -> PortTest:
        """The vectors of the written test bench, with which a netlist is checked too."""

    @property
    @abstractmethod
    def flags(self) -> list[str]:
        """The outputs that must be right on every clock. The others count with a valid sample."""

    @property
    def samples(self) -> dict[str, list[Field]]:
        """The fields that are samples."""
        return {name: lanes for name, lanes in self.fields.items() if name in self.spec.samples}

    def as_taken(self, beats: Inputs) -> Inputs:
        """The inputs that give today's model the samples of this version's hardware."""
        options = self.spec.options
        if self.behaviour.takes_negatives or not options.takes_negatives:
            return beats
        counts = (name for name in self.spec.inputs if CONTROLS[name].unit is Unit.COUNTS)
        return {**beats, **{n: np.where(beats[n] < options.counts, beats[n], 0) for n in counts}}

    def model(self, beats: Inputs) -> dict[str, NDArray[Any]]:
        """The model's value of each output for these beats since a reset, by beat and by lane."""
        options, beats = self.spec.options, self.as_taken(beats)
        waves = all_samples(options, self.spec.design, beats)
        if options.sum:  # repeat a round's sum for each of its beats
            waves = waves.repeat(options.channels, axis=1)
        count = waves.shape[1]
        channel = np.arange(count)[:, None] % options.channels
        values = dict(zip(self.spec.samples, waves, strict=True))
        values |= {"channel": channel, "last_out": channel == options.channels - 1}
        values |= {
            out: beats[name][:count, None] for name, out in SIDE_BANDS.items() if name in beats
        }
        if options.sum and "marker" in values:
            rounds = values["marker"].reshape(-1, options.channels, 1)
            values["marker"] = rounds.max(axis=1).repeat(options.channels, axis=0)
        return values | ({"phase": all_phases(options, beats)} if options.phase_output else {})

    def elaborate(self, platform: object) -> Module:
        m = self.connected()
        m.domains += self.domains.values()
        return m

    def connected(self) -> Module:
        """The core between its ports, for a module that declares the ``domains``."""
        m = Module()
        for clock, reset in self.clocks.items():
            if reset:
                level = self.inputs[reset] if self.reset_level else ~self.inputs[reset]
                m.d.comb += self.domains[clock].rst.eq(level)
        self._wire(m)
        return m
