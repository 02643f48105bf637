"""The core that a command is about: a request, or the manifest of one that was written."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from ..components.top import Top
from ..errors import RequestError
from ..interfaces import top_of
from ..library.searching import specify
from ..request.cores import Request
from ..request.declaration import flag
from ..request.file_options import OF_WRITING
from .frequencies import Wanted
from .loading import read_manifest


class Subject(NamedTuple):
    """A request, and a function that finds its core.

    ``find`` may search, so call it once all that is quick to check has been checked.

    ``wanted`` are the frequencies that a manifest holds.
    """

    request: Request
    find: Callable[[], Top]
    wanted: Wanted


def file_named(core: object) -> Path | None:
    """The file that ``core`` names, or None if it is a kind of core."""
    is_file = isinstance(core, PathLike) or (isinstance(core, str) and Path(core).suffix)
    return Path(str(core)) if is_file else None


def subject(core: object, keywords: Mapping[str, Any]) -> Subject:
    if (path := file_named(core)) is None:
        request = Request.read(core, keywords)
        return Subject(request, lambda: top_of(specify(request)), Wanted())
    for name in (n for n, value in keywords.items() if n not in OF_WRITING and value is not None):
        raise RequestError(
            f"{path} settles its core, so leave out {flag(name)}; with a manifest you may give "
            + ", ".join(map(flag, OF_WRITING))
        )
    spec, wanted = read_manifest(path)
    changes = {name: keywords[name] for name in OF_WRITING if name in keywords}
    request = spec.request.with_file(**changes)
    return Subject(request, lambda: top_of(replace(spec, request=request)), wanted)
