"""The price by which cores are compared, and the limits that they must meet."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from ..components.specification import Specification
from ..design.architecture import Architecture
from ..estimate.clock import safe_mhz
from ..estimate.whole_core import is_rough, rough_estimate
from ..interfaces import top_of
from ..request.devices import Depth
from .resources import dsp_price


class Limits(NamedTuple):
    """The clock rate that must be promised, or 0; and the most clocks of latency, or None."""

    mhz: float = 0
    latency: int | None = None


@dataclass(frozen=True)
class Trial:
    """One way to build a core, and the estimates from its netlist."""

    spec: Specification

    def with_design(self, **changes: Any) -> "Trial":
        return Trial(replace(self.spec, design=replace(self.spec.design, **changes)))

    def with_architecture(self, **changes: Any) -> "Trial":
        return self.with_design(architecture=replace(self.architecture, **changes))

    def delayed_to(self, latency: int) -> "Trial":
        return Trial(replace(self.spec, request=self.spec.request.with_options(latency=latency)))

    def at(self, depth: Depth) -> "Trial":
        """The trial at this depth.

        A deep or wide table in logic keeps its address register, or synthesis enlarges it.
        """
        design = self.spec.design
        is_deep = design.leading.address_bits > design.device.lut_inputs
        if 0 not in design.in_ram and (is_deep or design.method == "table"):
            depth = replace(depth, registers_fold=True)
        return self.with_architecture(depth=depth)

    @property
    def architecture(self) -> Architecture:
        return self.spec.design.architecture

    @property
    def depth(self) -> Depth:
        return self.architecture.depth

    @cached_property
    def price(self) -> float:
        """The estimated cells, with each DSP and RAM block counted as a number of them."""
        spec = self.spec
        blocks = (
            dsp_price(spec.options) * spec.multipliers + spec.options.ram_price * spec.block_rams
        )
        return rough_estimate(self.spec).cells + blocks

    @cached_property
    def latency(self) -> int:
        return (
            top_of(self.spec).latency if is_rough(self.spec) else rough_estimate(self.spec).latency
        )

    @cached_property
    def mhz(self) -> float:
        """The clock rate that it can be promised to reach."""
        return safe_mhz(self.spec)

    @cached_property
    def is_in_time(self) -> bool:
        """Whether it is done with a beat before the next comes, if it is time-multiplexed."""
        return rough_estimate(self.spec).interval <= self.spec.options.beat_clocks

    @property
    def rank(self) -> tuple[float, int]:
        """The cheapest comes first, and between equals that with the lower latency."""
        return self.price, rough_estimate(self.spec).latency

    def reaches(self, mhz: float) -> bool:
        return self.is_in_time and (not mhz or self.mhz >= mhz)

    def meets(self, limits: Limits) -> bool:
        is_short = limits.latency is None or self.latency <= limits.latency
        return is_short and self.reaches(limits.mhz)
