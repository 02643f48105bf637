"""Every option, once: its name, type, limits, help and default.

The checks, the keywords of the components, the command line's flags, the FuseSoC parameters and the
manifest all follow from these declarations. This module imports nothing heavy, for ``--help``.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Concatenate, Literal, NamedTuple, ParamSpec, TypeVar

from ..errors import RequestError
from .devices import DEVICES
from .names import ModuleName
from .parsers import Choice, Flag, Parser, Positive, Whole
from .quantities import DECIBELS, HERTZ, OF_FULL_SCALE, counting

CORES = Choice(("sine", "nco"))
BUSES = ("axi-lite", "wishbone")
OUTPUT_WIDTH = Whole(4, 24, "BITS", counting("bit"))
PHASE_WIDTH = Whole(4, 64, "BITS", counting("bit"))
TERMS = Whole(2, 6, units=counting("term"))
SEGMENTS = [1 << bits for bits in range(11)]
_SEGMENTS = Choice(["auto", *SEGMENTS], "N|auto", f"'auto' or a power of two up to {SEGMENTS[-1]}")
MODULUS = Whole(2, 1 << 32, "M", counting("count"))
_SFDR = Positive("DB", "100", DECIBELS)
MOST_DITHERED_WIDTH = 22
NAMED_POLYNOMIALS = ("taylor", "hermite", "equiripple", "chebyshev", "remez")


class Option(NamedTuple):
    default: Any
    kind: Parser
    help: str


def option(default: Any, kind: Parser, help: str) -> Any:
    return field(default=default, metadata={"option": Option(default, kind, help)})


@dataclass(frozen=True, kw_only=True)
class Declared:
    """Each field is an :func:`option`, and holds what its kind read from the value given."""

    @classmethod
    def declared(cls) -> dict[str, Option]:
        return {each.name: each.metadata["option"] for each in fields(cls)}

    def __post_init__(self) -> None:
        for name, (default, kind, _) in self.declared().items():
            if (value := getattr(self, name)) is not default:
                object.__setattr__(self, name, kind.read(name.replace("_", " "), value))

    @property
    def given(self) -> dict[str, Any]:
        """The keywords that make these options, without those that are at their defaults."""
        declared = self.declared()
        return {name: v for name, v in vars(self).items() if v != declared[name].default}


@dataclass(frozen=True, kw_only=True)
class SineOptions(Declared):
    """The options of both cores."""

    min_sfdr: float | None = option(
        None, _SFDR, "SFDR that every tone must have, whatever its frequency"
    )
    output_width: int | None = option(
        None, OUTPUT_WIDTH, "Bits in a sample; 16, unless the target calls for another width"
    )
    phase_width: int = option(32, PHASE_WIDTH, "Bits in a phase or a phase increment")
    format: str = option("signed", Choice(["signed", "offset-binary", "unit"]), "A sample's coding")
    max_error: float | None = option(
        None,
        Positive("E", "1e-4", OF_FULL_SCALE, below=1),
        "Bound on the error; if unset, 1e-4 at 16 bits",
    )
    sfdr: float | None = option(
        None, _SFDR, "Typical SFDR, which a tone at a simple ratio can miss"
    )
    dither: bool = option(False, Flag(), "Dither, so that a narrow sample has a wide one's spurs")
    polynomial: str = option("tuned", Choice(["tuned", *NAMED_POLYNOMIALS]), "The coefficients")
    terms: int | None = option(None, TERMS, "Terms of the polynomial; if unset, the fewest that do")
    segments: int | Literal["auto"] | None = option(
        None,
        _SEGMENTS,
        "Parts of the quadrant; auto for the cheapest. If unset, 1; but auto with --min-sfdr, "
        "--dither, --clock, --max-multipliers or --block-ram",
    )
    device: str = option("generic", Choice(DEVICES), "The FPGA that the core is built for")
    clock: float | str | None = option(
        None, Positive("HZ", "200MHz", HERTZ), "The clock rate to reach on the device"
    )
    max_multipliers: int | None = option(
        None, Whole(0, 9999, units=counting("block")), "DSP blocks that the whole core may take"
    )
    block_ram: int = option(
        0, Whole(0, 9999, units=counting("block")), "RAM blocks that the tables may take"
    )
    clocks_per_sample: int = option(
        1,
        Whole(1, 1 << 32, units=counting("clock")),
        "Beats are at least this far apart, so the core may reuse its arithmetic",
    )
    quadrature: bool = option(False, Flag(), "Add a cosine output")
    always_ready: bool = option(False, Flag(), "Python only: make both streams always ready")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.polynomial != "tuned":
            check_terms(self.polynomial, self.terms or 3)
            if self.segments not in (None, 1):
                raise RequestError(
                    f"the {self.polynomial} polynomial spans the whole quadrant, so segments must "
                    f"be 1, not {self.segments!r}; the tuned polynomial takes segments"
                )
        if self.dither and (self.output_width or 0) > MOST_DITHERED_WIDTH:
            raise RequestError(
                f"dither takes an output width of up to {MOST_DITHERED_WIDTH}, not "
                f"{self.output_width}: no polynomial here is finer than such a sample; leave it out"
            )

    @property
    def waves(self) -> tuple[str, ...]:
        """The outputs of a lane, in the order that AXI-Stream packs them."""
        return ("cosine", "sine") if self.quadrature else ("sine",)

    @property
    def economical(self) -> bool:
        """Whether an option asks for the cheapest core, where the paper's form is the default."""
        limits = self.min_sfdr, self.clock, self.max_multipliers
        return limits != (None, None, None) or self.dither or self.block_ram > 0

    @property
    def segments_asked(self) -> int | Literal["auto"]:
        if self.segments is not None:
            return self.segments
        return "auto" if self.economical and self.polynomial == "tuned" else 1


@dataclass(frozen=True, kw_only=True)
class Options(SineOptions):
    """The options of an NCO. A sine core leaves those below at their defaults."""

    offset: bool = option(False, Flag(), "NCO: add a phase offset input")
    amplitude: bool = option(False, Flag(), "NCO: add an amplitude input")
    sync: bool = option(False, Flag(), "NCO: add an input that zeroes the phase")
    chirp: bool = option(False, Flag(), "NCO: add an input by which the step grows on every sample")
    coherent: bool = option(
        False, Flag(), "NCO: phase is step times time, so hops come back in phase"
    )
    phase_output: bool = option(False, Flag(), "NCO: add an output with each sample's phase")
    modulus: int | None = option(None, MODULUS, "NCO: counts in a turn, for exact frequencies")
    channels: int = option(
        1, Whole(1, 1024, units=counting("channel")), "NCO: oscillators that share the datapath"
    )
    lanes: int = option(1, Whole(1, 16, units=counting("lane")), "NCO: samples on each clock")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.lanes > 1 and self.clocks_per_sample > 1:
            raise RequestError(
                f"{self.lanes} lanes give several samples a clock, so clocks per sample must be 1, "
                f"not {self.clocks_per_sample}; leave out one of the two"
            )
        if self.coherent and (self.chirp or self.modulus):
            why = (
                "a chirp's phase is not step times time"
                if self.chirp
                else "its product wraps at a power of two"
            )
            raise RequestError(
                f"coherent does not go with {'chirp' if self.chirp else 'a modulus'}, as {why}; "
                "leave out one of the two"
            )
        if self.counts > 1 << self.phase_width:
            raise RequestError(
                f"modulus {self.modulus} does not fit a phase width of {self.phase_width}, whose "
                f"limit is {1 << self.phase_width}; raise the phase width to "
                f"{(self.counts - 1).bit_length()}"
            )

    @property
    def counts(self) -> int:
        """The counts in a turn."""
        return self.modulus or 1 << self.phase_width

    @property
    def restart(self) -> bool:
        """Whether there is an input that zeroes a chirp's ramp, and leaves the phase alone."""
        return False

    @property
    def binary_width(self) -> int:
        """The width of a binary phase that can reach every code and span that these phases can."""
        return self.phase_width if self.modulus is None else PHASE_WIDTH.high


@dataclass(frozen=True, kw_only=True)
class BusOptions(Options):
    """Those of an NCO whose controls come from registers."""

    @property
    def restart(self) -> bool:
        return self.chirp


@dataclass(frozen=True, kw_only=True)
class FileOptions(Declared):
    """The options that only a core in a file has."""

    interface: str = option(
        "plain",
        Choice(("plain", "axis", *BUSES)),
        "The ports; axis is AXI-Stream, and a bus has registers",
    )
    testbench: bool = option(False, Flag(), "Also write a self-checking test bench, as FILE_tb")
    no_init: bool = option(False, Flag(), "Give no register an initial value, as for an ASIC")
    name: str | None = option(None, ModuleName(), "The module's name; the file's stem if unset")


#: What the command line, FuseSoC and :func:`cheapsine.generate` take.
FLAGS = Options.declared() | FileOptions.declared()
del FLAGS["always_ready"]


def split(core: str, keywords: Mapping[str, Any]) -> tuple[Options, FileOptions]:
    """The checked options of a core in a file."""
    keywords = {Choice(FLAGS).read("an option", name): v for name, v in keywords.items()}
    of_file = {name: v for name, v in keywords.items() if name in FileOptions.declared()}
    options = Options(**{name: v for name, v in keywords.items() if name not in of_file})
    for name in options.given:
        if core == "sine" and name not in SineOptions.declared():
            raise RequestError(f"{flag(name)} belongs to the nco core; a sine has no accumulator")
    file = FileOptions(**of_file)
    if core == "sine" and file.interface in BUSES:
        raise RequestError(
            f"--interface {file.interface} belongs to the nco core; a sine takes a phase on "
            "every beat"
        )
    return options, file


def flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def flags(keywords: Mapping[str, Any]) -> list[str]:
    """The command-line words for keyword arguments."""
    words = []
    for name, value in keywords.items():
        words += [flag(name)] if value is True else [flag(name), str(value).removesuffix(".0")]
    return words


def check_terms(polynomial: str, terms: int) -> None:
    if polynomial != "remez" and terms != 3:
        raise RequestError(
            f"the {polynomial} polynomial has 3 terms, not {terms}; remez and tuned take others"
        )


P = ParamSpec("P")
Self = TypeVar("Self")
T = TypeVar("T")


def keywords_of(
    declared: Callable[P, T],
) -> Callable[[Callable[[Self, T], None]], Callable[Concatenate[Self, P], None]]:
    """Give ``__init__(self, options)`` the options' own keywords, for editors and mypy too."""

    def decorate(init: Callable[[Self, T], None]) -> Callable[Concatenate[Self, P], None]:
        def __init__(self: Self, /, *args: P.args, **keywords: P.kwargs) -> None:
            init(self, declared(*args, **keywords))

        own = inspect.signature(declared).parameters.values()
        first = inspect.Parameter("self", inspect.Parameter.POSITIONAL_ONLY)
        __init__.__signature__ = inspect.Signature([first, *own])  # type: ignore[attr-defined]
        return __init__

    return decorate
