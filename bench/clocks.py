"""Whether cores reach the clock that they were asked for, and what a clock costs.

The requests are drawn with another seed than those that the timing model is fitted on.
"""

import random
from contextlib import suppress
from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import RequestError
from cheapsine_boards.synthesis import measure
from cheapsine_cli import plots

from .publishing import Table
from .requests import TIMED, draw

_SEED = 2
_REQUESTS = 12
# For each device, the span in MHz that rates are drawn from, and the rates of the plot.
_SPANS = {"up5k": (25, 85), "hx8k": (70, 215), "ecp5": (90, 270)}
_PLOTTED = {"up5k": (25, 50, 55, 70), "hx8k": (60, 90, 120, 200), "ecp5": (100, 230)}


def run() -> Table:
    rows: list[dict[str, object]] = []
    for device in TIMED:
        ratios = [measure(top).hertz / float(top.spec.options.clock or 0) for top in cores(device)]
        rows.append(
            {
                "device": device,
                "requests": len(ratios),
                "reach their clock": sum(ratio >= 1 for ratio in ratios),
                "least, of the rate asked": f"{100 * min(ratios):.0f} %",
                "most": f"{100 * max(ratios):.0f} %",
            }
        )
    return Table(rows, {"clocks.svg": _plot()})


def cores(device: str) -> list[Top]:
    """A request that is refused is drawn again."""
    chance = random.Random(f"{_SEED} {device}")
    tops: list[Top] = []
    while len(tops) < _REQUESTS:
        options, mhz = draw(chance, device), chance.randint(*_SPANS[device])
        with suppress(RequestError):
            tops.append(Top.find("nco", clock=mhz * 1e6, **options))
    return tops


def _plot() -> str:
    axes: Any = plots.new_axes("clock rate reached, in MHz", "cells of the 16-bit NCO", height=3.6)
    for (device, rates), colour in zip(
        _PLOTTED.items(), (plots.MARK, plots.INK, "#15803d"), strict=True
    ):
        routed = [measure(Top.find("nco", device=device, clock=mhz * 1e6)) for mhz in rates]
        points = sorted({(each.mhz, each.cells, each.multipliers) for each in routed})
        mhz, cells, _ = zip(*points, strict=True)
        axes.plot(mhz, cells, "o:", color=colour, label=device)
        for *place, blocks in points:
            if blocks:
                axes.annotate(
                    f"+ {blocks} DSP", place, (6, -10), textcoords="offset points", color=colour
                )
    axes.set(xlim=0, ylim=0)
    axes.legend(frameon=False)
    return plots.render(axes, "svg").decode()
