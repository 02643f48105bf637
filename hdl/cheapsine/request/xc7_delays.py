"""The timing model of AMD's 7 series. With no router to fit it to, it is added up from figures.

They are those of the ``specify`` blocks in Yosys's cell library, which Project X-Ray took from an
Artix-7. They leave out the routing, for which there is an allowance.
"""

from .fitted import Delays

#: In ns, the largest figure for each. That of a look-up table is for the middle one of its inputs.
CELL_DELAYS = {
    "flip-flop": 0.303,
    "reset setup": 0.404,
    "look-up table": 0.407,
    "fastest input": 0.127,
    "into a carry chain": 0.528,
    "four carries": 0.114,
    "out of a carry chain": 0.334,
    "RAM block": 2.454,
    "DSP block setup": 0.324,
    "distributed RAM setup": 0.654,
}
#: The allowance for a net between two cells, in ns. It grows with the net's loads and with the
#: size of the core, by about as much as on the ECP5.
ROUTING = 0.5

_ADDER = ROUTING + CELL_DELAYS["fastest input"] + CELL_DELAYS["into a carry chain"]
XC7_DELAYS = Delays(
    register=CELL_DELAYS["flip-flop"],
    lut=ROUTING + CELL_DELAYS["look-up table"],
    adder=_ADDER,
    carry=CELL_DELAYS["four carries"] / 4,
    gated=0,
    fanout=0.06,
    size=0.03,
    dsp=0,  # a block has registers on both sides
    ram=CELL_DELAYS["RAM block"] - CELL_DELAYS["flip-flop"],
    enable=ROUTING + CELL_DELAYS["reset setup"],
    to_block=ROUTING + CELL_DELAYS["DSP block setup"],
    to_flop=ROUTING,
    carry_in=_ADDER,
    sum=CELL_DELAYS["out of a carry chain"],
    table=ROUTING + CELL_DELAYS["look-up table"],
    logic_ram=CELL_DELAYS["distributed RAM setup"] / 2,
    inverted_in=_ADDER,
    enable_wires=0.04,
)
