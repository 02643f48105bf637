"""A stuck input bit, and a step that is off by one, fail `verify --quick` and the test bench."""

import re
from itertools import product

import pytest
from amaranth.hdl import Const

from bench.sweeps import mutants
from cheapsine import generate
from cheapsine.export.source import source
from cheapsine.hardware.phase.accumulator import AccumulatorPorts
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing
from cheapsine.vectors.run import rows_of
from cheapsine.vectors.short_run import short_run
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_sim import verify
from cheapsine_sim.verification import planned
from support import cheapsine, shell, wide

pytestmark = pytest.mark.slow

ALL = dict.fromkeys(["offset", "amplitude", "sync", "chirp"], True)
BYTE_ADDRESS = {f"s_axil_{way}addr": range(2) for way in ("aw", "ar")}
UNUSED_BY_AXI = BYTE_ADDRESS | {f"s_axil_{way}prot": range(3) for way in ("aw", "ar")}
# Each core, and the bits of its ports that cannot change a sample.
CORES = {
    "default": ("nco", {}, {}),
    "sine": ("sine", {"output_width": 12, "user_width": 64}, {"phase": range(18)}),
    "every control": ("nco", ALL | {"output_width": 8, "phase_width": 48}, {}),
    "dither and lanes": ("nco", ALL | {"output_width": 5, "dither": True, "lanes": 4}, {}),
    "modulus": ("nco", ALL | {"output_width": 6, "modulus": 1_000_003, "channels": 5}, {}),
    "coherent": (
        "nco",
        {"output_width": 8, "coherent": True, "offset": True, "interface": "axis", "last": True},
        {},
    ),
    "sum": ("nco", ALL | {"output_width": 8, "sum": True, "channels": 3, "dither": True}, {}),
    "time-multiplexed": (
        "nco",
        {"device": "up5k", "clocks_per_sample": 16, "amplitude": True, "sync": True},
        {},
    ),
    "wide mixer": (
        "mixer",
        {"mode": "up", "output_width": 5, "input_width": 12, "device": "hx8k", "lanes": 2},
        {},
    ),
    "wishbone": (
        "nco",
        {"output_width": 6, "phase_width": 20, "amplitude": True, "interface": "wishbone"}
        | {"trigger": True},
        {},
    ),
    "axi-lite": (
        "mixer",
        {"output_width": 6, "input_width": 8, "chirp": True, "channels": 2}
        | {"interface": "axi-lite+axis"},
        UNUSED_BY_AXI,
    ),
    "fabric": (
        "nco",
        {"output_width": 6, "phase_width": 12, "interface": "wishbone", "profiles": 5}
        | {"streaming": "step,offset,amplitude"},
        {},
    ),
}
WITH_STEPS = [name for name, (kind, *_) in CORES.items() if kind != "sine"]
# These cores are the slowest. CI runs one of the two checks on each, and the wide run both.
LONG_CHECKS = [(name, "bench") for name in ("axi-lite", "dither and lanes", "sum", "wide mixer")]
LONG_CHECKS += [(name, "verify") for name in ("modulus", "every control", "fabric")]
# Another core in the list has the same kind of accumulator as each of these.
LIKE_ACCUMULATORS = ["axi-lite", "sum", "wide mixer", "time-multiplexed", "fabric"]


class Check:
    """A core's Verilog on the vectors of one of the two checks."""

    def __init__(self, top, check, verilog):
        run = short_run(top) if check == "bench" else planned(top, quick=True).run
        self.top, self.inputs, self.wanted = top, packing.pack(top, run), packing.expected(top, run)
        self.simulator = GateSimulator(verilog, "", "core")

    def fails(self, change=lambda row: row):
        rows = self.simulator.play(map(change, rows_of(self.inputs)))
        return packing.first_difference(self.top, self.wanted, rows) is not None


def stuck(port, bit, level):
    return lambda row: row | {port: row[port] & ~(1 << bit) | level << bit}


@pytest.mark.parametrize(
    ("name", "check"),
    [wide(*case) if case in LONG_CHECKS else case for case in product(CORES, ["bench", "verify"])],
)
def test_every_stuck_input_bit_fails(name, check):
    kind, options, idle_bits = CORES[name]
    top = find_top(kind, **options)
    checked = Check(top, check, source(top, "core"))
    assert not checked.fails()
    unseen = [
        (port, bit, level)
        for port in checked.inputs
        for bit in range(len(top.inputs[port]))
        for level in (0, 1)
        if bit not in idle_bits.get(port, ()) and not checked.fails(stuck(port, bit, level))
    ]
    assert unseen == []


@pytest.mark.parametrize("error", [1, wide(-1)])
@pytest.mark.parametrize("name", [wide(n) if n in LIKE_ACCUMULATORS else n for n in WITH_STEPS])
def test_an_accumulator_that_is_off_by_one_fails(name, error, monkeypatch):
    kind, options, _ = CORES[name]
    top, connect = find_top(kind, **options), AccumulatorPorts.__init__

    def off_by_one(accumulator, turn, *others):
        connect(accumulator, turn, *others)
        elaborate, step = accumulator.elaborate, accumulator.step

        def wrongly(platform):
            accumulator.step = turn.add(step, Const(error % turn.counts))
            return elaborate(platform)

        accumulator.elaborate = wrongly

    monkeypatch.setattr(AccumulatorPorts, "__init__", off_by_one)
    wrong = source(type(top)(top.spec), "core")
    assert Check(top, "bench", wrong).fails()
    assert Check(top, "verify", wrong).fails()


@pytest.mark.icarus
@pytest.mark.parametrize(
    "step", ["step + 32'd1", wide("step - 32'd1"), wide("step | 32'd8"), "step & ~32'd1"]
)
def test_the_command_and_the_written_bench_fail_such_a_file(step, tmp_path):
    path = tmp_path / "lo.v"
    generate("nco", path, output_width=8, testbench=True)
    wrong, count = re.subn(r"= ~step;", f"= ~({step});", path.read_text())
    assert count == 1
    assert verify(path, "icarus", quick=True)
    path.write_text(wrong)
    assert (
        "where the model has"
        in cheapsine("verify --quick --simulator icarus", path, status=1).stderr
    )
    assert "FAILED" in shell("sh", "-c", "iverilog lo.v lo_tb.v && ! vvp a.out", cwd=tmp_path)


def test_a_slice_of_the_mutants_is_found():
    options = {"output_width": 8, "offset": True, "amplitude": True}
    assert mutants.outcomes("nco", options, count=10) == {"found by `--quick`": 10}
