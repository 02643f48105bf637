"""What Yosys makes of a core: the chip's cells, and the models by which they are simulated."""

import json
import re
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cheapsine.components.top import Top
from cheapsine.export.source import source

from . import toolchain
from .cell_models import cell_models
from .parts import PARTS, Family, Part

#: Yosys's commands that write a netlist for :meth:`Netlist.read`, after it has written its JSON.
#: It goes bit by bit, so that a simulator sees no loop through a vector.
WRITING = "splitnets; opt_clean -purge; write_verilog -noattr netlist.v"
_RAM_BLOCK = re.compile(r"SB_RAM40_4K|DP16KD|DP8KC|RAMB\d+E1|SP(X9)?|S?DP(X9)?B")
_SCRAMBLING = "proc; rename -enumerate; rename -scramble-name -seed {} c:* w:* x:* %d"


@dataclass(frozen=True)
class Netlist:
    """A design as its chip's cells: its Verilog, the cells' models, their types and parameters."""

    module: str
    verilog: str
    models: str
    cells: list[dict[str, Any]]

    @classmethod
    def read(cls, folder: Path, module: str, family: Family) -> "Netlist":
        """Read the netlist from a folder that has Yosys's ``MODULE.json`` and ``netlist.v``."""
        cells = json.loads((folder / f"{module}.json").read_text())["modules"][module]["cells"]
        verilog = (folder / "netlist.v").read_text()
        return cls(module, verilog, cell_models(family), list(cells.values()))

    @property
    def counts(self) -> Counter[str]:
        return Counter(cell["type"] for cell in self.cells)

    @property
    def ram_cells(self) -> list[dict[str, Any]]:
        return [cell for cell in self.cells if _RAM_BLOCK.fullmatch(cell["type"])]

    @property
    def sources(self) -> dict[str, str]:
        """The files that a simulator needs, by name."""
        return {"cells.v": self.models, "core.v": self.verilog}


def synthesize(part: Part, folder: Path, module: str, dsp: bool, order: int = 0) -> Netlist:
    """Synthesize any ``core.v`` and RTLIL files in ``folder``, and leave ``MODULE.json`` there.

    Yosys packs blocks in the order of the cells' names, which depends on the design around a core.
    Each ``order`` but 0 scrambles the names in a way of its own.
    """
    script = [f"read_verilog {path.name}" for path in folder.glob("core.v")]
    script += (f"read_rtlil {path.name}" for path in folder.glob("*.il"))
    if order:
        script.append(_SCRAMBLING.format(order))
    script.append(f"{part.family.synthesis} {'-dsp' if dsp else ''} -top {module}")
    script += [f"write_json {module}.json", WRITING]
    toolchain.run("yosys", ["-q", "-p", "; ".join(script)], folder)
    return Netlist.read(folder, module, part.family)


def netlist_of(
    top: Top, name: str, dsp: bool | None = None, verilog: str | None = None, order: int = 0
) -> Netlist:
    """Synthesize the exported core alone, or ``verilog`` in its place.

    ``dsp`` defaults to whether its part has DSP blocks.
    """
    part = PARTS[top.spec.design.device.name]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "core.v").write_text(source(top, name) if verilog is None else verilog, "utf-8")
        return synthesize(part, folder, name, part.dsp if dsp is None else dsp, order)
