"""Hardware as single bits. Constants are folded, and equal gates are made only once."""

from collections.abc import Sequence

#: A net is its gate's number. The first two are the constants 0 and 1.
Net = int
#: The gates that synthesis packs into look-up tables.
LOGIC = frozenset(["not", "and", "or", "xor", "mux", "table", "sum"])


class Gates:
    """A set of one-bit gates.

    Each has a kind and inputs. Those of a flip-flop are its data, its enable and its reset.
    """

    def __init__(self, lut_inputs: int) -> None:
        self.kinds = ["constant", "constant"]
        self.inputs: list[tuple[Net, ...]] = [(), ()]
        self.in_tables: set[Net] = set()
        self._lut_inputs = lut_inputs
        self._made: dict[object, Net] = {}

    def new(self, kind: str, inputs: tuple[Net, ...] = ()) -> Net:
        self.kinds.append(kind)
        self.inputs.append(inputs)
        return len(self.kinds) - 1

    def gate(self, kind: str, *inputs: Net, function: object = None) -> Net:
        key = kind, inputs, function
        if key not in self._made:
            self._made[key] = self.new(kind, inputs)
        return self._made[key]

    def invert(self, a: Net) -> Net:
        if a < 2:
            return 1 - a
        return self.inputs[a][0] if self.kinds[a] == "not" else self.gate("not", a)

    def binary(self, kind: str, a: Net, b: Net) -> Net:
        a, b = (a, b) if a < b else (b, a)
        if a == b:
            return 0 if kind == "xor" else a
        if a > 1:
            return self.gate(kind, a, b)
        if kind == "xor":
            return self.invert(b) if a else b
        return b if a == (kind == "and") else a

    def tree(self, kind: str, nets: Sequence[Net]) -> Net:
        if len(nets) < 2:
            return nets[0] if nets else int(kind == "and")
        half = 1 << ((len(nets) - 1).bit_length() - 1)
        return self.binary(kind, self.tree(kind, nets[:half]), self.tree(kind, nets[half:]))

    def mux(self, select: Net, high: Net, low: Net) -> Net:
        if select < 2 or high == low:
            return high if select else low
        return select if (high, low) == (1, 0) else self.gate("mux", select, high, low)

    def add(self, left: Sequence[Net], right: Sequence[Net], carry: Net) -> list[Net]:
        """A carry chain, from the first column that needs one."""
        sums = []
        for a, b in zip(left, right, strict=True):
            column = a, b, carry
            variables, ones = [net for net in column if net > 1], column.count(1)
            if len(variables) > 1:
                sums.append(self.gate("sum", *column))
                carry = self.gate("carry", *column)
                continue
            variable = variables[0] if variables else 0
            leaves_chain = self.kinds[variable] == "carry"
            plain = self.binary("xor", variable, ones % 2)
            sums.append(self.gate("sum", *column) if leaves_chain else plain)
            carry = variable if ones == 1 else ones // 2
        return sums

    def either(self, select: Net, high: Net, low: Net) -> Net:
        """A multiplexer. One between two pages of a table is a part of that table."""
        made = self.mux(select, high, low)
        pages = (self.inputs[n][0] if self.kinds[n] == "not" else n for n in (high, low))
        if self.in_tables.issuperset(pages):
            self.in_tables.add(made)
        return made

    def choose(self, choices: Sequence[Net], address: Sequence[Net]) -> Net:
        """A net that is one of ``2**len(address)`` choices. For constants, that is a table."""
        half = len(choices) // 2
        if not address or choices[:half] == choices[half:]:
            return self.choose(choices[:half], address[:-1]) if address else choices[0]
        is_table = max(choices) < 2
        if is_table and 1 < len(address) <= self._lut_inputs and min(address) > 1:
            used = [
                net
                for bit, net in enumerate(address)
                if any(value != choices[at ^ 1 << bit] for at, value in enumerate(choices))
            ]
            # A function and its inverse take one look-up table: what follows makes up for it.
            function = tuple(value ^ choices[0] for value in choices)
            made = self.gate("table", *used, function=function)
            self.in_tables.add(made)
            return self.invert(made) if choices[0] else made
        low, high = (self.choose(part, address[:-1]) for part in (choices[:half], choices[half:]))
        made = self.mux(address[-1], high, low)
        self.in_tables.update([made] * is_table)
        return made
