"""The settings of a DDS Compiler, once nothing is left to ``Auto``. A manifest stores them."""

from dataclasses import dataclass

from ...errors import refusal
from .amd_parameters import PARAMETERS, PARTS, SHAPINGS

#: AMD's table without noise shaping has no more address bits than this.
MAX_TABLE_BITS = 16
_TUSERS = {
    "S_PHASE_Has_TUSER": "phase_in_user",
    "M_DATA_Has_TUSER": "data_user",
    "M_PHASE_Has_TUSER": "phase_out_user",
}
#: The parameters whose values the settings hold as they are, each with its field.
AS_THEY_ARE = {
    "Phase_Width": "phase_width",
    "Output_Width": "output_width",
    "Channels": "channels",
    "Phase_Increment": "increment",
    "Phase_offset": "offset",
    "Resync": "resync",
    "Output_Selection": "outputs",
    "Negative_Sine": "negative_sine",
    "Negative_Cosine": "negative_cosine",
    "Has_Phase_Out": "phase_out",
    "Has_TREADY": "tready",
    "Has_ARESETn": "aresetn",
    "Has_ACLKEN": "aclken",
    "DATA_Has_TLAST": "tlast",
    **_TUSERS,
    "S_PHASE_TUSER_Width": "user_width",
    "S_CONFIG_Sync_Mode": "sync_mode",
    "Latency": "latency",
}


@dataclass(frozen=True, kw_only=True)
class Settings:
    """All that decides the ports, the timing and the samples. Words are spelled as AMD does.

    A setting that has no effect on this core is at its default.

    Attributes
    ----------
    parts, shaping:
        Keys of ``PARTS`` and of ``SHAPINGS``.
    modulus:
        0 unless it is rasterized.
    increments, offsets:
        Each channel's, in counts. A programmable one starts from this.
    clock_mhz:
        ``DDS_Clock_Rate``, which need not be the real clock.
    """

    parts: str
    phase_width: int
    output_width: int
    shaping: str
    latency: int
    channels: int
    modulus: int
    increments: tuple[int, ...]
    offsets: tuple[int, ...]
    clock_mhz: float
    phase_out: bool
    tready: bool
    aresetn: bool
    aclken: bool
    tlast: str
    increment: str = "Fixed"
    offset: str = "None"
    resync: bool = False
    outputs: str = "Sine_and_Cosine"
    negative_sine: bool = False
    negative_cosine: bool = False
    unit_circle: bool = False
    distributed_rom: bool = False
    phase_in_user: str = "Not_Required"
    data_user: str = "Not_Required"
    phase_out_user: str = "Not_Required"
    user_width: int = 1
    sync_mode: str = "On_Vector"

    def check(self) -> None:
        """Refuse settings that do not go together."""
        if self.is_bit_exact and self.table_bits > MAX_TABLE_BITS:
            either = " or --set Output_Width=16" if self.has_accumulator else ""
            raise refusal(
                f"with no noise shaping this table has {self.table_bits} address bits, and the "
                f"limit is {MAX_TABLE_BITS}, as in AMD's core",
                f"use --set Noise_Shaping={SHAPINGS['taylor']}",
                f"use --set Phase_Width=16{either}",
            )
        needs = {
            "Packet_Framing": ("a phase stream", self.streamed),
            "Config_Triggered": ("a config stream", self.programmed),
        }
        stream, is_there = needs.get(self.tlast, ("", True))
        if not is_there:
            raise refusal(
                f"DATA_Has_TLAST is {self.tlast}, which needs {stream}, and this core has none",
                "use --set DATA_Has_TLAST=Not_Required",
            )
        for name, field in _TUSERS.items():
            if "User" in getattr(self, field) and "User" not in self.phase_in_user:
                raise refusal(
                    f"{name} has a user field, but no phase stream brings one in",
                    "use --set S_PHASE_Has_TUSER=User_Field" if self.streamed else "",
                    f"use --set {name}=Not_Required",
                )

    @property
    def has_table(self) -> bool:
        return self.parts != "phase"

    @property
    def has_accumulator(self) -> bool:
        return self.parts != "table"

    @property
    def counts(self) -> int:
        """The counts in a turn."""
        return self.modulus or 1 << self.phase_width

    @property
    def is_bit_exact(self) -> bool:
        """Whether every output is AMD's, bit for bit."""
        return not self.has_table or (self.shaping == "none" and not self.modulus)

    @property
    def table_bits(self) -> int:
        """The address bits of AMD's table, if it has no noise shaping."""
        if self.has_accumulator:
            return min(self.phase_width, self.output_width)
        return self.phase_width

    @property
    def is_table_centred(self) -> bool:
        """Whether each word of that table is the sine half an address further on."""
        return self.has_accumulator and self.output_width <= self.phase_width

    @property
    def waves(self) -> dict[str, bool]:
        """The samples in the order of their packing, and whether each is negated."""
        both = {"cosine": self.negative_cosine, "sine": self.negative_sine}
        chosen = self.outputs.lower().split("_and_") if self.has_table else []
        return {name: is_negated for name, is_negated in both.items() if name in chosen}

    @property
    def streamed(self) -> list[str]:
        """The fields of the phase stream's ``tdata``, the lowest first. It may have none."""
        if not self.has_accumulator:
            return ["phase"]
        return self._that_are("Streaming") + ["resync"] * self.resync

    @property
    def programmed(self) -> list[str]:
        """The same for the config stream."""
        return self._that_are("Programmable")

    def _that_are(self, kind: str) -> list[str]:
        return [name for name in ("increment", "offset") if getattr(self, name) == kind]

    @property
    def takes_first_clock(self) -> bool:
        """Whether a sample can enter on the first clock after power-up or a reset."""
        return not (self.tready and self.streamed)

    @property
    def has_input_tlast(self) -> bool:
        return bool(self.streamed) and (self.channels > 1 or self.tlast == "Packet_Framing")

    @property
    def output_streams(self) -> dict[str, str]:
        """Each output stream's name, and what its ``tuser`` has."""
        streams = {"m_axis_data": self.data_user} if self.has_table else {}
        return streams | ({"m_axis_phase": self.phase_out_user} if self.phase_out else {})

    def user_fields(self, tuser: str) -> dict[str, int]:
        """The width of each field in a ``tuser`` of this kind, the lowest first."""
        fields = {"channel": max(1, (self.channels - 1).bit_length())} if "Chan" in tuser else {}
        return fields | ({"user": self.user_width} if "User" in tuser else {})

    @property
    def parameters(self) -> dict[str, str]:
        """AMD's parameters that give these settings with no rule."""
        values = {
            "PartsPresent": PARTS[self.parts],
            "Parameter_Entry": "Hardware_Parameters",
            "DDS_Clock_Rate": f"{self.clock_mhz!r}".removesuffix(".0"),
            "Noise_Shaping": SHAPINGS[self.shaping],
            "Mode_of_Operation": "Rasterized" if self.modulus else "Standard",
            "Modulus": self.modulus or PARAMETERS["Modulus"].default,
            "Amplitude_Mode": "Unit_Circle" if self.unit_circle else "Full_Range",
            "Memory_Type": "Distributed_ROM" if self.distributed_rom else "Auto",
            **{name: getattr(self, field) for name, field in AS_THEY_ARE.items()},
            **{f"PINC{n}": f"{counts:b}" for n, counts in enumerate(self.increments, 1)},
            **{f"POFF{n}": f"{counts:b}" for n, counts in enumerate(self.offsets, 1)},
        }
        return {n: str(v).lower() if isinstance(v, bool) else str(v) for n, v in values.items()}
