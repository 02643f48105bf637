"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Literal

from .controls import Controls
from .design.certificate import Certificate
from .design.value import Design
from .errors import check_flag
from .request import Request
from .search.cost import scaler_cells
from .search.narrowing import Certified
from .search.selection import find_design


@dataclass(frozen=True)
class Specification:
    """A core's options, and the design that they lead to."""

    kind: Literal["sine", "nco"]
    request: Request
    controls: Controls
    quadrature: bool

    def __post_init__(self) -> None:
        check_flag("quadrature", self.quadrature)

    @cached_property
    def certified(self) -> Certified:
        return find_design(self.request)

    @property
    def design(self) -> Design:
        return self.certified.design

    @property
    def certificate(self) -> Certificate:
        return self.certified.certificate

    @property
    def inputs(self) -> dict[str, int]:
        """The width of each input of a beat, in the order that AXI-Stream packs them."""
        phase = self.controls.phase_width
        if self.kind == "sine":
            return {"phase": phase}
        widths = {
            "step": phase,
            "offset": phase * self.controls.offset,
            "sync": int(self.controls.sync),
            "amplitude": self.design.output.width * self.request.amplitude,
        }
        return {name: width for name, width in widths.items() if width}

    @property
    def waves(self) -> tuple[str, ...]:
        """The outputs of a lane, in the order that AXI-Stream packs them."""
        return ("cosine", "sine") if self.quadrature else ("sine",)

    @property
    def multipliers(self) -> int:
        """The multiplier blocks of the whole core."""
        each = self.certified.cost.multipliers
        each += self.request.amplitude and self.design.scaler.multiplier.dsp is not None
        return each * len(self.waves) * self.controls.lanes

    @property
    def estimated_cells(self) -> int:
        """Roughly the cells of a core with one channel and no modulus, in the measuring harness."""
        design, controls = self.design, self.controls
        each = self.certified.cost.cells + self.request.amplitude * scaler_cells(design)
        adders = (self.kind == "nco") * (controls.lanes + controls.offset) * controls.phase_width
        harness = (sum(self.inputs.values()) + design.output.width) * design.device.merges_logic
        return each * len(self.waves) * controls.lanes + adders + harness

    @property
    def options(self) -> dict[str, Any]:
        """The keyword arguments that make this core, without those that are at their defaults."""
        options = {}
        # The controls hold the phase width that was asked for. A modulus changes the request's.
        for part in self.request, self.controls:
            for field in fields(part):
                options[field.name] = getattr(part, field.name), field.default
        options["quadrature"] = self.quadrature, False
        return {name: value for name, (value, default) in options.items() if value != default}
