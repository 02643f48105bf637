"""An NCO whose controls are registers on a processor's bus."""

from typing import Any, cast

from ..components.bus_core import BusCore
from ..request.cores import OSCILLATOR, Request
from ..request.options import WITH_REGISTERS, FileOptions, NcoOptions
from ..request.parsers import Choice
from ..search.choice import specify
from .nco import NCO


class BusNCO(BusCore):
    """An NCO on ``"axi-lite"``, ``"wishbone"`` or ``"axi-lite+axis"``. The keywords are an NCO's.

    Its members are ``bus``, ``enable``, ``ready`` and ``o``, and ``registers`` has the offsets.
    ``nco`` is the oscillator inside, for its figures, its ``tuning`` and its ``model``.
    With ``async_bus``, ``bus`` is in the clock domain of that name.
    """

    def __init__(
        self, interface: str, *, async_bus: bool = False, trigger: bool = False, **options: Any
    ) -> None:
        interface = Choice(WITH_REGISTERS).read("interface", interface)
        file = FileOptions(interface=interface, async_bus=async_bus, trigger=trigger)
        checked: Any = NcoOptions(**options).values | {"always_ready": not file.streams}
        request = Request.checked(OSCILLATOR, checked, file)
        super().__init__(NCO._from_specification(specify(request)))

    @property
    def nco(self) -> NCO:
        return cast(NCO, self._core)
