"""The netlist sweep, for the kinds of core that its main draw seldom or never gives."""

from ..publishing import Table
from . import netlists

_KINDS = {
    "with profiles or streaming controls": netlists.FABRIC_SEEDS,
    "with a skid buffer": netlists.SKID_SEEDS,
    "with a latency that leaves out registers": netlists.SHORT_SEEDS,
    "in place of a DDS Compiler": netlists.DDS_SEEDS,
}


def run() -> Table:
    rows: list[dict[str, object]] = []
    for kind, seeds in _KINDS.items():
        count = len(netlists.check_all(seeds))
        rows.append({"kind": kind, "cores": count, "netlists that equal the model": 2 * count})
    return Table(rows)
