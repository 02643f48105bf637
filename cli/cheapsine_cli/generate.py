"""``cheapsine generate``."""

from contextlib import suppress
from pathlib import Path

from cheapsine import RequestError, modulus_for
from cheapsine.export.generation import write_core
from cheapsine.export.ports import Top
from cheapsine.frequency import hertz

from . import terminal
from .facts import core_facts, tuning_facts
from .flags import Keywords


def run(
    core: str,
    options: Keywords,
    output: Path,
    frequency: str | None,
    sample_rate: str | None,
    as_json: bool,
) -> None:
    made = write_core(core, output, frequency, sample_rate, **options)
    name = made.manifest["module"]
    _warn(made.top, name)
    if as_json:
        terminal.say_json(made.manifest)
        return
    facts = {"module": name} | core_facts(made.top)
    if made.tone and frequency and sample_rate:
        facts |= tuning_facts(made.tone)
        if made.tone.frequency != hertz(frequency):
            with suppress(RequestError):
                facts["to be exact"] = f"use --modulus {modulus_for(frequency, sample_rate)}"
    terminal.say_facts(f"Wrote {output} and {output.with_suffix('.json')}", facts)


def _warn(top: Top, name: str) -> None:
    device = top.spec.design.device
    if device.splits and top.spec.multipliers > device.dsp_blocks:
        terminal.remark(
            f"note: this core needs {top.spec.multipliers} multipliers, and the {device.name} that "
            f"synth uses has {device.dsp_blocks}; --segments auto needs fewer"
        )
    if name in top.ports:
        terminal.remark(
            f"note: Verilator refuses {name} as a top module, as a port has that name too"
        )
