"""Seeded requests over every option: each gives a core, or a refusal that leads on to one."""

import gc
import os
import random
import tempfile
import traceback
import warnings
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from cheapsine import RequestError, generate
from cheapsine.errors import CheckError
from cheapsine.request.cores import KINDS
from cheapsine.request.devices import DEVICES
from cheapsine.request.file_options import INTERFACES, REGISTER_OPTIONS, WITH_REGISTERS
from cheapsine.request.options import FLAGS, NAMED_POLYNOMIALS
from cheapsine.request.parsers import Flag

from ..publishing import Table
from . import advice

REQUESTS = 2000
# Advice counts as a dead end if it leads to this many refusals in a row.
_MAX_REFUSALS = 40
# How often to give the flags that are slow, or that few requests allow.
_RARE_FLAGS = {
    "testbench": 0.03,
    "c_model": 0.1,
    "free_running": 0.03,
    "last": 0.08,
    "async_bus": 0.08,
    "trigger": 0.08,
}
#: For each option but the flags: how often it is given, and its values.
VALUES: dict[str, tuple[float, list[Any]]] = {
    "output_width": (0.9, [4, 4, 5, 6, 6, 7, 8, 8, 9, 10, 12, 16]),
    "min_sfdr": (0.08, [1, 20, 35, 50, 70, 300]),
    "sfdr": (0.08, [1, 30, 50, 70, 300]),
    "max_error": (0.12, [0.9, 0.2, 0.03, 4e-3, 4e-5, 1e-12]),
    "phase_width": (0.4, [4, 5, 9, 16, 31, 33, 64]),
    "format": (0.3, ["offset-binary", "unit"]),
    "polynomial": (0.05, list(NAMED_POLYNOMIALS)),
    "terms": (0.3, [2, 2, 3, 3, 4, 6]),
    "segments": (0.6, [1, 2, 4, 16, 64, 512, "auto"]),
    "device": (0.9, list(DEVICES)),
    "clock": (0.12, [1, "12M", "48M", "150M", "1G"]),
    "latency": (0.06, [1, 20, 64, 400]),
    "sample_rate": (0.15, [0.5, "48k", "1M", "1000/3", "100M"]),
    "max_multipliers": (0.3, [0, 1, 2, 3, 99]),
    "block_ram": (0.3, [1, 2, 3, 50]),
    "clocks_per_sample": (0.2, [2, 7, 15, 40, 300, 2**32]),
    "modulus": (0.15, [2, 3, 16, 48, 1000, 2**32 - 1, 2**32]),
    "channels": (0.25, [2, 3, 4, 17, 1024]),
    "lanes": (0.1, [2, 3, 5]),
    "fixed": (0.12, [0, 0.125, "-1k", "12k", "1000/9", "1G"]),
    "mode": (0.7, ["up", "shift"]),
    "input_width": (0.7, [4, 7, 12, 24]),
    "seed": (0.03, [1, 10**9]),
    "user_width": (0.12, [1, 9, 64]),
    "profiles": (0.08, [2, 3, 8, 256]),
    "streaming": (0.08, ["step", "offset", "amplitude", "step,offset,amplitude"]),
    "interface": (0.5, list(INTERFACES)),
    "name": (0.1, ["unused", "step", "verilator", "Signal"]),
}


def run() -> Table:
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        outcomes = Counter(pool.map(outcome, range(REQUESTS), chunksize=20))
    if faults := set(outcomes) - {"core", "refusal"}:
        raise CheckError("\n".join(sorted(faults)))
    counts = {"cores": outcomes["core"], "refusals whose advice led to a core": outcomes["refusal"]}
    return Table([{"requests": REQUESTS, **counts}])


def request(seed: int) -> tuple[str, dict[str, Any]]:
    chance, options = random.Random(seed), {}
    kind = chance.choice([*KINDS.values(), KINDS["nco"]])
    for name, option in FLAGS.items():
        usual = _RARE_FLAGS.get(name, 0.2)
        likelihood, values = (usual, [True]) if isinstance(option.parser, Flag) else VALUES[name]
        value = chance.choice(values)
        if chance.random() < likelihood and (kind.takes(name, value) or chance.random() < 0.02):
            options[name] = value
    if "sum" in options and kind.name == "nco":
        options = {"amplitude": True, "channels": 3} | options
    if "fixed" in options:
        options = {"sample_rate": "48k"} | options
    if "free_running" in options:
        options = {"clock": "12M", "sample_rate": "48k"} | options
    if set(REGISTER_OPTIONS) & set(options) and kind.name != "sine":
        options = {"interface": chance.choice(WITH_REGISTERS)} | options
    if "last" in options:
        options = {"interface": "axis"} | options
    return kind.name, options


def outcome(seed: int) -> str:
    return outcome_of(*request(seed), seed)


def outcome_of(kind: str, asked: dict[str, Any], seed: int) -> str:
    """Returns ``"core"``, ``"refusal"``, or the request and what went wrong with it.

    The advice of a refusal is followed until there is a core. Of several ways out, one is drawn.
    """
    options, chance = asked, random.Random(seed)
    suffix, tried = ".vhd" if seed % 2 else ".v", list[dict[str, Any]]()
    try:
        while message := _refusal(kind, suffix, options):
            tried.append(options)
            ways_out = list(advice.followed(message, options))
            if not ways_out:
                raise CheckError(f"there is no advice to follow in: {message}")
            if any(each in tried for each in ways_out) or len(tried) > _MAX_REFUSALS:
                raise CheckError(f"the advice leads back, from {options}: {message}")
            options = chance.choice(ways_out)
    except Exception:
        return f"seed {seed}: {kind} {asked}: {traceback.format_exc(limit=-3)}"
    return "refusal" if tried else "core"


def _refusal(kind: str, suffix: str, options: dict[str, Any]) -> str | None:
    """The message, or None if the core was written. A warning of Python's is raised."""
    message = None
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            generate(kind, Path(folder, f"core{suffix}"), **options)
        except RequestError as error:
            message = str(error)
        gc.collect(1)  # Amaranth warns of a component as it is freed
    if caught:
        raise CheckError(f"{options}: {caught[0]}")
    return message
