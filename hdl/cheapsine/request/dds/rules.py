"""From the parameters of a DDS Compiler to its settings, as Vivado works them out.

AMD publishes few of these rules. They are fitted to real files, and where those leave a value
unsure, it is refused.
"""

import math
from fractions import Fraction
from typing import Any, NamedTuple

from ...errors import RequestError, refusal
from .amd_parameters import OUTPUT_WIDTH, PARTS, PHASE_WIDTH, SHAPINGS
from .given import Given
from .settings import Settings

DB_PER_BIT = 6
_SFDR, _RESOLUTION = "Spurious_Free_Dynamic_Range", "Frequency_Resolution"
# What Auto noise shaping comes to, from one SFDR to another.
_AUTO_SHAPING = {"none": (0, 70), "dither": (76, 104), "taylor": (110, math.inf)}
# Above this clock rate in MHz, the Auto goal may be speed, which has other latencies.
_MAX_AREA_MHZ = 256
# For each value that Vivado works out, the parameters that it depends on.
_MODE_SOURCES = ("PartsPresent", "Parameter_Entry", "Mode_of_Operation")
_SHAPING_SOURCES = (*_MODE_SOURCES, _SFDR)
_PHASE_WIDTH_SOURCES = (*_MODE_SOURCES, "DDS_Clock_Rate", "Channels", "Modulus", _RESOLUTION)
_COUNT_SOURCES = (*_PHASE_WIDTH_SOURCES, "Phase_Width", "Phase_Increment", "Phase_offset")


class Resolved(NamedTuple):
    """Settings, and those of their parameters that come from a fitted rule, with their values."""

    settings: Settings
    fitted: dict[str, str]


def resolve(given: Given) -> Resolved:
    rules = _Rules(given)
    settings = rules.settings()
    settings.check()
    return Resolved(settings, {n: v for n, v in settings.parameters.items() if n in rules.fitted})


def _unsure(what: str, name: str, values: str = "VALUE") -> RequestError:
    return refusal(
        f"{what} is not known for sure", f"add --set {name}={values}", "give the core's .xci file"
    )


class _Rules:
    """Reads only the parameters that this core needs. ``fitted`` names those that a rule gave."""

    def __init__(self, given: Given) -> None:
        self._given, self.fitted = given, set[str]()
        (self._parts,) = (key for key, name in PARTS.items() if name == given["PartsPresent"])
        # A table with no phase generator always has hardware parameters.
        self._by_system = self._parts != "table" and given["Parameter_Entry"] == "System_Parameters"
        self._clock, self._channels = given["DDS_Clock_Rate"], given["Channels"]
        self._modulus = given["Modulus"] if given["Mode_of_Operation"] == "Rasterized" else 0

    def settings(self) -> Settings:
        given = self._given
        fields: dict[str, Any] = {
            "parts": self._parts,
            "channels": self._channels,
            "modulus": self._modulus,
            "clock_mhz": float(self._clock),
            "phase_width": self._phase_width(),
            "phase_out": self._parts == "phase" or given["Has_Phase_Out"],
            "tready": given["Has_TREADY"],
            "aresetn": given["Has_ARESETn"],
            "aclken": given["Has_ACLKEN"],
            "tlast": given["DATA_Has_TLAST"],
        }
        fields |= self._of_table() | self._of_accumulator(fields["phase_width"])
        fields |= self._of_streams(Settings(latency=0, **fields))
        return Settings(latency=self._latency(Settings(latency=0, **fields)), **fields)

    def _refuse_stale(self, name: str, in_force: str) -> None:
        """Refuse a ``--set`` of ``name``, which has no effect, unless ``in_force`` is set too."""
        if self._given.is_set(name) and not self._given.is_set(in_force):
            core = "a table on its own" if self._parts == "table" else "Hardware_Parameters"
            raise refusal(f"{name} has no effect with {core}", f"use --set {in_force}=VALUE")

    def _phase_width(self) -> int:
        given, needed = self._given, (self._modulus - 1).bit_length()
        if not self._by_system:
            self._refuse_stale(_RESOLUTION, "Phase_Width")
        by_rule = self._by_system or (self._modulus and "Phase_Width" not in given)
        if given.is_settled("Phase_Width", *_PHASE_WIDTH_SOURCES) or not by_rule:
            width = given["Phase_Width"]
            if self._modulus > 1 << width:
                raise refusal(
                    f"a Modulus of {self._modulus} does not fit a Phase_Width of {width}",
                    f"use --set Phase_Width={needed}",
                )
            return int(width)
        self.fitted.add("Phase_Width")
        if self._modulus:
            return needed
        steps = math.ceil(self._clock * 10**6 / (self._channels * given[_RESOLUTION]))
        if (width := (steps - 1).bit_length()) not in PHASE_WIDTH.values:
            raise RequestError(
                f"a {_RESOLUTION} of {float(given[_RESOLUTION]):g} Hz takes a phase of {width} "
                f"bits, which must be {PHASE_WIDTH.limits}"
            )
        return width

    def _of_table(self) -> dict[str, Any]:
        if self._parts == "phase":
            return {"shaping": "none", "output_width": OUTPUT_WIDTH.low}
        given, shaping = self._given, self._shaping()
        outputs = given["Output_Selection"]
        return {
            "shaping": shaping,
            "output_width": self._output_width(shaping),
            "outputs": outputs,
            "negative_sine": outputs != "Cosine" and given["Negative_Sine"],
            "negative_cosine": outputs != "Sine" and given["Negative_Cosine"],
            "unit_circle": given["Amplitude_Mode"] == "Unit_Circle",
            "distributed_rom": given["Memory_Type"] == "Distributed_ROM",
        }

    def _shaping(self) -> str:
        given = self._given
        is_settled = given.is_settled("Noise_Shaping", *_SHAPING_SOURCES)
        name = given["Noise_Shaping"] if is_settled else given.as_saved("Noise_Shaping")
        if name != "Auto":
            return next(key for key, each in SHAPINGS.items() if each == name)
        self.fitted.add("Noise_Shaping")
        if self._modulus or not self._by_system:
            return "none"
        sfdr = given[_SFDR]
        for shaping, (least, most) in _AUTO_SHAPING.items():
            if least <= sfdr <= most:
                return shaping
        # In the gap between dither and Taylor correction, the output width decides: Taylor
        # correction has a bit more.
        has_width = given.is_set("Output_Width") or not given.is_set(_SFDR)
        if sfdr > _AUTO_SHAPING["dither"][1] and has_width and "Output_Width" in given:
            more = given["Output_Width"] - math.ceil(sfdr / DB_PER_BIT)
            if more in (0, 1):
                return "taylor" if more else "dither"
        what = f"what Auto noise shaping comes to at {float(sfdr):g} dB"
        raise _unsure(what, "Noise_Shaping", "|".join(SHAPINGS.values()))

    def _output_width(self, shaping: str) -> int:
        given = self._given
        if not self._by_system:
            self._refuse_stale(_SFDR, "Output_Width")
        is_settled = given.is_settled("Output_Width", *_SHAPING_SOURCES, "Noise_Shaping")
        if is_settled or not self._by_system:
            return int(given["Output_Width"])
        self.fitted.add("Output_Width")
        return math.ceil(given[_SFDR] / DB_PER_BIT) + (shaping == "taylor")

    def _of_accumulator(self, phase_width: int) -> dict[str, Any]:
        given, zeros = self._given, (0,) * self._channels
        fields: dict[str, Any] = {"increments": zeros, "offsets": zeros}
        if self._parts == "table":
            return fields
        fields |= {"increment": given["Phase_Increment"], "offset": given["Phase_offset"]}
        if "Streaming" in (fields["increment"], fields["offset"]):
            fields["resync"] = given["Resync"]
        turn = self._modulus or 1 << phase_width
        if fields["increment"] != "Streaming":
            per_mhz = turn * self._channels / self._clock
            fields["increments"] = self._counts("PINC", "Output_Frequency", per_mhz, turn)
        if fields["offset"] in ("Fixed", "Programmable"):
            fields["offsets"] = self._counts("POFF", "Phase_Offset_Angles", Fraction(turn), turn)
        return fields

    def _counts(self, binary: str, system: str, scale: Fraction, turn: int) -> tuple[int, ...]:
        """Each channel's increment or offset, by its binary parameter or by its system one."""
        given, found = self._given, []
        for channel in range(1, self._channels + 1):
            name, source = f"{binary}{channel}", f"{system}{channel}"
            is_settled = given.is_settled(name, *_COUNT_SOURCES) and not given.is_set(source)
            if self._by_system and not is_settled:
                counts = math.floor(given[source] * scale)
                if abs(counts) > turn:
                    raise RequestError(
                        f"{source} is {float(given[source]):g}, and the limit is "
                        f"{float(turn / scale):g}, which is a turn for each sample"
                    )
                self.fitted |= {name} if counts else set()
                found.append(counts % turn)
                continue
            self._refuse_stale(source, name)
            if given[name] >= turn:
                raise RequestError(f"{name} is {given[name]:b}, and the limit is {turn - 1:b}")
            found.append(given[name])
        return tuple(found)

    def _of_streams(self, core: Settings) -> dict[str, Any]:
        given, fields = self._given, dict[str, Any]()
        if core.streamed:
            fields["phase_in_user"] = given["S_PHASE_Has_TUSER"]
            if "User" in fields["phase_in_user"]:
                fields["user_width"] = given["S_PHASE_TUSER_Width"]
        if core.has_table:
            fields["data_user"] = given["M_DATA_Has_TUSER"]
        if core.phase_out:
            fields["phase_out_user"] = given["M_PHASE_Has_TUSER"]
        if core.programmed and core.channels > 1 and core.has_input_tlast:
            fields["sync_mode"] = given["S_CONFIG_Sync_Mode"]
        return fields

    def _latency(self, core: Settings) -> int:
        given, choice = self._given, "Latency_Configuration"
        is_auto = given.is_set(choice) and given[choice] == "Auto" and not given.is_set("Latency")
        if "Latency" in given and not is_auto:
            return int(given["Latency"])
        for case, holds in self._unsure_latencies(core).items():
            if holds:
                raise _unsure(f"AMD's latency with {case}", "Latency", "CLOCKS")
        self.fitted.add("Latency")
        adders = core.has_accumulator + (core.offset != "None") + (core.shaping == "dither")
        buffers = 6 if core.streamed or core.programmed else 2
        return _table_latency(core) + adders + buffers * core.tready

    def _unsure_latencies(self, core: Settings) -> dict[str, bool]:
        given, goal = self._given, self._given["Optimization_Goal"]
        is_fast = goal == "Auto" and self._clock > _MAX_AREA_MHZ
        return {
            "Latency_Configuration Configurable": given["Latency_Configuration"] != "Auto",
            "Taylor correction at 22 bits": core.shaping == "taylor" and core.output_width == 22,
            "the Speed goal": goal == "Speed",
            f"the Auto goal above {_MAX_AREA_MHZ} MHz": is_fast,
            "DSP48_Use Maximal": given["DSP48_Use"] == "Maximal",
            "Distributed_ROM": core.distributed_rom,
            "rasterized mode": core.modulus > 0,
        }


def _table_latency(core: Settings) -> int:
    if not core.has_table:
        return 0
    if core.shaping == "taylor":
        return 7 if core.output_width <= 21 else 9
    bits = core.table_bits
    if core.shaping == "dither":
        bits = min(core.phase_width, core.output_width - 2)
    return 2 if bits <= 10 else 3 if bits == 11 else 6
