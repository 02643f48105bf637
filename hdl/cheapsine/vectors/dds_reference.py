"""What AMD's DDS Compiler does on each clock, as docs/dds-compiler.md describes it.

It shares no code with the hardware, not even the packing of the ports.
"""

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..request.dds.settings import Settings

#: Gives each wave's codes at an array of phases.
Waves = Callable[[NDArray[np.uint64]], Mapping[str, NDArray[Any]]]
_Row = Mapping[str, int]


@dataclass
class Sample:
    phase: int
    channel: int
    user: int
    is_last: bool


def in_bytes(bits: int) -> int:
    return (bits + 7) // 8 * 8


def true_waves(settings: Settings, turns: NDArray[Any]) -> dict[str, NDArray[Any]]:
    """Each wave at these fractions of a turn, in LSBs and not rounded."""
    width = settings.output_width
    peak = 2 ** (width - 2) if settings.unit_circle else 2 ** (width - 1) - 2
    functions: dict[str, Any] = {"sine": np.sin, "cosine": np.cos}
    return {
        name: (-peak if is_negated else peak) * functions[name](2 * np.pi * turns)
        for name, is_negated in settings.waves.items()
    }


def amd_waves(settings: Settings, phases: NDArray[np.uint64]) -> dict[str, NDArray[Any]]:
    """AMD's own samples, where it has no noise shaping."""
    phase_width, width = settings.phase_width, settings.output_width
    is_own = settings.parts == "table"
    bits = phase_width if is_own else min(phase_width, width)
    half = 0 if is_own or width > phase_width else 1 / 2
    turns = ((phases >> np.uint64(phase_width - bits)) + half) / 2**bits
    return {n: np.floor(v + 1 / 2).astype(np.int64) for n, v in true_waves(settings, turns).items()}


class Reference:
    """The core from power-up. :meth:`clock` takes the inputs of each clock in turn.

    Attributes
    ----------
    channel, totals:
        Whose turn it is, and what each channel's increments add up to.
    active:
        Each channel's increment and offset, where they are not streamed.
    config_channel:
        The channel of the next write.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._flags: list[dict[str, int]] = []
        self._shown: dict[str, list[Sample | None]] = {n: [] for n in settings.output_streams}
        self._reset()

    def _reset(self) -> None:
        settings = self.settings
        self.channel, self.totals = 0, [0] * settings.channels
        pairs = zip(settings.increments, settings.offsets, strict=True)
        self.active = [{"increment": increment, "offset": offset} for increment, offset in pairs]
        self._arriving: list[dict[str, int]] = []
        self._waiting: list[dict[str, int]] = []
        self._is_awake = False
        # The youngest first. The last clock of the latency is that of the outputs.
        self._on_their_way: deque[Sample | None] = deque([None] * (settings.latency - 1))
        self._queues: dict[str, deque[Sample]] = {name: deque() for name in self._shown}
        self._latest: dict[str, Sample | None] = dict.fromkeys(self._shown)

    @property
    def config_channel(self) -> int:
        return len(self._arriving)

    @property
    def _has_room(self) -> bool:
        return all(len(queue) < 2 for queue in self._queues.values())

    def is_ready(self, stream: str) -> bool:
        """Whether this input stream would take a transfer now."""
        if not self.settings.tready:
            return True
        return self._is_awake and (stream == "s_axis_config" or self._has_room)

    def _transfers(self, row: _Row, stream: str) -> bool:
        is_offered = row.get(f"{stream}_tvalid", 0) and row.get("aclken", 1)
        return bool(is_offered) and self.is_ready(stream)

    def clock(self, row: _Row) -> None:
        """Record the outputs before the edge, and then take it."""
        self._record(row)
        if not row.get("aresetn", 1):
            self._reset()
        elif row.get("aclken", 1):
            self._step(row)

    def _fields(self, word: int, names: list[str]) -> dict[str, int]:
        """The numbers in a ``tdata``, each of which begins on a byte."""
        width = self.settings.phase_width
        fields = {n: word >> at * in_bytes(width) & (2**width - 1) for at, n in enumerate(names)}
        return fields | ({"resync": fields["resync"] & 1} if "resync" in fields else {})

    def _in_range(self, fields: dict[str, int]) -> dict[str, int]:
        return {n: value if value < self.settings.counts else 0 for n, value in fields.items()}

    @property
    def _channel_bits(self) -> int:
        return max(1, (self.settings.channels - 1).bit_length())

    def _step(self, row: _Row) -> None:
        settings = self.settings
        writes = self._transfers(row, "s_axis_config")
        enters = self._transfers(row, "s_axis_phase") if settings.streamed else self._has_room
        moves = self._has_room if settings.tready else enters
        sample = self._entering(row) if enters else None
        if writes:
            self._write(row, sample)
        for name, queue in self._queues.items():
            if queue and (row[f"{name}_tready"] if settings.tready else moves):
                self._latest[name] = queue.popleft()
        if moves:
            self._on_their_way.appendleft(sample)
            if leaving := self._on_their_way.pop():
                for queue in self._queues.values():
                    queue.append(leaving)
        self._is_awake = True

    def _entering(self, row: _Row) -> Sample:
        settings, channel = self.settings, self.channel
        streamed = self._fields(row.get("s_axis_phase_tdata", 0), settings.streamed)
        given = self.active[channel] | self._in_range(streamed)
        before = 0 if given.get("resync") else self.totals[channel]
        self.totals[channel] = (before + given["increment"]) % settings.counts
        phase = given.get("phase", (self.totals[channel] + given["offset"]) % settings.counts)
        self.channel = (channel + 1) % settings.channels

        tlast, wraps = bool(row.get("s_axis_phase_tlast")), self.channel == 0
        applies = bool(self._waiting) and (tlast if settings.sync_mode == "On_Packet" else wraps)
        if applies:
            self.active = [old | new for old, new in zip(self.active, self._waiting, strict=True)]
            self._waiting = []
        marks = {"Vector_Framing": wraps, "Packet_Framing": tlast, "Config_Triggered": applies}
        user = row.get("s_axis_phase_tuser", 0)
        user >>= self._channel_bits if "Chan" in settings.phase_in_user else 0
        return Sample(phase, channel, user, marks.get(settings.tlast, False))

    def _write(self, row: _Row, entering: Sample | None) -> None:
        settings = self.settings
        written = self._in_range(self._fields(row["s_axis_config_tdata"], settings.programmed))
        if settings.channels > 1:
            self._arriving.append(written)
            if len(self._arriving) == settings.channels:
                self._waiting, self._arriving = self._arriving, []
            return
        self.active[0] |= written
        youngest = next(filter(None, [entering, *self._on_their_way]), None)
        if youngest and settings.tlast == "Config_Triggered":
            youngest.is_last = True

    def _record(self, row: _Row) -> None:
        settings, flags = self.settings, self._events(row)
        for name, queue in self._queues.items():
            is_offered = settings.tready or row.get("s_axis_phase_tvalid", 1)
            flags[f"{name}_tvalid"] = bool(queue and is_offered)
            self._shown[name].append(queue[0] if queue else self._latest[name])
        for stream in "s_axis_phase", "s_axis_config":
            if settings.tready and f"{stream}_tvalid" in row:
                flags[f"{stream}_tready"] = self.is_ready(stream)
        self._flags.append(flags)

    def _events(self, row: _Row) -> dict[str, int]:
        settings, events = self.settings, dict[str, int]()
        takes = self._transfers(row, "s_axis_phase")
        if settings.modulus:
            given = self._fields(row.get("s_axis_phase_tdata", 0), settings.streamed)
            for name, event in ("increment", "pinc"), ("offset", "poff"), ("phase", "phase_in"):
                if name in given:
                    events[f"event_{event}_invalid"] = takes and given[name] >= settings.modulus
        if "Chan" in settings.phase_in_user:
            is_other = row["s_axis_phase_tuser"] % 2**self._channel_bits != self.channel
            events["event_s_phase_chanid_incorrect"] = takes and is_other
        turns = {"config": self.config_channel}
        turns |= {"phase": self.channel} if settings.tlast != "Packet_Framing" else {}
        for stream, channel in turns.items():
            if (tlast := row.get(f"s_axis_{stream}_tlast")) is not None:
                moves, is_last = (
                    self._transfers(row, f"s_axis_{stream}"),
                    channel + 1 == len(self.totals),
                )
                events[f"event_s_{stream}_tlast_missing"] = moves and is_last and not tlast
                events[f"event_s_{stream}_tlast_unexpected"] = moves and tlast and not is_last
        return events

    @property
    def phases(self) -> NDArray[np.uint64]:
        """Those of the samples that the first output stream has shown, once each."""
        samples = {id(each): each for each in next(iter(self._shown.values())) if each}
        return np.array([each.phase for each in samples.values()], np.uint64)

    def outputs(self, waves: Waves) -> dict[str, list[int]]:
        """Every output port on each clock so far."""
        ports = {name: [int(row[name]) for row in self._flags] for name in self._flags[0]}
        for name, tuser in self.settings.output_streams.items():
            samples = [each or Sample(0, 0, 0, False) for each in self._shown[name]]
            phases = np.array([each.phase for each in samples], np.uint64)
            words = self._data(waves(phases)) if name == "m_axis_data" else self._phase(phases)
            has_sample = np.array([each is not None for each in self._shown[name]])
            ports[f"{name}_tdata"] = np.where(has_sample, words, 0).tolist()
            if self.settings.tlast != "Not_Required":
                ports[f"{name}_tlast"] = [int(each.is_last) for each in samples]
            if tuser != "Not_Required":
                low = self._channel_bits if "Chan" in tuser else 0
                ports[f"{name}_tuser"] = [
                    (each.user << low if "User" in tuser else 0) | each.channel % 2**low
                    for each in samples
                ]
        return ports

    def _data(self, waves: Mapping[str, NDArray[Any]]) -> Any:
        """The cosine below the sine, each sign-extended."""
        size = in_bytes(self.settings.output_width)
        codes = (waves[name].astype(object) for name in ("cosine", "sine") if name in waves)
        return sum(each % 2**size << at * size for at, each in enumerate(codes))

    def _phase(self, phases: NDArray[np.uint64]) -> Any:
        width, numbers = self.settings.phase_width, phases.astype(object)
        if not self.settings.modulus:
            numbers -= numbers >> (width - 1) << width
        return numbers % 2 ** in_bytes(width)
