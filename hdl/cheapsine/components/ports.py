"""The ports of an exported core, and where each number travels on them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from amaranth.hdl import Shape, ShapeLike, Signal, Value

from .specification import Lanes


class Field(NamedTuple):
    """Where a number travels: ``width`` bits of ``port`` from ``offset`` up, padding included."""

    port: str
    offset: int
    width: int


class Handshake(NamedTuple):
    """The names of a stream's flags. A stream that cannot stall has no ``ready``."""

    valid: str
    ready: str | None = None


def packed(port: str, numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """The numbers packed into one port from bit 0, each in whole bytes, lane after lane."""
    padded = [-(-each.shape.width // 8) * 8 for each in numbers.values()]
    return {
        name: [
            Field(port, lane * sum(padded) + sum(padded[:place]), padded[place])
            for lane in range(each.lanes)
        ]
        for place, (name, each) in enumerate(numbers.items())
    }


def unpadded(port: str, widths: Mapping[str, int]) -> dict[str, list[Field]]:
    """The numbers packed into one port from bit 0, with no padding."""
    bits = list(widths.values())
    return {name: [Field(port, sum(bits[:at]), bits[at])] for at, name in enumerate(widths)}


def port_widths(fields: Iterable[list[Field]]) -> dict[str, int]:
    widths = Counter[str]()
    for field in chain(*fields):
        widths[field.port] += field.width
    return dict(widths)


class Ports:
    """The ports that an interface has declared. Their order is released.

    Attributes
    ----------
    inputs, outputs:
        The ports by name.
    clock, reset:
        Those of the samples. A core may have no reset.
    clocks:
        The reset of each clock. The samples' come first, then the bus's.
    reset_level:
        What a reset port is during a reset.
    sources, results:
        The flags of the input streams and of the output stream. A beat takes from every source.
        With no source, the core takes a beat whenever it can.
    controls:
        Where each input of a beat is. With registers, they are only those from the fabric.
    side_bands:
        Where each input is that only travels with a beat.
    data, fields:
        Where each lane of a mixer's inputs is, and of each output.
    bus:
        The ports beside the streams of beats and samples, each with its name in its standard.
    order:
        The names of the ports, if the inputs do not simply come before the outputs.
    vectors:
        The ports that are vectors even if they have one bit.
    """

    clock: str
    reset: str | None
    reset_level: int
    results: Handshake

    def __init__(self) -> None:
        self.inputs: dict[str, Signal] = {}
        self.outputs: dict[str, Signal] = {}
        self.clocks: dict[str, str | None] = {}
        self.sources: list[Handshake] = []
        self.controls: dict[str, Field] = {}
        self.side_bands: dict[str, Field] = {}
        self.data: dict[str, list[Field]] = {}
        self.fields: dict[str, list[Field]] = {}
        self.bus: dict[str, str] = {}
        self.order: list[str] = []
        self.vectors: set[str] = set()

    @property
    def ports(self) -> dict[str, Signal]:
        both = self.inputs | self.outputs
        return {name: both[name] for name in self.order or both}

    @property
    def resets(self) -> list[str]:
        return [reset for reset in self.clocks.values() if reset]

    def _add(
        self, inputs: Mapping[str, ShapeLike], outputs: Mapping[str, ShapeLike] | None = None
    ) -> None:
        for ports, shapes in (self.inputs, inputs), (self.outputs, outputs or {}):
            ports.update({name: Signal(Shape.cast(s), name=name) for name, s in shapes.items()})

    def _add_clock(self, clock: str, reset: str) -> None:
        self.clocks[clock] = reset
        self._add({clock: 1, reset: 1})

    def _bits(self, field: Field) -> Value:
        return self.ports[field.port][field.offset : field.offset + field.width]
