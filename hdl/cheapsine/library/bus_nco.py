"""An NCO whose controls are registers on a processor's bus."""

from collections.abc import Sequence
from typing import Any, cast

from ..components.bus_core import BusCore
from ..request.cores import OSCILLATOR, Request
from ..request.file_options import WITH_REGISTERS, FileOptions
from ..request.options import NcoOptions
from ..request.parsers import Choice
from ..search.choice import specify
from .nco import NCO


class BusNCO(BusCore):
    """An NCO on ``"axi-lite"``, ``"wishbone"`` or ``"axi-lite+axis"``. The keywords are an NCO's.

    Its members are ``bus``, ``enable``, ``ready`` and ``o``, and ``registers`` has the offsets.
    ``nco`` is the oscillator inside, for its figures, its ``tuning`` and its ``model``.
    With ``async_bus``, ``bus`` is in the clock domain of that name. ``profiles`` adds the
    member ``profile``, and ``streaming`` one for each control that it names.
    """

    def __init__(
        self,
        interface: str,
        *,
        async_bus: bool = False,
        trigger: bool = False,
        profiles: int | None = None,
        streaming: str | Sequence[str] | None = None,
        **options: Any,
    ) -> None:
        of_bus: Any = {"async_bus": async_bus, "trigger": trigger}
        of_bus |= {"profiles": profiles, "streaming": streaming}
        file = FileOptions(interface=Choice(WITH_REGISTERS).read("interface", interface), **of_bus)
        for name in options.keys() - NcoOptions.declared().keys():
            raise TypeError(f"BusNCO takes no argument {name!r}")
        request = Request.checked(OSCILLATOR, options | {"always_ready": not file.streams}, file)
        super().__init__(NCO._from_specification(specify(request)))

    @property
    def nco(self) -> NCO:
        return cast(NCO, self._core)
