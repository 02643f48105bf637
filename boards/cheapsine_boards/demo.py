"""What runs on a board: a tone on a pin, a blinking LED, and where there is a UART, a remote."""

from typing import Any

from amaranth.hdl import Elaboratable, Module, Signal, signed
from amaranth.lib import io, wiring
from amaranth.lib.wiring import In, Out

from cheapsine import NCO, tuning
from cheapsine.request.devices import DEVICES
from cheapsine.request.frequency import Hertz
from cheapsine.rtl.amaranth_internals import may_be_unused

from .dac import SigmaDelta
from .remote import Remote


class SignalGenerator(wiring.Component):
    """An NCO at one sample a clock, into a sigma-delta DAC."""

    rx: Signal
    tx: Signal
    audio: Signal
    alive: Signal

    def __init__(self, *, clock_hz: int, frequency: Hertz, device: str, remote: bool) -> None:
        may_be_unused(self)  # a refused build never elaborates it
        self.tuning = tuning(frequency, clock_hz)
        self._clock_hz, self._remote = clock_hz, remote
        # The paper's form where there are multiplier blocks for it, and else the smallest.
        segments: Any = 1 if DEVICES[device].dsp_blocks else "auto"
        # An HX1K has no room for the amplitude's multiplier at 16 bits, beside the rest.
        width = 14 if device == "hx1k" else 16
        nco = NCO(
            output_width=width,
            device=device,
            segments=segments,
            amplitude=remote,
            always_ready=True,
        )
        self.nco = may_be_unused(nco)
        super().__init__(
            {"rx": In(1, init=1), "tx": Out(1, init=1), "audio": Out(1), "alive": Out(1)}
        )

    def elaborate(self, platform: object) -> Module:
        m = Module()
        m.submodules.nco = nco = self.nco
        m.submodules.dac = dac = SigmaDelta(nco.output_width)
        # These two are kept, so that the netlist can be checked by them.
        kept: Any = {"keep": 1}
        sample = Signal(signed(nco.output_width), name="sample", attrs=kept)
        sample_valid = Signal(name="sample_valid", attrs=kept)
        m.d.comb += [sample.eq(nco.o.payload.sine), sample_valid.eq(nco.o.valid)]
        m.d.comb += [nco.i.valid.eq(1), dac.sample.eq(sample), self.audio.eq(dac.bit)]
        if self._remote:
            m.submodules.remote = remote = Remote(self._clock_hz, self.tuning.step)
            m.d.comb += [remote.rx.eq(self.rx), self.tx.eq(remote.tx)]
            m.d.comb += nco.i.payload.step.eq(remote.step)
            m.d.comb += nco.i.payload.amplitude.eq(remote.amplitude[-nco.output_width :])
        else:
            m.d.comb += nco.i.payload.step.eq(self.tuning.step)

        # It counts samples, not clocks, so it blinks only while the NCO runs: about once a second.
        samples = Signal(range(self._clock_hz))
        m.d.sync += samples.eq(samples + sample_valid)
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
