"""A whole core between its streams: the phases of a beat, and a datapath for each wave of each."""

from dataclasses import dataclass
from typing import NamedTuple

from amaranth.hdl import Cat, Const, Module, Shape, Signal, Value

from ...design.parameters import Design
from ...request.controls import SIDE_BANDS
from ...request.cores import Request
from ...request.options import Options
from ..phase import oscillator
from ..phase.channels import following
from ..pipeline import Pipeline, Timed
from ..ram_watch import RamWatch
from ..sine import folding, time_multiplexed
from ..sine.dithering import Dither
from ..sine.folding import Folded
from ..sine.output_stage import finish
from .signal_path import SignalPath, tone_total

_ByLane = dict[str, list[Timed]]


@dataclass(frozen=True)
class Stages:
    """A core's hardware between its streams.

    ``outputs`` are by the names of a sample's fields, and are right while ``valid`` is high.

    ``ready`` is high again ``interval`` clocks after a beat.

    ``needed`` are the runs of stages of which one must keep its registers.
    """

    m: Module
    outputs: dict[str, Value]
    valid: Value
    ready: Value
    latency: int
    interval: int
    needed: frozenset[range]


class _Samples(NamedTuple):
    """Each lane's sample of each output, and the flag of the beats that complete one."""

    waves: _ByLane
    done: Timed
    interval: int


def build(
    request: Request,
    design: Design,
    values: dict[str, Value],
    valid: Value,
    least_latency: int = 0,
    ram_watch: RamWatch | None = None,
) -> Stages:
    """The stages for beats with these input values. A mixer's lanes are side by side in them."""
    pipe, options = Pipeline(ram_watch, design.architecture.bypassed), request.options
    beat, ready = _beats(pipe, request, design, valid)
    inputs = _inputs(pipe, request, design, values)
    phases, beside = _phases(pipe, design, options, beat, inputs)
    if design.architecture.shared_multiplier is None:
        samples = _pipelined(pipe, request, design, beat, inputs, phases)
        if options.sum and "marker" in beside:
            beside["marker"] = [_in_this_round(pipe, inputs["marker"], beat, samples.done)]
    else:
        samples = _time_multiplexed(pipe, request, design, beat, inputs, phases[0], ready)
        beside = _kept(pipe, beside, beat, samples.interval)

    # With clocks between samples, the end of a delay line has the next value before its sample.
    spacing = samples.interval * (options.channels if options.sum else 1)
    done, time = samples.done, max(lanes[0].time for lanes in samples.waves.values())
    pipe.end_at(time)
    held_with = done if request.holds_samples and spacing > 1 else None
    outputs = _outputs(pipe, options, samples, beside, time, held_with)
    if (delay := least_latency - pipe.clock(time)) > 0:
        done = Timed(pipe.at(done, time, reset=True), time)
        pipe.space_out(done, spacing)
        outputs = _delayed(pipe, outputs, time, time + delay, held_with and done)
        time += delay

    is_valid = pipe.at(done, time, reset=True)
    if "marker" in outputs:  # it may be watched without the valid flag
        outputs["marker"] &= is_valid
    if options.channels > 1 and not options.sum:
        outputs["channel"] = _channel(pipe, request, done, time)
    if ram_watch:
        pipe.add("ram_watch", ram_watch.module())
    timing = pipe.clock(time), samples.interval, frozenset(pipe.needed)
    return Stages(pipe.m, outputs, is_valid, ready, *timing)


def _beats(pipe: Pipeline, request: Request, design: Design, valid: Value) -> tuple[Timed, Value]:
    """The flag of a beat, and ``ready``. A time-multiplexed multiplier drives that itself."""
    is_pipeline = design.architecture.shared_multiplier is None
    interval = design.architecture.interval
    ready = Const(1) if design.architecture.takes_every_clock else Signal(name="idle", init=1)
    beat = Timed(pipe.wire("valid", valid & ready))
    if interval > 1:
        pipe.space_out(beat, interval)
        pipe.m.d.sync += ready.eq((ready & ~beat.value) | pipe.beat_at(interval - 1))
    elif is_pipeline and request.holds_samples:
        pipe.hold(beat)
    return beat, ready


def _inputs(
    pipe: Pipeline, request: Request, design: Design, values: dict[str, Value]
) -> dict[str, Timed]:
    """Each input with its clock. That is the beat's own, except for the controls of a profile."""
    inputs = {name: Timed(pipe.wire(name, value)) for name, value in values.items()}
    if request.file.profiles:  # a memory gives these a clock after the beat, and late in it
        pipe.need(1)
        for name in request.registered_inputs(design.sample_format.width):
            inputs[name] = pipe.register(f"picked_{name}", inputs[name].value, 1)
    return inputs


def _phases(
    pipe: Pipeline, design: Design, options: Options, beat: Timed, inputs: dict[str, Timed]
) -> tuple[list[Timed], _ByLane]:
    """Each lane's phase code, and the outputs that leave unchanged beside the samples."""
    beside = {out: [inputs[name]] for name, out in SIDE_BANDS.items() if name in inputs}
    codes, counts = oscillator.phases(pipe, design, options, beat, inputs)
    return codes, beside | ({"phase": counts} if options.phase_output else {})


def _pipelined(
    pipe: Pipeline,
    request: Request,
    design: Design,
    beat: Timed,
    inputs: dict[str, Timed],
    phases: list[Timed],
) -> _Samples:
    path = SignalPath(pipe, request, design, beat, inputs)
    return _Samples(path.samples(phases), path.done, design.architecture.interval)


def _kept(pipe: Pipeline, beside: _ByLane, beat: Timed, until: int) -> _ByLane:
    """Each of these in one register, which keeps it until a time-multiplexed sample is done."""
    kept = {}
    for name, (timed,) in beside.items():
        with pipe.only_after(beat):
            register = pipe.register(f"kept_{name}", timed.value, timed.time)
        kept[name] = [Timed(register.value, until)]
    return kept


def _outputs(
    pipe: Pipeline,
    options: Options,
    samples: _Samples,
    beside: _ByLane,
    time: int,
    held_with: Timed | None,
) -> dict[str, Value]:
    """Every output as the samples leave, with its lanes side by side."""
    outputs: dict[str, Value] = {
        name: Cat(*(lane.value for lane in lanes)) for name, lanes in samples.waves.items()
    }
    for name, lanes in beside.items():
        shape = Shape(options.phase_width) if name == "phase" else None
        leaving = (_leaving(pipe, name, lane, time, held_with) for lane in lanes)
        outputs[name] = Cat(*(pipe.wire(f"own_{name}", lane, shape) for lane in leaving))
    return outputs


def _delayed(
    pipe: Pipeline, outputs: dict[str, Value], time: int, until: int, held_with: Timed | None
) -> dict[str, Value]:
    """The outputs, which are ready at ``time``, at a later clock."""
    delayed = {}
    for name, value in outputs.items():
        first = pipe.register(f"delayed_{name}", value, time)
        delayed[name] = _leaving(pipe, name, first, until, held_with)
    return delayed


def _leaving(pipe: Pipeline, name: str, timed: Timed, time: int, held_with: Timed | None) -> Value:
    """The value when its sample leaves. With the samples' flag, it stays until the next does."""
    if held_with is None or time == timed.time:
        return pipe.at(timed, time)
    before = pipe.at(timed, time - 1)
    with pipe.only_after(held_with):
        return pipe.register(f"held_{name}", before, time - 1).value


def _channel(pipe: Pipeline, request: Request, done: Timed, time: int) -> Value:
    """Samples leave in the order of their beats, so a counter tells their channels.

    It moves on once a sample has left; or where samples are held, only as the next one comes.
    """
    channels, early = request.options.channels, int(request.holds_samples)
    channel = Signal(range(channels), name="next_channel")
    moves = pipe.at(done, time - early, reset=True)
    if early:  # the first sample finds the counter at 0 already
        has_shown = Signal(name="has_shown")
        pipe.m.d.sync += has_shown.eq(has_shown | moves)
        moves &= has_shown
    with pipe.m.If(moves):
        pipe.m.d.sync += channel.eq(following(channel, channels))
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
    request: Request,
    design: Design,
    beat: Timed,
    inputs: dict[str, Timed],
    phase: Timed,
    idle: Value,
) -> _Samples:
    """The samples from one shared multiplier. Each stays until the next."""
    options, gain = request.options, inputs.get("amplitude")
    waves = time_multiplexed.waves(pipe, design, len(options.waves), beat, phase, gain, idle)
    samples, bits = {}, design.wave_format.dither_bits
    for name, wave in waves.items():
        dither = Dither(pipe, name, bits, options, wave.done) if bits else None
        total = tone_total(design, Folded(wave.negative, wave.magnitude), options.amplitude)
        with pipe.only_after(wave.done), pipe.named(folding.prefix(name, waves)):
            samples[name] = finish(pipe, design, total, dither)
    done = waves[options.waves[0]].done
    if request.holds_samples and options.quadrature:  # the sine is ready first, and must wait
        with pipe.only_after(done):
            last = samples["cosine"].time - 1
            samples["sine"] = pipe.register("held_sine", samples["sine"].value, last)
    return _Samples({name: [sample] for name, sample in samples.items()}, done, done.time - 1)


def interval(request: Request, design: Design) -> int:
    """The clocks from a beat until the next can be taken."""
    widths = request.inputs(design.wave_format.width)
    inputs: dict[str, Value] = {name: Signal(bits) for name, bits in widths.items()}
    return build(request, design, inputs, Signal()).interval
