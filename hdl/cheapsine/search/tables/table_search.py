"""A search through layouts of tables, from the smallest up, for the first that can be tuned."""

import logging
import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from ...design import certificate
from ...design.parameters import Design
from ..draft import Certified
from ..target import Target
from .table_tuning import TableTuning

_log = logging.getLogger(__name__)

#: Tuning can save a layout whose expected error is up to this many times the target.
TUNABLE_RATIO = 1.12
# Tuning visits every code, which takes too long with more phase bits than this.
_MAX_PHASE_BITS = 20
# After a layout has failed, the next one's expected error must be smaller by this factor.
_PROGRESS = 0.985
# The search's time limit, in codes that the model has run: about 0.2 s. A certificate counts as
# this many runs over every code.
_MAX_WORK, _CERTIFICATE_WORK = 10 << 20, 4


class Layout(NamedTuple):
    """A design whose entries are only rounded, and about the largest error of its magnitude."""

    design: Design
    error: float


#: Takes an error limit, and returns the smallest remaining layout whose expected error is within
#: it.
Layouts = Callable[[float], Layout | None]


def fewest_phase_bits(target: Target, phase_width: int) -> int:
    """The fewest phase bits whose truncation leaves room in the error, and meets the SFDR."""
    room = target.magnitude_error - target.wave_format.magnitude.lsb / 3
    fewest = max(4, math.frexp(math.pi / room)[1])
    while (target.sfdr or 0) > certificate.truncation_sfdr(fewest) and fewest < phase_width:
        fewest += 1
    return fewest


def phase_bits_to_try(target: Target, phase_width: int) -> range:
    """The phase widths that are worth a search."""
    fewest = fewest_phase_bits(target, phase_width)
    return range(fewest, min(fewest + 2, _MAX_PHASE_BITS) + 1)


class TableSearch:
    """The :class:`.Draft` of a method with these ``layouts``. It is the ``smallest`` of them."""

    #: Refining can only lead to a larger layout, but the next may have a simpler netlist.
    saving = 0.02
    wasted = 0

    def __init__(self, target: Target, phase_width: int, layouts: Layouts) -> None:
        self._target, self._phase_width, self._layouts = target, phase_width, layouts
        self.smallest = layouts(math.inf)

    @property
    def design(self) -> Design:
        assert self.smallest is not None
        return self.smallest.design

    @cached_property
    def refined(self) -> Certified | None:
        target, layout, work = self._target, self.smallest, 0
        while layout is not None and work <= _MAX_WORK:
            _log.info("Tuning %s", layout.design.title)
            tuning = TableTuning(layout.design, target.magnitude_error)
            tuned = tuning.run()
            work += tuning.work
            proof = tuned and target.certify(tuned, self._phase_width)
            if tuned and proof and proof.sfdr_db >= (target.sfdr or 0):
                return Certified(tuned, proof)
            work += (_CERTIFICATE_WORK << layout.design.x.width) * bool(tuned)
            layout = self._layouts(_PROGRESS * layout.error)
        return None
