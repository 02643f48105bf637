"""Simulation of cheapsine cores, and a spectrum meter.

The names below are the public interface. The modules behind them may change.
"""

from .spectrum import Spectrum, measure_spectrum
from .verification import Verification, verify

__all__ = ["Spectrum", "Verification", "measure_spectrum", "verify"]
