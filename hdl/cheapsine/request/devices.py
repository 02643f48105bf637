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
    """

    rows: int = 3
    adder_inputs: int = 3
    table_bits: int = 6
    mux_bits: int | None = None
    carry_bits: int = 64
    deferred_bits: int = 0
    systolic: int = 1


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    It may enter a chain by its ``carry_in``. It leaves by ``sum``, or by ``gated`` where that cell
    holds more logic than an exclusive or. It takes ``enable``, ``to_block`` or ``to_flop`` if it
    ends outside its last cell. Each doubling of a net's loads adds ``fanout``, and each doubling of
    the core adds the part ``size`` of the whole. In a table of constants each level but the first
    takes ``table``. A RAM in logic takes ``logic_ram``, and its address that again for each bit.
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
    shortest_path:
        In ns, about the least period that the timing model gives any core.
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
    shortest_path: float = 0
    default_depth: Depth = _THREE_ROWS

    @property
    def dsp_limit(self) -> float:
        """In MHz, about the fastest clock for a DSP block, where that is known."""
        return self.dsp_mhz or _UNRATED_DSP_MHZ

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
    4.32, 0.704, 1.45, 0.279, 2.28, 0.266, 0.0351, 0, 0.959, 5.25, 2.41, 3.42, 2.93, 0.795, 2.8,
    2.54
)
_HX_DELAYS = Delays(
    1.96, 0.454, 0.352, 0.131, 0.852, 0.107, 0.0275, 0, 1.4, 1.44, 0.742, 0.948, 1.09, 0.247, 1.03,
    0.801
)
_ECP5_DELAYS = Delays(
    0.974, 0.651, 1.17, 0.0424, 0, 0.127, 0.0242, 5.07, 4.35, 0.776, 1, 0.534, 1.19, 0.371, 0.274,
    0.309
)
_UP5K_CELLS = Cells(
    0.576, 0.0583, 0.85, 1.55, 1.93, 0.587, 0.739, 0.927, 1.26, 0, 1.25, 0, 1.25, 1, 0.882, 2, 0,
    0.808
)
_HX_CELLS = Cells(
    0.532, 0.753, 1.14, 1.44, 1.49, 0.837, 0.783, 0.943, 0.753, 0.405, 1.17, 0, 1.32, 1, 0.719, 2,
    0.385, 0.152
)
_ECP5_CELLS = Cells(
    0.931, 0.793, 0.934, 0.423, 1.24, 0.928, 1.08, 1, 1.28, 3.78, 0.0714, 0, 1, 1.12, 2.05, 2,
    0.389, 0.117
)
_XC7_CELLS = Cells(
    0.938, 1.02, 1.06, 0.907, 0.727, 0.894, 0.318, 1, 0.914, 0.355, 0.0623, 0.621, 1, 0.579, 0.7,
    2, 0, 0
)
_GOWIN_CELLS = Cells(
    0.983, 1.19, 1.01, 0.378, 1.47, 0.95, 1.24, 1, 0.374, 0.888, 0, 0.12, 1, 1.68, 1.04, 2, 0,
    0.151
)
_XO2_CELLS = Cells(
    1.48, 0.693, 1.52, 0.768, 1.8, 0.979, 0.182, 1, 0.944, 1.97, 0.071, 0, 1, 0.173, 0, 2, 0, 0.12
)
# fmt: on

_UP5K_TIMING: Any = {"delays": _UP5K_DELAYS, "shortest_path": 11}
_HX_TIMING: Any = {"delays": _HX_DELAYS, "shortest_path": 4.65}
_ECP5_TIMING: Any = {"delays": _ECP5_DELAYS, "shortest_path": 3.7}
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
        Device("up5k", 5280, 8, 30, **_SB_MAC16, **_UP5K_TIMING, default_depth=_UP5K_DEPTH),
        Device("hx1k", 1280, 0, 16, weights=_HX_CELLS, **_HX_TIMING),
        Device("hx8k", 7680, 0, 32, weights=_HX_CELLS, **_HX_TIMING),
        Device("ecp5", 24288, 28, 56, **_BLOCKS_18, weights=_ECP5_CELLS, **_ECP5_TIMING),
        Device("xc7", 20800, 90, 100, **_BLOCKS_18 | _DSP48E1, weights=_XC7_CELLS),
        Device("gowin", 8640, 20, 26, **_BLOCKS_18, weights=_GOWIN_CELLS),
        Device("xo2", 6864, 0, 26, **_LUT_RAM, weights=_XO2_CELLS, ram_bits=9216, ram_width=18),
    ]
}
