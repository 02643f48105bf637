"""The mixer: an NCO and a product."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import RequestError
from ..request import arrays
from ..request.controls import BEATS, takes_controls
from ..request.cores import MIXER, Request
from ..request.declaration import keywords_of
from ..request.file_options import FileOptions
from ..request.options import Options
from .searching import specify
from .tunable import Tunable


class Mixer(Tunable):
    """An NCO and a product. For the phase ``p`` that the NCO has on a beat, each ``mode`` gives::

        down     out_i + j out_q = in_i exp(-jp)
        up       out_i           = the real part of (in_i + j in_q) exp(jp)
        shift    out_i + j out_q = (in_i + j in_q) exp(jp)

    A keyword that is out of range raises :class:`RequestError`.

    Members
    -------
    i:
        The input stream. Its payload has the NCO's controls, ``in_i``, and any ``in_q``.
    o:
        The output stream. Its payload has ``out_i``, and ``out_q`` if the output is complex.
    """

    @keywords_of(Options)
    def __init__(self, options: Options) -> None:
        super().__init__(specify(Request.checked(MIXER, options.values, FileOptions())))

    @takes_controls
    def model(
        self,
        x: ArrayLike,
        step: ArrayLike | None = arrays.LEFT_OUT,
        *,
        count: int | None = None,
        **controls: Any,
    ) -> NDArray[Any]:
        """The exact codes that the hardware gives after a reset, complex if its output is.

        Parameters
        ----------
        x:
            The input codes in order of time, complex if the input is. A beat takes ``lanes``.
            With a single number, give ``count`` or an array for a control.
        step, count, offset, sync, chirp:
            As for :meth:`NCO.model`.
        amplitude:
            A mixer has none, so leave it out.
        """
        spec, lanes = self._spec, self._spec.options.lanes
        parts = arrays.samples(
            x, list(spec.data), spec.data["in_i"].shape.width, spec.data["in_i"].shape.signed
        )
        if parts["in_i"].ndim:
            length, rest = divmod(parts["in_i"].size, lanes)
            if rest or count not in (None, length):
                beats = "whole beats" if count is None else f"{count} beats"
                raise RequestError(
                    f"x must be {beats} of {lanes}, not {parts['in_i'].size} samples"
                )
            count = length
        inputs = arrays.beats(spec.options, spec.inputs, controls | {"step": step}, count)
        size = len(inputs[BEATS]) * lanes
        inputs |= {
            name: np.broadcast_to(part, size).reshape(-1, lanes) for name, part in parts.items()
        }
        codes = self._model(inputs, (size,))
        return codes[0] + 1j * codes[1] if codes.ndim > 1 else codes
