"""The sine core: a phase goes in, and its sine comes out."""

from numpy.typing import ArrayLike

from ..components.core import Core
from ..design.formats import Codes
from ..request import arrays
from ..request.cores import SINE, Request
from ..request.declaration import keywords_of
from ..request.options import Options, SineOptions
from .searching import specify


class Sine(Core):
    """A sine core: a phase goes in and its sine comes out, one on every clock.

    A phase is ``phase / 2**phase_width`` of a turn, or with a modulus ``phase / modulus``.
    A keyword that is out of range, or a target that is out of reach, raises
    :class:`RequestError`.

    Members
    -------
    i:
        The input stream. Its payload has ``phase``.
    o:
        The output stream. Its payload has ``sine``, and with ``quadrature`` also ``cosine``.
    """

    @keywords_of(SineOptions)
    def __init__(self, options: SineOptions) -> None:
        super().__init__(specify(Request(SINE, Options(**options.values))))

    def model(self, phase: ArrayLike) -> Codes:
        """The exact codes that the hardware gives for these phases, in an array of their shape.

        With ``quadrature`` there are two such arrays: ``sine, cosine = core.model(phase)``.

        Parameters
        ----------
        phase:
            One phase or an array. With ``dither``, they are the beats after a reset, in order.
        """
        phases = arrays.control(self._spec.options, "phase", self.phase_width, phase)
        return self._model({"phase": phases.reshape(-1)}, phases.shape)
