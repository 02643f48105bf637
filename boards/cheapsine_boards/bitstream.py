"""Building the demo for a board."""

import json
import logging
import os
import re
import sys
import tempfile
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path
from typing import Any

from cheapsine import Tuning
from cheapsine.errors import CheckError, RequestError
from cheapsine.export import files
from cheapsine.request.frequency import Hertz

from . import toolchain
from .boards import Board, device_of, load_platform
from .demo import BoardTop, SignalGenerator
from .gate_simulator import GateSimulator
from .netlist import Netlist
from .netlist_checks import broken
from .parts import PARTS, Family
from .pins import request_pins
from .synthesis import Figures, overflow

_log = logging.getLogger(__name__)
_NAME = "cheapsine"
_LOG_HEADING = "nextpnr's log of the cheapsine demo\n"
# The wires of the netlist that are checked, and for how long. A board begins with a long reset.
_SAMPLE, _VALID = "generator.sample", "generator.sample_valid"
_CHECKED_SAMPLES, _MAX_CLOCKS = 1 << 13, 1 << 16


@dataclass(frozen=True)
class Build:
    """What a build made.

    ``pin`` is the tone's package pin; ``tunable``, whether ``cheapsine tune`` can reach it.
    """

    bitstream: Path
    device: str
    clock_hz: int
    figures: Figures
    tuning: Tuning
    pin: str
    tunable: bool


def build(board: Board, frequency: Hertz, folder: Path) -> Build:
    """A design that is too large, too slow or wrong is an error, and any older bitstream stays."""
    platform = load_platform(board)
    device, clock_hz = device_of(platform), _clock_hz(platform)
    family, suffix = ("ecp5", "bit") if device == "ecp5" else ("ice40", "bin")
    tools = ("yosys", f"nextpnr-{family}", "ecppack" if device == "ecp5" else "icepack")
    env = {tool.upper().replace("-", "_"): str(toolchain.find(tool)) for tool in tools}

    package_pin, pins = request_pins(platform, board, device, clock_hz)
    generator = SignalGenerator(
        clock_hz=clock_hz, frequency=frequency, device=device, remote="rx" in pins
    )
    bitstream, log = folder / f"{_NAME}.{suffix}", folder / "nextpnr.log"
    files.make_folder(folder)
    files.check_writable(bitstream)
    files.check_ours(log, _is_our_log, "a log")
    plan = platform.prepare(
        BoardTop(generator, pins),
        _NAME,
        synth_opts="-dsp" if device == "up5k" else "",
        nextpnr_opts="--seed 1 --timing-allow-fail --report report.json",
    )

    with tempfile.TemporaryDirectory() as temporary:
        work = Path(plan.extract(temporary))
        # Without "call", cmd's status is 0 whatever became of the script.
        windows = ["cmd", "/c", "call", f"{plan.script}.bat"]
        script = windows if sys.platform == "win32" else ["sh", f"{plan.script}.sh"]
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
        _check_tone(generator, work, PARTS[device].family)
        figures = Figures.from_nextpnr(
            PARTS[device], timing.read_text(), json.loads((work / "report.json").read_text())
        )
        if figures.hertz < clock_hz:
            raise CheckError(
                f"the design misses timing: it reaches {figures.mhz} MHz and the board's clock is "
                f"{clock_hz / 1e6:g} MHz; give the platform a slower default clock"
            )
        files.write({bitstream: work / bitstream.name, log: _LOG_HEADING + timing.read_text()})
    return Build(bitstream, device, clock_hz, figures, generator.tuning, package_pin, "rx" in pins)


def _check_tone(generator: SignalGenerator, work: Path, family: Family) -> None:
    """The samples that reach the DAC in the whole board's netlist, against the model."""
    _log.info("Simulating the netlist")
    pads = "x:* %x1 c:* %i"  # the cells at the pins, whose models have high impedances
    script = f"read_json {_NAME}.json; delete {pads}; write_verilog -noattr netlist.v"
    toolchain.run("yosys", ["-q", "-p", script], work)
    netlist = Netlist.read(work, _NAME, family)
    simulator = GateSimulator(netlist.verilog, netlist.models, _NAME, [_SAMPLE, _VALID])
    rows = simulator.play(repeat({}, _MAX_CLOCKS))
    valid = (row[_SAMPLE] for row in rows if row[_VALID])
    codes = generator.nco.model(generator.tuning.step, count=_CHECKED_SAMPLES)
    for number, code in enumerate(codes % (1 << generator.nco.output_width)):
        if (sample := next(valid, None)) != code:
            shown = "missing" if sample is None else f"{sample:#x}"
            raise broken("the demo", f"sample {number} is {shown} where the model has {code:#x}")


def _clock_hz(platform: Any) -> int:
    try:
        return round(platform.default_clk_frequency)
    except (AttributeError, ValueError) as error:
        raise RequestError(f"the board needs a default clock of known frequency: {error}") from None


def _is_our_log(text: str) -> bool:
    """Whether a log is one that we wrote.

    One from the first version has no heading, but names the demo's nets.
    """
    return text.startswith(_LOG_HEADING) or "generator.nco." in text
