"""A whole core between its streams: the phases of a beat, and a datapath for each wave of each."""

from dataclasses import dataclass
from typing import Any

from amaranth.hdl import Cat, Const, Module, Shape, Signal, Value

from ..design.parameters import Design
from ..request.options import BusOptions, Options
from . import amplitude, datapath, modulus, oscillator
from .channels import following
from .dithering import Dither
from .pipeline import Pipeline, Timed
from .registers import Registers
from .time_multiplexed import Sequence, Wave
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


def input_widths(kind: str, options: Options, design: Design) -> dict[str, int]:
    """The width of each input of a beat, in the order that AXI-Stream packs them."""
    phase = options.phase_width
    if kind == "sine":
        return {"phase": phase}
    widths = {
        "offset": phase,
        "sync": 1,
        "amplitude": design.output.width,
        "chirp": phase,
        "restart": 1,
    }
    return {"step": phase} | {name: bits for name, bits in widths.items() if getattr(options, name)}


def build(kind: str, options: Options, design: Design, payload: Any, valid: Value) -> Stages:
    """The stages for beats that have this payload, by name."""
    pipe, widths = Pipeline(), input_widths(kind, options, design)
    inputs: dict[str, Value] = {name: pipe.wire(name, payload[name]) for name in widths}
    pipelined = design.device.engine == "pipeline"
    ready = Const(1) if pipelined else Signal(name="idle", init=1)
    beat = Timed(pipe.wire("valid", valid if pipelined else valid & ready))
    if kind == "sine":
        counts = [Timed(inputs["phase"])]
    else:
        counts = oscillator.phases(pipe, design, options, beat, inputs)
    phases = [modulus.to_phase(pipe, design, Turn(options.counts), each) for each in counts]

    gain = inputs.get("amplitude")
    if pipelined:
        waves, done, interval = _pipelined(pipe, design, options, beat, phases, gain), beat, 1
    else:
        sequence = Sequence(pipe, design, len(options.waves), beat, phases[0], gain, ready)
        waves = {
            name: [_finished(pipe, design, options, name, wave)]
            for name, wave in sequence.waves.items()
        }
        done, interval = sequence.done, sequence.interval
        if options.phase_output:
            counts = [sequence.held("held_phase", counts[0])]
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
    if options.channels > 1:  # the samples leave in turn, so to count them is to name them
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
    limited = (
        None if gain is None else pipe.register("gain", amplitude.limited(design.output, gain), 0)
    )
    lanes = [f"lane{lane}_" if options.lanes > 1 else "" for lane in range(options.lanes)]
    pairs = []
    for lane, phase in enumerate(phases if design.shares else []):
        with pipe.named(lanes[lane]):
            pairs.append(datapath.cosine_and_sine(pipe, design, phase))
    waves: dict[str, list[Timed]] = {name: [] for name in options.waves}
    for place, name in enumerate(options.waves):
        alone = datapath.sine if name == "sine" else datapath.cosine
        bits = design.output.dither_bits
        dither = Dither(pipe, name, bits, len(phases), beat) if bits else None
        for lane, phase in enumerate(phases):
            with pipe.named(lanes[lane] + _prefix(options, name)):
                negative, magnitude = pairs[lane][place] if pairs else alone(pipe, design, phase)
                if limited is not None:
                    magnitude = amplitude.scale(pipe, design, magnitude, limited)
                waves[name].append(_sample(pipe, design, options, negative, magnitude, dither))
    return waves


def _prefix(options: Options, wave: str) -> str:
    return f"{wave}_" if options.quadrature else ""


def _finished(pipe: Pipeline, design: Design, options: Options, name: str, wave: Wave) -> Timed:
    """The sample of a sequence's wave, which stays until the next."""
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
    saturate = design.saturates and not options.amplitude  # which holds it before it scales
    return datapath.unfold(pipe, design, negative, magnitude, saturate)


def alone(kind: str, options: Options, design: Design) -> tuple[Stages, list[Signal]]:
    """The stages with inputs of their own, or with their registers, to be looked at."""
    widths, valid = input_widths(kind, options, design), Signal()
    if not isinstance(options, BusOptions):
        inputs = {name: Signal(bits, name=name) for name, bits in widths.items()}
        return build(kind, options, design, inputs, valid), [*inputs.values(), valid]
    registers = Registers(options, widths)
    built = build(kind, options, design, registers.controls, valid)
    built.m.submodules.registers = registers
    return built, [*registers.inputs, valid]
