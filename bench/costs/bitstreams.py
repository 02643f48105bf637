"""The demo's bitstream for every known board. A build that misses timing is an error."""

import tempfile
from pathlib import Path

from cheapsine_boards.bitstream import build
from cheapsine_boards.boards import BOARDS

from ..publishing import Table


def run() -> Table:
    rows: list[dict[str, object]] = []
    for name, board in BOARDS.items():
        with tempfile.TemporaryDirectory() as folder:
            built = build(board, 440, Path(folder))
        rows.append(
            {
                "`--board`": f"`{name}`",
                "tone on": board.where,
                "`tune`": "yes" if built.tunable else "no",
                "programmer": board.programmer[0] if board.programmer else "",
                "cells": f"{built.figures.cells} of {built.figures.cells_available}",
                "clock MHz": f"{built.clock_hz / 1e6:g}",
                "reaches MHz": f"{built.figures.mhz:.1f}",
            }
        )
    return Table(rows)
