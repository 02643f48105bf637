"""Seeded requests that are loosened step by step: none may be refused once one has been served."""

import os
import random
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from typing import Any, NamedTuple

from cheapsine.components.specification import Specification
from cheapsine.errors import CheckError, RequestError
from cheapsine.estimate.whole_core import estimate
from cheapsine.request.cores import Request
from cheapsine.request.devices import DEVICES
from cheapsine.search.choice import specify

from ..publishing import Table

CHAINS = 32
_Options = dict[str, Any]
_TARGETS = ("sfdr", "min_sfdr", "max_error")
_AROUND: list[tuple[str, _Options]] = [
    ("nco", {}),
    ("nco", {"quadrature": True}),
    ("nco", {"amplitude": True}),
    ("nco", {"offset": True, "interface": "axis"}),
    ("nco", {"fixed": "6k", "sample_rate": "48k", "segments": 16}),
    ("nco", {"modulus": 48, "segments": 4, "terms": 2}),
    ("sine", {"clocks_per_sample": 16}),
    ("mixer", {"input_width": 6, "output_width": 10}),
]


class Step(NamedTuple):
    """The option that was loosened, and the ratio of the cells after that to those before."""

    option: str
    growth: float


def run() -> Table:
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        steps = [step for chain in pool.map(check, range(CHAINS)) for step in chain]
    rows: list[dict[str, object]] = []
    for option in dict.fromkeys(sorted(step.option for step in steps)):
        growths = [step.growth for step in steps if step.option == option]
        rows.append(
            {
                "loosened": f"`--{option.replace('_', '-')}`",
                "steps from a core": len(growths),
                "over 2 % dearer": sum(growth > 1.02 for growth in growths),
                "dearest": f"{100 * (max(growths) - 1):+.1f} %",
            }
        )
    return Table(rows)


def check(seed: int) -> list[Step]:
    """The steps of one chain. Raises :class:`CheckError` if a looser request is refused."""
    steps, last = [], None
    for option, kind, options in _chain(random.Random(seed)):
        try:
            spec = specify(Request.read(kind, options))
        except RequestError as refusal:
            if last is not None:
                raise CheckError(f"seed {seed}, after {option}: {options}: {refusal}") from None
            continue
        if last is not None:
            steps.append(Step(option, _cells(spec, spec) / _cells(last, spec)))
            if steps[-1].growth > 1.02:
                print(f"seed {seed}: {kind} {options}: {steps[-1]}", flush=True)
        last = spec
    return steps


def _cells(spec: Specification, looser: Specification) -> int:
    """The estimated cells, once the core is delayed to the latency of the looser one."""
    request = spec.request.with_options(latency=looser.options.latency)
    return estimate(replace(spec, request=request)).cells


def _chain(chance: random.Random) -> Iterator[tuple[str, str, _Options]]:
    """A tight request, then ever looser ones. Each is the loosened option, a kind and options."""
    (kind, around), device = chance.choice(_AROUND), chance.choice(list(DEVICES))
    width, target = around.get("output_width") or chance.randint(6, 12), chance.choice(_TARGETS)
    tightest = {"sfdr": 7.5 * width, "min_sfdr": 6 * width - 9, "max_error": 2.2 / 2**width}
    options = around | {"device": device, target: tightest[target]}
    options |= {"output_width": width} if chance.random() < 0.6 else {}
    options |= {"block_ram": 0, "max_multipliers": 0, "latency": chance.choice([1, 1, 2, 3])}
    options["clock"] = chance.choice([24, 48, 72, 96]) * (10**6 if device == "up5k" else 2 * 10**6)
    yield "", kind, options
    order = [target] * 3 + ["block_ram", "max_multipliers", "clock", "latency"] * 2
    for name in chance.sample(order, len(order)):
        value: Any = options[name]
        looser = {"max_error": value * 1.4, "clock": value * 2 // 3}
        looser |= dict.fromkeys(["sfdr", "min_sfdr"], value - chance.choice([1, 2, 4]))
        options = options | {name: looser.get(name, value + chance.choice([1, 2]))}
        yield name, kind, options
