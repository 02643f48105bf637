"""The written Verilog, proved against the properties in this folder, for runs of any length.

Yosys turns both into one circuit. ABC's `pdr` then finds an inductive invariant that implies every
assertion, or a run that breaks one. A time-out is a failure.
"""

import re
import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path

import pytest

from bench.sweeps.netlists import with_skid_buffer
from cheapsine.export.source import source
from cheapsine.export.subject import subject
from cheapsine.hardware.registers import handover
from cheapsine_boards import toolchain

pytestmark = [pytest.mark.slow, pytest.mark.abc]

SMALL = {"output_width": 4, "phase_width": 4, "device": "hx8k"}
INNER_WIDTH = 4
#: In place of 1024 bus clocks, which only makes a counter shorter. A simulation has the real one.
MAX_WAIT_CLOCKS = 4


@dataclass(frozen=True)
class Proof:
    """`bugs` maps a name to a pattern in the core's Verilog, and what replaces it.

    `flags` and `words` are the core's wires that the properties speak of, by their names there.
    """

    properties: str
    options: dict
    bugs: dict
    flags: dict = field(default_factory=dict)
    words: dict = field(default_factory=dict)
    has_skid_buffer: bool = False


AXI_LITE_BUGS = {"response withdrawn": (r"~s_axil_bready", "1'b0")}
WISHBONE_BUGS = {"two acks": (r"wb_stb & ~acknowledged", "wb_stb")}
CHANNELS = {"channels": 2, "trigger": True}
FABRIC = {"profiles": 2, "streaming": "step", "trigger": True}
STARVES = {
    "an apply waits for a hop": (r"active_reads & active_collides", "enable & active_collides")
}
PROFILES = Proof(
    "profiles",
    {"interface": "wishbone", "profiles": 3, "trigger": True},
    bugs={
        "a read meets a write": (r"active_reads & active_collides", "1'b0"),
        "a word stays after an apply": (r"~\(active_applies & active_collides\)", "1'b1"),
        "a marker comes twice": (r"active_masked \| active_repeated", "active_masked"),
    },
    flags={
        "lands": "handover_apply",
        "starting": "active_starting",
        "reads": "active_reads",
        "writes": "active_write_en_a",
        "marker": "active_marker",
    },
    words={
        "shadow_step": "registers_step_byte0",
        "shadow_profile": "registers_profile_word",
        "step": "active_step",
        "picked": "active_picked",
        "chosen": "active_chosen",
    },
)
AXI_STREAM = Proof(
    "axi_stream",
    {"kind": "mixer", "interface": "axis", "input_width": 4, "user_width": 4, "last": True},
    bugs={
        "lost": (r"valid_2 <= valid_1;", "valid_2 <= valid_1 & ~valid_3;"),
        "withdrawn": (r"m_axis_data_tvalid = ", "m_axis_data_tvalid = m_axis_data_tready & "),
    },
)
SKID_BUGS = {
    "a waiting sample is lost": (r"kept_valid <= skid_buffer_out_valid", "kept_valid <= 1'b0"),
    "the stages never wait": (r"if \(skid_buffer_enable\)", "if (1'b1)"),
}
CROSSING = Proof(
    "crossing",
    {"interface": "wishbone", "async_bus": True, "trigger": True, "offset": True},
    bugs={
        "a reset applies": (
            r"handover_request \^ \(registers_asked",
            "handover_request & ~bus_rst ^ (registers_asked",
        ),
        "a reset tears": (r"if \(handover_wipe\)", "if (bus_rst)"),
        "a cancel is dropped": (r"\(registers_cancel & ", "(1'b0 & "),
        "any apply is withdrawn": (r"\(\|\(handover_kept & 5'h10\)\)", "1'b1"),
        "an old cancel stays on its way": (r"unanswered \| handover_cancel;", "unanswered;"),
    },
    flags={"asked": "registers_asked", "lands": "handover_due", "pending": "handover_pending"},
    words={
        "step": "active_step",
        "offset": "active_offset",
        "shadow_step": "registers_step_byte0",
        "shadow_offset": "registers_offset_byte0",
    },
)
POWER_UP_BUGS = {
    "a reset does not cancel": (r"handover_cancel <= bus_rst \|", "handover_cancel <="),
    "the samples do not wait after their reset": (r"~handover_waking\[0\]", "1'b1"),
}
HANGS = {"a write waits for ever": (r"handover_waited \+ 3'd1", "handover_waited")}
WHOLE_UPDATES = Proof(
    "whole_updates",
    {"interface": "wishbone", "trigger": True, "offset": True},
    bugs={
        "a stale register is applied": (r"& ~registers_stale\b", ""),
        "another byte ends the staleness": (
            r"if \(registers_step_selected & (\w+) & wb_sel\[0\]\)",
            r"if (registers_step_selected & \1)",
        ),
    },
    flags={
        "asked": "registers_asked",
        "lands": "handover_apply",
        "pending": "handover_pending",
        "dropped": "registers_dropped",
    },
    words={"step": "active_step", "offset": "active_offset"},
)
DDS_COMPILER = Proof(
    "dds_compiler",
    {
        "kind": "dds-compiler",
        "output_width": None,
        "phase_width": None,
        "set": [
            "Parameter_Entry=Hardware_Parameters",
            "Phase_Width=3",
            "Output_Width=3",
            "Latency=3",
            "Phase_Increment=Streaming",
            "Phase_offset=Programmable",
            "Has_TREADY=true",
            "Has_ACLKEN=true",
            "Has_ARESETn=true",
            "S_PHASE_Has_TUSER=User_Field",
            "M_DATA_Has_TUSER=User_Field",
            "M_PHASE_Has_TUSER=User_Field",
        ],
    },
    bugs={
        "a sample is lost in a stall": (r"data_is_full <= ", "data_is_full <= 1'b0 & "),
        "valid waits for ready": (r"(m_axis_phase_tvalid =) ", r"\1 m_axis_phase_tready & "),
        "a waiting sample is overwritten": (r"aclken & ~phase_is_full\)", "aclken)"),
        "aclken is ignored": (r"if \(aclken\)", "if (1'b1)"),
    },
)
PROOFS = {
    "dds_compiler": DDS_COMPILER,
    "axi_stream": AXI_STREAM,
    "axi_stream with a skid buffer": replace(AXI_STREAM, bugs=SKID_BUGS, has_skid_buffer=True),
    "axi_lite": Proof("axi_lite", {"interface": "axi-lite", **CHANNELS}, AXI_LITE_BUGS),
    "axi_lite with profiles": Proof(
        "axi_lite", {"interface": "axi-lite", **FABRIC}, AXI_LITE_BUGS | STARVES
    ),
    "wishbone": Proof("wishbone", {"interface": "wishbone", **CHANNELS}, WISHBONE_BUGS),
    "wishbone with profiles": Proof(
        "wishbone", {"interface": "wishbone", **FABRIC}, WISHBONE_BUGS | STARVES
    ),
    "profiles": PROFILES,
    "profiles on two clocks": replace(PROFILES, options=PROFILES.options | {"async_bus": True}),
    "axi_lite on two clocks": Proof(
        "axi_lite", {"interface": "axi-lite", "async_bus": True}, AXI_LITE_BUGS | HANGS
    ),
    "wishbone on two clocks": Proof(
        "wishbone", {"interface": "wishbone", "async_bus": True}, WISHBONE_BUGS | HANGS
    ),
    "crossing": CROSSING,
    "crossing from any state": replace(
        CROSSING, options=CROSSING.options | {"no_init": True}, bugs=POWER_UP_BUGS
    ),
    "whole updates": WHOLE_UPDATES,
    "whole updates on two clocks": replace(
        WHOLE_UPDATES,
        options=WHOLE_UPDATES.options | {"async_bus": True},
        bugs=WHOLE_UPDATES.bugs
        | {"no write waits": (r"~handover_blocks_writes", "~handover_bus_waking[0]")},
        flags=WHOLE_UPDATES.flags | {"lands": "handover_due"},
    ),
}


def with_inner_ports(text, proof):
    ports = [f"output wire inner_{name}," for name in proof.flags]
    ports += [f"output wire [{INNER_WIDTH - 1}:0] inner_{name}," for name in proof.words]
    wires = [f"assign inner_{name} = {wire};" for name, wire in (proof.flags | proof.words).items()]
    text = text.replace("module core (", "\n".join(["module core (", *ports]))
    return text.replace("endmodule", "\n".join([*wires, "endmodule"]))


def verdicts(proof, folder):
    """Whether the properties hold for the core as it is written, and with each bug."""
    options = SMALL | proof.options
    top = subject(options.pop("kind", "nco"), options).find()
    top = with_skid_buffer(top) if proof.has_skid_buffer else top
    text = with_inner_ports(source(top, "core"), proof)
    texts = {"as written": text}
    for bug, (pattern, replacement) in proof.bugs.items():
        texts[bug], count = re.subn(pattern, replacement, text)
        assert count, bug

    properties = Path(__file__).with_name(f"{proof.properties}.sv")
    (folder / "properties.sv").write_text(properties.read_text())
    macros = f"-DLATENCY={top.core.latency} -DLONGEST_WRITE=8 -DMAX_WAIT_CLOCKS={MAX_WAIT_CLOCKS}"
    macros += " -DTWO_CLOCKS -DLONGEST_READ=5" if top.file.async_bus else " -DLONGEST_READ=2"
    macros += " -DANY_STATE" if top.file.no_init else ""
    macros += " -DFABRIC" if top.file.streaming else ""
    clocking = "clk2fflogic" if top.file.async_bus else "async2sync"
    script = []
    for number, text in enumerate(texts.values()):
        (folder / f"{number}.v").write_text(text)
        script.append(
            f"design -reset; read_verilog {number}.v; "
            f"read_verilog -formal -sv {macros} properties.sv; "
            f"prep -flatten -top properties; memory_map; {clocking}; chformal -lower; "
            "opt -fast -keepdc; techmap; dffunmap; setundef -undriven -anyseq; aigmap; "
            f"opt_clean; write_aiger -I -B -zinit {number}.aig"
        )
    toolchain.run("yosys", ["-q", "-p", "; ".join(script)], folder)
    found = {}
    for number, label in enumerate(texts):
        command = ["berkeley-abc", "-c", f"read {number}.aig; fold; strash; pdr"]
        printed = subprocess.check_output(command, cwd=folder, text=True, timeout=180)
        found[label] = re.search("Property proved|was asserted", printed)[0] == "Property proved"
    return found


@pytest.mark.parametrize("name", PROOFS)
def test_the_properties_hold_and_a_planted_bug_breaks_them(name, tmp_path, monkeypatch):
    monkeypatch.setattr(handover, "MAX_WAIT_CLOCKS", MAX_WAIT_CLOCKS)
    proof = PROOFS[name]
    assert verdicts(proof, tmp_path) == {"as written": True} | dict.fromkeys(proof.bugs, False)
