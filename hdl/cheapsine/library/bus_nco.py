"""An NCO whose controls are registers on a processor's bus."""

from collections.abc import Sequence
from typing import Any, cast

from ..components.bus_core import BusCore
from ..request.cores import OSCILLATOR, Request
from ..request.file_options import WITH_REGISTERS, FileOptions
from ..request.options import NcoOptions
from ..request.parsers import Choice
from .nco import NCO
from .searching import specify


class BusNCO(BusCore):
    """An NCO whose controls are registers on a processor's bus.

    It also has the figures and the methods of an :class:`NCO`.

    Parameters
    ----------
    interface:
        ``"axi-lite"``, ``"wishbone"`` or ``"axi-lite+axis"``.
    async_bus:
        Puts ``bus`` into a clock domain of its own, which is named ``bus``.
    trigger, profiles, streaming:
        As the flags of these names. ``streaming`` may be a list.
    options:
        The keywords of an :class:`NCO`.

    Members
    -------
    bus:
        The bus, with the standard's signal names in lower case.
    enable, ready:
        A beat is a clock with both high.
    trigger, profile, step, offset, amplitude, user_in:
        The inputs that the options add.
    o:
        The stream of samples. Only on ``"axi-lite+axis"`` can it be stalled.

    Attributes
    ----------
    registers:
        The byte offset of each register, by name.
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
        """The oscillator behind the registers."""
        return cast(NCO, self._core)
