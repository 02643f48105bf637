"""What every core is made of: two streams around its stages."""

from dataclasses import replace
from typing import Any, Self

from amaranth.hdl import Module, ResetInserter, ResetSignal, Signal, Value
from amaranth.lib import data, stream, wiring

from ..design.formats import Codes
from ..design.parameters import Design
from ..design.phases import Inputs, all_samples
from ..hardware.core import stalls
from ..hardware.core.boundary import kept_apart
from ..hardware.core.pacing import pace, until_served
from ..hardware.core.stages import Stages
from ..hardware.ram_watch import RamWatch
from ..request.controls import ADDED
from ..rtl.amaranth_internals import may_be_unused
from .figures import Figures
from .specification import Specification


class Core(Figures):
    """A core as an Amaranth component.

    The stream ``i`` has a field for each control, and ``o`` one for each output.
    """

    i: Any
    o: Any

    @classmethod
    def _from_specification(cls, spec: Specification) -> Self:
        """The component for a design that is already known."""
        core = may_be_unused(cls.__new__(cls))
        Core.__init__(core, spec)
        return core

    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        inputs = spec.inputs | {name: each.layout for name, each in spec.data.items()}
        inputs |= spec.side_bands
        inputs |= {ADDED[name]: bits for name, bits in spec.fabric_inputs.items() if name in ADDED}
        outputs = {name: each.layout for name, each in spec.outputs.items()}
        self._waits = not spec.options.always_ready or spec.options.has_ready
        i = stream.Signature(data.StructLayout(inputs), always_ready=not self._waits)
        o = stream.Signature(data.StructLayout(outputs), always_ready=spec.options.always_ready)
        super().__init__({"i": wiring.In(i), "o": wiring.Out(o)})
        # Built here, because the latency is whatever the stages add up to.
        self._offered, self._advance = Signal(name="offered"), Signal(name="advance")
        self._ready = Signal(name="ready")
        values = {name: Value.cast(self.i.payload[name]) for name in inputs}
        registered = spec.registered_inputs if spec.request.has_registers else {}
        self._boundary = may_be_unused(Module())
        for name in (name for name in inputs if name not in registered):
            values[name] = kept_apart(self._boundary, name, values[name])
        built = self._build(spec.design, values)
        self._needed_stages = built.needed
        self._stages, self._latency = built.m, built.latency
        self._last_stage = built.latency - spec.design.architecture.has_skid_buffer
        self._idle, self._interval = built.ready, built.interval
        for name, value in built.outputs.items():
            self._stages.d.comb += Value.cast(self.o.payload[name]).eq(value)
        self._valid = built.valid

    def _build(self, design: Design, values: dict[str, Value]) -> Stages:
        """The stages. If one is bypassed that cannot be, they are built again with its registers.

        That keeps a stored design right, even if a later version numbers its stages otherwise.
        """
        spec, flags = self._spec, (self._offered, self._advance)
        self._ram_watch = watch = RamWatch.of(spec.request, design)
        built = stalls.build(spec.request, design, values, *flags, spec.least_latency, watch)
        if (whole := design.architecture.with_registers(built.needed)) != design.architecture:
            return self._build(replace(design, architecture=whole), values)
        return built

    def elaborate(self, platform: object) -> Any:
        m, options, watch = Module(), self._spec.options, self._ram_watch
        m.submodules.stages = self._stages
        m.submodules += self._boundary
        # The whole pipeline waits while its last sample does. A constant ready makes this vanish.
        m.d.comb += self._advance.eq(self.o.ready | ~self._valid)
        can_take, allowed = self._advance & self._idle, pace(m, options.duty)
        if options.duty < 1 and not options.always_ready:
            allowed = until_served(m, allowed, can_take)
        if watch and self._waits:
            allowed &= ~watch.asleep
        m.d.comb += [self._offered.eq(self.i.valid & allowed), self._ready.eq(can_take & allowed)]

        ready, valid = Value.cast(self._ready), self._valid
        if watch:
            resetting = watch.asleep | ResetSignal(allow_reset_less=True)
            m.d.comb += watch.is_in_use.eq(self._offered & ~resetting)
            # If the RAM is asleep, the core is reset only a clock after the check. These flags must
            # be low at once.
            if self._spec.request.file.streams and not watch.is_cautious:
                ready &= ~watch.fails
            if self._latency <= watch.verdict_clock and not watch.is_cautious:
                valid &= ~watch.fails
        m.d.comb += self.o.valid.eq(valid)
        if self._waits:
            m.d.comb += self.i.ready.eq(ready)
        return ResetInserter(watch.asleep)(m) if watch else m

    def _model(self, inputs: Inputs, shape: tuple[int, ...]) -> Codes:
        """The samples in this shape; with a second output, in two such arrays."""
        self._MustUse__used = True  # no UnusedElaboratable warning for a model
        waves = all_samples(self._spec.options, self._spec.design, inputs)
        return waves.reshape(len(waves), *shape) if len(waves) > 1 else waves.reshape(shape)
