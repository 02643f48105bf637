"""A core's clock rate, estimated from its netlist with the device's :class:`Delays`.

The netlist is Amaranth's, bit by bit. Gates are packed into look-up tables of four inputs, roughly
as synthesis does. An enable or a reset is taken to be a register's own pin.
"""

import math
from collections import Counter
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Signal

from ..design.parameters import Design
from ..hardware import stages
from ..request.cores import Request
from ..request.devices import Delays
from ..rtl.amaranth_internals import netlist_cells, nir

_LUT_INPUTS = 4
# More lanes than this have no longer path. They only make the core larger.
_MOST_LANES = 3
_SMALL_CORE_NODES = 500


class _Node(NamedTuple):
    """A net that leaves a cell. Each source is a node, and the delay's name on the way from it."""

    sources: list[tuple[int, str]]
    times: float = 1
    #: How many inputs its cell has in use, if a gate behind it may share that cell.
    inputs: frozenset[int] | None = None


def _levels(inputs: int) -> int:
    return math.ceil(math.log(max(2, inputs), _LUT_INPUTS) - 1e-9)


class Paths:
    """All the paths from a register to the next."""

    def __init__(self, request: Request, design: Design) -> None:
        lanes = min(request.options.lanes, _MOST_LANES)
        built, inputs = stages.alone(request.with_options(lanes=lanes), design)
        outputs = Signal(sum(map(len, built.outputs.values())))
        built.m.d.comb += outputs.eq(Cat(*built.outputs.values()))
        self._cells = netlist_cells(built.m, [*inputs, outputs])
        self._device, self._nodes = design.device, [_Node([])]
        self._of_net: dict[int, int | None] = {}
        self._gated: set[int] = set()
        self._cones: dict[int, tuple[float, set[int]]] = {}

        ends = [cell.data for cell in self._cells if isinstance(cell, nir.FlipFlop)]
        ends += [cell.addr for cell in self._cells if isinstance(cell, nir.SyncReadPort)]
        ends += [cell.data for cell in self._cells if isinstance(cell, nir.SyncWritePort)]
        ends += [cell.value for cell in self._cells if isinstance(cell, nir.Matches)]  # enables
        self._ends = [node for value in ends for node in self._nodes_of(value)]
        self._loads = self._count_loads()
        size = len(self._loads) * request.options.lanes / lanes
        self._doublings = math.log2(max(1, size / _SMALL_CORE_NODES))

    def period(self, delays: Delays) -> float:
        """Of the clock, in ns."""
        arrivals: dict[int, float] = {}
        by_name = delays._asdict()
        for index in sorted(self._loads):
            node = self._nodes[index]
            arrivals[index] = max(
                (
                    arrivals[source]
                    + by_name[way] * node.times
                    + (0 if way == "carry" else delays.fanout * math.log2(self._loads[source]))
                    for source, way in node.sources
                ),
                default=0.0,
            )
        longest = max(
            arrivals[end] + (delays.gated if end in self._gated else 0) for end in self._ends
        )
        return delays.register + longest + delays.size * self._doublings

    def _count_loads(self) -> dict[int, int]:
        """For each node that is on a path, how many cells it drives."""
        loads = Counter(self._ends)
        for index in reversed(range(len(self._nodes))):
            if index in loads:
                loads.update({source for source, _ in self._nodes[index].sources})
        return loads

    def _add(self, node: _Node) -> int:
        self._nodes.append(node)
        return len(self._nodes) - 1

    def _nodes_of(self, nets: Any) -> list[int]:
        """Without the constants."""
        return [node for net in nets if (node := self._node(net)) is not None]

    def _node(self, net: Any) -> int | None:
        if not net.is_const and net not in self._of_net:
            cell = self._cells[net.cell]
            if isinstance(cell, nir.Operator) and cell.operator in ("+", "-", "u<", "*"):
                for bit, node in enumerate(self._arithmetic(cell)):
                    self._of_net[nir.Net.from_cell(net.cell, bit)] = node
            else:
                self._of_net[net] = self._bit(cell, net.bit)
        return self._of_net.get(net)

    def _bit(self, cell: Any, bit: int) -> int | None:
        if isinstance(cell, nir.AssignmentList):  # the last that is not a reset's constant
            spans = [(each.start, each.value) for each in cell.assignments] + [(0, cell.default)]
            nets = [value[bit - at] for at, value in spans if 0 <= bit - at < len(value)]
            return next(iter(self._nodes_of(nets)), None)
        if isinstance(cell, nir.Part):
            choices, address = self._nodes_of(cell.value), self._nodes_of(cell.offset)
            levels = len(address) if choices else max(1, len(address) - _LUT_INPUTS + 1)
            return self._add(_Node([(node, "lut") for node in choices + address], levels))
        if isinstance(cell, nir.Operator):
            return self._gate(cell, bit)
        if isinstance(cell, nir.SyncReadPort):
            return self._add(_Node([(self._add(_Node([])), "ram")]))
        if isinstance(cell, nir.FlipFlop) and cell.init >> bit & 1 and self._device.merges_logic:
            return self._add(_Node([(self._add(_Node([])), "lut")]))  # an iCE40 holds its inverse
        return self._add(_Node([]))

    def _gate(self, cell: Any, bit: int) -> int | None:
        if cell.operator == "m":
            nets = [cell.inputs[0][0], cell.inputs[1][bit], cell.inputs[2][bit]]
            if nets[0].is_const or nets[1] == nets[2]:
                return self._node(nets[2] if nets[0].is_const and not nets[0].const else nets[1])
        elif cell.operator in ("~", "&", "|", "^"):
            nets = [value[bit] for value in cell.inputs]
        else:
            nets = [net for value in cell.inputs for net in value]
        nodes = set(self._nodes_of(nets))
        if not nodes or (len(nodes) == 1 and cell.operator != "~"):
            return next(iter(nodes), None)

        # Take in the gates before this one, the latest first, for as long as they fit.
        sources, inputs = {node: [(node, "lut")] for node in nodes}, set(nodes)
        for node in sorted(nodes, reverse=True):
            own = self._nodes[node].inputs
            if own is not None and len(inputs - {node} | own) <= _LUT_INPUTS:
                sources[node], inputs = self._nodes[node].sources, inputs - {node} | own
        ways = [way for each in sources.values() for way in each]
        gate = self._add(_Node(ways, _levels(len(inputs)), frozenset(inputs)))
        if all(way == "lut" for _, way in ways):
            self._rebalance(gate)
        if cell.operator == "m" and any(way == "carry" for _, way in ways):
            self._gated.add(gate)
        return gate

    def _rebalance(self, gate: int) -> None:
        """Synthesis makes a tree of a long chain of gates."""
        node = self._nodes[gate]
        cones = [self._cones.get(source, (0, {source})) for source, _ in node.sources]
        depth = node.times + max(depth for depth, _ in cones)
        leaves = set().union(*(leaves for _, leaves in cones))
        if depth > max(2, _levels(len(leaves))):
            depth = max(2, _levels(len(leaves)))
            self._nodes[gate] = _Node([(leaf, "lut") for leaf in sorted(leaves)], depth)
        self._cones[gate] = depth, leaves

    def _arithmetic(self, cell: Any) -> list[int | None]:
        columns = [self._nodes_of(pair) for pair in zip(*cell.inputs, strict=True)]
        feeding = (
            self._cells[net.cell] for each in cell.inputs for net in each if not net.is_const
        )
        multiplies = any(getattr(each, "operator", "") == "*" for each in (cell, *feeding))
        if multiplies and self._device.dsp_mhz:  # the block has its own registers, and its rating
            return [self._add(_Node([])) for _ in columns]
        if cell.operator == "*":
            whole = self._add(_Node([(node, "dsp") for column in columns for node in column]))
            return [self._add(_Node([(whole, "carry")], 0)) for _ in columns]
        sums: list[int | None] = []
        carry = None
        for column, nets in zip(columns, zip(*cell.inputs, strict=True), strict=True):
            if carry is None and len(column) < 2 and any(n.is_const and not n.const for n in nets):
                sums.append(next(iter(column), None))  # below the carry chain
                continue
            ways = [(node, "adder") for node in column] + (
                [] if carry is None else [(carry, "carry")]
            )
            inputs = frozenset(source for source, _ in ways)
            sums.append(self._add(_Node(ways, 1, inputs if self._device.merges_logic else None)))
            carry = self._add(_Node(ways))
        return sums if cell.operator != "u<" else [self._add(_Node([(carry or 0, "lut")]))]
