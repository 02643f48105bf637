"""The pictures. Each is the same, byte for byte, every time that it is drawn."""

import io
import math
from collections.abc import Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from cheapsine.components.specification import Specification
from cheapsine.design import model, tones
from cheapsine.design.certificate import half_turn
from cheapsine.design.polynomials import Polynomial
from cheapsine_sim import Spectrum

INK, MARK = "#1f5f99", "#c2410c"
_COLUMNS = 512
_TONES = 60
_UNDATED: dict[str, Any] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None},
}


def new_axes(across: str, up: str, height: float = 3.2) -> Any:
    axes = Figure(figsize=(7.2, height), layout="constrained").add_subplot(xlabel=across, ylabel=up)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e5e5e5")
    axes.set_axisbelow(True)
    return axes


def render(axes: Any, format: str) -> bytes:
    file = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "cheapsine"}):
        axes.figure.savefig(file, format=format, dpi=130, metadata=_UNDATED[format])
    return file.getvalue()


def polynomial_errors(polynomials: Sequence[Polynomial]) -> Any:
    axes = new_axes("x, in radians", "g(x) - sin x", height=4)
    x = np.linspace(0, math.pi / 2, 400)
    for each in polynomials:
        style = "--" if each.name == "remez" else "-"
        axes.plot(x, each(x) - np.sin(x), style, label=f"{each.name}  {each.max_error:.2e}")
    axes.axhspan(-1e-4, 1e-4, color="#f1f1f1", zorder=0, label="within 1e-4")
    axes.set(xlim=(0, math.pi / 2), ylim=(-1.7e-4, 4.4e-4))
    axes.ticklabel_format(axis="y", style="sci", scilimits=(0, 0))
    axes.legend(loc="upper left", frameon=False, title="largest error", alignment="left")
    return axes


def error_against_phase(spec: Specification) -> Any:
    """The band between the least and the greatest error, over every phase code of a turn."""
    rising, falling = half_turn(spec.design, spec.options.binary_width)
    codes, lsb = 2 * len(rising), spec.design.magnitude.lsb
    span = 1 if spec.options.binary_width > spec.design.phase_bits else 0
    peak = spec.design.magnitude.gain if spec.request.settings else 1  # AMD's peak is under 1.0
    columns = np.concatenate([rising, falling]).reshape(min(codes, _COLUMNS), -1)
    lows, highs = np.zeros((2, len(columns)))
    for index, column in enumerate(columns):
        starts = index * len(column) + np.arange(len(column))
        errors = column * lsb - peak * np.sin(np.pi / codes * np.stack([starts, starts + span]))
        lows[index], highs[index] = errors.min(), errors.max()

    axes = _error_axes(spec.certificate.max_error)
    edges = np.linspace(0, 1, 2 * len(columns) + 1)
    axes.stairs(
        [*highs, *-lows], edges, baseline=[*lows, *-highs], fill=True, color=INK, linewidth=0.6
    )
    return axes


def error_of_each_sample(spec: Specification) -> Any:
    """Plot the error of each sample in a fixed tone's table."""
    design, period = spec.design, spec.options.period
    counts, magnitude = np.arange(period), design.magnitude
    samples = (
        model.samples(design, (counts << design.phase_bits) // period) - design.wave_format.zero
    )
    errors = samples * magnitude.lsb - magnitude.gain * np.sin(2 * np.pi * counts / period)
    axes = _error_axes(spec.certificate.max_error)
    axes.plot(counts / period, errors, ".", color=INK)
    return axes


def _error_axes(bound: float) -> Any:
    axes = new_axes("phase, in turns", "sample - sine")
    axes.hlines([-bound, bound], 0, 1, color=MARK, linestyle="--", linewidth=1)
    axes.text(1, bound * 1.04, f"bound {bound:.6g}", color=MARK, ha="right", va="bottom")
    axes.set(xlim=(0, 1), ylim=(-1.25 * bound, 1.25 * bound), xticks=[0, 0.25, 0.5, 0.75, 1])
    axes.ticklabel_format(axis="y", style="sci", scilimits=(0, 0))
    return axes


def spectrum(reading: Spectrum) -> Any:
    axes = new_axes("frequency, as a fraction of the sample rate", "dB against the carrier")
    starts = np.arange(0, len(reading.levels_db), max(1, len(reading.levels_db) // (2 * _COLUMNS)))
    levels = np.maximum.reduceat(reading.levels_db, starts)
    axes.plot(reading.frequencies[starts], levels, color=INK, linewidth=0.7)
    spur = reading.spur_frequency, -reading.sfdr_db
    axes.plot(*spur, "o", color=MARK, markerfacecolor="none", markersize=9, clip_on=False)
    side = "left" if spur[0] < 0.35 else "right"
    label = f"worst spur {spur[1]:.1f} dB"
    axes.annotate(label, spur, (0, 10), textcoords="offset points", color=MARK, ha=side)
    axes.set(xlim=(0, 0.5), ylim=(min(np.median(levels), spur[1]) - 15, 5))
    return axes


def sfdr_against_frequency(spec: Specification) -> Any:
    """Ordinary tones as a line, and a dip at each simple ratio that the core can come near."""
    design, options, counts = spec.design, spec.options, spec.options.counts
    axes = new_axes("frequency, as a fraction of the sample rate", "SFDR, in dB", height=3.6)
    stated = spec.certificate
    top = max(stated.sfdr_db, stated.min_sfdr_db) + 14
    # The golden ratio keeps these away from simple fractions.
    steps = {round((k + 0.618034) / (2 * _TONES + 1) * counts) for k in range(_TONES)}
    usual = [tones.roughly(design, options, step, tones.RECORD) for step in sorted(steps)]
    across, up = np.reshape([(t.step / counts, t.sfdr_db) for t in usual if t], (-1, 2)).T
    axes.plot(across, np.minimum(up, top), ".-", color=INK, linewidth=0.9, markersize=3)

    short = tones.short_periods(design, options) if len(across) else {}
    worst = sorted(short, key=lambda q: short[q].sfdr_db)
    for q, tone in short.items():
        # A tone at p/q has the same spurs as one at 1/q. With few counts in a turn, it is drawn
        # only if the core can make it exactly.
        if counts % q and counts <= 1 << (design.phase_bits + 8):
            continue
        ratios = [p / q for p in range(1, (q + 1) // 2) if math.gcd(p, q) == 1]
        level = np.interp(ratios, across, np.minimum(up, top))
        dips = np.minimum(level, tone.sfdr_db)
        axes.vlines(ratios, dips, level, color=INK, linewidth=0.7)
        axes.plot(ratios, dips, "v", color=INK, markersize=3)
        if q in worst[:3]:
            place = {"xytext": (0, -11), "textcoords": "offset points", "ha": "center"}
            axes.annotate(f"1/{q}", (1 / q, dips[0]), color=INK, fontsize=8, **place)

    axes.axhline(stated.sfdr_db, color="#5a5a5a", ls=":", label=f"typical {stated.sfdr_db} dB")
    axes.axhline(stated.min_sfdr_db, color=MARK, ls="--", label=f"minimum {stated.min_sfdr_db} dB")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
    axes.set(xlim=(0, 0.5), ylim=(stated.min_sfdr_db - 3, top + 1))
    return axes
