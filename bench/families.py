"""The NCO on the families for which no peer was measured."""

from cheapsine.search.choice import find_top

from .measuring import measure
from .publishing import Table, as_typed


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in "xc7", "gowin", "xo2":
        for options in {}, {"min_sfdr": 100}:
            top = find_top("nco", device=device, **options)
            figures = measure(top.spec)
            rows.append(
                {
                    "device": device,
                    "options": as_typed(options),
                    "LUTs": figures.cells,
                    "DSP": figures.multipliers,
                    "latency": top.core.latency,
                    "fabric MHz": f"{figures.fabric_mhz:.1f}" if figures.mhz else "not routed",
                }
            )
    return Table(rows)
