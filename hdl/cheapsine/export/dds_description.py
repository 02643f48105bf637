"""A stand-in for the DDS Compiler in words, for the head of its file and for its datasheet."""

from collections.abc import Iterator
from fractions import Fraction

from ..components import dds_ports
from ..components.ports import Field
from ..components.top import Top
from ..request.dds.settings import Settings
from ..request.frequency import with_prefix

_ORIGIN = (
    "it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product, and was "
    "not run beside AMD's core"
)
_MARKS = {
    "Vector_Framing": "high with the last channel",
    "Packet_Framing": "what the input's tlast was",
    "Config_Triggered": "high with the last sample of the old settings",
}


def samples_in_words(top: Top, settings: Settings) -> str:
    """Whether they are AMD's."""
    if settings.is_bit_exact:
        return "AMD's, bit for bit"
    lsbs = top.core.max_error / top.spec.design.wave_format.lsb
    return f"not AMD's bit for bit, but within {-(-lsbs // 0.01) / 100:g} LSB of the true sine"


def beat_in_words(settings: Settings) -> str:
    flags = ["s_axis_phase_tvalid"] if settings.streamed else []
    flags += ["s_axis_phase_tready"] if settings.streamed and settings.tready else []
    flags += ["aclken"] if settings.aclken else []
    return f"an edge with {' and '.join(flags)} high" if flags else "each edge"


def flow_in_words(settings: Settings) -> str:
    if settings.tready:
        return "nothing is lost in a stall, and each output stream is taken on its own"
    if settings.streamed:
        return (
            "s_axis_phase_tvalid is a clock enable of the whole pipeline, so the latency counts "
            "beats. From then on, an output's tvalid is that input's"
        )
    return "the core runs on every clock, and is valid from its first sample on"


def numbers(top: Top, settings: Settings) -> Iterator[tuple[str, str, str]]:
    """Each number on the streams: its name, its bits, and what it means."""
    counts = f"in 1/{settings.modulus or f'2^{settings.phase_width}'} of a turn"
    taken = f"; {settings.modulus} or more is taken as 0" if settings.modulus else ""
    peak = top.spec.design.wave_format.peak
    inputs = {
        "increment": f"added to the channel's total, for this very sample, {counts}{taken}",
        "offset": f"added to the total, for the phase, {counts}{taken}",
        "phase": f"the angle, {counts}{taken}",
        "resync": "the total starts again from this increment",
        "last": "high with the last channel, or with the end of a packet",
        "channel": "whose turn the sender takes it to be",
        "user": "travels with its sample",
    }
    outputs = {
        **{
            name: f"{'negated, ' * is_negated}{settings.output_width} bits, sign-extended; the "
            f"peaks are at +-{peak}"
            for name, is_negated in settings.waves.items()
        },
        "phase": f"the sample's, {counts}",
        "last": _MARKS.get(settings.tlast, ""),
        "channel": "whose sample it is",
        "user": "what came in with the sample",
    }
    for stream in dds_ports.streams(settings).values():
        for name, field in stream.fields.items():
            yield name, _place(top, name, field), (inputs if stream.is_input else outputs)[name]


def _place(top: Top, name: str, field: Field) -> str:
    if field.width == len(top.ports[field.port]):
        return field.port
    if name == "resync" or field.width == 1:
        return f"{field.port}[{field.offset}]"
    return f"{field.port}[{field.offset + field.width - 1}:{field.offset}]"


def facts(top: Top, settings: Settings) -> Iterator[tuple[str, str]]:
    """The paragraphs of a header that only this kind of core has, each with its label."""
    yield "origin", _ORIGIN
    yield "flow", f"{flow_in_words(settings)}. The outputs are 0 until the first sample"
    if settings.aclken:
        yield "aclken", "stops everything while it is low"
    if settings.aresetn:
        yield "reset", "aresetn is synchronous and active low, and restores the first settings"
    if settings.has_accumulator and settings.increment != "Streaming":
        clock = top.spec.options.clock_hz or Fraction(str(settings.clock_mhz)) * 10**6
        rate = clock / settings.channels
        tones = (with_prefix(each * rate / settings.counts) for each in settings.increments)
        start = "at first " if settings.increment == "Programmable" else ""
        yield "tone", f"{start}{', '.join(tones)}, at a clock of {with_prefix(clock)}"
    for name, bits, meaning in numbers(top, settings):
        yield name, f"{bits}: {meaning}"
