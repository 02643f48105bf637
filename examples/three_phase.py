"""Three phases for a motor, which stay 120 degrees apart however the speed changes.

There is one accumulator, and three sine cores read its angle. Three channels of an NCO would not
do: each adds up the steps of its own beats, so they drift apart in a ramp. As a file:

    cheapsine generate sine --segments auto -o sine.v
"""

import numpy as np
from amaranth.hdl import Module, Signal, signed
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out
from amaranth.sim import Simulator

from cheapsine import Sine

PHASE_BITS = 32
TURN = 1 << PHASE_BITS


class ThreePhase(wiring.Component):
    """On each clock with `enable`, the angle moves on by `step`. U, V and W are in `phases`."""

    enable: In(1)
    step: In(signed(PHASE_BITS))
    phases: Out(data.ArrayLayout(signed(16), 3))
    valid: Out(1)

    def elaborate(self, platform):
        m, angle = Module(), Signal(PHASE_BITS)
        with m.If(self.enable):
            m.d.sync += angle.eq(angle + self.step)
        for number, name in enumerate("uvw"):
            m.submodules[name] = sine = Sine(segments="auto", always_ready=True)
            m.d.comb += sine.i.valid.eq(self.enable)
            m.d.comb += sine.i.p.phase.eq(angle - number * TURN // 3)
            m.d.comb += self.phases[number].eq(sine.o.p.sine)
        m.d.comb += self.valid.eq(sine.o.valid)
        return m


def run(steps):
    """A row of U, V and W for each step."""
    source, rows = ThreePhase(), []

    async def drive(ctx):
        ctx.set(source.enable, 1)
        for step in steps:
            ctx.set(source.step, int(step))
            await ctx.tick()
        ctx.set(source.enable, 0)

    async def record(ctx):
        while len(rows) < len(steps):
            (phases,) = await ctx.tick().sample(source.phases).until(source.valid)
            rows.append(list(phases))

    simulator = Simulator(source)
    simulator.add_clock(1e-6)
    simulator.add_testbench(drive)
    simulator.add_testbench(record)
    simulator.run()
    return np.array(rows)


if __name__ == "__main__":
    ramp = run(np.linspace(0, TURN // 20, 500)) / 2**15
    print(f"through a ramp, the three add up to {abs(ramp.sum(axis=1)).max():.3f} at most")
