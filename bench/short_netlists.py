"""The netlist sweep, for cores whose latency limit leaves out registers."""

from .netlists import SHORT_SEEDS, summary
from .publishing import Table


def run() -> Table:
    return summary(SHORT_SEEDS)
