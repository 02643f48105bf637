"""The attributes by which Vivado's block design knows a core's clock, reset and buses (UG994)."""

import re

from ..components.top import Top
from ..request.names import VHDL, Language

_PROTOCOLS = {r"(s_axil)_(\w+)": "aximm", r"([sm]_axis_\w+)_(t\w+)": "axis"}


def port_attributes(top: Top, language: Language) -> dict[str, dict[str, str]]:
    """By port. Wishbone has no definition in Vivado, so its ports have none."""
    attributes, buses = {}, {}
    for port in top.ports:
        for pattern, protocol in _PROTOCOLS.items():
            if found := re.fullmatch(pattern, port):
                bus, member = found.groups()
                buses[bus] = protocol
                attributes[port] = _marked(f"interface:{protocol}:1.0 {bus} {member.upper()}")
    if language is VHDL and not buses:  # they would stop GHDL 2.0's --synth, for little gain
        return {}
    timed = f"ASSOCIATED_BUSIF {':'.join(buses)}, " if buses else ""
    clock, reset, polarity = top.clock, top.reset, "HIGH" if top.reset_level else "LOW"
    attributes[clock] = _marked(f"signal:clock:1.0 {clock} CLK", f"{timed}ASSOCIATED_RESET {reset}")
    attributes[reset] = _marked(f"signal:reset:1.0 {reset} RST", f"POLARITY ACTIVE_{polarity}")
    return attributes


def _marked(role: str, parameters: str = "") -> dict[str, str]:
    info = {"X_INTERFACE_INFO": f"xilinx.com:{role}"}
    return info | ({"X_INTERFACE_PARAMETER": parameters} if parameters else {})
