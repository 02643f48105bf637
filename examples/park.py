"""Park's transform and its inverse for a motor's current loop, from an encoder's angle.

Each is a mixer in mode `shift` whose step is 0, so that its offset alone is the angle. As files:

    cheapsine generate mixer --mode shift --offset --phase-width 12 -o park.v
"""

import numpy as np
from amaranth.hdl import Module, Signal, signed
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import Mixer

ENCODER_BITS, POLE_PAIRS = 12, 7


class CurrentLoop(wiring.Component):
    """The currents are turned into the rotor's frame, and the voltages back out of it.

    A controller goes between `i_d`, `i_q` and `v_d`, `v_q`, and takes no clock here. The voltages
    come `latency` clocks after their currents.
    """

    encoder: In(ENCODER_BITS)
    i_alpha: In(signed(16))
    i_beta: In(signed(16))
    i_d: Out(signed(16))
    i_q: Out(signed(16))
    v_d: In(signed(16))
    v_q: In(signed(16))
    v_alpha: Out(signed(16))
    v_beta: Out(signed(16))

    def __init__(self):
        super().__init__()
        options = {"mode": "shift", "offset": True, "phase_width": ENCODER_BITS}
        self.park = Mixer(**options, always_ready=True)
        self.inverse = Mixer(**options, always_ready=True)
        self.latency = self.park.latency + self.inverse.latency

    def elaborate(self, platform):
        m, park, inverse = Module(), self.park, self.inverse
        m.submodules.park, m.submodules.inverse = park, inverse

        # The electrical angle wraps as a phase does.
        angle = Signal(ENCODER_BITS)
        m.d.comb += angle.eq(self.encoder * POLE_PAIRS)

        # d + jq = (alpha + j beta) exp(-j angle)
        m.d.comb += [park.i.valid.eq(1), park.i.p.offset.eq(-angle)]
        m.d.comb += [park.i.p.in_i.eq(self.i_alpha), park.i.p.in_q.eq(self.i_beta)]
        m.d.comb += [self.i_d.eq(park.o.p.out_i), self.i_q.eq(park.o.p.out_q)]

        # The inverse needs the angle of the same sample, so that waits as long as the sample did.
        for _ in range(park.latency):
            delayed = Signal.like(angle)
            m.d.sync += delayed.eq(angle)
            angle = delayed

        # alpha + j beta = (d + jq) exp(j angle)
        m.d.comb += [inverse.i.valid.eq(park.o.valid), inverse.i.p.offset.eq(angle)]
        m.d.comb += [inverse.i.p.in_i.eq(self.v_d), inverse.i.p.in_q.eq(self.v_q)]
        m.d.comb += [self.v_alpha.eq(inverse.o.p.out_i), self.v_beta.eq(inverse.o.p.out_q)]
        return m


def run(encoder, currents, controller):
    """For complex currents: those in the rotor's frame, and the voltages. All are in codes."""
    loop, rotor, voltages = CurrentLoop(), [], []

    async def bench(ctx):
        for clock in range(len(encoder) + loop.latency):
            if clock < len(encoder):
                ctx.set(loop.encoder, int(encoder[clock]))
                ctx.set(loop.i_alpha, int(currents[clock].real))
                ctx.set(loop.i_beta, int(currents[clock].imag))
            rotor.append(complex(ctx.get(loop.i_d), ctx.get(loop.i_q)))
            wanted = controller(rotor[-1])
            ctx.set(loop.v_d, int(wanted.real))
            ctx.set(loop.v_q, int(wanted.imag))
            voltages.append(complex(ctx.get(loop.v_alpha), ctx.get(loop.v_beta)))
            await ctx.tick()

    simulator = Simulator(loop)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    return np.array(rotor[loop.park.latency :][: len(encoder)]), np.array(voltages[loop.latency :])


if __name__ == "__main__":
    encoder = np.arange(0, 1 << ENCODER_BITS, 37)
    angles = 2 * np.pi * POLE_PAIRS * encoder / 2**ENCODER_BITS
    rotor, _ = run(encoder, np.rint(20000j * np.exp(1j * angles)), lambda current: current)
    current = rotor.mean() / 2**15
    print(f"a turning current stands still: d {abs(current.real):.3f}, q {current.imag:.3f}")
