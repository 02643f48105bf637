"""Netlists against the model, in more than one order of names, and that a wrong one is found."""

from random import Random

import pytest
from hypothesis import given, reject

from bench.sweeps import netlists, user_products
from cheapsine import RequestError
from cheapsine.errors import CheckError
from cheapsine.export.source import source
from cheapsine.hardware.arithmetic.multiply_add import MultiplyAdd
from cheapsine.hardware.phase import accumulator
from cheapsine.rtl.graph import Tap
from cheapsine.rtl.lowering import Lowering
from cheapsine.search.choice import find_top
from cheapsine_boards import synthesis, toolchain
from cheapsine_boards.cell_models import cell_models
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core
from cheapsine_boards.parts import ECP5, GOWIN
from strategies import FORMS, cores, mixers
from support import cheapsine, examples, wide

pytestmark = pytest.mark.slow
SPACED = {"device": "up5k", "clocks_per_sample": 8}


# Seeds 2, 4, 7 and 8 are for the ECP5, the xc7, the Gowin and the HX8K, whose netlists other tests
# check too. Seed 5 has the device of seed 1.
WIDE_SEEDS = [0, 2, 4, 5, *range(7, 24), 304, 306, 307, 324, 325, 349, 356, 373, 380, 480, 482]


@pytest.mark.parametrize("seed", [1, 3, 6, 348, 372, 399, 481, 484, *map(wide, WIDE_SEEDS)])
def test_a_slice_of_the_sweep(seed):
    assert netlists.check(seed).fault is None


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("nco", SPACED),
        ("nco", SPACED | {"output_width": 18}),
        ("mixer", {"output_width": 18, "max_multipliers": 8, "clocks_per_sample": 2}),
        ("nco", {"coherent": True, "output_width": 10}),
    ],
    ids=str,
)
@pytest.mark.parametrize("order", [0, 1, wide(2), wide(3), wide(4)])
def test_no_order_of_names_loses_a_block(kind, options, order):
    top = find_top(kind, **options)
    netlist = netlist_of(top, "core", order=order)
    check_core(top, netlist)
    assert netlist.counts["SB_MAC16"] == top.spec.multipliers


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("sine", {"output_width": 20, "phase_width": 12, "terms": 3, "max_multipliers": 8}),
        ("nco", {"device": "xc7", "clocks_per_sample": 2, "quadrature": True, "coherent": True}),
    ],
    ids=["a sum of 33 bits", "a sum that wraps before a product"],
)
def test_no_adder_is_packed_into_a_block_that_cannot_do_its_work(kind, options):
    top = find_top(kind, **options)
    for order in 0, 1:
        check_core(top, netlist_of(top, "core", order=order))


@pytest.mark.parametrize(
    ("core", "form", "order"),
    [
        ("coherent", "a register", 0),
        ("33 bits", "live handshakes", 1),
        ("sine", "registers on both sides", 1),
        ("down", "an adder and a register", 0),
        *(wide(core, "registers on both sides", 2) for core in user_products.CORES),
    ],
)
def test_a_users_product_may_drive_any_input(core, form, order):
    """`python -m bench products` has every core with every form, in two orders."""
    assert user_products.fault(core, form, order) is None


def test_no_wire_is_kept_between_two_adders():
    """With ``keep`` on such a wire, Yosys loses an inverter of this core."""
    top = find_top("sine", device="hx8k", output_width=12)
    assert "keep" not in source(top, "core").partition("\nmodule")[2]
    check_core(top, netlist_of(top, "core"))


#: CI takes one of each method, and of each arithmetic.
FORMS_IN_CI = ["whole turn", "symmetric", "curvature", "radix-4 segments"]


@pytest.mark.parametrize("form", [name if name in FORMS_IN_CI else wide(name) for name in FORMS])
def test_the_netlist_of_each_form_is_right_in_two_orders_of_names(form):
    top = find_top("nco", **FORMS[form].options)
    for order in 0, 1:
        check_core(top, netlist_of(top, "core", order=order))


def nodes_behind(bits):
    return {bit.node for word in bits for bit in word if isinstance(bit, Tap)}


def graph(options, device):
    """The nodes of a core with DSP blocks on this device, and its products among them."""
    plain = {name: v for name, v in options.items() if name not in ("clock", "free_running")}
    try:
        top = find_top(**plain | {"device": device, "max_multipliers": 8})
    except RequestError:
        reject()
    lowering = Lowering(top, top.inputs)
    nodes, waiting = set(), nodes_behind(map(lowering.output, top.outputs.values()))
    while waiting:
        nodes |= waiting
        waiting = {n for node in waiting for n in nodes_behind(node.inputs + node.controls)} - nodes
    return nodes, {node for node in nodes if node.op.endswith("*")}


@examples(12)
@given(cores() | mixers())
def test_no_operand_of_an_xc7_block_could_become_its_pre_adder(options):
    for product in graph(options, "xc7")[1]:
        for operand in product.controls:
            behind = nodes_behind(word for node in nodes_behind([operand]) for word in node.inputs)
            assert {node.op for node in behind} != {"+"}


@examples(25)
@given(cores() | mixers())
def test_each_ice40_block_ends_in_a_register_that_no_other_block_can_take(options):
    """Yosys packs a product, an adder behind it, and then a register."""
    nodes, products = graph(options, "up5k" if options["output_width"] % 2 else "generic")

    def readers(of):
        return {node for node in nodes if nodes_behind(node.inputs + node.controls) & of}

    adders = readers(products)
    assert {node.op for node in adders} <= {"+", "-"}
    for adder in adders:  # an adder is written only as wide as its register
        width = min(adder.width, max(node.width for node in readers({adder})))
        assert (adder.op, width) != ("+", 33)
    registers = readers(adders)
    assert {node.op for node in registers} <= {"register"}
    for operand in (word for node in products | adders for word in node.inputs + node.controls):
        assert not (nodes_behind([operand]) and nodes_behind([operand]) <= registers)


@pytest.fixture
def shared_registers(monkeypatch):
    """Plants a fault: a DSP block takes the output register of another as its operand."""
    monkeypatch.setattr(MultiplyAdd, "_block_operands", MultiplyAdd._operands)


def test_synth_fails_a_core_whose_blocks_share_a_register(shared_registers):
    result = cheapsine("synth nco --device up5k --clocks-per-sample 8 --output-width 18", status=1)
    assert "synthesis has broken the core" in result.stderr
    assert result.stdout == ""


@pytest.mark.parametrize("interface", ["plain", "axis", "wishbone"])
def test_no_figure_is_taken_from_a_harness_that_has_lost_a_block(interface, monkeypatch):
    write = "write_json harness.json"
    run = toolchain.run

    def losing(tool, words, folder):
        words = [word.replace(write, f"delete t:SB_MAC16; {write}") for word in words]
        return run(tool, words, folder)

    monkeypatch.setattr(toolchain, "run", losing)
    top = find_top("nco", device="up5k", output_width=12, interface=interface)
    with pytest.raises(CheckError, match="broken the core in the harness"):
        synthesis.measure(top, seeds=[])


def test_build_writes_no_bitstream_whose_samples_are_wrong(monkeypatch, tmp_path):
    advanced = accumulator.AccumulatorPorts._advanced
    monkeypatch.setattr(
        accumulator.AccumulatorPorts, "_advanced", lambda *given: advanced(*given) + 1
    )
    result = cheapsine("build --board hx8k-evn -o", tmp_path, status=1)
    assert "in its netlist, sample" in result.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("family", "width", "cell"),
    [(ECP5, 18, "MULT18X18D"), *((GOWIN, width, f"MULT{width}X{width}") for width in (9, 18, 36))],
    ids=lambda value: getattr(value, "synthesis", value),
)
def test_our_models_of_multipliers_multiply(family, width, cell):
    if family is ECP5:
        wires = {"A": ("a", 18), "B": ("b", 18), "P": ("p", 36)}
        pins = [f".{pin}{n}({net}[{n}])" for pin, (net, bits) in wires.items() for n in range(bits)]
        pins += [".SIGNEDA(a_signed)", ".SIGNEDB(b_signed)"]
    else:
        pins = [".A(a)", ".B(b)", ".DOUT(p)", ".ASIGN(a_signed)", ".BSIGN(b_signed)"]
    ports = f"input [{width - 1}:0] a, b, input a_signed, b_signed, output [{2 * width - 1}:0] p"
    verilog = f"module top({ports}); {cell} block({', '.join(pins)}); endmodule"
    random, size = Random(1), 1 << width
    rows = [
        {name: random.choice([0, size // 2, size - 1, random.randrange(size)]) for name in "ab"}
        | {f"{name}_signed": random.getrandbits(1) for name in "ab"}
        for _ in range(200)
    ]
    results = GateSimulator(verilog, cell_models(family), "top").play(rows)
    for row, result in zip(rows, results, strict=True):
        a, b = (row[n] - size * (row[f"{n}_signed"] and row[n] >= size // 2) for n in "ab")
        assert result["p"] == a * b % size**2


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("assign y = a & b; assign y = a | b;", "two drivers"),
        ("assign y = ~(y & a) ^ b;", "combinational loop"),
        ("reg q; always @(negedge a) q <= b; assign y = q;", "cannot be simulated"),
    ],
)
def test_the_simulator_refuses_what_it_would_get_wrong(body, message):
    with pytest.raises(CheckError, match=message):
        GateSimulator(f"module top(input a, b, output y); {body} endmodule", "", "top")
