"""The numerically controlled oscillator (NCO, or DDS): a phase accumulator and a sine."""

from itertools import starmap
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import arrays
from .component import Core
from .design import tones
from .design.phases import Counts, beat_phases
from .errors import RequestError
from .formats import Codes
from .frequency import Frequencies, Hertz, Tuning, tuning
from .kinds import Whole
from .options import Options, keywords_of
from .quantities import DEGREES, number
from .specification import Specification


class NCO(Core):
    """A phase accumulator in front of the sine. For beat ``n``::

        phase[n] = 0 if sync[n] else accumulator[n]          accumulator[0] = 0
        sample[n] = amplitude[n] * sin(2 pi (phase[n] + offset[n]) / 2**phase_width)
        accumulator[n + 1] = phase[n] + step[n]

    ``step`` is the phase increment, or tuning word. The keywords are the fields of
    :class:`cheapsine.options.Options`, and docs/nco.md tells what each does. A value out of range,
    or a target out of reach, raises :class:`RequestError`.

    Members
    -------
    i : In(stream of ``step`` and, if asked for, ``offset``, ``sync`` and ``amplitude``)
    o : Out(stream of ``sine``, and of ``cosine`` and ``channel`` where there are any)
    """

    @keywords_of(Options)
    def __init__(self, options: Options) -> None:
        super().__init__(Specification("nco", options))

    def tuning(self, frequency: Frequencies, sample_rate: Hertz, *, alias: bool = False) -> Tuning:
        """:func:`cheapsine.tuning`, for this core's phase width and modulus."""
        width, modulus = self.phase_width, self._spec.options.modulus
        return tuning(frequency, sample_rate, phase_width=width, modulus=modulus, alias=alias)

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
        count: int | None = None,
    ) -> Codes:
        """The very codes that the hardware gives after a reset, in the order that it gives them.

        Each control is one number or has an item for each beat; ``count`` is the number of beats,
        where no array tells it. A control that is left out does nothing. A beat gives ``lanes``
        samples. With ``quadrature`` there are two arrays: ``sine, cosine = core.model(...)``.
        """
        given = {"step": step, "offset": offset, "sync": sync, "amplitude": amplitude}
        full = self._spec.design.output.full_amplitude
        idle = {"amplitude": full}
        scales = {"amplitude": f"{full} is 1.0", "sync": "1 is high"}
        turn = f"{self._spec.options.counts} is a turn"
        if self._spec.options.modulus is not None:
            turn += f", and minus k is {self._spec.options.counts} - k"
        inputs = {}
        for name, values in given.items():
            if name in self._spec.inputs:
                size = 1 << self._spec.inputs[name]
                wraps = name in ("step", "offset") and self._spec.options.modulus is None
                values = idle.get(name, 0) if values is None else values
                scale = scales.get(name, turn)
                inputs[name] = arrays.integers(
                    name, values, -size // 2 if wraps else 0, size - 1, scale
                )
            elif values is not None:
                raise RequestError(f"this NCO has no {name} input; make it with {name}=True")
        inputs = arrays.for_each_beat(inputs, count)

        options, lanes = self._spec.options, self._spec.options.lanes

        def piece(beats: slice, counts: Counts) -> tuple[slice, Counts, Codes | None]:
            gain = inputs["amplitude"][beats, None].astype(np.int64) if options.amplitude else None
            return slice(beats.start * lanes, beats.stop * lanes), counts, gain

        samples = self._model(
            len(inputs["step"]) * lanes, starmap(piece, beat_phases(options, inputs))
        )
        return samples if len(samples) > 1 else samples[0]
