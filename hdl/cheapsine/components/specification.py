"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass
from typing import NamedTuple

from amaranth.hdl import Shape

from ..design import blocks
from ..design.certificate import Certificate
from ..design.parameters import Design
from ..request.cores import Request
from ..request.options import Options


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
        return blocks.multipliers(self.design, self.options)

    @property
    def block_rams(self) -> int:
        """Those of the tables. Synthesis may put the memories of channels into more."""
        return self.options.lanes * blocks.table_rams(self.design)
