"""The cocotb test that plays vectors. It runs inside the simulator, in their folder."""

import json
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock


@cocotb.test()
async def play(dut: Any) -> None:
    vectors = json.loads(Path("vectors.json").read_text())
    widths = {name: len(getattr(dut, name)) for name in vectors["ports"] if hasattr(dut, name)}
    Path("ports.json").write_text(json.dumps(widths))
    if widths != vectors["ports"]:
        return
    ports = [getattr(dut, name) for name in vectors["inputs"]]
    watched = [getattr(dut, name) for name in vectors["outputs"]]
    clocks = [getattr(dut, name) for name in vectors["clocks"]]
    for clock in clocks:
        Clock(clock, 10, unit="ns", impl="gpi").start(start_high=False)
    edge = clocks[0].rising_edge

    before: Any = [None] * len(ports)
    with Path("trace.txt").open("w") as trace:
        for row in range(vectors["count"]):
            values = [column[row] for column in vectors["inputs"].values()]
            for port, value, old in zip(ports, values, before, strict=True):
                if value != old:
                    port.value = value
            before = values
            await edge
            print(*[port.value for port in watched], file=trace)
