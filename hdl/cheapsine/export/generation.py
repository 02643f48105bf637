"""Generating a core: its HDL file, and its manifest beside that."""

import json
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from ..design import tones
from ..errors import RequestError
from ..frequency import Hertz, Tuning, hertz, tuning
from ..options import CORES, Options, split
from . import files
from .manifest import is_manifest, manifest, tuning_entry
from .names import name_from
from .ports import Top
from .verilog import verilog


@dataclass(frozen=True)
class Generated:
    """What was written. ``manifest`` has the ``tuning`` too, which the file leaves out."""

    top: Top
    tone: Tuning | None
    manifest: dict[str, Any]


def generate(core: str, path: str | PathLike[str], **options: Any) -> dict[str, Any]:
    """Write the core ``"sine"`` or ``"nco"`` to ``path`` with its manifest, and return that.

    The options are those of ``cheapsine generate``. With ``frequency`` and ``sample_rate``, the
    result also has ``tuning``. A refusal raises :class:`RequestError`, and changes no file.
    """
    return write_core(core, Path(path), **options).manifest


def write_core(
    core: str,
    path: Path,
    frequency: Hertz | None = None,
    sample_rate: Hertz | None = None,
    alias: bool = False,
    **keywords: Any,
) -> Generated:
    core = CORES.read("core", core)
    options, file = split(core, keywords)
    tone = _tone(core, options, frequency, sample_rate, alias)
    files.check_writable(path)
    if path.suffix.lower() == ".json":
        raise RequestError(f"{path} is the name that the manifest would get; use a .v file")
    if str(path) == "-" or path.suffix.lower() in (".vhd", ".vhdl"):
        raise RequestError(f"cannot write {path}: name a Verilog file, such as core.v")
    beside = path.with_suffix(".json")
    files.check_ours(beside, is_manifest, "a manifest")

    top, name = Top(core, **keywords), file.name or name_from(path.stem)
    facts = manifest(top, name)
    files.write({path: verilog(top, name), beside: json.dumps(facts, indent=2) + "\n"})
    if tone is not None:
        own = tones.sfdr_at(top.spec.design, options, tone.step)
        facts["tuning"] = tuning_entry(tone) | {"sfdr_db": own}
    return Generated(top, tone, facts)


def _tone(
    core: str, options: Options, frequency: Hertz | None, sample_rate: Hertz | None, alias: bool
) -> Tuning | None:
    if frequency is None and sample_rate is None:
        return None
    if core == "sine":
        raise RequestError(
            "--frequency and --sample-rate belong to the nco core; a sine core has no step"
        )
    if frequency is None or sample_rate is None:
        raise RequestError("--frequency and --sample-rate go together: a step is their ratio")
    width, modulus = options.phase_width, options.modulus
    return tuning(hertz(frequency), sample_rate, phase_width=width, modulus=modulus, alias=alias)
