"""The delays and the cell weights of each family, as ``python -m bench fit`` finds them."""

from typing import NamedTuple


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    From another chain it enters by ``carry_in``, and from a flip-flop that holds its inverse by
    ``inverted_in``.
    It leaves by ``sum``, or by ``gated`` where that cell holds more logic than an exclusive or. It
    takes ``enable``, ``to_block`` or ``to_flop`` if it ends outside its last cell. An enable also
    takes ``enable_wires`` times the square root of its loads. Each doubling of a net's loads adds
    ``fanout``, and each doubling of the core adds the part ``size`` of the whole. In a table of
    constants each level but the first takes ``table``. A RAM in logic takes ``logic_ram``, and its
    address that again for each bit.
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
    inverted_in: float
    enable_wires: float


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
    left_operands, right_operands:
        Look-up tables that feed only one column of an adder, where its own has the inputs to spare.
    flops, shifts:
        Flip-flops that cannot share the cell of the table before them, and chains of them.
    flop_ram, lut_ram, ram_muxes, ram_guards:
        Of memories in logic, their bits, their columns and their multiplexers. Of those in blocks,
        the bits that are guarded against a read as they are written.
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
    left_operands: float = 0
    right_operands: float = 1


UP5K_DELAYS = Delays(
    register=2.52,
    lut=2.33,
    adder=2.22,
    carry=0.306,
    gated=2.11,
    fanout=0.223,
    size=0.0295,
    dsp=0,
    ram=1.39,
    enable=3.88,
    to_block=2.64,
    to_flop=2,
    carry_in=4.82,
    sum=1.55,
    table=2.94,
    logic_ram=1.63,
    inverted_in=4.51,
    enable_wires=0.0474,
)
HX_DELAYS = Delays(
    register=1.13,
    lut=0.721,
    adder=0.863,
    carry=0.133,
    gated=0.668,
    fanout=0.083,
    size=0.0306,
    dsp=0,
    ram=1.6,
    enable=1.33,
    to_block=0.973,
    to_flop=0.7,
    carry_in=1.81,
    sum=0.543,
    table=0.931,
    logic_ram=0.768,
    inverted_in=1.56,
    enable_wires=0.0544,
)
ECP5_DELAYS = Delays(
    register=0.565,
    lut=0.811,
    adder=1.53,
    carry=0.0437,
    gated=0,
    fanout=0.0777,
    size=0.028,
    dsp=5.64,
    ram=5.47,
    enable=0.575,
    to_block=0.988,
    to_flop=0.389,
    carry_in=1.2,
    sum=0.41,
    table=0.664,
    logic_ram=0.447,
    inverted_in=1.4,
    enable_wires=0.0318,
)
# nextpnr does not time a Gowin's multiplier, so `dsp` is not fitted. It allows 4.8 ns for the
# block, which is not checked against Gowin's data sheet, and 1.2 for the route to it.
GOWIN_DELAYS = Delays(
    register=0.749,
    lut=0.916,
    adder=1.92,
    carry=0.0537,
    gated=0,
    fanout=0.0789,
    size=0.0303,
    dsp=6,
    ram=2.95,
    enable=0.831,
    to_block=1,
    to_flop=0.429,
    carry_in=1.2,
    sum=0.782,
    table=1.21,
    logic_ram=0.278,
    inverted_in=1.2,
    enable_wires=0.047,
)
XO2_DELAYS = Delays(
    register=0.765,
    lut=1.14,
    adder=2.03,
    carry=0.0879,
    gated=0,
    fanout=0.105,
    size=0.032,
    dsp=0,
    ram=4.18,
    enable=0.908,
    to_block=1.4,
    to_flop=0.879,
    carry_in=1.6,
    sum=0.626,
    table=1.09,
    logic_ram=0.54,
    inverted_in=1.8,
    enable_wires=0.0427,
)
UP5K_CELLS = Cells(
    luts=0.901,
    later_luts=0.689,
    table_luts=1.12,
    table_later_luts=1.39,
    inverters=0.723,
    sums=0.968,
    increments=0.954,
    gated=0.832,
    carries=1.03,
    chains=1.05,
    flops=1.05,
    shifts=0,
    flop_ram=1.29,
    lut_ram=1,
    ram_muxes=0.775,
    ram_guards=2,
    wide=0,
    muxes=0.226,
)
HX_CELLS = Cells(
    luts=1.1,
    later_luts=0.756,
    table_luts=1.19,
    table_later_luts=1.08,
    inverters=1.34,
    sums=0.847,
    increments=0.496,
    gated=0.823,
    carries=1.08,
    chains=0.565,
    flops=1.15,
    shifts=0,
    flop_ram=1.07,
    lut_ram=1,
    ram_muxes=0.836,
    ram_guards=2,
    wide=0.294,
    muxes=0,
)
ECP5_CELLS = Cells(
    luts=0.99,
    later_luts=0.91,
    table_luts=0.759,
    table_later_luts=0.76,
    inverters=1.39,
    sums=1.26,
    increments=1.37,
    gated=1,
    carries=1.4,
    chains=1.48,
    flops=0.0152,
    shifts=0.145,
    flop_ram=1,
    lut_ram=1.19,
    ram_muxes=2.11,
    ram_guards=2,
    wide=0.134,
    muxes=0.101,
)
XC7_CELLS = Cells(
    luts=0.999,
    later_luts=0.872,
    table_luts=0.983,
    table_later_luts=3.37,
    inverters=0.692,
    sums=0.948,
    increments=0.174,
    gated=1,
    carries=0.809,
    chains=0.408,
    flops=9.51e-05,
    shifts=0.914,
    flop_ram=1,
    lut_ram=0.549,
    ram_muxes=0.237,
    ram_guards=2,
    wide=0.423,
    muxes=0.076,
    left_operands=0,
    right_operands=0.946,
)
GOWIN_CELLS = Cells(
    luts=0.919,
    later_luts=0.948,
    table_luts=0.944,
    table_later_luts=0.342,
    inverters=1.12,
    sums=1.13,
    increments=0.98,
    gated=1,
    carries=1.02,
    chains=1.43,
    flops=0.017,
    shifts=0,
    flop_ram=1,
    lut_ram=2.26,
    ram_muxes=1.4,
    ram_guards=2,
    wide=0,
    muxes=0.0967,
)
XO2_CELLS = Cells(
    luts=0.976,
    later_luts=0.918,
    table_luts=0.945,
    table_later_luts=1.38,
    inverters=1.13,
    sums=1.16,
    increments=1.48,
    gated=1,
    carries=1.27,
    chains=2,
    flops=0.00084,
    shifts=0.405,
    flop_ram=1,
    lut_ram=1.51,
    ram_muxes=1.11,
    ram_guards=2,
    wide=0,
    muxes=0.211,
)
