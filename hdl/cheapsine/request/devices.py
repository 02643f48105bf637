"""What each device offers. All that differs between devices is in this table."""

from dataclasses import dataclass
from typing import Any, NamedTuple


class Depth(NamedTuple):
    """The pipeline's depth, as how much logic goes between two registers.

    The samples do not depend on it.

    Attributes
    ----------
    rows:
        How many partial products in logic are chained. At 1, no gate shares a clock with an adder.
    adder_inputs:
        How many of their sums may be added at once, where that saves a clock.
    table_bits, mux_bits:
        How many address bits of a table are decoded in its first clock, and in each later one. With
        no ``mux_bits`` a table takes two clocks at most, however large it is.
    carry_bits:
        The longest adder of binary phases. A wider phase is added in parts, a clock apart.
    deferred_bits:
        How many top bits of an accumulator in one part take their carry a beat late.
    """

    rows: int = 3
    adder_inputs: int = 3
    table_bits: int = 6
    mux_bits: int | None = None
    carry_bits: int = 64
    deferred_bits: int = 0


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    A path that ends in a multiplexer in an adder's own cell adds ``gated``. Each doubling of a
    net's loads adds ``fanout``, and each doubling of the core adds ``size``.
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


_TWO_ROWS, _THREE_ROWS = Depth(rows=2, adder_inputs=2), Depth()


@dataclass(frozen=True)
class Device:
    """A family of FPGAs, and the part of it that is measured.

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
    is_part:
        False if it stands for any FPGA, whose blocks and size are not known.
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
    default_depth:
        What suits its logic, for a request with no clock.
    """

    name: str
    cells: int
    dsp_blocks: int
    dsp_width: int = 0
    dsp_spare: int = 0
    dsp_unsigned: bool = True
    dsp_stages: int = 1
    is_part: bool = True
    dsp_sum_width: int = 0
    dsp_mhz: float | None = None
    ram_bits: int = 4096
    ram_width: int = 16
    pads_roms: bool = True
    merges_logic: bool = True
    delays: Delays | None = None
    default_depth: Depth = _THREE_ROWS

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

_UP5K_DEPTH = _TWO_ROWS._replace(table_bits=4, deferred_bits=5)

# What the families with distributed RAM share, and those of them with 18-bit blocks.
_LUT_RAM: Any = {"pads_roms": False, "merges_logic": False, "default_depth": _TWO_ROWS}
_BLOCKS_18: Any = _LUT_RAM | {"dsp_width": 18, "ram_bits": 18432, "ram_width": 36}
_SB_MAC16: Any = {"dsp_width": 16, "dsp_sum_width": 32, "dsp_mhz": 50}
_DSP48E1: Any = {"dsp_spare": 7, "dsp_unsigned": False, "dsp_stages": 2, "dsp_sum_width": 48}

DEVICES = {
    device.name: device
    for device in [
        # Sized as a middling FPGA, with the smallest DSP and RAM blocks that are common.
        Device("generic", 24000, 28, dsp_width=16, is_part=False, dsp_sum_width=64),
        Device("up5k", 5280, 8, **_SB_MAC16, delays=_UP5K_DELAYS, default_depth=_UP5K_DEPTH),
        Device("hx1k", 1280, 0, delays=_HX_DELAYS),
        Device("hx8k", 7680, 0, delays=_HX_DELAYS),
        Device("ecp5", 24288, 28, **_BLOCKS_18, delays=_ECP5_DELAYS),
        Device("xc7", 20800, 90, **_BLOCKS_18 | _DSP48E1),
        Device("gowin", 8640, 20, **_BLOCKS_18),
        Device("xo2", 6864, 0, **_LUT_RAM, ram_bits=9216, ram_width=18),
    ]
}
