"""A stretch of clocks."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Counts = NDArray[np.uint64]


@dataclass(frozen=True)
class Run:
    """``ready`` is the consumer's flag, where there is one.

    ``bus`` has each port of a bus: what the master drives, and what the core must answer. The
    ``controls`` are then what the registers should hold. The side bands are among those, and a
    mixer's inputs, as the bits of each lane in a column.
    """

    reset: Flags
    valid: Flags
    ready: Flags
    controls: dict[str, Counts]
    bus: dict[str, Counts] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.valid)

    def port(self, name: str) -> Counts:
        """A bus that is left out is idle."""
        return self.bus.get(name, np.zeros(len(self), np.uint64))

    def __add__(self, other: "Run") -> "Run":
        return Run(
            np.append(self.reset, other.reset),
            np.append(self.valid, other.valid),
            np.append(self.ready, other.ready),
            {
                name: np.concatenate([own, other.controls[name]])
                for name, own in self.controls.items()
            },
            {name: np.append(self.port(name), other.port(name)) for name in self.bus | other.bus},
        )
