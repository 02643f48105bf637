"""Gates packed into look-up tables, and a count of all that takes a cell."""

from collections import Counter

from ..request.devices import Device
from ..request.fitted import Cells
from .gate_netlist import Netlist
from .gates import LOGIC, Net

# The shortest chain of flip-flops that becomes a shift register in a look-up table.
_MIN_SHIFT = 3


class Mapping:
    """A netlist packed into cells.

    ``cells`` has the inputs of each net that leaves a cell, and ``loads`` how many it drives.

    A gate takes in the gates before it that have no other load, for as long as they fit one table.
    Then each table also takes in copies of those that have, which costs nothing and may free them.
    """

    def __init__(self, netlist: Netlist, device: Device) -> None:
        self.kinds, self._netlist, self._device = netlist.gates.kinds, netlist, device
        self.cells = self._reached(dict(enumerate(netlist.gates.inputs)))
        #: The tables that hold a column of an adder, each with the inputs of that column.
        self.columns: dict[Net, tuple[Net, ...]] = {}
        logic = sorted(net for net in self.cells if self.kinds[net] in LOGIC)
        self._collapse(logic)
        for copies in False, True:
            self.loads = Counter(net for inputs in self.cells.values() for net in inputs)
            for net in logic:
                if net in self.cells:
                    self._pack(net, copies)
            self.cells = self._reached(self.cells)
        self.loads = Counter(net for inputs in self.cells.values() for net in inputs)

    def _reached(self, inputs: dict[Net, tuple[Net, ...]]) -> dict[Net, tuple[Net, ...]]:
        """The inputs of each net, leaving out constants and the nets that no output depends on."""
        reached: dict[Net, tuple[Net, ...]] = {}
        waiting = list(self._netlist.outputs)
        while waiting:
            if (net := waiting.pop()) not in reached and net > 1:
                reached[net] = tuple({each for each in inputs[net] if each > 1})
                waiting += reached[net]
        return reached

    def _collapse(self, logic: list[Net]) -> None:
        """Make one table of each gate whose logic has few enough inputs, however it is shared."""
        supports: dict[Net, set[Net]] = {}
        for net in logic:
            support = set().union(*(supports.get(each, {each}) for each in self.cells[net]))
            if self.kinds[net] == "sum" or len(support) > self._device.lut_inputs:
                continue
            supports[net] = support
            if len(support) <= len(self.cells[net]) + 1:  # leave inputs for later gates
                self.cells[net] = tuple(support)
        self.cells = self._reached(self.cells)

    def _pack(self, net: Net, copies: bool) -> None:
        kinds, inputs = self.kinds, set(self.cells[net])
        if kinds[net] == "sum":  # whose inputs must be those of its carry
            self.columns[net] = self._netlist.gates.inputs[net]
            return
        for source in sorted(inputs, key=lambda each: (len(self.cells[each]), each)):
            if kinds[source] not in LOGIC:
                continue
            alone, adds = self.loads[source] == 1, source in self.columns
            if adds and not (alone and self._device.merges_logic and net not in self.columns):
                continue
            merged = inputs - {source} | set(self.cells[source])
            free = copies or len(self.cells[source]) == 1
            if (alone or free) and len(merged) <= self._device.lut_inputs:
                inputs = merged
                if adds:
                    self.columns[net] = self.columns[source]
        self.cells[net] = tuple(inputs)

    def count(self) -> Cells:
        gates, kinds, counts = self._netlist.gates, self.kinds, Counter(self._netlist.memories)
        summed = {column for net, column in self.columns.items() if net in self.cells}
        operands = self._operands(summed)
        for net, inputs in self.cells.items():
            kind = kinds[net]
            if net in operands:
                counts[operands[net]] += 1
            elif net in self.columns:
                variables = sum(each > 1 for each in self.columns[net][:2])
                counts["gated" if kind != "sum" else "sums" if variables > 1 else "increments"] += 1
            elif kind in LOGIC:
                behind = any(kinds[n] in LOGIC and n not in self.columns for n in inputs)
                name = "inverters" if len(inputs) == 1 else "later_luts" if behind else "luts"
                in_table = {net, *gates.inputs[net]} & gates.in_tables and len(inputs) > 1
                counts[f"table_{name}" if in_table else name] += 1
                if not in_table:
                    counts["wide"] += sum(map(self._is_inner, inputs))
                    counts["muxes"] += kind == "mux" and len(inputs) > 2
            elif kind == "carry":
                counts["carries"] += gates.inputs[net] not in summed
                counts["chains"] += kinds[gates.inputs[net][2]] != "carry"
            elif kind == "flop":
                data = gates.inputs[net][0]
                counts["flops"] += not (kinds[data] in LOGIC and self.loads[data] == 1)
                counts["shifts"] += self._shifted(net) == _MIN_SHIFT
        return Cells(*(counts[name] for name in Cells._fields))

    def _operands(self, columns: set[tuple[Net, ...]]) -> dict[Net, str]:
        """The gates that an adder's own look-up table has room for, each with its side."""
        if not self._device.merges_operands:
            return {}
        return {
            net: side
            for column in columns
            for net, side in zip(column, ("left_operands", "right_operands"), strict=False)
            if self.kinds[net] in LOGIC and net not in self.columns
            if self.loads[net] <= 2 and len(self.cells[net]) < self._device.lut_inputs
        }

    def flip_flops(self) -> int:
        """How many there are, without those that a shift register takes the place of."""
        flops = [net for net in self.cells if self.kinds[net] == "flop"]
        if self._device.has_shift_registers:
            return sum(self._shifted(net) < _MIN_SHIFT for net in flops)
        return len(flops)

    def _is_inner(self, net: Net) -> bool:
        return self.kinds[net] in LOGIC and net not in self.columns and self.loads[net] == 1

    def _shifted(self, net: Net) -> int:
        """How many flip-flops are chained up to this one, with no tap and no reset."""
        inputs, length = self._netlist.gates.inputs, 0
        while self.kinds[net] == "flop" and not inputs[net][2] and length <= _MIN_SHIFT:
            net, length = inputs[net][0], length + 1
            if self.loads[net] > 1:
                break
        return length
