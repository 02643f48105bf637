"""The DDS Compiler's parameters, by AMD's names: their values and their defaults."""

import re
import reprlib
from collections.abc import Mapping
from difflib import get_close_matches
from fractions import Fraction
from typing import Any, NamedTuple

from ...errors import RequestError
from ..parsers import Choice, Flag, Parser, Whole
from ..quantities import number

MAX_CHANNELS = 16
#: What ``PartsPresent`` and ``Noise_Shaping`` can be, by the short names that the settings have.
PARTS = {
    "both": "Phase_Generator_and_SIN_COS_LUT",
    "phase": "Phase_Generator_only",
    "table": "SIN_COS_LUT_only",
}
SHAPINGS = {"none": "None", "dither": "Phase_Dithering", "taylor": "Taylor_Series_Corrected"}
PHASE_WIDTH, OUTPUT_WIDTH = Whole(3, 48), Whole(3, 26)
_MAX_VALUE_LENGTH = 100

_shortened = reprlib.Repr()
_shortened.maxstring = 60
#: Text from a file as a message may show it: in quotes, cut short, and with no control character.
quoted = _shortened.repr


class Unknown(NamedTuple):
    """A value that a file does not tell. ``reason`` follows the parameter's name in a message."""

    reason: str


class _Number(Parser):
    """An exact number between two limits."""

    def __init__(self, low: str, high: str, unit: str) -> None:
        self._low, self._high = Fraction(low), Fraction(high)
        self.limits = f"a plain number of {unit}, from {low} to {high}"

    def read(self, name: str, value: object) -> Fraction:
        exact = number(name, value, {})
        if exact is None or not self._low <= exact <= self._high:
            raise self.refusal(name, value)
        return exact


class _Binary(Parser):
    limits = "a number in binary digits, such as 101000"

    def read(self, name: str, value: object) -> int:
        if not re.fullmatch("[01]+", str(value)):
            raise self.refusal(name, value)
        return int(str(value), 2)


class _Ignored(Parser):
    """The parser of a parameter that does not change the core."""

    def read(self, name: str, value: object) -> None:
        return None


class Parameter(NamedTuple):
    parser: Parser
    default: str | None


def _one_of(default: str, *others: str) -> Parameter:
    return Parameter(Choice([default, *others]), default)


def _only(default: str) -> Parameter:
    return Parameter(Choice([default], limits=f"{default}, as no other is built"), default)


def _of_each_channel(name: str, parser: Parser) -> dict[str, Parameter]:
    return {f"{name}{channel + 1}": Parameter(parser, "0") for channel in range(MAX_CHANNELS)}


_OFF = Parameter(Flag(), "false")
_TUSER = _one_of("Not_Required", "Chan_ID_Field", "User_Field", "User_and_Chan_ID_Field")
_IGNORED = ("Component_Name", "GUI_Behaviour", "POR_mode", "explicit_period", "period")

PARAMETERS = {
    "PartsPresent": _one_of(*PARTS.values()),
    "Parameter_Entry": _one_of("System_Parameters", "Hardware_Parameters"),
    "DDS_Clock_Rate": Parameter(_Number("1e-6", "10000", "MHz"), "100"),
    "Channels": Parameter(Whole(1, MAX_CHANNELS), "1"),
    "Mode_of_Operation": _one_of("Standard", "Rasterized"),
    "Modulus": Parameter(Whole(9, 16384), "9"),
    "Spurious_Free_Dynamic_Range": Parameter(_Number("18", "150", "dB"), "45"),
    "Frequency_Resolution": Parameter(_Number("1e-20", "1e10", "Hz"), "0.4"),
    "Noise_Shaping": _one_of("Auto", *SHAPINGS.values()),
    "Phase_Width": Parameter(PHASE_WIDTH, "16"),
    "Output_Width": Parameter(OUTPUT_WIDTH, "12"),
    "Phase_Increment": _one_of("Fixed", "Programmable", "Streaming"),
    "Phase_offset": _one_of("None", "Fixed", "Programmable", "Streaming"),
    "Resync": _OFF,
    "Output_Selection": _one_of("Sine_and_Cosine", "Sine", "Cosine"),
    "Negative_Sine": _OFF,
    "Negative_Cosine": _OFF,
    "Amplitude_Mode": _one_of("Full_Range", "Unit_Circle"),
    "Has_Phase_Out": Parameter(Flag(), "true"),
    "Memory_Type": _one_of("Auto", "Block_ROM", "Distributed_ROM"),
    "Optimization_Goal": _one_of("Auto", "Area", "Speed"),
    "DSP48_Use": _one_of("Minimal", "Maximal"),
    "DATA_Has_TLAST": _one_of(
        "Not_Required", "Vector_Framing", "Packet_Framing", "Config_Triggered"
    ),
    "Has_TREADY": _OFF,
    "S_PHASE_Has_TUSER": _TUSER,
    "S_PHASE_TUSER_Width": Parameter(Whole(1, 256), "1"),
    "M_DATA_Has_TUSER": _TUSER,
    "M_PHASE_Has_TUSER": _TUSER,
    "S_CONFIG_Sync_Mode": _one_of("On_Vector", "On_Packet"),
    "OUTPUT_FORM": _only("Twos_Complement"),
    "Output_Type": _only("Integer"),
    "Latency_Configuration": _one_of("Auto", "Configurable"),
    "Latency": Parameter(Whole(1, 100), None),
    "Has_ARESETn": _OFF,
    "Has_ACLKEN": _OFF,
    **_of_each_channel("Output_Frequency", _Number("-10000", "10000", "MHz")),
    **_of_each_channel("PINC", _Binary()),
    **_of_each_channel("Phase_Offset_Angles", _Number("-1", "1", "turns")),
    **_of_each_channel("POFF", _Binary()),
    **dict.fromkeys(_IGNORED, Parameter(_Ignored(), "")),
}
_BY_LOWER_CASE = {name.lower(): name for name in PARAMETERS}
# Names that a user may type, in lower case, and the parameter that is meant. A name with no channel
# number means channel 1.
_HINTS = {name.lower().removesuffix("1"): name for name in PARAMETERS if not name.endswith("11")}
_HINTS["sfdr"] = "Spurious_Free_Dynamic_Range"


def spelled(name: str) -> str | None:
    """AMD's spelling of a parameter's name in any letter case, with or without ``CONFIG.``."""
    return _BY_LOWER_CASE.get(name.strip().lower().removeprefix("config."))


def named(texts: Mapping[str, str | Unknown]) -> dict[str, str | Unknown]:
    """The values by AMD's spelling of their names. An unknown name is refused."""
    found = {}
    for name, text in texts.items():
        if (own := spelled(name)) is None:
            typed = name[:_MAX_VALUE_LENGTH].lower().removeprefix("config.")
            (nearest,) = get_close_matches(typed, _HINTS, n=1, cutoff=0)
            raise RequestError(
                f"the DDS Compiler has no setting {quoted(name)}. Did you mean {_HINTS[nearest]}?"
            )
        found[own] = text
    return found


def value_of(name: str, text: str | Unknown) -> Any:
    """What the text stands for, as this parameter. An unknown value stays so."""
    parser = PARAMETERS[name].parser
    if isinstance(parser, _Ignored):
        return None
    if isinstance(text, Unknown):
        return text
    if len(text) > _MAX_VALUE_LENGTH:
        raise RequestError(f"{name} must be {parser.limits}, not {quoted(text)}")
    return parser.read(name, text.strip())
