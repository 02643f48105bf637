"""The frequencies that a user names for a core, and the controls that give them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np

from ..design import tones
from ..design.parameters import Design
from ..errors import RequestError, refusal
from ..request.cores import Request
from ..request.declaration import keywords
from ..request.frequency import Frequencies, Hertz, Tuning, hertz, tuning
from ..request.parsers import Flag
from ..request.sweeps import Sweep, check_end, seconds_of, sweep_for

#: The options of ``generate`` that :class:`Wanted` holds.
KEYWORDS = ("frequency", "alias", "stop_frequency", "duration")


@dataclass(frozen=True)
class Wanted:
    """Tones, and a sweep from the last of them to ``stop`` in ``duration`` seconds.

    ``sample_rate`` is exactly as it was given, where the option holds only a float.
    """

    frequencies: tuple[Fraction, ...] = ()
    alias: bool = False
    stop: Fraction | None = None
    duration: Fraction | None = None
    sample_rate: Fraction | None = None

    @classmethod
    def read(
        cls,
        frequency: Frequencies | None = None,
        alias: object = False,
        stop_frequency: Hertz | None = None,
        duration: object = None,
    ) -> "Wanted":
        given: Any = [] if frequency is None else np.asarray(frequency, object).flat
        return cls(
            tuple(map(hertz, given)),
            Flag().read("alias", alias),
            None if stop_frequency is None else hertz(stop_frequency),
            None if duration is None else seconds_of(duration),
        )

    @classmethod
    def from_words(cls, words: Sequence[str]) -> "Wanted":
        """The frequencies among the words of a command."""
        frequencies = [value for word, value in pairwise(words) if word == "--frequency"]
        last: Any = keywords(words)
        return cls.read(
            frequencies, "alias" in last, last.get("stop_frequency"), last.get("duration")
        )

    def at(self, sample_rate: Hertz | None) -> "Wanted":
        """These frequencies at this sample rate, if there are any and a rate is given."""
        if sample_rate is None or not self.frequencies:
            return self
        return replace(self, sample_rate=hertz(sample_rate))

    @property
    def words(self) -> list[str]:
        """The command-line words for the frequencies, without the sample rate."""
        words = [word for each in self.frequencies for word in ("--frequency", str(each))]
        if words and self.alias:
            words.append("--alias")
        if self.stop is not None:
            words += ["--stop-frequency", str(self.stop), "--duration", str(self.duration)]
        return words

    def check(self, request: Request) -> None:
        """Refuse frequencies that this core cannot be given, or that have no sample rate."""
        options = request.options
        if self.frequencies and request.settings:
            raise refusal(
                "the settings of a DDS Compiler decide its frequency",
                "leave out --frequency; --set changes PINC1 or Output_Frequency1",
            )
        if self.frequencies and options.is_fixed:
            raise RequestError("--frequency gives a step, which --fixed builds in; leave out one")
        if self.frequencies and not request.has_accumulator:
            raise RequestError(f"--frequency gives a step, which {request.kind.title} lacks")
        if self.frequencies and not options.sample_rate and options.clocks_per_sample > 1:
            raise refusal(
                "--frequency needs --sample-rate here: with --clocks-per-sample "
                f"{options.clocks_per_sample}, the clock does not tell how often beats come",
                "add --sample-rate",
            )
        if self.frequencies and not (options.sample_rate or options.clock):
            raise RequestError("--frequency needs --sample-rate or --clock: a step is their ratio")
        ends = self.stop, self.duration
        if ends != (None, None) and (None in ends or not self.frequencies or not options.chirp):
            raise RequestError(
                "a sweep takes all of --chirp, --frequency, --stop-frequency, --duration and "
                "--sample-rate"
            )


@dataclass(frozen=True)
class Tuned:
    """What is ``wanted``, at a sample ``rate``: a tuning for each frequency, and any sweep."""

    wanted: Wanted = Wanted()
    rate: Fraction = Fraction(1)
    tunings: tuple[Tuning, ...] = ()
    sweep: Sweep | None = None

    @classmethod
    def of(cls, wanted: Wanted, request: Request, rate: Fraction) -> "Tuned":
        turn: Any = {name: getattr(request.options, name) for name in ("phase_width", "modulus")}
        tunings = [tuning(each, rate, alias=wanted.alias, **turn) for each in wanted.frequencies]
        sweep = None
        if wanted.stop is not None:
            start = wanted.frequencies[-1]
            sweep = sweep_for(request, start, wanted.stop, wanted.duration, rate, wanted.alias)
        return cls(wanted, rate, tuple(tunings), sweep)

    def check(self, request: Request) -> None:
        """Refuse a sweep that misses its end."""
        if self.sweep is not None and self.wanted.stop is not None:
            start = self.wanted.frequencies[-1]
            check_end(self.sweep, start, self.wanted.stop, request.options.modulus)

    def keys(self, request: Request, design: Design) -> dict[str, Any]:
        """The manifest's keys for the tunings and the sweep."""
        keys: dict[str, Any] = {}
        if self.sweep is not None:
            fields = vars(self.sweep).items()
            keys["sweep"] = {name: v if isinstance(v, int) else float(v) for name, v in fields}
        if self.tunings:
            keys["tunings"] = [
                tuning_entry(each) | {"sfdr_db": tones.sfdr_at(design, request.options, each.step)}
                for each in self.tunings
            ]
            keys["tuning"] = keys["tunings"][-1]
        return keys


#: For a core that is written with no frequency.
UNTUNED = Tuned()


def tuning_entry(tone: Tuning) -> dict[str, Any]:
    return {
        "step": tone.step,
        "frequency": float(tone.frequency),
        "resolution": float(tone.resolution),
    }
