"""A Costas loop: it locks to the carrier of a BPSK signal, and recovers the bits.

Every clock around the loop takes from its phase margin, so the mixer has a latency of 1.
"""

import numpy as np
from amaranth.hdl import Module, Mux, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import Mixer

SAMPLE_RATE, CARRIER, SAMPLES_PER_BIT = 12e6, 1e6, 50
#: The loop filter's gains, as shifts from an LSB of the phase error to the tuning word.
PROPORTIONAL, INTEGRAL = 18, 13


class CostasLoop(wiring.Component):
    """``in_i`` and ``in_q`` are the signal. ``step`` is the tuning word of its carrier."""

    in_i: In(signed(10))
    in_q: In(signed(10))
    data: Out(signed(10))
    step: Out(32)

    def elaborate(self, platform):
        m = Module()
        widths = {"input_width": 10, "output_width": 10}
        m.submodules.mixer = mixer = Mixer(
            mode="shift", device="ecp5", clock=SAMPLE_RATE, latency=1, always_ready=True, **widths
        )
        # With BPSK, Q is the phase error, and the sign of I tells which way.
        i, q = mixer.o.p.out_i, mixer.o.p.out_q
        error = Mux(mixer.o.valid, Mux(i < 0, -q, q), 0)
        carrier = Signal(32, init=mixer.tuning(CARRIER, SAMPLE_RATE).step)
        m.d.sync += carrier.eq(carrier + (error << INTEGRAL))
        m.d.comb += [
            mixer.i.valid.eq(1),
            mixer.i.p.in_i.eq(self.in_i),
            mixer.i.p.in_q.eq(self.in_q),
            mixer.i.p.step.eq(-(carrier + (error << PROPORTIONAL))),  # which shifts down
            self.data.eq(i),
            self.step.eq(carrier),
        ]
        return m


def bpsk(bits, frequency, phase):
    symbols = np.repeat(2 * np.array(bits) - 1, SAMPLES_PER_BIT)
    turns = frequency * np.arange(len(symbols)) / SAMPLE_RATE + phase
    return np.round(300 * symbols * np.exp(2j * np.pi * turns))


def receive(signal):
    """For each sample, the data, and the carrier in hertz."""
    loop, data, carriers = CostasLoop(), [], []

    async def bench(ctx):
        for sample in signal:
            ctx.set(loop.in_i, int(sample.real))
            ctx.set(loop.in_q, int(sample.imag))
            await ctx.tick()
            data.append(ctx.get(loop.data))
            carriers.append(ctx.get(loop.step) / 2**32 * SAMPLE_RATE)

    simulator = Simulator(loop)
    simulator.add_clock(1 / SAMPLE_RATE)
    simulator.add_testbench(bench)
    simulator.run()
    return np.array(data), np.array(carriers)


if __name__ == "__main__":
    sent = [1, 0, 0, 1, 1, 1, 0, 1, 0, 0, 1, 0]
    data, carriers = receive(bpsk(sent, CARRIER + 150e3, phase=0.1))
    print("the carrier is 1150 kHz, and the loop starts at 1000 kHz")
    for sample in range(0, 300, 30):
        print(f"sample {sample:3}: {carriers[sample] / 1e3:6.1f} kHz")
    # A Costas loop can lock half a turn off, and then every bit is inverted.
    print("sent    ", sent)
    print("received", (data[SAMPLES_PER_BIT // 2 :: SAMPLES_PER_BIT] > 0).astype(int).tolist())
