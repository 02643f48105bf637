"""Every phase code of a core, through a loop that is compiled with it by Verilator."""

import logging
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from importlib.resources import files
from itertools import chain
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.ports import Field
from cheapsine.components.top import Top
from cheapsine.design.phases import all_phases, phase_code
from cheapsine.design.time_order import period_in_beats
from cheapsine.errors import CheckError
from cheapsine.vectors import bus_master, stimulus
from cheapsine.vectors.run import Counts
from cheapsine.vectors.timeline import timeline

from . import verilator
from .scoreboard import Score, judge_samples, signed_codes

_log = logging.getLogger(__name__)

# The codes are taken in stretches, each after a reset of its own, which bounds the memory.
_STRETCH = 1 << 18
_MAX_FIXED_BEATS = 1 << 22
_MAX_WORKERS = 4


@dataclass(frozen=True)
class Coverage:
    """What the compiled loop found. ``seen`` has a flag for each phase code."""

    score: Score
    seen: NDArray[np.bool_]
    beats: int


def check_every_code(top: Top, sources: dict[str, str], name: str) -> Coverage:
    """Run every phase code through Verilator, and judge the samples.

    ``sources`` are Verilog by file name: the module ``name``, and any models of its cells.
    """
    seen = np.zeros(1 << top.spec.design.phase_bits, bool)
    visits = -(-top.spec.options.counts // stimulus.code_length(top))
    length = _STRETCH
    if not stimulus.can_be_aimed(top):  # a fixed tone can only be played from its start
        visits = length = min(period_in_beats(top.spec.options), _MAX_FIXED_BEATS // top.spacing)
    starts = range(0, visits, length)
    with verilator.plain_folder() as temporary:
        program = _build(top, sources, name, Path(temporary))

        def stretch(start: int) -> tuple[Score, int]:
            _log.info("Simulating in Verilator: %d%% of the phase codes", 100 * start // visits)
            columns, beats = _rows(top, _beats(top, start, min(length, visits - start)))
            phases = all_phases(top.spec.options, beats)
            seen[phase_code(top.spec.options, phases, top.spec.design.phase_bits)] = True
            return _judge(top, beats, phases, _play(program, top, columns, len(phases))), len(
                phases
            )

        with ThreadPoolExecutor(min(os.cpu_count() or 1, _MAX_WORKERS)) as pool:
            scores, counts = zip(*pool.map(stretch, starts), strict=True)
    score = max(scores, key=lambda each: each.worst_error)
    score.failure = next((each.failure for each in scores if each.failure), None)
    return Coverage(score, seen, sum(counts))


def _beats(top: Top, start: int, count: int) -> dict[str, Counts]:
    """The controls that visit ``count`` codes.

    An NCO's first round of beats takes each channel to a stretch of its own.
    """
    options, length = top.spec.options, np.uint64(stimulus.code_length(top))
    phases = np.arange(start, start + count, dtype=np.uint64) * length
    if not stimulus.can_be_aimed(top):
        return stimulus.clocks(top, count).controls
    if not top.spec.request.has_step:
        return stimulus.clocks(top, count, **stimulus.without_step(top, phases)).controls
    if options.coherent:
        aims = stimulus.aimed(top, phases)
        return stimulus.clocks(top, len(aims), step=aims).controls
    rounds = -(-count // (options.channels * options.lanes))
    step = np.full((rounds + 2, options.channels), length)
    firsts = (start + channel * rounds * options.lanes for channel in range(options.channels))
    step[0] = [first * int(length) % options.counts // options.lanes for first in firsts]
    return stimulus.clocks(top, step.size, step=step.ravel()).controls


def _inputs(top: Top) -> list[Field]:
    """First the flags that let a beat happen: the sources' or, with none, the consumer's."""
    flags = [source.valid for source in top.sources] or [str(top.results.ready)]
    bus = (Field(port, 0, len(top.inputs[port])) for port in top.bus if port in top.inputs)
    offers = (Field(flag, 0, 1) for flag in flags)
    return [*offers, *top.controls.values(), *bus, *chain(*top.data.values())]


def _rows(top: Top, beats: dict[str, Counts]) -> tuple[list[Counts], dict[str, Counts]]:
    """A column for each of the inputs, and the beats that the core then takes.

    A bus is driven clock by clock for as long as the step changes.
    """
    ones = np.ones(len(next(iter(beats.values()))), np.uint64)
    data = [column for name in top.data for column in beats[name].T]
    if not top.bus:
        flags = [ones] * max(1, len(top.sources))
        return [*flags, *(beats[name] for name in top.controls), *data], beats
    head = min(len(ones), len(ones) if top.spec.options.coherent else 2 * top.spec.options.channels)
    run = bus_master.written(top, stimulus.beats(top, head, step=beats["step"][:head]))
    accepted = timeline(top, run).accepted
    rows = ~run.valid | accepted | (not top.sources)  # as the loop itself waits for ready
    ports = (port for port in top.bus if port in top.inputs)
    bus = [np.append(run.port(port)[rows], 0 * ones[head:]) for port in ports]
    fabric = [np.pad(run.port(name)[rows], (0, len(ones) - head), "edge") for name in top.controls]
    flag = np.append((run.valid if top.sources else run.ready)[rows], ones[head:])
    count = np.count_nonzero(accepted) + len(ones) - head
    taken = {
        name: np.concatenate([run.controls[name][accepted], values[head:]])[
            : count - count % top.spec.beats_per_sample
        ]
        for name, values in beats.items()
    }
    return [flag, *fabric, *bus, *(np.resize(steady, len(flag)) for steady in data)], taken


def _play(program: Path, top: Top, columns: list[Counts], beats: int) -> NDArray[np.uint32]:
    """Run the compiled loop, and return the samples.

    A core with a source is left room for a sample too many. One without never stops.
    """
    most = beats // top.spec.beats_per_sample + bool(top.sources)
    words = np.stack(columns, axis=1).tobytes()
    done = subprocess.run([program, str(most)], input=words, capture_output=True, check=False)
    if done.returncode:
        raise CheckError(f"the compiled loop failed: {done.stderr.decode(errors='replace')}")
    return np.frombuffer(done.stdout, np.uint32)


def _judge(top: Top, beats: dict[str, Counts], phases: Counts, words: NDArray[np.uint32]) -> Score:
    score, count = Score(), len(phases)
    each = top.spec.beats_per_sample
    if words.size * each != phases.size * len(top.samples):
        made = words.size // (len(top.samples) * top.spec.options.lanes)
        return Score(failure=f"{count} beats in the compiled loop gave {made} samples")
    codes = signed_codes(top, words).reshape(count // each, len(top.samples), -1)
    waves = {wave: codes[:, place] for place, wave in enumerate(top.samples)}
    faults = judge_samples(
        top,
        beats,
        phases,
        np.arange(each - 1, count, each),
        waves,
        np.zeros(len(codes), bool),
        score,
    )
    if faults:
        score.failure = f"{min(faults)[1]}, in the compiled loop"
    return score


def _build(top: Top, sources: dict[str, str], name: str, folder: Path) -> Path:
    def listed(macro: str, fields: list[Field]) -> str:
        return " ".join(f"{macro}({each.port}, {each.offset}, {each.width})" for each in fields)

    valid, ready = (f"core.{flag}" if flag else 1 for flag in (*top.sources, (None, None))[0])
    given, taken = (f"core.{flag}" if flag else 1 for flag in top.results)
    idle = [f"{valid} = 0;"] if top.sources else []
    if top.results.ready:
        idle.append(f"{taken} = 1;")
    macros = {
        "CLOCKS": " = ".join(f"core.{clock}" for clock in top.clocks),
        "RESETS": " = ".join(f"core.{reset}" for reset in top.resets),
        "RESET_LEVEL": top.reset_level,
        "RESET_CLOCKS": top.first_reset,
        "IDLE": " ".join(idle),
        "BEAT_WAITS": f"({valid} && !{ready})",
        "SAMPLE_LEAVES": f"({given} && {taken})",
        "PATIENCE": top.latency + top.spacing * top.spec.beats_per_sample,
        "CONTROLS": listed("CONTROL", _inputs(top)),
        "SAMPLES": listed("SAMPLE", [field for lanes in top.samples.values() for field in lanes]),
    }
    texts = sources | {"exhaustive.cpp": files(__package__).joinpath("exhaustive.cpp").read_text()}
    (folder / "ports.h").write_text("".join(f"#define {k} {v}\n" for k, v in macros.items()))
    for file, text in texts.items():
        (folder / file).write_text(text, "utf-8")
    return verilator.compile_program(list(texts), name, folder, cells=len(sources) > 1)
