"""``cheapsine explore``."""

import logging
from contextlib import suppress
from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import CheckError, RequestError
from cheapsine.request.cores import Request
from cheapsine.request.declaration import flags
from cheapsine.search.resources import architecture_for
from cheapsine.search.selection import candidates
from cheapsine_boards.parts import PARTS
from cheapsine_boards.synthesis import measure

from . import terminal
from .flags import Keywords

_log = logging.getLogger(__name__)

# Budgets that are shown beside the request's own, where it sets none.
_BUDGETS: list[Keywords] = [
    {"max_multipliers": 0},
    {"block_ram": 3},
    {"max_multipliers": 0, "block_ram": 3},
]

_COLUMNS = {
    "terms": "terms",
    "segments": "segments",
    "multipliers": "multipliers",
    "block_rams": "RAM",
    "estimated_cells": "cells (est.)",
    "cells": "cells",
    "mhz": "MHz",
    "latency": "latency",
    "output_width": "bits",
    "max_error": "max error",
    "min_sfdr_db": "min SFDR",
    "sfdr_db": "typ. SFDR",
    "options": "options",
}


def run(core: str, options: Keywords, measured: bool, as_json: bool) -> None:
    designs = [(top, _row(top)) for top in _cores(core, options)]
    counts = [_counts(row) for _, row in designs]
    rows: list[dict[str, Any]] = []
    for (top, row), own in zip(designs, counts, strict=True):
        beaten = any(other != own and all(map(float.__le__, other, own)) for other in counts)
        if not beaten and own not in map(_counts, rows):
            rows.append(row | _measure(top) if measured else row)
    rows.sort(key=lambda row: (row["block_rams"], row["multipliers"], row["estimated_cells"]))
    if as_json:
        terminal.say_json(rows)
        return
    keys = [key for key in _COLUMNS if key in rows[0]]
    cells = [[_shown(row, key) for key in keys] for row in rows]
    terminal.say_table([_COLUMNS[key] for key in keys], cells)
    terminal.say("", "Cells include the measuring harness.")
    if measured and (untimed := PARTS[designs[0][0].spec.options.device].family.untimed):
        terminal.say(f"With multipliers, a clock rate is of the {untimed}.")


def _shown(row: dict[str, Any], key: str) -> object:
    if row[key] is not None:
        return row[key]
    return "no fit" if row["cells"] is None else "not routed"


def _cores(core: str, options: Keywords) -> list[Top]:
    whole_quadrant = Request.read(core, options).options.polynomial != "tuned"
    given = options if whole_quadrant else {"segments": "auto"} | options
    checked, tops = Request.read(core, given).options, []
    forms = candidates(checked, architecture_for(checked))
    choices: list[Keywords] = [{"terms": form.terms, "segments": form.segments} for form in forms]
    choices += [budget for budget in _BUDGETS if not set(budget) & set(options)]
    for choice in choices:
        with suppress(RequestError):
            tops.append(Top.find(core, **given | choice))
    return tops or [Top.find(core, **given)]  # which is refused, with the reason


def _row(top: Top) -> dict[str, Any]:
    spec = top.spec
    return {
        "terms": spec.design.form.terms,
        "segments": spec.design.form.segments,
        "multipliers": spec.multipliers,
        "block_rams": spec.block_rams,
        "estimated_cells": spec.estimated_cells,
        "latency": top.core.latency,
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
    _log.info("Measuring %s", top.spec.design.form)
    try:
        figures = measure(top)
    except CheckError as error:
        terminal.remark(f"note: {top.spec.design.form}: {error}")
        return {"cells": None, "mhz": None}
    return {"cells": figures.cells, "mhz": figures.mhz}
