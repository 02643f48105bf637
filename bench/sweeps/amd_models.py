"""Our model of the 7-series RAM blocks against AMD's own, which are no part of this project.

``python -m bench.sweeps.amd_models FOLDER`` takes the folder ``verilog/src/unisims`` of
Xilinx/XilinxUnisimLibrary, with ``glbl.v`` copied into it. Each netlist runs its core's test bench
in Icarus, once with AMD's model of the RAM and once with ours. The other cells are Yosys's.
"""

import re
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path
from typing import Any

from cheapsine.errors import CheckError
from cheapsine.export.testbench import testbench
from cheapsine.request.names import VERILOG
from cheapsine.search.choice import find_top
from cheapsine_boards import toolchain
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core

from .. import publishing
from ..publishing import Table

_TAYLOR = {"quadrature": True, "max_multipliers": 2}
_TWIDDLES = {"format": "unit", "output_width": 16, "max_error": 2**-15, "block_ram": 8}
_CORES: list[tuple[str, dict[str, Any]]] = [
    ("nco", {"output_width": 8, "block_ram": 1}),
    ("nco", {"output_width": 10, "block_ram": 1, "quadrature": True, "interface": "axis"}),
    ("nco", {"block_ram": 2, "lanes": 2}),
    ("nco", {"block_ram": 1, "max_multipliers": 1}),
    ("nco", _TAYLOR | {"sfdr": 120, "output_width": 18, "block_ram": 1}),
    ("nco", _TAYLOR | {"sfdr": 140, "output_width": 21, "block_ram": 2}),
    ("nco", {"output_width": 8, "channels": 256}),
    ("nco", {"output_width": 8, "channels": 256, "phase_width": 64}),
    ("nco", {"output_width": 8, "channels": 1024, "phase_width": 16}),
    ("nco", {"output_width": 8, "interface": "wishbone", "profiles": 256}),
    ("sine", _TWIDDLES | {"phase_width": 14, "quadrature": True}),
    ("sine", _TWIDDLES | {"phase_width": 16}),
]


def run(folder: Path) -> Table:
    with ProcessPoolExecutor() as pool:
        modes = list(pool.map(_check, *zip(*_CORES, strict=True), repeat(folder.resolve())))
    different = len(set().union(*modes))
    return Table(
        [{"netlists that pass on both": len(modes), "kinds of RAM block in them": different}]
    )


def _check(kind: str, options: dict[str, Any], library: Path) -> set[tuple[str, ...]]:
    """Returns the type, the mode and the widths of each RAM block."""
    top = find_top(kind, device="xc7", **options)
    netlist = netlist_of(top, "core")
    if not netlist.ram_cells:
        raise CheckError(f"{kind} {options} has no RAM block")
    check_core(top, netlist)
    theirs = ["-DTIMESCALE", "-s", "glbl", str(library / "glbl.v"), "-y", str(library), "others.v"]
    others = re.sub(r"(?ms)^module RAMB\d+E1\b.*?^endmodule", "", netlist.models)
    texts = netlist.sources | {"others.v": others, "core_tb.v": testbench(top, "core", VERILOG)}
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for name, text in texts.items():
            (folder / name).write_text(text)
        for models in theirs, ["cells.v"]:
            files = ["core_tb.v", "core.v", *models]
            toolchain.execute(["iverilog", "-g2012", "-o", "run", "-s", "core_tb", *files], folder)
            try:
                assert "PASSED" in toolchain.execute(["vvp", "-n", "run"], folder)
            except CheckError as error:
                raise CheckError(f"{kind} {options}, with {models[-1]}: {error}") from None
    return {
        (cell["type"], *(v for name, v in cell["parameters"].items() if "WIDTH" in name))
        for cell in netlist.ram_cells
    }


if __name__ == "__main__":
    table = run(Path(sys.argv[1]))
    print(table.markdown())
    publishing.publish("amd_models", table)
