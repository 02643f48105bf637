"""The numerically controlled oscillator (NCO, or DDS): a phase accumulator and a sine."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..design.formats import Codes
from ..design.phases import Counts, all_phases
from ..request import arrays
from ..request.controls import BEATS, takes_controls
from ..request.cores import OSCILLATOR, Request
from ..request.declaration import keywords_of
from ..request.options import NcoOptions, Options
from .searching import specify
from .tunable import Tunable


class NCO(Tunable):
    """An NCO: a phase accumulator in front of the sine. For beat ``n``::

        phase[n] = 0 if sync[n] else accumulator[n]          accumulator[0] = 0
        sample[n] = amplitude[n] * sin(2 pi (phase[n] + offset[n]) / 2**phase_width)
        accumulator[n + 1] = phase[n] + step[n]

    ``step`` is the phase increment, or tuning word. A keyword that is out of range, or a target
    that is out of reach, raises :class:`RequestError`.

    Members
    -------
    i:
        The input stream. Its payload has ``step``, and each other control that was asked for.
    o:
        The output stream. Its payload has ``sine``, and any ``cosine``, ``channel`` and ``phase``.
    """

    @keywords_of(NcoOptions)
    def __init__(self, options: NcoOptions) -> None:
        super().__init__(specify(Request(OSCILLATOR, Options(**options.values))))

    @takes_controls
    def model(
        self, step: ArrayLike | None = arrays.LEFT_OUT, *, count: int | None = None, **controls: Any
    ) -> Codes:
        """The exact codes that the hardware gives after a reset, in the order that it gives them.

        With ``quadrature`` there are two arrays: ``sine, cosine = core.model(...)``. A beat gives
        ``lanes`` samples. With ``sum``, a round of the channels does.

        Parameters
        ----------
        step:
            One number, or an array with an item for each beat. A ``fixed`` core takes none.
        count:
            The number of beats, if no control is an array.
        offset, amplitude, sync, chirp:
            The other controls that the core has, in the same way. One that is left out is idle.
            An offset is from minus half a turn to less than a turn, so wrap any other first. With a
            modulus it may be down to minus a turn, if the phase width leaves room for a sign.
        """
        inputs = arrays.beats(
            self._spec.options, self._spec.inputs, controls | {"step": step}, count
        )
        return self._model(
            inputs, (len(inputs[BEATS]) // self._spec.beats_per_sample * self._spec.options.lanes,)
        )

    @takes_controls
    def model_phase(
        self, step: ArrayLike | None = arrays.LEFT_OUT, *, count: int | None = None, **controls: Any
    ) -> Counts:
        """The phase of each sample of :meth:`model`, for the same arguments."""
        self._MustUse__used = True
        inputs = arrays.beats(
            self._spec.options, self._spec.inputs, controls | {"step": step}, count
        )
        options = self._spec.options
        return all_phases(options, inputs).ravel() // np.uint64(
            options.phase_counts // options.counts
        )
