"""The manifest: what a script needs to know about a generated core."""

import hashlib
import json
from dataclasses import asdict
from typing import Any

from ..components.top import Top
from ..estimate.clock import clock_of
from ..estimate.whole_core import estimate
from ..request.file_options import WRITING_OPTIONS
from ..request.options import FLAGS
from ..stored import stored_design
from ..version import __version__
from .frequencies import UNTUNED, Tuned
from .origin import command

#: :mod:`cheapsine.stored.migration` says what the earlier ones lack.
FORMAT_VERSION = 3
# A file of format 2 has none of these, but the output of ``generate --json`` had them unchecked.
_UNCHECKED_IN_FORMAT_2 = ("tuning", "tunings", "sweep")
# The keys that tell one core from another. The others are figures, or say how it was written.
_HARDWARE_KEYS = {"core", "settings", "coefficients", "ports", "phase_bits", "period", "interval"}
_HARDWARE_KEYS |= set(FLAGS)
_HARDWARE_KEYS -= {*WRITING_OPTIONS, "sample_rate"}


def manifest(top: Top, name: str, file: str, tuned: Tuned = UNTUNED) -> dict[str, Any]:
    """The manifest of the core in this ``file``.

    Each option has a key. Where the design settles an option, the key holds what it came to.
    """
    core, design, size = top.core, top.spec.design, estimate(top.spec)
    clock = clock_of(top.spec)
    facts = {
        "module": name,
        "format_version": FORMAT_VERSION,
        "version": __version__,
        "chosen_by": top.spec.chosen_by,
        "command": command(top, name, file, tuned),
        "core": top.spec.request.kind.name,
        **_request_keys(top, name),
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


def _request_keys(top: Top, name: str) -> dict[str, Any]:
    """The options; or a DDS Compiler's settings, and only the options that it takes."""
    request = top.spec.request
    values = request.options.values | request.file.values | {"name": name}
    if (settings := request.settings) is None:
        return {option: values[option] for option in FLAGS}
    return {
        "settings": stored_design.plain(asdict(settings)),
        "bit_exact": settings.is_bit_exact,
        **{option: values[option] for option in FLAGS if request.kind.takes(option, None)},
        "phase_width": settings.phase_width,
    }


def as_text(facts: dict[str, Any]) -> str:
    return json.dumps(facts, indent=2) + "\n"


def checksum(facts: dict[str, Any]) -> str:
    """A SHA-256 of the values, whatever the order of their keys and however they are spelled."""
    unchecked = ["checksum", *(_UNCHECKED_IN_FORMAT_2 if facts.get("format_version") == 2 else ())]
    checked = {key: value for key, value in facts.items() if key not in unchecked}
    return hashlib.sha256(
        json.dumps(stored_design.plain(checked), sort_keys=True).encode()
    ).hexdigest()


def is_same_core(old: dict[str, Any], new: dict[str, Any]) -> bool:
    """Whether a manifest of any format is of the same core as a new one."""
    keys = _HARDWARE_KEYS | ({"sample_rate"} if new.get("free_running") or new["period"] else set())
    if not all(old.get(key, new[key]) == new[key] for key in keys & new.keys()):
        return False
    if old.get("format_version") != FORMAT_VERSION:
        return True
    try:  # an older design lacks the fields that came later
        designs = [stored_design.decode(each["design"]) for each in (old, new)]
    except (ValueError, LookupError, TypeError):
        return False
    # --no-init changes the number of ports, and the core stays the same.
    before, after = (each.with_architecture(ram_ports=1) for each in designs)
    return before == after


def is_manifest(text: str) -> bool:
    try:
        facts = json.loads(text)
        return facts["command"].startswith("cheapsine generate ") and "coefficients" in facts
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return False
