"""Our models of the RAM blocks: against the memories that Yosys puts into them, and in cores."""

import json
import re
from dataclasses import replace
from random import Random

import pytest

from cheapsine.errors import CheckError
from cheapsine.search.choice import find_top
from cheapsine_boards.gate_simulator import GateSimulator
from cheapsine_boards.netlist import netlist_of, synthesize
from cheapsine_boards.netlist_checks import check_core
from cheapsine_boards.parts import PARTS
from support import cheapsine, wide

pytestmark = pytest.mark.slow
DEVICES = ["ecp5", "xc7", "gowin", "xo2"]
READ_A = "if (read_a) out_a <= words[at_a];"
USES = {
    "one read": READ_A,
    "two reads": f"{READ_A} if (read_b) out_b <= words[at_b];",
    "a read and a write": f"{READ_A} if (read_b) words[at_b] <= data;",
    "a read with a reset": "if (read_b) out_a <= 0; else out_a <= words[at_a];",
}
#: Each use, with the bits of its address and of its word. CI takes the first two.
MEMORIES = [
    ("two reads", 9, 18),
    ("a read and a write", 8, 36),
    ("one read", 9, 36),
    ("one read", 9, 72),
    ("one read", 12, 2),
    ("two reads", 10, 36),
    ("two reads", 11, 9),
    ("two reads", 12, 4),
    ("two reads", 13, 1),
    ("a read and a write", 8, 72),
    ("a read and a write", 10, 9),
    ("a read and a write", 12, 2),
    ("a read and a write", 13, 1),
    ("a read with a reset", 10, 18),
]


def memory(use, address_bits, width):
    random = Random(1)
    words = (
        f"words[{n}] = {width}'d{random.getrandbits(width)};" for n in range(1 << address_bits)
    )
    return f"""
        module core(input clk, read_a, read_b, input [{address_bits - 1}:0] at_a, at_b,
            input [{width - 1}:0] data, output reg [{width - 1}:0] out_a, out_b);
        initial {{out_a, out_b}} = 0;
        (* ram_style = "block" *) reg [{width - 1}:0] words [0:{(1 << address_bits) - 1}];
        initial begin {" ".join(words)} end
        always @(posedge clk) begin {USES[use]} end
        endmodule
    """


@pytest.mark.parametrize("device", DEVICES)
@pytest.mark.parametrize(
    ("use", "address_bits", "width"), [*MEMORIES[:2], *(wide(*each) for each in MEMORIES[2:])]
)
def test_a_memory_in_blocks_does_what_its_source_does(device, use, address_bits, width, tmp_path):
    verilog, random = memory(use, address_bits, width), Random(2)
    (tmp_path / "core.v").write_text(verilog)
    netlist = synthesize(PARTS[device], tmp_path, "core", dsp=False)
    # Few addresses, so that a written word is read again, at times in the same clock.
    addresses = [random.getrandbits(address_bits) for _ in range(24)]
    rows = [
        {name: random.choice(addresses) for name in ("at_a", "at_b")}
        | {name: random.getrandbits(1) for name in ("read_a", "read_b")}
        | {"data": random.getrandbits(width)}
        for _ in range(400)
    ]
    found = list(GateSimulator(netlist.verilog, netlist.models, "core").play(rows))
    assert netlist.ram_cells
    assert found == list(GateSimulator(verilog, "", "core").play(rows))
    assert len({row["out_a"] for row in found}) > 1


@pytest.mark.parametrize("device", DEVICES)
def test_a_table_on_two_ports_is_right_and_one_wrong_word_is_found(device):
    top = find_top("nco", device=device, output_width=8, quadrature=True, block_ram=1)
    netlist = netlist_of(top, "core")
    assert len(netlist.ram_cells) == top.spec.block_rams == 1
    check_core(top, netlist)

    def with_lowest_bit_wrong(found):
        return f"{found[1]}{int(found[2], 16) ^ 1:x})"

    first_word = r"(\.INIT(?:VAL|_RAM)?_00\(\d+'h\w+)(\w)\)"
    wrong, count = re.subn(first_word, with_lowest_bit_wrong, netlist.verilog)
    assert count == 1
    with pytest.raises(CheckError, match="synthesis has broken the core"):
        check_core(top, replace(netlist, verilog=wrong))


@pytest.mark.parametrize("device", ["xc7", *map(wide, ["ecp5", "gowin", "xo2"])])
def test_synth_and_verify_check_a_netlist_with_ram(device):
    request = f"sine --device {device} --output-width 8 --block-ram 1"
    figures = json.loads(cheapsine(f"synth {request} --json").stdout)
    assert figures["netlist_checked"]
    assert figures["block_rams"] == 1
    assert "netlist" in cheapsine(f"verify {request} --netlist --simulator icarus").stdout
