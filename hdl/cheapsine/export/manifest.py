"""The manifest: what a script needs to know about a generated core."""

import hashlib
import json
import re
import shlex
from typing import Any

from ..components.top import Top
from ..estimate.clock import clock_of
from ..estimate.whole_core import estimate
from ..request.declaration import flags, keywords
from ..request.file_options import OF_WRITING
from ..request.names import VERILOG, Language
from ..request.options import FLAGS
from ..version import __version__
from . import stored_design
from .frequencies import KEYWORDS, UNTUNED, Tuned

#: :mod:`.migration` says what the earlier ones lack.
FORMAT_VERSION = 3
# A file of format 2 has none of these, but the output of ``generate --json`` had them unchecked.
_UNCHECKED_IN_FORMAT_2 = ("tuning", "tunings", "sweep")


def command(top: Top, name: str, language: Language, tuned: Tuned = UNTUNED) -> str:
    """The command that makes the same files again."""
    given = top.spec.request.given | {"name": name}
    if tuned.wanted.sample_rate is not None:
        given["sample_rate"] = tuned.wanted.sample_rate
    words = flags(given) + tuned.wanted.words
    kind, file = top.spec.request.kind.name, name + language.suffix
    return shlex.join(["cheapsine", "generate", kind, *words, "-o", file])


def is_of_other_options(hdl: str, top: Top) -> bool:
    """Whether the header of a core's file names a command for other hardware than this."""

    def request(line: str) -> tuple[str, dict[str, Any]]:
        kind, *words = line.split()
        given, ignored = keywords(words), {*OF_WRITING, *KEYWORDS}
        if not {"free_running", "fixed"} & set(given):
            ignored.add("sample_rate")
        return kind, {name: value for name, value in given.items() if name not in ignored}

    pattern = r"cheapsine generate (\w.*) -o "
    theirs, ours = (re.findall(pattern, text)[:1] for text in (hdl, command(top, "core", VERILOG)))
    return any(request(line) != request(ours[0]) for line in theirs)


def manifest(
    top: Top, name: str, language: Language = VERILOG, tuned: Tuned = UNTUNED
) -> dict[str, Any]:
    """The manifest of a core.

    Each option has a key. Where the design settles an option, the key holds what it came to.
    """
    core, design, size = top.core, top.spec.design, estimate(top.spec)
    clock = clock_of(top.spec)
    options = top.spec.options.values | top.file.values | {"name": name}
    facts = {
        "module": name,
        "format_version": FORMAT_VERSION,
        "version": __version__,
        "command": command(top, name, language, tuned),
        "core": top.spec.request.kind.name,
        **{option: options[option] for option in FLAGS},
        "output_width": core.output_width,
        "max_error": core.max_error,
        "method": design.method,
        "terms": design.form.terms,
        "segments": design.form.segments,
        "latency": core.latency,
        "interval": top.interval,
        "clock_checked": bool(top.spec.options.clock and clock and clock.is_promised),
        "promised_mhz": clock.promised_mhz if clock else None,
        "period": top.spec.options.period if top.spec.options.is_fixed else None,
        "min_sfdr_db": core.min_sfdr_db,
        "sfdr_db": core.sfdr_db,
        "multipliers": top.spec.multipliers,
        "block_rams": top.spec.block_rams,
        "total_block_rams": size.block_rams,
        "cells": size.cells,
        "phase_bits": min(design.phase_bits, top.spec.options.binary_width),
        "ports": {
            port: {"direction": "input" if port in top.inputs else "output", "width": len(signal)}
            for port, signal in top.ports.items()
        },
        "registers": {register.name: register.offset for register in top.registers.values()},
        "coefficients": [
            {"name": label, "fraction_bits": table.fraction, "values": list(table.values)}
            for label, table in zip(design.table_names, design.tables, strict=True)
        ],
        **tuned.keys(top.spec.request, design),
        "design": stored_design.encode(design),
    }
    return facts | {"checksum": checksum(facts)}


def checksum(facts: dict[str, Any]) -> str:
    """A SHA-256 of the values, whatever the order of their keys and however they are spelled."""
    unchecked = ["checksum", *(_UNCHECKED_IN_FORMAT_2 if facts.get("format_version") == 2 else ())]
    checked = {key: value for key, value in facts.items() if key not in unchecked}
    return hashlib.sha256(
        json.dumps(stored_design.plain(checked), sort_keys=True).encode()
    ).hexdigest()


def is_manifest(text: str) -> bool:
    try:
        facts = json.loads(text)
        return facts["command"].startswith("cheapsine generate ") and "coefficients" in facts
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return False
