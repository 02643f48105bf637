"""The boards that are known by name, and how any other is given."""

import importlib
import re
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from amaranth.vendor import LatticeECP5Platform, LatticeICE40Platform

from cheapsine.errors import RequestError, missing_extra
from cheapsine.request.parsers import Choice


@dataclass(frozen=True)
class Board:
    """
    Attributes
    ----------
    platform:
        Its Amaranth platform, as ``module:Class``.
    pin, where:
        The tone's pin, as the package or a connector names it, and as the board's user finds it.
    programmer:
        The command that loads it, and the project to install for that.
    held:
        Package pins that the board needs held: ``"up"`` by a pull-up, or driven ``"low"``.
    loading:
        What to know when it is programmed.
    settings:
        Attributes to set on the platform.
    """

    platform: str
    pin: str
    where: str = ""
    programmer: tuple[str, str] | None = None
    settings: dict[str, Any] = field(default_factory=dict)
    held: dict[str, str] = field(default_factory=dict)
    loading: str = ""


_ICEPROG = "iceprog", "Project IceStorm (on Debian: apt install fpga-icestorm)"
_ICESPROG = "icesprog", "the iCESugar project's tools"
_TINYPROG = "tinyprog", "tinyprog (pip install tinyprog)"
_LOADER = "openFPGALoader", "openFPGALoader (on Debian: apt install openfpgaloader)"
_VOLATILE = "this load is lost at power-off"
_KNOWN = "amaranth_boards."

BOARDS = {
    "icebreaker": Board(
        f"{_KNOWN}icebreaker:ICEBreakerPlatform", "pmod_0:1", "PMOD1A pin 1", _ICEPROG
    ),
    "icestick": Board(f"{_KNOWN}icestick:ICEStickPlatform", "pmod_0:1", "Pmod J2 pin 1", _ICEPROG),
    "icesugar": Board(f"{_KNOWN}icesugar:ICESugarPlatform", "pmod_1:1", "PMOD2 pin 1", _ICESPROG),
    "upduino-v3": Board(
        f"{_KNOWN}upduino_v3:UpduinoV3Platform",
        "2",
        "GPIO 2",
        _ICEPROG,
        {"hfosc_div": 2},  # the chip's own oscillator, divided to 12 MHz
    ),
    "hx8k-evn": Board(
        f"{_KNOWN}ice40_hx8k_b_evn:ICE40HX8KBEVNPlatform",
        "j_2:4",
        "J2 pin 4",
        _ICEPROG,
        loading=f"{_VOLATILE}, and needs the jumpers set for SRAM",
    ),
    "tinyfpga-bx": Board(
        f"{_KNOWN}tinyfpga_bx:TinyFPGABXPlatform",
        "gpio_0:1",
        "pin 1",
        _TINYPROG,
        held={"A3": "low"},
    ),  # A3 is the USB pull-up
    **{
        f"ulx3s-{size}f": Board(
            f"{_KNOWN}ulx3s:ULX3S_{size}F_Platform",
            "gpio_0:0+",
            "GP0",
            _LOADER,
            # The ESP32's gpio0, on v3.0 and v3.1. If it floats, another bitstream may be loaded.
            held={"L2": "up", "F1": "up"},
            loading=_VOLATILE,
        )
        for size in (12, 25, 45, 85)
    },
}


def find_board(name: str, pin: str | None = None) -> Board:
    """A board by its name in any letter case, or any platform by ``module:Class`` and a pin."""
    if pin is not None and not re.fullmatch(r"\w+(:\w+[+-]?)?", pin, re.ASCII):
        raise RequestError(
            f"pin must be a package pin such as 4 or B2, or like pmod_0:1, not {pin!r}"
        )
    if ":" not in name:
        board = BOARDS[Choice(BOARDS).read("board", name)]
        return board if pin is None else replace(board, pin=pin, where="")
    if pin is None:
        raise RequestError(
            f"board {name} needs --pin, for the tone: a package pin, or like pmod_0:1"
        )
    known = next((board for board in BOARDS.values() if board.platform == name), None)
    return Board(name, pin) if known is None else replace(known, pin=pin, where="")


def load_platform(board: Board) -> Any:
    module, _, name = board.platform.partition(":")
    sys.path.append(str(Path.cwd()))  # a board of one's own is often a file in this folder
    try:
        platform = getattr(importlib.import_module(module), name)()
    except Exception as error:
        if isinstance(error, ModuleNotFoundError) and error.name == "amaranth_boards":
            raise missing_extra("boards", "amaranth-boards") from None
        raise RequestError(f"cannot load the board {board.platform}: {error}") from None
    finally:
        sys.path.pop()
    for attribute, value in board.settings.items():
        setattr(platform, attribute, value)
    return platform


def device_of(platform: Any) -> str:
    """The ``device`` that suits a platform's chip."""
    chip = str(getattr(platform, "device", ""))
    if isinstance(platform, LatticeICE40Platform):
        return "up5k" if chip.startswith("iCE40UP") else "hx1k" if chip.endswith("1K") else "hx8k"
    if isinstance(platform, LatticeECP5Platform) and chip.startswith("LFE5"):
        return "ecp5"
    raise RequestError(
        f"{type(platform).__name__} is not an iCE40 or ECP5 platform; for other chips, "
        "use cheapsine generate and the vendor's tools"
    )
