"""Stand-ins for the DDS Compiler with seeded settings: their netlists, in two orders."""

from .netlists import DDS_SEEDS, summary
from .publishing import Table


def run() -> Table:
    return summary(DDS_SEEDS)
