"""Sine, NCO and mixer cores for FPGAs, with an error bound that is checked over every phase.

The names below are the public interface. The modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import RequestError
from .version import __version__

if TYPE_CHECKING:
    from .design.polynomials import polynomial as polynomial
    from .export.generation import generate as generate
    from .export.loading import load as load
    from .library.bus_nco import BusNCO as BusNCO
    from .library.mixer import Mixer as Mixer
    from .library.nco import NCO as NCO
    from .library.sine import Sine as Sine
    from .request.frequency import Tuning as Tuning
    from .request.frequency import modulus_for as modulus_for
    from .request.frequency import tuning as tuning
    from .request.sweeps import Sweep as Sweep
    from .request.sweeps import sweep as sweep

# Each is imported on first use, so that the command's help needs neither NumPy nor Amaranth.
_MODULES = {"NCO": "library.nco", "Sine": "library.sine", "BusNCO": "library.bus_nco"}
_MODULES |= {"Mixer": "library.mixer", "load": "export.loading"}
_MODULES |= {"generate": "export.generation", "polynomial": "design.polynomials"}
_MODULES |= dict.fromkeys(["Tuning", "modulus_for", "tuning"], "request.frequency")
_MODULES |= dict.fromkeys(["Sweep", "sweep"], "request.sweeps")
__all__ = ["RequestError", "__version__", *_MODULES]


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
