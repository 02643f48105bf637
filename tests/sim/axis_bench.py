"""cocotbext-axi's source and sink, pausing at random. The packing is spelled out, not looked up."""

import random
import struct

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

from cheapsine import NCO

OPTIONS = {
    "output_width": 12,
    "quadrature": True,
    "offset": True,
    "sync": True,
    "amplitude": True,
    "lanes": 2,
    "channels": 4,
}


def pauses(seed, likelihood):
    chance = random.Random(seed)
    while True:
        yield chance.random() < likelihood


@cocotb.test(timeout_time=1, timeout_unit="ms")
@cocotb.parametrize(likelihood=[0, 0.3, 0.8])
async def every_sample_arrives_once(dut, likelihood):
    Clock(dut.aclk, 10, "ns").start()
    clocking = dut.aclk, dut.aresetn, False
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis_phase"), *clocking)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis_data"), *clocking)
    source.set_pause_generator(pauses(1, likelihood))
    sink.set_pause_generator(pauses(2, likelihood))
    dut.aresetn.value = 0
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1

    bits = random.Random(3).getrandbits
    beats = [(bits(32), bits(32), int(bits(4) == 0), bits(12)) for _ in range(400)]
    await source.send(b"".join(struct.pack("<IIBH", *beat) for beat in beats))
    frames = [await sink.recv() for _ in range(100)]

    step, offset, sync, amplitude = zip(*beats, strict=True)
    sine, cosine = NCO(**OPTIONS).model(step, offset=offset, sync=sync, amplitude=amplitude)
    received = struct.iter_unpack("<hh", b"".join(bytes(frame.tdata) for frame in frames))
    assert list(received) == list(zip(cosine, sine, strict=True))
    assert all(frame.tuser[::8] == [0, 1, 2, 3] for frame in frames)
    if likelihood == 0:  # full rate: 400 beats of 10 ns, in steps of 1 ps
        assert frames[-1].sim_time_end - frames[0].sim_time_start == 399 * 10_000
    await ClockCycles(dut.aclk, 100)
    assert sink.empty()
    assert not dut.m_axis_data_tvalid.value
