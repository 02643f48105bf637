# amaranth: UnusedElaboratable=no
"""Building the demo for a board, and loading it."""

import json
import logging
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from amaranth.build import Attrs, Pins, Resource
from amaranth.build.res import ResourceError
from amaranth.build.run import LocalBuildProducts

from cheapsine import Tuning
from cheapsine.errors import CheckError, RequestError
from cheapsine.export import files
from cheapsine.frequency import Hertz

from . import protocol, toolchain
from .boards import Board, device_of, load_platform
from .demo import BoardTop, SignalGenerator
from .synthesis import Figures, overflow

_log = logging.getLogger(__name__)
_NAME = "cheapsine"
# With fewer clocks to a bit, the divisor's rounding alone would use up the margin on the baud rate.
_LEAST_CLOCKS_PER_BIT = 50


@dataclass(frozen=True)
class Build:
    """``pin`` is the tone's package pin; ``tunable``, whether ``cheapsine tune`` can reach it."""

    bitstream: Path
    device: str
    clock_hz: int
    figures: Figures
    tuning: Tuning
    pin: str
    tunable: bool


def build(board: Board, frequency: Hertz, folder: Path) -> Build:
    """If the design does not fit or is too slow, that is an error and any older bitstream stays."""
    platform = load_platform(board)
    device, clock_hz = device_of(platform), _clock_hz(platform)
    family, suffix = ("ecp5", "bit") if device == "ecp5" else ("ice40", "bin")
    tools = ("yosys", f"nextpnr-{family}", "ecppack" if device == "ecp5" else "icepack")
    env = {tool.upper().replace("-", "_"): str(toolchain.find(tool)) for tool in tools}

    package_pin, pins = _request_pins(platform, board, device, clock_hz)
    generator = SignalGenerator(
        clock_hz=clock_hz, frequency=frequency, device=device, remote="rx" in pins
    )
    bitstream, log = folder / f"{_NAME}.{suffix}", folder / "nextpnr.log"
    files.make_folder(folder)
    files.check_writable(bitstream, log)
    plan = platform.prepare(
        BoardTop(generator, pins),
        _NAME,
        synth_opts="-dsp" if device == "up5k" else "",
        nextpnr_opts="--seed 1 --timing-allow-fail --report report.json",
    )

    with tempfile.TemporaryDirectory() as temporary:
        work = Path(plan.extract(temporary))
        script = (
            ["cmd", "/c", f"{plan.script}.bat"] if os.name == "nt" else ["sh", f"{plan.script}.sh"]
        )
        _log.info("Synthesizing, placing and routing (%s)", toolchain.FIRST_RUN)
        timing = work / f"{_NAME}.tim"
        try:
            toolchain.execute(script, work, {**os.environ, **env})
        except CheckError as error:
            if re.search(rf"pin (named )?'{re.escape(package_pin)}'", str(error)):
                raise RequestError(
                    f"cannot put the tone on pin {board.pin}: the {platform.package} package has "
                    "no such pin for I/O; choose another --pin"
                ) from None
            reason = overflow(timing.read_text()) if timing.exists() else None
            message = f"{reason} on the {platform.device}" if reason else str(error)
            raise CheckError(message) from None
        figures = Figures.from_report(json.loads((work / "report.json").read_text()))
        if figures.mhz * 1e6 < clock_hz:
            raise CheckError(
                f"the design misses timing: it reaches {figures.mhz} MHz and the board's clock is "
                f"{clock_hz / 1e6:g} MHz; give the platform a slower default clock"
            )
        files.write({bitstream: work / bitstream.name, log: timing})
    return Build(bitstream, device, clock_hz, figures, generator.tuning, package_pin, "rx" in pins)


def _clock_hz(platform: Any) -> int:
    try:
        return round(platform.default_clk_frequency)
    except (AttributeError, ValueError) as error:
        raise RequestError(f"the board needs a default clock of known frequency: {error}") from None


def _request_pins(
    platform: Any, board: Board, device: str, clock_hz: int
) -> tuple[str, dict[str, Any]]:
    """The tone's package pin, and a port for each of the generator's members that is wired."""
    level = Attrs(IO_TYPE="LVCMOS33") if device == "ecp5" else Attrs(IO_STANDARD="SB_LVCMOS")
    platform.add_resources([Resource("tone", 0, Pins(board.pin, dir="o"), level)])
    has = set(platform.resources)
    try:
        pins = {"audio": platform.request("tone", dir="-")}
        package_pin = pins["audio"].io.metadata[0].name
        if ("led", 0) in has:
            pins["alive"] = platform.request("led", dir="-")
        elif ("rgb_led", 0) in has:
            pins["alive"] = platform.request("rgb_led", dir="-").g
        if ("uart", 0) in has and clock_hz >= _LEAST_CLOCKS_PER_BIT * protocol.BAUD:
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


def check_programmer(board: Board) -> None:
    if board.programmer is not None:
        command, project = board.programmer
        # The platforms let a variable of the command's name stand in for it.
        if not shutil.which(os.environ.get(command.upper(), command)):
            raise RequestError(
                f"--program needs {command}, which is not on the PATH; install {project}, "
                "or leave out --program"
            )


def program(board: Board, built: Build) -> None:
    try:
        load_platform(board).toolchain_program(LocalBuildProducts(built.bitstream.parent), _NAME)
    except NotImplementedError:
        raise RequestError(
            f"the board names no programmer; load {built.bitstream} yourself"
        ) from None
    except OSError as error:
        raise RequestError(f"cannot run {error.filename}: {error.strerror}; install it") from None
    except subprocess.CalledProcessError as error:
        raise CheckError(
            f"{error.cmd[0]} failed with status {error.returncode}; is the board plugged in? "
            f"The bitstream is {built.bitstream}"
        ) from None
