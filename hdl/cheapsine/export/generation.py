"""Generating a core: its HDL file, and its manifest beside that."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..components.top import Top
from ..design import tones
from ..errors import RequestError
from ..request.cores import Request
from ..request.frequency import Frequencies, Hertz, Tuning, hertz, tuning
from ..request.names import SUFFIXES, Language, language_of
from ..request.sweeps import Sweep, sweep_for
from . import files, templates
from .c_model import c_model
from .manifest import is_manifest, is_of_other_options, manifest, sweep_entry, tuning_entry
from .source import source
from .subject import file_named, subject
from .testbench import testbench


@dataclass(frozen=True)
class Generated:
    """What was written. ``manifest`` has the ``tuning`` too, which the file leaves out.

    ``orphans`` are the files of other cores whose manifest this one has replaced.
    """

    paths: list[Path]
    top: Top
    sample_rate: Hertz | None
    tones: list[Tuning]
    sweep: Sweep | None
    manifest: dict[str, Any]
    orphans: list[Path]


def generate(
    core: str | PathLike[str], path: str | PathLike[str], **options: Any
) -> dict[str, Any]:
    """Write ``"sine"``, ``"nco"`` or ``"mixer"`` to ``path`` with its manifest, and return that.

    In place of those, ``core`` may be a manifest, whose core is then written again.
    The options are those of ``cheapsine generate``. With ``frequency`` and ``sample_rate``, the
    result also has ``tunings``, one for each frequency, and the last of them as ``tuning``; with
    ``stop_frequency`` and ``duration`` too, ``sweep``.
    A refusal raises :class:`RequestError`, and changes no file.
    """
    return write_core(core, Path(path), **options).manifest


def write_core(
    core: str | PathLike[str],
    path: Path,
    frequency: Frequencies | None = None,
    sample_rate: Hertz | None = None,
    alias: bool = False,
    stop_frequency: Hertz | None = None,
    duration: object = None,
    **keywords: Any,
) -> Generated:
    # With a manifest, a sample rate is only for the frequencies.
    request, find = subject(
        core, keywords | ({} if file_named(core) else {"sample_rate": sample_rate})
    )
    file, own_rate = request.file, request.options.sample_rate
    if sample_rate is None:
        sample_rate = own_rate
    elif request.options.free_running and float(hertz(sample_rate)) != own_rate:
        raise RequestError(f"{core} times itself at {own_rate:.12g} Hz, so leave out --sample-rate")
    wanted = [] if frequency is None else list(np.asarray(frequency, object).flat)
    if wanted and sample_rate is None and request.options.clock is not None:
        sample_rate = full_rate(find())
    tuned = _tones(request, wanted, sample_rate, alias)
    swept = _sweep(
        request, wanted[-1] if wanted else None, stop_frequency, duration, sample_rate, alias
    )
    files.check_writable(path)
    files.check_suffix(path, "a core", *SUFFIXES)
    if str(path) == "-":
        raise RequestError(f"cannot write {path}: name a file, such as core.v or core.vhd")
    language = language_of(path.suffix)
    name = language.module_name(file.name, path.stem)
    beside, companions = path.with_suffix(".json"), _companions(request, path, name, language)
    files.check_ours(beside, is_manifest, "a manifest")
    for companion, (what, _) in companions.items():
        files.check_ours(companion, templates.is_ours, what)

    top = find()
    facts = manifest(top, name, language)
    texts = {path: source(top, name, language), beside: json.dumps(facts, indent=2) + "\n"}
    texts |= {companion: text(top) for companion, (_, text) in companions.items()}
    files.write(texts)
    if swept is not None:
        facts["sweep"] = sweep_entry(swept)
    if tuned:
        sfdr_at = partial(tones.sfdr_at, top.spec.design, request.options)
        facts["tunings"] = [tuning_entry(each) | {"sfdr_db": sfdr_at(each.step)} for each in tuned]
        facts["tuning"] = facts["tunings"][-1]
    return Generated(list(texts), top, sample_rate, tuned, swept, facts, _orphans(path, top))


def _companions(
    request: Request, path: Path, name: str, language: Language
) -> dict[Path, tuple[str, Callable[[Top], str]]]:
    """The further files that are asked for: what each is, and how its text is made."""
    found: dict[Path, tuple[str, Callable[[Top], str]]] = {}
    if request.file.testbench:
        bench = partial(testbench, name=name, language=language)
        found[path.with_stem(f"{path.stem}_tb")] = "a test bench", bench
    if request.has_registers:
        header = partial(templates.render, "registers.h", name=name)
        found[path.with_suffix(".h")] = "a C header", lambda top: header(top=top)
    if request.file.c_model:
        found[path.with_name(f"{path.stem}_model.h")] = "a C model", partial(c_model, name=name)
    return found


def _orphans(path: Path, top: Top) -> list[Path]:
    found = []
    for other in map(path.with_suffix, SUFFIXES):
        with suppress(RequestError):
            if is_of_other_options(files.read_hdl(other), top):
                found.append(other)
    return found


def full_rate(top: Top) -> Fraction:
    """The samples a second of one oscillator, at the core's clock with its beats back to back."""
    options = top.spec.options
    return hertz(options.clock) * options.lanes / options.channels / top.interval


def _tones(
    request: Request, frequencies: list[Hertz], sample_rate: Hertz | None, alias: bool
) -> list[Tuning]:
    if not frequencies:
        return []
    if not request.has_accumulator:
        raise RequestError(f"--frequency gives a step, which {request.kind.title} lacks")
    if sample_rate is None:
        raise RequestError("--frequency needs --sample-rate or --clock: a step is their ratio")
    turn: Any = {"phase_width": request.options.phase_width, "modulus": request.options.modulus}
    return [tuning(hertz(each), sample_rate, alias=alias, **turn) for each in frequencies]


def _sweep(
    request: Request,
    start: Hertz | None,
    stop: Hertz | None,
    duration: object,
    sample_rate: Hertz | None,
    alias: bool,
) -> Sweep | None:
    if stop is None and duration is None:
        return None
    if None in (start, stop, duration, sample_rate) or not request.options.chirp:
        raise RequestError(
            "a sweep takes all of --chirp, --frequency, --stop-frequency, --duration and "
            "--sample-rate"
        )
    return sweep_for(request, hertz(start), hertz(stop), duration, hertz(sample_rate), alias)
