"""A chord from one core: each note is a channel. Run it to write chord.wav."""

import wave

import numpy as np
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE = 8000
NOTES = [261.63, 329.63, 392.00, 523.25]  # C major


def write_wav(path, seconds=1):
    nco = NCO(channels=len(NOTES), amplitude=True, sum=True, always_ready=True)
    steps, samples = nco.tuning(NOTES, SAMPLE_RATE).step.tolist(), []

    async def bench(ctx):
        ctx.set(nco.i.valid, 1)
        ctx.set(nco.i.payload.amplitude, 32000 // len(NOTES))
        while len(samples) < seconds * SAMPLE_RATE:
            for step in steps:
                ctx.set(nco.i.payload.step, step)
                *_, valid, sample = await ctx.tick().sample(nco.o.valid, nco.o.payload.sine)
                samples.extend([sample] * valid)

    simulator = Simulator(nco)
    simulator.add_clock(1 / (SAMPLE_RATE * len(NOTES)))
    simulator.add_testbench(bench)
    simulator.run()
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
        file.writeframes(np.array(samples, "<i2").tobytes())


if __name__ == "__main__":
    write_wav("chord.wav")
    print("Wrote chord.wav")
