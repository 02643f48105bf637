"""The longest path between two registers of a mapped netlist."""

import math
from collections import defaultdict
from graphlib import TopologicalSorter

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
# An enable with more loads counts as this many. The fitted cores have hardly more, and a longer
# estimate would refuse large cores at clocks that were accepted in a release.
_MOST_ENABLED = 1000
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
        self._in_tables = netlist.gates.in_tables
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
            arcs = {n: "inverted_in" if self._inverts_flop(n) else "adder" for n in inputs}
            if kinds[carry] == "flop" and kinds[self._inputs[carry][0]] == "sum":
                arcs[carry] = "carry_in"
            return [(n, "carry" if kinds[n] == "carry" else arcs[n], 1) for n in inputs]
        if column:
            exit_delay = "sum" if kinds[net] in ("sum", "xor") else "gated"
            return [(each, exit_delay if kinds[each] == "carry" else "lut", 1) for each in inputs]
        if kinds[net] not in LOGIC:
            return [(each, _BLOCK_DELAYS.get(kinds[net], ""), 1) for each in inputs]
        # Synthesis makes a tree of a long chain of gates.
        cones = [self._cones.get(each, (0, {each})) for each in inputs]
        depth, leaves = 1 + max(d for d, _ in cones), set().union(*(each for _, each in cones))
        enough = math.ceil(log2(max(len(leaves), 2)) / log2(_BRANCHING))
        self._cones[net] = min(depth, enough), leaves
        if depth > 1 and net in self._in_tables:  # which synthesis makes small, not fast
            return [(each, "table", 1) for each in inputs]
        if depth > enough:
            return [(leaf, "lut", enough) for leaf in leaves]
        return [(each, "lut", 1) for each in inputs]

    def _inverts_flop(self, net: Net) -> bool:
        kinds = self._mapping.kinds
        return kinds[net] == "not" and kinds[self._inputs[net][0]] == "flop"

    def period(self, delays: Delays) -> float:
        """The shortest clock period, in ns."""
        by_name, loads = delays._asdict() | {"": 0.0}, self._loads
        kinds, leaving = self._mapping.kinds, dict[Net, float]()
        for net, arcs in self._arcs.items():
            arrivals = [leaving[source] + by_name[delay] * times for source, delay, times in arcs]
            spread = 0 if kinds[net] in ("carry", "dsp") else log2(max(loads[net], 1))
            leaving[net] = max(arrivals, default=0.0) + delays.fanout * spread
        ends = []
        for net, pin, times in self._ends:
            # The flip-flops of an enable cover an area, so its wires grow with the square root.
            enabled = min(loads[net], _MOST_ENABLED) if pin == "enable" else 0
            wires = delays.enable_wires * math.sqrt(enabled)
            ends.append(leaving.get(net, 0) + wires + by_name[pin] * times)
        longest = max(ends, default=0.0)  # a core whose samples are all 0 has no path
        return (delays.register + longest) * (1 + delays.size * self._doublings)
