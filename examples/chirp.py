"""A linear chirp: the step grows by the same amount on every sample."""

from amaranth.hdl import Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE, START, STOP, LENGTH = 48_000, 100, 12_000, 2000


class Chirp(wiring.Component):
    """Sweeps from START to STOP in LENGTH samples, over and over, from phase 0 each time."""

    def __init__(self):
        self.nco = NCO(quadrature=True, sync=True, chirp=True)
        super().__init__({"o": wiring.Out(self.nco.o.signature)})

    def elaborate(self, platform):
        m = Module()
        m.submodules.nco = nco = self.nco
        wiring.connect(m, nco.o, wiring.flipped(self.o))
        sweep = nco.sweep(START, STOP, LENGTH / SAMPLE_RATE, SAMPLE_RATE)
        count = Signal(range(sweep.beats))
        m.d.comb += [
            nco.i.valid.eq(1),
            nco.i.payload.step.eq(sweep.step),
            nco.i.payload.chirp.eq(sweep.chirp),
            nco.i.payload.sync.eq(count == 0),
        ]
        with m.If(nco.i.ready):
            m.d.sync += count.eq(Mux(count == sweep.beats - 1, 0, count + 1))
        return m


def record(count):
    chirp, samples = Chirp(), []

    async def bench(ctx):
        ctx.set(chirp.o.ready, 1)
        while len(samples) < count:
            (payload,) = await ctx.tick().sample(chirp.o.payload).until(chirp.o.valid)
            samples.append(complex(payload.cosine, payload.sine) / 2**15)

    simulator = Simulator(chirp)
    simulator.add_clock(1 / SAMPLE_RATE)
    simulator.add_testbench(bench)
    simulator.run()
    return samples


if __name__ == "__main__":
    print(*(f"{sample.imag:+.3f}" for sample in record(12)))
