"""Judges what a simulator recorded, on every clock: against the model, and against the sine."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.top import Top
from cheapsine.vectors.packing import UNKNOWN, Vectors, unpack
from cheapsine.vectors.run import Run
from cheapsine.vectors.timeline import Timeline, timeline

from . import reference

# NumPy's sine of a rounded angle is this far from the truth, at the most.
_REFERENCE_ERROR = 2e-15


@dataclass(frozen=True)
class Epoch:
    """The samples between two resets, and the beats that they are of.

    Each array has a row for each beat whose sample was taken. Phases and waves have a column for
    each lane.
    """

    beats: dict[str, NDArray[np.uint64]]
    phases: NDArray[np.uint64]
    waves: dict[str, NDArray[np.int64]]


@dataclass
class Score:
    """``failure`` describes the earliest fault, and is None if there was none."""

    epochs: list[Epoch] = field(default_factory=list)
    worst_error: float = 0.0
    worst_phase: int = 0
    failure: str | None = None


def name_phase(top: Top, phase: int) -> str:
    options = top.spec.options
    number = f"0x{phase:0{-(-options.phase_width // 4)}x}" if options.modulus is None else phase
    return f"phase {number} ({phase / options.counts:.6f} of a turn)"


def _phase_name(top: Top, lane: int) -> str:
    return "the phase output" + (f" of lane {lane}" if len(top.phases) > 1 else "")


def judge(top: Top, run: Run, outputs: Vectors) -> Score:
    """``run`` must begin with a reset. Nothing is asked of the outputs before it."""
    recorded = {
        wave: np.stack([unpack(outputs, f, top.spec.design.output.signed) for f in fields], axis=1)
        for wave, fields in top.samples.items()
    }
    data_ports = {field.port for fields in top.samples.values() for field in fields}
    data_ports |= {field.port for field in top.phases}
    recorded |= {port: np.array(outputs[port]) for port in outputs if port not in data_ports}
    for lane, each in enumerate(top.phases):
        words = np.array(outputs[each.port], object) >> each.offset
        recorded[_phase_name(top, lane)] = words % (1 << each.width)
    recorded["unknown"] = np.any([[w == UNKNOWN for w in outputs[p]] for p in data_ports], axis=0)

    score, resets = Score(), np.flatnonzero(run.reset).tolist()
    line = timeline(top, run)
    for start, end in zip(resets, [*resets[1:], len(run) - 1], strict=True):
        clocks = slice(start + 1, end + 1)
        faults = _judge_epoch(
            top, run, line, clocks, {k: v[clocks] for k, v in recorded.items()}, score
        )
        if faults and score.failure is None:
            clock, fault = min(faults, key=lambda fault: fault[0])
            score.failure = f"{fault}, on clock {clocks.start + clock}"
    return score


def _judge_epoch(
    top: Top,
    run: Run,
    line: Timeline,
    clocks: slice,
    recorded: dict[str, NDArray[Any]],
    score: Score,
) -> list[tuple[int, str]]:
    spec, ready, faults = top.spec, run.ready[clocks], []

    def compare(port: str, at: NDArray[np.intp], expected: NDArray[Any]) -> None:
        for index in np.flatnonzero(recorded[port][at] != expected)[:1]:
            value = recorded[port][at[index]]
            shown = "unknown" if value == UNKNOWN else value
            fault = f"{port} is {shown} where it should be {int(expected[index])}"
            faults.append((at[index], fault))

    expected_ready, accepted, due = line.ready[clocks], line.accepted[clocks], line.due[clocks]
    every, showing = np.arange(len(due)), np.flatnonzero(due >= 0)
    beat = due[showing]
    compare(top.results.valid, every, due >= 0)
    if top.beats.ready:
        compare(top.beats.ready, every, expected_ready)
    if top.channel:
        compare(top.channel, showing, beat % spec.options.channels)
    if "m_axis_data_tlast" in recorded:
        compare("m_axis_data_tlast", showing, (beat + 1) % spec.options.channels == 0)

    beats = {name: values[clocks][accepted] for name, values in run.controls.items()}
    phases = reference.phases(spec, beats)
    for lane in range(len(top.phases)):
        compare(_phase_name(top, lane), showing, phases[beat, lane].astype(object))
    answering = np.flatnonzero(~run.reset[clocks])
    for port in (port for port in top.bus if port in top.outputs):
        compare(port, answering, run.port(port)[clocks][answering].astype(np.int64))
    got = {wave: recorded[wave][showing] for wave in spec.options.waves}
    wrong = judge_samples(top, beats, phases, beat, got, recorded["unknown"][showing], score)
    faults += [(showing[row], fault) for row, fault in wrong]

    taken = showing[ready[showing]]
    waves = {wave: recorded[wave][taken] for wave in spec.options.waves}
    given = {name: column[due[taken]] for name, column in beats.items()}
    score.epochs.append(Epoch(given, phases[due[taken]], waves))
    return faults


def judge_samples(
    top: Top,
    beats: reference.Beats,
    phases: NDArray[np.uint64],
    beat: NDArray[np.int64],
    waves: dict[str, NDArray[np.int64]],
    unknown: NDArray[np.bool_],
    score: Score,
) -> list[tuple[int, str]]:
    """Each wave's first wrong row. Row ``n`` is of ``beat[n]``, counted from a reset."""
    spec, bound, faults = top.spec, top.core.max_error, []
    modelled = top.model(dict(beats))[:, beat]
    for wave, model in zip(("sine", "cosine"), modelled, strict=False):
        got, true = waves[wave], reference.wave(spec, wave, beats, phases)[beat]
        error = np.abs(spec.design.output.value(got) - true)
        if error.size and error.max() > score.worst_error:
            score.worst_error = float(error.max())
            score.worst_phase = int(phases[beat].flat[np.argmax(error)])
        differs = (got != model) | unknown[:, None]
        for row, lane in np.argwhere(differs | (error > bound + _REFERENCE_ERROR))[:1]:
            where = f"{wave} at {name_phase(top, int(phases[beat[row], lane]))}"
            if differs[row, lane]:
                shown = "unknown" if unknown[row] else got[row, lane]
                fault = f"is {shown} where the model has {model[row, lane]}"
            else:
                fault = f"is off by {error[row, lane]:.4g}, past the bound of {bound:.4g}"
            faults.append((row, f"{where} {fault}"))
    return faults
