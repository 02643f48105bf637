"""A digital down-converter: it mixes a signal at 10.7 MHz down to zero, and decimates it."""

import numpy as np
from amaranth.hdl import Module, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE, CARRIER, DECIMATION = 50e6, 10.7e6, 250


class DownConverter(wiring.Component):
    adc: In(signed(12))
    i: Out(signed(36))
    q: Out(signed(36))
    valid: Out(1)

    def elaborate(self, platform):
        m = Module()
        m.submodules.lo = lo = NCO(quadrature=True, segments=16, always_ready=True)
        # A negative frequency: multiplying by it moves the carrier down to zero.
        m.d.comb += [lo.i.valid.eq(1), lo.i.payload.step.eq(lo.tuning(-CARRIER, SAMPLE_RATE).step)]

        count = Signal(range(DECIMATION))
        last = lo.o.valid & (count == DECIMATION - 1)
        m.d.sync += self.valid.eq(last)
        with m.If(lo.o.valid):
            m.d.sync += count.eq(count + 1)
        for output, wave in (self.i, lo.o.payload.cosine), (self.q, lo.o.payload.sine):
            total = Signal.like(output)
            with m.If(last):
                m.d.sync += [output.eq(total + self.adc * wave), total.eq(0), count.eq(0)]
            with m.Elif(lo.o.valid):
                m.d.sync += total.eq(total + self.adc * wave)
        return m


def down_convert(adc):
    """The baseband for these ADC codes, in ADC codes."""
    converter, baseband = DownConverter(), []

    async def bench(ctx):
        for code in adc:
            ctx.set(converter.adc, int(code))
            await ctx.tick()
            if ctx.get(converter.valid):
                baseband.append(complex(ctx.get(converter.i), ctx.get(converter.q)))

    simulator = Simulator(converter)
    simulator.add_clock(1 / SAMPLE_RATE)
    simulator.add_testbench(bench)
    simulator.run()
    return np.array(baseband) * 2 / (DECIMATION * 2**15)


if __name__ == "__main__":
    time = np.arange(40 * DECIMATION) / SAMPLE_RATE
    baseband = down_convert(np.rint(1000 * np.cos(2 * np.pi * (CARRIER + 5e3) * time)))
    turn = np.angle(baseband[1:] / baseband[:-1]).mean() / (2 * np.pi)
    print(f"amplitude {abs(baseband).mean():.0f}, offset {turn * SAMPLE_RATE / DECIMATION:.0f} Hz")
