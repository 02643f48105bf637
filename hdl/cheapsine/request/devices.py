"""What each device offers. All that differs between devices is in this table."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Depth:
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
    systolic:
        With ``rows`` at 1, how many are chained a clock apart. That saves adders in the tree, for
        the registers that delay the operands.
    registers_fold:
        Whether the folded phase is registered before it addresses the tables.
    """

    rows: int = 3
    adder_inputs: int = 3
    table_bits: int = 6
    mux_bits: int | None = None
    carry_bits: int = 64
    deferred_bits: int = 0
    systolic: int = 1
    registers_fold: bool = True


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    From another chain it enters by ``carry_in``. It leaves by ``sum``, or by ``gated`` where that
    cell holds more logic than an exclusive or. It takes ``enable``, ``to_block`` or ``to_flop`` if
    it ends outside its last cell. Each doubling of a net's loads adds ``fanout``, and each doubling
    of the core adds the part ``size`` of the whole. In a table of constants each level but the
    first takes ``table``. A RAM in logic takes ``logic_ram``, and its address that again for each
    bit.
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
    enable: float
    to_block: float
    to_flop: float
    carry_in: float
    sum: float
    table: float
    logic_ram: float


class Cells(NamedTuple):
    """What takes cells: how many a netlist has of each, or what each takes on a device.

    ``python -m bench fit`` fits the latter to synthesis.

    Attributes
    ----------
    luts, later_luts, table_luts, table_later_luts, inverters:
        Look-up tables: behind registers or behind others, in logic or in a table of constants.
    sums, increments, gated, carries, chains:
        Columns of adders: of two variables, of one, with more logic in their cell, and with no sum
        in use. Then whole adders.
    wide, muxes:
        Of those tables, the ones that feed only another, and those that end in a multiplexer.
        Synthesis may merge either, or spend more on them to save time.
    flops, shifts:
        Flip-flops that cannot share the cell of the table before them, and chains of them.
    flop_ram, lut_ram, ram_muxes, ram_guards:
        Of memories in logic, their bits, their columns of 16 and their multiplexers. Of those in
        blocks, the bits that are guarded against a read as they are written.
    """

    luts: float = 1
    later_luts: float = 1
    table_luts: float = 1
    table_later_luts: float = 1
    inverters: float = 1
    sums: float = 1
    increments: float = 1
    gated: float = 1
    carries: float = 1
    chains: float = 1
    flops: float = 1
    shifts: float = 0
    flop_ram: float = 1
    lut_ram: float = 1
    ram_muxes: float = 0.7
    ram_guards: float = 2
    wide: float = 0
    muxes: float = 0


_UNRATED_DSP_MHZ = 148.3
_UNFITTED = Cells()
_TWO_ROWS, _THREE_ROWS = Depth(rows=2, adder_inputs=2), Depth()


@dataclass(frozen=True)
class Device:
    """A family of FPGAs, and the part of it that is measured.

    Attributes
    ----------
    cells, dsp_blocks, ram_blocks:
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
    lut_inputs, weights:
        The inputs of a look-up table, and the cells that each thing in a netlist takes.
    logic_ram_bits:
        A RAM that has no more bits than this for each block that it would take is built in logic.
    delays:
        None if the device cannot be timed.
    default_depth:
        What suits its logic, for a request with no clock.
    """

    name: str
    cells: int
    dsp_blocks: int
    ram_blocks: int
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
    lut_inputs: int = 4
    weights: Cells = _UNFITTED
    logic_ram_bits: int = 64
    delays: Delays | None = None
    default_depth: Depth = _THREE_ROWS

    @property
    def dsp_limit(self) -> float:
        """In MHz, about the fastest clock for a DSP block, where that is known."""
        return self.dsp_mhz or _UNRATED_DSP_MHZ

    @property
    def ram_depth(self) -> int:
        """The most words in a RAM block. An iCE40's words have two bits at least."""
        return self.ram_bits // (2 if self.pads_roms else 1)

    def ram_word(self, depth: int) -> int:
        """The bits of a RAM block's word, at this depth."""
        return min(self.ram_width, self.ram_bits // depth)

    def ram_blocks_for(self, depth: int, width: int) -> int:
        size = 1 << (depth - 1).bit_length()
        return -(-width // self.ram_word(size))

    def fits_logic(self, depth: int, width: int) -> bool:
        """Whether synthesis builds such a RAM without blocks."""
        words = depth if self.merges_logic else -(-depth // 16) * 16
        return words * width <= self.logic_ram_bits * self.ram_blocks_for(depth, width)

    def dsp_room(self, signed: bool) -> tuple[int, int]:
        """The widest operands of a DSP block."""
        width = self.dsp_width if signed or self.dsp_unsigned else self.dsp_width - 1
        return width + self.dsp_spare, width


# fmt: off
_UP5K_DELAYS = Delays(
    4.45, 2.64, 0.00889, 0.352, 1.49, 0.238, 0.0319, 0, 0.757, 0.813, 1.19, 1.97, 3.61, 0.714,
    2.51, 1.6
)
_HX_DELAYS = Delays(
    1.21, 0.048, 0.865, 0.124, 0.601, 0.118, 0.0356, 0, 1.26, 1.2, 0.807, 0.502, 1.98, 0.633, 1.1,
    1.29
)
_ECP5_DELAYS = Delays(
    0.826, 0.796, 1.49, 0.032, 0, 0.0736, 0.0307, 5.32, 4.92, 0.6, 1.41, 0.451, 1.2, 0.41, 0.514,
    0.447
)
_UP5K_CELLS = Cells(
    0.935, 0.808, 1.24, 1.31, 0.87, 0.949, 0.62, 0.871, 0.708, 0.0775, 1.1, 0, 1.37, 1, 0.546, 2,
    0, 0.168
)
_HX_CELLS = Cells(
    1.07, 1.1, 1.25, 1.19, 1.67, 0.782, 0.244, 0.823, 1.21, 1.06, 1.08, 0, 0.902, 1, 1.08, 2,
    0.186, 0
)
_ECP5_CELLS = Cells(
    0.946, 1.04, 0.863, 0.641, 1.61, 1.07, 1.02, 1, 1.7, 3.33, 0.0335, 0.222, 1, 1.28, 1.97, 2,
    0.284, 0
)
_XC7_CELLS = Cells(
    1.02, 0.827, 1.05, 1, 0.347, 0.628, 0.356, 1, 0.223, 0.584, 0.149, 0.618, 1, 0.869, 0, 2,
    0.457, 0.00984
)
_GOWIN_CELLS = Cells(
    1.04, 0.542, 0.753, 0.509, 0.0448, 1.03, 1.33, 1, 0.307, 1, 0, 0.715, 1, 2.08, 1.76, 2, 0.652,
    0.0605
)
_XO2_CELLS = Cells(
    1.4, 0.42, 0.664, 1.7, 0.844, 1.04, 1.42, 1, 0.997, 1.51, 0, 0, 1, 1.24, 0.7, 2, 0.212, 0
)
# fmt: on

_UP5K_DEPTH = replace(_TWO_ROWS, table_bits=4, deferred_bits=5)

# What the families with distributed RAM share, and those of them with 18-bit blocks.
_LUT_RAM: Any = {"pads_roms": False, "merges_logic": False, "default_depth": _TWO_ROWS}
_LUT_RAM |= {"logic_ram_bits": 1500}
_BLOCKS_18: Any = _LUT_RAM | {"dsp_width": 18, "ram_bits": 18432, "ram_width": 36}
_SB_MAC16: Any = {"dsp_width": 16, "dsp_sum_width": 32, "dsp_mhz": 50, "weights": _UP5K_CELLS}
_DSP48E1: Any = {"lut_inputs": 6}
_DSP48E1 |= {"dsp_spare": 7, "dsp_unsigned": False, "dsp_stages": 2, "dsp_sum_width": 48}

DEVICES = {
    device.name: device
    for device in [
        # Sized as a middling FPGA, with the smallest DSP and RAM blocks that are common.
        Device(
            "generic",
            24000,
            28,
            56,
            dsp_width=16,
            is_part=False,
            dsp_sum_width=64,
            weights=_UP5K_CELLS,
        ),
        Device("up5k", 5280, 8, 30, **_SB_MAC16, delays=_UP5K_DELAYS, default_depth=_UP5K_DEPTH),
        Device("hx1k", 1280, 0, 16, weights=_HX_CELLS, delays=_HX_DELAYS),
        Device("hx8k", 7680, 0, 32, weights=_HX_CELLS, delays=_HX_DELAYS),
        Device("ecp5", 24288, 28, 56, **_BLOCKS_18, weights=_ECP5_CELLS, delays=_ECP5_DELAYS),
        Device("xc7", 20800, 90, 100, **_BLOCKS_18 | _DSP48E1, weights=_XC7_CELLS),
        Device("gowin", 8640, 20, 26, **_BLOCKS_18, weights=_GOWIN_CELLS),
        Device("xo2", 6864, 0, 26, **_LUT_RAM, weights=_XO2_CELLS, ram_bits=9216, ram_width=18),
    ]
}
