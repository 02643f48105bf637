"""What each device offers a multiplier. All that differs between devices is in this table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Device:
    """A family of FPGAs, as the multiplier layer and the cost estimate see it.

    Attributes
    ----------
    cells, dsp_blocks:
        The logic cells and DSP blocks of the part that a design's share is taken of.
    dsp_price:
        How many cells the search spends to save a DSP block; 0 for the block's part of the device.
    dsp_width:
        Bits in each operand of a DSP block, the sign included; 0 where there is no block.
    splits:
        Whether operand bits that do not fit the block are multiplied in logic. If not, the wide
        product is left to the user's synthesis tool.
    dsp_sum_width:
        Bits in the block's own adder and output register; 0 where synthesis does not use them.
    rows_per_clock:
        How many partial products in logic are chained between two registers.
    terms_per_clock:
        How many of their sums may be added between two registers, where that saves a clock.
    table_bits:
        How many address bits of a coefficient table are decoded in its first clock.
    deferred_bits:
        How many top bits of the accumulator take their carry a beat late; 0 for one carry chain.
    merges_logic:
        Whether a cell holds a register, an adder bit and the logic behind that bit, all at once.
        If not, cells are counted as look-up tables and registers are free.
    """

    name: str
    cells: int
    dsp_blocks: int
    dsp_price: int = 0
    dsp_width: int = 0
    splits: bool = True
    dsp_sum_width: int = 0
    rows_per_clock: int = 3
    terms_per_clock: int = 3
    table_bits: int = 6
    deferred_bits: int = 0
    merges_logic: bool = True


DEVICES = {
    device.name: device
    for device in [
        # Sized as a middling FPGA, with the smallest multiplier that is common.
        Device("generic", 24000, 28, dsp_width=16, splits=False, dsp_sum_width=64),
        Device(
            "up5k",
            5280,
            8,
            dsp_width=16,
            dsp_sum_width=32,
            rows_per_clock=2,
            terms_per_clock=2,
            table_bits=4,
            deferred_bits=5,
        ),
        Device("hx1k", 1280, 0),
        Device("hx8k", 7680, 0),
        Device(
            "ecp5",
            24288,
            28,
            dsp_width=18,
            rows_per_clock=2,
            terms_per_clock=2,
            merges_logic=False,
        ),
    ]
}
