"""A stretch of clocks."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Counts = NDArray[np.uint64]


@dataclass(frozen=True)
class Run:
    """The inputs on each clock of a simulation. ``ready`` is the consumer's, if there is one.

    ``bus`` has each port of a bus: what the master drives, and what the core must answer. It has
    the inputs from the fabric too. The ``controls`` are then what the core behind the registers
    should get. The side bands are among those, and a mixer's inputs, as the bits of each lane in a
    column.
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


def rows_of(columns: Mapping[str, list[Any]], count: int = 0) -> Iterator[dict[str, Any]]:
    """With no columns, as for a core that has no input, there are ``count`` empty rows."""
    rows = zip(*columns.values(), strict=True) if columns else [()] * count
    return (dict(zip(columns, row, strict=True)) for row in rows)
