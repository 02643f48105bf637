"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..design.certificate import Certificate
from ..design.parameters import Design
from ..hardware.stages import input_widths
from ..request.options import Options
from ..search.cost import whole_core
from ..search.narrowing import Certified
from ..search.resources import find_design


@dataclass(frozen=True)
class Specification:
    """A core's options, and the design that they lead to."""

    kind: Literal["sine", "nco"]
    options: Options

    @cached_property
    def certified(self) -> Certified:
        return find_design(self.kind, self.options)

    @property
    def design(self) -> Design:
        return self.certified.design

    @property
    def certificate(self) -> Certificate:
        return self.certified.certificate

    @property
    def inputs(self) -> dict[str, int]:
        return input_widths(self.kind, self.options, self.design)

    @property
    def multipliers(self) -> int:
        """The DSP blocks of the whole core."""
        return whole_core(self.design, self.options).multipliers

    @property
    def block_rams(self) -> int:
        """Those of the tables. Synthesis may put the accumulators of channels into more."""
        return whole_core(self.design, self.options).block_rams

    @property
    def estimated_cells(self) -> int:
        """Roughly the cells of a core with one channel and no modulus, in the measuring harness."""
        design, options = self.design, self.options
        cells = whole_core(design, options).cells
        if self.kind == "nco":
            cells += (options.lanes + 1 if options.offset else options.lanes) * options.phase_width
        if design.device.merges_logic:  # so the harness's registers count
            cells += sum(self.inputs.values()) + design.output.width
        return cells
