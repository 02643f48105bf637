"""The registers from outside: other people's bus masters, and C through the header."""

import random
import shutil
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from cheapsine import NCO, generate
from cheapsine.search.choice import find_top
from cheapsine_sim import verify, verilator
from cheapsine_sim.cocotb_player import run_bench
from support import blocks, cheapsine, right_at_every_code, shell

pytestmark = pytest.mark.slow
HERE = Path(__file__).parent
STRICT = ["cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror"]


@pytest.mark.icarus
@pytest.mark.parametrize("interface", ["axi-lite", "wishbone"])
def test_cocotbexts_masters_drive_the_registers(interface, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(HERE)
    options = {"phase_width": 64, "offset": True, "phase_output": True, "output_width": 8}
    generate("nco", tmp_path / "lo.v", interface=interface, **options)
    assert run_bench("icarus", [tmp_path / "lo.v"], "lo", "bus_bench", tmp_path) == 1


@pytest.mark.parametrize(
    "options",
    [
        {"interface": "axi-lite", "channels": 3, "clocks_per_sample": 16},
        {"interface": "wishbone", "coherent": True, "lanes": 2},
        {"interface": "axi-lite+axis", "async_bus": True, "channels": 3},
        {"interface": "axi-lite+axis", "coherent": True, "phase_width": 16},
        {"interface": "axi-lite+axis", "channels": 2, "profiles": 3, "streaming": "step,amplitude"},
    ],
    ids=str,
)
def test_the_compiled_loop_reaches_every_code_through_a_bus(options):
    assert right_at_every_code(find_top("nco", output_width=8, **options))


def test_verify_reaches_every_code_of_a_coherent_phase():
    result = verify("nco", output_width=8, coherent=True, channels=2, phase_width=8)
    assert result.failure is None
    assert result.exhaustive


_PROGRAM = """
#include <stdint.h>
void bus_write(uint32_t offset, uint32_t value);
uint32_t bus_read(uint32_t offset);
void play(int beats);
#define LO_WRITE(base, offset, value) ((void)(base), bus_write(offset, value))
#define LO_READ(base, offset) ((void)(base), bus_read(offset))
%s
void program(void)
{
    tone(0);
    play(100);
    start_sweep(0);
    while (!lo_sweep_done(0))
        play(1000);
    play(50);
    lo_set_sweep_mode(0, LO_SWEEP_MODE_TRIANGLE);
    lo_set_amplitude(0, UINT64_C(1) << 32);
    lo_apply(0, 0);
    play(30);
    lo_stop_sweep(0);
    play(200);
}
"""


def test_the_docs_c_program_sets_a_tone_and_runs_and_stops_a_sweep(tmp_path):
    (command,), (example,) = (blocks("docs/registers.md", language) for language in ("sh", "c"))
    words = command.removeprefix("cheapsine ").replace("axi-lite", "wishbone").partition("-o ")[0]
    with verilator.plain_folder() as temporary:
        folder = Path(temporary)
        cheapsine(words, "-o", folder / "lo.v")
        (folder / "program.c").write_text(_PROGRAM % example)
        shell(*STRICT, "-c", "program.c", cwd=folder)
        shutil.copy(HERE / "processor.cpp", folder)
        sources = ["lo.v", "processor.cpp", str(folder / "program.o")]
        samples = np.array(shell(verilator.compile_program(sources, "lo", folder)).split(), int)

    nco = NCO(chirp=True, amplitude=True, phase_width=48)
    tone, sweep = nco.tuning("10.7M", "100M"), nco.sweep("1M", "2M", "100us", "100M")
    lengths = [100, sweep.beats, 50]
    steps = np.repeat([tone.step, sweep.step, sweep.step], lengths)
    steps += np.cumsum(np.repeat([0, 0, sweep.chirp, 0], [1, *lengths]))[:-1]
    steps = [*steps, *sweep.step + sweep.chirp * np.arange(30), *[sweep.step] * 200]
    expected = nco.model(steps, amplitude=np.repeat([2**14, 2**15], [sum(lengths), 230]))
    assert np.array_equal(samples, expected)


@pytest.mark.parametrize(
    "turn",
    [{"phase_width": 4}, {}, {"phase_width": 64}, {"modulus": 48000}, {"modulus": 2**32 - 5}],
    ids=str,
)
def test_the_headers_arithmetic_is_exact_for_all_arguments(turn, tmp_path):
    options = {"interface": "wishbone", "output_width": 4, "chirp": True, "lanes": 3}
    generate("nco", tmp_path / "lo.v", **options, **turn)
    counts, chance = turn.get("modulus", 1 << turn.get("phase_width", 32)), random.Random(1)
    cases, most = (
        {"lo_step(5, 0)": 0, "lo_step(INT64_MIN, 3)": round(Fraction(counts, 3))},
        2**63 - 1,
    )
    for rate in 1, 32, 96000, 2**64 - 1, *(chance.getrandbits(bits) | 1 for bits in range(1, 65)):
        for hertz in 0, 1, -3, min(rate - 1, most), chance.randint(-rate // 2, rate // 2):
            beats, chirp = chance.getrandbits(chance.randint(1, 32)) or 1, chance.randrange(counts)
            cases[f"lo_step({hertz}, {rate}u)"] = round(Fraction(hertz * counts, rate)) % counts
            exact = Fraction(hertz * counts, rate * beats * 3)
            cases[f"lo_chirp({hertz}, {beats}u, {rate}u)"] = round(exact) % counts
            span = Fraction(min(chirp, counts - chirp) * beats * 3 * rate, counts)
            span = min(int(span + Fraction(1, 2)), most) * (1 if 2 * chirp < counts else -1)
            cases[f"(uint64_t)lo_span({chirp}u, {beats}u, {rate}u)"] = span % 2**64
    assert in_c(tmp_path, *cases) == list(cases.values())


def in_c(folder, *expressions):
    calls = "".join(f'printf("%" PRIu64 " ", {each});' for each in expressions)
    headers = '#include <inttypes.h>\n#include <stdio.h>\n#include "lo.h"\n'
    (folder / "main.c").write_text(f"{headers}int main(void) {{ {calls} return 0; }}\n")
    shell(*STRICT, "-fsanitize=undefined", "-fno-sanitize-recover", "main.c", cwd=folder)
    return list(map(int, shell(folder / "a.out").split()))


def test_a_chirp_in_millihertz_and_the_span_that_a_coarse_one_gives(tmp_path):
    options = {"interface": "wishbone", "output_width": 4, "chirp": True}
    generate("nco", tmp_path / "lo.v", phase_width=48, **options)
    assert in_c(tmp_path, "lo_chirp(1000000000, 200000000, 100000000000)") == [14074]
    generate("nco", tmp_path / "lo.v", **options)
    second = "50000000, 50000000"
    assert in_c(tmp_path, f"lo_chirp(900000, {second})", f"lo_span(2, {second})") == [2, 1164153]


def test_the_datasheet_shows_the_register_map(tmp_path):
    cheapsine("report nco --interface axi-lite --chirp --output-width 8 -o", tmp_path / "lo.html")
    page = (tmp_path / "lo.html").read_text()
    assert "<td>0x34</td><td><code>sweep_mode</code>" in page
    assert "3, <code>triangle</code>" in page


@pytest.mark.parametrize("header", ["today's", "0.4.0"])
def test_no_update_is_torn_or_unasked_at_any_ratio_of_the_clocks(header):
    options = {"interface": "wishbone", "async_bus": True, "trigger": True, "phase_output": True}
    with verilator.plain_folder() as temporary:
        folder = Path(temporary)
        generate("nco", folder / "lo.v", output_width=4, phase_width=64, offset=True, **options)
        shell(*STRICT, "-fsyntax-only", folder / "lo.h")
        if header != "today's":
            shutil.copy(HERE.parent / f"released/headers/{header}.h", folder / "lo.h")
        shutil.copy(HERE / "crossing.cpp", folder)
        program = verilator.compile_program(["lo.v", "crossing.cpp"], "lo", folder)
        for seed, periods in enumerate([(1, 20), (1, 3), (9, 10), (1, 1), (5, 2), (20, 1)]):
            assert min(map(int, shell(program, seed, *periods).split())) > 10


@pytest.mark.icarus
def test_cocotbext_axi_drives_registers_and_streams_at_once(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(HERE)
    options = {"interface": "axi-lite+axis", "async_bus": True, "user_width": 5, "last": True}
    generate("mixer", tmp_path / "lo.v", input_width=8, output_width=8, channels=2, **options)
    assert run_bench("icarus", [tmp_path / "lo.v"], "lo", "system_bench", tmp_path) == 1
