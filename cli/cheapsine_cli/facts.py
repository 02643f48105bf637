"""From typed options to a core, and the words in which every command describes one."""

from fractions import Fraction
from pathlib import Path
from typing import Any

from cheapsine import Tuning
from cheapsine.export.names import check_name, name_from
from cheapsine.export.ports import Top
from cheapsine.frequency import format_hertz

from .flags import CoreOptions


def module_name(options: CoreOptions, output: Path) -> str:
    return name_from(output.stem) if options.name is None else check_name(options.name)


def make_top(options: CoreOptions) -> Top:
    if options.name is not None:
        check_name(options.name)
    return Top(options.core, **options.keywords)


def core_facts(top: Top) -> dict[str, object]:
    design = top.spec.design
    return {
        "polynomial": f"{design.form.polynomial}, {design.form}",
        "samples": f"{design.output.width} bits, {design.output.name}",
        "max error": f"{top.core.max_error!r}, checked over every phase",
        "SFDR": f"{top.core.sfdr_db} dB",
        "latency": f"{top.core.latency} clocks",
        "multipliers": f"{top.spec.multipliers} on {design.device.name}",
    }


def tuning_facts(tone: Tuning) -> dict[str, object]:
    # Enough digits that a frequency which is not a round number does not look like one.
    shown = (format_hertz(tone.frequency, digits) for digits in range(9, 28))
    whole = tone.frequency.denominator == 1
    return {
        "step": f"{tone.step} ({tone.step:#x})",
        "frequency": next((text for text in shown if whole or "." in text), None),
        "resolution": format_hertz(tone.resolution),
    }


def tuning_json(tone: Tuning) -> dict[str, Any]:
    return {name: float(v) if isinstance(v, Fraction) else v for name, v in vars(tone).items()}
