"""The sine core: a phase goes in, and its sine comes out."""

import numpy as np
from numpy.typing import ArrayLike

from ..design import model
from ..design.formats import Codes
from ..request import arrays
from ..request.options import Options, SineOptions, keywords_of
from .core import Core
from .specification import Specification


class Sine(Core):
    """Phase in, sine out, one sample a clock. A phase is ``phase / 2**phase_width`` of a turn.

    docs/using.md lists the keywords. A value out of range, or a target out of reach, raises
    :class:`RequestError`.

    Members
    -------
    i : In(stream of ``phase``)
    o : Out(stream of ``sine`` and, with ``quadrature``, ``cosine``)
    """

    @keywords_of(SineOptions)
    def __init__(self, options: SineOptions) -> None:
        super().__init__(Specification("sine", Options(**vars(options))))

    def model(self, phase: ArrayLike) -> Codes:
        """The very codes that the hardware gives for these phases, in an array of the same shape.

        With ``quadrature`` there are two such arrays: ``sine, cosine = core.model(phase)``.
        With ``dither`` the phases are those of the beats after a reset, in order.
        """
        counts = self._spec.options.counts
        phases = arrays.integers("phase", phase, -counts // 2, counts - 1, f"{counts} is a turn")
        flat = phases.reshape(-1)
        pieces = ((part, flat[part].astype(np.uint64), None) for part in model.chunks(flat.size))
        samples = self._model(flat.size, pieces)
        samples = samples.reshape(len(samples), *phases.shape)
        return samples if len(samples) > 1 else samples[0]
