"""The vectors of the written test bench, with which a netlist is checked too."""

from ..components.top import Top
from . import bus_master, stimulus
from .input_bits import input_bits, profile_bits
from .probes import probes
from .run import Run

_SEED = 2020
_RANDOM_BEATS = 24
_RANDOM_CLOCKS = 400
_MAX_RANDOM_CLOCKS = 8000


def every_bit(top: Top) -> Run:
    """Every bit of every input shows in this, those of a bus too. It begins with a reset."""
    run = input_bits(top)
    if top.file.profiles:
        run += profile_bits(top)
    return run + stimulus.framed(top, bus_master.register_bits(top)) if top.bus else run


def short_run(top: Top) -> Run:
    """A run that shows each coefficient and input bit, and then has random inputs and resets."""
    clocks = _RANDOM_CLOCKS + (_RANDOM_BEATS + 4 * top.spec.options.channels) * top.spacing
    at_random = stimulus.random_run(top, min(clocks, _MAX_RANDOM_CLOCKS), _SEED)
    return stimulus.framed(top, probes(top)) + every_bit(top) + stimulus.framed(top, at_random)
