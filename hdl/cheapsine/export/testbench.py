"""A self-checking test bench in the core's language, which needs no other file."""

from itertools import groupby

from ..components.top import Top
from ..request.names import VHDL, Language
from ..rtl import verilog, vhdl
from ..rtl.listing import Literal
from .templates import render


def testbench(top: Top, name: str, language: Language) -> str:
    """The text of a self-checking test bench.

    Its rows are the inputs and the expected outputs, with equal clocks run together.
    """
    inputs, outputs = top.short_test()
    columns = inputs | outputs
    widths = {port: len(signal) for port, signal in top.ports.items() if port not in top.clocks}

    def spelled(value: int, port: str) -> str:
        if language is not VHDL:
            return verilog.spell(Literal(value, widths[port]))
        bits = vhdl.bit_string(value, widths[port])
        return bits.replace("'", '"') if port in top.vectors else bits

    # The bench gives the first clock of reset itself, as nothing is asked of the outputs before it.
    rows = zip(*(columns[port][1:] for port in widths), strict=True)
    return render(
        f"testbench{language.suffix}",
        name=name,
        top=top,
        widths=widths,
        flags=top.flags,
        rows=[
            (len(list(alike)), ", ".join(map(spelled, row, widths))) for row, alike in groupby(rows)
        ],
    )
