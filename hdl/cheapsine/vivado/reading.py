"""From one of Vivado's files to the DDS Compiler that the user means."""

import re
from pathlib import Path

from ..errors import RequestError, missing_extra, refusal
from ..request.dds.amd_parameters import quoted
from .instance import Instance, Unreadable, is_literal

SUFFIXES = (".xci", ".bd", ".tcl", ".xcix")
MAX_MIB = 16
_MAX_LISTED = 20


def dds_compiler(path: Path, content: bytes, which: str | None) -> Instance:
    """The file's only one, or that of this name or number."""
    try:
        every = _instances(path.suffix.lower(), content)
    except Unreadable as error:
        raise RequestError(f"{path} {error}") from None
    found = [each for each in every if each.is_dds_compiler]
    if not found:
        raise _none_found(path, every)
    instance = _chosen(path, found, which)
    if is_literal(instance.version) and instance.version not in ("", "*", "6.*", "6.0"):
        raise refusal(
            f"{path} has version {quoted(instance.version)} of the DDS Compiler, and only 6.0 is "
            "built",
            "upgrade the IP in Vivado first",
        )
    if instance.fault:
        raise refusal(
            f"{path} cannot be read, as {instance.fault}",
            "give the core's .xci file",
            "give dds-compiler in place of the file, and each setting with --set",
        )
    return instance


def _none_found(path: Path, every: list[Instance]) -> RequestError:
    if unknown := next((each for each in every if not is_literal(each.vlnv)), None):
        reason = f"only Tcl can work out which IP line {unknown.line} of {path} creates"
        return refusal(reason, "give the core's .xci file")
    if len(every) == 1:
        return RequestError(f"{path} has no DDS Compiler: it is of the IP {quoted(every[0].vlnv)}")
    return refusal(f"{path} has no DDS Compiler", "give the core's own .xci file")


def _instances(suffix: str, content: bytes) -> list[Instance]:
    """Each reader is imported on first use, as its parser takes a while to load."""
    if suffix == ".xcix":
        raise Unreadable("is a core container; unzip it, and give the .xci file inside")
    if suffix == ".tcl":
        try:
            from . import tcl
        except ModuleNotFoundError:
            raise missing_extra("tcl", "tclint") from None
        return tcl.instances(content)
    first = re.search(rb"[<{\[]", content)
    if first is None:
        raise Unreadable("is neither XML nor JSON" if content.strip() else "is empty")
    from . import json_forms, xml_forms

    return (xml_forms if first[0] == b"<" else json_forms).instances(content)


def _chosen(path: Path, found: list[Instance], which: str | None) -> Instance:
    numbered = dict(enumerate(found, 1))
    meant = numbered
    if which is not None:
        name = which.strip().lstrip("/")
        meant = {n: each for n, each in numbered.items() if name in (str(n), each.path)}
        meant = meant or {n: each for n, each in numbered.items() if name == each.name}
    if len(meant) == 1:
        return next(iter(meant.values()))
    shown = list((meant or numbered).items())
    listed = [
        f"{number} is {quoted(each.path)}" + (f" on line {each.line}" if each.line else "")
        for number, each in shown[:_MAX_LISTED]
    ]
    listed += ["and so on"] if len(shown) > _MAX_LISTED else []
    count = f"{len(meant)} DDS Compilers" if meant else "no DDS Compiler"
    called = "" if which is None else f" called {quoted(which)}"
    raise RequestError(
        f"{path} has {count}{called}; choose one with --instance, by its name or its number: "
        + ", ".join(listed)
    )
