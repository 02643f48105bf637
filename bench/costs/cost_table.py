"""Measures a table of cores in the harness. :mod:`.published` has the tables."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from cheapsine.components.specification import Specification
from cheapsine.components.top import Top
from cheapsine.export.subject import subject
from cheapsine.interfaces import top_of
from cheapsine_boards.synthesis import Figures

from ..measuring import measure
from ..publishing import Table


@dataclass(frozen=True)
class Row:
    """A request. ``options`` are those that the table shows as typed, and ``more`` are the others.

    ``note`` is anything else that a column needs, such as a peer's figures.
    """

    device: str
    options: Mapping[str, Any] = field(default_factory=dict)
    more: Mapping[str, Any] = field(default_factory=dict)
    kind: str = "nco"
    note: Any = None


class Measured(NamedTuple):
    """The figures of one row. ``first`` are those of the device's first row, to compare with."""

    row: Row
    top: Top
    figures: Figures
    first: Figures


Column = Callable[[Measured], object]


@dataclass(frozen=True)
class CostTable:
    """Rows, and a function for each column by its heading. ``check`` may refuse a row's core."""

    rows: Sequence[Row]
    columns: Mapping[str, Column]
    check: Callable[[Top], None] | None = None

    def run(self) -> Table:
        with ProcessPoolExecutor() as pool:
            results = list(pool.map(partial(_measured, self.check), self.rows))
        firsts: dict[str, Figures] = {}
        lines = []
        for row, (spec, figures) in zip(self.rows, results, strict=True):
            measured = Measured(row, top_of(spec), figures, firsts.setdefault(row.device, figures))
            lines.append({heading: cell(measured) for heading, cell in self.columns.items()})
        return Table(lines)


def _measured(check: Callable[[Top], None] | None, row: Row) -> tuple[Specification, Figures]:
    top = subject(row.kind, {"device": row.device, **row.options, **row.more}).find()
    if check:
        check(top)
    return top.spec, measure(top.spec)
