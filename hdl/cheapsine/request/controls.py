"""The controls: the inputs that a core takes on each beat.

The ports, the AXI-Stream fields, the registers, the C header, the file's header, the datasheet, the
model's arguments and the test vectors all follow from this file. Add new rows and options last,
because the order of both is released.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import NamedTuple, TypeVar

from .declaration import Declared, Group
from .parsers import Flag


class Unit(Enum):
    #: A part of a turn, as wide as a phase.
    COUNTS = auto()
    #: As wide as a sample. Its top bit is 1.0, which it is when idle.
    GAIN = auto()
    FLAG = auto()


class Control(NamedTuple):
    """One control of a core.

    Attributes
    ----------
    register:
        On a bus, the byte offset of its register. One of more than 32 bits takes the next too.
    command:
        On a bus, its bit's value in the ``control`` register. It is then a pulse, one beat long.
        That of 1 comes with every apply.
    on_bus_with:
        It has no option and no input port, and comes with this option where there are registers.
    """

    name: str
    unit: Unit
    meaning: str
    register: int | None = None
    command: int | None = None
    on_bus_with: str | None = None

    def width(self, phase_width: int, sample_width: int) -> int:
        return {Unit.COUNTS: phase_width, Unit.GAIN: sample_width, Unit.FLAG: 1}[self.unit]

    def idle(self, width: int) -> int:
        """The value at which it has no effect."""
        return 1 << (width - 1) if self.unit is Unit.GAIN else 0


#: In the order that AXI-Stream packs them.
CONTROLS = {
    control.name: control
    for control in [
        Control("phase", Unit.COUNTS, "the angle whose sine is taken"),
        Control("step", Unit.COUNTS, "the phase increment of each sample", register=0x10),
        Control("offset", Unit.COUNTS, "added to this beat's phase", register=0x18),
        Control("sync", Unit.FLAG, "sets the phase to 0, and starts any chirp again", command=2),
        Control("amplitude", Unit.GAIN, "the gain", register=0x28),
        Control("chirp", Unit.COUNTS, "by how much the step grows on every sample", register=0x20),
        Control("restart", Unit.FLAG, "starts the chirp again", command=4, on_bus_with="chirp"),
        Control("marker", Unit.FLAG, "marks the sample", command=1, on_bus_with="trigger"),
    ]
}
#: Among a model's inputs, this tells how many beats a core has that may have no control at all.
BEATS = "beats"
PULSES = [name for name, control in CONTROLS.items() if control.command]
#: The controls that a core with registers may also take from the fabric, on each beat.
STREAMABLE = ("step", "offset", "amplitude")
#: Of those, the ones that are added to their registers, each with its input on the core inside.
ADDED = {"step": "streamed_step", "offset": "streamed_offset"}
#: The inputs that only travel with a beat to its sample, and the outputs on which they leave.
SIDE_BANDS = {"user_in": "user_out", "last_in": "last_out", "marker": "marker"}

_option = Group.OSCILLATOR.option


@dataclass(frozen=True, kw_only=True)
class ControlOptions(Declared):
    """The options that add a control, each that of its name. The plain ports are in this order."""

    offset: bool = _option(False, Flag(), "Add a phase offset input")
    amplitude: bool = _option(False, Flag(), "Add an amplitude input")
    sync: bool = _option(False, Flag(), "Add an input that zeroes the phase")
    chirp: bool = _option(False, Flag(), "Add an input by which the step grows on every sample")


Method = TypeVar("Method", bound=Callable[..., object])


def takes_controls(method: Method) -> Method:
    """Show ``help`` and editors a keyword for each control, in place of ``**controls``."""
    *own, _ = inspect.signature(method).parameters.values()
    keyword = partial(inspect.Parameter, kind=inspect.Parameter.KEYWORD_ONLY, default=None)
    controls = map(keyword, ControlOptions.declared())
    method.__signature__ = inspect.Signature([*own, *controls])  # type: ignore[attr-defined]
    return method
