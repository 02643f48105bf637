"""Settings of a DDS Compiler: chosen ones, and seeded ones over all that the manual describes."""

from collections.abc import Mapping
from contextlib import suppress
from random import Random
from typing import Any, NamedTuple

from cheapsine.components.top import Top
from cheapsine.errors import RequestError
from cheapsine.export.subject import subject
from cheapsine.request.dds.amd_parameters import PARTS, SHAPINGS
from cheapsine.request.dds.given import Given
from cheapsine.request.dds.rules import resolve

_TUSERS = ["Not_Required", "Chan_ID_Field", "User_Field", "User_and_Chan_ID_Field"]
#: The values of each parameter that is not drawn as a flag. A common one is there more than once.
VALUES: dict[str, list[Any]] = {
    "PartsPresent": [*PARTS.values(), PARTS["both"], PARTS["both"], PARTS["both"]],
    "Channels": [1, 1, 1, 1, 2, 3, 5, 16],
    "Mode_of_Operation": ["Standard", "Standard", "Standard", "Rasterized"],
    "Modulus": [9, 16, 100, 1000, 16383],
    "Noise_Shaping": [*SHAPINGS.values(), "None"],
    "Phase_Width": [3, 5, 8, 11, 14, 16, 24, 33, 48],
    "Output_Width": [3, 4, 6, 8, 8, 9, 10, 11, 12, 13],
    "Phase_Increment": ["Fixed", "Programmable", "Streaming"],
    "Phase_offset": ["None", "Fixed", "Programmable", "Streaming"],
    "Output_Selection": ["Sine_and_Cosine", "Sine_and_Cosine", "Sine", "Cosine"],
    "Amplitude_Mode": ["Full_Range", "Unit_Circle"],
    "Memory_Type": ["Auto", "Block_ROM", "Distributed_ROM"],
    "DATA_Has_TLAST": ["Not_Required", "Vector_Framing", "Packet_Framing", "Config_Triggered"],
    "S_PHASE_Has_TUSER": _TUSERS,
    "S_PHASE_TUSER_Width": [1, 1, 5, 70],
    "M_DATA_Has_TUSER": _TUSERS,
    "M_PHASE_Has_TUSER": _TUSERS,
    "S_CONFIG_Sync_Mode": ["On_Vector", "On_Packet"],
    "Latency": [1, 2, 3, 4, 5, 7, 8, 10, 14, 21],
}
FLAGS = ["Resync", "Negative_Sine", "Negative_Cosine", "Has_Phase_Out"]
FLAGS += ["Has_TREADY", "Has_ARESETn", "Has_ACLKEN"]
_DEVICES = ["xc7", "up5k", "xc7", "ecp5", "hx8k", "gowin", "generic", "xo2"]


class Case(NamedTuple):
    """Chosen settings, with no phase output. ``shaping`` is a key of ``SHAPINGS``."""

    shaping: str
    phase_width: int
    output_width: int
    outputs: str
    increment: str
    more: Mapping[str, Any] | None = None

    @property
    def columns(self) -> dict[str, object]:
        return {
            "noise shaping": self.shaping,
            "phase bits": self.phase_width,
            "output bits": self.output_width,
            "outputs": self.outputs.lower().replace("_", " "),
            "increment": self.increment.lower(),
        }

    @property
    def parameters(self) -> dict[str, Any]:
        """A fixed increment is 1 % of a turn, which has bits all along the accumulator."""
        return {
            "Parameter_Entry": "Hardware_Parameters",
            "Noise_Shaping": SHAPINGS[self.shaping],
            "Phase_Width": self.phase_width,
            "Output_Width": self.output_width,
            "Output_Selection": self.outputs,
            "Phase_Increment": self.increment,
            "PINC1": f"{2**self.phase_width // 100 * (self.increment == 'Fixed'):b}",
            "Has_Phase_Out": False,
            **(self.more or {}),
        }


def parameters(seed: int, **changed: list[Any]) -> dict[str, str]:
    """Parameters that are drawn until they are valid. ``changed`` overrides ``VALUES``."""
    chance = Random(seed)
    while True:
        drawn = {name: chance.choice(values) for name, values in (VALUES | changed).items()}
        drawn |= {name: chance.random() < 0.5 for name in FLAGS if name not in changed}
        is_rasterized = drawn["Mode_of_Operation"] == "Rasterized"
        turn = drawn["Modulus"] if is_rasterized else 1 << drawn["Phase_Width"]
        for name in "PINC", "POFF":
            drawn |= {f"{name}{n + 1}": f"{chance.randrange(turn):b}" for n in range(16)}
        texts = {name: str(value) for name, value in drawn.items()}
        texts["Parameter_Entry"] = "Hardware_Parameters"
        with suppress(RequestError):
            resolve(Given(texts, {}, {}))
            return texts


def core(seed: int, device: str | None = None, **changed: list[Any]) -> Top:
    device = device or _DEVICES[seed % len(_DEVICES)]
    return subject("dds-compiler", {"set": parameters(seed, **changed), "device": device}).find()
