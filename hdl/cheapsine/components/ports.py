"""The ports of an exported core, and where each number travels on them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from amaranth.hdl import Shape, ShapeLike, Signal
from amaranth.lib.wiring import Out

from ..hardware.buses import BUSES
from ..request.controls import SIDE_BANDS
from .specification import Lanes, Specification


class Field(NamedTuple):
    """Where a number travels: ``width`` bits of ``port`` from ``offset`` up, padding included."""

    port: str
    offset: int
    width: int


class Handshake(NamedTuple):
    """The names of a stream's flags. A stream that cannot stall has no ``ready``."""

    valid: str
    ready: str | None = None


def _packed(port: str, numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """The numbers packed into one port from bit 0, each in whole bytes, lane after lane."""
    padded = [-(-each.shape.width // 8) * 8 for each in numbers.values()]
    return {
        name: [
            Field(port, lane * sum(padded) + sum(padded[:place]), padded[place])
            for lane in range(each.lanes)
        ]
        for place, (name, each) in enumerate(numbers.items())
    }


def _side_by_side(numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """The numbers, each in a port of its own."""
    return {
        name: [Field(name, lane * shape.width, shape.width) for lane in range(lanes)]
        for name, (shape, lanes) in numbers.items()
    }


def _widths(fields: Iterable[list[Field]]) -> dict[str, int]:
    widths = Counter[str]()
    for field in chain(*fields):
        widths[field.port] += field.width
    return dict(widths)


class Ports:
    """Plain ports or AXI-Stream, and then those of any registers. Their order is released.

    Attributes
    ----------
    inputs, outputs:
        The ports by name.
    clocks:
        The reset of each clock. The samples' ``clock`` and ``reset`` come first, then the bus's.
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
        The ports of the registers: each with its name in the bus's standard, and any trigger.
    """

    def __init__(self, spec: Specification) -> None:
        self.spec, self.file = spec, spec.request.file
        self.inputs: dict[str, Signal] = {}
        self.outputs: dict[str, Signal] = {}
        self.clocks: dict[str, str] = {}
        self.sources: list[Handshake] = []
        self.side_bands: dict[str, Field] = {}
        self.bus: dict[str, str] = {}
        self.clock, self.reset = ("aclk", "aresetn") if self.file.streams else ("clk", "rst")
        self.reset_level = int(not self.file.streams)
        self._add_clock(self.clock, self.reset)
        controls = spec.fabric_inputs if self.file.bus else spec.inputs
        if self.file.streams:
            self._add_input_streams(controls)
            self._add_output_stream()
        else:
            self._add_plain_ports(controls)
        if self.file.bus:
            self._add_bus(self.file.bus)

    @property
    def ports(self) -> dict[str, Signal]:
        return self.inputs | self.outputs

    @property
    def samples(self) -> dict[str, list[Field]]:
        """The fields that are samples."""
        return {name: lanes for name, lanes in self.fields.items() if name in self.spec.samples}

    def _add(
        self, inputs: Mapping[str, ShapeLike], outputs: Mapping[str, ShapeLike] | None = None
    ) -> None:
        for ports, shapes in (self.inputs, inputs), (self.outputs, outputs or {}):
            ports.update({name: Signal(Shape.cast(s), name=name) for name, s in shapes.items()})

    def _add_clock(self, clock: str, reset: str) -> None:
        self.clocks[clock] = reset
        self._add({clock: 1, reset: 1})

    def _add_plain_ports(self, controls: dict[str, int]) -> None:
        spec, ready = self.spec, "ready" if self.spec.options.has_ready else None
        self.sources.append(Handshake(spec.request.kind.valid, ready))
        self.results = Handshake("sample_valid")
        self.controls = {name: Field(name, 0, bits) for name, bits in controls.items()}
        self.side_bands = {name: Field(name, 0, bits) for name, bits in spec.side_bands.items()}
        self.data = _side_by_side(spec.data)
        numbers = {name: spec.outputs[name] for name in (*spec.samples, *spec.outputs)}
        self.fields = _side_by_side(numbers)

        order = [*spec.request.plain_inputs, "profile"]
        widths = controls | {spec.request.kind.valid: 1}
        self._add({name: widths[name] for name in order if name in widths})
        self._add({name: each.port for name, each in spec.data.items()})
        self._add(spec.side_bands, {name: each.port for name, each in numbers.items()})
        self._add({}, dict.fromkeys(filter(None, (self.results.valid, ready)), 1))

    def _add_input_streams(self, controls: dict[str, int]) -> None:
        """Add the input streams.

        The side bands come with the last of them. A stream with nothing on it has no ports.
        """
        numbers = {name: Lanes(Shape(bits), 1) for name, bits in controls.items()}
        self.controls = {n: f for n, (f,) in _packed("s_axis_phase_tdata", numbers).items()}
        self.data = _packed("s_axis_data_tdata", self.spec.data)
        widths = _widths([list(self.controls.values()), *self.data.values()])
        if self.spec.side_bands and not widths:
            widths = {"s_axis_phase_tdata": 0}
        for port, width in widths.items():
            stream = port.removesuffix("data")
            self.sources.append(Handshake(f"{stream}valid", f"{stream}ready"))
            self._add({port: width} if width else {})
            self._add({f"{stream}valid": 1}, {f"{stream}ready": 1})
        for name, width in self.spec.side_bands.items():
            self.side_bands[name] = Field(stream + name.removesuffix("_in"), 0, width)
        self._add(_widths([list(self.side_bands.values())]))

    def _add_output_stream(self) -> None:
        outputs, stream = self.spec.outputs, "m_axis_data_t"
        self.results = Handshake(f"{stream}valid", f"{stream}ready")
        apart = ("channel", *SIDE_BANDS.values())
        self.fields = _packed(f"{stream}data", {n: e for n, e in outputs.items() if n not in apart})
        self._add({f"{stream}ready": 1}, _widths(self.fields.values()) | {f"{stream}valid": 1})

        offset = 0
        for name in ("channel", "user_out"):
            if name in outputs:
                self.fields[name] = [Field(f"{stream}user", offset, outputs[name].shape.width)]
                offset += outputs[name].shape.width
        if "channel" in outputs or "last_out" in outputs:
            self.fields["last_out"] = [Field(f"{stream}last", 0, 1)]
        if "marker" in outputs:
            self.fields["marker"] = [Field("marker", 0, 1)]
        self._add({}, _widths(lanes for name, lanes in self.fields.items() if name in apart))

    def _add_bus(self, bus: str) -> None:
        prefix, signature, _ = BUSES[bus]
        if self.file.async_bus and self.file.streams:
            self._add_clock(f"{prefix}aclk", f"{prefix}aresetn")
        elif self.file.async_bus:
            self._add_clock("bus_clk", "bus_rst")
        for name, member in signature.members.items():
            self.bus[prefix + name], port = name, {prefix + name: member.shape}
            self._add(*((port, {}) if member.flow == Out else ({}, port)))
        if self.file.trigger:
            self.bus["trigger"] = "trigger"
            self._add({"trigger": 1})
