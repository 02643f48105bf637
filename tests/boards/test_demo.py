"""The board's top level and its DAC, simulated, and the real `tune` talking to them."""

import threading
from pathlib import Path

import numpy as np
import pytest
from amaranth.lib import io
from amaranth.sim import Simulator

from cheapsine_boards import protocol, toolchain
from cheapsine_boards.dac import SigmaDelta
from cheapsine_boards.demo import BoardTop, SignalGenerator
from cheapsine_boards.remote import Remote
from cheapsine_sim import measure_spectrum
from cheapsine_sim.cocotb_player import run_bench
from support import cheapsine, serial_port, wide

pytestmark = pytest.mark.slow


class Board:
    """The top level on simulated pins."""

    def __init__(self, clock_hz, frequency, remote=True, device="up5k"):
        generator = SignalGenerator(
            clock_hz=clock_hz, frequency=frequency, device=device, remote=remote
        )
        names = ["audio", "alive", *["rx", "tx"] * remote]
        self.pins = {name: io.SimulationPort("i" if name == "rx" else "o", 1) for name in names}
        self.simulator = Simulator(BoardTop(generator, self.pins))
        self.simulator.add_clock(1 / clock_hz)
        self.clock_hz = clock_hz

    def run(self, bench):
        self.simulator.add_testbench(bench)
        self.simulator.run()

    async def listen(self, ctx, clocks, pin="audio"):
        bits = []
        async for *_, bit in ctx.tick().sample(self.pins[pin].o):
            bits.append(bit)
            if len(bits) == clocks:
                break
        return np.array(bits)

    def record(self, clocks, pin="audio"):
        recorded = []

        async def bench(ctx):
            if "rx" in self.pins:
                ctx.set(self.pins["rx"].i, 1)
            recorded.extend(await self.listen(ctx, clocks, pin))

        self.run(bench)
        return np.array(recorded)


def filtered(bits, length):
    """Three moving averages in a row, which stand in for the RC filter."""
    for _ in range(3):
        bits = np.convolve(bits, np.ones(length) / length, "valid")
    return bits


@pytest.mark.parametrize(("hertz", "clocks"), [(4000, 50_000), wide(1000, 300_000)])
def test_the_icebreaker_plays_a_clean_tone(hertz, clocks):
    bits = Board(12_000_000, hertz).record(clocks)
    reading = measure_spectrum(bits, 12e6, band=(20, 20e3))
    assert reading.sinad_db >= 75
    heard = measure_spectrum(filtered(bits, 50)[::50], 12e6 / 50)
    assert heard.frequency == pytest.approx(hertz, abs=0.01)
    assert heard.amplitude == pytest.approx(0.25, rel=0.01)


@pytest.mark.parametrize(("remote", "device"), [(False, "hx8k"), (True, "hx1k")])
def test_the_other_kinds_of_board_play_their_frequency(remote, device):
    bits = Board(1_000_000, 1500, remote, device).record(10_000)
    heard = measure_spectrum(filtered(bits, 20), 1e6)
    assert heard.frequency == pytest.approx(1500, abs=0.1)
    assert heard.amplitude == pytest.approx(0.25, rel=0.01)


def test_the_led_blinks_about_once_a_second():
    light = Board(1000, 100, remote=False).record(3300, "alive")
    assert np.diff(np.flatnonzero(np.diff(light) == 1)).tolist() == [1024, 1024]


def test_no_samples_can_make_the_dac_run_away():
    """Full scale, opposite to the output bit, drives the loop hardest. It must recover at once."""
    dac, bits = SigmaDelta(16), []

    async def bench(ctx):
        for clock in range(12_000):
            pumping = -32767 if ctx.get(dac.bit) else 32767
            chirp = round(32767 * np.sin(clock**2 / 9000))
            ctx.set(dac.sample, (pumping, -pumping, chirp, 32767, -32767, 8192)[clock // 2000])
            await ctx.tick()
            bits.append(ctx.get(dac.bit))

    simulator = Simulator(dac)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    parts = np.reshape(bits, (6, 2000))
    assert np.diff(np.flatnonzero(np.diff(bits))).max() < 40
    assert parts[3:, 100:].mean(axis=1) == pytest.approx([0.75, 0.25, 0.5625], abs=0.002)


def test_tune_sets_the_tone_of_a_simulated_board():
    clocks_per_bit, heard = 10, []
    board = Board(protocol.BAUD * clocks_per_bit, 440)
    rx, tx = board.pins["rx"].i, board.pins["tx"].o

    def serve(file, stopped: threading.Event):
        async def to_board(ctx):
            ctx.set(rx, 1)
            while not stopped.is_set():
                await ctx.tick().repeat(clocks_per_bit)
                for byte in file.read(64) or b"":
                    for bit in [0, *(byte >> place & 1 for place in range(8)), 1]:
                        ctx.set(rx, bit)
                        await ctx.tick().repeat(clocks_per_bit)
            heard.extend(await board.listen(ctx, 12_000))

        async def from_board(ctx):
            while True:
                await ctx.negedge(tx)
                line = await board.listen(ctx, 9 * clocks_per_bit + 2, "tx")
                bits = line[clocks_per_bit * 3 // 2 :: clocks_per_bit]
                file.write(bytes([sum(int(bit) << place for place, bit in enumerate(bits))]))

        board.simulator.add_testbench(from_board, background=True)
        board.run(to_board)

    with serial_port(serve) as port:
        printed = cheapsine(f"tune --port {port} 2.5kHz --amplitude 0.5 --timeout 60").stdout
    assert "2500.00" in printed or "2499.999" in printed
    reading = measure_spectrum(filtered(np.array(heard), 16), board.clock_hz)
    assert reading.frequency == pytest.approx(2500, abs=0.1)
    assert reading.amplitude == pytest.approx(0.125, rel=0.01)


@pytest.mark.icarus
def test_cocotbext_uart_drives_the_remote(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent)
    remote = Remote(12_000_000, step=440)
    ports = {name: getattr(remote, name) for name in remote.signature.members}
    (tmp_path / "remote.il").write_text(toolchain.rtlil(remote, "remote", ports))
    toolchain.run(
        "yosys", ["-q", "-p", "proc -norom; write_verilog remote.v", "remote.il"], tmp_path
    )
    assert run_bench("icarus", [tmp_path / "remote.v"], "remote", "uart_bench", tmp_path) == 3
