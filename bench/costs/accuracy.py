"""Cost against accuracy on the UP5K, with each SFDR read back from simulated hardware."""

from dataclasses import dataclass

from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.search.choice import find_top
from cheapsine.vectors import stimulus
from cheapsine_boards.synthesis import Figures
from cheapsine_cli import plots
from cheapsine_sim import directed, measure_spectrum
from cheapsine_sim.verification import simulate

from ..measuring import measure
from ..publishing import Table

_TARGETS = range(60, 141, 10)
_TONE_SAMPLES = 1 << 15


@dataclass(frozen=True)
class _Point:
    top: Top
    figures: Figures
    meter_db: float


def run() -> Table:
    lines = {segments: [_point(sfdr, segments) for sfdr in _TARGETS] for segments in ("auto", 1)}
    rows = [_row(point) for pair in zip(*lines.values(), strict=True) for point in pair]
    return Table(rows, {"accuracy.svg": _plot(lines["auto"], lines[1])})


def _point(sfdr: int, segments: object) -> _Point:
    top = find_top("nco", device="up5k", sfdr=sfdr, segments=segments)
    score = simulate(top, stimulus.framed(top, directed.tone(top, _TONE_SAMPLES)))
    if score.failure:
        raise CheckError(f"{top.spec.request.given}: {score.failure}")
    meter_db = measure_spectrum(directed.tone_samples(top, score.epochs[-1].waves["sine"])).sfdr_db
    if meter_db < top.core.sfdr_db - 1:
        raise CheckError(
            f"{top.spec.request.given}: states {top.core.sfdr_db} dB, has {meter_db:.2f}"
        )
    return _Point(top, measure(top.spec), meter_db)


def _row(point: _Point) -> dict[str, object]:
    core, request, form = point.top.core, point.top.spec.options, point.top.spec.design.form
    return {
        "`--sfdr`": f"{request.sfdr:g}",
        "`--segments`": f"auto: {form.segments}" if request.segments == "auto" else 1,
        "terms": form.terms,
        "bits": core.output_width,
        "max error": f"{core.max_error:.3e}",
        "stated dB": f"{core.sfdr_db:.2f}",
        "measured dB": f"{point.meter_db:.2f}",
        "cells": point.figures.cells,
        "DSP": point.figures.multipliers,
        "fabric MHz": f"{point.figures.fabric_mhz:.1f}",
    }


def _plot(auto: list[_Point], one: list[_Point]) -> str:
    axes = plots.new_axes("SFDR asked for, in dB", "logic cells on the iCE40 UP5K", height=3.8)
    for points, label, colour in (
        (one, "one segment", plots.MARK),
        (auto, "--segments auto", plots.INK),
    ):
        cells = [point.figures.cells for point in points]
        axes.plot(_TARGETS, cells, ".-", color=colour, label=label)
        for sfdr, point, *pair in zip(_TARGETS, points, one, auto, strict=True):
            above = point.figures.cells == max(each.figures.cells for each in pair)
            axes.annotate(
                point.figures.multipliers,
                (sfdr, point.figures.cells),
                (0, 6 if above else -13),
                textcoords="offset points",
                color=colour,
                ha="center",
            )
    axes.margins(y=0.1)
    axes.set_ylim(bottom=0)
    axes.legend(frameon=False, title="the numbers are DSP blocks", alignment="left")
    return plots.render(axes, "svg").decode()
