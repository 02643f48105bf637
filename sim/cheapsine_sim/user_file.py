"""A Verilog or VHDL file that a user gives to ``verify``, and its manifest."""

import re
import shlex
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from cheapsine.components.top import Top
from cheapsine.errors import RequestError
from cheapsine.export import files
from cheapsine.export.origin import is_of_other_options, version_in
from cheapsine.export.subject import file_named
from cheapsine.interfaces import top_of
from cheapsine.request.names import SUFFIXES, VHDL, Language, language_of
from cheapsine.version import __version__, is_before

_VERILOG_MODULE = re.compile(r"//.*|/\*(?s:.*?)\*/|\bmodule\s+\\?([\w$]+)")
_VHDL_ENTITY = re.compile(r"--.*|\bentity\s+(\w+)\s+is\b", re.IGNORECASE)


@dataclass(frozen=True)
class UserFile:
    path: Path
    text: str
    language: Language
    manifest: Path

    def check_module(self, module: str) -> None:
        """Refuse a file that lacks the module of its manifest."""
        pattern = _VHDL_ENTITY if self.language is VHDL else _VERILOG_MODULE
        found = [name for name in pattern.findall(self.text) if name]  # a comment gives none
        if module in found or (self.language is VHDL and module.lower() in map(str.lower, found)):
            return
        if not found:
            raise RequestError(f"{self.path} has no module, and {self.manifest} is for {module}")
        raise RequestError(
            f"{self.path} has the module {found[0]}, and {self.manifest} is for {module}; if it "
            f"was renamed, add --name {found[0]}"
        )

    def behind_ports(self, top: Top) -> Top:
        """The manifest's core as this file has it, whatever today's hardware does."""
        assert top.spec.stored is not None
        if is_of_other_options(self.text, top):
            raise RequestError(
                f"{self.manifest} is of another core than the header of {self.path} names; give "
                "its own with --manifest, or generate it again"
            )
        # The manifest may have been written again since, for the other language.
        version = version_in(self.text) or top.spec.stored.version
        return top_of(top.spec, top.spec.stored._replace(version=version))

    def advice(self, version: str) -> str | None:
        """What to do about a file that an earlier version wrote."""
        if not is_before(version, __version__):
            return None
        again = shlex.join(["cheapsine", "generate", str(self.manifest), "-o", str(self.path)])
        return (
            f"{self.path} is from cheapsine {version}, and may have faults that a simulation of it "
            f"does not show: see CHANGELOG.md. To write it again: {again}"
        )


def read(core: str | PathLike[str], manifest: str | PathLike[str] | None) -> UserFile | None:
    """The user's HDL file, or None if ``core`` is a kind of core or a manifest."""
    path = file_named(core)
    if path is None or path.suffix.lower() not in SUFFIXES:
        if manifest is not None:
            raise RequestError(f"--manifest is for a Verilog or VHDL file, which {core} is not")
        return None
    text, beside = files.read_hdl(path), path.with_suffix(".json")
    if manifest is None and not beside.exists():
        raise RequestError(
            f"cannot read a manifest {beside}: there is none; name it with --manifest F.json"
        )
    return UserFile(path, text, language_of(path.suffix), Path(manifest or beside))
