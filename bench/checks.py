"""Simulation of a core at every phase code, where anything less is an error."""

from cheapsine.errors import CheckError
from cheapsine.export.ports import Top
from cheapsine_boards import synthesis
from cheapsine_sim.verification import MODULE, Verification, verify_top


def simulate_every_code(
    top: Top, simulator: str = "verilator", netlist: bool = False, dsp: bool | None = None
) -> Verification:
    result = verify_top(top, simulator, synthesis.netlist(top, MODULE, dsp) if netlist else None)
    if not result.passed:
        raise CheckError(f"{top.given}: {result.failure}")
    if result.codes_seen < result.codes:
        raise CheckError(f"{top.given}: saw {result.codes_seen} of {result.codes} codes")
    return result
