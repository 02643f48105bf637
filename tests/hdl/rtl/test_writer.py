"""The HDL writer alone: against Amaranth's simulator and its back end, and what it refuses."""

import operator
import random

import pytest
from amaranth.hdl import (
    Assert,
    Cat,
    ClockDomain,
    Const,
    Elaboratable,
    Instance,
    Module,
    Mux,
    Shape,
    Signal,
)
from amaranth.lib.memory import Memory
from amaranth.sim import Simulator

from bench.requests import any_cores
from bench.sweeps.equivalence import is_equivalent
from cheapsine.export.source import source
from cheapsine.interfaces import top_of
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.rtl import UNINITIALIZED, writer
from cheapsine.rtl.amaranth_internals import Untranslatable
from cheapsine.rtl.vhdl import bit_string
from support import shell

BINARY = [getattr(operator, name) for name in "add sub mul and_ or_ xor eq ne".split()]  # noqa: SIM905
UNARY = ["__invert__", "any", "all", "xor", "bool", "as_signed", "as_unsigned"]


class RandomLogic(Elaboratable):
    """Seeded expressions, conditions and registers, in two clock domains."""

    def __init__(self, seed):
        self.chance, self.m = random.Random(seed), Module()
        self.domains = {"sync": ClockDomain("sync"), "other": ClockDomain("other")}
        self.m.domains += self.domains.values()
        self.inputs = {}
        for name, domain in self.domains.items():
            self.inputs |= {f"{name}_clk": domain.clk, f"{name}_rst": domain.rst}
        self.values = [Signal(self.shape(), name=f"i{n}") for n in range(6)]
        self.inputs |= {signal.name: signal for signal in self.values}
        self.outputs = {f"o{n}": self.signal(f"o{n}") for n in range(60)}

    def shape(self):
        return Shape(self.chance.choice([1, 1, 2, 3, 5, 9, 33]), self.chance.random() < 0.4)

    def expression(self, depth=2):
        chance = self.chance
        if not depth:
            shape = self.shape()
            constant = Const(chance.choice([0, -1, chance.getrandbits(shape.width)]), shape)
            return constant if chance.random() < 0.2 else chance.choice(self.values)
        a, b, c = (self.expression(chance.randrange(depth)) for _ in range(3))
        start = chance.randrange(len(a))
        return chance.choice(
            [
                *[chance.choice(BINARY)(a, b)] * 4,
                getattr(a, chance.choice(UNARY))(),
                Mux(a, b, c),
                Cat(a, b[:0], c),
                a[start : chance.randint(start + 1, len(a))],
                # Without Cat, Amaranth's simulator does not read zeros past the end of an
                # expression.
                Cat(a).bit_select(Cat(b)[:5] | c[0], 1),
                a.matches("".join(chance.choices("01--", k=len(a)))),
            ]
        )

    def signal(self, name):
        m, chance, shape = self.m, self.chance, self.shape()
        init = Const(chance.getrandbits(shape.width), shape).value
        signal = Signal(shape, name=name, init=init, reset_less=chance.random() < 0.3)
        statements = m.d[chance.choice(["comb", "comb", "sync", "other"])]
        if chance.random() < 0.6:
            statements += signal.eq(self.expression())
        if chance.random() < 0.5:
            with m.If(self.expression(1).as_unsigned()):
                statements += signal[chance.randrange(len(signal)) :].eq(self.expression())
            with m.Elif(self.expression(1).as_unsigned()):
                statements += signal.eq(self.expression())
        self.values.append(signal)
        return signal

    def elaborate(self, platform):
        return self.m


def simulated(seed):
    """Rows of the inputs, and then of the outputs. A clock never moves with other inputs."""
    design, chance, rows = RandomLogic(seed), random.Random(seed), []

    async def bench(ctx):
        for row in range(120):
            for name, port in design.inputs.items():
                if name.endswith("clk") == row % 2:
                    high = chance.random() < 0.1
                    ctx.set(port, high if "rst" in name else chance.getrandbits(len(port)))
                    if name.endswith("clk"):
                        rows.append(levels(ctx))
            rows.append(levels(ctx))

    def levels(ctx):
        ports = design.inputs | design.outputs
        return {name: ctx.get(port.as_unsigned()) for name, port in ports.items()}

    simulator = Simulator(design)
    simulator.add_testbench(bench)
    simulator.run()
    return rows


def verilog_bench(design, rows):
    lines = [f"reg [{len(port) - 1}:0] {name} = 0;" for name, port in design.inputs.items()]
    lines += [f"wire [{len(port) - 1}:0] {name};" for name, port in design.outputs.items()]
    lines += [f"core dut({', '.join(rows[0])}); initial begin #1;"]
    for row in rows:
        lines += [f"{name} = 64'd{row[name]};" for name in design.inputs]
        lines += ["#1;", *(f'if ({o} !== 64\'d{row[o]}) $fatal(1, "{o}");' for o in design.outputs)]
    return "\n".join(["module bench;", *lines, '$display("PASSED"); end endmodule'])


def vhdl_bench(design, rows):
    ports = design.inputs | design.outputs
    lines = ["library ieee; use ieee.std_logic_1164.all; entity bench is end;"]
    lines.append("architecture a of bench is")
    for name, port in ports.items():
        kind = f"std_logic_vector({len(port) - 1} downto 0)" if len(port) > 1 else "std_logic"
        lines.append(f"signal {name} : {kind} := {bit_string(0, len(port))};")
    lines.append(f"begin dut : entity work.core port map ({', '.join(ports)}); process begin")
    for row in rows:
        bits = {name: bit_string(value, len(ports[name])) for name, value in row.items()}
        lines += [*(f"{name} <= {bits[name]};" for name in design.inputs), "wait for 1 ns;"]
        lines += [f'assert {o} = {bits[o]} report "{o}" severity failure;' for o in design.outputs]
    return "\n".join([*lines, 'report "PASSED"; wait; end process; end;'])


@pytest.mark.icarus
@pytest.mark.ghdl
@pytest.mark.parametrize("seed", range(4))
def test_random_logic_does_what_it_does_in_amaranths_simulator(seed, tmp_path):
    rows = simulated(seed)
    for language, bench, commands in [
        (VERILOG, verilog_bench, "iverilog core.v bench.v && vvp a.out"),
        (VHDL, vhdl_bench, "ghdl -a core.vhd bench.vhd && ghdl --elab-run bench"),
    ]:
        design = RandomLogic(seed)
        text = writer.module(design, "core", design.inputs, design.outputs, language)
        (tmp_path / f"core{language.suffix}").write_text(text)
        (tmp_path / f"bench{language.suffix}").write_text(bench(design, rows))
        assert "PASSED" in shell("sh", "-c", f"{commands} 2>&1", cwd=tmp_path)


@pytest.mark.slow
@pytest.mark.abc
@pytest.mark.parametrize("seed", range(3))
def test_a_core_is_equivalent_to_that_of_amaranths_back_end(seed):
    (top,) = any_cores(random.Random(seed), 1, phase_width=12, modulus=None)
    verilog = source(top, "ours")
    assert is_equivalent(verilog, top_of(top.spec))
    assert seed or not is_equivalent(verilog.replace(" + ", " | "), top_of(top.spec))


def read(m, a, memory, domain="sync", writes=0, **keywords):
    m.submodules.memory = memory
    ports = [memory.write_port(granularity=keywords.get("granularity")) for _ in range(writes)]
    port = memory.read_port(domain=domain, transparent_for=ports * keywords.get("transparent", 0))
    m.d.comb += [each.addr.eq(a) for each in (port, *ports)]
    return port.data


def ram(init=(), attrs=UNINITIALIZED, depth=4):
    return Memory(shape=4, depth=depth, init=init, attrs=attrs)


def register(m, a, domain, **declared):
    if declared:
        m.domains += ClockDomain(domain, **declared)
    m.d[domain] += (stored := Signal(4)).eq(a)
    return stored


def after(m, statement, value):
    m.d.comb += statement
    return value


def instance(m, a):
    m.submodules.cell = Instance("SB_LUT4", i_I0=a[0])
    return a


def driven_twice(m, a):
    m.submodules.inner = inner = Module()
    inner.d.comb += (both := Signal(2))[0].eq(a)
    return after(m, both[1].eq(a), both)


REFUSED = [
    ("combinational or transparent", lambda m, a: read(m, a, ram(), "comb")),
    ("combinational or transparent", lambda m, a: read(m, a, ram(), writes=1, transparent=1)),
    ("contents of the RAM", lambda m, a: read(m, a, ram(init=[1]), writes=1)),
    ("contents of the RAM", lambda m, a: read(m, a, ram(attrs={}), writes=1)),
    ("one port more", lambda m, a: read(m, a, ram(), writes=2)),
    ("written in parts", lambda m, a: read(m, a, ram(), writes=1, granularity=2)),
    ("not a power of two", lambda m, a: read(m, a, ram(depth=3))),
    ("domain other, unless it is declared", lambda m, a: register(m, a, "other")),
    ("domain other, unless .* input", lambda m, a: register(m, a, "other", reset_less=True)),
    ("synchronous reset", lambda m, a: register(m, a, "other", async_reset=True)),
    ("rising edge", lambda m, a: register(m, a, "other", clk_edge="neg")),
    ("the Instance cell", instance),
    ("two drivers", driven_twice),
    ("Property statement", lambda m, a: after(m, Assert(a), a)),
    ("the operator <<", lambda m, a: a << a),
    ("the operator <", lambda m, a: a < 3),
    ("the operator -", lambda m, a: -a),
    ("part", lambda m, a: a.word_select(a[0], 2)),
    ("bit of the signed", lambda m, a: a.as_signed().bit_select(a, 1)),
    ("an assignment to", lambda m, a: after(m, (s := Signal(4)).bit_select(a, 1).eq(1), s)),
    ("depends on itself", lambda m, a: after(m, (s := Signal(4)).eq(s + a), s)),
    ("the input a, which the design drives", lambda m, a: after(m, a.eq(1), a)),
]


@pytest.mark.parametrize(("message", "make"), REFUSED, ids=[message for message, _ in REFUSED])
def test_what_cannot_be_translated_exactly_is_refused(message, make):
    m, domain, a, out = Module(), ClockDomain("sync"), Signal(4), Signal(4)
    m.domains += domain
    m.d.comb += out.eq(make(m, a))
    with pytest.raises(Untranslatable, match=message):
        writer.module(
            m, "core", {"clk": domain.clk, "rst": domain.rst, "a": a}, {"o": out}, VERILOG
        )
