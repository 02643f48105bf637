# amaranth: UnusedElaboratable=no
"""An NCO whose controls are registers on a processor's bus."""

from typing import Any

from ..components.bus_core import BusCore
from ..request.cores import OSCILLATOR, Request
from ..request.options import BUSES, FileOptions, NcoOptions, Options
from ..request.parsers import Choice
from ..search.choice import specify
from .nco import NCO


class BusNCO(BusCore):
    """An NCO on ``"axi-lite"`` or ``"wishbone"``. The keywords are an NCO's.

    Its members are ``bus``, ``enable``, ``ready`` and ``o``, and ``registers`` has the offsets.
    ``nco`` is the oscillator inside, for its figures, its ``tuning`` and its ``model``.
    """

    def __init__(self, interface: str, **options: Any) -> None:
        file = FileOptions(interface=Choice(BUSES).read("interface", interface))
        request = Request(OSCILLATOR, Options(**NcoOptions(**options).values), file).with_options(
            always_ready=True
        )
        self.nco = NCO._from_specification(specify(request))
        super().__init__(self.nco)
