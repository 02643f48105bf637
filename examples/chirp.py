"""A linear chirp: the step grows by the same amount on every beat."""

from amaranth.hdl import Module, Signal
from amaranth.lib import wiring
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE, START, STOP, LENGTH = 48_000, 100, 12_000, 2000


class Chirp(wiring.Component):
    """Sweeps from START to STOP in LENGTH samples, over and over, from phase 0 each time."""

    def __init__(self):
        self.nco = NCO(quadrature=True, sync=True)
        super().__init__({"o": wiring.Out(self.nco.o.signature)})

    def elaborate(self, platform):
        m = Module()
        m.submodules.nco = nco = self.nco
        wiring.connect(m, nco.o, wiring.flipped(self.o))
        first, last = (nco.tuning(hertz, SAMPLE_RATE).step for hertz in (START, STOP))
        step, count = Signal(32, init=first), Signal(range(LENGTH))
        m.d.comb += [
            nco.i.valid.eq(1),
            nco.i.payload.step.eq(step),
            nco.i.payload.sync.eq(count == 0),
        ]
        with m.If(nco.i.ready):
            m.d.sync += [step.eq(step + round((last - first) / LENGTH)), count.eq(count + 1)]
            with m.If(count == LENGTH - 1):
                m.d.sync += [step.eq(first), count.eq(0)]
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
