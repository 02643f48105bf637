"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from .design.certificate import Certificate
from .design.value import Design
from .options import Options
from .search.cost import scaler_cells
from .search.narrowing import Certified
from .search.selection import find_design


@dataclass(frozen=True)
class Specification:
    """A core's options, and the design that they lead to."""

    kind: Literal["sine", "nco"]
    options: Options

    @cached_property
    def certified(self) -> Certified:
        return find_design(self.options)

    @property
    def design(self) -> Design:
        return self.certified.design

    @property
    def certificate(self) -> Certificate:
        return self.certified.certificate

    @property
    def inputs(self) -> dict[str, int]:
        """The width of each input of a beat, in the order that AXI-Stream packs them."""
        phase = self.options.phase_width
        if self.kind == "sine":
            return {"phase": phase}
        widths = {"offset": phase, "sync": 1, "amplitude": self.design.output.width}
        return {"step": phase} | {k: bits for k, bits in widths.items() if getattr(self.options, k)}

    @property
    def waves(self) -> tuple[str, ...]:
        """The outputs of a lane, in the order that AXI-Stream packs them."""
        return ("cosine", "sine") if self.options.quadrature else ("sine",)

    @property
    def multipliers(self) -> int:
        """The multiplier blocks of the whole core."""
        each = self.certified.cost.multipliers
        if self.options.amplitude and self.design.scaler.multiplier.dsp is not None:
            each += 1
        return each * len(self.waves) * self.options.lanes

    @property
    def estimated_cells(self) -> int:
        """Roughly the cells of a core with one channel and no modulus, in the measuring harness."""
        design, options = self.design, self.options
        each = self.certified.cost.cells + (scaler_cells(design) if options.amplitude else 0)
        cells = each * len(self.waves) * options.lanes
        if self.kind == "nco":
            cells += (options.lanes + 1 if options.offset else options.lanes) * options.phase_width
        if design.device.merges_logic:  # so the harness's registers count
            cells += sum(self.inputs.values()) + design.output.width
        return cells
