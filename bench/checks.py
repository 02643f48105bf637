"""Simulation of a core at every phase code, where anything less is an error."""

from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine_boards.netlist import netlist_of
from cheapsine_sim.directed import reachable_codes
from cheapsine_sim.exhaustive import check_every_code
from cheapsine_sim.verification import MODULE, Verification, verify_top, written


def simulate_every_code(
    top: Top, simulator: str = "verilator", netlist: bool = False, dsp: bool | None = None
) -> Verification:
    result = verify_top(top, simulator, netlist_of(top, MODULE, dsp) if netlist else None)
    if not result.passed:
        raise CheckError(f"{top.spec.request.given}: {result.failure}")
    if result.codes_seen < result.codes:
        raise CheckError(
            f"{top.spec.request.given}: saw {result.codes_seen} of {result.codes} codes"
        )
    return result


def compile_every_code(top: Top, netlist: bool = False) -> None:
    """Check every phase code in Verilator's compiled loop alone, which takes half the time."""
    hdl = netlist_of(top, MODULE) if netlist else written(top, "verilator")
    covered = check_every_code(top, hdl.sources, MODULE)
    if covered.score.failure or covered.seen.sum() < reachable_codes(top):
        raise CheckError(
            f"{top.spec.request.given}: {covered.score.failure or 'a code was not reached'}"
        )
