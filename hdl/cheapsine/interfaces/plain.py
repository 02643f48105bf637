"""Plain ports: each number has one of its own."""

from collections.abc import Mapping

from ..components.ports import Field, Handshake
from ..components.specification import Lanes
from .native import Native


class Plain(Native):
    clock, reset, reset_level = "clk", "rst", 1

    def _bus_clock(self, prefix: str) -> tuple[str, str]:
        return "bus_clk", "bus_rst"

    def _declare_streams(self, controls: dict[str, int]) -> None:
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


def _side_by_side(numbers: Mapping[str, Lanes]) -> dict[str, list[Field]]:
    """The numbers, each in a port of its own."""
    return {
        name: [Field(name, lane * shape.width, shape.width) for lane in range(lanes)]
        for name, (shape, lanes) in numbers.items()
    }
