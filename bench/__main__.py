"""Measure, and print each table. With --write, also put it into the docs."""

import argparse
import gc
import importlib
import sys

from cheapsine.errors import CheckError, RequestError

from . import publishing

# Speed goes first: a child's peak memory starts from that of this process, which the others raise.
PARTS = (
    "speed",
    "peers",
    "mixers",
    "fixed",
    "savings",
    "two_ports",
    "dds_costs",
    "dds_clocks",
    "roms",
    "families",
    "fit",
    "choices",
    "clocks",
    "promised_clocks",
    "least_latency",
    "short_clocks",
    "loosening",
    "fabric",
    "multiplexing",
    "scaling",
    "minimum",
    "accuracy",
    "every_width",
    "equivalence",
    "netlists",
    "fabric_netlists",
    "skid_netlists",
    "short_netlists",
    "dds_netlists",
    "user_products",
    "mutants",
    "robustness",
    "stored",
    "releases",
    "simulators",
    "bitstreams",
    "properties",
)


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
            table = importlib.import_module(f"{__package__}.{name}").run()
        except (CheckError, RequestError) as error:
            sys.exit(f"error: {name}: {error}")
        print(f"{name}\n\n{table.markdown()}", flush=True)
        if arguments.write and name != "properties":
            publishing.publish(name, table)


if __name__ == "__main__":
    main()
