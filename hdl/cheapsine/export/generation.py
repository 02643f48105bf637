"""Generating a core: its HDL file, and its manifest beside that."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, partial
from os import PathLike
from pathlib import Path
from typing import Any

from ..components.top import Top
from ..errors import RequestError
from ..request.cores import Request
from ..request.frequency import Hertz, format_hertz, hertz
from ..request.names import SUFFIXES, Language, language_of
from ..request.options import Options
from ..vectors import stimulus
from . import files, templates
from .c_model import c_model
from .frequencies import KEYWORDS, UNTUNED, Tuned, Wanted
from .manifest import is_manifest, is_of_other_options, manifest
from .source import source
from .subject import file_named, subject
from .testbench import testbench

#: The further files that are asked for: what each is, and how its text is made.
_Companions = dict[Path, tuple[str, Callable[[Top], str]]]


@dataclass(frozen=True)
class Generated:
    """What was written. ``orphans`` are the files of other cores whose manifest it has replaced."""

    paths: list[Path]
    top: Top
    tuned: Tuned
    manifest: dict[str, Any]
    orphans: list[Path]


def generate(
    core: str | PathLike[str], path: str | PathLike[str], **options: Any
) -> dict[str, Any]:
    """Write a core and its manifest, as ``cheapsine generate`` does, and return the manifest.

    A refusal raises :class:`RequestError`, and changes no file.

    Parameters
    ----------
    core:
        ``"sine"``, ``"nco"`` or ``"mixer"``; or the path of a manifest, to write its core again.
    path:
        The Verilog or VHDL file to write.
    options:
        The flags of the command, with ``_`` for ``-``. With ``frequency`` the manifest also has
        ``tunings``, and with ``stop_frequency`` and ``duration`` too it has ``sweep``.
    """
    return write_core(core, Path(path), **options).manifest


def write_core(
    core: str | PathLike[str], path: Path, sample_rate: Hertz | None = None, **keywords: Any
) -> Generated:
    """Write a core's files. All that can be refused without the search is refused before it."""
    wanted = Wanted.read(**{name: keywords.pop(name) for name in KEYWORDS if name in keywords})
    # A manifest's own frequencies are written again as they are, even if they would now be refused.
    as_stored = bool(file_named(core)) and wanted == Wanted() and sample_rate is None
    if file_named(core):
        request, find, stored = subject(core, keywords)
        request = _at_sample_rate(request, sample_rate)
        wanted = wanted.at(stored.sample_rate) if wanted != Wanted() else stored
    else:
        request, find, _ = subject(core, keywords | {"sample_rate": sample_rate})
    options, wanted = request.options, wanted.at(sample_rate)
    if not as_stored:
        request.check_sample_rate()
        wanted.check(request)
    if request.file.testbench:
        stimulus.check_spacing(options)
    language = language_of(path.suffix)
    name = language.module_name(request.file.name, path.stem)
    companions = _check_paths(request, path, name, language)

    find, tuned = cache(find), UNTUNED
    if wanted.frequencies:
        tuned = Tuned.of(wanted, request, wanted.sample_rate or _sample_rate(options, find))
    if not as_stored:
        tuned.check(request)
    top = Top(replace(find().spec, request=request))
    facts = manifest(top, name, language, tuned)
    texts = {path: source(top, name, language, tuned)}
    texts[path.with_suffix(".json")] = json.dumps(facts, indent=2) + "\n"
    texts |= {companion: text(top) for companion, (_, text) in companions.items()}
    files.write(texts)
    return Generated(list(texts), top, tuned, facts, _orphans(path, top))


def _at_sample_rate(stored: Request, sample_rate: Hertz | None) -> Request:
    """A stored request with this sample rate, which then serves only for the frequencies."""
    if sample_rate is None:
        return stored
    own_rate = stored.options.sample_hz
    if stored.options.free_running and hertz(sample_rate) != own_rate:
        raise RequestError(
            f"this core times itself at {format_hertz(own_rate, 12)}, so leave out --sample-rate"
        )
    if stored.options.is_fixed and hertz(sample_rate) != stored.options.fixed_rate:
        raise RequestError(
            f"this core's tone is built for {format_hertz(stored.options.fixed_rate)}, so leave "
            "out --sample-rate"
        )
    return stored.with_options(sample_rate=sample_rate)


def _sample_rate(options: Options, find: Callable[[], Top]) -> Fraction:
    """The sample rate that is given, or else the most that the clock allows.

    Only a stored core can have ``ready`` and no sample rate. Its beats are then back to back.
    """
    if options.sample_rate is not None:
        return options.sample_hz
    interval = find().interval if options.has_ready else 1
    return options.clock_hz * options.lanes / options.channels / interval


def _check_paths(request: Request, path: Path, name: str, language: Language) -> _Companions:
    """Refuse a file that cannot be written, or that is in the way. Returns the further ones."""
    files.check_writable(path)
    files.check_suffix(path, "a core", *SUFFIXES)
    if str(path) == "-":
        raise RequestError(f"cannot write {path}: name a file, such as core.v or core.vhd")
    files.check_ours(path.with_suffix(".json"), is_manifest, "a manifest")
    companions = _companions(request, path, name, language)
    for companion, (what, _) in companions.items():
        files.check_ours(companion, templates.is_ours, what)
    return companions


def _companions(request: Request, path: Path, name: str, language: Language) -> _Companions:
    found: _Companions = {}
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
