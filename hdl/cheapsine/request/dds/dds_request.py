"""The request that a DDS Compiler's settings come to."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...errors import RequestError, refusal
from ..cores import DDS_COMPILER, SEARCH_OPTIONS, Request
from ..declaration import Group, flag
from ..devices import DEVICES
from ..file_options import WRITING_OPTIONS, FileOptions
from ..options import FLAGS, Options
from ..parsers import Choice
from .amd_parameters import OUTPUT_WIDTH, PARAMETERS, PHASE_WIDTH
from .given import Given
from .rules import DB_PER_BIT, resolve
from .settings import Settings

#: The bound on a sample that is not AMD's bit for bit, in LSBs.
MAX_ERROR_LSBS = 3.5
# The same bound as a fraction of full scale. It matters for narrow samples, whose peak is only a
# few LSBs.
_MAX_ERROR = 0.25
_DEVICE = "xc7"
# The highest SFDR that AMD offers.
_MAX_SFDR = 150
# Up to this many counts in a turn, a table of the nearest codes is small enough for logic.
_MAX_NEAREST = 512
# The price of a RAM block, in cells. At a lower one, a 12-bit table would take three blocks to save
# its fold.
_RAM_CELLS = 30


@dataclass(frozen=True, kw_only=True)
class DdsOptions(Options):
    """What the settings ask of the search. They have AMD's widths and AMD's peak."""

    output_width: int | None = Group.SAMPLES.option(None, OUTPUT_WIDTH, "Bits in a sample")
    phase_width: int = Group.SAMPLES.option(32, PHASE_WIDTH, "Bits in a phase")
    format: str = Group.SAMPLES.option("unit", Choice(["full-range", "unit"]), "The peak")

    @property
    def ram_price(self) -> float:
        return _RAM_CELLS


@dataclass(frozen=True)
class DdsRequest(Request):
    @property
    def given(self) -> dict[str, Any]:
        assert self.settings is not None
        usual = _defaults(self.settings, self.options.device)
        values, parameters = self.options.values, self.settings.parameters
        resolve(stated := Given(parameters, {}, {}))
        changed = (
            f"{name}={text}"
            for name, text in parameters.items()
            if name not in stated.unused
            if text != PARAMETERS[name].default or name == "Phase_Width"
        )
        own = {name: values[name] for name in SEARCH_OPTIONS if values[name] != usual[name]}
        return {"set": list(changed), **own, **self.file.given}

    def __post_init__(self) -> None:
        if self.file.no_init and self.settings and not self.settings.aresetn:
            raise refusal(
                "--no-init needs a reset, and this core has none",
                "leave out --no-init",
                "use --set Has_ARESETn=true",
            )


def check_flags(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """The options that are given. One that the settings decide is refused."""
    given = {Choice(FLAGS).read("an option", name): value for name, value in keywords.items()}
    given = {name: value for name, value in given.items() if value is not None}
    for name in (name for name in given if not DDS_COMPILER.takes(name, given[name])):
        raise RequestError(
            f"the settings of a DDS Compiler decide its ports and its samples, so leave out "
            f"{flag(name)}; --set NAME=VALUE changes a setting, by AMD's name"
        )
    return given


def request_for(settings: Settings, keywords: Mapping[str, Any]) -> Request:
    given = check_flags(keywords)
    device = FLAGS["device"].read("device", given.get("device", _DEVICE))
    own = _defaults(settings, device) | {n: given[n] for n in SEARCH_OPTIONS if n in given}
    if not settings.has_table:
        own["block_ram"] = 0
    is_binary = settings.counts.bit_count() == 1
    options = DdsOptions(
        output_width=settings.output_width,
        phase_width=(settings.counts - 1).bit_length(),
        modulus=None if is_binary else settings.counts,
        format="unit" if settings.unit_circle else "full-range",
        quadrature=len(settings.waves) == 2,
        latency=settings.latency,
        always_ready=True,
        **own | _target(settings),
    )
    file = FileOptions(**{name: given[name] for name in WRITING_OPTIONS if name in given})
    return DdsRequest(DDS_COMPILER, options, file, settings)


def _target(settings: Settings) -> dict[str, Any]:
    """The target of the search. A short binary phase simply gets the nearest codes."""
    lsb = 2.0 ** ((2 if settings.unit_circle else 1) - settings.output_width)
    if settings.counts.bit_count() == 1 and settings.counts <= _MAX_NEAREST:
        return {"max_error": lsb / 2}
    bits = settings.output_width - (settings.shaping == "taylor")
    return {
        "max_error": min(MAX_ERROR_LSBS * lsb, max(lsb, _MAX_ERROR)),
        "sfdr": min(DB_PER_BIT * bits, _MAX_SFDR),
    }


def _defaults(settings: Settings, device: str) -> dict[str, Any]:
    """On AMD's parts it takes no more DSP blocks than AMD's core, and RAM only if that may."""
    is_amd = device == _DEVICE
    has_ram = settings.has_table and not (is_amd and settings.distributed_rom)
    amds_multipliers = 1 + len(settings.waves) if settings.shaping == "taylor" else 0
    return {
        "device": _DEVICE,
        "clock": None,
        "block_ram": DEVICES[device].ram_blocks if has_ram else 0,
        "max_multipliers": amds_multipliers if is_amd else None,
    }
