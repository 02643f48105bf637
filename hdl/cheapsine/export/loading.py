"""From a manifest back to its core. It takes no search, and nothing in it is ever run."""

import json
import re
import shlex
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from ..components.specification import Specification, Stored
from ..design.certificate import Certificate
from ..errors import CheckError, RequestError
from ..interfaces import top_of
from ..library.specified import component
from ..request.cores import Request
from ..request.names import SUFFIXES
from ..request.options import FLAGS, LATENCY
from ..stored import migration, stored_design
from ..stored.stored_request import recorded_words, request_of
from ..version import PATTERN
from ..vivado import reading
from . import files
from .frequencies import Wanted
from .manifest import FORMAT_VERSION, checksum, manifest

_MAX_MIB = 4
# What a core that is made again must share with its manifest. Of the options, some are figures.
_IDENTITY = ["coefficients", "ports", "phase_bits", "period", "bit_exact"]
_IDENTITY += (name for name in FLAGS if name != "latency")
# How a design fails that has the right types, and numbers that do not go together.
_INCONSISTENT = (ValueError, LookupError, TypeError, ArithmeticError, AssertionError, CheckError)


def load(path: str | PathLike[str], *, always_ready: bool = False) -> Any:
    """The component of a manifest: a ``Sine``, an ``NCO`` or a ``Mixer``, behind any registers.

    That of a DDS Compiler has AMD's ports as its members, but for the clock and the reset.

    It is built from the stored design with no search, and its bound is proved again. A file that
    is damaged or edited raises :class:`RequestError`.

    Parameters
    ----------
    path:
        The manifest.
    always_ready:
        Leaves out back-pressure, as that keyword of a component does.
    """
    spec, _ = read_manifest(Path(path))
    if spec.request.settings:  # a DDS Compiler's settings decide its back-pressure
        return component(spec)
    never_stalls = always_ready or (spec.request.has_registers and not spec.request.file.streams)
    return component(replace(spec, request=spec.request.with_options(always_ready=never_stalls)))


def read_manifest(path: Path) -> tuple[Specification, Wanted]:
    """A manifest's core, and the frequencies for which it was written."""
    stored = _parsed(path)
    version = stored.get("format_version", FORMAT_VERSION if "design" in stored else 1)
    if isinstance(version, int | float) and version > FORMAT_VERSION:
        raise RequestError(
            f"{path} has format version {version}, and this cheapsine reads up to "
            f"{FORMAT_VERSION}; install a newer one"
        )
    has_design = version != 1 or "checksum" in stored
    if has_design and stored.get("checksum") != checksum(stored):
        raise RequestError(
            f"{path} has been edited or damaged, as its checksum does not match; restore it, or "
            "for another core give generate the options"
        )
    try:
        request = request_of(stored)
        if not has_design:
            stored = migration.from_format_1(stored, request)
        elif version == 2:
            stored = migration.from_format_2(stored, request)
        return _from_design(stored, request), _wanted(stored, request)
    except migration.NotFound:
        width = (
            [] if request.options.output_width else ["--output-width", str(stored["output_width"])]
        )
        command = shlex.join([*recorded_words(stored), *width, "-o", "core.v"])
        raise RequestError(
            f"{path} is from before manifests held a design, and no design of that release has its "
            f"coefficients and figures. This still makes a core with the same ports: {command}"
        ) from None
    except _INCONSISTENT as error:
        reason = f"it has no {error}" if isinstance(error, KeyError) else error
        raise RequestError(f"the design in {path} is damaged: {reason}") from None


def _parsed(path: Path) -> dict[str, Any]:
    if path.suffix.lower() in SUFFIXES:
        raise RequestError(
            f"only verify takes {path}; give its manifest, {path.with_suffix('.json')}"
        )
    if path.suffix.lower() in reading.SUFFIXES:
        raise RequestError(f"{path} is no manifest; generate its core, and give the .json of that")
    content = files.read(path, "a manifest", _MAX_MIB)
    try:
        stored = stored_design.plain(json.loads(content))
    except json.JSONDecodeError as error:
        text = error.doc.strip()
        is_cut = text[:1] in "{" and (not text.endswith("}") or error.pos >= len(text))
        cause = "is cut short" if is_cut else f"is not valid JSON ({error.msg})"
        raise RequestError(f"{path} {cause} at line {error.lineno}; restore it") from None
    except (ValueError, RecursionError):
        stored = None
    if not (isinstance(stored, dict) and {"command", "format_version"} & set(stored)):
        raise RequestError(f"{path} is not a manifest from cheapsine")
    return stored


def _wanted(stored: dict[str, Any], request: Request) -> Wanted:
    """The frequencies that the command records, which are no part of the core."""
    try:
        return Wanted.from_words(recorded_words(stored)).at(request.options.sample_hz or None)
    except RequestError:
        return Wanted()


def _from_design(stored: dict[str, Any], request: Request) -> Specification:
    stated = Certificate(*(float(stored[key]) for key in ("max_error", "sfdr_db", "min_sfdr_db")))
    latency, interval = (LATENCY.read(key, stored[key]) for key in ("latency", "interval"))
    versions = stored["version"], stored.get("chosen_by", stored["version"])
    if not all(re.fullmatch(PATTERN, version) for version in versions):
        raise ValueError("its version is no number")
    # Only manifests of the first release lack this key, and those of a DDS Compiler.
    is_first_release = "clocks_per_sample" not in stored and not request.settings
    file = Stored(latency, interval, *versions, streams_in_reset=is_first_release)
    spec = Specification(request, stored_design.decode(stored["design"]), stated, file)
    if spec.design.architecture.looks_ahead and not spec.can_look_ahead:
        raise ValueError("it looks ahead, but its next phase is not known")
    if not spec.keeps_certificate():
        raise ValueError(f"it does not keep its bound of {stated.max_error}, or its SFDR")
    made = manifest(top_of(spec), str(request.file.name), "core.v")
    for key in (key for key in _IDENTITY if key in made):
        if stored.get(key, made[key]) != made[key]:
            raise ValueError(f"it does not give the manifest's {key}")
    return spec
