"""What both cores are made of: two streams, and a sine datapath for each phase of a beat."""

from typing import Any

import numpy as np
from amaranth.hdl import Cat, EnableInserter, Module, Shape, Signal, Value
from amaranth.lib import data, stream, wiring

from .design import model
from .design.phases import Counts, phase_code
from .formats import Codes
from .hardware import amplitude, datapath
from .hardware.channels import following
from .hardware.pipeline import Pipeline, Timed
from .specification import Specification


class Core(wiring.Component):
    i: Any
    o: Any

    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        lanes, channels = spec.options.lanes, spec.options.channels
        sample = Shape(self.output_width, spec.design.output.signed)
        wave = sample if lanes == 1 else data.ArrayLayout(sample, lanes)
        outputs: dict[str, Any] = dict.fromkeys(spec.waves, wave)
        if channels > 1:
            outputs["channel"] = range(channels)
        i, o = (
            stream.Signature(data.StructLayout(fields), always_ready=spec.options.always_ready)
            for fields in (spec.inputs, outputs)
        )
        super().__init__({"i": wiring.In(i), "o": wiring.Out(o)})
        # Built here, because the latency is whatever the stages add up to.
        self._stages, self._latency = self._build()

    @property
    def latency(self) -> int:
        """Clocks from a beat to its sample, while nothing stalls."""
        return self._latency

    @property
    def max_error(self) -> float:
        """The bound on ``|value - sin(2 pi phase)|``, for every input."""
        return self._spec.certificate.max_error

    @property
    def sfdr_db(self) -> float:
        """The carrier over the largest spur, at full amplitude."""
        return self._spec.certificate.sfdr_db

    @property
    def output_width(self) -> int:
        return self._spec.design.output.width

    @property
    def phase_width(self) -> int:
        return self._spec.options.phase_width

    def _phases(self, pipe: Pipeline, beat: Timed, inputs: dict[str, Value]) -> list[Timed]:
        """The phase of each lane."""
        raise NotImplementedError

    def _build(self) -> tuple[Module, int]:
        pipe, design, channels = Pipeline(), self._spec.design, self._spec.options.channels
        m, payload = pipe.m, self.i.payload
        inputs: dict[str, Value] = {
            name: pipe.wire(name, payload[name]) for name in self._spec.inputs
        }
        beat = Timed(pipe.wire("valid", self.i.valid))
        phases = self._phases(pipe, beat, inputs)
        gain = None
        if "amplitude" in inputs:
            gain = amplitude.limit(pipe, design.output, inputs["amplitude"])
        for name in self._spec.waves:
            wave = datapath.sine if name == "sine" else datapath.cosine
            lanes = [wave(pipe, design, phase, gain) for phase in phases]
            m.d.comb += Value.cast(self.o.payload[name]).eq(Cat(*(lane.value for lane in lanes)))
        latency = lanes[0].time
        m.d.comb += self.o.valid.eq(pipe.at(beat, latency, reset=True))
        if channels > 1:  # the samples leave in turn, so to count them is to name them
            channel = Signal(range(channels))
            m.d.comb += self.o.payload.channel.eq(channel)
            with m.If(self.o.valid):
                m.d.sync += channel.eq(following(channel, channels))
        return m, latency

    def elaborate(self, platform: object) -> Module:
        if self._spec.options.always_ready:
            return self._stages
        # The whole pipeline waits while its last sample does. A constant ready makes this vanish.
        m, advance = Module(), Signal()
        m.d.comb += [advance.eq(self.o.ready | ~self.o.valid), self.i.ready.eq(advance)]
        m.submodules.stages = EnableInserter(advance)(self._stages)
        return m

    def _new_samples(self, count: int) -> Codes:
        """Room for a model's samples: row 0 is the sine, and row 1, if there is one, the cosine."""
        self._MustUse__used = True  # a core that serves as a model was not left out by mistake
        return np.empty((len(self._spec.waves), count), np.int64)

    def _fill(self, samples: Codes, phases: Counts, gain: Codes | None = None) -> None:
        design = self._spec.design
        code = phase_code(self._spec.options, phases, design.phase_bits)
        for quarters, row in enumerate(samples):
            row[:] = model.samples(design, code + (quarters << design.x.width), gain).ravel()
