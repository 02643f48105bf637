"""cocotbext-uart against the board's end of the protocol, at its baud rate and 2 % off it."""

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, Timer
from cocotbext.uart import UartSink, UartSource

from cheapsine_boards import protocol


@cocotb.test(timeout_time=200, timeout_unit="ms")
@cocotb.parametrize(speed=[1, 0.98, 1.02])
async def a_command_takes_effect_whole_or_not_at_all(dut, speed):
    Clock(dut.clk, 83_334, "ps", impl="gpi").start()
    baud = round(protocol.BAUD * speed)
    source, sink = UartSource(dut.rx, baud), UartSink(dut.tx, baud)
    dut.rst.value = 1
    await ClockCycles(dut.clk, 4)  # the first edge puts an undriven line into the synchronizer
    dut.rst.value = 0
    steps = []

    async def watch():
        while True:
            await dut.step.value_change
            steps.append(int(dut.step.value))

    async def send(data):
        """What the board answers, and its tone afterwards."""
        await source.write(data)
        await source.wait()
        await Timer(700, "us")
        answer = protocol.read_answer(bytes(sink.read_nowait()))
        return answer and answer[0], int(dut.step.value), int(dut.amplitude.value)

    cocotb.start_soon(watch())
    await source.write(protocol.command())
    assert protocol.read_answer(bytes([(await sink.read(1))[0] for _ in range(6)])) == (
        protocol.READY,
        12_000_000,
    )

    command = protocol.command(0xDEAD_BEEF, 12345, apply=True)
    assert await send(command[:5]) == (None, 440, 32768)
    assert await send(command) == (protocol.APPLIED, 0xDEAD_BEEF, 12345)

    other = protocol.command(0x0123_4567, 999, apply=True)
    for place in range(len(other)):
        for flipped in (0x04, 0x80) if speed == 1 else (0x21,):
            damaged = other[:place] + bytes([other[place] ^ flipped]) + other[place + 1 :]
            status = protocol.REJECTED if place and flipped < 0x80 else None
            assert await send(damaged) == (status, 0xDEAD_BEEF, 12345)

    await source.write(other[:4])
    await source.wait()
    dut.rx.value = 0  # a break in mid-command, after which the rest must not count
    await Timer(200, "us")
    dut.rx.value = 1
    await Timer(100, "us")
    assert await send(other[4:]) == (None, 0xDEAD_BEEF, 12345)
    assert await send(other[:8] + other) == (protocol.APPLIED, 0x0123_4567, 999)
    assert [step for step in steps if step != 440] == [0xDEAD_BEEF, 0x0123_4567]
