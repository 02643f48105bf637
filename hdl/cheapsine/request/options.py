"""The options of a core, each declared once with its name, type, limits, help and default.

The checks, the keywords of the components, the command line's flags, the FuseSoC parameters and the
manifest all follow from these declarations. This module imports nothing heavy, for ``--help``.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, Self

from ..errors import RequestError, refusal
from .controls import ControlOptions
from .declaration import Declared, Group, flag
from .devices import DEVICES
from .file_options import FileOptions
from .modes import MODES
from .parsers import Choice, Flag, Frequency, Positive, Rate, Whole, WholeOr
from .quantities import DECIBELS, FULL_SCALE_UNITS, counting, meant_by

OUTPUT_WIDTH = Whole(4, 24, "BITS", counting("bit"))
PHASE_WIDTH = Whole(4, 64, "BITS", counting("bit"))
TERMS = Whole(2, 6, units=counting("term"))
SEGMENTS = [1 << bits for bits in range(11)]
_SEGMENTS = Choice(["auto", *SEGMENTS], "N|auto", f"'auto' or a power of two up to {SEGMENTS[-1]}")
MODULUS = Whole(2, 1 << 32, "M", counting("count"))
LATENCY = Whole(1, 4096, units=counting("clock"))
_LATENCY = WholeOr("least", LATENCY)
_SFDR = Positive("DB", "100", DECIBELS)
MAX_DITHERED_WIDTH = 22
NAMED_POLYNOMIALS = ("taylor", "hermite", "equiripple", "chebyshev", "remez")


_ERROR = Positive("E", "1e-4", FULL_SCALE_UNITS, below=1)
_FORMAT = Choice(["signed", "offset-binary", "unit"])
_DEVICE = Choice(DEVICES, advice="xc7 is AMD's 7-series; for any other FPGA, use --device generic")
_BLOCKS = Whole(0, 9999, units=counting("block"))
_CLOCKS = Whole(1, 1 << 32, units=counting("clock"))
_CHANNELS = Whole(1, 1024, units=counting("channel"))
LANES = Whole(1, 16, units=counting("lane"))
_INPUT_WIDTH = Whole(2, OUTPUT_WIDTH.high, "BITS", counting("bit"))
_USER_WIDTH = Whole(0, 64, "BITS", counting("bit"))

_NOT_WITH_FIXED = {
    "chirp": "its frequency never changes",
    "coherent": "it never hops",
    "modulus": "it is exact without one",
    "sum": "it is one tone",
    "channels": "it is one tone",
    "phase_output": "its phase is no whole number of counts",
}

_accuracy, _device, _samples, _oscillator, _mixer, _files = (group.option for group in Group)


@dataclass(frozen=True, kw_only=True)
class SineOptions(Declared):
    """The options of a sine core, which the others build on."""

    min_sfdr: float | None = _accuracy(None, _SFDR, "The SFDR that every tone must have, in dB")
    output_width: int | None = _samples(
        None,
        OUTPUT_WIDTH,
        "Bits in a sample. If unset, 16, or as many as the error or the SFDR needs",
    )
    phase_width: int = _samples(
        32, PHASE_WIDTH, "Bits in a phase and in a step, which is the tuning word"
    )
    format: str = _samples("signed", _FORMAT, "How a sample is coded")
    max_error: float | None = _accuracy(
        None, _ERROR, "The largest error of any sample. If unset, 1e-4 at 16 bits"
    )
    sfdr: float | None = _accuracy(
        None, _SFDR, "The SFDR of a typical tone, in dB. Some tones have less"
    )
    dither: bool = _accuracy(
        False, Flag(), "Dither the samples, so that narrow ones have the low spurs of wide ones"
    )
    seed: int = _accuracy(0, Whole(0, 10**9), "The seed of the dither's pseudo-random sequence")
    polynomial: str = _accuracy(
        "tuned", Choice(["tuned", *NAMED_POLYNOMIALS]), "Which coefficients the polynomial has"
    )
    terms: int | None = _device(
        None, TERMS, "Terms of the polynomial. If unset, the fewest that meet the target"
    )
    segments: int | Literal["auto"] | None = _device(
        None,
        _SEGMENTS,
        "Parts of a quarter turn that each have a polynomial; auto picks the cheapest core. If "
        "unset, 1, but auto with any target or limit, --dither or --fixed",
    )
    device: str = _device(
        "generic", _DEVICE, "The FPGA: xc7 is AMD's 7-series, and generic any other part"
    )
    clock: float | str | None = _device(
        None, Rate("200MHz"), "The clock rate that the core must reach"
    )
    max_multipliers: int | None = _device(
        None, _BLOCKS, "The most DSP blocks that the core may take"
    )
    block_ram: int = _device(0, _BLOCKS, "The most RAM blocks that the sine's tables may take")
    clocks_per_sample: int = _device(
        1,
        _CLOCKS,
        "The least clocks from one sample to the next. With enough, one multiplier does all",
    )
    sample_rate: float | str | None = _device(None, Rate("48k"), "Samples a second, of one channel")
    free_running: bool = _device(
        False, Flag(), "Let the core time its own samples, from the clock and the sample rate"
    )
    latency: int | Literal["least"] | None = _device(
        None, _LATENCY, "The clocks from a beat to its sample, or the least that meet the clock"
    )
    quadrature: bool = _samples(False, Flag(), "Add a cosine output")
    modulus: int | None = _samples(
        None, MODULUS, "Counts in a turn, in place of a power of two. It makes frequencies exact"
    )
    user_width: int = _files(
        0, _USER_WIDTH, "Bits of your own that go in with the inputs and come out with their sample"
    )
    last: bool = _files(False, Flag(), "Pass AXI-Stream's tlast through, in step with the samples")
    always_ready: bool = _files(
        False, Flag(), "Leave out back-pressure: the output stream cannot be stalled"
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.polynomial != "tuned":
            check_terms(self.polynomial, self.terms or 3)
            if self.segments not in (None, 1):
                raise refusal(
                    f"the {self.polynomial} polynomial spans the whole quadrant, so segments must "
                    f"be 1, not {self.segments!r}",
                    "leave out --segments",
                    "use --polynomial tuned",
                )
        if self.free_running and None in (self.clock, self.sample_rate):
            missing = (flag(name) for name in ("clock", "sample_rate") if name not in self.given)
            raise refusal(
                "--free-running needs --clock and --sample-rate to time itself",
                f"add {' and '.join(missing)}",
            )
        if self.free_running and self.clocks_per_sample > 1:
            raise RequestError(
                f"--free-running works out the clocks per sample, so leave out --clocks-per-sample "
                f"{self.clocks_per_sample}"
            )
        if self.latency == "least" and self.clock is None:
            raise refusal(
                "--latency least needs --clock, as a slow enough clock allows a latency of 1",
                "add --clock",
                "use --latency 1",
            )
        if self.counts > 1 << self.phase_width:
            raise RequestError(
                f"modulus {self.modulus} does not fit a phase width of {self.phase_width}, whose "
                f"limit is {1 << self.phase_width}; use --phase-width "
                f"{(self.counts - 1).bit_length()} or more"
            )
        if self.seed and not self.dither:
            raise RequestError(f"--seed {self.seed} picks the dither's sequence, so add --dither")
        if self.dither and (self.output_width or 0) > MAX_DITHERED_WIDTH:
            raise refusal(
                f"dither takes an output width of up to {MAX_DITHERED_WIDTH}, not "
                f"{self.output_width}: no polynomial here is finer than such a sample",
                "leave out --dither and --seed" if self.seed else "leave out --dither",
            )

    @property
    def counts(self) -> int:
        """The counts in a turn."""
        return self.modulus or 1 << self.phase_width

    @property
    def ram_price(self) -> float:
        """What a RAM block counts as, in cells. Within ``block_ram`` it is free."""
        return 0

    @property
    def most_output_width(self) -> int:
        return MAX_DITHERED_WIDTH if self.dither else OUTPUT_WIDTH.high

    @property
    def waves(self) -> tuple[str, ...]:
        """The outputs of a lane, in the order that AXI-Stream packs them."""
        return ("cosine", "sine") if self.quadrature else ("sine",)

    @property
    def clock_hz(self) -> Fraction:
        """The clock that is asked for, exactly; or 0."""
        return meant_by(self.clock) if isinstance(self.clock, float) else Fraction(0)

    @property
    def sample_hz(self) -> Fraction:
        """The sample rate that is asked for, exactly; or 0."""
        return meant_by(self.sample_rate) if isinstance(self.sample_rate, float) else Fraction(0)

    @property
    def mhz(self) -> float:
        """The clock that is asked for, or 0."""
        return float(self.clock or 0) / 1e6

    @property
    def checked_mhz(self) -> float:
        """The clock that the core must be sure to reach; 0 on a device that cannot be timed."""
        return self.mhz if DEVICES[self.device].is_timed else 0

    @property
    def defaults_to_auto(self) -> bool:
        """Whether an option makes ``--segments auto`` the default, in place of the paper's form."""
        targets = self.min_sfdr, self.sfdr, self.max_error
        limits = self.clock, self.latency, self.max_multipliers, self.block_ram or None
        return self.dither or any(each is not None for each in (*targets, *limits))

    @property
    def may_trade_blocks(self) -> bool:
        """Whether the search may move products from DSP blocks into logic."""
        return self.defaults_to_auto or self.segments == "auto"

    @property
    def segments_asked(self) -> int | Literal["auto"]:
        if self.segments is not None:
            return self.segments
        return "auto" if self.defaults_to_auto and self.polynomial == "tuned" else 1

    @property
    def allows_any_method(self) -> bool:
        """Whether the request fixes neither the segments nor the terms of a polynomial."""
        return self.segments_asked == "auto" and self.terms is None


@dataclass(frozen=True, kw_only=True)
class NcoOptions(ControlOptions, SineOptions):
    """The options of an NCO."""

    coherent: bool = _oscillator(
        False, Flag(), "Make the phase step times time, so that a tone keeps its phase across hops"
    )
    phase_output: bool = _oscillator(False, Flag(), "Add an output with each sample's phase")
    channels: int = _oscillator(1, _CHANNELS, "Oscillators that take turns on one datapath")
    lanes: int = _oscillator(
        1, LANES, "Consecutive samples on each clock, for a converter that is faster than the clock"
    )
    sum: bool = _oscillator(False, Flag(), "Give the sum of the channels, as one sample")
    fixed: float | str | None = _oscillator(
        None, Frequency(), "Build this frequency in, exactly, in place of the step input"
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.is_fixed:
            self._check_fixed()
        if self.sum and not (self.channels > 1 and self.amplitude):
            needed = {"--amplitude": self.amplitude, "--channels 2": self.channels > 1}
            raise refusal(
                "--sum needs --amplitude, and --channels of 2 or more to add up",
                f"add {' and '.join(words for words, is_met in needed.items() if not is_met)}",
                "leave out --sum",
            )
        if self.sum and self.phase_output:
            raise RequestError("a sum has no phase of its own, so leave out --phase-output")
        if self.lanes > 1 and self.clocks_per_sample > 1:
            raise RequestError(
                f"{self.lanes} lanes give several samples a clock, so clocks per sample must be 1, "
                f"not {self.clocks_per_sample}; leave out --lanes or --clocks-per-sample"
            )
        if self.coherent and (self.chirp or self.modulus):
            why = (
                "a chirp's phase is not step times time"
                if self.chirp
                else "its product wraps at a power of two"
            )
            raise RequestError(
                f"coherent does not go with {'chirp' if self.chirp else 'a modulus'}, as {why}; "
                f"leave out --coherent or {'--chirp' if self.chirp else '--modulus'}"
            )

    def _check_fixed(self) -> None:
        for name in _NOT_WITH_FIXED:
            if name in self.given:
                raise refusal(
                    f"--fixed does not go with {flag(name)}, as {_NOT_WITH_FIXED[name]}",
                    f"leave out --fixed or {flag(name)}",
                )
        if self.sample_rate is None and (self.clock is None or self.clocks_per_sample > 1):
            or_clock = " or --clock" if self.clocks_per_sample == 1 else ""
            raise refusal(
                f"--fixed needs --sample-rate{or_clock}: the tone is their ratio",
                "add --sample-rate",
            )
        if abs(self.turns) > Fraction(1, 2):
            alias = (self.turns - round(self.turns)) * self.fixed_rate
            raise RequestError(
                f"a fixed frequency of {self.fixed:.12g} Hz is past Nyquist: the limit is "
                f"{float(self.fixed_rate / 2):.12g} Hz, half the sample rate. Its samples are "
                f"those of its alias, so use --fixed {alias}"
            )
        if self.period > MODULUS.high:
            raise RequestError(
                f"a fixed frequency of {self.fixed} Hz has a period of {self.period} samples, and "
                "the limit is 2^32; round the frequency, or give it as a fraction such as '1000/3'"
            )

    @property
    def counted_clock(self) -> float | str | None:
        """The clock, if the hardware counts time by it. Otherwise it only steers the search."""
        is_counted = self.free_running or (self.is_fixed and self.sample_rate is None)
        return self.clock if is_counted else None

    @property
    def is_fixed(self) -> bool:
        return self.fixed is not None

    @property
    def fixed_rate(self) -> Fraction:
        """The sample rate of a fixed tone: as it is given, or else that of the clock."""
        return self.sample_hz or self.clock_hz * self.lanes

    @cached_property
    def turns(self) -> Fraction:
        """How far a fixed tone's phase moves on each sample."""
        assert isinstance(self.fixed, float)
        return meant_by(self.fixed) / self.fixed_rate

    @property
    def period(self) -> int:
        """The period of a fixed tone, in samples."""
        return self.turns.denominator

    def with_modulus(self, counts: int) -> tuple[Self, int]:
        """A tunable core and its step, for the same fixed tone. The period divides ``counts``."""
        modulus = max(counts, MODULUS.low)
        changes: Any = {"fixed": None, "offset": False, "phase_width": PHASE_WIDTH.high}
        return replace(self, modulus=modulus, **changes), int(self.turns * modulus) % modulus

    @property
    def defaults_to_auto(self) -> bool:
        return self.is_fixed or super().defaults_to_auto

    @property
    def beats_per_clock(self) -> Fraction | None:
        """What the sample rate asks for, if that and the clock are both known."""
        if self.clock is None or self.sample_rate is None:
            return None
        return self.sample_hz * self.channels / self.lanes / self.clock_hz

    def clock_needed(self, interval: int) -> Fraction:
        """The clock in hertz that the sample rate needs, for this many clocks a beat."""
        if self.free_running:  # its timer is built for one clock
            return self.clock_hz
        return self.sample_hz * self.channels * interval / self.lanes

    def most_sample_rate(self, clock_hz: Fraction | int) -> Fraction:
        """The highest sample rate at this clock, with the clocks per sample that are asked for."""
        return Fraction(clock_hz) * self.lanes / self.channels / self.clocks_per_sample

    @cached_property
    def duty(self) -> Fraction:
        """The part of the clocks on which a beat is allowed: 1 unless the core is free-running."""
        return (self.free_running and self.beats_per_clock) or Fraction(1)

    def is_paced(self, clock: int) -> bool:
        """Whether a beat is allowed on this clock, counted from a reset."""
        duty = self.duty
        return clock * duty.numerator % duty.denominator < duty.numerator

    @property
    def beat_clocks(self) -> int:
        """The least clocks from one beat to the next."""
        return max(self.clocks_per_sample, int(1 / self.duty))

    @property
    def has_ready(self) -> bool:
        return self.free_running or self.clocks_per_sample > 1

    @property
    def takes_negatives(self) -> bool:
        """Whether a port with a modulus has room for a sign, and so for two's complement."""
        return self.modulus is not None and 2 * self.modulus <= 1 << self.phase_width

    @property
    def least_count(self) -> int:
        """The lowest step, offset or chirp. Without room for a sign, a modulus has no negatives."""
        if self.counts == 1 << self.phase_width:
            return -self.counts // (1 if self.modulus else 2)
        return -self.counts if self.takes_negatives else 0

    @property
    def binary_width(self) -> int:
        """The width of a binary phase that can reach every code and span that these phases can."""
        return PHASE_WIDTH.high if self.modulus or self.is_fixed else self.phase_width

    @property
    def phase_counts(self) -> int:
        """The counts in a turn of the model's phase. A fixed tone's is finer than its offset."""
        return self.modulus or 1 << self.binary_width


@dataclass(frozen=True, kw_only=True)
class Options(NcoOptions):
    """The options of every kind of core. Each leaves those that it lacks at their defaults."""

    mode: str = _mixer(
        "down",
        Choice(MODES),
        "down is real to complex, up is complex to real, and shift is complex to complex",
    )
    input_width: int = _mixer(16, _INPUT_WIDTH, "Bits in an input sample")
    headroom: bool = _mixer(False, Flag(), "Make the gain a half, so that no output saturates")


#: What the command line, FuseSoC and :func:`cheapsine.generate` take.
FLAGS = Options.declared() | FileOptions.declared()
del FLAGS["always_ready"]


def check_terms(polynomial: str, terms: int) -> None:
    if polynomial != "remez" and terms != 3:
        raise RequestError(
            f"the {polynomial} polynomial has 3 terms, not {terms}; leave out --terms, or use "
            "--polynomial remez"
        )
