"""Every phase code of the 16-bit core, in each simulator and as a netlist."""

from typing import Any

from cheapsine.search.choice import find_top

from ..checks import simulate_every_code
from ..publishing import Table, as_typed

_WAYS: dict[str, dict[str, Any]] = {
    "Amaranth": {"simulator": "amaranth"},
    "Icarus": {"simulator": "icarus"},
    "Verilator": {"simulator": "verilator"},
    "GHDL, as VHDL": {"simulator": "ghdl"},
}
_NETLISTS: dict[str, dict[str, Any]] = {
    "netlist with `-dsp`": {"netlist": True, "dsp": True},
    "netlist without": {"netlist": True, "dsp": False},
}
_ROWS: list[tuple[dict[str, Any], dict[str, dict[str, Any]]]] = [
    ({}, _WAYS),
    ({"polynomial": "chebyshev"}, {"Verilator": _WAYS["Verilator"]}),
    ({"device": "up5k"}, _NETLISTS),
    ({"device": "xc7"}, {"netlist": {"netlist": True}}),
]


def run() -> Table:
    rows: list[dict[str, object]] = []
    for options, simulators in _ROWS:
        for simulator, arguments in simulators.items():
            top = find_top("nco", **options)
            result = simulate_every_code(top, **arguments)
            rows.append(
                {
                    "options": as_typed(options),
                    "simulated in": simulator,
                    "phase codes": result.codes_seen,
                    "worst error seen": f"{result.worst_error:.4e}",
                    "bound": top.core.max_error,
                }
            )
    return Table(rows)
