"""The longest path between two registers of a mapped netlist."""

import math
from collections import defaultdict
from collections.abc import Iterator
from graphlib import TopologicalSorter
from typing import Any

import numpy as np

from ..design.formats import Reals
from ..design.portable import log2
from ..request.devices import Device
from ..request.fitted import Delays
from .gate_netlist import Netlist
from .gates import LOGIC, Net
from .mapping import Mapping

_SMALL_CORE = 500
_COLUMN_LOAD = 0.125
# The inputs that each level of a tree of look-up tables takes in, in practice.
_BRANCHING = 2.6
# An enable's loads are capped at this, as the delays were fitted on cores with hardly more.
_MAX_ENABLED = 1000
_BLOCK_DELAYS = {"dsp": "dsp", "from_ram": "ram"}


class Paths:
    """The paths through a mapped netlist.

    Each net has an arc from each of its sources: the name of a delay, and how often that counts.
    """

    def __init__(self, netlist: Netlist, mapping: Mapping, device: Device, copies: float) -> None:
        self._mapping, self._doublings = (
            mapping,
            log2(1 + copies * len(mapping.cells) / _SMALL_CORE),
        )
        self._in_tables, self._stages = netlist.gates.in_tables, netlist.stages
        self._restored = netlist.restored
        self._ends: set[tuple[Net, str, int]] = set()
        kinds, cells, self._inputs = mapping.kinds, mapping.cells, netlist.gates.inputs
        sources: dict[Net, tuple[Net, ...]] = {}
        self._loads: dict[Net, float] = defaultdict(float)
        for net, inputs in cells.items():
            kind = kinds[net]
            for each in inputs:  # the columns of an adder lie side by side, so they weigh little
                self._loads[each] += (
                    _COLUMN_LOAD if kind == "carry" or net in mapping.columns else 1
                )
            if kind == "flop":
                data, *controls = netlist.gates.inputs[net]
                packed = kinds[data] in LOGIC and mapping.loads[data] == 1
                self._ends.add((data, "" if packed else "to_flop", 1))
                self._ends.update((each, "enable", 1) for each in controls)
            elif kind == "lut_ram":
                self._ends.update((n, "logic_ram", 1 + netlist.decoded.get(n, 0)) for n in inputs)
            elif kind == "ram" or (kind == "dsp" and device.dsp_sum_width):  # it has registers
                self._ends.update((each, "to_block", 1) for each in inputs)
            else:
                sources[net] = inputs
        self._ends = {end for end in self._ends if end[0] > 1}
        self._arcs: dict[Net, list[tuple[Net, str, int]]] = {}
        self._cones: dict[Net, tuple[int, set[Net]]] = {}
        for net in TopologicalSorter(sources).static_order():
            self._arcs[net] = self._arcs_to(net, sources.get(net, ()))

    def _arcs_to(self, net: Net, inputs: tuple[Net, ...]) -> list[tuple[Net, str, int]]:
        kinds, column = self._mapping.kinds, self._mapping.columns.get(net)
        if kinds[net] == "carry":
            *_, carry = self._inputs[net]
            arcs = {n: "inverted_in" if n in self._restored else "adder" for n in inputs}
            if kinds[carry] == "flop" and kinds[self._inputs[carry][0]] == "sum":
                arcs[carry] = "carry_in"
            return [(n, "carry" if kinds[n] == "carry" else arcs[n], 1) for n in inputs]
        if column:
            exit_delay = "sum" if kinds[net] in ("sum", "xor") else "gated"
            return [(each, exit_delay if kinds[each] == "carry" else "lut", 1) for each in inputs]
        if kinds[net] not in LOGIC:
            return [(each, _BLOCK_DELAYS.get(kinds[net], ""), 1) for each in inputs]
        # Synthesis makes a tree of a long chain of gates.
        cones = [self._cone(each, net) for each in inputs]
        depth, leaves = 1 + max(d for d, _ in cones), set().union(*(each for _, each in cones))
        enough = math.ceil(log2(max(len(leaves), 2)) / log2(_BRANCHING))
        self._cones[net] = min(depth, enough), leaves
        if depth > 1 and net in self._in_tables:  # synthesis optimizes a table for area
            # Logic in front of the address is merged into the table, which adds a level.
            merged = [kinds[n] == "table" and self._cones[n][0] > 1 for n in inputs]
            return [(n, "table", 1 + more) for n, more in zip(inputs, merged, strict=True)]
        if depth > enough:
            return [(leaf, "lut", enough) for leaf in leaves]
        return [(each, "lut", 1) for each in inputs]

    def _cone(self, net: Net, reader: Net) -> tuple[int, set[Net]]:
        """The levels of logic up to a net, and their inputs. A deep table is not made a tree."""
        depth, leaves = self._cones.get(net, (0, {net}))
        ends_table = depth > 1 and net in self._in_tables and reader not in self._in_tables
        return (0, {net}) if ends_table else (depth, leaves)

    def period(self, delays: Delays) -> float:
        """The shortest clock period, in ns."""
        by_name, leaving = delays._asdict() | {"": 0.0}, dict[Net, float]()
        for net, arcs in self._arcs.items():
            arrivals = [leaving[source] + by_name[delay] * times for source, delay, times in arcs]
            leaving[net] = max(arrivals, default=0.0) + self._fanout(net, delays)
        ends = (leaving.get(net, 0) + last for net, last in self._last_delays(delays))
        return self._whole(max(ends, default=0.0), delays)  # samples that are all 0 have no path

    def periods(self, delays: Delays, last_stage: int) -> Reals:
        """About the period if all the stages between two are bypassed, by those two.

        Logic that is no longer divided by registers may be packed better, which this leaves out.
        """
        by_name, starts = delays._asdict() | {"": 0.0}, np.arange(last_stage)
        at_once = np.zeros(len(starts))
        leaving, stage_of = dict[Net, Reals](), dict[Net, int]()
        for net in sorted(self._arcs):  # each is made after its sources
            arrival, stage = at_once, -1
            for source, delay, times in self._arcs[net]:
                arrival = np.maximum(arrival, leaving.get(source, at_once) + by_name[delay] * times)
                stage = max(stage, stage_of.get(source, -1))
            if net in self._stages:
                stage = self._stages[net]
                arrival = leaving.get(self._inputs[net][0], at_once) * (starts < stage)
            leaving[net], stage_of[net] = arrival + self._fanout(net, delays), stage
        longest = np.zeros((len(starts), last_stage + 2))
        for net, last in self._last_delays(delays):
            column = longest[:, stage_of.get(net, -1) + 1]
            np.maximum(column, leaving.get(net, at_once) + last, out=column)
        return self._whole(np.maximum.accumulate(longest, axis=1), delays)

    def _fanout(self, net: Net, delays: Delays) -> float:
        is_chained = self._mapping.kinds[net] in ("carry", "dsp")
        return 0 if is_chained else delays.fanout * log2(max(self._loads[net], 1))

    def _last_delays(self, delays: Delays) -> Iterator[tuple[Net, float]]:
        """Each net that ends a path, and the delay from it into its register."""
        by_name = delays._asdict() | {"": 0.0}
        for net, pin, times in self._ends:
            # The flip-flops of an enable cover an area, so its wires grow with the square root.
            enabled = min(self._loads[net], _MAX_ENABLED) if pin == "enable" else 0
            yield net, delays.enable_wires * math.sqrt(enabled) + by_name[pin] * times

    def _whole(self, longest: Any, delays: Delays) -> Any:
        return (delays.register + longest) * (1 + delays.size * self._doublings)
