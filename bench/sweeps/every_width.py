"""The bound at every output width, in every format, against NumPy's sine."""

from typing import Any

import numpy as np

from cheapsine import Sine
from cheapsine.errors import CheckError
from cheapsine.request.options import OUTPUT_WIDTH

from ..publishing import Table, as_typed

_REQUESTS: list[dict[str, Any]] = [
    {"format": "signed"},
    {"format": "offset-binary"},
    {"format": "unit"},
    {"segments": "auto", "device": "up5k"},
]


def run() -> Table:
    rows: list[dict[str, object]] = []
    for options in _REQUESTS:
        shares = [_share(Sine(output_width=width, **options)) for width in OUTPUT_WIDTH.values]
        if max(shares) > 1:
            raise CheckError(f"{options}: an error is {max(shares):.4f} of its bound")
        seen = f"{100 * min(shares):.1f} to {100 * max(shares):.1f} %"
        rows.append({"options": as_typed(options), "worst error, as a part of the bound": seen})
    return Table(rows)


def _share(core: Sine) -> float:
    """The worst error as a fraction of the bound, at both ends of each code of a half turn."""
    design = core._spec.design
    span = 1 << (32 - design.phase_bits)
    starts = np.arange(0, 1 << 31, span)
    values = design.wave_format.value(core.model(starts))
    errors = (np.abs(values - np.sin(np.pi / 2**31 * (starts + end))) for end in (0, span - 1))
    return max(float(error.max()) for error in errors) / core.max_error
