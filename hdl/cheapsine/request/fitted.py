"""The delays and the cell weights of each family, as ``python -m bench fit`` finds them."""

from typing import NamedTuple


class Delays(NamedTuple):
    """The timing model, in ns. ``python -m bench fit`` fits it to routed cores.

    A path takes ``register``, a ``lut`` for each level of logic, an ``adder`` for each carry chain
    that it enters, a ``carry`` for each bit along one, and ``dsp`` or ``ram`` for such a block.
    From another chain it enters by ``carry_in``, and from an inverted flip-flop by ``inverted_in``.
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


# These figures steer the choice of a core, so new ones can change the latency of a released
# request. Each is replaced only where a new fit is much better.
UP5K_DELAYS = Delays(
    register=4.45,
    lut=2.64,
    adder=0.00889,
    carry=0.352,
    gated=1.49,
    fanout=0.238,
    size=0.0319,
    dsp=0,
    ram=0.757,
    enable=0.69,
    to_block=1.19,
    to_flop=1.97,
    carry_in=3.61,
    sum=0.714,
    table=2.51,
    logic_ram=1.6,
    inverted_in=1.45,
    enable_wires=0.0556,
)
HX_DELAYS = Delays(
    register=1.21,
    lut=0.048,
    adder=0.865,
    carry=0.124,
    gated=0.601,
    fanout=0.118,
    size=0.0356,
    dsp=0,
    ram=1.26,
    enable=1.68,
    to_block=0.807,
    to_flop=0.502,
    carry_in=1.98,
    sum=0.633,
    table=1.1,
    logic_ram=1.29,
    inverted_in=1.72,
    enable_wires=0.0607,
)
ECP5_DELAYS = Delays(
    register=0.826,
    lut=0.796,
    adder=1.49,
    carry=0.032,
    gated=0,
    fanout=0.0736,
    size=0.0307,
    dsp=5.32,
    ram=4.92,
    enable=0.379,
    to_block=1.41,
    to_flop=0.451,
    carry_in=1.2,
    sum=0.41,
    table=0.514,
    logic_ram=0.447,
    inverted_in=1.49,
    enable_wires=0.0452,
)
# nextpnr does not time a Gowin's multiplier, so `dsp` is not fitted. It allows 4.8 ns for the
# block, which is not checked against Gowin's data sheet, and 1.2 for the route to it.
GOWIN_DELAYS = Delays(
    register=1.53,
    lut=0.707,
    adder=1.43,
    carry=0.0452,
    gated=0,
    fanout=0.151,
    size=0.0186,
    dsp=6.0,
    ram=2.15,
    enable=1.0,
    to_block=1.0,
    to_flop=0.473,
    carry_in=1.2,
    sum=0.657,
    table=0.8,
    logic_ram=0.162,
    inverted_in=1.43,
    enable_wires=0,
)
XO2_DELAYS = Delays(
    register=1.47,
    lut=0.886,
    adder=1.94,
    carry=0.0637,
    gated=0,
    fanout=0.145,
    size=0.0336,
    dsp=0,
    ram=3.8,
    enable=1.14,
    to_block=1.4,
    to_flop=0.872,
    carry_in=1.6,
    sum=0.615,
    table=1.22,
    logic_ram=0.752,
    inverted_in=1.94,
    enable_wires=0.0415,
)
UP5K_CELLS = Cells(
    luts=0.935,
    later_luts=0.808,
    table_luts=1.24,
    table_later_luts=1.31,
    inverters=0.87,
    sums=0.949,
    increments=0.62,
    gated=0.871,
    carries=0.708,
    chains=0.0775,
    flops=1.1,
    shifts=0,
    flop_ram=1.37,
    lut_ram=1,
    ram_muxes=0.546,
    ram_guards=2,
    wide=0,
    muxes=0.168,
)
HX_CELLS = Cells(
    luts=1.07,
    later_luts=1.1,
    table_luts=1.25,
    table_later_luts=1.19,
    inverters=1.67,
    sums=0.782,
    increments=0.244,
    gated=0.823,
    carries=1.21,
    chains=1.06,
    flops=1.08,
    shifts=0,
    flop_ram=0.902,
    lut_ram=1,
    ram_muxes=1.08,
    ram_guards=2,
    wide=0.186,
    muxes=0,
)
ECP5_CELLS = Cells(
    luts=0.946,
    later_luts=1.04,
    table_luts=0.863,
    table_later_luts=0.641,
    inverters=1.61,
    sums=1.07,
    increments=1.02,
    gated=1,
    carries=1.7,
    chains=3.33,
    flops=0.0335,
    shifts=0.222,
    flop_ram=1,
    lut_ram=1.28,
    ram_muxes=1.97,
    ram_guards=2,
    wide=0.284,
    muxes=0,
)
XC7_CELLS = Cells(
    luts=1.02,
    later_luts=0.827,
    table_luts=1.05,
    table_later_luts=1,
    inverters=0.347,
    sums=0.628,
    increments=0.356,
    gated=1,
    carries=0.223,
    chains=0.584,
    flops=0.149,
    shifts=0.618,
    flop_ram=1,
    lut_ram=0.869,
    ram_muxes=0,
    ram_guards=2,
    wide=0.457,
    muxes=0.00984,
)
GOWIN_CELLS = Cells(
    luts=1.04,
    later_luts=0.542,
    table_luts=0.753,
    table_later_luts=0.509,
    inverters=0.0448,
    sums=1.03,
    increments=1.33,
    gated=1,
    carries=0.307,
    chains=1,
    flops=0,
    shifts=0.715,
    flop_ram=1,
    lut_ram=2.08,
    ram_muxes=1.76,
    ram_guards=2,
    wide=0.652,
    muxes=0.0605,
)
XO2_CELLS = Cells(
    luts=1.4,
    later_luts=0.42,
    table_luts=0.664,
    table_later_luts=1.7,
    inverters=0.844,
    sums=1.04,
    increments=1.42,
    gated=1,
    carries=0.997,
    chains=1.51,
    flops=0,
    shifts=0,
    flop_ram=1,
    lut_ram=1.24,
    ram_muxes=0.7,
    ram_guards=2,
    wide=0.212,
    muxes=0,
)
