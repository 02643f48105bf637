"""The NCO on the families for which no peer was measured."""

from cheapsine.components.top import Top
from cheapsine_boards.synthesis import measure

from .publishing import Table, as_typed


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in "xc7", "gowin", "xo2":
        for options in {}, {"min_sfdr": 100}:
            top = Top.find("nco", device=device, **options)
            figures = measure(top)
            rows.append(
                {
                    "device": device,
                    "options": as_typed(options),
                    "LUTs": figures.cells,
                    "DSP": figures.multipliers,
                    "latency": top.core.latency,
                    "MHz": "not routed" if figures.mhz is None else f"{figures.mhz:.1f}",
                }
            )
    return Table(rows)
