"""A self-checking test bench in the core's language, which needs no other file."""

from itertools import groupby

import jinja2

from ..rtl import verilog, vhdl
from ..rtl.listing import Literal
from ..runs import stimulus, vectors
from ..runs.probes import probes
from ..version import __version__
from .names import VHDL, Language
from .ports import Top

_MARK = "A self-checking test bench from cheapsine"
_SEED = 2020
_RANDOM_BEATS = 24
_RANDOM_CLOCKS = 400


def is_testbench(text: str) -> bool:
    return _MARK in text.partition("\n")[0]


def testbench(top: Top, name: str, language: Language) -> str:
    """Its rows are the inputs and the expected outputs, with equal clocks run together."""
    clocks = _RANDOM_CLOCKS + (_RANDOM_BEATS + 4 * top.spec.options.channels) * top.interval
    upsets = stimulus.jumble(top, min(clocks, 20 * _RANDOM_CLOCKS), _SEED)
    run = stimulus.framed(top, probes(top)) + stimulus.framed(top, upsets)
    columns = vectors.pack(top, run) | vectors.expected(top, run)
    widths = {port: len(signal) for port, signal in top.ports.items() if port != top.clock}

    def spelled(value: int, width: int) -> str:
        return (
            vhdl.bit_string(value, width)
            if language is VHDL
            else verilog.spell(Literal(value, width))
        )

    # The bench gives the first clock of reset itself, as nothing is asked of the outputs before it.
    rows = zip(*(columns[port][1:] for port in widths), strict=True)
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "."),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template(f"testbench{language.suffix}.jinja").render(
        title=f"{_MARK} {__version__}, for {name}",
        name=name,
        top=top,
        widths=widths,
        flags=[top.results.valid, top.beats.ready],
        rows=[
            (len(list(alike)), ", ".join(map(spelled, row, widths.values())))
            for row, alike in groupby(rows)
        ],
    )
