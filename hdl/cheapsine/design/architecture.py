"""How a request uses its device: the pipeline's depth, the budget, and time-multiplexing."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ..request.devices import Depth, Device

#: The one multiplier of a time-multiplexed core: a DSP block, or an adder that shifts and adds.
SharedKind = Literal["dsp", "adder"]
#: A DSP block counts as what it saves: about the cells of such a product in logic.
DSP_CELLS = 150


class Budget(NamedTuple):
    """What a request lets its sine spend. Only the search reads it.

    Attributes
    ----------
    dsp_price:
        How many cells the search spends to save a DSP block.
    dsp_blocks:
        How many of one wave's products may take a DSP block.
    ram_blocks:
        For the tables of all the ``lanes``, and all their waves.
    waves:
        2 if there is a cosine, with which the sine may share.
    has_sign:
        Whether the waves are the core's samples, so that their last adder or table gives the sign.
    ram_price:
        How many cells the search spends to save a RAM block.
    """

    dsp_price: float = DSP_CELLS
    dsp_blocks: int = 99
    ram_blocks: int = 0
    waves: int = 1
    has_sign: bool = True
    lanes: int = 1
    ram_price: float = 0


_NO_LIMITS = Budget()


@dataclass(frozen=True)
class Architecture:
    """A device, and what was chosen for it.

    Attributes
    ----------
    splits:
        Whether operand bits that do not fit a DSP block are multiplied in logic. If not, the wide
        product is left to the user's synthesis tool.
    shared_multiplier:
        The multiplier that all the products share; None if each has its own, in a pipeline.
    interval:
        The clocks that a pipeline leaves between beats. Its registers keep their values so long.
    scales_in_dsp:
        Whether an amplitude's product takes a DSP block.
    scales_in_radix4:
        Whether it has radix-4 rows, if it is in logic.
    has_skid_buffer:
        Whether a stall reaches the stages through a register. That needs ``takes_every_clock``.
    bypassed:
        The stages of the pipeline whose registers are left out, each of which saves a clock. That
        needs ``takes_every_clock`` too.
    looks_ahead:
        Whether the sine starts from the accumulator's next value. Its first registers, which are
        then stage 0, cost no clock.
    ram_ports:
        How many ports may read one copy of a table in RAM.
    """

    device: Device
    depth: Depth
    splits: bool
    shared_multiplier: SharedKind | None = None
    interval: int = 1
    scales_in_dsp: bool = True
    scales_in_radix4: bool = False
    has_skid_buffer: bool = False
    bypassed: tuple[int, ...] = ()
    looks_ahead: bool = False
    ram_ports: int = 1
    budget: Budget = _NO_LIMITS

    @property
    def takes_every_clock(self) -> bool:
        """Whether it can take a beat on every clock."""
        return self.shared_multiplier is None and self.interval == 1

    def with_registers(self, needed: Iterable[range]) -> "Architecture":
        """With the registers of the last stage of each of these runs, if it has no others."""
        bypassed = set(self.bypassed)
        missing = {stages[-1] for stages in needed if bypassed.issuperset(stages)}
        return replace(self, bypassed=tuple(sorted(bypassed - missing))) if missing else self

    def ports_for(self, depth: int, width: int) -> int:
        """The ports of a ROM of this size: one, unless more take fewer blocks than copies do."""
        blocks, most = self.device.ram_blocks_for, self.ram_ports
        return most if blocks(depth, width, most) < most * blocks(depth, width) else 1

    @classmethod
    def default(cls, device: Device) -> "Architecture":
        return cls(device, device.default_depth, device.is_part)
