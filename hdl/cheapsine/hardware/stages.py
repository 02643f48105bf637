# amaranth: UnusedElaboratable=no
"""A whole core between its streams: the phases of a beat, and a datapath for each wave of each."""

from dataclasses import dataclass
from typing import Any

from amaranth.hdl import Cat, Const, Module, Shape, Signal, Value

from ..design.parameters import Design
from ..request.cores import Request
from ..request.options import Options
from . import amplitude, datapath, modulus, oscillator, time_multiplexed
from .arithmetic import Arithmetic
from .channels import following
from .dithering import Dither
from .pipeline import Pipeline, Timed
from .time_multiplexed import Wave
from .turn import Turn


@dataclass(frozen=True)
class Stages:
    """``outputs`` are by the names of a sample's fields, and are right while ``valid`` is high.

    ``ready`` is high again ``interval`` clocks after a beat.
    """

    m: Module
    outputs: dict[str, Value]
    valid: Value
    ready: Value
    latency: int
    interval: int


def build(request: Request, design: Design, payload: Any, valid: Value) -> Stages:
    """The stages for beats that have this payload, by name."""
    pipe, options, widths = Pipeline(), request.options, request.inputs(design.output.width)
    inputs: dict[str, Value] = {name: pipe.wire(name, payload[name]) for name in widths}
    pipelined = design.architecture.shared is None
    interval = design.architecture.interval
    ready = Const(1) if pipelined and interval == 1 else Signal(name="idle", init=1)
    beat = Timed(pipe.wire("valid", valid & ready))
    if interval > 1:
        pipe.space_out(beat, interval)
        pipe.m.d.sync += ready.eq((ready & ~beat.value) | pipe.beat_at(interval - 1))
    counts = oscillator.phases(pipe, design, options, beat, inputs)
    phases = [modulus.to_phase(pipe, design, Turn(options.counts), each) for each in counts]

    gain = inputs.get("amplitude")
    if pipelined:
        waves, done = _pipelined(pipe, design, options, beat, phases, gain), beat
    else:
        (phase,) = phases
        folded = time_multiplexed.waves(pipe, design, len(options.waves), beat, phase, gain, ready)
        waves = {name: [_finished(pipe, design, options, name, w)] for name, w in folded.items()}
        done = folded[options.waves[0]].done
        interval = done.time - 1
        if options.phase_output:  # one register keeps it until the work is done
            with pipe.only_after(beat):
                kept = pipe.register("kept_phase", pipe.at(counts[0], phase.time), phase.time)
            counts = [Timed(kept.value, interval)]
    outputs: dict[str, Value] = {
        name: Cat(*(lane.value for lane in lanes)) for name, lanes in waves.items()
    }

    latency = max(lanes[0].time for lanes in waves.values())
    if options.phase_output:
        whole = (
            pipe.wire("own_phase", pipe.at(each, latency), Shape(options.phase_width))
            for each in counts
        )
        outputs["phase"] = Cat(*whole)
    made = pipe.at(done, latency, reset=True)
    if options.channels > 1:  # samples leave in the order of their beats, so a counter does
        outputs["channel"] = channel = Signal(range(options.channels), name="next_channel")
        with pipe.m.If(made):
            pipe.m.d.sync += channel.eq(following(channel, options.channels))
    return Stages(pipe.m, outputs, made, ready, latency, interval)


def _pipelined(
    pipe: Pipeline,
    design: Design,
    options: Options,
    beat: Timed,
    phases: list[Timed],
    gain: Value | None,
) -> dict[str, list[Timed]]:
    """Each lane's sample of each wave."""
    arithmetic, factor = Arithmetic(pipe, design.architecture), None
    if gain is not None:
        factor = pipe.register("gain", amplitude.saturate_amplitude(design.output, gain), 0)
    lanes = [f"lane{lane}_" if options.lanes > 1 else "" for lane in range(options.lanes)]
    pairs = []
    for lane, phase in enumerate(phases if design.shares else []):
        with pipe.named(lanes[lane]):
            pairs.append(datapath.cosine_and_sine(arithmetic, design, phase))
    waves: dict[str, list[Timed]] = {name: [] for name in options.waves}
    for place, name in enumerate(options.waves):
        own = datapath.sine if name == "sine" else datapath.cosine
        bits = design.output.dither_bits
        dither = Dither(pipe, name, bits, len(phases), beat) if bits else None
        for lane, phase in enumerate(phases):
            with pipe.named(lanes[lane] + _prefix(options, name)):
                negative, magnitude = (
                    pairs[lane][place] if pairs else own(arithmetic, design, phase)
                )
                if factor is not None:
                    magnitude = amplitude.scale(arithmetic, design, magnitude, factor)
                waves[name].append(_sample(pipe, design, options, negative, magnitude, dither))
    return waves


def _prefix(options: Options, wave: str) -> str:
    return f"{wave}_" if options.quadrature else ""


def _finished(pipe: Pipeline, design: Design, options: Options, name: str, wave: Wave) -> Timed:
    """The sample of a time-multiplexed wave, which stays until the next."""
    bits = design.output.dither_bits
    dither = Dither(pipe, name, bits, 1, wave.done) if bits else None
    with pipe.only_after(wave.done), pipe.named(_prefix(options, name)):
        return _sample(pipe, design, options, wave.negative, wave.magnitude, dither)


def _sample(
    pipe: Pipeline,
    design: Design,
    options: Options,
    negative: Timed,
    magnitude: Timed,
    dither: Dither | None,
) -> Timed:
    if dither is not None:
        magnitude = dither.round(magnitude)
    saturate = design.saturates and not options.amplitude  # scaling has saturated it already
    return datapath.unfold(pipe, design, negative, magnitude, saturate)


def interval(request: Request, design: Design) -> int:
    """The clocks from a beat until the next can be taken."""
    inputs = {name: Signal(bits) for name, bits in request.inputs(design.output.width).items()}
    return build(request, design, inputs, Signal()).interval
