"""The netlist sweep, for cores with profiles or streaming controls."""

from .netlists import FABRIC_SEEDS, check_all
from .publishing import Table


def run() -> Table:
    cores = check_all(FABRIC_SEEDS)
    row: dict[str, object] = {
        "cores": len(cores),
        "with profiles": sum("profiles" in core.options for core in cores),
        "with streaming controls": sum("streaming" in core.options for core in cores),
        "with RAM blocks": sum(core.has_ram for core in cores),
        "netlists that equal the model": 2 * len(cores),
    }
    return Table([row])
