"""Module names that every Verilog and SystemVerilog tool takes."""

import re
import unicodedata

from ..errors import RequestError
from ..kinds import Kind

_LONGEST = 120

# IEEE 1800-2017 annex B, which holds those of Verilog, and the words that simulators reserve too.
KEYWORDS = frozenset(
    """
    accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
    before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
    checker class clocking cmos config const constraint context continue cover covergroup coverpoint
    cross deassign default defparam design disable dist do edge else end endcase endchecker endclass
    endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage
    endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event
    eventually expect export extends extern final first_match for force foreach forever fork
    forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins
    implements implies import incdir include initial inout input inside instance int integer
    interconnect interface intersect join join_any join_none large let liblist library local
    localparam logic longint macromodule matches medium modport module nand negedge nettype new
    nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed parameter pmos
    posedge primitive priority program property protected pull0 pull1 pulldown pullup
    pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime
    ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always
    s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal showcancelled
    signed small soft solve specify specparam static string strong strong0 strong1 struct super
    supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout time
    timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union
    unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait
    wait_order wand weak weak0 weak1 while wildcard wire with within wor xnor xor
    bool wone wreal std mailbox process semaphore
    """.split()  # noqa: SIM905
)

# Verilator refuses a top module that is named like one of its own ports.
_PORT = re.compile(
    r"clk|rst|enable|phase|phase_valid|step|offset|amplitude|sync|sine|cosine|channel|sample_valid"
    r"|ready|aclk|aresetn|[sm]_axis_\w+_t\w+"
)


class ModuleName(Kind):
    metavar = "MODULE"
    limits = f"up to {_LONGEST} letters, digits and underscores, with no digit first"

    def read(self, name: str, value: object) -> str:
        module = str(value)
        if not re.fullmatch(rf"[A-Za-z_][A-Za-z0-9_]{{0,{_LONGEST - 1}}}", module):
            raise self.refusal(f"module {name}", value, f"; try --name {name_from(module)}")
        if module in KEYWORDS:
            raise RequestError(
                f"module name {module!r} is a Verilog keyword; try --name {module}_core"
            )
        return module


def name_from(stem: str) -> str:
    """A legal name that is as close to a file's stem as can be."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", stem) if not unicodedata.combining(c))
    name = re.sub(r"[^A-Za-z0-9_]", "_", plain)
    if not name.strip("_") or name[0].isdigit():
        name = f"core_{name}".rstrip("_")
    return f"{name}_core" if name in KEYWORDS or _PORT.fullmatch(name) else name[:_LONGEST]
