"""Simulation of cheapsine cores, and a spectrum meter.

The names below are the public interface. The modules behind them may change.
"""

from .spectrum import Spectrum, measure_spectrum

__all__ = ["Spectrum", "measure_spectrum"]
