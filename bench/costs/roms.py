"""A quarter-wave ROM as one would write it by hand, beside our NCO with the same RAM."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from amaranth.hdl import Cat, ClockDomain, Module, Signal
from amaranth.lib.memory import Memory

from cheapsine.errors import CheckError
from cheapsine.request.devices import DEVICES
from cheapsine.search.choice import find_top
from cheapsine_boards import synthesis, toolchain
from cheapsine_boards.netlist import synthesize
from cheapsine_boards.parts import PARTS
from cheapsine_boards.synthesis import Figures

from ..measuring import measure
from ..publishing import Table

_DEVICES, _WIDTHS = ("hx8k", "up5k", "ecp5"), range(6, 13)
#: The most cells that our NCO may take, as a multiple of the ROM's.
LIMIT = 1.03
#: On an iCE40 our NCO also has three flags to wait for its RAM, which the plain ROM lacks.
_RAM_WATCH_CELLS = 3


def most_cells(device: str, rom: Figures) -> float:
    return LIMIT * rom.cells + _RAM_WATCH_CELLS * DEVICES[device].ram_wakes_late


def run() -> Table:
    cases = list(product(_DEVICES, _WIDTHS))
    with ProcessPoolExecutor() as pool:
        results = dict(zip(cases, pool.map(compare, *zip(*cases, strict=True)), strict=True))
    rows: list[dict[str, object]] = [{"bits": width} for width in _WIDTHS]
    for (device, width), (ours, rom) in results.items():
        if ours.cells > most_cells(device, rom):
            raise CheckError(f"{device}, {width} bits: {ours.cells} cells, and a ROM {rom.cells}")
        both = f"**{ours.cells}**, {ours.block_rams} / {rom.cells}, {rom.block_rams}"
        rows[_WIDTHS.index(width)][f"{device} cells, RAM"] = both
    return Table(rows)


def compare(device: str, width: int) -> tuple[Figures, Figures]:
    """The figures of our NCO, and those of the ROM."""
    part = PARTS[device]
    m, ports = _rom_in_harness(width)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "harness.il").write_text(toolchain.rtlil(m, "harness", ports))
        synthesize(part, folder, "harness", part.dsp)
        rom = synthesis.place_and_route(part, folder, [])
    budget = {"block_ram": rom.block_rams, "max_multipliers": 0}
    return measure(find_top("nco", device=device, output_width=width, **budget).spec, []), rom


def _rom_in_harness(width: int) -> tuple[Module, dict[str, Signal]]:
    """A quarter-wave ROM in the harness, as one would write it by hand.

    It has ``width + 2`` phase bits, the fewest that give our default error at this width.
    """
    m = Module()
    domain: Any = ClockDomain("sync", reset_less=True)
    m.domains.sync = domain
    data, shift, sample = Signal(name="data"), Signal(name="shift"), Signal(width, name="sample")
    step, phase = Signal(32, name="step"), Signal(32, name="phase")
    with m.If(shift):
        m.d.sync += step.eq(Cat(data, step))
    m.d.sync += phase.eq(phase + step)

    one = 1 << (width - 1)
    sine = np.sin((np.arange(1 << width) + 0.5) * np.pi / (2 << width))
    words = np.minimum(np.rint(one * sine), one - 1).astype(int).tolist()
    attributes: Any = {"rom_style": "block"}
    rom: Any = Memory(shape=width - 1, depth=len(words), init=words, attrs=attributes)
    m.submodules.rom = rom
    port = rom.read_port()
    m.d.comb += port.addr.eq(phase[-2 - width : -2] ^ phase[-2].replicate(width))

    negative, signed = Signal(name="negative"), Signal(width, name="signed")
    signs = negative.replicate(width)
    m.d.sync += [negative.eq(phase[-1]), signed.eq((port.data + signs) ^ signs), sample.eq(signed)]
    return m, {"clk": domain.clk, "data": data, "shift": shift, "sample": sample}
