"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass
from typing import NamedTuple

from amaranth.hdl import Shape

from ..design.certificate import Certificate
from ..design.parameters import Design
from ..request.cores import Request
from ..request.options import Options
from ..search.cost import whole_core
from ..search.resources import find_design


class Output(NamedTuple):
    """A field of a core's output: so many ``lanes``, each of this shape."""

    shape: Shape
    lanes: int


@dataclass(frozen=True)
class Specification:
    """A request and a design for it. A component is built from this alone, with no search."""

    request: Request
    design: Design
    certificate: Certificate

    @classmethod
    def find(cls, request: Request) -> "Specification":
        """Search for the design. Raises :class:`RequestError` if there is none."""
        found = find_design(request)
        return cls(request, found.design, found.certificate)

    @property
    def options(self) -> Options:
        return self.request.options

    @property
    def inputs(self) -> dict[str, int]:
        return self.request.inputs(self.design.output.width)

    @property
    def outputs(self) -> dict[str, Output]:
        options, sample = self.options, Shape(self.design.output.width, self.design.output.signed)
        outputs = dict.fromkeys(options.waves, Output(sample, options.lanes))
        if options.channels > 1:
            outputs["channel"] = Output(Shape.cast(range(options.channels)), 1)
        if options.phase_output:
            outputs["phase"] = Output(Shape(options.phase_width), options.lanes)
        return outputs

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
        if self.request.has_accumulator:
            cells += (options.lanes + 1 if options.offset else options.lanes) * options.phase_width
        if design.device.merges_logic:  # so the harness's registers count
            cells += sum(self.inputs.values()) + design.output.width
        return cells
