"""An instance of an IP in one of Vivado's files."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..request.dds.amd_parameters import SHAPINGS, Unknown

#: No real file nests nearly so deep.
MAX_DEPTH = 100

_FLAG = {"0": "false", "1": "true"}
_PROGRAMMABILITY = {"0": "None", "1": "Programmable", "2": "Fixed", "3": "Streaming"}
# Vivado's model parameters, each with the parameter that it stands for and its codes.
_MODEL: dict[str, tuple[str, Mapping[str, str]]] = {
    "C_ACCUMULATOR_WIDTH": ("Phase_Width", {}),
    "C_OUTPUT_WIDTH": ("Output_Width", {}),
    "C_LATENCY": ("Latency", {}),
    "C_CHANNELS": ("Channels", {}),
    "C_MODULUS": ("Modulus", {}),
    "C_NOISE_SHAPING": ("Noise_Shaping", dict(zip("012", SHAPINGS.values(), strict=True))),
    "C_MODE_OF_OPERATION": ("Mode_of_Operation", {"0": "Standard", "1": "Rasterized"}),
    "C_AMPLITUDE": ("Amplitude_Mode", {"0": "Full_Range", "1": "Unit_Circle"}),
    "C_PHASE_INCREMENT": ("Phase_Increment", _PROGRAMMABILITY | {"0": "Fixed"}),
    "C_PHASE_OFFSET": ("Phase_offset", _PROGRAMMABILITY),
    "C_RESYNC": ("Resync", _FLAG),
    "C_NEGATIVE_SINE": ("Negative_Sine", _FLAG),
    "C_NEGATIVE_COSINE": ("Negative_Cosine", _FLAG),
    "C_HAS_M_PHASE": ("Has_Phase_Out", _FLAG),
    "C_HAS_TREADY": ("Has_TREADY", _FLAG),
    "C_HAS_ARESETN": ("Has_ARESETn", _FLAG),
    "C_HAS_ACLKEN": ("Has_ACLKEN", _FLAG),
    "C_OUTPUT_FORM": ("OUTPUT_FORM", {"0": "Twos_Complement", "1": "Sign_and_Magnitude"}),
    "C_OUTPUT_TYPE": ("Output_Type", {"0": "Integer", "1": "floating point"}),
}
_CHANNEL_LISTS = {"C_PHASE_INCREMENT_VALUE": "PINC", "C_PHASE_OFFSET_VALUE": "POFF"}


class Unreadable(Exception):
    """A file that cannot be read. The text follows the file's name in a message."""


def too_deep() -> Unreadable:
    return Unreadable(f"is nested too deep: the limit is {MAX_DEPTH} levels")


@dataclass
class Instance:
    """What a file says of one instance.

    Attributes
    ----------
    path:
        Its name, behind those of its hierarchies. In Tcl it may have variables.
    vlnv:
        The IP's vendor, library, name and any version, with colons between them.
    parameters, model_parameters:
        As the file has them.
    fault:
        Why its parameters cannot be read, if they cannot.
    line:
        Where a script creates it.
    """

    path: str
    vlnv: str
    parameters: dict[str, str | Unknown] = field(default_factory=dict)
    model_parameters: dict[str, str] = field(default_factory=dict)
    fault: str | None = None
    line: int | None = None

    @property
    def name(self) -> str | None:
        """None if only Tcl could work it out."""
        return self.path.rpartition("/")[2] if is_literal(self.path) else None

    @property
    def is_dds_compiler(self) -> bool:
        return self.vlnv.split(":")[:3] == ["xilinx.com", "ip", "dds_compiler"]

    @property
    def version(self) -> str:
        return ":".join(self.vlnv.split(":")[3:])

    @property
    def own_parameters(self) -> dict[str, str | Unknown]:
        """Without those of a bus or of another parameter, such as ``Latency.VALUE_SRC``."""
        return {name: text for name, text in self.parameters.items() if "." not in name}

    @property
    def model(self) -> dict[str, str]:
        """What Vivado worked out, by the names of the parameters."""
        values = {}
        for key, text in self.model_parameters.items():
            if key in _MODEL:
                name, codes = _MODEL[key]
                values[name] = codes.get(text.strip(), text)
            elif key in _CHANNEL_LISTS:
                each = enumerate(text.split(",", maxsplit=16), 1)
                values |= {f"{_CHANNEL_LISTS[key]}{channel}": bits for channel, bits in each}
        return values


def is_literal(text: str) -> bool:
    return "$" not in text and "[" not in text
