"""What every component states of itself."""

from amaranth.lib import wiring

from .specification import Specification


class Figures(wiring.Component):
    """A component of a specification, and its figures.

    For the search, it also has the clocks from a beat until it can take the next, its last stage,
    and the runs of stages of which one must keep its registers.
    """

    _spec: Specification
    _latency: int
    _interval: int
    _last_stage: int
    _needed_stages: frozenset[range]

    @property
    def latency(self) -> int:
        """The clocks from a beat to its sample, while nothing stalls."""
        return self._latency

    @property
    def max_error(self) -> float:
        """The bound on the error of each output, for every input. Full scale is 1."""
        return self._spec.certificate.max_error

    @property
    def sfdr_db(self) -> float:
        """The typical SFDR: that of a tone at full amplitude that goes through many phases."""
        return self._spec.certificate.sfdr_db

    @property
    def min_sfdr_db(self) -> float:
        """The SFDR that every steady tone at full amplitude has, at any frequency and phase."""
        return self._spec.certificate.min_sfdr_db

    @property
    def output_width(self) -> int:
        """The bits in a sample."""
        return self._spec.design.sample_format.width

    @property
    def phase_width(self) -> int:
        """The bits in a phase."""
        return self._spec.options.phase_width
