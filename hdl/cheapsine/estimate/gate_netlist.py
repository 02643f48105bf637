"""From the HDL writer's graph of words to gates, flip-flops, and DSP and RAM blocks."""

from collections import Counter
from collections.abc import Iterator
from graphlib import TopologicalSorter

from ..request.devices import Device
from ..rtl.graph import Bits, Node, Tap, literal, whole
from .gates import Gates, Net

_KINDS = {"&": "and", "|": "or", "^": "xor"}


def _sources(node: Node) -> Iterator[Node]:
    words = node.inputs + node.controls
    return iter({bit.node: None for bits in words for bit in bits if isinstance(bit, Tap)})


def _is_state(node: Node) -> bool:
    """Whether it may be part of a loop, which a pipeline's stage is not."""
    return node.op == "memory" or (node.op == "register" and not isinstance(node.part, int))


class Netlist:
    """The gates and blocks of a core.

    ``outputs`` are the nets of the ports. ``memories`` counts what the memories take.
    """

    def __init__(self, outputs: Bits, device: Device) -> None:
        self.gates, self.memories = Gates(device.lut_inputs), Counter[str]()
        self._device, self._nets = device, dict[Node, list[Net]]()
        #: For each net that addresses or enables a RAM in logic, the bits of that address.
        self.decoded: dict[Net, int] = {}
        #: The stage of each flip-flop of the pipeline.
        self.stages: dict[Net, int] = {}
        # For a word that is inside a DSP block: the block, and how many registers it has left.
        self._in_dsp: dict[Node, tuple[Net, int]] = {}
        self._operands: dict[Net, list[list[Net]]] = {}
        self._counted: set[Node] = set()

        needs: dict[Node, list[Node]] = {}
        waiting = [bit.node for bit in outputs if isinstance(bit, Tap)]
        while waiting:
            if (node := waiting.pop()) not in needs:
                needs[node] = list(_sources(node))
                waiting += needs[node]
        state = [node for node in needs if _is_state(node)]
        self._flops = {node: [self.gates.new("flop") for _ in range(node.width)] for node in state}
        #: An iCE40's flip-flop starts at 0, so one that starts at 1 holds the inverse. These are
        #: the inverters behind those.
        self.restored: set[Net] = set()
        for node, flops in self._flops.items():
            ones = sum(node.values[:1]) * device.merges_logic
            inverse = self.gates.invert
            self._nets[node] = [inverse(n) if ones >> at & 1 else n for at, n in enumerate(flops)]
            self.restored |= set(self._nets[node]) - set(flops)
            needs[node] = []
        for node in TopologicalSorter(needs).static_order():
            if node not in self._nets:
                self._nets[node] = self._word(node)
        for node in state:
            if node.op == "register":
                self._close_loop(node)
        for block, operands in self._operands.items():
            inside = (net for nets in operands for net in self._past_registers(nets))
            self.gates.inputs[block] += tuple(inside)
        self.outputs = self._of(outputs)

    def _of(self, bits: Bits) -> list[Net]:
        return [bit if isinstance(bit, int) else self._nets[bit.node][bit.place] for bit in bits]

    def _word(self, node: Node) -> list[Net]:
        gates, op = self.gates, node.op
        words, controls = [*map(self._of, node.inputs)], [*map(self._of, node.controls)]
        if (inside := self._into_dsp(node, words)) is not None:
            return inside
        match op:
            case "input":
                return [gates.new("input") for _ in range(node.width)]
            case "constant":
                return self._of(literal(node.values[0], node.width))
            case "wire" | "choices":
                return words[0]
            case "~":
                return [*map(gates.invert, words[0])]
            case "&" | "|" | "^":
                return [gates.binary(_KINDS[op], a, b) for a, b in zip(*words, strict=True)]
            case "?" | "if":
                return [gates.either(controls[0][0], a, b) for a, b in zip(*words, strict=True)]
            case "+":
                return gates.add(words[0], words[1], 0)
            case "-":
                return gates.add(words[0], [*map(gates.invert, words[1])], 1)
            case "==":
                return [self._equal(node, *controls)]
            case "decode" | "rom" | "shared rom":  # their readers use the address
                return [0] * node.width
            case "index":
                is_memory = next(_sources(node)).op in ("memory", "shared rom")
                return [0] * node.width if is_memory else [gates.choose(*controls)]
            case "register":
                return self._stage(node, words, controls)
        block = gates.new("dsp")
        self._in_dsp[node], self._operands[block] = (block, self._device.dsp_stages), controls
        return [gates.new("from_dsp", (block,)) for _ in range(node.width)]

    def _equal(self, node: Node, left: list[Net], right: list[Net]) -> Net:
        gates, masked = self.gates, whole(node.controls[0], "&")
        if masked and (rows := whole(masked.inputs[0], "decode")):  # a small table
            zeros = [1 - net for net in self._of(masked.inputs[1])]
            return gates.choose(zeros, self._of(rows.controls[0]))
        differences = [gates.binary("xor", a, b) for a, b in zip(left, right, strict=True)]
        return gates.invert(gates.tree("or", [net for net in differences if net]))

    def _into_dsp(self, node: Node, words: list[list[Net]]) -> list[Net] | None:
        """The adder and registers behind a product, where synthesis puts them into its block."""
        if not self._device.dsp_sum_width or node.op not in ("+", "-", "register", "wire"):
            return None
        for place, bits in enumerate(node.inputs):
            if isinstance(bits[0], Tap) and bits[0].node in self._in_dsp:
                block, left = self._in_dsp[bits[0].node]
                if left and (node.op != "register" or len(words) == 1):
                    self._in_dsp[node] = block, left - (node.op == "register")
                    others = [*words[:place], *words[place + 1 :], *map(self._of, node.controls)]
                    self.gates.inputs[block] += tuple(net for nets in others for net in nets)
                    return [self.gates.new("from_dsp", (block,)) for _ in range(node.width)]
        return None

    def _past_registers(self, operand: list[Net]) -> list[Net]:
        """What feeds a block's operand, once the block has taken in the registers that it can."""
        gates = self.gates
        while len(operand) > 1 and operand[-1] == 0:
            operand = operand[:-1]
        for _ in range(self._device.dsp_stages if self._device.dsp_sum_width else 0):
            if all(gates.kinds[net] == "flop" and not gates.inputs[net][2] for net in operand):
                operand = [gates.inputs[net][0] for net in operand]
        return operand

    def _next(self, words: list[list[Net]], controls: list[list[Net]], bit: int, own: Net) -> Net:
        for word, (control,) in zip(reversed(words), reversed(controls), strict=True):
            own = self.gates.mux(control, word[bit], own)
        return own

    def _stage(self, node: Node, words: list[list[Net]], controls: list[list[Net]]) -> list[Net]:
        """A pipeline's register. Its bits that are constant or alike are found as they are made."""
        if (read := self._read_port(node)) is not None:
            return read
        nets, own = [], self.gates.new("input")
        for bit in range(node.width):
            pins = self._pins(self._next(words, controls, bit, own), own)
            nets.append(0 if pins[0] in (0, own) else self.gates.gate("flop", *pins))
        self.stages |= {net: int(node.part or 0) for net in nets if net}
        return nets

    def _close_loop(self, node: Node) -> None:
        gates = self.gates
        words, controls = [*map(self._of, node.inputs)], [*map(self._of, node.controls)]
        made = self._into_dsp(node, words) or self._read_port(node)
        for bit, (net, own) in enumerate(zip(self._flops[node], self._nets[node], strict=True)):
            if made:
                gates.kinds[net], gates.inputs[net] = (
                    gates.kinds[made[bit]],
                    gates.inputs[made[bit]],
                )
            else:
                data, *pins = self._pins(self._next(words, controls, bit, own), own)
                gates.inputs[net] = (data if own == net else gates.invert(data), *pins)

    def _pins(self, data: Net, own: Net) -> tuple[Net, Net, Net]:
        """Data, enable and reset: synthesis takes the last two out of the multiplexers."""
        gates, reset, level = self.gates, 0, None
        data, enable = self._without_feedback(data, own)
        while gates.kinds[data] == "mux" and data not in gates.in_tables:
            select, high, low = gates.inputs[data]
            if min(high, low) > 1 or level not in (None, min(high, low)):
                break
            level, data = min(high, low), max(high, low)
            reset = gates.binary("or", reset, select if high < 2 else gates.invert(select))
        return data, enable, reset

    def _without_feedback(self, data: Net, own: Net, depth: int = 6) -> tuple[Net, Net]:
        """The data where it is not the flip-flop's own output, and the condition for that."""
        gates = self.gates
        if data == own or gates.kinds[data] != "mux" or not depth:
            return data, int(data != own)
        select, *arms = gates.inputs[data]
        (high, if_high), (low, if_low) = (self._without_feedback(n, own, depth - 1) for n in arms)
        data = low if not if_high else high if not if_low else gates.mux(select, high, low)
        return data, gates.mux(select, if_high, if_low)

    def _read_port(self, register: Node) -> list[Net] | None:
        """A memory, if this is its output register: in blocks, or where cheaper in logic."""
        source = next(
            iter(whole(bits, "rom") or whole(bits, "index") for bits in register.inputs), None
        )
        memory = source if source is None or source.op == "rom" else next(_sources(source))
        if source is None or memory is None or memory.op not in ("rom", "shared rom", "memory"):
            return None
        device, depth, width = self._device, len(memory.values), memory.width
        ports = 2 if memory.op == "shared rom" else 1
        blocks = 0 if memory in self._counted else device.ram_blocks_for(depth, width, ports)
        self._counted.add(memory)
        if memory.op == "memory" and device.fits_logic(depth, width):
            self.memories["flop_ram" if device.merges_logic else "lut_ram"] += (
                depth * width if device.merges_logic else -(-depth // device.lut_ram_depth) * width
            )
            self.memories["ram_muxes"] += width * (
                (depth - 1) // (1 if device.merges_logic else device.lut_ram_depth)
            )
            kind = "lut_ram"
        else:
            guarded = memory.op == "memory" and "no_rw_check" not in memory.attributes
            self.memories.update(blocks=blocks, ram_guards=(width + depth.bit_length()) * guarded)
            kind = "ram"
        pins = [*source.controls[-1:], *memory.controls, *register.controls]
        block = self.gates.new(kind, tuple(net for bits in pins for net in self._of(bits)))
        if kind == "lut_ram":
            selects = (
                net for bits in pins if bits is not memory.controls[-1] for net in self._of(bits)
            )
            self.decoded |= dict.fromkeys(selects, (depth - 1).bit_length())
        return [self.gates.new(f"from_{kind}", (block,)) for _ in range(width)]
