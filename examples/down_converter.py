"""A digital down-converter: it mixes a signal at 10.7 MHz down to zero, and decimates it."""

import numpy as np
from amaranth.hdl import Module, Mux, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import Mixer

SAMPLE_RATE, CARRIER, DECIMATION = 50e6, 10.7e6, 250


class DownConverter(wiring.Component):
    adc: In(signed(12))
    i: Out(signed(24))
    q: Out(signed(24))
    valid: Out(1)

    def elaborate(self, platform):
        m, count = Module(), Signal(range(DECIMATION))
        m.submodules.mixer = mixer = Mixer(input_width=12, always_ready=True)
        step = mixer.tuning(CARRIER, SAMPLE_RATE).step
        m.d.comb += [mixer.i.valid.eq(1), mixer.i.p.step.eq(step), mixer.i.p.in_i.eq(self.adc)]

        # The sums of DECIMATION samples are right while valid is high.
        m.d.sync += self.valid.eq(count == DECIMATION - 1)
        with m.If(mixer.o.valid):
            m.d.sync += count.eq(Mux(count == DECIMATION - 1, 0, count + 1))
            for total, sample in (self.i, mixer.o.p.out_i), (self.q, mixer.o.p.out_q):
                m.d.sync += total.eq(Mux(self.valid, 0, total) + sample)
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
    return np.array(baseband) * 2 / (DECIMATION * 2**4)


if __name__ == "__main__":
    time = np.arange(40 * DECIMATION) / SAMPLE_RATE
    baseband = down_convert(np.rint(1000 * np.cos(2 * np.pi * (CARRIER + 5e3) * time)))
    turn = np.angle(baseband[1:] / baseband[:-1]).mean() / (2 * np.pi)
    print(f"amplitude {abs(baseband).mean():.0f}, offset {turn * SAMPLE_RATE / DECIMATION:.0f} Hz")
