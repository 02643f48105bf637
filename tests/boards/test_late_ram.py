"""Netlists on an iCE40 whose RAM does nothing in its first clocks, as after configuration."""

import numpy as np
import pytest

from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.run import rows_of
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_boards.netlist import netlist_of
from strategies import FORMS
from vivado_files import dds

pytestmark = pytest.mark.slow

#: 3 us at 48 MHz.
SLEEP = 144
#: A RAM that reads 0 and loses writes while `asleep`, an input added to the core, is high.
LATE_RAM = """
module LATE_RAM (
    output [15:0] RDATA, input RCLK, RCLKE, RE, WCLK, WCLKE, WE, asleep,
    input [10:0] RADDR, WADDR, input [15:0] MASK, WDATA
);
    parameter WRITE_MODE = 0, READ_MODE = 0;
    parameter [255:0] %(declared)s;
    wire [15:0] data;
    reg is_zero = 1;
    always @(posedge RCLK) if (RCLKE && RE) is_zero <= asleep;
    assign RDATA = is_zero ? 0 : data;
    SB_RAM40_4K #(.WRITE_MODE(WRITE_MODE), .READ_MODE(READ_MODE), %(passed)s) ram (
        .RDATA(data), .RCLK(RCLK), .RCLKE(RCLKE), .RE(RE), .RADDR(RADDR), .MASK(MASK),
        .WCLK(WCLK), .WCLKE(WCLKE && !asleep), .WE(WE), .WADDR(WADDR), .WDATA(WDATA)
    );
endmodule
"""


def with_late_ram(top):
    netlist = netlist_of(top, "core")
    assert netlist.counts["SB_RAM40_4K"]
    verilog = netlist.verilog.replace("SB_RAM40_4K", "LATE_RAM")
    verilog = verilog.replace(".RADDR(", ".asleep(asleep), .RADDR(")
    verilog = verilog.replace("module core(", "module core(asleep, ")
    verilog = verilog.replace("endmodule", "input asleep;\nendmodule")
    names = [f"INIT_{digit:X}" for digit in range(16)]
    declared, passed = (", ".join(map(each.format, names)) for each in ("{} = 0", ".{0}({0})"))
    models = netlist.models + LATE_RAM % {"declared": declared, "passed": passed}
    return GateSimulator(verilog, models, "core")


class Bench:
    """Plays one clock at a time, and honours every handshake."""

    def __init__(self, top, simulator, sleep, reset_clocks):
        self.top, self.sleep, self.reset_clocks = top, sleep, reset_clocks
        self.clock, self.taken, self.samples = 0, 0, []
        self._row = {}
        self._outputs = simulator.play(iter(lambda: self._row, None))

    def tick(self, **ports):
        top, resetting = self.top, self.clock < self.reset_clocks
        self._row = ports | {"asleep": int(self.clock < self.sleep)}
        self._row |= dict.fromkeys(top.clocks.values(), int(resetting == top.reset_level))
        self._row |= {top.results.ready: 1}
        outputs = next(self._outputs)
        self.clock += 1
        if not resetting:
            source = top.sources[0]
            self.taken += ports.get(source.valid, 0) and outputs.get(source.ready, 1)
            if outputs[top.results.valid]:
                self.samples.append(outputs[top.samples["sine"][0].port])
        return outputs

    def write(self, register, value):
        lines = {"wb_cyc": 1, "wb_stb": 1, "wb_we": 1, "wb_sel": 15, "wb_dat_w": value}
        while not self.tick(wb_adr=self.top.registers[register].offset // 4, **lines)["wb_ack"]:
            assert self.clock < 1000


def beats_and_samples(top, controls, count):
    """The ports on each beat, and what the sine's port must then give."""
    run = stimulus.framed(top, stimulus.beats(top, count, **controls))
    inputs, outputs = packing.pack(top, run), packing.expected(top, run)
    given = zip(rows_of(inputs), run.valid & ~run.reset, strict=True)
    made = zip(outputs[top.samples["sine"][0].port], outputs[top.results.valid], strict=True)
    return [row for row, is_beat in given if is_beat], [word for word, valid in made if valid]


HX8K = {"device": "hx8k", "output_width": 8, "segments": "auto"}
AT_ONCE = {"latency": 1, "interface": "axis", "quadrature": True}
CORES = {
    "multipartite table": ("nco", {"output_width": 16, "block_ram": 2}),
    "whole turn": ("nco", {"block_ram": 4, "quadrature": True}),
    "sine core": ("sine", {"output_width": 9, "block_ram": 1}),
    "looking ahead": ("nco", {"output_width": 12, "block_ram": 2, "latency": 1}),
    "channels": ("nco", {"channels": 8}),
    "table on a stream": ("nco", {"block_ram": 1, "interface": "axis", "offset": True}),
    "channels on a stream": ("nco", {"channels": 9, "interface": "axis"}),
    "coefficients": ("nco", {"output_width": 16, "block_ram": 2, "quadrature": True, "terms": 2}),
    "both": ("nco", {"channels": 64, "block_ram": 1, "device": "up5k"}),
    "fixed tone": ("nco", {"fixed": 1, "sample_rate": 48, "output_width": 16, "block_ram": 1}),
    "split phase": ("nco", {"channels": 16, "chirp": True, "clock": "170M"}),
    "ahead on a stream": ("nco", {"output_width": 12, "block_ram": 2} | AT_ONCE),
    "few registers": ("sine", {"output_width": 14, "block_ram": 2, "latency": 2}),
    "Taylor step": ("nco", FORMS["Taylor step in a whole turn"].options),
    "pages": ("sine", FORMS["exact"].options),
    "any part": ("nco", {"channels": 16, "device": "generic"}),
    "skid buffer": ("nco", {"block_ram": 1, "interface": "axis", "clock": "190M"}),
}


@pytest.mark.parametrize("name", CORES)
def test_no_valid_sample_is_wrong(name):
    kind, options = CORES[name]
    top = find_top(kind, **HX8K | options)
    simulator, source = with_late_ram(top), top.sources[0]
    random = np.random.default_rng(3).integers(1 << 32, size=(2, 400), dtype=np.uint64)
    # Plain ports lose the beats that come during a reset, so there all beats get the same values.
    values = random if top.file.streams else np.broadcast_to(random[:, :1], random.shape)
    controls = dict(zip(top.spec.inputs, values, strict=False))
    for sleep, reset_clocks in (SLEEP, 1), (SLEEP + 1, 5), (SLEEP, 0), (0, 1), (0, 0):
        if top.file.streams and not reset_clocks:
            continue  # AXI begins with a reset
        if kind == "sine" and not reset_clocks:  # a user's accumulator starts at 0
            controls["phase"] = np.append(np.uint64(0), values[0, 1:])
        beats, samples = beats_and_samples(top, controls, 400)
        bench = Bench(top, simulator, sleep, reset_clocks)
        while bench.clock < 400:
            bench.tick(**beats[bench.taken])
        if sleep and kind == "sine" and not reset_clocks:
            samples = samples[1:]
        assert bench.samples == samples[: len(bench.samples)], (sleep, reset_clocks)
        assert len(bench.samples) >= 400 - sleep - top.latency - 12
        # A core that looks ahead cannot test its RAM beside a beat in its very first clock.
        is_tested_again = top.spec.design.architecture.looks_ahead and not reset_clocks
        if not (sleep or source.ready or is_tested_again):
            assert len(bench.samples) == 400 - reset_clocks - top.latency


@pytest.mark.parametrize(
    "options",
    [
        {"profiles": 8},
        {"channels": 5},
        {"channels": 16, "async_bus": True},
        {"profiles": 8, "block_ram": 1},
        {"block_ram": 1, "chirp": True},
    ],
    ids=str,
)
def test_no_apply_is_lost(options):
    top = find_top("nco", interface="wishbone", **HX8K | options)
    simulator, channels, step = with_late_ram(top), top.spec.options.channels, 0x12345678
    steps = np.resize([step] + [0] * (channels - 1), 100)
    expected = top.model(stimulus.beats(top, 100, step=steps).controls)["sine"].ravel() % 256
    for sleep, reset_clocks in (SLEEP, 1), (SLEEP, 0), (0, 1):
        bench = Bench(top, simulator, sleep, reset_clocks)
        bench.write("step", step)
        bench.write("control", 1)
        bench.write("step", 0)  # which waits for an apply that crosses
        bench.tick()
        for _ in range(100 + top.latency):
            bench.tick(enable=1)
        assert bench.samples == expected.tolist(), (sleep, reset_clocks)


TABLE, STREAMING = {"PartsPresent": "SIN_COS_LUT_only"}, {"Phase_Increment": "Streaming"}


@pytest.mark.parametrize(
    "settings",
    [
        {"PINC1": "1011011", "Negative_Sine": True, "Latency": 3},
        {"Channels": 3, "PINC1": "1011", "PINC2": "1", "PINC3": "110001", "Has_TREADY": True},
        STREAMING | {"Has_TREADY": True, "Output_Selection": "Cosine"},
        TABLE | {"Has_TREADY": True, "Output_Selection": "Sine", "Latency": 2},
        TABLE | {"Output_Selection": "Cosine", "Latency": 3},
        STREAMING | {"Channels": 2, "Has_ARESETn": True},
    ],
    ids=str,
)
def test_a_dds_compiler_gives_no_wrong_sample_and_with_tready_loses_no_transfer(settings):
    top = dds("hx8k", Phase_Width=10, Output_Width=12, **settings)
    simulator, own = with_late_ram(top), top.spec.request.settings
    for sleep in SLEEP, SLEEP + 1, 0:
        inputs = dict.fromkeys(top.inputs.keys() - {top.clock}, 1)
        inputs |= {"s_axis_phase_tdata": 357} if own.streamed else {}
        rows = list(simulator.play(inputs | {"asleep": int(n < sleep)} for n in range(200)))
        valid = [row for row in rows if row["m_axis_data_tvalid"]]
        waves = top.core.model([row["m_axis_phase_tdata"] % 1024 for row in valid])
        for name, (field,) in top.samples.items():
            codes = [np.uint16(row[field.port] >> field.offset & 0xFFFF) for row in valid]
            assert np.array_equal(np.array(codes).view(np.int16), waves[name]), sleep
        assert len(valid) >= 200 - sleep - top.latency - (12 if sleep else 1)
        if own.tready and own.streamed:
            assert len(valid) == sum(row["s_axis_phase_tready"] for row in rows[: -top.latency])


@pytest.mark.parametrize("settings", [TABLE, STREAMING], ids=str)
@pytest.mark.searches
def test_a_dds_compiler_that_has_no_clock_to_test_its_ram_takes_none(settings):
    assert dds("hx8k", Phase_Width=10, Output_Width=12, Latency=2, **settings).spec.block_rams == 0
