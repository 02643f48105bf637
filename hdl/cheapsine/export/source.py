"""A core's own file: one flat module, under a header that says what it is."""

from ..components.top import Top
from ..request.names import VERILOG, Language
from ..rtl import writer
from .description import header
from .frequencies import UNTUNED, Tuned
from .port_attributes import port_attributes


def source(
    top: Top, name: str, language: Language = VERILOG, tuned: Tuned = UNTUNED, file: str = ""
) -> str:
    """The text of the module ``name``. By default its ``file`` is named after it."""
    ports, marks = (top.inputs, top.outputs), port_attributes(top, language)
    has_init = not top.file.no_init
    module = writer.module(top, name, *ports, language, has_init, marks, top.order, top.vectors)
    comment = language.commented(header(top, name, file or name + language.suffix, tuned))
    return f"{comment}\n{module}"
