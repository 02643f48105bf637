"""The attributes by which Vivado's block design knows a core's clock, reset and buses (UG994)."""

import re
from itertools import product

from ..components.top import Top
from ..request.names import VHDL, Language

_FOR_VIVADO = ("xc7", "generic")
_PROTOCOLS = {r"(s_axil)_(\w+)": "aximm", r"([sm]_axis_\w+)_(t\w+)": "axis"}


def port_attributes(top: Top, language: Language) -> dict[str, dict[str, str]]:
    """The attributes of each port. Vivado has no definition of Wishbone, so its ports have none."""
    if top.spec.design.device.name not in _FOR_VIVADO:  # other tools may stop at them
        return {}
    attributes, buses = {}, {}
    for port, (pattern, protocol) in product(top.ports, _PROTOCOLS.items()):
        found = re.fullmatch(pattern, port)
        if found and port not in {*top.clocks, *top.resets}:
            bus, member = found.groups()
            buses[bus] = list(top.clocks)[-1] if port in top.bus else top.clock
            attributes[port] = _marked(f"interface:{protocol}:1.0 {bus} {member.upper()}")
    if language is VHDL and not buses:  # they would stop GHDL 2.0's --synth, for little gain
        return {}
    polarity = f"POLARITY ACTIVE_{'HIGH' if top.reset_level else 'LOW'}"
    for clock, reset in top.clocks.items():
        own = ":".join(bus for bus in buses if buses[bus] == clock)
        enable = "aclken" if "aclken" in top.inputs else ""
        associated = {"BUSIF": own, "RESET": reset, "CLKEN": enable}
        timed = ", ".join(f"ASSOCIATED_{kind} {name}" for kind, name in associated.items() if name)
        attributes[clock] = _marked(f"signal:clock:1.0 {clock} CLK", timed)
        if reset:
            attributes[reset] = _marked(f"signal:reset:1.0 {reset} RST", polarity)
    return attributes


def _marked(role: str, parameters: str = "") -> dict[str, str]:
    info = {"X_INTERFACE_INFO": f"xilinx.com:{role}"}
    return info | ({"X_INTERFACE_PARAMETER": parameters} if parameters else {})
