"""A chord from one core: each note is a channel. Run it to write chord.wav."""

import wave

import numpy as np
from amaranth.hdl import Array, Module, Mux, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import Out
from amaranth.sim import Simulator

from cheapsine import NCO

SAMPLE_RATE = 8000
NOTES = [261.63, 329.63, 392.00, 523.25]  # C major


class Chord(wiring.Component):
    """Clocked at SAMPLE_RATE times the number of notes."""

    sample: Out(signed(16))
    valid: Out(1)

    def elaborate(self, platform):
        m = Module()
        m.submodules.nco = nco = NCO(channels=len(NOTES), amplitude=True, always_ready=True)
        steps = Array(nco.tuning(note, SAMPLE_RATE).step for note in NOTES)
        turn = Signal(range(len(NOTES)))
        m.d.sync += turn.eq(Mux(turn == len(NOTES) - 1, 0, turn + 1))
        m.d.comb += [
            nco.i.valid.eq(1),
            nco.i.payload.step.eq(steps[turn]),
            nco.i.payload.amplitude.eq(32000 // len(NOTES)),  # so that the sum cannot overflow
        ]

        voice = nco.o.payload
        m.d.sync += self.sample.eq(voice.sine + Mux(voice.channel == 0, 0, self.sample))
        m.d.sync += self.valid.eq(nco.o.valid & (voice.channel == len(NOTES) - 1))
        return m


def write_wav(path, seconds=1):
    chord, samples = Chord(), []

    async def bench(ctx):
        while len(samples) < seconds * SAMPLE_RATE:
            samples.extend(await ctx.tick().sample(chord.sample).until(chord.valid))

    simulator = Simulator(chord)
    simulator.add_clock(1 / (SAMPLE_RATE * len(NOTES)))
    simulator.add_testbench(bench)
    simulator.run()
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
        file.writeframes(np.array(samples, "<i2").tobytes())


if __name__ == "__main__":
    write_wav("chord.wav")
    print("Wrote chord.wav")
