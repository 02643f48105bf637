"""The options that only a core in a file has: its interface, and how its files are written."""

from dataclasses import dataclass
from typing import NamedTuple

from .controls import STREAMABLE
from .declaration import Declared, Group
from .names import ModuleName
from .parsers import Choice, Flag, Several, Whole
from .quantities import counting


class Interface(NamedTuple):
    """The bus of the registers, if there are any, and whether the samples are on AXI-Stream."""

    bus: str | None = None
    streams: bool = False


INTERFACES = {
    "plain": Interface(),
    "axis": Interface(streams=True),
    "axi-lite": Interface("axi-lite"),
    "wishbone": Interface("wishbone"),
    "axi-lite+axis": Interface("axi-lite", streams=True),
}
WITH_REGISTERS = [name for name, interface in INTERFACES.items() if interface.bus]
_PROFILES = Whole(2, 256, units=counting("profile"))

_files = Group.FILES.option


@dataclass(frozen=True, kw_only=True)
class FileOptions(Declared):
    """The interface of a core, and the files that are written for it."""

    interface: str = _files(
        "plain",
        Choice(INTERFACES),
        "The ports. axis is AXI-Stream; axi-lite and wishbone add registers",
    )
    async_bus: bool = _files(False, Flag(), "Give the registers' bus a clock and reset of its own")
    trigger: bool = _files(
        False,
        Flag(),
        "Add an input that makes new register values take effect, and the output marker",
    )
    profiles: int | None = _files(
        None, _PROFILES, "Sets of register values, of which an input picks one for each sample"
    )
    streaming: str | None = _files(
        None,
        Several(STREAMABLE),
        "Controls that get an input port as well as, or in place of, their register",
    )
    testbench: bool = _files(False, Flag(), "Also write a self-checking test bench, as FILE_tb")
    c_model: bool = _files(False, Flag(), "Also write a bit-exact model in C, as FILE_model.h")
    no_init: bool = _files(False, Flag(), "Give no register an initial value, as for an ASIC")
    name: str | None = _files(None, ModuleName(), "The module's name. If unset, that of the file")

    @property
    def bus(self) -> str | None:
        return INTERFACES[self.interface].bus

    @property
    def streams(self) -> bool:
        return INTERFACES[self.interface].streams

    @property
    def streamed(self) -> list[str]:
        """The controls that ``streaming`` names."""
        return self.streaming.split(",") if self.streaming else []

    @property
    def of_hardware(self) -> "FileOptions":
        """These options, without those that only say how the files are written."""
        return FileOptions(**{n: v for n, v in self.given.items() if n not in WRITING_OPTIONS})

    @property
    def defers_applies(self) -> bool:
        """Whether an apply may land after its write has ended."""
        return self.async_bus or self.trigger


#: The options that only a core with registers can have.
REGISTER_OPTIONS = ("async_bus", "trigger", "profiles", "streaming")
#: The options that leave the hardware as it is.
WRITING_OPTIONS = ("testbench", "c_model", "no_init", "name")
