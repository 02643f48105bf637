"""Which simulator runs a check."""

from cheapsine.errors import RequestError
from cheapsine.request.names import VHDL, Language
from cheapsine.request.parsers import Choice

from . import cocotb_player
from .cocotb_player import TITLES


def choose_simulator(name: str | None, netlist: bool, language: Language | None) -> str:
    """The simulator that is named, or else the first that can run.

    ``language`` is that of the user's file, if one is to be simulated.
    """
    if netlist and language is VHDL:
        raise RequestError("Yosys reads no VHDL here; leave out --netlist, or give the Verilog")
    what, suitable = "a component", list(TITLES)
    if language is VHDL:
        what, suitable = "VHDL", ["ghdl"]
    elif netlist or language:
        what, suitable = "a netlist" if netlist else "Verilog", ["verilator", "icarus"]
    if str(name).lower() == "iverilog":  # the usual hint would suggest another simulator
        raise RequestError("iverilog goes by its project's name here; use --simulator icarus")
    if name is None:
        name = next(filter(_can_run, suitable), suitable[0])
    name = Choice(TITLES).read("simulator", name)
    if name not in suitable:
        raise RequestError(
            f"{TITLES[name]} cannot simulate {what}; use --simulator {' or '.join(suitable)}"
        )
    _require(name)
    return name


def _can_run(simulator: str) -> bool:
    try:
        _require(simulator)
    except RequestError:
        return False
    return True


def _require(simulator: str) -> None:
    if simulator != "amaranth":
        cocotb_player.require(simulator)
