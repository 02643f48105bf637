"""The chip on which each device's figures are taken, and how the tools are run for it."""

from dataclasses import dataclass

from cheapsine.request.devices import DEVICES


@dataclass(frozen=True)
class Family:
    """The tools for one family of FPGAs.

    ``models`` is Yosys's file of them. ``router`` is None where PyPI has none.
    """

    synthesis: str
    models: str
    router: str | None
    #: What its cells are called.
    cells: str = "LUTs"
    #: What the clock rate leaves out, in a design with a DSP block that has no rating.
    untimed: str = ""
    #: The template in ``cells/`` with models of the cells of which Yosys has none.
    own_models: str | None = None


ICE40 = Family(
    "synth_ice40",
    "ice40/cells_sim.v",
    "nextpnr-ice40",
    cells="logic cells",
)
ECP5 = Family("synth_ecp5", "lattice/cells_sim_ecp5.v", "nextpnr-ecp5", own_models="ecp5.v")
XO2 = Family(
    "synth_lattice -family xo3", "lattice/cells_sim_xo3.v", "nextpnr-machxo2", own_models="xo2.v"
)
XC7 = Family(
    "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf",
    "xilinx/cells_sim.v",
    None,
    own_models="xc7.v",
)
GOWIN = Family(
    "synth_gowin",
    "gowin/cells_sim.v",
    "nextpnr-himbaechel-gowin",
    untimed="fabric only, as nextpnr does not time the multipliers, which may set a lower rate",
    own_models="gowin.v",
)


@dataclass(frozen=True)
class Part:
    """The chip on which a device is measured.

    ``dsp`` says that synthesis needs ``-dsp``. ``pins`` are for a router that places none.
    ``dsp_mhz`` is the rating of DSP blocks that the router does not time.
    """

    name: str
    family: Family
    nextpnr: tuple[str, ...] = ()
    dsp: bool = False
    pins: tuple[int, ...] = ()
    dsp_mhz: float | None = None


_UP5K = Part(
    "iCE40 UP5K sg48",
    ICE40,
    ("--up5k", "--package", "sg48"),
    dsp=True,
    dsp_mhz=DEVICES["up5k"].dsp_mhz,
)
PARTS = {
    "generic": _UP5K,
    "up5k": _UP5K,
    "hx1k": Part("iCE40 HX1K tq144", ICE40, ("--hx1k", "--package", "tq144")),
    "hx8k": Part("iCE40 HX8K ct256", ICE40, ("--hx8k", "--package", "ct256")),
    "ecp5": Part("ECP5 25k CABGA256", ECP5, ("--25k", "--package", "CABGA256")),
    "xc7": Part("AMD 7-series", XC7),
    "gowin": Part(
        "Gowin GW1NR-9 QN88",
        GOWIN,
        ("--device", "GW1NR-LV9QN88PC6/I5", "--vopt", "family=GW1N-9C", "--vopt", "cst=pins.cst"),
        pins=(52, *range(25, 43), 48, 49, 51, *range(53, 58), *range(68, 78)),  # the clock first
    ),
    "xo2": Part("MachXO3LF-6900 BG256", XO2, ("--device", "LCMXO3LF-6900C-5BG256C")),
}
