"""What the cores with a phase accumulator have in common."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..components.core import Core
from ..design import tones
from ..errors import RequestError
from ..request.frequency import Frequencies, Hertz, Tuning, tuning
from ..request.parsers import Whole
from ..request.quantities import DEGREES, number
from ..request.sweeps import Sweep, check_end, sweep_for


class Tunable(Core):
    """Turns frequencies and angles into this core's controls."""

    def tuning(self, frequency: Frequencies, sample_rate: Hertz, *, alias: bool = False) -> Tuning:
        """As :func:`cheapsine.tuning`, with this core's phase width and modulus."""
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
        """As :func:`cheapsine.sweep`, with this core's phase width, modulus and lanes."""
        nearest = sweep_for(self._spec.request, start, stop, duration, sample_rate, alias)
        check_end(nearest, start, stop, self._spec.options.modulus)
        return nearest

    def offset_for(self, degrees: ArrayLike) -> Any:
        """The ``offset`` that is nearest to an angle. It is never negative.

        Parameters
        ----------
        degrees:
            A number, text such as ``"1.57 rad"``, or an array of either.
        """
        angles, counts, offsets = np.asarray(degrees, object), self._spec.options.counts, []
        for angle in angles.flat:
            if (exact := number("angle", angle, DEGREES)) is None:
                raise RequestError(
                    f"an angle must be like -120, '90 deg' or '1.57 rad', not {angle!r}"
                )
            offsets.append(round(exact * counts / 360) % counts)
        return np.reshape(np.array(offsets, np.uint64), angles.shape) if angles.ndim else offsets[0]

    def sfdr_at(self, step: int) -> float:
        """The SFDR of one steady tone, in dB, from its worst starting phase.

        Parameters
        ----------
        step:
            The tone's step.
        """
        counts, options = self._spec.options.counts, self._spec.options
        if options.is_fixed:
            raise RequestError("this core has a fixed frequency, whose SFDR is sfdr_db")
        step = Whole(min(-counts // 2, options.least_count), counts - 1).read("step", step) % counts
        self._MustUse__used = True  # no UnusedElaboratable warning
        decibels = tones.sfdr_at(self._spec.design, options, step)
        if decibels is None:
            raise RequestError(f"step {step} is at 0 Hz or at Nyquist, where a sine has no carrier")
        return decibels
