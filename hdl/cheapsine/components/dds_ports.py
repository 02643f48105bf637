"""The ports of AMD's DDS Compiler, and where each number travels on them."""

from typing import NamedTuple

from amaranth.hdl import Shape

from ..request.dds.settings import Settings
from .ports import Field, packed, port_widths, unpadded
from .specification import Lanes

_INVALID = {"increment": "pinc", "offset": "poff", "phase": "phase_in"}


class Stream(NamedTuple):
    """A stream's name, such as ``m_axis_data``, and the fields on it by their names."""

    name: str
    fields: dict[str, Field]

    @property
    def is_input(self) -> bool:
        return self.name.startswith("s_")

    @property
    def valid(self) -> str:
        return f"{self.name}_tvalid"

    @property
    def ready(self) -> str:
        return f"{self.name}_tready"


class Port(NamedTuple):
    is_input: bool
    width: int = 1


def streams(settings: Settings) -> dict[str, Stream]:
    """Those that the core has, in the order of their ports."""

    def stream(name: str, data: list[str], has_last: bool, tuser: str = "") -> Stream:
        widths = dict.fromkeys(settings.waves, settings.output_width) | {"resync": 1}
        numbers = {n: Lanes(Shape(widths.get(n, settings.phase_width)), 1) for n in data}
        fields = packed(f"{name}_tdata", numbers)
        fields |= unpadded(f"{name}_tlast", {"last": 1} if has_last else {})
        fields |= unpadded(f"{name}_tuser", settings.user_fields(tuser))
        return Stream(name, {number: field for number, (field,) in fields.items()})

    found = []
    if settings.streamed:
        has_last = settings.has_input_tlast
        found.append(stream("s_axis_phase", settings.streamed, has_last, settings.phase_in_user))
    if settings.programmed:
        found.append(stream("s_axis_config", settings.programmed, settings.channels > 1))
    for name, tuser in settings.output_streams.items():
        data = list(settings.waves) if name == "m_axis_data" else ["phase"]
        found.append(stream(name, data, settings.tlast != "Not_Required", tuser))
    return {each.name: each for each in found}


def invalid_events(settings: Settings) -> dict[str, str]:
    """The event of each field of the phase stream that can be out of range."""
    fields = (name for name in settings.streamed if name in _INVALID and settings.modulus)
    return {name: f"event_{_INVALID[name]}_invalid" for name in fields}


def ports(settings: Settings) -> dict[str, Port]:
    """The ports of the streams and the events, in AMD's order."""
    found = {}
    for stream in streams(settings).values():
        found[stream.valid] = Port(stream.is_input)
        if settings.tready:
            found[stream.ready] = Port(not stream.is_input)
        for port, width in port_widths([list(stream.fields.values())]).items():
            found[port] = Port(stream.is_input, width)
    events = list(invalid_events(settings).values())
    if settings.streamed and settings.channels > 1 and settings.tlast != "Packet_Framing":
        events += ["event_s_phase_tlast_missing", "event_s_phase_tlast_unexpected"]
    if "Chan" in settings.phase_in_user:
        events.append("event_s_phase_chanid_incorrect")
    if settings.programmed and settings.channels > 1:
        events += ["event_s_config_tlast_missing", "event_s_config_tlast_unexpected"]
    return found | dict.fromkeys(events, Port(is_input=False))
