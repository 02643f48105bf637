"""What each device offers. All that differs between devices is in this table."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

#: What works out the products: a pipeline of them all, or in turn one DSP block or one adder.
Engine = Literal["pipeline", "block", "adder"]


class Pace(NamedTuple):
    """How much goes between two registers. The samples do not depend on it.

    Attributes
    ----------
    rows:
        How many partial products in logic are chained. At 1, no gate shares a clock with an adder.
    terms:
        How many of their sums may be added at once, where that saves a clock.
    table_bits, choice_bits:
        How many address bits of a table are decoded in its first clock, and in each later one. With
        no ``choice_bits`` a table takes two clocks at most, however large it is.
    carry_bits:
        The longest adder of binary phases. A wider phase is added in parts, a clock apart.
    deferred_bits:
        How many top bits of an accumulator in one part take their carry a beat late.
    """

    rows: int = 3
    terms: int = 3
    table_bits: int = 6
    choice_bits: int | None = None
    carry_bits: int = 64
    deferred_bits: int = 0


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    A path that ends in a choice in an adder's own cell adds ``gated``. Each doubling of a net's
    loads adds ``fanout``, and each doubling of the core adds ``size``.
    The enable that stalls a whole core takes ``stall``.
    """

    register: float
    lut: float
    adder: float
    carry: float
    gated: float
    fanout: float
    size: float
    dsp: float
    ram: float
    stall: float


class Budget(NamedTuple):
    """What a request lets one lane's polynomial spend.

    Attributes
    ----------
    dsp_price:
        How many cells the search spends to save a DSP block; 0 for the block's part of the device.
    dsp_blocks, scales_in_dsp:
        How many of one wave's products may take a block, and whether an amplitude's may.
    ram_blocks:
        For the tables of all the lane's waves.
    waves:
        2 if there is a cosine, with which the sine may share.
    """

    dsp_price: int = 0
    dsp_blocks: int = 99
    scales_in_dsp: bool = True
    ram_blocks: int = 0
    waves: int = 1


@dataclass(frozen=True)
class Device:
    """A family of FPGAs. The search hands on a copy, with a request's pace, budget and engine.

    Attributes
    ----------
    cells, dsp_blocks:
        Those of the part that is measured.
    dsp_width:
        Bits in each operand of a DSP block, the sign included; 0 where there is no block.
    dsp_spare, dsp_unsigned:
        How many bits more the first operand has, and whether the sign's bit can hold a digit.
    dsp_stages:
        The clocks from a block's operands to its result: 2 with a register after the multiplier.
    splits:
        Whether operand bits that do not fit the block are multiplied in logic. If not, the wide
        product is left to the user's synthesis tool.
    dsp_sum_width:
        Bits in the block's own adder and output register; 0 where synthesis does not use them.
    dsp_mhz:
        The block's rating, where the router does not time it.
    ram_bits, ram_width:
        A RAM block's size, and its widest word.
    pads_roms:
        Whether a ROM's words must fill its blocks, as on the iCE40.
    merges_logic:
        Whether a cell holds a register, an adder bit and the logic behind that bit, all at once.
        If not, cells are counted as look-up tables and registers are free.
    delays:
        None if the device cannot be timed.
    """

    name: str
    cells: int
    dsp_blocks: int
    dsp_width: int = 0
    dsp_spare: int = 0
    dsp_unsigned: bool = True
    dsp_stages: int = 1
    splits: bool = True
    dsp_sum_width: int = 0
    dsp_mhz: float | None = None
    ram_bits: int = 4096
    ram_width: int = 16
    pads_roms: bool = True
    merges_logic: bool = True
    delays: Delays | None = None
    pace: Pace = field(default_factory=Pace)
    budget: Budget = field(default_factory=Budget)
    engine: Engine = "pipeline"

    def ram_word(self, depth: int) -> int:
        """The bits of a RAM block's word, at this depth."""
        return min(self.ram_width, self.ram_bits // depth)

    def dsp_room(self, signed: bool) -> tuple[int, int]:
        """The widest operands of a DSP block."""
        width = self.dsp_width if signed or self.dsp_unsigned else self.dsp_width - 1
        return width + self.dsp_spare, width


_UP5K_DELAYS = Delays(4.77, 2.92, 2.26, 0.326, 1.98, 0.049, 0.05, 0.0, 1.5, 13.1)
_HX_DELAYS = Delays(1.74, 0.778, 1.11, 0.118, 0.667, 0.0286, 0.0507, 0.0, 1.6, 5.23)
_ECP5_DELAYS = Delays(0.922, 0.732, 1.69, 0.032, 0.0, 0.0487, 0.0792, 5.82, 5.43, 3.51)

DEVICES = {
    device.name: device
    for device in [
        # Sized as a middling FPGA, with the smallest DSP and RAM blocks that are common.
        Device("generic", 24000, 28, dsp_width=16, splits=False, dsp_sum_width=64),
        Device(
            "up5k",
            5280,
            8,
            dsp_width=16,
            dsp_sum_width=32,
            dsp_mhz=50,
            delays=_UP5K_DELAYS,
            pace=Pace(rows=2, terms=2, table_bits=4, deferred_bits=5),
        ),
        Device("hx1k", 1280, 0, delays=_HX_DELAYS),
        Device("hx8k", 7680, 0, delays=_HX_DELAYS),
        Device(
            "ecp5",
            24288,
            28,
            dsp_width=18,
            ram_bits=18432,
            ram_width=36,
            pads_roms=False,
            merges_logic=False,
            delays=_ECP5_DELAYS,
            pace=Pace(rows=2, terms=2),
        ),
        Device(
            "xc7",
            20800,
            90,
            dsp_width=18,
            dsp_spare=7,
            dsp_unsigned=False,
            dsp_stages=2,
            dsp_sum_width=48,
            ram_bits=18432,
            ram_width=36,
            pads_roms=False,
            merges_logic=False,
            pace=Pace(rows=2, terms=2),
        ),
        Device(
            "gowin",
            8640,
            20,
            dsp_width=18,
            ram_bits=18432,
            ram_width=36,
            pads_roms=False,
            merges_logic=False,
            pace=Pace(rows=2, terms=2),
        ),
        Device(
            "xo2",
            6864,
            0,
            ram_bits=9216,
            ram_width=18,
            pads_roms=False,
            merges_logic=False,
            pace=Pace(rows=2, terms=2),
        ),
    ]
}
