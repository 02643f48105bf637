"""The mixer in the harness, beside the best peer."""

from typing import Any

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table, as_typed

_DOWN: dict[str, Any] = {"input_width": 12}
_SHIFT: dict[str, Any] = {"mode": "shift"}
# The device, the options, and the peer's figures, as docs/mixer.md credits them.
_ROWS = [
    ("up5k", _DOWN | {"max_multipliers": 4}, "512/7/3/53"),
    ("up5k", _DOWN | {"max_multipliers": 4, "block_ram": 3}, "512/7/3/53"),
    ("hx8k", _DOWN | {"block_ram": 3, "clock": "140MHz"}, "2262/0/3/75"),
    ("ecp5", _DOWN | {"max_multipliers": 4}, "360/5/1/133"),
    ("ecp5", _DOWN | {"max_multipliers": 0, "block_ram": 2}, "360/5/1/133"),
    ("hx8k", {"mode": "up", "block_ram": 3}, ""),
    ("up5k", _SHIFT | {"max_multipliers": 6, "block_ram": 3}, "3283/0/0/45"),
    ("hx8k", _SHIFT | {"block_ram": 3}, "3283/0/0/128"),
    ("hx8k", _SHIFT | {"block_ram": 3, "clock": "140MHz"}, "3283/0/0/128"),
]


def run() -> Table:
    specs = [find_top("mixer", device=device, **options).spec for device, options, _ in _ROWS]
    return Table(
        [
            {
                "device": device,
                "options": as_typed(options),
                "max error": spec.certificate.max_error,
                "cells/DSP/RAM/fabric MHz": (
                    f"{f.cells}/{f.multipliers}/{f.block_rams}/{f.fabric_mhz:.0f}"
                ),
                "peer": peer,
            }
            for (device, options, peer), spec, f in zip(
                _ROWS, specs, measure_all(specs), strict=True
            )
        ]
    )
