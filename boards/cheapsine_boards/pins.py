"""The pins that the demo uses on a board."""

from typing import Any

from amaranth.build import Attrs, Pins, Resource
from amaranth.build.res import ResourceError

from cheapsine.errors import RequestError

from . import protocol
from .boards import Board

# With fewer clocks to a bit, the divisor's rounding alone would use up the margin on the baud rate.
_MIN_CLOCKS_PER_BIT = 50
# The LED drivers of an iCE40 Ultra or UltraPlus, by package. They can only pull down.
_OPEN_DRAIN = {"SG48": ("39", "40", "41"), "UWG30": ("A5", "B5", "C5")}


def request_pins(
    platform: Any, board: Board, device: str, clock_hz: int
) -> tuple[str, dict[str, Any]]:
    """The tone's package pin, and the ports for :class:`BoardTop`."""
    level = {"IO_TYPE": "LVCMOS33"} if device == "ecp5" else {"IO_STANDARD": "SB_LVCMOS"}
    tone = Pins(_spelled(platform, board.pin), dir="o")
    platform.add_resources([Resource("tone", 0, tone, Attrs(**level))])
    has, pins = set(platform.resources), {}
    try:
        for pin, direction in board.held.items():
            name, pull = f"held_{direction}_{pin}", {"PULLMODE": "UP"} if direction == "up" else {}
            platform.add_resources([Resource(name, 0, Pins(pin), Attrs(**level, **pull))])
            pins[name] = platform.request(name, dir="-")
        pins["audio"] = platform.request("tone", dir="-")
        package_pin = pins["audio"].io.metadata[0].name
        if package_pin in _OPEN_DRAIN.get(platform.package, ()):
            raise ResourceError(
                f"package pin {package_pin} is open drain, and cannot drive the filter"
            )
        if ("led", 0) in has:
            pins["alive"] = platform.request("led", dir="-")
        elif ("rgb_led", 0) in has:
            pins["alive"] = platform.request("rgb_led", dir="-").g
        if ("uart", 0) in has and clock_hz >= _MIN_CLOCKS_PER_BIT * protocol.BAUD:
            uart = platform.request("uart", dir="-")
            pins |= {"rx": uart.rx, "tx": uart.tx}
        clock = platform.resources.get((platform.default_clk, 0))
        if clock is not None and package_pin in getattr(clock.ios[0], "names", ()):
            raise ResourceError("it is the board's clock")
    except (ResourceError, NameError) as error:
        raise RequestError(
            f"cannot put the tone on pin {board.pin}: {error}; choose another --pin"
        ) from None
    return package_pin, pins


def _spelled(platform: Any, pin: str) -> str:
    """A pin in any letter case, as the platform spells it."""
    known = {name.lower(): name for each in platform.connectors.values() for name, _ in each}
    return known.get(pin.lower(), pin if ":" in pin else pin.upper())
