"""The bits on a core's ports, clock by clock: what every simulator plays and records."""

from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vcd import VCDWriter

from ..components.nco import NCO
from ..components.top import Field, Top
from .run import Run
from .timeline import timeline

#: A port's bits as an unsigned integer for each clock. An output is read just before the edge.
Vectors = dict[str, list[int]]

#: Stands for a value with an X or a Z in it.
UNKNOWN = -1


def pack(top: Top, run: Run) -> Vectors:
    """The input ports, all but the clock. Padding is set to ones, which a core must ignore."""
    ports: dict[str, Any] = {top.reset: run.reset == top.reset_level, top.beats.valid: run.valid}
    if top.results.ready:
        ports[top.results.ready] = run.ready
    ports |= {port: run.port(port) for port in top.bus if port in top.inputs}
    for name, field in top.controls.items():
        padding = (1 << field.width) - (1 << top.spec.inputs[name])
        bits = (run.controls[name].astype(object) | padding) << field.offset
        ports[field.port] = ports.get(field.port, 0) | bits
    return {port: (values + 0).tolist() for port, values in ports.items()}


def expected(top: Top, run: Run) -> Vectors:
    """The output ports by the model, after the run's first reset. What is not due is 0."""
    options, line = top.spec.options, timeline(top, run)
    ports: dict[str, Any] = {port: np.zeros(len(run), object) for port in top.outputs}
    ports[top.results.valid] = line.due >= 0
    if top.beats.ready:
        ports[top.beats.ready] = line.ready
    ports |= {port: run.port(port) for port in top.bus if port in top.outputs}
    if top.channel:
        ports[top.channel] = np.maximum(line.due, 0) % options.channels
    if "m_axis_data_tlast" in ports:
        ports["m_axis_data_tlast"] = ports[str(top.channel)] == options.channels - 1
    for start, end in pairwise([*np.flatnonzero(run.reset) + 1, len(run)]):
        accepted = start + np.flatnonzero(line.accepted[start:end])
        showing = start + np.flatnonzero(line.due[start:end] >= 0)
        beats: Any = {name: values[accepted] for name, values in run.controls.items()}
        places = [top.samples[wave] for wave in reversed(options.waves)]
        numbers: list[tuple[list[Field], Any]] = list(zip(places, top.model(beats), strict=True))
        if top.phases and isinstance(top.core, NCO):
            numbers.append((top.phases, top.core._phases(beats).reshape(-1, options.lanes)))
        for fields, lanes in numbers:
            for field, codes in zip(fields, lanes[line.due[showing]].T, strict=True):
                ports[field.port][showing] |= codes.astype(object) % 2**field.width << field.offset
    return {port: (values + 0).tolist() for port, values in ports.items()}


def unpack(outputs: Vectors, field: Field, signed: bool) -> NDArray[np.int64]:
    """One field on every clock, with its padding taken as part of the number."""
    mask, sign = (1 << field.width) - 1, 1 << (field.width - 1) if signed else 0
    bits = np.array([word >> field.offset & mask for word in outputs[field.port]], np.int64)
    return (bits ^ sign) - sign


def write_waveform(path: Path, top: Top, vectors: Vectors) -> None:
    """A VCD file of the ports, with a clock of 10 ns."""
    with path.open("w") as file, VCDWriter(file, timescale="1 ns", date="") as writer:
        wires = {
            name: writer.register_var("core", name, "wire", len(port))
            for name, port in top.ports.items()
        }
        for clock, values in enumerate(zip(*vectors.values(), strict=True)):
            writer.change(wires[top.clock], 10 * clock, int(clock > 0))
            for name, value in zip(vectors, values, strict=True):
                writer.change(wires[name], 10 * clock, "x" if value == UNKNOWN else value)
            writer.change(wires[top.clock], 10 * clock + 5, 0)
