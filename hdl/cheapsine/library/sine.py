"""The sine core: a phase goes in, and its sine comes out."""

from numpy.typing import ArrayLike

from ..components.core import Core
from ..design.formats import Codes
from ..request import arrays
from ..request.cores import SINE, Request
from ..request.declaration import keywords_of
from ..request.options import Options, SineOptions
from ..search.choice import specify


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
        super().__init__(specify(Request(SINE, Options(**options.values))))

    def model(self, phase: ArrayLike) -> Codes:
        """The very codes that the hardware gives for these phases, in an array of the same shape.

        With ``quadrature`` there are two such arrays: ``sine, cosine = core.model(phase)``.
        With ``dither`` the phases are those of the beats after a reset, in order.
        """
        phases = arrays.control(self._spec.options, "phase", self.phase_width, phase)
        return self._model({"phase": phases.reshape(-1)}, phases.shape)
