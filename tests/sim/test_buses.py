"""The registers from outside: other people's bus masters, and C through the header."""

import random
import shutil
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from cheapsine import NCO, generate
from cheapsine.components.top import Top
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
    ],
    ids=str,
)
def test_the_compiled_loop_reaches_every_code_through_a_bus(options):
    assert right_at_every_code(Top.find("nco", output_width=8, **options))


def test_verify_reaches_every_code_of_a_coherent_phase():
    result = verify("nco", output_width=8, coherent=True, channels=2, phase_width=8)
    assert result.failure is None and result.exhaustive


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
}
"""


def test_the_docs_c_program_sets_a_tone_and_runs_a_sweep(tmp_path):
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
    expected = nco.model(
        np.repeat([tone.step, sweep.step, sweep.step], lengths),
        chirp=np.repeat([0, sweep.chirp, 0], lengths),
        amplitude=2**14,
    )
    assert np.array_equal(samples, expected)


@pytest.mark.parametrize(
    "turn",
    [{"phase_width": 4}, {}, {"phase_width": 64}, {"modulus": 48000}, {"modulus": 2**32 - 5}],
    ids=str,
)
def test_the_headers_arithmetic_is_exact(turn, tmp_path):
    generate("nco", tmp_path / "lo.v", interface="wishbone", output_width=4, channels=2, **turn)
    counts, chance = turn.get("modulus", 1 << turn.get("phase_width", 32)), random.Random(1)
    rates = [1, 32, 96000, 2**63 - 1, *(chance.getrandbits(bits) | 1 for bits in range(1, 64))]
    cases = [
        (hertz, rate)
        for rate in rates
        for hertz in (0, 1, -3, rate - 1, chance.randint(-rate, rate))
    ]
    calls = "".join(f'printf("%" PRIu64 " ", lo_step({f}, {rate}u));' for f, rate in cases)
    headers = '#include <inttypes.h>\n#include <stdio.h>\n#include "lo.h"\n'
    (tmp_path / "main.c").write_text(f"{headers}int main(void) {{ {calls} return 0; }}\n")
    shell(*STRICT, "main.c", cwd=tmp_path)
    expected = [round(Fraction(hertz * counts, rate)) % counts for hertz, rate in cases]
    assert list(map(int, shell(tmp_path / "a.out").split())) == expected


def test_the_datasheet_shows_the_register_map(tmp_path):
    cheapsine("report nco --interface axi-lite --chirp --output-width 8 -o", tmp_path / "lo.html")
    page = (tmp_path / "lo.html").read_text()
    assert "<td>0x34</td><td><code>sweep_mode</code>" in page and "3, <code>triangle</code>" in page
