"""cocotbext-axi on every channel of a mixer on `axi-lite+axis`, each pausing at random."""

import random
import struct
from itertools import count

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext import axi

from cheapsine import load

STEPS = [0x1234_5678, 0xF000_0001]


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_arrive_whole_with_their_side_bands(dut):
    chance = random.Random(1)
    Clock(dut.aclk, 10, "ns").start()
    Clock(dut.s_axil_aclk, 26, "ns").start()
    dut.aresetn.value = dut.s_axil_aresetn.value = 0
    streaming, addressed = (
        (dut.aclk, dut.aresetn, False),
        (dut.s_axil_aclk, dut.s_axil_aresetn, False),
    )
    source = axi.AxiStreamSource(axi.AxiStreamBus.from_prefix(dut, "s_axis_data"), *streaming)
    sink = axi.AxiStreamSink(axi.AxiStreamBus.from_prefix(dut, "m_axis_data"), *streaming)
    master = axi.AxiLiteMaster(axi.AxiLiteBus.from_prefix(dut, "s_axil"), *addressed)
    channels = [getattr(master.write_if, f"{name}_channel") for name in ("aw", "w", "b")]
    channels += [master.read_if.ar_channel, master.read_if.r_channel, source, sink]
    for channel in channels:
        channel.set_pause_generator(chance.random() < 0.4 for _ in count())
    await ClockCycles(dut.s_axil_aclk, 2)
    dut.aresetn.value = dut.s_axil_aresetn.value = 1

    for channel, step in enumerate(STEPS):
        for address, word in (0x08, channel), (0x10, step), (0x00, 1):
            await master.write_dword(address, word)
        while await master.read_dword(0x04):
            pass
    frames = [
        [(chance.randrange(-128, 128), chance.randrange(32)) for _ in range(chance.randint(1, 9))]
        for _ in range(40)
    ]
    for frame in frames:
        codes, users = zip(*frame, strict=True)
        await source.send(
            axi.AxiStreamFrame(struct.pack(f"{len(codes)}b", *codes), tuser=list(users))
        )
    assert await master.read_dword(0x10) == STEPS[-1]
    received = [await sink.recv(compact=False) for _ in frames]

    codes, users = np.concatenate(frames).T
    expected = load("lo.json").model(codes, np.resize(STEPS, len(codes)))
    samples = np.frombuffer(b"".join(bytes(frame.tdata) for frame in received), np.int8)
    assert np.array_equal(samples[::2] + 1j * samples[1::2], expected)
    assert [len(frame.tdata) // 2 for frame in received] == list(map(len, frames))
    tuser = np.concatenate([frame.tuser[::2] for frame in received])
    assert np.array_equal(tuser, 2 * users + np.arange(len(users)) % 2)
