"""The languages, and the module names that every tool for each of them takes."""

import re
import unicodedata
from dataclasses import dataclass

from ..errors import RequestError
from .parsers import Parser

_MAX_NAME_LENGTH = 120

# IEEE 1800-2017 annex B, which holds those of Verilog, and the words that simulators reserve too.
_VERILOG_WORDS = frozenset(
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

# Those of VHDL-93, 2008 and 2019, and then the names that a core or its bench needs to see.
_VHDL_WORDS = frozenset(
    """
    abs access after alias all and architecture array assert assume assume_guarantee attribute begin
    block body buffer bus case component configuration constant context cover default disconnect
    downto else elsif end entity exit fairness file for force function generate generic group
    guarded if impure in inertial inherit inout is label library linkage literal loop map mod nand
    new next nor not null of on open or others out package parameter port postponed private
    procedure process property protected pure range record register reject release rem report
    restrict restrict_guarantee return rol ror select sequence severity shared signal sla sll sra
    srl strong subtype then to transport type unaffected units until use variable view vmode vpkg
    vprop vunit wait when while with xnor xor
    ieee std work std_logic std_logic_vector signed unsigned resize rising_edge to_integer
    to_unsigned shift_left boolean string natural integer choose choose_bit flag keep rom_style
    no_rw_check to_01
    """.split()  # noqa: SIM905
)


@dataclass(frozen=True)
class Language:
    """Verilog or VHDL, and its rules for names.

    ``suffix`` is the usual one of a file, and ``comment`` begins a comment.
    """

    title: str
    suffix: str
    comment: str
    reserved: frozenset[str]

    def commented(self, lines: list[str]) -> str:
        return "".join(f"{self.comment} {line}".rstrip() + "\n" for line in lines)

    def objection(self, name: str) -> str | None:
        """Why a name of letters, digits and underscores will not do, if it will not."""
        if self is VERILOG:
            return "is a Verilog keyword" if name in self.reserved else None
        if "" in name.split("_"):
            return "has an underscore first, last or twice in a row, which VHDL does not allow"
        return "is reserved in VHDL" if name.lower() in self.reserved else None

    def module_name(self, given: str | None, stem: str) -> str:
        """The name that was given, if it is legal; or with none, one after the file's stem."""
        if given is not None and (objection := self.objection(given)):
            raise RequestError(
                f"module name {given!r} {objection}; try --name {name_from(given, self)}"
            )
        return given or name_from(stem, self)


VERILOG = Language("Verilog", ".v", "//", _VERILOG_WORDS)
VHDL = Language("VHDL", ".vhd", "--", _VHDL_WORDS)


SUFFIXES = (".v", ".sv", ".vh", ".svh", ".vhd", ".vhdl")


def language_of(suffix: str) -> Language:
    return VHDL if suffix.lower() in (".vhd", ".vhdl") else VERILOG


# Verilator refuses a top module that is named like one of its own ports. Add no later port here: a
# file's stem must keep giving the same name, and ``generate`` says where one meets a port.
_PORT = re.compile(
    r"phase|step|offset|sync|amplitude|chirp|clk|rst|enable|phase_valid"
    r"|sine|cosine|channel|sample_valid|ready"
    r"|wb_(cyc|stb|we|adr|sel|dat_[wr]|ack)|s_axil_\w+|aclk|aresetn|[sm]_axis_\w+_t\w+"
)


class ModuleName(Parser):
    metavar = "MODULE"
    limits = f"up to {_MAX_NAME_LENGTH} letters, digits and underscores, with no digit first"

    def read(self, name: str, value: object) -> str:
        module = str(value)
        if not re.fullmatch(rf"[A-Za-z_][A-Za-z0-9_]{{0,{_MAX_NAME_LENGTH - 1}}}", module):
            raise self.refusal(f"module {name}", value, f"; try --name {name_from(module)}")
        return module


def name_from(stem: str, language: Language = VERILOG) -> str:
    """A legal name that is as close to a file's stem as can be."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", stem) if not unicodedata.combining(c))
    name = re.sub(r"[^A-Za-z0-9_]", "_", plain)
    if language is VHDL:
        name = "_".join(filter(None, name[:_MAX_NAME_LENGTH].split("_")))
    if not name.strip("_") or name[0].isdigit():
        name = f"core_{name}".rstrip("_")
    is_port = _PORT.fullmatch(name.lower() if language is VHDL else name)
    name = name[:_MAX_NAME_LENGTH] if language is VERILOG else name[:_MAX_NAME_LENGTH].rstrip("_")
    return f"{name}_core" if is_port or language.objection(name) else name
