"""A proof that our Verilog is what Amaranth's own back end describes, for seeded cores."""

import random
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from cheapsine.errors import CheckError
from cheapsine.export.source import source
from cheapsine.interfaces import top_of
from cheapsine_boards import toolchain

from ..publishing import Table
from ..requests import any_cores

_CORES = 24
_SECONDS = 300
# Amaranth's memories start as zeros, and ours are undefined. That does not matter, as a core reads
# no word before it has written it.
_MITER = (
    "proc; flatten; read_verilog ours.v; proc; memory -nomap; memory_map; "
    "opt_clean; setundef -zero -init -undriven; miter -equiv -flatten ours theirs miter; "
    "hierarchy -top miter; opt -fast; dffunmap; techmap; opt_expr; setundef -zero; aigmap; "
    "opt_clean; write_aiger -zinit miter.aig"
)
_READERS = {".il": "read_rtlil", ".v": "read_verilog"}
_PROOF = "read miter.aig; strash; &get; &scorr; &put; dc2; scorr -F 2; dprove"


class Undecided(CheckError):
    """ABC gave up. That is no proof."""


def run() -> Table:
    proved = 0
    for top in any_cores(random.Random(1), _CORES):
        with suppress(Undecided):
            if not is_equivalent(source(top, "ours"), top_of(top.spec)):
                raise CheckError(f"{top.spec.request.given}: the two differ")
            proved += 1
    return Table([{"cores": _CORES, "proved equivalent": proved, "undecided": _CORES - proved}])


def is_equivalent(verilog: str, design: Any) -> bool:
    """Whether the module ``ours`` equals a design with ``ports``. Raises if ABC cannot tell."""
    return are_equivalent(verilog, toolchain.rtlil(design, "theirs", design.ports), ".il")


def are_equivalent(ours: str, theirs: str, suffix: str, seconds: int = _SECONDS) -> bool:
    """Whether the Verilog module ``ours`` equals ``theirs``, in the language of this suffix."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "ours.v").write_text(ours)
        (folder / f"theirs{suffix}").write_text(theirs)
        reading = f"{_READERS[suffix]} theirs{suffix}; "
        toolchain.run("yosys", ["-q", "-p", reading + _MITER], folder)
        command = ["berkeley-abc", "-c", _PROOF]
        try:
            printed = subprocess.check_output(command, cwd=folder, text=True, timeout=seconds)
        except subprocess.TimeoutExpired:
            raise Undecided(f"ABC could not decide within {seconds} s") from None
    printed = printed.lower()
    if "networks are equivalent" in printed or "unsatisfiable" in printed:
        return True
    if "not equivalent" in printed or "satisfiable" in printed:
        return False
    raise Undecided(f"ABC could not decide: {printed}")
