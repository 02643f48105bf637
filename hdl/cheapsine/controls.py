"""What an NCO has in front of its sine datapath, and the bit-exact model of that."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import RequestError, check_flag, check_integer
from .formats import Codes
from .request import PHASE_WIDTHS

Counts = NDArray[np.uint64]

MOST_MODULUS = 1 << 32
MOST_CHANNELS = 1024
MOST_LANES = 16

_BEATS_AT_ONCE = 1 << 15


@dataclass(frozen=True, kw_only=True)
class Controls:
    """The options that make an NCO's phases. :class:`cheapsine.NCO` describes each."""

    phase_width: int = 32
    offset: bool = False
    sync: bool = False
    modulus: int | None = None
    channels: int = 1
    lanes: int = 1

    def __post_init__(self) -> None:
        check_flag("offset", self.offset)
        check_flag("sync", self.sync)
        limits = {
            "phase_width": (PHASE_WIDTHS[0], PHASE_WIDTHS[-1]),
            "channels": (1, MOST_CHANNELS),
            "lanes": (1, MOST_LANES),
        }
        if self.modulus is not None:
            limits["modulus"] = (2, MOST_MODULUS)
        for field, (low, high) in limits.items():
            value = check_integer(field.replace("_", " "), getattr(self, field), low, high)
            object.__setattr__(self, field, value)
        if self.counts > 1 << self.phase_width:
            raise RequestError(
                f"modulus {self.modulus} does not fit a phase width of {self.phase_width}, whose "
                f"limit is {1 << self.phase_width}; raise the phase width to "
                f"{(self.counts - 1).bit_length()}"
            )

    @property
    def counts(self) -> int:
        """The counts in a turn."""
        return self.modulus or 1 << self.phase_width

    @property
    def resolution(self) -> int:
        """The width of a binary phase that can reach every code and span that these phases can."""
        return self.phase_width if self.modulus is None else PHASE_WIDTHS[-1]

    def phases(self, inputs: Mapping[str, NDArray[Any]]) -> Iterator[tuple[slice, Counts]]:
        """Runs of beats and their phases in counts: a row for each beat, a column for each lane."""
        total = len(inputs["step"])
        accumulators = np.zeros(self.channels, np.uint64)
        length = _BEATS_AT_ONCE // self.lanes // self.channels * self.channels
        for start in range(0, total, length):
            beats = slice(start, min(start + length, total))
            step = self._admit(inputs["step"][beats])
            stride = self._wrap(step * np.uint64(self.lanes))
            sync = inputs["sync"][beats] if self.sync else None
            first, accumulators = self._accumulate(accumulators, stride, sync)
            if self.offset:
                first = first + self._admit(inputs["offset"][beats])
            lanes = np.arange(self.lanes, dtype=np.uint64)
            yield beats, self._wrap(first[:, None] + step[:, None] * lanes)

    def code(self, phases: Counts, phase_bits: int) -> Codes:
        """The datapath's phase code for each phase."""
        if self.modulus is not None:
            return ((phases << np.uint64(phase_bits)) // np.uint64(self.modulus)).astype(np.int64)
        return top_bits(phases, self.phase_width, phase_bits)

    def _admit(self, values: NDArray[Any]) -> Counts:
        counts = values.astype(np.uint64) & np.uint64((1 << self.phase_width) - 1)
        return counts if self.modulus is None else np.where(counts < self.modulus, counts, 0)

    def _wrap(self, counts: Counts) -> Counts:
        if self.modulus is None:
            return counts & np.uint64(self.counts - 1)
        return counts % np.uint64(self.modulus)

    def _accumulate(
        self, start: Counts, stride: Counts, sync: NDArray[Any] | None
    ) -> tuple[Counts, Counts]:
        """Each beat's phase, and the accumulators afterwards. A column below is a channel."""
        count = len(stride)
        rounds = -(-count // self.channels)
        sums = np.zeros((rounds + 1, self.channels), np.uint64)
        sums[0] = start
        sums[1:].reshape(-1)[:count] = stride
        np.cumsum(sums, axis=0, out=sums)
        if sync is not None:  # take off what had been summed at the latest sync
            marks = np.zeros(sums.shape, bool)
            marks.reshape(-1)[:count] = sync
            rows = np.where(marks, np.arange(rounds + 1)[:, None], -1)
            latest = np.maximum.accumulate(rows, axis=0)
            sums -= np.where(latest < 0, 0, np.take_along_axis(sums, latest, axis=0))
        return sums.reshape(-1)[:count], self._wrap(sums[-1])


def top_bits(phases: Counts, width: int, bits: int) -> Codes:
    """The top ``bits`` of phases of ``width`` bits, with zeros below if there are too few."""
    return (phases << np.uint64(64 - width) >> np.uint64(64 - bits)).astype(np.int64)
