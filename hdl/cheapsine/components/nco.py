"""The numerically controlled oscillator (NCO, or DDS): a phase accumulator and a sine."""

from itertools import starmap
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..design import tones
from ..design.formats import Codes
from ..design.phases import Counts, beat_phases
from ..errors import RequestError
from ..request import arrays
from ..request.frequency import Frequencies, Hertz, Tuning, tuning
from ..request.options import Options, keywords_of
from ..request.parsers import Whole
from ..request.quantities import DEGREES, number
from ..request.sweeps import Sweep, sweep
from .core import Core
from .specification import Specification


class NCO(Core):
    """A phase accumulator in front of the sine. For beat ``n``::

        phase[n] = 0 if sync[n] else accumulator[n]          accumulator[0] = 0
        sample[n] = amplitude[n] * sin(2 pi (phase[n] + offset[n]) / 2**phase_width)
        accumulator[n + 1] = phase[n] + step[n]

    ``step`` is the phase increment, or tuning word. docs/using.md lists the keywords. A value out
    of range, or a target out of reach, raises :class:`RequestError`.

    Members
    -------
    i : In(stream of ``step`` and, if asked for, ``offset``, ``sync``, ``amplitude``, ``chirp``)
    o : Out(stream of ``sine``, and of ``cosine``, ``channel`` and ``phase`` where there are any)
    """

    @keywords_of(Options)
    def __init__(self, options: Options) -> None:
        super().__init__(Specification("nco", options))

    def tuning(self, frequency: Frequencies, sample_rate: Hertz, *, alias: bool = False) -> Tuning:
        """:func:`cheapsine.tuning`, for this core's phase width and modulus."""
        width, modulus = self.phase_width, self._spec.options.modulus
        return tuning(frequency, sample_rate, phase_width=width, modulus=modulus, alias=alias)

    def sweep(
        self,
        start: Hertz,
        stop: Hertz,
        duration: object,
        sample_rate: Hertz,
        *,
        alias: bool = False,
    ) -> Sweep:
        """:func:`cheapsine.sweep`, for this core's phase width, modulus and lanes."""
        options = self._spec.options
        return sweep(
            start,
            stop,
            duration,
            sample_rate,
            phase_width=options.phase_width,
            modulus=options.modulus,
            lanes=options.lanes,
            alias=alias,
        )

    def offset_for(self, degrees: ArrayLike) -> Any:
        """The ``offset`` nearest to an angle, or to each of an array. It is never negative."""
        angles, counts, offsets = np.asarray(degrees, object), self._spec.options.counts, []
        for angle in angles.flat:
            if (exact := number("angle", angle, DEGREES)) is None:
                raise RequestError(
                    f"an angle must be like -120, '90 deg' or '1.57 rad', not {angle!r}"
                )
            offsets.append(round(exact * counts / 360) % counts)
        return np.reshape(np.array(offsets, np.uint64), angles.shape) if angles.ndim else offsets[0]

    def sfdr_at(self, step: int) -> float:
        """The SFDR of the steady tone with this step, in dB, from its worst starting phase."""
        counts, options = self._spec.options.counts, self._spec.options
        step = Whole(-counts // 2, counts - 1).read("step", step) % counts
        self._MustUse__used = True  # as for a model
        decibels = tones.sfdr_at(self._spec.design, options, step)
        if decibels is None:
            raise RequestError(f"step {step} is at 0 Hz or at Nyquist, where a sine has no carrier")
        return decibels

    def model(
        self,
        step: ArrayLike,
        *,
        offset: ArrayLike | None = None,
        amplitude: ArrayLike | None = None,
        sync: ArrayLike | None = None,
        chirp: ArrayLike | None = None,
        count: int | None = None,
    ) -> Codes:
        """The very codes that the hardware gives after a reset, in the order that it gives them.

        Each control is one number or has an item for each beat; ``count`` is the number of beats,
        where no array tells it. A control that is left out does nothing. A beat gives ``lanes``
        samples. With ``quadrature`` there are two arrays: ``sine, cosine = core.model(...)``.
        """
        given = {
            "step": step,
            "offset": offset,
            "sync": sync,
            "amplitude": amplitude,
            "chirp": chirp,
        }
        samples = self._samples(self._checked(given, count))
        return samples if len(samples) > 1 else samples[0]

    def model_phase(
        self,
        step: ArrayLike,
        *,
        offset: ArrayLike | None = None,
        sync: ArrayLike | None = None,
        chirp: ArrayLike | None = None,
        count: int | None = None,
    ) -> Counts:
        """The phase of each sample of :meth:`model`, as ``phase_output`` gives it."""
        self._MustUse__used = True
        given = {"step": step, "offset": offset, "sync": sync, "chirp": chirp}
        return self._phases(self._checked(given, count))

    def _checked(self, given: dict[str, ArrayLike | None], count: int | None) -> dict[str, Any]:
        """Each of the core's inputs, with an item for each beat."""
        options, full = self._spec.options, self._spec.design.output.full_amplitude
        scales = {"amplitude": f"{full} is 1.0", "sync": "1 is high"}
        turn = f"{options.counts} is a turn"
        if options.modulus is not None:
            turn += f", and minus k is {options.counts} - k"
        for name, values in given.items():
            if values is not None and name not in self._spec.inputs:
                raise RequestError(f"this NCO has no {name} input; make it with {name}=True")
        inputs = {}
        for name, bits in self._spec.inputs.items():
            if (values := given.get(name)) is None:
                values = full if name == "amplitude" else 0
            wraps = name in ("step", "offset", "chirp") and options.modulus is None
            low = -(1 << bits) // 2 if wraps else 0
            inputs[name] = arrays.integers(
                name, values, low, (1 << bits) - 1, scales.get(name, turn)
            )
        return arrays.for_each_beat(inputs, count)

    def _phases(self, inputs: dict[str, Any]) -> Counts:
        pieces = (counts.ravel() for _, counts in beat_phases(self._spec.options, inputs))
        return np.concatenate([np.zeros(0, np.uint64), *pieces])

    def _samples(self, inputs: dict[str, Any]) -> Codes:
        options, lanes = self._spec.options, self._spec.options.lanes

        def piece(beats: slice, counts: Counts) -> tuple[slice, Counts, Codes | None]:
            gain = inputs["amplitude"][beats, None].astype(np.int64) if options.amplitude else None
            return slice(beats.start * lanes, beats.stop * lanes), counts, gain

        return self._model(
            len(inputs["step"]) * lanes, starmap(piece, beat_phases(options, inputs))
        )
