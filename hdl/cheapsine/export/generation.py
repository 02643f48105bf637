"""Generating a core: its HDL file, and its manifest beside that."""

import json
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from ..components.specification import Specification
from ..components.top import Top
from ..design import tones
from ..errors import RequestError
from ..request.cores import Request
from ..request.frequency import Hertz, Tuning, hertz, tuning
from ..request.names import language_of
from ..request.options import Options
from ..request.sweeps import Sweep, sweep
from . import files, templates
from .manifest import is_manifest, manifest, sweep_entry, tuning_entry
from .source import source
from .testbench import testbench


@dataclass(frozen=True)
class Generated:
    """What was written. ``manifest`` has the ``tuning`` too, which the file leaves out."""

    paths: list[Path]
    top: Top
    tone: Tuning | None
    sweep: Sweep | None
    manifest: dict[str, Any]


def generate(core: str, path: str | PathLike[str], **options: Any) -> dict[str, Any]:
    """Write the core ``"sine"`` or ``"nco"`` to ``path`` with its manifest, and return that.

    The options are those of ``cheapsine generate``. With ``frequency`` and ``sample_rate``, the
    result also has ``tuning``; with ``stop_frequency`` and ``duration`` too, ``sweep``.
    A refusal raises :class:`RequestError`, and changes no file.
    """
    return write_core(core, Path(path), **options).manifest


def write_core(
    core: str,
    path: Path,
    frequency: Hertz | None = None,
    sample_rate: Hertz | None = None,
    alias: bool = False,
    stop_frequency: Hertz | None = None,
    duration: object = None,
    **keywords: Any,
) -> Generated:
    request = Request.read(core, keywords)
    options, file = request.options, request.file
    tone = _tone(request, frequency, sample_rate, alias)
    swept = _sweep(options, frequency, stop_frequency, duration, sample_rate, alias)
    files.check_writable(path)
    files.check_suffix(path, "a core", ".v", ".sv", ".vh", ".svh", ".vhd", ".vhdl")
    if str(path) == "-":
        raise RequestError(f"cannot write {path}: name a file, such as core.v or core.vhd")
    language = language_of(path.suffix)
    name = language.module_name(file.name, path.stem)
    beside, bench = path.with_suffix(".json"), path.with_stem(f"{path.stem}_tb")
    files.check_ours(beside, is_manifest, "a manifest")
    if file.testbench:
        files.check_ours(bench, templates.is_ours, "a test bench")
    if request.has_registers:
        files.check_ours(path.with_suffix(".h"), templates.is_ours, "a C header")

    top = Top(Specification.find(request))
    facts = manifest(top, name, language)
    texts = {path: source(top, name, language), beside: json.dumps(facts, indent=2) + "\n"}
    if file.testbench:
        texts[bench] = testbench(top, name, language)
    if top.registers:
        texts[path.with_suffix(".h")] = templates.render("registers.h", name=name, top=top)
    files.write(texts)
    if swept is not None:
        facts["sweep"] = sweep_entry(swept)
    if tone is not None:
        own = tones.sfdr_at(top.spec.design, options, tone.step)
        facts["tuning"] = tuning_entry(tone) | {"sfdr_db": own}
    return Generated(list(texts), top, tone, swept, facts)


def _tone(
    request: Request, frequency: Hertz | None, sample_rate: Hertz | None, alias: bool
) -> Tuning | None:
    if frequency is None and sample_rate is None:
        return None
    if not request.has_accumulator:
        raise RequestError(
            f"--frequency and --sample-rate give a step, which {request.kind.title} lacks"
        )
    if frequency is None or sample_rate is None:
        raise RequestError("--frequency and --sample-rate go together: a step is their ratio")
    width, modulus = request.options.phase_width, request.options.modulus
    return tuning(hertz(frequency), sample_rate, phase_width=width, modulus=modulus, alias=alias)


def _sweep(
    options: Options,
    start: Hertz | None,
    stop: Hertz | None,
    duration: object,
    sample_rate: Hertz | None,
    alias: bool,
) -> Sweep | None:
    if stop is None and duration is None:
        return None
    if start is None or stop is None or sample_rate is None or not options.chirp:
        raise RequestError(
            "a sweep takes all of --chirp, --frequency, --stop-frequency, --duration and "
            "--sample-rate"
        )
    turn: Any = {"phase_width": options.phase_width, "modulus": options.modulus}
    return sweep(start, stop, duration, sample_rate, lanes=options.lanes, alias=alias, **turn)
