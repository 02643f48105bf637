"""What runs on a board: a tone on a pin, a blinking LED, and where there is a UART, a remote."""

from typing import Any

from amaranth.hdl import Elaboratable, Module, Signal
from amaranth.lib import io, wiring
from amaranth.lib.wiring import In, Out

from cheapsine import NCO, tuning
from cheapsine.request.devices import DEVICES
from cheapsine.request.frequency import Hertz

from .dac import SigmaDelta
from .remote import Remote


class SignalGenerator(wiring.Component):
    """An NCO at one sample a clock, into a sigma-delta DAC."""

    rx: Signal
    tx: Signal
    audio: Signal
    alive: Signal

    def __init__(self, *, clock_hz: int, frequency: Hertz, device: str, remote: bool) -> None:
        self.tuning = tuning(frequency, clock_hz)
        self._clock_hz, self._device, self._remote = clock_hz, device, remote
        super().__init__(
            {"rx": In(1, init=1), "tx": Out(1, init=1), "audio": Out(1), "alive": Out(1)}
        )

    def elaborate(self, platform: object) -> Module:
        m = Module()
        # The paper's form where there are multiplier blocks for it, and else the smallest.
        segments: Any = 1 if DEVICES[self._device].dsp_blocks else "auto"
        # An HX1K has no room for the amplitude's multiplier at 16 bits, beside the rest.
        width = 14 if self._device == "hx1k" else 16
        m.submodules.nco = nco = NCO(
            output_width=width,
            device=self._device,
            segments=segments,
            amplitude=self._remote,
            always_ready=True,
        )
        m.submodules.dac = dac = SigmaDelta(nco.output_width)
        m.d.comb += [nco.i.valid.eq(1), dac.sample.eq(nco.o.payload.sine), self.audio.eq(dac.bit)]
        if self._remote:
            m.submodules.remote = remote = Remote(self._clock_hz, self.tuning.step)
            m.d.comb += [remote.rx.eq(self.rx), self.tx.eq(remote.tx)]
            m.d.comb += nco.i.payload.step.eq(remote.step)
            m.d.comb += nco.i.payload.amplitude.eq(remote.amplitude[-width:])
        else:
            m.d.comb += nco.i.payload.step.eq(self.tuning.step)

        # It counts samples, not clocks, so it blinks only while the NCO runs: about once a second.
        samples = Signal(range(self._clock_hz))
        m.d.sync += samples.eq(samples + nco.o.valid)
        m.d.comb += self.alive.eq(samples[-1])
        return m


class BoardTop(Elaboratable):
    """The generator on its pins.

    ``pins`` holds a port for each of its members that is wired. A port whose name begins with
    ``held_low`` is driven low, and one with ``held_up`` is left to its pull-up.
    """

    def __init__(self, generator: SignalGenerator, pins: dict[str, Any]) -> None:
        self._generator, self._pins = generator, pins

    def elaborate(self, platform: object) -> Module:
        m = Module()
        m.submodules.generator = self._generator
        for name, port in self._pins.items():
            direction = io.Direction.Input if name == "rx" else io.Direction.Output
            m.submodules[name] = buffer = io.Buffer(direction, port)
            if name == "rx":
                m.d.comb += self._generator.rx.eq(buffer.i)
            elif name.startswith("held"):
                m.d.comb += [buffer.o.eq(0), buffer.oe.eq(name.startswith("held_low"))]
            else:
                m.d.comb += buffer.o.eq(getattr(self._generator, name))
        return m
