"""The manifest: what a script needs to know about a generated core."""

import shlex
from collections.abc import Mapping
from typing import Any

from ..version import __version__
from .ports import Top


def flags(options: Mapping[str, Any]) -> list[str]:
    """The command-line words for keyword arguments."""
    words = []
    for name, value in options.items():
        words.append(f"--{name.replace('_', '-')}")
        if value is not True:
            words.append(str(value).removesuffix(".0"))
    return words


def command(top: Top, name: str) -> str:
    """The command that makes the same files again."""
    words = flags(top.options | {"name": name})
    return shlex.join(["cheapsine", "generate", top.spec.kind, *words, "-o", f"{name}.v"])


def manifest(top: Top, name: str) -> dict[str, Any]:
    core, design, controls = top.core, top.spec.design, top.spec.controls
    powers = range(len(design.chain), -1, -1)
    return {
        "module": name,
        "version": __version__,
        "command": command(top, name),
        "core": top.spec.kind,
        "interface": top.interface,
        "latency": core.latency,
        "max_error": core.max_error,
        "sfdr_db": core.sfdr_db,
        "phase_width": core.phase_width,
        "output_width": core.output_width,
        "format": design.output.name,
        "modulus": controls.modulus,
        "channels": controls.channels,
        "lanes": controls.lanes,
        "device": design.device.name,
        "multipliers": top.spec.multipliers,
        "polynomial": design.form.polynomial,
        "terms": design.form.terms,
        "segments": design.form.segments,
        "phase_bits": min(design.phase_bits, top.spec.request.phase_width),
        "ports": {
            port: {"direction": "input" if port in top.inputs else "output", "width": len(signal)}
            for port, signal in top.ports.items()
        },
        "coefficients": [
            {"name": f"c{power}", "fraction_bits": table.fraction, "values": list(table.values)}
            for power, table in zip(powers, design.tables, strict=True)
        ],
    }
