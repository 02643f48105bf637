"""The component for a design that is already known."""

from typing import Any

from ..components.bus_core import BusCore
from ..components.core import Core
from ..components.dds_compiler import DdsCompiler
from ..components.specification import Specification
from ..rtl.amaranth_internals import may_be_unused
from .bus_nco import BusNCO
from .mixer import Mixer
from .nco import NCO
from .sine import Sine

# By the kind of core: its component, and that of one with registers.
_COMPONENTS: dict[str, tuple[type[Core], type[BusCore]]] = {
    "sine": (Sine, BusCore),
    "nco": (NCO, BusNCO),
    "mixer": (Mixer, BusCore),
}


def component(spec: Specification) -> Any:
    if spec.request.settings:
        return may_be_unused(DdsCompiler(spec))
    plain, with_registers = _COMPONENTS[spec.request.kind.name]
    core = plain._from_specification(spec)
    if not spec.request.has_registers:
        return core
    on_bus = may_be_unused(with_registers.__new__(with_registers))
    BusCore.__init__(on_bus, core)
    return on_bus
