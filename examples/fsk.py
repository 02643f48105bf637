"""An FSK transmitter: a processor sets the two tones, and the fabric keys between them.

Each tone is a profile, so a data bit changes the frequency with no jump in phase. The amplitude
ramps up and down, which keeps a burst's spectrum narrow. As a file, the core is:

    cheapsine generate nco --interface wishbone --profiles 2 --streaming amplitude -o fsk.v
"""

import numpy as np
from amaranth.hdl import Cat, Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import BusNCO

CLOCK, TONES = 12_000_000, (60_000, 120_000)  # those of a 0 and of a 1
CLOCKS_PER_BIT, RAMP_CLOCKS = 200, 128
FULL_AMPLITUDE = 1 << 15


class Transmitter(wiring.Component):
    """Sends `data` on the pin `rf` while `send` is high. The processor is on `core.bus`.

    `on_air` is for a power amplifier: it is high with every sample whose amplitude is not 0.
    """

    send: In(1)
    data: In(1)
    rf: Out(1)
    on_air: Out(1)

    def __init__(self):
        super().__init__()
        self.core = BusNCO("wishbone", profiles=len(TONES), streaming="amplitude")
        self.latency = self.core.latency + 1  # the DAC takes a clock

    def elaborate(self, platform):
        m, core = Module(), self.core
        m.submodules.core = core

        ramp = Signal(range(RAMP_CLOCKS + 1))
        with m.If(self.send & (ramp != RAMP_CLOCKS)):
            m.d.sync += ramp.eq(ramp + 1)
        with m.If(~self.send & (ramp != 0)):
            m.d.sync += ramp.eq(ramp - 1)
        m.d.comb += [core.enable.eq(1), core.profile.eq(self.data)]
        m.d.comb += core.amplitude.eq(ramp * (FULL_AMPLITUDE // RAMP_CLOCKS))

        # A one-bit DAC of first order: the carries out of an accumulator of offset-binary samples.
        sample, remainder = core.o.payload.sine, Signal(16)
        m.d.sync += Cat(remainder, self.rf).eq(remainder + Cat(sample[:-1], ~sample[-1]))

        was_on = Signal(self.latency)
        m.d.sync += was_on.eq(Cat(ramp != 0, was_on))
        m.d.comb += self.on_air.eq(was_on[-1])
        return m


async def write(ctx, core, register, value):
    """One Wishbone write, as a processor makes it."""
    lines = {"cyc": 1, "stb": 1, "we": 1, "sel": 15, "adr": core.registers[register] // 4}
    for line, level in (lines | {"dat_w": value}).items():
        ctx.set(getattr(core.bus, line), level)
    await ctx.tick().until(core.bus.ack)
    ctx.set(core.bus.stb, 0)


def transmit(bits):
    """`rf` and `on_air` for each clock of a burst. The last bit's tone goes on as it ramps down."""
    transmitter, pins = Transmitter(), []
    core, burst = transmitter.core, len(bits) * CLOCKS_PER_BIT

    async def bench(ctx):
        for profile, tone in enumerate(TONES):
            await write(ctx, core, "profile", profile)
            await write(ctx, core, "step", core.tuning(tone, CLOCK).step)
            await write(ctx, core, "control", 1)
        for clock in range(burst + 2 * RAMP_CLOCKS + transmitter.latency):
            ctx.set(transmitter.send, clock < burst)
            ctx.set(transmitter.data, bits[min(clock, burst - 1) // CLOCKS_PER_BIT])
            pins.append((ctx.get(transmitter.rf), ctx.get(transmitter.on_air)))
            await ctx.tick()

    simulator = Simulator(transmitter)
    simulator.add_clock(1 / CLOCK)
    simulator.add_testbench(bench)
    simulator.run()
    return np.transpose(pins[transmitter.latency :])


def receive(rf, count):
    """For each bit, which tone is the stronger."""
    periods = np.reshape(2 * rf[: count * CLOCKS_PER_BIT] - 1, (count, CLOCKS_PER_BIT))
    tones = np.exp(-2j * np.pi * np.outer(np.arange(CLOCKS_PER_BIT), TONES) / CLOCK)
    return np.abs(periods @ tones).argmax(axis=1).tolist()


if __name__ == "__main__":
    sent = [1, 0, 1, 1, 0, 0, 1, 0]
    rf, _ = transmit(sent)
    print("received", receive(rf, len(sent)))
