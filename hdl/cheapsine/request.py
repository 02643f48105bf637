"""What a user asks of the sine datapath, checked."""

import math
from dataclasses import dataclass
from typing import Literal

from . import polynomials
from .devices import DEVICES
from .errors import RequestError, check_choice, check_flag, check_integer, check_positive
from .formats import FORMATS

OUTPUT_WIDTHS = range(4, 25)
PHASE_WIDTHS = range(4, 65)
TERMS = range(2, 7)
SEGMENTS = tuple(1 << bits for bits in range(11))
POLYNOMIALS = ("tuned", *polynomials.NAMES)


@dataclass(frozen=True, kw_only=True)
class Request:
    """The options that shape the datapath. :class:`cheapsine.Sine` describes each."""

    output_width: int | None = None
    phase_width: int = 32
    format: str = "signed"
    max_error: float | None = None
    sfdr: float | None = None
    polynomial: str = "tuned"
    terms: int | None = None
    segments: int | Literal["auto"] = 1
    device: str = "generic"
    amplitude: bool = False
    modulus: int | None = None  # checked with the controls

    def __post_init__(self) -> None:
        def keep(field: str, value: object) -> None:
            """Hold the plain Python number, whatever kind of number was given."""
            object.__setattr__(self, field, value)

        def within(field: str, limits: range) -> None:
            name, value = field.replace("_", " "), getattr(self, field)
            keep(field, check_integer(name, value, limits[0], limits[-1]))

        check_choice("format", self.format, FORMATS)
        check_choice("polynomial", self.polynomial, POLYNOMIALS)
        check_choice("device", self.device, DEVICES)
        check_flag("amplitude", self.amplitude)
        within("phase_width", PHASE_WIDTHS)
        if self.output_width is not None:
            within("output_width", OUTPUT_WIDTHS)
        if self.terms is not None:
            within("terms", TERMS)
        if self.max_error is not None:
            keep("max_error", check_positive("max error", self.max_error, 1, "1e-4"))
        if self.sfdr is not None:
            keep("sfdr", check_positive("SFDR in dB", self.sfdr, math.inf, "100"))
        if self.segments != "auto":
            if isinstance(self.segments, bool | float) or self.segments not in SEGMENTS:
                raise RequestError(
                    f"segments must be 'auto' or a power of two from 1 to {SEGMENTS[-1]}, "
                    f"not {self.segments!r}"
                )
            keep("segments", int(self.segments))
        if self.polynomial != "tuned":
            if self.segments != 1:
                raise RequestError(
                    f"the {self.polynomial} polynomial spans the whole quadrant, so segments must "
                    f"be 1, not {self.segments!r}; the tuned polynomial takes segments"
                )
            polynomials.check_terms(self.polynomial, self.terms or 3)
