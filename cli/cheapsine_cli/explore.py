"""``cheapsine explore``."""

import logging
from contextlib import suppress
from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import CheckError, RequestError
from cheapsine.estimate.whole_core import estimate
from cheapsine.request.cores import Request
from cheapsine.request.declaration import flags
from cheapsine.search.choice import find_top
from cheapsine.search.hints import forms_to_show
from cheapsine_boards.parts import PARTS
from cheapsine_boards.synthesis import measure, require_tools

from . import terminal
from .flags import Keywords

_log = logging.getLogger(__name__)

# Budgets that are shown beside the request's own, where it sets none.
_BUDGETS: list[Keywords] = [
    {"max_multipliers": 0},
    {"max_multipliers": 2},
    {"block_ram": 3},
    {"max_multipliers": 0, "block_ram": 3},
]

_COLUMNS = {
    "method": "method",
    "estimated_cells": "cells",
    "cells": "routed",
    "mhz": "MHz",
    "multipliers": "DSP",
    "block_rams": "RAM",
    "latency": "lat.",
    "output_width": "bits",
    "max_error": "error",
    "min_sfdr_db": "min dB",
    "sfdr_db": "typ dB",
}


def run(core: str, options: Keywords, measured: bool, as_json: bool) -> None:
    if measured:
        require_tools(Request.read(core, options).options.device)
    designs = _cores(core, options)
    rows: list[dict[str, Any]] = []
    counts = [_counts(_row(top)) for top, _ in designs]
    for (top, added), own in zip(designs, counts, strict=True):
        beaten = any(other != own and all(map(float.__le__, other, own)) for other in counts)
        if not added or not (beaten or own in map(_counts, rows)):
            row = _row(top) | {"chosen": not added, "added": " ".join(flags(added))}
            rows.append(row | _measure(top) if measured else row)
    rows.sort(key=lambda row: (row["block_rams"], row["multipliers"], row["estimated_cells"]))
    if as_json:
        terminal.say_json(rows)
        return
    keys = [key for key in _COLUMNS if key in rows[0]]
    cells = [
        [*(_shown(row, key) for key in keys), row["added"] or "* what generate picks"]
        for row in rows
    ]
    terminal.say_table([*(_COLUMNS[key] for key in keys), "with"], cells)
    terminal.say("", "Cells are estimates, and include the measuring harness. lat. is the latency.")
    if measured and (untimed := PARTS[designs[0][0].spec.options.device].family.untimed):
        terminal.say("With DSP blocks, a clock rate is of the", f"{untimed}.")


def _shown(row: dict[str, Any], key: str) -> object:
    if row[key] is None:
        return "no fit" if row["cells"] is None else "none"
    formats = {"max_error": ".2e", "min_sfdr_db": ".1f", "sfdr_db": ".1f", "mhz": ".1f"}
    return format(row[key], formats.get(key, ""))


def _cores(core: str, options: Keywords) -> list[tuple[Top, Keywords]]:
    """The cores to list, each with the options that it adds.

    The request's own comes first, unless it is refused.
    """
    asked = Request.read(core, options).options
    auto: Keywords = {} if asked.polynomial != "tuned" or asked.segments else {"segments": "auto"}
    forms = forms_to_show(Request.read(core, options | auto))
    choices: list[Keywords] = [{}, *({"terms": f.terms, "segments": f.segments} for f in forms)]
    choices += [auto, *(budget for budget in _BUDGETS if not set(budget) & set(options))]
    tops = []
    for choice in {str(choice): choice for choice in choices}.values():
        with suppress(RequestError):
            tops.append((find_top(core, **options | choice), choice))
    return tops or [(find_top(core, **options | auto), {})]  # this raises the refusal


def _row(top: Top) -> dict[str, Any]:
    spec = top.spec
    return {
        "method": spec.design.method,
        "terms": spec.design.form.terms,
        "segments": spec.design.form.segments,
        "multipliers": spec.multipliers,
        "block_rams": spec.block_rams,
        "estimated_cells": estimate(spec).cells,
        "latency": top.latency,
        "output_width": top.core.output_width,
        "max_error": top.core.max_error,
        "min_sfdr_db": top.core.min_sfdr_db,
        "sfdr_db": top.core.sfdr_db,
        "options": " ".join(flags(top.spec.request.given)),
    }


def _counts(row: dict[str, Any]) -> list[float]:
    """What a design is judged on. Less is better."""
    costs = (
        row[key] for key in ("multipliers", "block_rams", "estimated_cells", "latency", "max_error")
    )
    return [*map(float, costs), -row["sfdr_db"]]


def _measure(top: Top) -> dict[str, Any]:
    _log.info("Measuring %s", top.spec.design.title)
    try:
        figures = measure(top)
    except CheckError as error:
        terminal.remark(f"note: {top.spec.design.title}: {error}")
        return {"cells": None, "mhz": None, "fabric_mhz": None}
    return {"cells": figures.cells, "mhz": figures.mhz, "fabric_mhz": figures.fabric_mhz}
