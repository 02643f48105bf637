"""A processor in front of a `BusNCO`, in Amaranth's simulator."""

from amaranth.sim import Simulator

from cheapsine import BusNCO


class Processor:
    """A Wishbone master, which also raises `enable`, and keeps each sample and its phase.

    `markers` are the numbers of the samples that had one.
    """

    def __init__(self, core, ctx, domain="sync"):
        self.core, self.ctx, self.domain, self.clocks = core, ctx, domain, 0
        self.phases, self.samples, self.markers = [], [], []

    async def tick(self):
        o, bus = self.core.o, self.core.bus
        self.clocks += 1
        *_, valid, payload, ack, data = await self.ctx.tick(self.domain).sample(
            o.valid, o.p, bus.ack, bus.dat_r
        )
        if "marker" in payload.shape().members and payload.marker:
            self.markers.append(len(self.phases))
        self.phases += [payload.phase] if valid and "phase" in payload.shape().members else []
        self.samples += [payload.sine] * valid
        return data if ack else None

    async def access(self, register, value=None, sel=15):
        offset = self.core.registers.get(register, register)
        lines = {"cyc": 1, "stb": 1, "adr": offset // 4, "we": value is not None, "sel": sel}
        for name, level in (lines | {"dat_w": value or 0}).items():
            self.ctx.set(getattr(self.core.bus, name), level)
        while (data := await self.tick()) is None:
            pass
        self.ctx.set(self.core.bus.stb, 0)
        return data

    async def write(self, **registers):
        for register, value in registers.items():
            await self.access(register, value)

    async def beats(self, count, **fabric):
        """The phases of the next samples. Each keyword has a port's value for each beat."""
        self.ctx.set(self.core.enable, 1)
        for clock in range(count + self.core.nco.latency):
            for port, values in fabric.items() if clock < count else ():
                self.ctx.set(getattr(self.core, port), values[clock])
            await self.tick()
            self.ctx.set(self.core.enable, clock + 1 < count)
        return self.phases[-count:]


def run(program, **options):
    core, finished = BusNCO("wishbone", output_width=6, phase_output=True, **options), []

    async def bench(ctx):
        await program(Processor(core, ctx))
        finished.append(True)

    simulator = Simulator(core)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run_until(5e-3)
    assert finished
