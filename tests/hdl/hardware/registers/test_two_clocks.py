"""What crosses between the bus's clock and the samples': its flip-flops, and when it is read."""

import re
from itertools import groupby

import pytest
from amaranth.hdl import ClockDomain, Fragment, Module
from amaranth.sim import Simulator
from amaranth_boards.arty_a7 import ArtyA7_35Platform

from cheapsine import BusNCO, generate
from cheapsine.export.source import source
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.request.register_map import APPLY, ARM, CANCEL, DROPPED, PENDING, STALE
from cheapsine.search.choice import find_top
from cheapsine_boards.netlist import netlist_of
from processor import Processor
from support import wide

CROSSING = {"async_bus": True, "trigger": True, "chirp": True, "output_width": 4, "phase_width": 8}


@pytest.mark.parametrize("suffix", [".v", ".vhd"])
def test_the_file_marks_its_synchronizers_and_names_the_paths(suffix, tmp_path):
    path = tmp_path / f"lo{suffix}"
    generate("nco", path, interface="axi-lite+axis", **CROSSING)
    head, _, code = " ".join(path.read_text().split()).partition(
        " lo is port" if "h" in suffix else "module lo ("
    )
    stages = set(re.findall(r"\w+_sync_stage\d", code))
    marked = re.findall(r'ASYNC_REG of (\w+)|ASYNC_REG = "TRUE"[^;]* (\w+);', code)
    assert len(stages) == 14
    assert {"".join(names) for names in marked} == stages
    named = re.findall(r"[\w*]*(?:_sync_stage0|_byte\*)|handover_\w+", head)
    assert len(named) == 5
    assert all(re.search(n.replace("*", r"\w+"), code) for n in named)
    assert "ASSOCIATED_BUSIF s_axil, ASSOCIATED_RESET s_axil_aresetn" in code


def test_the_attributes_follow_the_vendors_rules():
    top = find_top("nco", interface="wishbone", **CROSSING)
    verilog, vhdl = (" ".join(source(top, "core", each).split()) for each in (VERILOG, VHDL))
    for text in verilog, vhdl:
        assert set(re.findall(r"IDENTIFICATION (\w+)", text)) == {"FORCED_IF_ASYNCHRONOUS"}
    assert "attribute syn_preserve : boolean;" in vhdl
    assert set(re.findall(r"syn_preserve of \w+ : signal is (\S+);", vhdl)) == {"true"}


@pytest.mark.slow
@pytest.mark.parametrize("device", ["xc7", *map(wide, ["hx8k", "ecp5", "gowin", "xo2"])])
def test_each_stage_of_a_synchronizer_is_a_flip_flop_of_its_own(device):
    top = find_top("nco", interface="wishbone", device=device, **CROSSING)
    netlist = netlist_of(top, "core")
    stages = set(re.findall(r"\w+_sync_stage\d", source(top, "core")))
    instances = re.findall(r"(?s)\n  (\w+) (?:#\(.*?\n  \) )?\S+ +\((.*?)\n  \);", netlist.verilog)
    outputs = {
        net for kind, pins in instances if re.search("FF|^FD", kind)
        for net in re.findall(r"\.Q\((\w+)\)", pins)
    }  # fmt: skip
    assert len(stages) == 14
    assert stages <= outputs


@pytest.mark.parametrize(
    "options", [{"chirp": True}, {"chirp": True, "modulus": 200}, {"channels": 3}], ids=str
)
def test_no_register_of_the_samples_follows_the_bus_until_an_apply(options, tmp_path):
    core = BusNCO("wishbone", async_bus=True, output_width=4, phase_width=8, **options)
    m, changed = Module(), {}
    m.domains += [ClockDomain("sync"), ClockDomain("bus")]
    m.submodules.core = core
    fragment = Fragment.get(m, None)
    registers = list(clocked_by("sync", fragment))

    async def write(ctx, offset, value):
        lines = {"cyc": 1, "stb": 1, "we": 1, "sel": 15, "adr": offset // 4, "dat_w": value}
        for name, level in lines.items():
            ctx.set(getattr(core.bus, name), level)
        await ctx.tick("bus").until(core.bus.ack)
        ctx.set(core.bus.stb, 0)
        await ctx.tick().repeat(12)

    async def bench(ctx):
        await ctx.tick().repeat(40)
        before = [ctx.get(register) for register in registers]
        for name, offset in sorted(core.registers.items(), key=lambda item: -item[1]):
            for value in 2, 0x7F, 0xFF:
                await write(ctx, offset, value)
                now = zip(registers, before, strict=True)
                changed[name] = changed.get(name) or any(ctx.get(r) != old for r, old in now)

    simulator = Simulator(fragment)
    simulator.add_clock(1e-6)
    simulator.add_clock(1.3e-6, domain="bus")
    simulator.add_testbench(bench)
    simulator.run()
    assert [name for name in changed if changed[name]] == ["control"]


def play_on_two_clocks(program, sample_hz, **options):
    """Run a processor at 100 MHz. Returns the amplitude and the step of each sample's beat."""
    core = BusNCO("wishbone", async_bus=True, amplitude=True, output_width=8, **options)
    m, controls, finished = Module(), [], []
    m.domains += [ClockDomain("sync"), ClockDomain("bus")]
    m.submodules.core = core

    async def bench(ctx):
        await program(Processor(core, ctx, "bus"))
        finished.append(True)

    async def watch(ctx):
        taken = core.nco.i.payload
        async for *_, step, amplitude in ctx.tick().sample(taken.step, taken.amplitude):
            controls.append((step, amplitude))

    simulator = Simulator(m)
    simulator.add_clock(1e-8, domain="bus")
    if sample_hz:
        simulator.add_clock(1 / sample_hz)
    simulator.add_testbench(bench)
    simulator.add_process(watch)
    simulator.run_until(1.2e-5)
    assert finished
    return [each for each, _ in groupby(controls)]


def test_two_updates_in_a_row_both_land_whole():
    async def program(processor):
        for step, amplitude in (1000, 10), (2000, 20):
            await processor.write(step=step, amplitude=amplitude, control=1)
            for _ in range(20):
                await processor.tick()
        assert not await processor.access("status") & DROPPED.value

    assert play_on_two_clocks(program, 12.288e6) == [(0, 128), (1000, 10), (2000, 20)]


def test_a_write_waits_1024_clocks_for_a_clock_that_is_stopped():
    async def program(processor):
        await processor.write(control=1)
        applied = processor.clocks
        await processor.write(step=5)
        assert 1024 <= processor.clocks - applied <= 1027
        await processor.write(amplitude=5)
        assert processor.clocks - applied <= 1030
        assert await processor.access("status") == PENDING.value | DROPPED.value
        assert await processor.access("control") == STALE.value

    play_on_two_clocks(program, None)


def test_no_apply_is_taken_while_a_byte_is_stale():
    async def program(processor):
        await processor.write(control=APPLY.value | ARM.value, step=0x1111)
        await processor.write(control=CANCEL.value)
        while await processor.access("status") & PENDING.value:
            pass
        await processor.write(status=DROPPED.value, amplitude=7, control=1)
        assert await processor.access("status") == DROPPED.value
        await processor.access("step", 0x1111, sel=0b0001)
        await processor.write(control=1)
        await processor.access("step", 0x1111, sel=0b1110)
        await processor.write(control=1)

    assert play_on_two_clocks(program, 50e6, trigger=True) == [(0, 128), (0x1111, 7)]


def clocked_by(domain, fragment):
    for statement in fragment.statements.get(domain, ()):
        yield from statement._lhs_signals()
    for part, *_ in fragment.subfragments:
        yield from clocked_by(domain, part)


def test_a_vivado_platform_cuts_no_path_between_the_clocks():
    core = BusNCO("wishbone", **CROSSING)
    m = Module()
    m.domains.bus = ClockDomain()
    m.submodules.core = core
    fragment = Fragment.get(m, ArtyA7_35Platform())
    marks = [set(register.attrs) for d in ("sync", "bus") for register in clocked_by(d, fragment)]
    assert any("ASYNC_REG" in each for each in marks)
    assert not [name for each in marks for name in each if name.startswith("amaranth.")]
