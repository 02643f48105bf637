"""Measure, and print each table. With --write, also put it into the docs."""

import argparse
import gc
import importlib
import sys

from cheapsine.errors import CheckError, RequestError

from . import publishing
from .costs.published import TABLES
from .publishing import Table

# The benchmarks that have a module of their own, by folder.
_MODULES = {
    "costs": ["speed", "dds_costs", "roms", "minimum", "accuracy", "bitstreams"],
    "estimates": ["fit", "choices", "promised_clocks", "short_clocks", "loosening"],
    "sweeps": [
        *("every_width", "simulators", "equivalence", "netlists", "more_netlists", "user_products"),
        *("mutants", "robustness", "stored", "releases", "properties"),
    ],
}
_FOLDERS = {name: folder for folder, names in _MODULES.items() for name in names}
PARTS = [*_FOLDERS, *TABLES]


def table_of(name: str) -> Table:
    if name in TABLES:
        return TABLES[name].run()
    return importlib.import_module(f"{__package__}.{_FOLDERS[name]}.{name}").run()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; default all")
    parser.add_argument("--write", action="store_true", help="replace the tables in docs/")
    arguments = parser.parse_args()
    for name in arguments.parts:
        if name not in PARTS:
            parser.error(f"PART must be one of {', '.join(PARTS)}, not {name!r}")

    gc.set_threshold(100_000)  # as the command does, for the speed of the search
    for name in arguments.parts or PARTS:
        try:
            table = table_of(name)
        except (CheckError, RequestError) as error:
            sys.exit(f"error: {name}: {error}")
        print(f"{name}\n\n{table.markdown()}", flush=True)
        if arguments.write and name != "properties":
            publishing.publish(name, table)


if __name__ == "__main__":
    main()
