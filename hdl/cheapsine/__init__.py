"""Sine and NCO cores for FPGAs: no block RAM, and an error bound checked over every phase.

The names below are the public interface. The modules behind them may change.
"""

from .cores import NCO, Sine
from .errors import RequestError
from .frequency import Tuning, modulus_for, tuning
from .version import __version__

__all__ = ["NCO", "RequestError", "Sine", "Tuning", "__version__", "modulus_for", "tuning"]
