"""Seeded requests of many kinds, to fit the estimates and to try the product."""

import random
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import RequestError
from cheapsine.request.cores import KINDS
from cheapsine.request.devices import DEVICES
from cheapsine.request.modes import MODES
from cheapsine.search.choice import find_top

#: One device of each family whose timing model is fitted to its own router.
TIMED = ("up5k", "hx8k", "ecp5", "gowin", "xo2")


_LIKELIHOODS: list[tuple[str, float, list[Any]]] = [
    ("output_width", 0.7, [8, 10, 12, 12, 14, 18]),
    ("phase_width", 0.4, [20, 24, 48]),
    ("segments", 0.15, [1]),
    ("format", 0.15, ["offset-binary", "unit"]),
    ("quadrature", 0.2, [True]),
    ("offset", 0.2, [True]),
    ("sync", 0.2, [True]),
    ("amplitude", 0.25, [True]),
    ("chirp", 0.2, [True]),
    ("coherent", 0.08, [True]),
    ("phase_output", 0.1, [True]),
    ("modulus", 0.12, [1000, 48000]),
    ("channels", 0.25, [2, 4, 8, 16, 64]),
    ("lanes", 0.08, [2, 3]),
    ("block_ram", 0.35, [1, 2, 3, 3, 6]),
    ("max_multipliers", 0.25, [0, 0, 1, 2, 4]),
    ("clocks_per_sample", 0.25, [8, 16, 40, 128, 250]),
    ("interface", 0.45, ["axis", "axi-lite", "wishbone"]),
]


def draw(chance: random.Random, device: str) -> dict[str, Any]:
    """An NCO's options, without a clock. Some draws are refused."""
    options: dict[str, Any] = {"device": device, "segments": "auto"}
    for name, likelihood, values in _LIKELIHOODS:
        if chance.random() < likelihood:
            options[name] = chance.choice(values)
    if options.get("output_width", 16) <= 12 and chance.random() < 0.25:
        options["dither"] = True
    # These are large in logic, and would take minutes to route.
    if options["segments"] == 1 or "lanes" in options:
        options["output_width"] = min(options.get("output_width", 16), 12)
    if "coherent" in options:
        options["phase_width"] = 20
    return options


def draw_any_kind(chance: random.Random, device: str) -> tuple[str, dict[str, Any]]:
    """An NCO, a sine core or a mixer, with those of an NCO's options that it takes."""
    kind, options = KINDS[chance.choice(["nco", "nco", "sine", "mixer"])], draw(chance, device)
    options = {name: value for name, value in options.items() if kind.takes(name, value)}
    if kind.name == "mixer":
        options |= {"mode": chance.choice(list(MODES)), "input_width": chance.choice([6, 8, 12])}
        options["output_width"] = min(options.get("output_width", 16), 14)
    return kind.name, options


def any_cores(chance: random.Random, count: int, **fixed: Any) -> Iterator[Top]:
    """Narrow cores of all kinds, on any device. A request that is refused is drawn again."""
    while count:
        options = draw(chance, chance.choice(list(DEVICES)))
        options["output_width"] = chance.choice([6, 8, 10])
        with suppress(RequestError):
            yield find_top("nco", **options | fixed)
            count -= 1
