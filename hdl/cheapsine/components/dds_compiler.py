"""A stand-in for AMD's DDS Compiler, as a component."""

from dataclasses import replace
from typing import Any

import numpy as np
from amaranth.hdl import Const, EnableInserter, Module, ResetInserter, Signal, Value
from amaranth.lib.wiring import In, Out
from numpy.typing import ArrayLike

from ..design import amd_samples
from ..design.formats import Codes
from ..design.parameters import Design
from ..hardware.arithmetic.turn import Turn
from ..hardware.core.boundary import kept_apart
from ..hardware.dds import dds_stages, output_streams
from ..hardware.dds.config_stream import Beat, Controls
from ..hardware.phase import modulus
from ..hardware.phase.channels import following
from ..hardware.ram_watch import RamWatch
from ..request import arrays
from ..rtl.amaranth_internals import may_be_unused
from . import dds_ports
from .figures import Figures
from .ports import Field
from .specification import Specification


class DdsCompiler(Figures):
    """Its members are AMD's ports, but for ``aclk`` and ``aresetn``, which are the domain's.

    A *beat* is a clock on which a sample enters. The stages move on the clocks of ``_advance``.
    """

    def __init__(self, spec: Specification) -> None:
        assert spec.request.settings is not None
        self._spec, self._settings = spec, (settings := spec.request.settings)
        self._streams = dds_ports.streams(settings)
        members: dict[str, Any] = {"aclken": In(1)} if settings.aclken else {}
        for name, port in dds_ports.ports(settings).items():
            members[name] = In(port.width) if port.is_input else Out(port.width)
        super().__init__(members)

        # Built here, because the latency is whatever the stages add up to.
        self._m = may_be_unused(Module())
        self._advance, self._is_awake = Signal(name="advance"), Signal(name="awake")
        self._beat, self._offered = Signal(name="beat"), Signal(name="offered")
        self._channel = Signal(range(settings.channels), name="channel")
        self._taken = self._fields_of("s_axis_phase")
        self._written = self._fields_of("s_axis_config")
        self._controls = self._add_controls()
        self._stages = self._build(spec.design)
        self._latency, self._last_stage = self._stages.clocks + 1, self._stages.last + 1
        self._interval, self._needed_stages = 1, self._stages.needed

    def model(self, phase: ArrayLike) -> dict[str, Codes]:
        """The exact codes of ``sine`` and of ``cosine`` at these phases, which are in counts."""
        spec = self._spec
        phases = arrays.control(spec.options, "phase", spec.options.phase_width, phase)
        self._MustUse__used = True  # no UnusedElaboratable warning for a model
        flat = phases.astype(np.uint64).ravel()
        waves = amd_samples.waves(spec.design, spec.options, self._settings, flat)
        return {name: codes.reshape(phases.shape) for name, codes in waves.items()}

    def _bits(self, field: Field) -> Value:
        return getattr(self, field.port)[field.offset : field.offset + field.width]

    def _fields_of(self, stream: str) -> dict[str, Value]:
        """The numbers on an input stream, without their padding."""
        widths = dict.fromkeys(("increment", "offset", "phase"), self._settings.phase_width)
        widths["resync"], numbers = 1, {}
        for name, field in self._streams[stream].fields.items() if stream in self._streams else ():
            bits = self._bits(field)[: widths.get(name, field.width)]
            numbers[name] = kept_apart(self._m, f"{stream[len('s_axis_') :]}_{name}", bits)
        return numbers

    def _transfers(self, stream: str) -> Value:
        """High for a transfer on an input stream, but for ``aclken``."""
        if stream not in self._streams:
            return Const(0)
        own = self._streams[stream]
        valid = getattr(self, own.valid)
        return valid & getattr(self, own.ready) if self._settings.tready else valid

    def _add_controls(self) -> Controls:
        beat = Beat(self._beat, self._channel, self._taken.get("last", Const(0)))
        written = {name: self._written[name] for name in self._settings.programmed}
        return Controls(self._m, self._settings, beat, self._transfers("s_axis_config"), written)

    def _build(self, design: Design, spare: int = 0) -> dds_stages.Stages:
        """The stages, with the registers that they need and with all of the latency."""
        settings, request = self._settings, self._spec.request
        values = self._controls.values | self._taken | {"channel": self._channel}
        if settings.tlast != "Packet_Framing":
            values["last"] = self._channel == settings.channels - 1
        if settings.channels == 1:
            values["channel"] = Const(0, 1)
        self._ram_watch = RamWatch.of(request, design)
        built = dds_stages.build(request, design, self._beat, values, spare, self._ram_watch)
        if spare:
            return built
        if (whole := design.architecture.with_registers(built.needed)) != design.architecture:
            return self._build(replace(design, architecture=whole))
        spare = self._spec.least_latency - 1 - built.clocks
        return self._build(design, spare) if spare > 0 else built

    def elaborate(self, platform: object) -> Any:
        m, settings, watch = Module(), self._settings, self._ram_watch
        m.submodules += self._m
        # The watch reads the ROM on a clock of its own, when no valid sample is on its way.
        moves = self._advance | watch.reads if watch else self._advance
        m.submodules.stages = EnableInserter(moves)(self._stages.m)
        if settings.channels > 1:
            with m.If(self._beat):
                m.d.sync += self._channel.eq(following(self._channel, settings.channels))
        if watch:
            m.submodules.ram_watch = watch.module()
        self._add_flow(m, self._add_outputs(m))
        self._add_events(m)
        return EnableInserter(self.aclken)(m) if settings.aclken else m  # type: ignore[attr-defined]

    def _add_flow(self, m: Module, has_room: Value) -> None:
        """Without ``tready`` the input's ``tvalid`` is a clock enable. With it, gaps travel on."""
        settings, watch = self._settings, self._ram_watch
        transfers = self._transfers("s_axis_phase") if settings.streamed else Const(1)
        if settings.tready:
            m.d.sync += self._is_awake.eq(1)
            m.d.comb += [self._advance.eq(has_room), self._offered.eq(transfers)]
            readies = {"s_axis_config": self._is_awake, "s_axis_phase": self._is_awake & has_room}
            if watch:
                readies["s_axis_phase"] &= ~watch.fails
            for stream in (each for each in self._streams.values() if each.is_input):
                m.d.comb += getattr(self, stream.ready).eq(readies[stream.name])
        else:
            m.d.comb += [self._advance.eq(transfers), self._offered.eq(1)]
        m.d.comb += self._beat.eq(self._offered & self._advance)

    def _add_outputs(self, top: Module) -> Value:
        """Returns the flag that every output stream has room for a sample."""
        m, settings, watch, offered = Module(), self._settings, self._ram_watch, self._offered
        top.submodules += ResetInserter(watch.asleep)(m) if watch else m
        first: Value = offered
        if watch and settings.channels > 1:  # the first sample after it wakes is of channel 0
            has_begun = Signal(name="has_begun")
            first = offered & (has_begun | (self._channel == 0))
            m.d.sync += has_begun.eq(has_begun | (first & self._advance))
        valid = output_streams.valid_flags(m, first, self._advance, self._stages.clocks)
        results = dict(self._stages.results)
        if settings.tlast == "Config_Triggered":
            changes = self._controls.changes
            results["last"] = output_streams.last_before_change(m, valid, self._advance, changes)

        has_room: Value = Const(1)
        for stream in (each for each in self._streams.values() if not each.is_input):
            ready = getattr(self, stream.ready) if settings.tready else None
            name, payload = stream.name[len("m_axis_") :], {n: results[n] for n in stream.fields}
            own = output_streams.OutputStream(m, name, valid[-1] & self._advance, payload, ready)
            is_valid = own.valid if settings.tready else own.valid & self._advance
            if watch and self._latency <= watch.verdict_clock:  # its reset would come too late
                is_valid &= ~watch.fails
            m.d.comb += getattr(self, stream.valid).eq(is_valid)
            for number, field in stream.fields.items():
                m.d.comb += self._bits(field).eq(self._padded(number, own.payload[number]))
            has_room &= ~own.is_full
        return has_room

    def _padded(self, number: str, value: Value) -> Value:
        """The value, signed if its padding is its sign."""
        is_signed = number in self._settings.waves
        is_signed |= number == "phase" and not self._settings.modulus
        return value.as_signed() if is_signed else value.as_unsigned()

    def _add_events(self, m: Module) -> None:
        settings, taken, turn = self._settings, self._taken, Turn(self._settings.counts)
        faults = {
            event: ("s_axis_phase", ~modulus.is_within(turn, taken[name]))
            for name, event in dds_ports.invalid_events(settings).items()
        }
        if "channel" in taken:
            is_other = taken["channel"] != self._channel
            faults["event_s_phase_chanid_incorrect"] = "s_axis_phase", is_other
        ends = {"phase": self._channel == settings.channels - 1, "config": self._controls.ends_set}
        for stream, fields in ("phase", taken), ("config", self._written):
            last, name = fields.get("last", Const(0)), f"s_axis_{stream}"
            faults[f"event_s_{stream}_tlast_missing"] = name, ends[stream] & ~last
            faults[f"event_s_{stream}_tlast_unexpected"] = name, last & ~ends[stream]
        is_enabled = getattr(self, "aclken", 1)
        for event, (stream, is_faulty) in faults.items():
            if event in self.signature.members:
                m.d.comb += getattr(self, event).eq(
                    self._transfers(stream) & is_enabled & is_faulty
                )
