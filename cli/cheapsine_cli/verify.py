"""``cheapsine verify``."""

from pathlib import Path

from cheapsine.errors import CheckError
from cheapsine.export import files
from cheapsine.export.ports import Top
from cheapsine_boards import synthesis, toolchain
from cheapsine_sim.scoreboard import name_phase
from cheapsine_sim.verification import MODULE, Gates, Verification, check_simulator, verify

from . import terminal
from .flags import Keywords


def run(
    core: str,
    options: Keywords,
    simulator: str | None,
    netlist: bool,
    waveform: Path | None,
    quick: bool,
    as_json: bool,
) -> None:
    simulator = simulator or ("verilator" if netlist else "amaranth")
    check_simulator(simulator, netlist)
    if waveform is not None:
        files.check_writable(waveform)
    top, gates = Top(core, **options), None
    if netlist:
        gates = Gates(synthesis.netlist(top, MODULE).verilog, toolchain.ice40_cell_models())
    result = verify(top, simulator, gates, waveform, quick)

    score, spectrum = result.score, result.spectrum
    if as_json:
        readings = ("sfdr_db", "sinad_db", "effective_bits")
        terminal.say_json(
            {
                "passed": score.failure is None,
                "failure": score.failure,
                "simulator": simulator,
                "netlist": netlist,
                "clocks": result.clocks,
                "samples": result.samples,
                "exhaustive": result.codes_seen == result.codes,
                "codes_seen": result.codes_seen,
                "codes": result.codes,
                "worst_error": score.worst_error,
                "worst_phase": score.worst_phase,
                "max_error": top.core.max_error,
                "sfdr_db": top.core.sfdr_db,
                "spectrum": spectrum
                and {name: round(getattr(spectrum, name), 2) for name in readings},
            }
        )
    else:
        subject = (
            "iCE40 netlist" if netlist else "component" if simulator == "amaranth" else "Verilog"
        )
        verdict = "FAILED" if score.failure else "Passed"
        facts = _facts(top, result) | ({"waveform": waveform} if waveform else {})
        terminal.say_facts(
            f"{verdict}: the {top.spec.kind} core's {subject} in {simulator.title()}", facts
        )
    if score.failure:
        raise CheckError(score.failure)


def _facts(top: Top, result: Verification) -> dict[str, object]:
    score, spectrum = result.score, result.spectrum
    coverage = f"all {result.codes} internal phase codes"
    if result.codes_seen < result.codes:
        coverage = (
            f"the seams and a seeded sample: {result.codes_seen} of {result.codes} internal phase "
            "codes (the bound itself covers all)"
        )
    facts: dict[str, object] = {"covered": coverage}
    if score.failure is None:
        upsets = "gaps, stalls and resets" if top.results.ready else "gaps and resets"
        facts["model"] = f"equal on all {result.clocks} clocks, with {upsets}"
    facts["worst error"] = f"{score.worst_error:.5g} at {name_phase(top, score.worst_phase)}"
    facts["bound"] = top.core.max_error
    if spectrum is not None:
        facts["spectrum"] = (
            f"SFDR {spectrum.sfdr_db:.1f} dB (stated {top.core.sfdr_db}), "
            f"SINAD {spectrum.sinad_db:.1f} dB, {spectrum.effective_bits:.1f} effective bits"
        )
    return facts
