"""A tone at 48 kHz from a 12 MHz clock, into an I2S DAC. The sine takes one adder and no table.

A frame is 250 clocks: 50 bits of five clocks each, so 25 bits a channel. That suits a DAC which
takes any slot length; one that needs 32, 48 or 64 bits a frame wants a clock such as 12.288 MHz.
"""

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import Out
from amaranth.sim import Simulator

from cheapsine import NCO

CLOCK, SAMPLE_RATE, TONE = 12_000_000, 48_000, 1000
CLOCKS_PER_BIT, BITS_PER_SLOT = 5, 25


class Tone(wiring.Component):
    """The bit clock, the word select and the data of a DAC. Both channels get the tone."""

    sck: Out(1)
    ws: Out(1)
    sd: Out(1)

    def elaborate(self, platform):
        m = Module()
        nco = NCO(device="hx1k", clocks_per_sample=CLOCK // SAMPLE_RATE, always_ready=True)
        m.submodules.nco = nco
        tick, bit = Signal(range(CLOCKS_PER_BIT)), Signal(range(BITS_PER_SLOT))
        sample, shifter = Signal(16), Signal(16)

        # A beat comes once a frame, so nothing has to look at nco.i.ready.
        m.d.comb += nco.i.payload.step.eq(nco.tuning(TONE, SAMPLE_RATE).step)
        with m.If(nco.o.valid):
            m.d.sync += sample.eq(nco.o.payload.sine)

        m.d.sync += tick.eq(tick + 1)
        with m.If(tick == CLOCKS_PER_BIT // 2):
            m.d.sync += self.sck.eq(1)
        with m.If(tick == CLOCKS_PER_BIT - 1):  # the pins change as the bit clock falls
            m.d.sync += [tick.eq(0), self.sck.eq(0), bit.eq(bit + 1)]
            m.d.sync += [self.sd.eq(shifter[-1]), shifter.eq(shifter << 1)]
            with m.If(bit == BITS_PER_SLOT - 1):  # word select changes a bit before the word
                m.d.sync += [bit.eq(0), self.ws.eq(~self.ws), shifter.eq(sample)]
                m.d.comb += nco.i.valid.eq(~self.ws)  # for the next frame, as this one has its own
        return m


def record(frames):
    """The pins `sck`, `ws` and `sd`, on each clock."""
    tone, pins = Tone(), []

    async def bench(ctx):
        for _ in range(frames * CLOCK // SAMPLE_RATE):
            pins.append((await ctx.tick().sample(tone.sck, tone.ws, tone.sd))[2:])

    simulator = Simulator(tone)
    simulator.add_clock(1 / CLOCK)
    simulator.add_testbench(bench)
    simulator.run()
    return pins


if __name__ == "__main__":
    third_frame = record(3)[-250:][CLOCKS_PER_BIT - 1 :: CLOCKS_PER_BIT]
    for name, levels in zip(["ws", "sd"], list(zip(*third_frame, strict=True))[1:], strict=True):
        print(name, "".join(map(str, levels)))
