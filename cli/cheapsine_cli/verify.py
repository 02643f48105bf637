"""``cheapsine verify``."""

from fractions import Fraction
from pathlib import Path

from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.export.subject import file_named
from cheapsine.request.names import SUFFIXES
from cheapsine.vectors.stimulus import can_be_aimed
from cheapsine_sim.cocotb_player import TITLES
from cheapsine_sim.scoreboard import name_phase
from cheapsine_sim.verification import Verification, verified

from . import terminal
from .flags import Keywords

_READINGS = ("sfdr_db", "sinad_db", "effective_bits")


def run(
    core: str,
    options: Keywords,
    simulator: str | None,
    netlist: bool,
    waveform: Path | None,
    quick: bool,
    manifest: Path | None,
    as_json: bool,
) -> None:
    top, result = verified(core, simulator, netlist, waveform, quick, manifest, options)
    if as_json:
        read = result.spectrum and {k: round(getattr(result.spectrum, k), 2) for k in _READINGS}
        tone = result.worst_tone and result.worst_tone._asdict()
        terminal.say_json(vars(result) | {"spectrum": read, "worst_tone": tone})
    else:
        form = {"amaranth": "component", "ghdl": "VHDL"}.get(result.simulator, "Verilog")
        subject = f"the {top.spec.request.kind.name} core's {'netlist' if netlist else form}"
        if (file := file_named(core)) and file.suffix.lower() in SUFFIXES:
            subject = f"the netlist of {file}" if netlist else str(file)
        title = f"{'Passed' if result else 'FAILED'}: {subject} in {TITLES[result.simulator]}"
        terminal.say_facts(
            title, _facts(top, result) | ({"waveform": waveform} if waveform else {})
        )
    if result.advice:
        terminal.remark(f"note: {result.advice}")
    if result.failure:
        raise CheckError(result.failure)


def _facts(top: Top, result: Verification) -> dict[str, object]:
    coverage, settings = f"all {result.codes} internal phase codes", top.spec.request.settings
    if settings and not result.exhaustive:
        coverage = f"{result.codes_seen} of {result.codes} phase codes (the bound covers all)"
    elif not (result.exhaustive or can_be_aimed(top)):
        coverage = f"the start of the period: {result.codes_seen} of its {result.codes} phase codes"
    elif not result.exhaustive:
        coverage = (
            f"segment boundaries and a seeded sample: {result.codes_seen} of {result.codes} "
            "internal phase codes (the bound itself covers all, as does Verilator without --quick)"
        )
    facts: dict[str, object] = {"covered": coverage}
    if result.passed and settings:
        facts["reference"] = f"equal on all {result.clocks} clocks, with every input at random too"
    elif result.passed:
        disturbances = "gaps, stalls and resets" if top.results.ready else "gaps and resets"
        facts["model"] = f"equal on all {result.clocks} clocks, with {disturbances}"
    if settings and not settings.has_table:
        return {"outputs": "only the phase"} | {n: f for n, f in facts.items() if n != "covered"}
    facts["worst error"] = f"{result.worst_error:.5g} at {name_phase(top, result.worst_phase)}"
    facts["bound"] = result.max_error
    if (tone := result.worst_tone) is not None:
        ratio = Fraction(tone.step, top.spec.options.counts).limit_denominator(1000)
        noise = ", with the dither's noise" if top.spec.options.dither else ""
        facts["worst tone"] = (
            f"SFDR {tone.sfdr_db:.1f} dB{noise} (minimum {result.min_sfdr_db}), "
            f"at {ratio} of the sample rate"
        )
    if (spectrum := result.spectrum) is not None:
        facts["usual tone"] = (
            f"SFDR {spectrum.sfdr_db:.1f} dB (typical {result.sfdr_db}), "
            f"SINAD {spectrum.sinad_db:.1f} dB, {spectrum.effective_bits:.1f} effective bits"
        )
    return facts
