"""Where a core's file says that it comes from: the first lines of its header."""

import re
import shlex
from collections.abc import Sequence
from itertools import pairwise, takewhile
from pathlib import Path

from ..components.top import Top
from ..errors import RequestError
from ..request.cores import ALL_KINDS
from ..request.dds.given import Given, assignments
from ..request.dds.rules import resolve
from ..request.dds.settings import Settings
from ..request.declaration import flags, keywords
from ..request.file_options import WRITING_OPTIONS
from ..version import PATTERN, __version__
from .frequencies import KEYWORDS, UNTUNED, Tuned

_GENERATE = ["cheapsine", "generate"]
_VERSION = re.compile(rf"(?m)^\W+(?:This is|Module) \w+\W .* from cheapsine ({PATTERN})\. ")
_REQUEST = re.compile(rf"(?m)^\W+(?:cheapsine generate )?((?:{'|'.join(ALL_KINDS)}) --.*)")


def _request(top: Top, name: str, tuned: Tuned) -> list[str]:
    given = top.spec.request.given | {"name": name}
    if tuned.wanted.sample_rate is not None:
        given["sample_rate"] = tuned.wanted.sample_rate
    return [top.spec.request.kind.name, *flags(given), *tuned.wanted.words]


def command(top: Top, name: str, file: str, tuned: Tuned = UNTUNED) -> str:
    """The command with the core's request."""
    return shlex.join([*_GENERATE, *_request(top, name, tuned), "-o", file])


def _quoted(word: str) -> str:
    """A word for a shell, in printable ASCII, so that it stays inside a comment of any language."""
    if word.isascii() and word.isprintable():
        return shlex.quote(word)
    codes = word.encode(errors="surrogateescape")
    return "$'" + re.sub(rb"[^\w.-]", lambda found: rb"\%03o" % found[0][0], codes).decode() + "'"


def opening(top: Top, name: str, file: str, tuned: Tuned) -> list[str]:
    """The header's first lines. A request gives a core again only in the version that chose it."""

    def shown(*words: str) -> list[str]:
        return ["", "    " + " ".join(map(_quoted, words)), ""]

    title = f"This is {name}, {top.spec.request.kind.title} from cheapsine {__version__}."
    request, manifest = _request(top, name, tuned), str(Path(file).with_suffix(".json"))
    again = shown(*_GENERATE, manifest, "-o", file)
    if top.spec.chosen_by == __version__:
        made_by = [f"{title} Made by:", *shown(*_GENERATE, *request, "-o", file)]
        return [*made_by, "In any later version, its manifest gives this core again:", *again]
    chosen = f"Version {top.spec.chosen_by} chose it for this request, which may now get another:"
    return [f"{title} Its manifest gives this core again:", *again, chosen, *shown(*request)]


def version_in(hdl: str) -> str | None:
    """The version that wrote a core's file, or None if the text has no header of ours."""
    found = _VERSION.search(hdl)
    return found[1] if found else None


def is_of_other_options(hdl: str, top: Top) -> bool:
    """Whether the header of a core's file names a request for other hardware than this."""
    found = _REQUEST.search(hdl)
    if found is None:
        return False
    theirs = found[1].partition(" -o ")[0].split()
    return not are_the_same(theirs, _request(top, "core", UNTUNED))


def are_the_same(words: Sequence[str], others: Sequence[str]) -> bool:
    """Whether the words of two commands ask for the same hardware."""

    def of_hardware(words: Sequence[str]) -> tuple[object, ...]:
        given, ignored = keywords(words), {*WRITING_OPTIONS, *KEYWORDS, "set"}
        if not {"free_running", "fixed"} & set(given):
            ignored.add("sample_rate")
        kinds = set(takewhile(lambda word: not word.startswith("-"), words))
        options = {name: value for name, value in given.items() if name not in ignored}
        return kinds, options, _settings(words)

    try:
        return of_hardware(words) == of_hardware(others)
    except RequestError:  # a --set that makes no core
        return False


def _settings(words: Sequence[str]) -> Settings | None:
    """The DDS Compiler's settings that the ``--set`` words come to, however they are spelled."""
    given = assignments([value for word, value in pairwise(words) if word == "--set"])
    return resolve(Given(given, {}, {})).settings if given else None
