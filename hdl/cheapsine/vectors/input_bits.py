"""Short tones in which every input bit shows, however little it weighs.

The lowest bit of a step moves a sample only if it carries the phase from one code into the next.
Random inputs almost never do that. So the model is searched for two neighbouring values of an input
that give different samples, and tones are played on both sides of such a boundary. A tone is kept
if the model says that it shows a fault which no earlier tone shows.
"""

from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

import numpy as np

from ..components.top import Top
from ..design.formats import Codes
from ..design.phases import all_samples
from ..request.controls import ADDED, BEATS, CONTROLS, Unit
from . import stimulus
from .bus_master import lead_rounds, written
from .run import Counts, Run

# The samples of a tone, by the input that it is to show. The fourth sample's phase is three steps,
# and a sum of three has carries from the lowest bits up. A chirp first moves the third.
_SAMPLES = {"phase": 1, "step": 4, "chirp": 3}
_USUAL_SAMPLES = 2
# A fixed tone starts at 0, and must rise before an amplitude shows.
_FIXED_SAMPLES = 16
# How many boundaries are first tried with just their two neighbouring values, which show many bits
# at once.
_PLAIN_BOUNDARIES = 8
# A fault that shows at none of this many boundaries is taken to change no sample.
_MAX_BOUNDARIES = 64
# A step shows in the next sample, and that may be at a zero of the sine.
_ROUNDS_OF_A_PROFILE = 3


class _Input(NamedTuple):
    """A control, or one lane of a mixer's input."""

    name: str
    lane: int = 0


#: The value of each input, which channel 0 has on every beat. The other channels are idle.
_Tone = dict[_Input, int]


class _Fault(NamedTuple):
    """A fault: ``bit`` of the input is stuck at ``level``, or each beat gains ``drift`` counts."""

    bit: int = 0
    level: int | None = None
    drift: int = 0

    def seen_as(self, value: int) -> int:
        if self.level is None:
            return value
        return value & ~(1 << self.bit) | self.level << self.bit


def input_bits(top: Top) -> Run:
    """The tones one after another, each after a reset of its own."""
    runs, tones, carriers = list[Run](), 0, Random(0)
    for input in _widths(top):
        search = _Search(top, input)
        for tone in search.tones():
            tones += 1
            beats = search.beats(tone)
            for name, width in top.spec.side_bands.items():  # all ones in every other tone
                ones = (1 << width) - 1
                beats[name] = np.full(search.length, 0 if tones % 2 else ones, np.uint64)
            run = stimulus.beats(top, search.length, **beats)
            runs.append(stimulus.framed(top, run))
            if input.name in ADDED and input.name in top.file.streamed:  # and with its register
                carrier = {input.name: carriers.randrange(top.spec.options.counts)}
                runs.append(stimulus.framed(top, written(top, run, carrier)))
    return sum(runs[1:], runs[0]) if runs else stimulus.framed(top, stimulus.beats(top, 1))


def profile_bits(top: Top) -> Run:
    """Profile 0 and those with one bit set get steps of their own, and are played twice in turn.

    Last comes the highest number that the input can hold, which may be taken as 0.
    """
    bits, options = top.spec.fabric_inputs["profile"], top.spec.options
    steps = {1 << bit: options.counts * (bit + 8) // 31 for bit in range(bits)} | {0: 0}
    order = [*steps, *steps, (1 << bits) - 1]
    beats = _ROUNDS_OF_A_PROFILE * options.channels
    profiles = np.repeat(order, beats)
    step = np.repeat(np.array([steps.get(profile, 0) for profile in order], np.uint64), beats)
    run = stimulus.beats(top, len(step), step=step)
    return stimulus.framed(top, written(top, run, {"profile": profiles, "step": step}))


def _widths(top: Top) -> dict[_Input, int]:
    controls = top.spec.inputs.items()
    widths = {_Input(name): bits for name, bits in controls if not CONTROLS[name].on_bus_with}
    for name, (shape, lanes) in top.spec.data.items():
        widths |= {_Input(name, lane): shape.width for lane in range(lanes)}
    return widths


class _Search:
    """The search for the tones that show one input. Each has ``length`` beats."""

    def __init__(self, top: Top, input: _Input) -> None:
        self._spec, self._input, self._widths = top.spec, input, _widths(top)
        self._random, self._boundaries = Random(str(input)), list[_Tone]()
        channels, samples = top.spec.options.channels, _SAMPLES.get(input.name, _USUAL_SAMPLES)
        if top.spec.options.is_fixed:
            samples = _FIXED_SAMPLES
        self.length = (samples - 1) * channels + top.spec.beats_per_sample
        self._lead = lead_rounds(top) * channels
        # The model has no drift, so it is given an offset that grows.
        self._options = replace(top.spec.options, offset=True)

    def tones(self) -> Iterator[_Tone]:
        bits = range(self._widths[self._input])
        faults = [_Fault(bit, level) for bit in reversed(bits) for level in (0, 1)]
        if self._input.name == "step" and not self._options.coherent:
            faults += [_Fault(drift=1), _Fault(drift=-1)]
        while faults:
            fault = faults.pop()
            if tone := next((t for t in self._candidates(fault) if self._shows(t, fault)), None):
                yield tone
                faults = [other for other in faults if not self._shows(tone, other)]

    def beats(self, tone: _Tone, lead: int = 0) -> dict[str, Counts]:
        """Each input on each beat of the tone, after ``lead`` idle beats."""
        spec, count = self._spec, lead + self.length
        beats: dict[str, Counts] = {}
        for name, each in spec.data.items():
            beats[name] = np.zeros((count, each.lanes), np.uint64)
        if spec.options.is_fixed:
            beats[BEATS] = np.ones(count, np.uint64)
        for name, value in spec.after_reset.items():
            beats[name] = np.full(count, value, np.uint64)
        for (name, lane), value in tone.items():
            column = beats[name][:, lane] if name in spec.data else beats[name]
            column[lead :: spec.options.channels] = value
        return beats

    def _candidates(self, fault: _Fault) -> Iterator[_Tone]:
        for number in range(_MAX_BOUNDARIES):
            if number == len(self._boundaries):
                self._boundaries.append(self._boundary())
            tone = self._boundaries[number]
            for value in tone[self._input], tone[self._input] - 1:
                if fault.level is not None and number >= _PLAIN_BOUNDARIES:
                    value = fault.seen_as(value) ^ 1 << fault.bit  # so that the stuck bit is wrong
                yield tone | {self._input: value}

    def _shows(self, tone: _Tone, fault: _Fault) -> bool:
        faulty = tone | {self._input: fault.seen_as(tone[self._input])}
        if faulty == tone and not fault.drift:
            return False
        return not np.array_equal(self._samples(faulty, fault.drift), self._samples(tone))

    def _boundary(self) -> _Tone:
        """A random tone whose samples change if the input is one less, found by bisection."""
        tone, size = {each: self._usual(each) for each in self._widths}, self._size(self._input)
        low = self._random.randrange(size - 1)
        high = self._random.randrange(low + 1, size)
        below = self._samples(tone | {self._input: low})
        while high - low > 1:
            middle = (low + high) // 2
            if np.array_equal(self._samples(tone | {self._input: middle}), below):
                low = middle
            else:
                high = middle
        return tone | {self._input: high}

    def _size(self, input: _Input) -> int:
        """How many values it takes."""
        control = CONTROLS.get(input.name)
        is_counts = control is not None and control.unit is Unit.COUNTS
        return self._options.counts if is_counts else 1 << self._widths[input]

    def _usual(self, input: _Input) -> int:
        """A value that hides no other input: a random one, but a full amplitude and no sync."""
        control = CONTROLS.get(input.name)
        if control is None or control.unit is Unit.COUNTS:
            return self._random.randrange(self._size(input))
        return control.idle(self._widths[input])

    def _samples(self, tone: _Tone, drift: int = 0) -> Codes:
        beats, options = self.beats(tone, self._lead), self._options
        offsets = beats.get("offset", np.zeros(self._lead + self.length, np.uint64))
        if drift:
            rounds = np.arange(len(offsets)) // options.channels
            drifted = offsets.astype(object) + drift * rounds.astype(object)
            offsets = (drifted % options.counts).astype(np.uint64)
        return all_samples(options, self._spec.design, beats | {"offset": offsets})
