"""What both cores are made of: two streams around the pipeline, and the model of that."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from amaranth.hdl import EnableInserter, Module, Shape, Signal, Value
from amaranth.lib import data, stream, wiring

from ..design import dither, model
from ..design.formats import Codes
from ..design.phases import Counts, phase_code
from ..hardware import stages
from .specification import Specification


class Core(wiring.Component):
    i: Any
    o: Any

    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        lanes, channels = spec.options.lanes, spec.options.channels
        sample = Shape(self.output_width, spec.design.output.signed)
        wave = sample if lanes == 1 else data.ArrayLayout(sample, lanes)
        outputs: dict[str, Any] = dict.fromkeys(spec.options.waves, wave)
        if channels > 1:
            outputs["channel"] = range(channels)
        if spec.options.phase_output:
            phase = self.phase_width
            outputs["phase"] = phase if lanes == 1 else data.ArrayLayout(phase, lanes)
        self._waits = not spec.options.always_ready or spec.options.clocks_per_sample > 1
        i = stream.Signature(data.StructLayout(spec.inputs), always_ready=not self._waits)
        o = stream.Signature(data.StructLayout(outputs), always_ready=spec.options.always_ready)
        super().__init__({"i": wiring.In(i), "o": wiring.Out(o)})
        # Built here, because the latency is whatever the stages add up to.
        built = stages.build(spec.kind, spec.options, spec.design, self.i.payload, self.i.valid)
        self._stages, self._latency = built.m, built.latency
        self._idle, self._interval = built.ready, built.interval
        for name, value in built.outputs.items():
            self._stages.d.comb += Value.cast(self.o.payload[name]).eq(value)
        self._stages.d.comb += self.o.valid.eq(built.valid)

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
        """The typical SFDR: that of a tone at full amplitude that goes through many phases."""
        return self._spec.certificate.sfdr_db

    @property
    def min_sfdr_db(self) -> float:
        """No steady tone at full amplitude has less SFDR, at any frequency or from any phase."""
        return self._spec.certificate.min_sfdr_db

    @property
    def output_width(self) -> int:
        return self._spec.design.output.width

    @property
    def phase_width(self) -> int:
        return self._spec.options.phase_width

    def elaborate(self, platform: object) -> Module:
        if not self._waits:
            return self._stages
        # The whole pipeline waits while its last sample does. A constant ready makes this vanish.
        m, advance = Module(), Signal()
        m.d.comb += [
            advance.eq(self.o.ready | ~self.o.valid),
            self.i.ready.eq(advance & self._idle),
        ]
        m.submodules.stages = EnableInserter(advance)(self._stages)
        return m

    def _model(self, count: int, pieces: Iterable[tuple[slice, Counts, Codes | None]]) -> Codes:
        """``count`` samples, from the phases and amplitudes of each piece of them.

        Row 0 is the sine, and row 1, if there is one, the cosine.
        """
        self._MustUse__used = True  # a core that serves as a model was not left out by mistake
        options, design, waves = (
            self._spec.options,
            self._spec.design,
            self._spec.options.waves[::-1],
        )
        samples = np.empty((len(waves), count), np.int64)
        words = [dither.words(wave, count) for wave in waves] if options.dither else []
        for part, phases, gain in pieces:
            code = phase_code(options, phases, design.phase_bits)
            for row in range(len(waves)):
                noise = words[row][part].reshape(code.shape) if words else None
                later = code + (row << design.x.width)
                samples[row, part] = model.samples(design, later, gain, noise).ravel()
        return samples
