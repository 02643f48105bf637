"""An Amaranth design as the text of one flat module."""

from collections.abc import Mapping

from amaranth.hdl import Elaboratable, Signal

from ..request.names import VERILOG, VHDL, Language
from . import verilog, vhdl
from .arranging import arrange
from .lowering import Lowering


def module(
    design: Elaboratable,
    name: str,
    inputs: Mapping[str, Signal],
    outputs: Mapping[str, Signal],
    language: Language,
    initial_values: bool = True,
    port_attributes: Mapping[str, dict[str, str]] | None = None,
) -> str:
    """Raises :class:`.Untranslatable` for what it cannot translate exactly."""
    lowering = Lowering(design, inputs)
    values = {port: lowering.output(signal) for port, signal in outputs.items()}
    listing = arrange(
        name, lowering.inputs, values, {"unused", "unused_bits", *VERILOG.reserved, *VHDL.reserved}
    )
    for port in listing.ports:
        port.signed = {**inputs, **outputs}[port.name].shape().signed
        port.attributes = (port_attributes or {}).get(port.name, {})
    return (vhdl if language is VHDL else verilog).module(listing, initial_values)
