"""A whole core between its streams: the phases of a beat, and a datapath for each wave of each."""

from dataclasses import dataclass

from amaranth.hdl import Cat, Const, Module, Shape, Signal, Value

from ..design.parameters import Design
from ..request.controls import SIDE_BANDS
from ..request.cores import Request
from ..request.options import Options
from . import fixed_frequency, folding, modulus, oscillator, time_multiplexed
from .channels import following
from .dithering import Dither
from .folding import Folded
from .output_stage import finish
from .pipeline import Pipeline, Timed
from .signal_path import SignalPath, tone_total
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


def build(
    request: Request, design: Design, values: dict[str, Value], valid: Value, least_latency: int = 0
) -> Stages:
    """The stages for beats that have these inputs. The lanes of a mixer's are side by side."""
    pipe, options = Pipeline(), request.options
    inputs = {name: Timed(pipe.wire(name, value)) for name, value in values.items()}
    pipelined = design.architecture.shared_multiplier is None
    interval = design.architecture.interval
    ready = Const(1) if pipelined and interval == 1 else Signal(name="idle", init=1)
    beat = Timed(pipe.wire("valid", valid & ready))
    if interval > 1 or (options.free_running and pipelined):  # a sample then stays until the next
        pipe.space_out(beat, interval)
    if interval > 1:
        pipe.m.d.sync += ready.eq((ready & ~beat.value) | pipe.beat_at(interval - 1))
    if request.file.profiles:  # a memory gives these a clock after the beat, and late in it
        for name in request.registered_inputs(design.sample_format.width):
            inputs[name] = pipe.register(f"picked_{name}", inputs[name].value, 1)

    # What leaves unchanged beside the samples, by its output and by lane.
    beside = {out: [inputs[name]] for name, out in SIDE_BANDS.items() if name in inputs}
    if options.is_fixed:
        phases = fixed_frequency.phases(pipe, design, options, beat, inputs)
    else:
        counts = oscillator.phases(pipe, design, options, beat, inputs)
        phases = [modulus.to_phase(pipe, design, Turn(options.counts), each) for each in counts]
        if options.phase_output:
            beside["phase"] = counts

    if pipelined:
        path = SignalPath(pipe, request, design, beat, inputs)
        waves, done = path.samples(phases), path.done
        if options.sum and "marker" in beside:
            beside["marker"] = [_in_this_round(pipe, inputs["marker"], beat, done)]
    else:
        gain = inputs.get("amplitude")
        waves, done = _time_multiplexed(pipe, design, options, beat, phases[0], gain, ready)
        interval = done.time - 1
        for name, (timed,) in beside.items():  # one register keeps each until the work is done
            with pipe.only_after(beat):
                kept = pipe.register(f"kept_{name}", timed.value, timed.time)
            beside[name] = [Timed(kept.value, interval)]

    latency = max(lanes[0].time for lanes in waves.values())
    outputs: dict[str, Value] = {
        name: Cat(*(lane.value for lane in lanes)) for name, lanes in waves.items()
    }
    for name, lanes in beside.items():
        shape = Shape(options.phase_width) if name == "phase" else None
        leaving = (_leaving(pipe, options, name, lane, done, latency) for lane in lanes)
        outputs[name] = Cat(*(pipe.wire(f"own_{name}", lane, shape) for lane in leaving))
    if least_latency > latency:
        done = Timed(pipe.at(done, latency, reset=True), latency)
        pipe.space_out(done, interval * (options.channels if options.sum else 1))
        for name, value in outputs.items():
            first = pipe.register(f"delayed_{name}", value, latency)
            outputs[name] = _leaving(pipe, options, name, first, done, least_latency)
        latency = least_latency
    made = pipe.at(done, latency, reset=True)
    if "marker" in outputs:  # it may be watched without the valid flag
        outputs["marker"] &= made
    if options.channels > 1 and not options.sum:
        outputs["channel"] = _channel(pipe, options, done, latency)
    return Stages(pipe.m, outputs, made, ready, latency, interval)


def _leaving(
    pipe: Pipeline, options: Options, name: str, timed: Timed, done: Timed, time: int
) -> Value:
    """The value when its sample leaves. In a free-running core it stays until the next does."""
    if not options.free_running or time == timed.time:
        return pipe.at(timed, time)
    before = pipe.at(timed, time - 1)
    with pipe.only_after(done):
        return pipe.register(f"held_{name}", before, time - 1).value


def _channel(pipe: Pipeline, options: Options, done: Timed, time: int) -> Value:
    """Samples leave in the order of their beats, so a counter tells their channels.

    It moves on once a sample has left; or in a free-running core, only as the next one comes.
    """
    early = int(options.free_running)
    channel = Signal(range(options.channels), name="next_channel", init=-early % options.channels)
    moves = pipe.at(done, time - early, reset=True)
    with pipe.m.If(moves):
        pipe.m.d.sync += channel.eq(following(channel, options.channels))
    return channel


def _in_this_round(pipe: Pipeline, flag: Timed, beat: Timed, last: Timed) -> Timed:
    """Whether this beat has the flag, or one since the ``last`` of the round before."""
    is_beat, is_last = (pipe.at(each, flag.time, reset=True) for each in (beat, last))
    earlier = Signal(name="marked_earlier")
    so_far = pipe.wire("marked", flag.value | earlier)
    with pipe.m.If(is_beat):
        pipe.m.d.sync += earlier.eq(so_far & ~is_last)
    return Timed(so_far, flag.time)


def _time_multiplexed(
    pipe: Pipeline,
    design: Design,
    options: Options,
    beat: Timed,
    phase: Timed,
    gain: Timed | None,
    idle: Value,
) -> tuple[dict[str, list[Timed]], Timed]:
    """Each wave's sample, which stays until the next, and the flag that the last is done."""
    waves = time_multiplexed.waves(pipe, design, len(options.waves), beat, phase, gain, idle)
    samples, bits = {}, design.wave_format.dither_bits
    for name, wave in waves.items():
        dither = Dither(pipe, name, bits, options, wave.done) if bits else None
        total = tone_total(design, Folded(wave.negative, wave.magnitude), options.amplitude)
        with pipe.only_after(wave.done), pipe.named(folding.prefix(name, waves)):
            samples[name] = finish(pipe, design, total, dither)
    done = waves[options.waves[0]].done
    if options.free_running and options.quadrature:  # the sine is ready first, and must wait
        with pipe.only_after(done):
            last = samples["cosine"].time - 1
            samples["sine"] = pipe.register("held_sine", samples["sine"].value, last)
    return {name: [sample] for name, sample in samples.items()}, done


def interval(request: Request, design: Design) -> int:
    """The clocks from a beat until the next can be taken."""
    widths = request.inputs(design.wave_format.width)
    inputs: dict[str, Value] = {name: Signal(bits) for name, bits in widths.items()}
    return build(request, design, inputs, Signal()).interval
