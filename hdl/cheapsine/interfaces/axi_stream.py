"""AXI-Stream: the numbers are packed into ``tdata``, and the samples can be stalled."""

from amaranth.hdl import Shape, Value

from ..components.ports import Field, Handshake, packed, port_widths, unpadded
from ..components.specification import Lanes, Specification, Stored
from ..request.controls import SIDE_BANDS
from .native import Native


class AxiStream(Native):
    clock, reset, reset_level = "aclk", "aresetn", 0

    def __init__(self, spec: Specification, stored: Stored | None = None) -> None:
        super().__init__(spec, stored)
        self.rests_in_reset = not self.behaviour.streams_in_reset

    def _bus_clock(self, prefix: str) -> tuple[str, str]:
        return f"{prefix}aclk", f"{prefix}aresetn"

    def _may_transfer(self) -> Value:
        """AXI has no transfer in a reset."""
        return self.inputs[self.reset]

    def _declare_streams(self, controls: dict[str, int]) -> None:
        self._declare_input_streams(controls)
        self._declare_output_stream()

    def _declare_input_streams(self, controls: dict[str, int]) -> None:
        """The side bands come with the last of them. A stream with nothing on it has no ports."""
        numbers = {name: Lanes(Shape(bits), 1) for name, bits in controls.items()}
        self.controls = {n: f for n, (f,) in packed("s_axis_phase_tdata", numbers).items()}
        self.data = packed("s_axis_data_tdata", self.spec.data)
        widths = port_widths([list(self.controls.values()), *self.data.values()])
        if self.spec.side_bands and not widths:
            widths = {"s_axis_phase_tdata": 0}
        for port, width in widths.items():
            stream = port.removesuffix("data")
            self.sources.append(Handshake(f"{stream}valid", f"{stream}ready"))
            self._add({port: width} if width else {})
            self._add({f"{stream}valid": 1}, {f"{stream}ready": 1})
        for name, width in self.spec.side_bands.items():
            self.side_bands[name] = Field(stream + name.removesuffix("_in"), 0, width)
        self._add(port_widths([list(self.side_bands.values())]))

    def _declare_output_stream(self) -> None:
        outputs, stream = self.spec.outputs, "m_axis_data_t"
        self.results = Handshake(f"{stream}valid", f"{stream}ready")
        apart = ("channel", *SIDE_BANDS.values())
        self.fields = packed(f"{stream}data", {n: e for n, e in outputs.items() if n not in apart})
        self._add({f"{stream}ready": 1}, port_widths(self.fields.values()) | {f"{stream}valid": 1})

        in_user = {n: outputs[n].shape.width for n in ("channel", "user_out") if n in outputs}
        self.fields |= unpadded(f"{stream}user", in_user)
        if "channel" in outputs or "last_out" in outputs:
            self.fields["last_out"] = [Field(f"{stream}last", 0, 1)]
        if "marker" in outputs:
            self.fields["marker"] = [Field("marker", 0, 1)]
        self._add({}, port_widths(lanes for name, lanes in self.fields.items() if name in apart))
