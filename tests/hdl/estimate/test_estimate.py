"""The estimates, on circuits that are small enough to count by hand."""

import pytest
from amaranth.hdl import ClockDomain, Module, Signal
from amaranth.lib.memory import Memory

from cheapsine.estimate.clock import safe_mhz
from cheapsine.estimate.gate_netlist import Netlist
from cheapsine.estimate.gates import Gates
from cheapsine.estimate.mapping import Mapping
from cheapsine.estimate.timing import Paths
from cheapsine.estimate.whole_core import estimate, rough_estimate
from cheapsine.request.devices import DEVICES
from cheapsine.request.fitted import Delays
from cheapsine.rtl.lowering import Lowering
from cheapsine.search.choice import find_top

CONTROLS = {"amplitude": True, "sync": True, "phase_output": True}
NO_DELAYS = Delays(*[0] * len(Delays._fields))


class Circuit:
    """`formula` of two registered inputs, into a register. It is given the module too."""

    def __init__(self, formula, width, device="hx8k"):
        m, domain = Module(), ClockDomain("sync", reset_less=True)
        m.domains += domain
        pins, (a, b) = ([Signal(width, name=name) for name in "ab"] for _ in range(2))
        value = formula(m, a, b)
        result = Signal(len(value), name="result")
        m.d.sync += [a.eq(pins[0]), b.eq(pins[1]), result.eq(value)]
        bits = Lowering(m, {"clk": domain.clk, "a": pins[0], "b": pins[1]}).output(result)
        self.netlist = Netlist(bits, DEVICES[device])
        mapping = Mapping(self.netlist, DEVICES[device])
        self.counts, self.paths = mapping.count(), Paths(self.netlist, mapping, DEVICES[device], 1)

    @property
    def luts(self):
        return self.counts.luts + self.counts.later_luts

    def on_longest_path(self, delay):
        """The most times that any one path has this delay."""
        return self.paths.period(NO_DELAYS._replace(**{delay: 1}))


def adder(m, a, b):
    return (a + b)[: len(a)]


def test_gates_fold_constants_and_are_made_once():
    gates = Gates(lut_inputs=4)
    a, b = gates.new("input"), gates.new("input")
    assert gates.binary("and", a, 0) == 0
    assert gates.binary("or", a, 0) == a
    assert gates.binary("xor", a, a) == 0
    assert gates.invert(gates.binary("xor", a, 1)) == a
    assert gates.binary("and", a, b) == gates.binary("and", b, a)
    assert gates.mux(a, 1, 0) == a


def test_a_gate_shares_its_cell_with_the_flip_flop_behind_it():
    circuit = Circuit(lambda m, a, b: a ^ b, 8)
    assert circuit.luts == 8
    assert circuit.counts.flops == 16  # only those of the inputs


@pytest.mark.parametrize(
    ("device", "inputs", "luts", "levels"),
    [("hx8k", 4, 1, 1), ("hx8k", 6, 2, 2), ("xc7", 6, 1, 1)],
)
def test_gates_are_packed_into_look_up_tables_of_the_devices_size(device, inputs, luts, levels):
    circuit = Circuit(lambda m, a, b: a.xor(), inputs, device)
    assert circuit.luts == luts
    assert circuit.on_longest_path("lut") == levels


def test_a_wide_gate_is_within_one_table_and_one_level_of_the_best_tree():
    circuit = Circuit(lambda m, a, b: a.xor(), 16)
    assert circuit.luts in (5, 6)
    assert circuit.on_longest_path("lut") in (2, 3)


@pytest.mark.parametrize("width", [4, 32])
def test_an_adder_is_one_carry_chain_with_a_cell_for_each_bit(width):
    circuit = Circuit(adder, width)
    assert (circuit.counts.sums, circuit.counts.chains, circuit.luts) == (width, 1, 0)
    assert circuit.on_longest_path("adder") == 1
    assert circuit.on_longest_path("carry") == width - 2


@pytest.mark.parametrize(("device", "inverters"), [("hx8k", 1), ("ecp5", 0)])
def test_a_flip_flop_that_starts_at_1_has_an_inverter_behind_it_on_an_ice40(device, inverters):
    def add_state(m, a, b):
        state = Signal(len(a), init=0b0100)
        m.d.sync += state.eq(a ^ b)
        return adder(m, state, b)

    assert Circuit(add_state, 4, device).on_longest_path("inverted_in") == inverters


@pytest.mark.parametrize("root", [2, 8])
def test_the_wires_of_an_enable_grow_with_the_square_root_of_its_flip_flops(root):
    def hold(m, a, b):
        held = Signal.like(a)
        with m.If(b[0]):
            m.d.sync += held.eq(a)
        return held

    assert Circuit(hold, root**2).on_longest_path("enable_wires") == root


def test_bits_that_no_output_needs_take_no_cells():
    assert Circuit(lambda m, a, b: (a + b)[:3], 32).counts.sums == 3


@pytest.mark.parametrize(("device", "passes"), [("ecp5", 1), ("gowin", 1), ("up5k", 0), ("xc7", 0)])
def test_a_path_goes_through_a_multiplier_only_if_that_has_no_registers(device, passes):
    circuit = Circuit(lambda m, a, b: a * b, 8, device)
    assert circuit.luts == circuit.counts.sums == 0
    assert circuit.on_longest_path("dsp") == passes


@pytest.mark.parametrize(("address_bits", "blocks"), [(8, 1), (9, 2)])
def test_a_rom_takes_blocks_by_its_size(address_bits, blocks):
    def rom(m, a, b):
        m.submodules.rom = memory = Memory(shape=16, depth=1 << len(a), init=range(1 << len(a)))
        port = memory.read_port()
        m.d.comb += port.addr.eq(a)
        return port.data

    circuit = Circuit(rom, address_bits)
    assert circuit.netlist.memories["blocks"] == blocks
    assert circuit.on_longest_path("ram") == 1


def test_the_rough_estimate_of_many_lanes_is_near_the_whole_one():
    spec = find_top("nco", device="hx8k", output_width=8, lanes=6).spec
    assert rough_estimate(spec).cells == pytest.approx(estimate(spec).cells, rel=0.25)
    assert rough_estimate(spec).mhz == pytest.approx(estimate(spec).mhz, rel=0.1)


@pytest.mark.parametrize(
    ("options", "routed_mhz"),
    [
        ({"device": "hx8k", "output_width": 12, "dither": True, "clock": "170M"}, 168),
        ({"device": "up5k", "output_width": 12, "dither": True, "clock": "65M"}, 63),
        ({"device": "ecp5", "interface": "axis", "block_ram": 3, "clock": "212M", **CONTROLS}, 237),
    ],
    ids=str,
)
def test_no_more_is_promised_than_the_router_gives_a_dither_or_a_stall(options, routed_mhz):
    """Each rate is the one that ``cheapsine synth`` finds for that core."""
    spec = find_top("nco", segments="auto", **options).spec
    assert safe_mhz(spec) <= routed_mhz


@pytest.mark.slow
def test_a_large_stream_core_is_not_refused_at_a_clock_that_a_release_accepted():
    options = {"output_width": 12, "segments": "auto", "quadrature": True, "amplitude": True}
    top = find_top("nco", device="hx8k", interface="axis", lanes=3, clock=164e6, **options)
    assert safe_mhz(top.spec) < 164
