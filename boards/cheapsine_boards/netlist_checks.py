"""Whether synthesis has kept a design's behaviour. Each check raises :class:`CheckError` if not."""

import logging
from itertools import groupby
from random import Random
from typing import Any

from amaranth.sim import Simulator

from cheapsine.components.harness import Harness
from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.interfaces import top_of
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.packing import Row, Vectors
from cheapsine.vectors.run import rows_of

from .gate_simulator import GateSimulator
from .netlist import Netlist

_log = logging.getLogger(__name__)

# The harness holds a row of inputs for long enough that a bus takes it.
_HELD_CLOCKS = 4
_RANDOM_CLOCKS = 500
_RANDOM_SAMPLES = 8


def broken(design: str, difference: str) -> CheckError:
    return CheckError(f"synthesis has broken {design}: in its netlist, {difference}")


def why_unchecked(top: Top) -> str | None:
    """Why a netlist of this core cannot be simulated, or None if it can."""
    if top.spacing > stimulus.MAX_SPACING:
        return f"its beats are {top.spacing} clocks apart, which is too far to simulate"
    return None


def check_core(top: Top, netlist: Netlist) -> None:
    """The netlist of the core alone against the model, on the vectors of the test bench."""
    _log.info("Simulating the core's netlist")
    test = top.short_test()
    simulator = GateSimulator(netlist.verilog, netlist.models, netlist.module)
    rows = simulator.play(rows_of(test.inputs, test.clocks))
    if difference := packing.first_difference(top, test.outputs, rows):
        raise broken("the core", difference)


def check_harness(top: Top, netlist: Netlist) -> None:
    """The netlist of the core in the harness, against the same in Amaranth's simulator.

    The model cannot tell what a bus makes of the words that are shifted past it.
    """
    _log.info("Simulating the netlist in the harness")
    harness = Harness(top_of(top.spec))
    inputs = _harness_inputs(top, harness)
    simulator = GateSimulator(netlist.verilog, netlist.models, netlist.module)
    rows = simulator.play(rows_of(inputs))
    for clock, (row, right) in enumerate(zip(rows, _described(harness, inputs), strict=True)):
        for pin in right:
            if row[pin] != right[pin]:
                difference = f"{pin} is {row[pin]:#x} and not {right[pin]:#x}, on clock {clock}"
                raise broken("the core in the harness", difference)


def _harness_inputs(top: Top, harness: Harness) -> Vectors:
    """The harness's pins on each clock of its check.

    On a bus, the writes that start a tone are shifted in one by one. Then come random bits.
    """
    random, data, shift = Random(0), [], []
    if top.registers:
        step = random.randrange(top.spec.options.counts)
        ports = packing.pack(top, stimulus.framed(top, stimulus.beats(top, 1, step=[step])))
        for row, _ in groupby(zip(*(ports[port] for port in harness.loaded), strict=True)):
            words = zip(harness.loaded, row, strict=True)
            bits = [word >> bit & 1 for port, word in words for bit in range(len(top.inputs[port]))]
            data += bits[::-1] + [0] * _HELD_CLOCKS
            shift += [1] * len(bits) + [0] * _HELD_CLOCKS
    count = _RANDOM_CLOCKS + top.latency + _RANDOM_SAMPLES * top.spacing * top.spec.beats_per_sample
    inputs = {"data": data + [random.getrandbits(1) for _ in range(count)]}
    inputs["shift"] = shift + [1] * count
    if top.results.ready:
        for flag in ("offer", "take"):
            inputs[flag] = [int(random.random() < 0.9) for _ in inputs["data"]]
    return inputs


def _described(harness: Harness, inputs: Vectors) -> list[Row]:
    """The outputs on each clock, but without a sample that is not valid."""
    rows: list[Row] = []

    async def bench(ctx: Any) -> None:
        is_valid = False
        for row in rows_of(inputs):
            for pin, value in row.items():
                ctx.set(harness.ports[pin], value)
            pins = (pin for pin in harness.outputs if is_valid or pin != "sample")
            rows.append({pin: ctx.get(harness.ports[pin]) for pin in pins})
            is_valid = ctx.get(harness.valid)
            for level in 1, 0:
                ctx.set(harness.ports["clk"], level)

    simulator = Simulator(harness)
    simulator.add_testbench(bench)
    simulator.run()
    return rows
