"""A core's own file: one flat module, under a header that says what it is."""

from ..components.top import Top
from ..request.names import VERILOG, VHDL, Language
from ..rtl import verilog, vhdl
from ..rtl.arranging import arrange
from ..rtl.lowering import Lowering
from .description import header


def source(top: Top, name: str, language: Language = VERILOG) -> str:
    lowering = Lowering(top, top.inputs, top.domain.rst)
    outputs = {port: lowering.output(signal) for port, signal in top.outputs.items()}
    reserved = {"unused", *VERILOG.reserved, *VHDL.reserved}
    listing = arrange(name, lowering.inputs, outputs, reserved)
    for port in listing.ports:
        port.signed = top.ports[port.name].shape().signed
    syntax = vhdl if language is VHDL else verilog
    module = syntax.module(listing, initial_values=not top.file.no_init)
    return f"{language.commented(header(top, name, language))}\n{module}"
