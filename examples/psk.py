"""A QPSK modulator: each pair of bits is the top of the phase offset."""

from amaranth.hdl import Module, Signal, signed
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE, CARRIER, SAMPLES_PER_SYMBOL = 48_000, 6_000, 40


class Modulator(wiring.Component):
    symbols: In(stream.Signature(2))
    sample: Out(signed(16))
    valid: Out(1)

    def elaborate(self, platform):
        m = Module()
        m.submodules.nco = nco = NCO(offset=True, always_ready=True)
        count = Signal(range(SAMPLES_PER_SYMBOL))
        m.d.comb += [
            nco.i.valid.eq(self.symbols.valid),
            nco.i.payload.step.eq(nco.tuning(CARRIER, SAMPLE_RATE).step),
            nco.i.payload.offset.eq(self.symbols.payload << 30),
            self.symbols.ready.eq(count == SAMPLES_PER_SYMBOL - 1),
            self.sample.eq(nco.o.payload.sine),
            self.valid.eq(nco.o.valid),
        ]
        with m.If(self.symbols.valid):
            m.d.sync += count.eq(count + 1)
            with m.If(self.symbols.ready):
                m.d.sync += count.eq(0)
        return m


def modulate(symbols):
    modulator, samples = Modulator(), []

    async def send(ctx):
        ctx.set(modulator.symbols.valid, 1)
        for symbol in symbols:
            ctx.set(modulator.symbols.payload, symbol)
            await ctx.tick().until(modulator.symbols.ready)
        ctx.set(modulator.symbols.valid, 0)

    async def receive(ctx):
        while len(samples) < len(symbols) * SAMPLES_PER_SYMBOL:
            samples.extend(await ctx.tick().sample(modulator.sample).until(modulator.valid))

    simulator = Simulator(modulator)
    simulator.add_clock(1 / SAMPLE_RATE)
    simulator.add_testbench(send)
    simulator.add_testbench(receive)
    simulator.run()
    return samples


if __name__ == "__main__":
    print("each symbol starts at", modulate([0, 1, 2, 3])[::SAMPLES_PER_SYMBOL])
