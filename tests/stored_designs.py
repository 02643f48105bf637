"""The designs that the search found for the tests of the hardware, so that those need not search.

A request that has none here is searched as usual. `pytest --store-designs` writes them again.
"""

import hashlib
import json
from dataclasses import astuple
from functools import cache
from pathlib import Path

from cheapsine.components.specification import Specification
from cheapsine.design.certificate import Certificate
from cheapsine.stored import stored_design

FILE = Path(__file__).with_suffix(".jsonl")
#: The tests that are given these designs, unless they are marked `searches`.
USERS = ["hdl/hardware", "hdl/rtl", "hdl/export/test_export.py", "dds/test_behaviour.py"]
USERS += ["boards/test_netlists.py", "boards/test_late_ram.py"]
# Longer entries are plain tables, which are quick to find and so are not stored.
_MAX_LINE = 10_000


def _key(request):
    given = request.kind.name, request.options.given, request.file.given, request.settings
    return hashlib.sha256(repr(given).encode()).hexdigest()[:16]


@cache
def _entries():
    return {key: rest for key, *rest in map(json.loads, FILE.read_text().splitlines())}


def _entry(spec):
    return [list(astuple(spec.certificate)), stored_design.encode(spec.design)]


def stored(request):
    """The request's specification, or None if it has no design here."""
    if _key(request) not in _entries():
        return None
    certificate, design = _entries()[_key(request)]
    return Specification(request, stored_design.decode(design), Certificate(*certificate))


def is_stale(spec):
    """Whether the search has just found another design than the one that is here."""
    return _entries().get(_key(spec.request), _entry(spec)) != _entry(spec)


def add(spec):
    line = json.dumps([_key(spec.request), *_entry(spec)], separators=(",", ":"))
    if len(line) <= _MAX_LINE:
        with FILE.open("a") as file:
            file.write(f"{line}\n")


def sort():
    FILE.write_text("".join(sorted(set(FILE.read_text().splitlines(keepends=True)))))
