"""A self-checking test bench in the core's language, which needs no other file."""

from itertools import groupby

from ..components.top import Top
from ..request.names import VHDL, Language
from ..rtl import verilog, vhdl
from ..rtl.listing import Literal
from ..vectors import packing, stimulus
from ..vectors.probes import probes
from .templates import render

_SEED = 2020
_RANDOM_BEATS = 24
_RANDOM_CLOCKS = 400


def testbench(top: Top, name: str, language: Language) -> str:
    """Its rows are the inputs and the expected outputs, with equal clocks run together."""
    stimulus.check_spacing(top)
    clocks = _RANDOM_CLOCKS + (_RANDOM_BEATS + 4 * top.spec.options.channels) * top.spacing
    at_random = stimulus.random_run(top, min(clocks, 20 * _RANDOM_CLOCKS), _SEED)
    run = stimulus.framed(top, probes(top)) + stimulus.framed(top, at_random)
    columns = packing.pack(top, run) | packing.expected(top, run)
    widths = {port: len(signal) for port, signal in top.ports.items() if port not in top.clocks}

    def spelled(value: int, width: int) -> str:
        if language is VHDL:
            return vhdl.bit_string(value, width)
        return verilog.spell(Literal(value, width))

    # The bench gives the first clock of reset itself, as nothing is asked of the outputs before it.
    rows = zip(*(columns[port][1:] for port in widths), strict=True)
    return render(
        f"testbench{language.suffix}",
        name=name,
        top=top,
        widths=widths,
        flags=[top.results.valid, *(source.ready for source in top.sources), *top.bus],
        rows=[
            (len(list(alike)), ", ".join(map(spelled, row, widths.values())))
            for row, alike in groupby(rows)
        ],
    )
