"""Sine and NCO cores for FPGAs: no block RAM, and an error bound checked over every phase.

The names below are the public interface. The modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import RequestError
from .version import __version__

# Each is imported on first use, so that the command's help needs neither NumPy nor Amaranth.
_MODULES = {
    "NCO": "nco",
    "Sine": "sine",
    "Tuning": "frequency",
    "generate": "export.generation",
    "modulus_for": "frequency",
    "polynomial": "polynomials",
    "tuning": "frequency",
}

__all__ = [
    "NCO",
    "RequestError",
    "Sine",
    "Tuning",
    "__version__",
    "generate",
    "modulus_for",
    "polynomial",
    "tuning",
]

if TYPE_CHECKING:
    from .export.generation import generate
    from .frequency import Tuning, modulus_for, tuning
    from .nco import NCO
    from .polynomials import polynomial
    from .sine import Sine
else:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_MODULES[name]}", __name__), name)

    def __dir__() -> list[str]:
        return __all__
