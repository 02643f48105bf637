"""What each method offers the selector."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from ..design.certificate import Certificate
from ..design.parameters import Design


class Certified(NamedTuple):
    """A design that is known to meet its target."""

    design: Design
    certificate: Certificate


class Draft(Protocol):
    """A way to make the samples, which has been laid out but not tuned.

    Attributes
    ----------
    design:
        About as large as the final one, with coefficients that are only rounded.
    saving:
        The most by which refining it is likely to lower its price, as a part of that.
    refined:
        Narrows and tunes it, which takes far longer. None if that does not meet the target.
    wasted:
        The phase codes that refining went through for designs with too large a spur.
    """

    @property
    def design(self) -> Design: ...

    @property
    def saving(self) -> float: ...

    @property
    def refined(self) -> Certified | None: ...

    @property
    def wasted(self) -> int: ...


class Finished(NamedTuple):
    """A :class:`Draft` that needs no refining, as each of its entries is the nearest code."""

    refined: Certified
    saving: float = 0
    wasted: int = 0

    @property
    def design(self) -> Design:
        return self.refined.design


#: A method's drafts: first its likeliest, and then those to try if none of them will do.
Batches = Iterator[Sequence[Draft]]
