"""A run as a waveform file."""

from pathlib import Path

from vcd import VCDWriter

from cheapsine.components.top import Top
from cheapsine.vectors.packing import UNKNOWN, Vectors


def write_waveform(path: Path, top: Top, vectors: Vectors) -> None:
    """A VCD file of the ports, with a clock of 10 ns."""
    with path.open("w") as file, VCDWriter(file, timescale="1 ns", date="") as writer:
        wires = {
            name: writer.register_var("core", name, "wire", len(port))
            for name, port in top.ports.items()
        }
        for clock, values in enumerate(zip(*vectors.values(), strict=True)):
            for name in top.clocks:
                writer.change(wires[name], 10 * clock, int(clock > 0))
            for name, value in zip(vectors, values, strict=True):
                writer.change(wires[name], 10 * clock, "x" if value == UNKNOWN else value)
            for name in top.clocks:
                writer.change(wires[name], 10 * clock + 5, 0)
