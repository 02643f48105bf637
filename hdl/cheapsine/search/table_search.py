"""A search through layouts of tables, from the cheapest up, for the first that can be tuned."""

import logging
import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from ..design import certificate
from ..design.architecture import Architecture
from ..design.parameters import Design
from .narrowing import Certified
from .table_tuning import TableTuning
from .target import Target

_log = logging.getLogger(__name__)

#: Tuning can save a layout whose expected error is up to this many times the target.
REACH = 1.12
# Tuning visits every code, which takes too long with more phase bits than this.
_MOST_PHASE_BITS = 20
# After a layout has failed, the next must expect no more than this part of its error.
_PROGRESS = 0.985
# The search gives up after tuning has gone through so many codes: about a second's work.
_MOST_WORK = 1 << 24
# Tuning a table takes this part of the time, for each code, that a polynomial takes.
_WORK_SHARE = 1 / 16


class Layout(NamedTuple):
    """The sizes of a design's tables.

    Attributes
    ----------
    price:
        By a formula like that of :mod:`.cost`.
    error:
        About the largest error of the magnitude, before tuning.
    design:
        Makes the design, with entries that are only rounded.
    """

    price: float
    error: float
    design: Callable[[], Design]


#: Given an error, it takes the cheapest layout that expects no more from those that are left.
Layouts = Callable[[float], Layout | None]


def phase_bits_to_try(target: Target, phase_width: int) -> range:
    """The phase widths that are worth a search.

    They start from the fewest bits at which a code's span leaves some room, and makes no spur too
    large.
    """
    room = target.magnitude_error - target.wave_format.magnitude.lsb / 3
    fewest = max(4, math.frexp(math.pi / room)[1])
    while (target.sfdr or 0) > certificate.truncation_sfdr(fewest) and fewest < phase_width:
        fewest += 1
    return range(fewest, min(fewest + 2, _MOST_PHASE_BITS) + 1)


class TableSearch:
    """A candidate whose method gives these ``layouts``."""

    def __init__(
        self,
        family: str,
        target: Target,
        architecture: Architecture,
        phase_width: int,
        layouts: Layouts,
    ) -> None:
        self.family, self.architecture, self.work = family, architecture, 0
        self._target, self._phase_width, self._layouts = target, phase_width, layouts
        self._cheapest = layouts(math.inf)
        self.guess = self.price = self._cheapest.price if self._cheapest else math.inf

    @cached_property
    def found(self) -> Certified | None:
        target, layout, work = self._target, self._cheapest, 0
        while layout is not None and work <= _MOST_WORK:
            design = layout.design()
            _log.info("Tuning %s at about %d cells", design.title, layout.price)
            tuning = TableTuning(design, target.magnitude_error)
            tuned = tuning.run()
            work += tuning.work
            self.work = int(work * _WORK_SHARE)
            proof = tuned and certificate.certify(
                tuned, self._phase_width, target.added, target.max_error, target.modulus
            )
            if tuned and proof and proof.sfdr_db >= (target.sfdr or 0):
                self.price = layout.price
                return Certified(tuned, proof)
            layout = self._layouts(_PROGRESS * layout.error)
        return None
