"""Single faults that Yosys's ``mutate`` plants in cores' gates, and how many ``verify`` finds.

Each fault meets the vectors of ``verify --quick`` in the gate simulator. One that passes them is
written to a file for the whole of ``verify``. If it passes that too, ABC tries to prove that it
changes no output, and it is printed.
"""

import re
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

from cheapsine import generate
from cheapsine.errors import CheckError
from cheapsine.export.subject import subject
from cheapsine.vectors import packing
from cheapsine.vectors.run import rows_of
from cheapsine_boards import toolchain
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_sim import verify
from cheapsine_sim.verification import planned

from ..publishing import Table, as_typed
from .equivalence import Undecided, are_equivalent

FAULTS_PER_CORE = 40
_PROOF_SECONDS = 60
_CONTROLS = dict.fromkeys(["offset", "amplitude", "sync", "chirp"], True)
CORES: list[tuple[str, dict[str, Any]]] = [
    ("nco", {"device": "hx8k"}),
    ("sine", {"device": "hx8k", "segments": "auto", "quadrature": True, "interface": "axis"}),
    ("nco", {"output_width": 10, "dither": True, "lanes": 2} | _CONTROLS),
    ("nco", {"output_width": 12, "device": "hx1k", "clocks_per_sample": 128, "modulus": 48000}),
    ("nco", {"output_width": 8, "amplitude": True, "channels": 3, "interface": "wishbone"}),
    ("mixer", {"output_width": 12, "input_width": 12, "device": "hx8k", "mode": "shift"}),
]
_OUTCOMES = (
    "found by `--quick`",
    "found only by a full `verify`",
    "proved to change nothing",
    "missed",
)


def run() -> Table:
    with ProcessPoolExecutor() as pool:
        counts = list(pool.map(outcomes, *zip(*CORES, strict=True)))
    names = [f"`{kind}` {as_typed(options)}".replace("` `", " ") for kind, options in CORES]
    rows: list[dict[str, object]] = []
    for name, own in [*zip(names, counts, strict=True), ("all", sum(counts, Counter()))]:
        rows.append({"core": name, "faults": own.total()} | {key: own[key] for key in _OUTCOMES})
    return Table(rows)


def outcomes(kind: str, options: dict[str, Any], count: int = FAULTS_PER_CORE) -> Counter[str]:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        generate(kind, folder / "core.v", **options)
        top = subject(folder / "core.json", {}).find()
        faults = _faults(folder, count)
        switched = (f"{fault} -ctrl fault 8 {number}" for number, fault in enumerate(faults, 1))
        simulator = GateSimulator(_mutated(folder, *switched), "", "core")
        run = planned(top, quick=True, of_file=True).run
        inputs, wanted = packing.pack(top, run), packing.expected(top, run)

        def is_found(number: int) -> bool:
            rows = simulator.play(row | {"fault": number} for row in rows_of(inputs))
            return packing.first_difference(top, wanted, rows) is not None

        if is_found(0):
            raise CheckError(f"{kind} {options}: the core fails with no fault in it")
        return Counter(
            _OUTCOMES[0] if is_found(number) else _looked_at_closely(folder, fault)
            for number, fault in enumerate(faults, 1)
        )


def _faults(folder: Path, count: int) -> list[str]:
    """Yosys's commands that plant the faults. The gate simulator has one clock, so none is on a
    clock.
    """
    script = "read_verilog core.v; synth -top core; write_rtlil gates.il; "
    script += f"mutate -list {2 * count} -seed 1 -o faults.ys"
    toolchain.run("yosys", ["-q", "-p", script], folder)
    listed = (folder / "faults.ys").read_text().splitlines()
    return [re.sub(r" -src \S+", "", fault) for fault in listed if "-port C " not in fault][:count]


def _mutated(folder: Path, *faults: str) -> str:
    script = ["read_rtlil gates.il", *faults, "write_verilog -noattr mutated.v"]
    (folder / "mutate.ys").write_text("\n".join(script))
    toolchain.run("yosys", ["-q", "mutate.ys"], folder)
    return (folder / "mutated.v").read_text()


def _looked_at_closely(folder: Path, fault: str) -> str:
    right, wrong = _mutated(folder), _mutated(folder, fault)
    waiver = "/* verilator lint_off WIDTH */ /* verilator lint_off UNOPTFLAT */\n"
    (folder / "core.v").write_text(waiver + wrong)
    if not verify(folder / "core.v", "verilator"):
        return _OUTCOMES[1]
    ours = wrong.replace("module core(", "module ours(")
    theirs = right.replace("module core(", "module theirs(")
    outcome = _OUTCOMES[3]
    with suppress(Undecided):
        if are_equivalent(ours, theirs, ".v", _PROOF_SECONDS):
            outcome = _OUTCOMES[2]
    print(f"{outcome}: {fault}", flush=True)
    return outcome
