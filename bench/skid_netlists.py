"""The netlist sweep, for stream cores with a skid buffer."""

from .netlists import SKID_SEEDS, summary
from .publishing import Table


def run() -> Table:
    return summary(SKID_SEEDS)
