"""Tables that are read on both ports of their RAM, by a sine and a cosine or by two lanes."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_BOTH = {"quadrature": True, "max_multipliers": 2}
_AT_120_DB = _BOTH | {"sfdr": 120, "output_width": 18, "block_ram": 1}
_AT_140_DB = _BOTH | {"sfdr": 140, "output_width": 21, "block_ram": 2}
_REQUESTS: list[tuple[str, dict[str, Any]]] = [
    ("xc7", _AT_120_DB),
    ("xc7", _AT_140_DB),
    ("ecp5", _AT_120_DB | {"clock": "120MHz"}),
    ("ecp5", _AT_140_DB),
    ("ecp5", {"lanes": 8, "clock": "120MHz", "block_ram": 4}),
]


def run() -> Table:
    tops = [find_top("nco", device=device, **options) for device, options in _REQUESTS]
    measured = measure_all([top.spec for top in tops])
    return Table(
        [
            {
                "device": device,
                "options": as_typed(options),
                "LUTs": figures.cells,
                "DSP": figures.multipliers,
                "RAM": figures.block_rams,
                "latency": top.latency,
                "MHz": f"{figures.mhz:.1f}" if figures.mhz else "not routed",
            }
            for (device, options), top, figures in zip(_REQUESTS, tops, measured, strict=True)
        ]
    )
