"""A core's block diagram, as SVG: the path of one sample, from the inputs to the outputs."""

import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from cheapsine.components.top import Top
from cheapsine.request.dds.settings import Settings

from .pages import render

# The characters that fit across a block.
_LINE_LENGTH = 17


class Block(NamedTuple):
    """One box of the diagram.

    Attributes
    ----------
    inputs:
        The signals that come into it from above.
    result:
        The label of the arrow to the next box.
    clock:
        The clock that it runs on, in a core that has two.
    """

    title: str
    detail: str = ""
    inputs: Sequence[str] = ()
    result: str = ""
    clock: str = ""

    @property
    def lines(self) -> list[str]:
        return textwrap.wrap(self.detail, _LINE_LENGTH)


def block_diagram(top: Top) -> str:
    if settings := top.spec.request.settings:
        return drawn(_dds_blocks(top, settings), [*top.samples, *["phase"] * settings.phase_out])
    blocks = [*register_blocks(top), *_phase_blocks(top), *_sine_blocks(top), *_sample_blocks(top)]
    if top.file.async_bus:
        blocks = [block._replace(clock=block.clock or top.clock) for block in blocks]
    return drawn(blocks, top.spec.samples)


def drawn(blocks: Sequence[Block], outputs: Sequence[str]) -> str:
    return render("block_diagram.svg", blocks=blocks, outputs=outputs)


def register_blocks(top: Top) -> list[Block]:
    """From the bus to the controls of a beat. A core with no registers has none."""
    if not top.registers:
        return []
    options, file = top.spec.options, top.file
    bus_clock = list(top.clocks)[-1] if file.async_bus else ""
    blocks = [Block("registers", "written and read back", [str(file.bus)], "apply", bus_clock)]
    if file.defers_applies:
        detail = "a handshake through synchronizers" if file.async_bus else "waits for a trigger"
        inputs, clocks = (
            ["trigger"] if file.trigger else [],
            "both clocks" if file.async_bus else "",
        )
        blocks.append(Block("handover", detail, inputs, "load", clocks))
    sets = (file.profiles or 1) * options.channels
    detail = f"{sets} sets of controls" if sets > 1 else "what each beat reads"
    return [*blocks, Block("active copy", detail, ["profile"] if file.profiles else [], "step")]


def _dds_blocks(top: Top, settings: Settings) -> list[Block]:
    given = [*settings.streamed, *settings.programmed]
    turn = f"modulo {settings.modulus}" if settings.modulus else f"{settings.phase_width} bits"
    if settings.channels > 1:
        turn += f", for each of {settings.channels} channels"
    inputs = [name for name in given if name in ("increment", "resync")]
    blocks = [Block("accumulator", turn, inputs, "phase")] if settings.has_accumulator else []
    if settings.offset != "None":
        blocks.append(Block("add offset", "", ["offset"] * ("offset" in given), "phase"))
    if settings.has_table:
        first, *others = _sine_blocks(top)
        blocks += [first._replace(inputs=["phase"] * ("phase" in given)), *others]
    return [*blocks, Block("output", "skid buffers" if settings.tready else "registers")]


def _sources(top: Top, *controls: str) -> list[str]:
    """A label for each port and each register that gives the core one of these controls."""
    labels = []
    for name in controls:
        if name in top.controls or name in top.data:
            labels.append(name)
        if name in top.registers and name != "step":
            labels.append(f"{name} register")
    return labels


def _phase_blocks(top: Top) -> list[Block]:
    options, design = top.spec.options, top.spec.design
    if not top.spec.request.has_accumulator:
        return []
    inputs = _sources(top, "step", "chirp", "sync")
    turn = f"modulo {options.modulus}" if options.modulus else f"{options.phase_width} bits"
    if options.channels > 1:
        turn += f", for each of {options.channels} channels"
    if design.in_time_order:
        return [Block("counter", f"a period of {options.period} samples", inputs, "place")]
    if options.is_fixed:
        first = Block("accumulator", f"exactly {options.turns} of a turn", inputs, "phase")
    else:
        first = Block("step x time" if options.coherent else "accumulator", turn, inputs, "phase")
    offset = Block("add offset", inputs=_sources(top, "offset"), result="phase")
    return [first, offset] if options.offset else [first]


def _sine_blocks(top: Top) -> list[Block]:
    design, lanes = top.spec.design, top.spec.options.lanes
    detail = design.title if lanes == 1 else f"{design.title}, in each of {lanes} lanes"
    waves = "sin, cos" if top.data or top.spec.options.quadrature else "sin"
    sine = Block("polynomial" if design.method == "polynomial" else "table", detail, result=waves)
    if design.quadrants > 1:
        return [sine._replace(inputs=_sources(top, "phase"))]
    span = "an eighth" if design.folds_to_octant else "a quarter"
    return [Block("fold", f"into {span} of a turn", _sources(top, "phase"), "x"), sine]


def _sample_blocks(top: Top) -> list[Block]:
    options, design, blocks = top.spec.options, top.spec.design, []
    if top.data:
        blocks.append(Block("products", f"mode {options.mode}", _sources(top, *top.data)))
    if options.amplitude:
        blocks.append(Block("multiply", inputs=_sources(top, "amplitude")))
    if options.sum:
        blocks.append(Block("sum", f"of {options.channels} channels"))
    steps = ["dither"] if options.dither else ["round"] if design.mixing else []
    steps += ["sign", "saturate"] if design.mixing or design.saturates else ["sign"]
    return [*blocks, Block("output", f"{', '.join(steps)}; {design.sample_format.width} bits")]
