"""The core that a command is about: a request, or the manifest of one that was written."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from ..components.top import Top
from ..errors import RequestError, refusal
from ..interfaces import top_of
from ..library.searching import specify
from ..request.cores import ALL_KINDS, DDS_COMPILER, Request
from ..request.dds.dds_request import check_flags, request_for
from ..request.dds.given import DDS_KEYWORDS, Given, assignments
from ..request.dds.rules import resolve
from ..request.declaration import flag
from ..request.file_options import WRITING_OPTIONS
from ..request.parsers import Choice
from ..vivado import reading
from . import files
from .frequencies import Wanted
from .loading import read_manifest

# A longer name is cut short in the message that refuses it.
_MAX_SHOWN_NAME = 200


class Subject(NamedTuple):
    """A request, and a function that finds its core.

    ``find`` may search, so call it once all that is quick to check has been checked.

    ``wanted`` are the frequencies that a manifest holds. For a DDS Compiler, ``fitted`` are the
    settings that a fitted rule gave, and ``unused`` those of ``--set`` that have no effect.
    """

    request: Request
    find: Callable[[], Top]
    wanted: Wanted = Wanted()
    fitted: Mapping[str, str] = MappingProxyType({})
    unused: tuple[str, ...] = ()


def file_named(core: object) -> Path | None:
    """The file that ``core`` names, or None if it is a kind of core."""
    is_file = isinstance(core, PathLike) or (isinstance(core, str) and Path(core).suffix)
    return Path(str(core)) if is_file else None


def manifest_named(core: object) -> Path | None:
    """The same, but None for one of Vivado's files too."""
    path = file_named(core)
    return None if path is None or path.suffix.lower() in reading.SUFFIXES else path


def subject(core: object, keywords: Mapping[str, Any]) -> Subject:
    if path := manifest_named(core):
        return _stored(path, keywords)
    if (path := file_named(core)) or Choice(ALL_KINDS).read("core", core) == DDS_COMPILER.name:
        return _dds_compiler(path, keywords)
    for name in (name for name in DDS_KEYWORDS if keywords.get(name)):
        raise refusal(
            f"{flag(name)} is for a DDS Compiler, not for the {core} core",
            f"leave out {flag(name)}",
            "give dds-compiler or one of Vivado's files as the core",
        )
    request = Request.read(core, {n: v for n, v in keywords.items() if n not in DDS_KEYWORDS})
    return Subject(request, lambda: top_of(specify(request)))


def _dds_compiler(path: Path | None, keywords: Mapping[str, Any]) -> Subject:
    """The DDS Compiler in one of Vivado's files; or with none, that of the defaults."""
    flags = check_flags({n: v for n, v in keywords.items() if n not in DDS_KEYWORDS})
    overrides, which = assignments(keywords.get("set") or ()), keywords.get("instance")
    if path is None and which is not None:
        raise refusal("--instance picks a core in a file, and none is given", "leave it out")
    if path is None:
        given = Given(overrides, {}, {})
    else:
        content = files.read(path, "a Vivado file", reading.MAX_MIB)
        instance = reading.dds_compiler(path, content, None if which is None else str(which))
        given = Given(overrides, instance.model, instance.own_parameters)
        flags = {"name": (instance.name or "")[:_MAX_SHOWN_NAME] or None} | flags
    settings, fitted = resolve(given)
    request = request_for(settings, flags)
    return Subject(request, lambda: top_of(specify(request)), fitted=fitted, unused=given.unused)


def _stored(path: Path, keywords: Mapping[str, Any]) -> Subject:
    given = [name for name, value in keywords.items() if value is not None]
    for name in (name for name in given if name not in WRITING_OPTIONS):
        raise RequestError(
            f"{path} settles its core, so leave out {flag(name)}; with a manifest you may give "
            + ", ".join(map(flag, WRITING_OPTIONS))
        )
    spec, wanted = read_manifest(path)
    changes = {name: keywords[name] for name in WRITING_OPTIONS if name in keywords}
    request = spec.request.with_file(**changes)
    return Subject(request, lambda: top_of(replace(spec, request=request)), wanted)
