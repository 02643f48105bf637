"""What each device offers. All that differs between devices is here and in :mod:`.fitted`."""

from dataclasses import dataclass, replace
from typing import Any

from . import fitted
from .fitted import Cells, Delays
from .xc7_delays import XC7_DELAYS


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


# The fastest that an ECP5's multiplier was routed. A Gowin's is no faster.
_UNRATED_DSP_MHZ = 148.3
_MARGIN = 1.15
# nextpnr's rates are about 20 % above those of Gowin's own tools (its pull request 1345).
_GOWIN_MARGIN = _MARGIN * 1.2
# Lattice's own synthesis reads the first of these, and its Synplify only the second.
_LATTICE_ROM = ("syn_romstyle", "EBR"), ("syn_ramstyle", "block_ram")
_TWO_ROWS, _THREE_ROWS = Depth(rows=2, adder_inputs=2), Depth()


@dataclass(frozen=True)
class Device:
    """A family of FPGAs, and the part of it that is measured.

    Attributes
    ----------
    cells, dsp_blocks, ram_blocks:
        How many the measured part has. A cell is an iCE40's logic cell, and on other families a
        look-up table. A DSP block is one multiplier of ``dsp_width`` bits.
    flip_flops:
        How many it has, where a cell does not count them.
    has_larger_parts:
        Whether the family has parts with more blocks than the measured one.
    has_shift_registers:
        Whether a look-up table can stand for a chain of flip-flops.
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
    dsp_is_timed:
        False if neither the router nor a rating tells the block's delay.
    ram_bits, ram_width:
        A RAM block's size, and its widest word.
    ram_ports:
        How many ports of a block can read at once. They share the bits of its widest word.
    rom_attributes:
        Those by which the family's own tools put a ROM into a RAM block.
    pads_roms:
        Whether a ROM's words must fill its blocks, as on the iCE40.
    ram_wakes_late:
        Whether its RAM may read zero for a while after configuration, as the iCE40's does.
    merges_logic:
        Whether a cell holds a register, an adder bit and the logic behind that bit, all at once.
        If not, cells are counted as look-up tables and registers are free.
    merges_operands:
        Whether synthesis puts a gate in front of an adder into that adder's look-up table.
    lut_inputs, weights:
        The inputs of a look-up table, and the cells that each thing in a netlist takes.
    logic_ram_bits:
        A RAM that has no more bits than this for each block that it would take is built in logic.
    lut_ram_depth:
        The words of the shallowest RAM in look-up tables.
    delays, is_timed:
        The timing model, and whether it is fitted to this device's own router. If not, a clock
        rate is aimed at but not promised.
    margin:
        A promised clock is this many times slower than the estimate. The usual 15 % are for the
        router's luck and the timing model's errors.
    default_depth:
        What suits its logic, for a request with no clock.
    """

    name: str
    cells: int
    dsp_blocks: int
    ram_blocks: int
    weights: Cells
    delays: Delays
    flip_flops: int = 0
    has_larger_parts: bool = False
    has_shift_registers: bool = False
    dsp_width: int = 0
    dsp_spare: int = 0
    dsp_unsigned: bool = True
    dsp_stages: int = 1
    is_part: bool = True
    dsp_sum_width: int = 0
    dsp_mhz: float | None = None
    dsp_is_timed: bool = True
    ram_bits: int = 4096
    ram_width: int = 16
    ram_ports: int = 1
    rom_attributes: tuple[tuple[str, str], ...] = _LATTICE_ROM
    pads_roms: bool = True
    ram_wakes_late: bool = True
    merges_logic: bool = True
    merges_operands: bool = False
    lut_inputs: int = 4
    logic_ram_bits: int = 64
    lut_ram_depth: int = 16
    is_timed: bool = True
    margin: float = _MARGIN
    default_depth: Depth = _THREE_ROWS

    @property
    def dsp_limit(self) -> float:
        """Roughly the fastest clock at which a DSP block is worth trying, in MHz."""
        return self.dsp_mhz or _UNRATED_DSP_MHZ

    @property
    def ram_depth(self) -> int:
        """The most words in a RAM block. An iCE40's words have two bits at least."""
        return self.ram_bits // (2 if self.pads_roms else 1)

    def ram_pages(self, depth: int) -> int:
        """How many pages a ROM of this depth is cut into. Each fits a block, and they lie side by
        side.
        """
        return -(-depth // (1 << (self.ram_depth.bit_length() - 1)))

    def ram_word(self, depth: int, ports: int = 1) -> int:
        """The bits of a RAM block's word, at this depth and with this many read ports."""
        return min(self.ram_width // ports, self.ram_bits // depth)

    def ram_blocks_for(self, depth: int, width: int, ports: int = 1) -> int:
        size = 1 << (depth - 1).bit_length()
        pages = self.ram_pages(size)
        return -(-width * pages // self.ram_word(size // pages, ports))

    def fits_logic(self, depth: int, width: int) -> bool:
        """Whether synthesis builds such a RAM without blocks."""
        words = depth if self.merges_logic else -(-depth // self.lut_ram_depth) * self.lut_ram_depth
        return words * width <= self.logic_ram_bits * self.ram_blocks_for(depth, width)

    def dsp_room(self, signed: bool) -> tuple[int, int]:
        """The widest operands of a DSP block."""
        width = self.dsp_width if signed or self.dsp_unsigned else self.dsp_width - 1
        return width + self.dsp_spare, width


# The families with distributed RAM. Their cells are counted as look-up tables.
_LUT_RAM: Any = {
    "pads_roms": False,
    "ram_wakes_late": False,
    "ram_ports": 2,
    "merges_logic": False,
    "default_depth": _TWO_ROWS,
    "logic_ram_bits": 1500,
}
_BLOCKS_OF_18_BITS: Any = {"dsp_width": 18, "ram_bits": 18432, "ram_width": 36}
_HX: Any = {"dsp_blocks": 0, "weights": fitted.HX_CELLS, "delays": fitted.HX_DELAYS}

_ALL = [
    # Sized as a middling FPGA, with the smallest DSP and RAM blocks that are common.
    Device(
        "generic",
        cells=24000,
        dsp_blocks=28,
        ram_blocks=56,
        dsp_width=16,
        dsp_sum_width=64,
        is_part=False,
        rom_attributes=(),
        weights=fitted.UP5K_CELLS,
        delays=fitted.HX_DELAYS,
        is_timed=False,
    ),
    Device(
        "up5k",
        cells=5280,
        dsp_blocks=8,
        ram_blocks=30,
        dsp_width=16,
        dsp_sum_width=32,
        dsp_mhz=50,
        weights=fitted.UP5K_CELLS,
        delays=fitted.UP5K_DELAYS,
        default_depth=replace(_TWO_ROWS, table_bits=4, deferred_bits=5),
    ),
    Device("hx1k", cells=1280, ram_blocks=16, **_HX),
    Device("hx8k", cells=7680, ram_blocks=32, **_HX),
    Device(
        "ecp5",
        cells=24288,
        flip_flops=24288,
        has_larger_parts=True,
        dsp_blocks=28,
        ram_blocks=56,
        weights=fitted.ECP5_CELLS,
        delays=fitted.ECP5_DELAYS,
        **_LUT_RAM,
        **_BLOCKS_OF_18_BITS,
    ),
    Device(
        "xc7",
        cells=20800,
        flip_flops=41600,
        has_larger_parts=True,
        has_shift_registers=True,
        rom_attributes=(),
        dsp_blocks=90,
        ram_blocks=100,
        dsp_spare=7,
        dsp_unsigned=False,
        dsp_stages=2,
        dsp_sum_width=48,
        lut_inputs=6,
        weights=fitted.XC7_CELLS,
        delays=XC7_DELAYS,
        is_timed=False,
        merges_operands=True,
        lut_ram_depth=32,
        **_LUT_RAM | {"logic_ram_bits": 3000},
        **_BLOCKS_OF_18_BITS,
    ),
    Device(
        "gowin",
        cells=8640,
        flip_flops=6480,
        dsp_is_timed=False,
        rom_attributes=(("syn_romstyle", "block_rom"),),
        margin=_GOWIN_MARGIN,
        dsp_blocks=20,
        ram_blocks=26,
        weights=fitted.GOWIN_CELLS,
        delays=fitted.GOWIN_DELAYS,
        **_LUT_RAM,
        **_BLOCKS_OF_18_BITS,
    ),
    Device(
        "xo2",
        cells=6864,
        flip_flops=6864,
        dsp_blocks=0,
        ram_blocks=26,
        ram_bits=9216,
        ram_width=18,
        weights=fitted.XO2_CELLS,
        delays=fitted.XO2_DELAYS,
        **_LUT_RAM,
    ),
]
DEVICES = {device.name: device for device in _ALL}
