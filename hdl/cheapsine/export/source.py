"""A core's own file: one flat module, under a header that says what it is."""

from ..components.top import Top
from ..request.names import VERILOG, Language
from ..rtl import writer
from .description import header
from .interfaces import port_attributes


def source(top: Top, name: str, language: Language = VERILOG) -> str:
    for port, attributes in port_attributes(top).items():
        top.ports[port].attrs.update(attributes)
    module = writer.module(top, name, top.inputs, top.outputs, language, not top.file.no_init)
    return f"{language.commented(header(top, name, language))}\n{module}"
