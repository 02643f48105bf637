"""The numerically controlled oscillator (NCO, or DDS): a phase accumulator and a sine."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..components.core import Core
from ..design import tones
from ..design.formats import Codes
from ..design.phases import Counts, all_phases
from ..errors import RequestError
from ..request import arrays
from ..request.controls import takes_controls
from ..request.cores import OSCILLATOR, Request
from ..request.declaration import keywords_of
from ..request.frequency import Frequencies, Hertz, Tuning, tuning
from ..request.options import Options
from ..request.parsers import Whole
from ..request.quantities import DEGREES, number
from ..request.sweeps import Sweep, sweep_for
from ..search.choice import specify


class NCO(Core):
    """A phase accumulator in front of the sine. For beat ``n``::

        phase[n] = 0 if sync[n] else accumulator[n]          accumulator[0] = 0
        sample[n] = amplitude[n] * sin(2 pi (phase[n] + offset[n]) / 2**phase_width)
        accumulator[n + 1] = phase[n] + step[n]

    ``step`` is the phase increment, or tuning word. docs/using.md lists the keywords. A value out
    of range, or a target out of reach, raises :class:`RequestError`.

    Members
    -------
    i : In(stream of ``step``, and of each control that was asked for, such as ``offset``)
    o : Out(stream of ``sine``, and of ``cosine``, ``channel`` and ``phase`` where there are any)
    """

    @keywords_of(Options)
    def __init__(self, options: Options) -> None:
        super().__init__(specify(Request(OSCILLATOR, options)))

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
        return sweep_for(self._spec.request, start, stop, duration, sample_rate, alias)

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

    @takes_controls
    def model(self, step: ArrayLike, *, count: int | None = None, **controls: Any) -> Codes:
        """The very codes that the hardware gives after a reset, in the order that it gives them.

        Each control is one number or has an item for each beat; ``count`` is the number of beats,
        where no array tells it. A control that is left out does nothing. A beat gives ``lanes``
        samples. With ``quadrature`` there are two arrays: ``sine, cosine = core.model(...)``.
        """
        inputs = arrays.beats(
            self._spec.options, self._spec.inputs, controls | {"step": step}, count
        )
        return self._model(inputs, (len(inputs["step"]) * self._spec.options.lanes,))

    @takes_controls
    def model_phase(self, step: ArrayLike, *, count: int | None = None, **controls: Any) -> Counts:
        """The phase of each sample of :meth:`model`, as ``phase_output`` gives it."""
        self._MustUse__used = True
        inputs = arrays.beats(
            self._spec.options, self._spec.inputs, controls | {"step": step}, count
        )
        return all_phases(self._spec.options, inputs).ravel()
