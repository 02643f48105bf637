"""Seeded requests of many kinds, to fit the estimates and to try the product."""

import random
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import RequestError
from cheapsine.request.devices import DEVICES

#: One device of each family that has a timing model.
TIMED = ("up5k", "hx8k", "ecp5")


def draw(chance: random.Random, device: str) -> dict[str, Any]:
    """An NCO's options, without a clock."""
    options: dict[str, Any] = {"device": device}
    likelihoods: list[tuple[str, float, list[Any]]] = [
        ("output_width", 0.6, [10, 12, 14, 18]),
        ("phase_width", 0.4, [20, 24, 48]),
        ("segments", 0.15, [1]),
        ("quadrature", 0.2, [True]),
        ("offset", 0.2, [True]),
        ("sync", 0.2, [True]),
        ("amplitude", 0.12, [True]),
        ("modulus", 0.12, [1000, 48000]),
        ("channels", 0.12, [2, 16]),
        ("lanes", 0.1, [2, 3]),
        ("block_ram", 0.2, [3]),
        ("interface", 0.15, ["axis"]),
    ]
    for name, likelihood, values in likelihoods:
        if chance.random() < likelihood:
            options[name] = chance.choice(values)
    if options.get("output_width", 16) <= 12 and chance.random() < 0.3:
        options["dither"] = True
    if "segments" in options:  # which in logic is too large to route in a few seconds
        options |= {"output_width": min(options.get("output_width", 16), 14), "lanes": 1}
    return options


def any_cores(chance: random.Random, count: int, **fixed: Any) -> Iterator[Top]:
    """Narrow cores of all kinds, on any device. A request that is refused is drawn again."""
    while count:
        options = draw(chance, chance.choice(list(DEVICES)))
        options["output_width"] = chance.choice([6, 8, 10])
        options["interface"] = chance.choice(["plain", "axis", "axi-lite", "wishbone"])
        options["clocks_per_sample"] = chance.choice([1, 1, 16, 128])
        options |= {name: True for name in ("chirp", "phase_output") if chance.random() < 0.3}
        with suppress(RequestError):
            yield Top.find("nco", **options | fixed)
            count -= 1
