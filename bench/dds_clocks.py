"""Stand-ins for the DDS Compiler on Lattice's parts, routed with AMD's latency."""

from .dds_settings import Case
from .measuring import measure_all
from .publishing import Table

_OF_QICK = {"Phase_offset": "Streaming", "Resync": True, "Latency": 8}
#: Each with its device and its clock in MHz. The first two have the settings of public projects.
CASES = [
    (
        Case("dither", 32, 16, "Sine_and_Cosine", "Streaming", _OF_QICK),
        "ecp5",
        125,
    ),
    (Case("none", 24, 12, "Sine_and_Cosine", "Streaming", {"Negative_Sine": True}), "up5k", 44),
    (Case("none", 32, 16, "Sine", "Programmable"), "hx8k", 100),
]


def run() -> Table:
    tops = [case.core(device=device, clock=f"{mhz}M") for case, device, mhz in CASES]
    measured = measure_all([top.spec for top in tops])
    return Table(
        [
            {
                **case.columns,
                "device": device,
                "latency": top.latency,
                "cells, DSP, RAM": f"{own.cells}, {own.multipliers}, {own.block_rams}",
                "`--clock` MHz": mhz,
                "routed MHz": f"{own.mhz:.1f}",
            }
            for (case, device, mhz), top, own in zip(CASES, tops, measured, strict=True)
        ]
    )
