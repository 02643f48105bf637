"""An Amaranth design as the text of one flat module."""

from collections.abc import Collection, Mapping, Sequence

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
    order: Sequence[str] = (),
    vectors: Collection[str] = (),
) -> str:
    """Raises :class:`.Untranslatable` for what it cannot translate exactly.

    The ports are in this ``order``, or else the inputs come first. ``vectors`` are never scalars.
    """
    lowering = Lowering(design, inputs)
    values = {port: lowering.output(signal) for port, signal in outputs.items()}
    listing = arrange(
        name, lowering.inputs, values, {"unused", "unused_bits", *VERILOG.reserved, *VHDL.reserved}
    )
    for port in listing.ports:
        port.signed = {**inputs, **outputs}[port.name].shape().signed
        port.attributes = (port_attributes or {}).get(port.name, {})
        port.is_vector = port.name in vectors
    if order:
        listing.ports.sort(key=lambda port: order.index(port.name))
    return (vhdl if language is VHDL else verilog).module(listing, initial_values)
