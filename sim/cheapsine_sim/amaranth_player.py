"""Plays vectors to the component in Amaranth's own simulator."""

import logging
from typing import Any

from amaranth.sim import Simulator

from cheapsine.components.top import Top
from cheapsine.vectors.packing import Vectors

_log = logging.getLogger(__name__)
_PERIOD = 1e-8
_CLOCKS_BETWEEN_REPORTS = 1 << 12


def play(top: Top, inputs: Vectors, count: int = 0) -> Vectors:
    """The outputs for these inputs. A core that has no input runs for ``count`` clocks."""
    ports = [top.inputs[name] for name in inputs]
    watched = [port.as_unsigned() for port in top.outputs.values()]
    total, rows = max(map(len, inputs.values()), default=count), []

    async def drive(ctx: Any) -> None:
        edges = aiter(ctx.posedge(top.inputs[top.clock]).sample(*watched))
        before: Any = [None] * len(ports)
        for clock in range(total):
            values = [column[clock] for column in inputs.values()]
            for port, value, old in zip(ports, values, before, strict=True):
                if value != old:
                    ctx.set(port, value)
            before = values
            rows.append((await anext(edges))[1:])
            if clock % _CLOCKS_BETWEEN_REPORTS == 0:
                _log.info("Simulating in Amaranth: %d%% of %d clocks", 100 * clock // total, total)

    simulator = Simulator(top)
    for domain in top.domains.values():
        simulator.add_clock(_PERIOD, domain=domain)
    simulator.add_process(drive)
    simulator.run_until(_PERIOD * (total + 1))
    return dict(zip(top.outputs, map(list, zip(*rows, strict=True)), strict=True))
