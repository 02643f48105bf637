"""The kinds of core, and the request for one."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..errors import refusal
from .controls import ADDED, CONTROLS, ControlOptions
from .dds.settings import Settings
from .declaration import Declared, flag
from .file_options import INTERFACES, REGISTER_OPTIONS, WRITING_OPTIONS, FileOptions
from .modes import MODES, Mode
from .options import FLAGS, LANES, NcoOptions, Options, SineOptions
from .parsers import Choice


class Kind(NamedTuple):
    """One kind of core.

    Attributes
    ----------
    options, lacks, interfaces:
        The options that it takes, but for those that it lacks, and its interfaces.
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
    lacks: tuple[str, ...] = ()

    def takes(self, option: str, value: object) -> bool:
        if option == "interface":
            return value in self.interfaces
        declared = self.options.declared() | FileOptions.declared()
        return option in declared and option not in self.lacks


SINE = Kind(
    name="sine",
    title="a sine core",
    options=SineOptions,
    interfaces=("plain", "axis"),
    ports=("phase", "phase_valid"),
    valid="phase_valid",
    lacks=REGISTER_OPTIONS,
)
OSCILLATOR = Kind("nco", "an NCO", NcoOptions, tuple(INTERFACES), ("enable", "step"), "enable")
MIXER = OSCILLATOR._replace(
    name="mixer",
    title="a mixer",
    options=Options,
    lacks=("amplitude", "quadrature", "dither", "seed", "sum"),
)
# The most channels times profiles. After a reset their memory is cleared a word a clock, and an
# apply waits for that.
_MAX_SETS = 4096
#: The kinds that options describe.
KINDS = {kind.name: kind for kind in (SINE, OSCILLATOR, MIXER)}
#: The options that steer a DDS Compiler's search. Its settings decide all else of its hardware.
SEARCH_OPTIONS = ("device", "clock", "block_ram", "max_multipliers")
#: The kind that AMD's settings describe: see :mod:`.dds`.
DDS_COMPILER = Kind(
    name="dds-compiler",
    title="a stand-in for AMD's DDS Compiler",
    options=SineOptions,
    interfaces=(),
    ports=(),
    valid="",
    lacks=tuple(name for name in FLAGS if name not in (*SEARCH_OPTIONS, *WRITING_OPTIONS)),
)
ALL_KINDS = KINDS | {DDS_COMPILER.name: DDS_COMPILER}


@dataclass(frozen=True)
class Request:
    """A kind of core and its checked options. A DDS Compiler's come from its ``settings``."""

    kind: Kind
    options: Options
    file: FileOptions = field(default_factory=FileOptions)
    settings: Settings | None = None

    def __post_init__(self) -> None:
        if self.options.free_running:  # its timer needs a clock that is fast enough
            self.check_sample_rate()

    @classmethod
    def read(cls, core: object, keywords: Mapping[str, Any]) -> "Request":
        """The request for a core in a file. Only on AXI-Stream can its samples be stalled."""
        kind = KINDS[Choice(KINDS).read("core", core)]
        keywords = {Choice(FLAGS).read("an option", name): v for name, v in keywords.items()}
        _check_kind(kind, keywords)
        file = FileOptions(**{n: keywords.pop(n) for n in FileOptions.declared() if n in keywords})
        return cls.checked(kind, keywords | {"always_ready": not file.streams}, file, in_file=True)

    @classmethod
    def checked(
        cls, kind: Kind, keywords: dict[str, Any], file: FileOptions, in_file: bool = False
    ) -> "Request":
        """A component's streams carry any side band, where the ports of a file may lack one."""
        _check_kind(kind, keywords)
        request = cls(kind, Options(**keywords | _streamed_options(kind, file)), file)
        _check_interface(request, in_file)
        _check_format(request)
        _check_profiles(request)
        return request

    @property
    def mode(self) -> Mode | None:
        """A mixer's outputs."""
        return MODES[self.options.mode] if self.kind == MIXER else None

    @property
    def given(self) -> dict[str, Any]:
        """The keywords that make this request, without those that are at their defaults."""
        return {
            name: v for name, v in (self.options.given | self.file.given).items() if name in FLAGS
        }

    def check_sample_rate(self) -> None:
        """Refuse a clock that is too slow for the sample rate, with its clocks per sample."""
        options, beats = self.options, self.options.beats_per_clock
        most = options.most_sample_rate(options.clock_hz)
        if beats is None or options.sample_hz <= most:
            return
        lanes = math.ceil(options.lanes * beats)
        if beats <= 1:
            way_out = f"use --clocks-per-sample {int(1 / beats)}"
        elif lanes <= LANES.high and self.kind.takes("lanes", lanes):
            way_out = f"use --lanes {lanes}" if options.clocks_per_sample == 1 else ""
        else:
            way_out = ""
        clock = math.ceil(options.clock_hz * beats * options.clocks_per_sample)
        raise refusal(
            f"a sample rate of {options.sample_rate:.12g} Hz is out of reach: this clock gives "
            f"{float(most):.12g} Hz at most",
            way_out,
            f"use --clock {clock}",
        )

    def with_options(self, **changes: Any) -> "Request":
        return replace(self, options=replace(self.options, **changes))

    def with_file(self, **changes: Any) -> "Request":
        return replace(self, file=replace(self.file, **changes))

    @property
    def has_registers(self) -> bool:
        return self.file.bus is not None

    @property
    def holds_samples(self) -> bool:
        """Whether each sample stays on its port until the next. AXI-Stream has no need of that."""
        return self.options.free_running or not self.file.streams

    @property
    def has_source(self) -> bool:
        """Whether a stream or a port could bring in side bands with the beats."""
        only_registers = self.has_registers and not (self.file.streaming or self.file.profiles)
        return not (only_registers and self.file.streams) or self.mode is not None

    @property
    def has_accumulator(self) -> bool:
        return "step" in self.kind.ports

    @property
    def has_step(self) -> bool:
        return "step" in self.plain_inputs

    @property
    def plain_inputs(self) -> list[str]:
        """The names of the plain inputs, in the order of their ports."""
        asked = (name for name in ControlOptions.declared() if getattr(self.options, name))
        own = (name for name in self.kind.ports if name != "step" or not self.options.is_fixed)
        return [*own, *asked]

    def inputs(self, sample_width: int) -> dict[str, int]:
        """The width of each control, in the order that AXI-Stream packs them."""
        asked, given = self.plain_inputs, self.given if self.has_registers else {}
        return {
            name: control.width(self.options.phase_width, sample_width)
            for name, control in CONTROLS.items()
            if name in asked or control.on_bus_with in given
        }

    def registered_inputs(self, sample_width: int) -> dict[str, int]:
        """The width of each control that has a register. A streaming amplitude has none."""
        replaced = set(self.file.streamed) - set(ADDED)
        return {n: bits for n, bits in self.inputs(sample_width).items() if n not in replaced}

    def fabric_inputs(self, sample_width: int) -> dict[str, int]:
        """The width of each input that a core with registers takes on a beat, in their order."""
        widths = self.inputs(sample_width)
        inputs = {name: widths[name] for name in self.file.streamed}
        if self.file.profiles:
            inputs["profile"] = (self.file.profiles - 1).bit_length()
        return inputs


def _check_kind(kind: Kind, keywords: Mapping[str, Any]) -> None:
    """Refuse an option that this kind of core lacks.

    This comes first, so that no other refusal can advise such an option.
    """
    for name, option in FLAGS.items():
        value = option.read(name, keywords.get(name, option.default))
        if value != option.default and not kind.takes(name, value):
            owners = [f"the {k.name} core" for k in KINDS.values() if k.takes(name, value)]
            asked = f"{flag(name)} {value}" if name == "interface" else flag(name)
            raise refusal(
                f"{asked} belongs to {' and '.join(owners)}, not to {kind.title}",
                f"leave out {flag(name)}",
            )


def _streamed_options(kind: Kind, file: FileOptions) -> dict[str, Any]:
    """The options that ``streaming`` turns on, as to stream a control is also to ask for it."""
    names = [name for name in file.streamed if name in ControlOptions.declared()]
    for name in names:
        if not kind.takes(name, True):
            others = ",".join(each for each in file.streamed if each != name)
            way_out = f"use --streaming {others}" if others else "leave out --streaming"
            raise refusal(f"{kind.title} has no {name} to stream", way_out)
    return dict.fromkeys(names, True)


def _check_interface(request: Request, in_file: bool) -> None:
    """The advice names only the interfaces that suit all the options."""
    for name, reason in _objections(request, in_file).items():
        others = (request.with_file(interface=each) for each in request.kind.interfaces)
        suitable = [each.file.interface for each in others if not _objections(each, in_file)]
        use = f"use --interface {' or '.join(suitable)}" if suitable else ""
        raise refusal(reason, use, f"leave out {flag(name)}")


def _objections(request: Request, in_file: bool) -> dict[str, str]:
    """Each option that does not go with the request's interface, and why."""
    options, file, reasons = request.options, request.file, {}
    interface = f"--interface {file.interface}"
    for name in REGISTER_OPTIONS:
        if name in file.given and not file.bus:
            reasons[name] = f"{flag(name)} is for a core with registers, which {interface} lacks"
    if options.is_fixed and file.bus:
        reasons["fixed"] = f"--fixed does not go with {interface}, whose registers are for tuning"
    if in_file and options.last and not file.streams:
        reasons["last"] = f"--last is AXI-Stream's tlast, which {interface} lacks"
    for name in "last", "user_width":
        if in_file and name in options.given and not request.has_source:
            reasons[name] = (
                f"{request.kind.title} on {file.interface} has no input stream to bring in tuser "
                "or tlast"
            )
    return reasons


def _check_format(request: Request) -> None:
    if request.mode and request.options.format == "unit":
        raise refusal(
            "a mixer cannot have the format unit, as its full scale is 1.0 on both sides",
            "use --format signed or offset-binary",
        )


def _check_profiles(request: Request) -> None:
    profiles, channels = request.file.profiles, request.options.channels
    if profiles and request.options.chirp:
        raise refusal(
            "--profiles does not go with --chirp, as a sweep cannot be left and taken up again",
            "leave out --profiles or --chirp",
        )
    if profiles and profiles * channels > _MAX_SETS:
        raise refusal(
            f"{profiles} profiles for {channels} channels are {profiles * channels} sets of "
            f"controls, and the limit is {_MAX_SETS}, as a reset clears one a clock",
            f"use --profiles {_MAX_SETS // channels}",
            f"use --channels {_MAX_SETS // profiles}",
        )
