"""From the manifests of earlier formats to the present one. Each function returns its keys.

Format 1 has no ``design``, no ``checksum`` and no key for its version. Format 2 has no
``interval``. Its design has a list for the depth, and another for the search's budget.
"""

from typing import Any

from ..design.parameters import Design
from ..design.table import Table
from ..request.cores import Request
from . import stored_design
from .format_1 import sealed_search

_DEPTH_IN_FORMAT_2 = (
    "rows",
    "adder_inputs",
    "table_bits",
    "mux_bits",
    "carry_bits",
    "deferred_bits",
    "systolic",
)


class NotFound(Exception):
    """Raised if no design of the first releases has what a manifest of format 1 holds."""


def from_format_1(stored: dict[str, Any], request: Request) -> dict[str, Any]:
    tables = [Table(tuple(c["values"]), c["fraction_bits"]) for c in stored["coefficients"]]
    known = sealed_search.Known(
        tables,
        **{key: stored[key] for key in sealed_search.Known._fields if key != "tables"},
    )
    if (spec := sealed_search.find(request, known)) is None:
        raise NotFound
    figures = {"sfdr_db": spec.certificate.sfdr_db, "min_sfdr_db": spec.certificate.min_sfdr_db}
    interval = _interval(spec.design, request, stored["latency"])
    return stored | figures | {"design": stored_design.encode(spec.design), "interval": interval}


def from_format_2(stored: dict[str, Any], request: Request) -> dict[str, Any]:
    architecture = dict(stored["design"]["architecture"])
    architecture["depth"] = dict(zip(_DEPTH_IN_FORMAT_2, architecture["depth"], strict=True))
    _, _, architecture["scales_in_dsp"], _, _ = architecture.pop("budget")
    design = stored["design"] | {"architecture": architecture}
    interval = _interval(stored_design.decode(design), request, stored["latency"])
    return stored | {"design": design, "interval": interval}


def _interval(design: Design, request: Request, latency: int) -> int:
    """The clocks between beats, as the hardware of those releases had them.

    A time-multiplexed core was ready again a clock before its last product was. Then came a clock
    for any dither, and one or two for the sign.
    """
    architecture = design.architecture
    if architecture.shared_multiplier is None:
        return architecture.interval
    saturates = design.saturates and not request.options.amplitude
    is_split = architecture.depth.rows == 1 and (saturates or not design.device.merges_logic)
    return latency - 1 - request.options.dither - (2 if is_split else 1)
