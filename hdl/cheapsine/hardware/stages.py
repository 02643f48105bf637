"""A whole core between its streams: the phases of a beat, and a datapath for each wave of each."""

from dataclasses import dataclass
from typing import Any

from amaranth.hdl import Cat, Module, Signal, Value

from ..design.value import Design
from ..options import Options
from . import amplitude, datapath, oscillator
from .channels import following
from .noise import Dither
from .pipeline import Pipeline, Timed


@dataclass(frozen=True)
class Stages:
    """``outputs`` are by the names of a sample's fields, and are right while ``valid`` is high."""

    m: Module
    outputs: dict[str, Value]
    valid: Value
    latency: int


def input_widths(kind: str, options: Options, design: Design) -> dict[str, int]:
    """The width of each input of a beat, in the order that AXI-Stream packs them."""
    phase = options.phase_width
    if kind == "sine":
        return {"phase": phase}
    widths = {"offset": phase, "sync": 1, "amplitude": design.output.width}
    return {"step": phase} | {name: bits for name, bits in widths.items() if getattr(options, name)}


def build(kind: str, options: Options, design: Design, payload: Any, valid: Value) -> Stages:
    """The pipeline for beats that have this payload, by name."""
    pipe, widths = Pipeline(), input_widths(kind, options, design)
    inputs: dict[str, Value] = {name: pipe.wire(name, payload[name]) for name in widths}
    beat = Timed(pipe.wire("valid", valid))
    if kind == "sine":
        phases = [Timed(inputs["phase"]).top(design.phase_bits)]
    else:
        phases = oscillator.phases(pipe, design, options, beat, inputs)
    gain = amplitude.limit(pipe, design.output, inputs["amplitude"]) if options.amplitude else None

    pairs = [datapath.cosine_and_sine(pipe, design, phase) for phase in phases if design.shares]
    outputs: dict[str, Value] = {}
    for place, name in enumerate(options.waves):
        alone = datapath.sine if name == "sine" else datapath.cosine
        bits, lanes = design.output.dither_bits, []
        dither = Dither(pipe, name, bits, len(phases), beat) if bits else None
        for lane, phase in enumerate(phases):
            wave = pairs[lane][place] if pairs else alone(pipe, design, phase)
            lanes.append(datapath.sample(pipe, design, wave, gain, dither))
        outputs[name] = Cat(*(lane.value for lane in lanes))

    latency = lanes[0].time
    made = pipe.at(beat, latency, reset=True)
    if options.channels > 1:  # the samples leave in turn, so to count them is to name them
        outputs["channel"] = channel = Signal(range(options.channels), name="channel")
        with pipe.m.If(made):
            pipe.m.d.sync += channel.eq(following(channel, options.channels))
    return Stages(pipe.m, outputs, made, latency)
