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


UP5K_DELAYS = Delays(
    register=2.51,
    lut=2.33,
    adder=2.23,
    carry=0.305,
    gated=2.11,
    fanout=0.223,
    size=0.0295,
    dsp=0,
    ram=1.39,
    enable=3.85,
    to_block=2.67,
    to_flop=2,
    carry_in=4.86,
    sum=1.55,
    table=2.93,
    logic_ram=1.63,
    inverted_in=4.51,
    enable_wires=0.0479,
)
HX_DELAYS = Delays(
    register=1.13,
    lut=0.732,
    adder=0.842,
    carry=0.132,
    gated=0.673,
    fanout=0.0875,
    size=0.0298,
    dsp=0,
    ram=1.56,
    enable=1.36,
    to_block=0.979,
    to_flop=0.7,
    carry_in=1.64,
    sum=0.538,
    table=0.916,
    logic_ram=0.755,
    inverted_in=1.93,
    enable_wires=0.0532,
)
ECP5_DELAYS = Delays(
    register=0.563,
    lut=0.811,
    adder=1.53,
    carry=0.0437,
    gated=0,
    fanout=0.0777,
    size=0.0279,
    dsp=5.65,
    ram=5.47,
    enable=0.576,
    to_block=0.988,
    to_flop=0.389,
    carry_in=1.2,
    sum=0.407,
    table=0.663,
    logic_ram=0.447,
    inverted_in=1.36,
    enable_wires=0.0319,
)
# nextpnr does not time a Gowin's multiplier, so `dsp` is not fitted. It allows 4.8 ns for the
# block, which is not checked against Gowin's data sheet, and 1.2 for the route to it.
GOWIN_DELAYS = Delays(
    register=0.686,
    lut=1.04,
    adder=1.91,
    carry=0.0609,
    gated=0,
    fanout=0.075,
    size=0.0322,
    dsp=6,
    ram=2.9,
    enable=0.783,
    to_block=1,
    to_flop=0.449,
    carry_in=1.2,
    sum=0.759,
    table=1.05,
    logic_ram=0.298,
    inverted_in=0.984,
    enable_wires=0.0452,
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
    luts=0.823,
    later_luts=0.733,
    table_luts=0.841,
    table_later_luts=1.23,
    inverters=0.858,
    sums=0.853,
    increments=0.563,
    gated=1,
    carries=1,
    chains=0.377,
    flops=0.0959,
    shifts=0.379,
    flop_ram=1,
    lut_ram=0.855,
    ram_muxes=0.735,
    ram_guards=2,
    wide=0.547,
    muxes=0.23,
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
