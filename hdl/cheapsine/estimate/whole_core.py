"""What ``cheapsine synth`` would find for a core: its cells, its RAM and its clock rate."""

from dataclasses import replace
from functools import cached_property, lru_cache

from ..components.harness import Harness
from ..components.specification import Specification
from ..design.architecture import Budget
from ..design.formats import Reals
from ..interfaces import top_of
from ..rtl.lowering import Lowering
from .gate_netlist import Netlist
from .mapping import Mapping
from .timing import Paths


class Mapped:
    """A core in the harness, as gates that are packed into cells.

    ``copies`` is how many times larger the real core is than this one.
    """

    def __init__(self, spec: Specification, copies: float = 1) -> None:
        self.top, self._device, self._copies = top_of(spec), spec.design.device, copies
        harness = Harness(self.top)
        inputs = {name: port for name, port in harness.ports.items() if name not in harness.outputs}
        lowering = Lowering(harness, inputs)
        bits = tuple(
            bit for name in harness.outputs for bit in lowering.output(harness.ports[name])
        )
        self.netlist = Netlist(bits, self._device)
        self.mapping = Mapping(self.netlist, self._device)

    @cached_property
    def paths(self) -> Paths:
        return Paths(self.netlist, self.mapping, self._device, self._copies)


# A netlist takes megabytes, so only those of about one batch of drafts are kept.
_mapped = lru_cache(maxsize=12)(Mapped)


class Estimate:
    """The figures of a :class:`Mapped` core."""

    def __init__(self, spec: Specification, copies: float = 1) -> None:
        self._spec, self._device, self._copies = spec, spec.design.device, copies
        mapped = _mapped(spec, copies)
        self.counts, self.block_rams = mapped.mapping.count(), mapped.netlist.memories["blocks"]
        self.interval, self.latency = mapped.top.interval, mapped.top.latency
        self.needed_stages = mapped.top.core._needed_stages
        self.last_stage = mapped.top.core._last_stage

    @property
    def cells(self) -> int:
        weighed = zip(self.counts, self._device.weights, strict=True)
        return round(self._copies * sum(count * weight for count, weight in weighed))

    @cached_property
    def flip_flops(self) -> int:
        return round(self._copies * _mapped(self._spec, self._copies).mapping.flip_flops())

    @property
    def paths(self) -> Paths:
        return _mapped(self._spec, self._copies).paths

    @cached_property
    def mhz(self) -> float:
        """What the router is expected to give, with no margin."""
        return 1000 / self.paths.period(self._device.delays)

    @cached_property
    def periods(self) -> Reals:
        """See :meth:`.Paths.periods`. This core must bypass no stage, and have no delay added."""
        return self.paths.periods(self._device.delays, self.last_stage)


_kept_estimate = lru_cache(maxsize=4096)(Estimate)


def estimate(spec: Specification, copies: float = 1) -> Estimate:
    """Cores with the same hardware share one, whatever limits their searches had."""
    request = spec.request.with_options(
        terms=None,
        segments=None,
        max_multipliers=None,
        block_ram=0,
        clock=spec.options.counted_clock,
        latency=spec.least_latency or None,
    )
    design = spec.design.with_architecture(budget=Budget())
    return _kept_estimate(replace(spec, request=request, design=design), copies)


# More lanes than this have no longer path. They only make the core larger.
_MAX_LANES = 3


def is_rough(spec: Specification) -> bool:
    """Whether it is estimated from fewer lanes. Those have fewer stages, so none is bypassed."""
    return spec.options.lanes > _MAX_LANES and not spec.design.architecture.bypassed


def rough_estimate(spec: Specification) -> Estimate:
    """An estimate that is quicker for many lanes, and good enough to compare designs by."""
    if not is_rough(spec):
        return estimate(spec)
    few = spec.request.with_options(lanes=_MAX_LANES, free_running=False)
    return estimate(replace(spec, request=few), spec.options.lanes / _MAX_LANES)
