"""Simulation of a core at every phase code, where anything less is an error."""

from cheapsine.errors import CheckError
from cheapsine.export.ports import Top
from cheapsine_boards import synthesis, toolchain
from cheapsine_sim.verification import MODULE, Gates, Verification, verify


def simulate_every_code(
    top: Top, simulator: str = "verilator", netlist: bool = False, dsp: bool | None = None
) -> Verification:
    gates = None
    if netlist:
        gates = Gates(synthesis.netlist(top, MODULE, dsp).verilog, toolchain.ice40_cell_models())
    result = verify(top, simulator, gates)
    if result.score.failure:
        raise CheckError(f"{top.given}: {result.score.failure}")
    if result.codes_seen < result.codes:
        raise CheckError(f"{top.given}: saw {result.codes_seen} of {result.codes} codes")
    return result
