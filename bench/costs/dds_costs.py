"""Stand-ins for the DDS Compiler on the 7-series, with no harness, beside AMD's own cores."""

from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple

from cheapsine.export.subject import subject
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core
from cheapsine_boards.synthesis import Figures

from ..dds_settings import Case
from ..publishing import Table


class Compared(NamedTuple):
    """A stand-in, and what AMD's core takes in the Vivado report of a public project."""

    case: Case
    amds: tuple[int, int, int]  # LUTs, DSP blocks, RAM blocks


CASES = [
    Compared(Case("none", 32, 16, "Sine", "Programmable"), (83, 0, 15)),
    Compared(Case("dither", 32, 18, "Sine_and_Cosine", "Streaming"), (162, 0, 17)),
    Compared(Case("none", 24, 12, "Sine_and_Cosine", "Streaming"), (71, 0, 1)),
    Compared(Case("taylor", 28, 20, "Sine_and_Cosine", "Fixed"), (62, 3, 2)),
    Compared(Case("taylor", 48, 12, "Sine", "Programmable"), (71, 2, 1)),
    Compared(Case("none", 28, 8, "Sine", "Fixed"), (14, 0, 1)),
]


def counts(case: Case) -> tuple[int, int, int]:
    """The LUTs, DSP blocks and RAM blocks of a netlist that has passed its check."""
    top = subject("dds-compiler", {"set": case.parameters}).find()
    netlist = netlist_of(top, "core")
    check_core(top, netlist)
    figures = Figures.from_xc7_counts(netlist.counts)
    return figures.cells, figures.multipliers, figures.block_rams


def run() -> Table:
    with ProcessPoolExecutor() as pool:
        ours = list(pool.map(counts, (each.case for each in CASES)))
    rows: list[dict[str, Any]] = []
    for (case, amds), own in zip(CASES, ours, strict=True):
        both = zip(("LUTs", "DSP", "RAM"), own, amds, strict=True)
        rows.append(case.columns | {name: f"**{our}** / {amd}" for name, our, amd in both})
    return Table(rows)
