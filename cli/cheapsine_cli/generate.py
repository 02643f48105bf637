"""``cheapsine generate``."""

import json
from contextlib import suppress
from pathlib import Path

from cheapsine import RequestError, Tuning, modulus_for, tuning
from cheapsine.export import files
from cheapsine.export.manifest import manifest
from cheapsine.export.ports import Top
from cheapsine.export.verilog import verilog
from cheapsine.frequency import hertz

from . import terminal
from .facts import core_facts, make_top, module_name, tuning_facts, tuning_json
from .flags import CoreOptions


def write_core(options: CoreOptions, output: Path) -> tuple[Top, str]:
    """Write the Verilog and the manifest. Returns the core and its module's name."""
    name = module_name(options, output)
    files.check_writable(output)
    if output.suffix.lower() == ".json":
        raise RequestError(f"{output} is the name that the manifest would get; use a .v file")
    if str(output) == "-" or output.suffix.lower() in (".vhd", ".vhdl"):
        raise RequestError(f"cannot write {output}: name a Verilog file, such as core.v")
    beside = output.with_suffix(".json")
    files.check_writable(beside)
    top = make_top(options)
    files.write(
        {output: verilog(top, name), beside: json.dumps(manifest(top, name), indent=2) + "\n"}
    )
    return top, name


def run(
    options: CoreOptions,
    output: Path,
    frequency: str | None,
    sample_rate: str | None,
    as_json: bool,
) -> None:
    tone = _tone(options, frequency, sample_rate)
    top, name = write_core(options, output)
    _warn(top, name)
    if as_json:
        terminal.say_json(manifest(top, name) | ({"tuning": tuning_json(tone)} if tone else {}))
        return
    facts = {"module": name} | core_facts(top)
    if tone and frequency and sample_rate:
        facts |= tuning_facts(tone)
        if tone.frequency != hertz(frequency):
            with suppress(RequestError):
                facts["to be exact"] = f"use --modulus {modulus_for(frequency, sample_rate)}"
    terminal.say_facts(f"Wrote {output} and {output.with_suffix('.json')}", facts)


def _tone(options: CoreOptions, frequency: str | None, sample_rate: str | None) -> Tuning | None:
    if frequency is None and sample_rate is None:
        return None
    if options.core == "sine":
        raise RequestError(
            "--frequency and --sample-rate belong to the nco core; a sine core has no step"
        )
    if frequency is None or sample_rate is None:
        raise RequestError("--frequency and --sample-rate go together: a step is their ratio")
    turn = {k: v for k, v in options.keywords.items() if k in ("phase_width", "modulus")}
    return tuning(frequency, sample_rate, **turn)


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
