"""Other people's bus masters, against a core with a 64-bit step and an offset."""

import json
import random
from itertools import count, groupby, pairwise
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiLiteBus, AxiLiteMaster
from cocotbext.wishbone.driver import WBOp, WishboneMaster


def axi_lite(dut, chance):
    master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.clk, dut.rst)
    writes, reads = master.write_if, master.read_if
    for channel in (
        writes.aw_channel,
        writes.w_channel,
        writes.b_channel,
        reads.ar_channel,
        reads.r_channel,
    ):
        channel.set_pause_generator(chance.random() < 0.4 for _ in count())
    return master.write, master.read_dword


def wishbone(dut, chance):
    names = {name: name for name in ("cyc", "stb", "we", "adr", "ack")}
    names |= {"datwr": "dat_w", "datrd": "dat_r"}
    master = WishboneMaster(dut, "wb", dut.clk, timeout=20, signals_dict=names)

    async def write(address, data):
        low = address % 4
        word, sel = int.from_bytes(data, "little") << 8 * low, (2 ** len(data) - 1) << low
        await master.send_cycle([WBOp(address // 4, word, chance.randrange(3), sel)])

    async def read(address):
        (result,) = await master.send_cycle([WBOp(address // 4, idle=chance.randrange(3))])
        return int(result.datrd)

    return write, read


@cocotb.test(timeout_time=5, timeout_unit="ms")
async def no_sample_comes_from_half_an_update(dut):
    manifest, chance = json.loads(Path("lo.json").read_text()), random.Random(1)
    at, phases = manifest["registers"], []
    Clock(dut.clk, 10, unit="ns").start()
    dut.rst.value, dut.enable.value = 1, 0
    await ClockCycles(dut.clk, 2)
    write, read = (wishbone if manifest["interface"] == "wishbone" else axi_lite)(dut, chance)
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    async def watch():
        while True:
            dut.enable.value = chance.random() < 0.8
            await dut.clk.rising_edge
            if dut.sample_valid.value:
                phases.append(int(dut.phase.value))

    cocotb.start_soon(watch())
    updates = [(0, 0), *((chance.getrandbits(64), chance.getrandbits(64)) for _ in range(25))]
    for update in updates[1:]:
        words = {
            at[name + half]: value >> shift & 0xFFFF_FFFF
            for name, value in zip(("step", "offset"), update, strict=True)
            for half, shift in (("", 0), ("_high", 32))
        }
        for address, word in chance.sample(sorted(words.items()), 4):
            data, cut = word.to_bytes(4, "little"), chance.randrange(4)
            await write(address + cut, data[cut:])
            if cut:
                await write(address, data[:cut])
        await write(0xF0, b"\xff" * 4)
        assert [await read(address) for address in (*words, 0xF0)] == [*words.values(), 0]
        await write(at["control"], b"\x01\0\0\0")
    await ClockCycles(dut.clk, 40)

    # At an update the phase moves once by the old step plus the change of offset. From then on it
    # moves by the new step.
    moves = [move for move, _ in groupby((b - a) % 2**64 for a, b in pairwise(phases))]
    expected = [0]
    for (old_step, old_offset), (step, offset) in pairwise(updates):
        expected += [(old_step + offset - old_offset) % 2**64, step]
    assert moves == expected
