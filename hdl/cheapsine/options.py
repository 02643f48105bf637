"""Every option, once: its name, type, limits, help and default.

The checks, the keywords of the components, the command line's flags, the FuseSoC parameters and the
manifest all follow from these declarations. This module imports nothing heavy, for ``--help``.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from typing import Annotated, Any, Concatenate, Literal, NamedTuple, ParamSpec, TypeVar, get_args

from .devices import DEVICES
from .errors import RequestError
from .export.names import ModuleName
from .kinds import Choice, Flag, Kind, Positive, PowerOfTwoOrAuto, Whole

CORES = Choice(("sine", "nco"))
OUTPUT_WIDTH = Whole(4, 24, "BITS")
PHASE_WIDTH = Whole(4, 64, "BITS")
TERMS = Whole(2, 6)
SEGMENTS = PowerOfTwoOrAuto(1024)
MODULUS = Whole(2, 1 << 32, "M")
NAMED_POLYNOMIALS = ("taylor", "hermite", "equiripple", "chebyshev", "remez")


class Option(NamedTuple):
    name: str
    default: Any
    kind: Kind
    help: str


@dataclass(frozen=True, kw_only=True)
class Declared:
    """Each field is ``Annotated[type, kind, help] = default``, and is checked by its kind."""

    @classmethod
    def declared(cls) -> dict[str, Option]:
        return {f.name: Option(f.name, f.default, *get_args(f.type)[1:]) for f in fields(cls)}

    def __post_init__(self) -> None:
        for name, default, kind, _ in self.declared().values():
            if getattr(self, name) is not default:
                value = kind.read(name.replace("_", " "), getattr(self, name))
                object.__setattr__(self, name, value)

    @property
    def given(self) -> dict[str, Any]:
        """The keywords that make these options, without those that are at their defaults."""
        declared = self.declared()
        return {name: v for name, v in vars(self).items() if v != declared[name].default}


@dataclass(frozen=True, kw_only=True)
class SineOptions(Declared):
    """The options of both cores."""

    output_width: Annotated[
        int | None, OUTPUT_WIDTH, "Bits in a sample; 16 unless the target calls for another width"
    ] = None
    phase_width: Annotated[int, PHASE_WIDTH, "Bits in a phase or a phase increment"] = 32
    format: Annotated[str, Choice(("signed", "offset-binary", "unit")), "How a sample is coded"] = (
        "signed"
    )
    max_error: Annotated[
        float | None, Positive("E", "1e-4", below=1), "Bound on the error; 1e-4 at 16 bits if unset"
    ] = None
    sfdr: Annotated[float | None, Positive("DB", "100"), "Least SFDR, in dB"] = None
    polynomial: Annotated[
        str, Choice(("tuned", *NAMED_POLYNOMIALS)), "Searched coefficients, or named ones"
    ] = "tuned"
    terms: Annotated[int | None, TERMS, "Terms of the polynomial; the fewest that do if unset"] = (
        None
    )
    segments: Annotated[
        int | Literal["auto"], SEGMENTS, "Parts of the quadrant, with a polynomial each"
    ] = 1
    device: Annotated[str, Choice(DEVICES), "The FPGA that multipliers are built for"] = "generic"
    quadrature: Annotated[bool, Flag(), "Add a cosine output"] = False
    # Only Python has this one. In a file it follows from the interface.
    always_ready: Annotated[bool, Flag(), "Make both streams always ready"] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.polynomial != "tuned":
            check_terms(self.polynomial, self.terms or 3)
            if self.segments != 1:
                raise RequestError(
                    f"the {self.polynomial} polynomial spans the whole quadrant, so segments must "
                    f"be 1, not {self.segments!r}; the tuned polynomial takes segments"
                )


@dataclass(frozen=True, kw_only=True)
class Options(SineOptions):
    """The options of an NCO. A sine core leaves those below at their defaults."""

    offset: Annotated[bool, Flag(), "NCO: add a phase offset input"] = False
    amplitude: Annotated[bool, Flag(), "NCO: add an amplitude input"] = False
    sync: Annotated[bool, Flag(), "NCO: add an input that zeroes the phase"] = False
    modulus: Annotated[int | None, MODULUS, "NCO: counts in a turn, for exact frequencies"] = None
    channels: Annotated[int, Whole(1, 1024), "NCO: oscillators that share the datapath"] = 1
    lanes: Annotated[int, Whole(1, 16), "NCO: samples on each clock"] = 1

    def __post_init__(self) -> None:
        super().__post_init__()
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
    def binary_width(self) -> int:
        """The width of a binary phase that can reach every code and span that these phases can."""
        return self.phase_width if self.modulus is None else PHASE_WIDTH.high


@dataclass(frozen=True, kw_only=True)
class FileOptions(Declared):
    """The options that only a core in a file has."""

    interface: Annotated[str, Choice(("plain", "axis")), "The ports; axis is AXI-Stream"] = "plain"
    name: Annotated[str | None, ModuleName(), "The module's name; the file's stem if unset"] = None


#: What the command line, FuseSoC and :func:`cheapsine.generate` take.
FLAGS = Options.declared() | FileOptions.declared()
del FLAGS["always_ready"]


def split(core: str, keywords: Mapping[str, Any]) -> tuple[Options, FileOptions]:
    """The checked options of a core in a file."""
    for name in keywords:
        Choice(FLAGS).read("an option", name)
    of_file = {name: v for name, v in keywords.items() if name in FileOptions.declared()}
    options = Options(**{name: v for name, v in keywords.items() if name not in of_file})
    for name in options.given:
        if core == "sine" and name not in SineOptions.declared():
            raise RequestError(f"{flag(name)} belongs to the nco core; a sine has no accumulator")
    return options, FileOptions(**of_file)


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
        shown = [each.replace(annotation=get_args(each.annotation)[0]) for each in own]
        first = inspect.Parameter("self", inspect.Parameter.POSITIONAL_ONLY)
        __init__.__signature__ = inspect.Signature([first, *shown])  # type: ignore[attr-defined]
        return __init__

    return decorate
