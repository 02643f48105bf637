"""From the phase of each lane to its samples, in a pipeline: an NCO, a sum of tones, or a mixer."""

from collections import defaultdict
from contextlib import nullcontext
from functools import partial

from amaranth.hdl import Const, Mux, Signal, Value

from ...design import time_order
from ...design.parameters import Design
from ...request.cores import Request
from ...request.modes import MODES, inputs_of
from ..arithmetic import rounding
from ..arithmetic.operations import Arithmetic
from ..mixing import mixing_stages, quarter_turns
from ..phase.channels import following
from ..pipeline import Pipeline, Timed
from ..sine import amplitude, folding, period_table
from ..sine.dithering import Dither
from ..sine.folding import Folded
from ..sine.output_stage import Total, finish


class SignalPath:
    """Holds what the lanes share. ``done`` is the flag of the beats that complete a sample."""

    def __init__(
        self,
        pipe: Pipeline,
        request: Request,
        design: Design,
        beat: Timed,
        inputs: dict[str, Timed],
    ) -> None:
        self._pipe, self._options, self._design = pipe, request.options, design
        self._arithmetic = Arithmetic(pipe, design.architecture)
        self._beat, self._inputs, self._holds = beat, inputs, request.holds_samples
        self.done = self._last_channel() if self._options.sum else beat
        self._lane = self._mixed if request.mode else self._summed if design.mixing else self._tone
        self._is_first = self._first_beat() if design.architecture.looks_ahead else None
        self._gain = None
        if "amplitude" in inputs:
            factor = design.mixing.factor if design.mixing else design.wave_format
            usual = partial(rounding.saturated_amplitude, factor)
            saturate = rounding.amplitude_for_block if design.form.scales_x else usual
            self._gain = pipe.stage("gain", saturate, inputs["amplitude"])
        self._dithers = {
            name: Dither(pipe, name, design.sample_format.dither_bits, self._options, self.done)
            for name in self._options.waves
            if design.sample_format.dither_bits
        }

    def samples(self, phases: list[Timed]) -> dict[str, list[Timed]]:
        """Each lane's sample of each output."""
        outputs = defaultdict(list)
        for lane, phase in enumerate(phases):
            with self._pipe.in_lane(lane, len(phases)):
                for name, sample in self._lane(lane, phase).items():
                    assert len(sample.value) == self._design.sample_format.width
                    outputs[name].append(sample)
        return outputs

    def _last_channel(self) -> Timed:
        channels, beat = self._options.channels, self._beat.value
        channel = Signal(range(channels), name="summed_channel")
        with self._pipe.m.If(beat):
            self._pipe.m.d.sync += channel.eq(following(channel, channels))
        return Timed(self._pipe.wire("completes", beat & (channel == channels - 1)))

    def _first_beat(self) -> Timed:
        """High until the first beat after a reset, which no beat has looked ahead for."""
        is_first = Signal(name="first_beat", init=1)
        with self._pipe.m.If(self._beat.value):
            self._pipe.m.d.sync += is_first.eq(0)
        # The watch's read would overwrite that of a beat, so a beat before it fails the check.
        if (watch := self._pipe.ram_watch) and watch.has_rom:
            watch.expect_one(is_first)
        return Timed(is_first)

    def _from_phase_0(self, name: str, timed: Timed, first: int) -> Timed:
        """The value; or where the sine looks ahead, ``first`` on the first beat."""
        if self._is_first is None:
            return timed
        constant = Const(first, timed.value.shape())
        return self._pipe.stage(name, lambda s, own: Mux(s, constant, own), self._is_first, timed)

    def _tone(self, lane: int, phase: Timed) -> dict[str, Timed]:
        design, options, samples = self._design, self._options, {}
        if design.in_time_order and time_order.holds_samples(design, options):
            return period_table.samples(self._pipe, design, options, lane, phase)
        if folding.gives_samples(design) and self._gain is None and not self._dithers:
            zero, peak = design.wave_format.zero, design.wave_format.peak
            made = folding.samples(self._arithmetic, design, options.waves, phase)
            return {
                name: self._from_phase_0(f"{name}_code", sample, zero + peak * (name == "cosine"))
                for name, sample in made.items()
            }
        waves = self._waves(options.waves, lane, phase)
        gain = None if design.form.scales_x else self._gain
        for name, (negative, magnitude) in waves.items():
            with self._pipe.named(folding.prefix(name, waves)):
                if gain is not None:
                    magnitude = amplitude.scale(self._arithmetic, design, magnitude, gain)
                total = tone_total(design, Folded(negative, magnitude), gain is not None)
                samples[name] = finish(self._pipe, design, total, self._dithers.get(name))
        return samples

    def _summed(self, lane: int, phase: Timed) -> dict[str, Timed]:
        pipe, design, options, samples = self._pipe, self._design, self._options, {}
        assert design.mixing is not None
        assert self._gain is not None
        product, guard = design.serialized(design.mixing.product), design.mixing.guard_bits
        has_tree = product.multiplier.is_radix4  # whose last adder can invert the tone too
        waves = self._saturated_waves(options.waves, lane, phase)
        arithmetic = mixing_stages.arithmetic_for(pipe, design, product)
        for name, (negative, magnitude) in waves.items():
            with pipe.named(folding.prefix(name, waves)):
                scaled = arithmetic.multiply_add(
                    "scaled", product, magnitude, self._gain, registered=not has_tree
                )
                tone = Folded(negative, scaled)
                tones = mixing_stages.add_up(pipe, options.channels, tone, self._beat, self.done)
                total = Total(tones, guard_bits=guard, ties_to_even=True, may_overflow=True)
                with pipe.only_after(self.done) if self._holds else nullcontext():
                    samples[name] = finish(pipe, design, total, self._dithers.get(name))
        return samples

    def _mixed(self, lane: int, phase: Timed) -> dict[str, Timed]:
        pipe, design, options, samples = self._pipe, self._design, self._options, {}
        assert design.mixing is not None
        names, width = inputs_of(MODES[options.mode]), options.input_width
        codes: dict[str, Value] = {n: self._inputs[n].value.word_select(lane, width) for n in names}
        if quarter_turns.can_steer(design, options):
            return quarter_turns.samples(pipe, design.mixing, options, lane, phase, codes)
        waves = self._saturated_waves(("cosine", "sine"), lane, phase)
        for name, total in mixing_stages.Products(pipe, design, waves, codes).totals().items():
            with pipe.named(f"{name}_"):
                samples[name] = finish(pipe, design, total)
        return samples

    def _waves(self, names: tuple[str, ...], lane: int, phase: Timed) -> dict[str, Folded]:
        if self._design.in_time_order:
            return period_table.waves(self._pipe, self._design, self._options, lane, phase)
        gain = self._gain if self._design.form.scales_x else None
        waves = folding.waves(self._arithmetic, self._design, names, phase, gain)
        for name, (negative, magnitude) in waves.items():
            at_0 = self._design.magnitude.peak if name == "cosine" else 0
            waves[name] = Folded(
                self._from_phase_0(f"{name}_sign", negative, 0),
                self._from_phase_0(f"{name}_size", magnitude, at_0),
            )
        return waves

    def _saturated_waves(
        self, names: tuple[str, ...], lane: int, phase: Timed
    ) -> dict[str, Folded]:
        waves = self._waves(names, lane, phase)
        for name, (negative, magnitude) in waves.items():
            with self._pipe.named(folding.prefix(name, waves)):
                magnitude = amplitude.saturated(self._arithmetic, self._design, magnitude)
            waves[name] = Folded(negative, magnitude)
        return waves


def tone_total(design: Design, wave: Folded, is_scaled: bool) -> Total:
    """The total of an NCO's wave. One that an amplitude has scaled is saturated already."""
    return Total(
        wave.magnitude,
        wave.negative,
        guard_bits=design.wave_format.dither_bits,
        may_overflow=design.saturates and not is_scaled,
    )
