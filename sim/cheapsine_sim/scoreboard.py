"""Judges what a simulator recorded, on every clock: against the model, and against the sine."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.ports import Field
from cheapsine.components.top import Top
from cheapsine.vectors.packing import UNKNOWN, Vectors
from cheapsine.vectors.run import Run
from cheapsine.vectors.timeline import Timeline, readies, timeline

from . import reference

# NumPy's sine of a rounded angle is this far from the truth, at the most.
REFERENCE_ERROR = 2e-15


@dataclass(frozen=True)
class Epoch:
    """The samples between two resets, and the beats that they are of.

    Each array has a row for each beat whose sample was taken, but a sum's waves have one for each
    round. Phases and waves have a column for each lane.
    """

    beats: dict[str, NDArray[np.uint64]]
    phases: NDArray[np.uint64]
    waves: dict[str, NDArray[np.int64]]


@dataclass
class Score:
    """The verdict on a run. ``failure`` describes the earliest fault, or is None."""

    epochs: list[Epoch] = field(default_factory=list)
    worst_error: float = 0.0
    worst_phase: int = 0
    failure: str | None = None


def name_phase(top: Top, phase: int) -> str:
    options = top.spec.options
    number = f"0x{phase:0{-(-options.phase_width // 4)}x}" if options.modulus is None else phase
    return f"phase {number} ({phase / options.counts:.6f} of a turn)"


def _unpack(outputs: Vectors, where: Field) -> NDArray[Any]:
    """One field on every clock, with its padding, as unsigned numbers or as ``UNKNOWN``."""
    words = np.array(outputs[where.port], object)
    return np.where(words == UNKNOWN, UNKNOWN, (words >> where.offset) % (1 << where.width))


def signed_codes(top: Top, words: NDArray[Any]) -> NDArray[np.int64]:
    """The samples that these bits of a port stand for."""
    width = next(iter(top.samples.values()))[0].width
    sign = 1 << (width - 1) if top.spec.design.sample_format.signed else 0
    return (words.astype(np.int64) ^ sign) - sign


def judge(top: Top, run: Run, outputs: Vectors) -> Score:
    """Compare the recorded outputs with the model and the true sine.

    ``run`` must begin with a reset. Nothing is asked of the outputs before it.
    """
    recorded = {port: np.array(words, object) for port, words in outputs.items()}
    for name, fields in top.fields.items():
        recorded[name] = np.stack([_unpack(outputs, each) for each in fields], axis=1)
    recorded["unknown"] = np.any([recorded[wave] == UNKNOWN for wave in top.samples], axis=(0, 2))
    recorded |= {wave: signed_codes(top, recorded[wave]) for wave in top.samples}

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

    def compare(name: str, got: NDArray[Any], at: NDArray[np.intp], expected: NDArray[Any]) -> None:
        for index in np.flatnonzero(got[at] != expected.astype(object))[:1]:
            shown = "unknown" if got[at[index]] == UNKNOWN else got[at[index]]
            faults.append(
                (at[index], f"{name} is {shown} where it should be {int(expected[index])}")
            )

    accepted, due = line.accepted[clocks], line.due[clocks]
    every, showing = np.arange(len(due)), np.flatnonzero(due >= 0)
    beat = due[showing]
    compare(top.results.valid, recorded[top.results.valid], every, due >= 0)
    for port, expected in readies(top, run, line).items():
        compare(port, recorded[port], every, expected[clocks])

    beats = {name: values[clocks][accepted] for name, values in run.controls.items()}
    phases = reference.phases(spec, top.as_taken(beats))
    for name, values in reference.side_outputs(spec, beats, phases).items():
        for lane, where in enumerate(top.fields.get(name, [])):
            label = where.port if where.width == len(top.outputs[where.port]) else f"{name} {lane}"
            compare(label, recorded[name][:, lane], showing, values[beat, lane])
    if spec.request.holds_samples and top.behaviour.holds_samples and len(showing):
        between = np.flatnonzero((due < 0) & (every > showing[0]) & ~run.reset[clocks])
        for name in (name for name in top.fields if name != "marker"):
            for values in recorded[name].T:
                compare(f"between samples, {name}", values, between, values[between - 1])
    for port in top.bus:
        if port in top.outputs:
            at = every if len(top.outputs[port]) == 1 else np.flatnonzero(~run.reset[clocks])
            compare(port, recorded[port], at, run.port(port)[clocks][at])
    got = {wave: recorded[wave][showing] for wave in spec.samples}
    wrong = judge_samples(top, beats, phases, beat, got, recorded["unknown"][showing], score)
    faults += [(showing[row], fault) for row, fault in wrong]

    taken = showing[ready[showing]]
    waves = {wave: recorded[wave][taken] for wave in spec.samples}
    count = len(taken) * spec.beats_per_sample
    given = {name: column[:count] for name, column in beats.items()}
    score.epochs.append(Epoch(given, phases[:count], waves))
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
    modelled, finer = top.model(beats), spec.options.phase_counts // spec.options.counts
    for wave in spec.samples:
        model = modelled[wave][beat]
        got, true = waves[wave], reference.samples(spec, wave, beats, phases)[beat]
        error = np.nan_to_num(np.abs(spec.design.sample_format.value(got) - true))
        if error.size and error.max() > score.worst_error:
            score.worst_error = float(error.max())
            score.worst_phase = int(phases[beat].flat[np.argmax(error)]) // finer
        differs = (got != model) | unknown[:, None]
        for row, lane in np.argwhere(differs | (error > bound + REFERENCE_ERROR))[:1]:
            where = f"{wave} at {name_phase(top, int(phases[beat[row], lane]) // finer)}"
            if differs[row, lane]:
                shown = "unknown" if unknown[row] else got[row, lane]
                fault = f"is {shown} where the model has {model[row, lane]}"
            else:
                fault = f"is off by {error[row, lane]:.4g}, past the bound of {bound:.4g}"
            faults.append((row, f"{where} {fault}"))
    return faults
