"""The kinds of core, and the request for one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..errors import RequestError
from .controls import CONTROLS, ControlOptions
from .declaration import Declared, flag
from .options import BUSES, FLAGS, INTERFACES, FileOptions, Options, SineOptions
from .parsers import Choice


class Kind(NamedTuple):
    """One kind of core.

    Attributes
    ----------
    options, interfaces:
        Those that it takes.
    ports:
        The plain inputs that it always has, in order: controls, and ``valid``.
    valid:
        The plain port that offers a beat.
    """

    name: str
    title: str
    options: type[Declared]
    interfaces: tuple[str, ...]
    ports: tuple[str, ...]
    valid: str

    def takes(self, option: str, value: object) -> bool:
        if option == "interface":
            return value in self.interfaces
        return option in self.options.declared() | FileOptions.declared()


SINE = Kind(
    "sine", "a sine core", SineOptions, ("plain", "axis"), ("phase", "phase_valid"), "phase_valid"
)
OSCILLATOR = Kind("nco", "an NCO", Options, INTERFACES, ("enable", "step"), "enable")
KINDS = {kind.name: kind for kind in (SINE, OSCILLATOR)}


@dataclass(frozen=True)
class Request:
    """A kind of core and its checked options."""

    kind: Kind
    options: Options
    file: FileOptions = field(default_factory=FileOptions)

    @classmethod
    def read(cls, core: object, keywords: Mapping[str, Any]) -> "Request":
        """For a core in a file. Only on AXI-Stream can its samples be stalled."""
        kind = KINDS[Choice(KINDS).read("core", core)]
        keywords = {Choice(FLAGS).read("an option", name): v for name, v in keywords.items()}
        file = FileOptions(**{n: keywords.pop(n) for n in FileOptions.declared() if n in keywords})
        request = cls(kind, Options(**keywords, always_ready=file.interface != "axis"), file)
        for name, value in request.given.items():
            if not kind.takes(name, value):
                owners = " and ".join(k.name for k in KINDS.values() if k.takes(name, value))
                asked = f"{flag(name)} {value}" if name == "interface" else flag(name)
                raise RequestError(f"{asked} belongs to the {owners} core, not to {kind.title}")
        return request

    @property
    def given(self) -> dict[str, Any]:
        """The keywords that make this request, without those that are at their defaults."""
        return {
            name: v for name, v in (self.options.given | self.file.given).items() if name in FLAGS
        }

    def with_options(self, **changes: Any) -> "Request":
        return replace(self, options=replace(self.options, **changes))

    @property
    def has_registers(self) -> bool:
        return self.file.interface in BUSES

    @property
    def has_accumulator(self) -> bool:
        return "step" in self.kind.ports

    @property
    def plain_inputs(self) -> list[str]:
        """In the order of their ports."""
        asked = (name for name in ControlOptions.declared() if getattr(self.options, name))
        return [*self.kind.ports, *asked]

    def inputs(self, sample_width: int) -> dict[str, int]:
        """The width of each control, in the order that AXI-Stream packs them."""
        asked = self.plain_inputs
        return {
            name: control.width(self.options.phase_width, sample_width)
            for name, control in CONTROLS.items()
            if name in asked or (self.has_registers and control.on_bus_with in asked)
        }
