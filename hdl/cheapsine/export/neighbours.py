"""The files beside a core's own. None of another core is replaced, and none is left stale."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..components.top import Top
from ..errors import RequestError
from ..request.cores import Request
from ..request.names import SUFFIXES, language_of
from ..stored.stored_request import recorded_words
from ..vectors import stimulus
from . import files, templates
from .c_model import c_model
from .manifest import as_text, is_manifest, is_same_core
from .origin import are_the_same, version_in
from .testbench import testbench


class _Companion(NamedTuple):
    """A file that may go with a core. ``title`` is in its first line."""

    what: str
    title: str
    is_asked: bool
    is_possible: bool
    text: Callable[[Top], str]

    def is_in(self, text: str) -> bool:
        return templates.is_ours(text) and self.title in text.partition("\n")[0]


def _companions(request: Request, path: Path, name: str) -> dict[Path, _Companion]:
    file, has_registers = request.file, request.has_registers
    bench = partial(testbench, name=name, language=language_of(path.suffix))
    is_playable = stimulus.is_playable(request.options)
    model = partial(c_model, name=name)

    def header(top: Top) -> str:
        return templates.render("registers.h", name=name, top=top)

    return {
        path.with_stem(f"{path.stem}_tb"): _Companion(
            "a test bench", "test bench", file.testbench, is_playable, bench
        ),
        path.with_suffix(".h"): _Companion(
            "a C header", "The registers of", has_registers, has_registers, header
        ),
        path.with_name(f"{path.stem}_model.h"): _Companion(
            "a C model", "The model of", file.c_model, True, model
        ),
    }


class Neighbours:
    """The manifest and the companions of the core at ``path``. A file in the way is refused.

    Attributes
    ----------
    companions:
        How to make the text of each that is asked for, or that is there from an earlier run.
    stale:
        Those from an earlier run that this core cannot have.
    """

    def __init__(self, request: Request, path: Path, name: str) -> None:
        files.check_writable(path)
        files.check_suffix(path, "a core", *SUFFIXES)
        if str(path) == "-":
            raise RequestError(f"cannot write {path}: name a file, such as core.v or core.vhd")
        self._path, self.manifest = path, path.with_suffix(".json")
        self.companions: dict[Path, Callable[[Top], str]] = {}
        self.stale: list[Path] = []
        if templates.is_ours(files.existing_text(path)):
            raise RequestError(f"{path} is the test bench of another core; write elsewhere")
        files.check_ours(self.manifest, is_manifest, "a manifest")
        for place, companion in _companions(request, path, name).items():
            if companion.is_asked:
                files.check_ours(place, companion.is_in, companion.what)
            elif not companion.is_in(files.existing_text(place)):
                continue
            if companion.is_possible:
                self.companions[place] = companion.text
            else:
                self.stale.append(place)

    def _old_manifest(self) -> dict[str, Any] | None:
        """The keys of the manifest that is there now."""
        text = files.existing_text(self.manifest)
        return json.loads(text) if text else None

    def has_manifest(self, facts: dict[str, Any]) -> bool:
        """Whether this very manifest is there, but for the file that its command names."""
        old = self._old_manifest()
        if (
            old is None
            or old["command"].partition(" -o ")[0] != facts["command"].partition(" -o ")[0]
        ):
            return False
        as_before = facts | {key: old.get(key) for key in ("command", "checksum")}
        return self.manifest.read_bytes() == as_text(as_before).encode()

    def check_manifest(self, facts: dict[str, Any]) -> None:
        """Refuse to change the ports unasked, or to replace the manifest of another file's core."""
        old = self._old_manifest()
        if old is None or is_same_core(old, facts):
            return
        # A port that has grown would be cut short in the user's Verilog, with no error.
        was, now = old.get("output_width"), facts["output_width"]
        if isinstance(was, int) and was != now and are_the_same(*map(recorded_words, (old, facts))):
            raise RequestError(
                f"{self.manifest} is of this same request, but has samples of {was} bits, and they "
                f"would now have {now}; add --output-width {was} to keep the ports, or add "
                f"--output-width {now} to change them"
            )
        for other in map(self._path.with_suffix, (*SUFFIXES, *map(str.upper, SUFFIXES))):
            is_core = version_in(files.existing_text(other)) is not None
            if is_core and not (self._path.exists() and other.samefile(self._path)):
                raise RequestError(
                    f"{self.manifest} is the manifest of {other}, which is another core; write "
                    f"elsewhere, or delete {other} first"
                )
