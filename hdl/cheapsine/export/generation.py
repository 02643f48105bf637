"""Generating a core: its HDL file, and its manifest beside that."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any

from ..components.top import Top
from ..errors import RequestError
from ..interfaces import top_of
from ..request.cores import Request
from ..request.dds.dds_request import check_flags
from ..request.frequency import Hertz, format_hertz, hertz
from ..request.names import language_of
from ..request.options import Options
from ..vectors import stimulus
from . import files
from .frequencies import KEYWORDS, UNTUNED, Tuned, Wanted
from .manifest import as_text, manifest
from .neighbours import Neighbours
from .source import source
from .subject import manifest_named, subject


@dataclass(frozen=True)
class Generated:
    """What was written. ``removed`` are the last core's files that this one cannot have.

    For ``fitted`` and ``unused``, see :class:`.Subject`.
    """

    paths: list[Path]
    top: Top
    tuned: Tuned
    manifest: dict[str, Any]
    removed: list[Path]
    fitted: Mapping[str, str]
    unused: tuple[str, ...]


def generate(
    core: str | PathLike[str], path: str | PathLike[str], **options: Any
) -> dict[str, Any]:
    """Write a core and its manifest, as ``cheapsine generate`` does, and return the manifest.

    A refusal raises :class:`RequestError`, and changes no file.

    Parameters
    ----------
    core:
        ``"sine"``, ``"nco"`` or ``"mixer"``; or the path of a manifest, to write its core again.
        For a stand-in for AMD's DDS Compiler, the path of an ``.xci``, ``.bd`` or ``.tcl`` file, or
        ``"dds-compiler"``.
    path:
        The Verilog or VHDL file to write.
    options:
        The flags of the command, with ``_`` for ``-``. With ``frequency`` the manifest also has
        ``tunings``, and with ``stop_frequency`` and ``duration`` too it has ``sweep``. ``set`` is a
        dict of AMD's settings.
    """
    return write_core(core, Path(path), **options).manifest


def write_core(
    core: str | PathLike[str], path: Path, sample_rate: Hertz | None = None, **keywords: Any
) -> Generated:
    """Write a core's files. All that can be refused without the search is refused before it."""
    wanted = Wanted.read(**{name: keywords.pop(name) for name in KEYWORDS if name in keywords})
    # A manifest's own frequencies are written again as they are, even if they would now be refused.
    stored_at = manifest_named(core)
    as_stored = stored_at and wanted == Wanted() and sample_rate is None
    if stored_at:
        request, find, stored, fitted, unused = subject(core, keywords)
        request = _at_sample_rate(request, sample_rate)
        wanted = wanted.at(stored.sample_rate) if wanted != Wanted() else stored
    else:
        request, find, _, fitted, unused = subject(core, keywords | {"sample_rate": sample_rate})
    options, wanted = request.options, wanted.at(sample_rate)
    if not as_stored:
        request.check_sample_rate()
        wanted.check(request)
    if request.file.testbench:
        stimulus.check_spacing(options)
    language = language_of(path.suffix)
    name = language.module_name(request.file.name, path.stem)
    beside = Neighbours(request, path, name)

    find, tuned = cache(find), UNTUNED
    if wanted.frequencies:
        tuned = Tuned.of(wanted, request, wanted.sample_rate or _sample_rate(options, find))
    if not as_stored:
        tuned.check(request)
    top = top_of(replace(find().spec, request=request))
    facts = manifest(top, name, path.name, tuned)
    beside.check_manifest(facts)

    # The manifest is written first, so that make finds the other files newer than it. If they are
    # made from the manifest, it is left alone.
    is_input = stored_at and beside.manifest.exists() and beside.manifest.samefile(stored_at)
    texts = {} if is_input and beside.has_manifest(facts) else {beside.manifest: as_text(facts)}
    texts[path] = source(top, name, language, tuned, path.name)
    texts |= {companion: text(top) for companion, text in beside.companions.items()}
    files.write(texts, remove=beside.stale)
    paths = [path, beside.manifest, *beside.companions]
    return Generated(paths, top, tuned, facts, beside.stale, fitted, unused)


def _at_sample_rate(stored: Request, sample_rate: Hertz | None) -> Request:
    """A stored request with this sample rate, which then serves only for the frequencies."""
    if sample_rate is None:
        return stored
    own_rate = stored.options.sample_hz
    if stored.settings:
        check_flags({"sample_rate": sample_rate})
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
