"""The bits on a core's ports, clock by clock: what every simulator plays and records."""

from collections.abc import Iterable
from itertools import islice, pairwise
from typing import Any

import numpy as np

from ..components.top import Top, Vectors
from .run import Run
from .timeline import offers, readies, timeline

#: The bits of each port on one clock.
Row = dict[str, int]

#: Stands for a value with an X or a Z in it.
UNKNOWN = -1


def pack(top: Top, run: Run) -> Vectors:
    """The input ports, all but the clocks. Padding is set to ones, which a core must ignore."""
    ports: dict[str, Any] = dict.fromkeys(top.resets, run.reset == top.reset_level)
    ports |= offers(top, run)
    if top.results.ready:
        ports[top.results.ready] = run.ready
    ports |= {port: run.port(port) for port in top.bus if port in top.inputs}
    widths = top.spec.fabric_inputs if top.bus else top.spec.inputs
    given = {name: run.port(name) for name in widths} if top.bus else run.controls
    numbers = [(field, widths[name], given[name]) for name, field in top.controls.items()]
    numbers += [(field, field.width, run.controls[name]) for name, field in top.side_bands.items()]
    for name, fields in top.data.items():
        width = top.spec.data[name].shape.width
        numbers += [(f, width, run.controls[name][:, lane]) for lane, f in enumerate(fields)]
    for field, width, values in numbers:
        padding = (1 << field.width) - (1 << width)
        bits = (values.astype(object) | padding) << field.offset
        ports[field.port] = ports.get(field.port, 0) | bits
    return {port: (values + 0).tolist() for port, values in ports.items()}


def expected(top: Top, run: Run) -> Vectors:
    """The output ports by the model, after the run's first reset. What is not due is 0."""
    line = timeline(top, run)
    ports: dict[str, Any] = {port: np.zeros(len(run), object) for port in top.outputs}
    ports[top.results.valid] = line.due >= 0
    ports |= readies(top, run, line)
    ports |= {port: run.port(port) for port in top.bus if port in top.outputs}
    for start, end in pairwise([*np.flatnonzero(run.reset) + 1, len(run)]):
        accepted = start + np.flatnonzero(line.accepted[start:end])
        showing = start + np.flatnonzero(line.due[start:end] >= 0)
        modelled = top.model({name: values[accepted] for name, values in run.controls.items()})
        for name, fields in top.fields.items():
            for field, codes in zip(fields, modelled[name][line.due[showing]].T, strict=True):
                ports[field.port][showing] |= codes.astype(object) % 2**field.width << field.offset
    return {port: (values + 0).tolist() for port, values in ports.items()}


def first_difference(top: Top, wanted: Vectors, rows: Iterable[Row]) -> str | None:
    """Where the outputs of each clock first differ from those that are :func:`expected`.

    As in the written test bench, a sample counts only while it is valid, and the first clock not.
    """
    flags = top.flags
    for clock, row in islice(enumerate(rows), 1, None):
        for port, value in row.items():
            right = wanted[port][clock]
            if value != right and (port in flags or wanted[top.results.valid][clock]):
                shown = "unknown" if value == UNKNOWN else f"{value:#x}"
                return f"{port} is {shown} where the model has {right:#x}, on clock {clock}"
    return None
