"""Seeded requests over all kinds and options: each one's manifest and its model in C."""

import os
import subprocess
import tempfile
from collections.abc import Mapping
from concurrent.futures import ProcessPoolExecutor
from itertools import islice
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from cheapsine import RequestError, generate, load
from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.export import subject
from cheapsine.request.controls import BEATS
from cheapsine.request.cores import Request
from cheapsine.search import choice
from cheapsine.vectors import stimulus
from cheapsine_sim.verification import Written, simulate

from ..publishing import Table
from . import robustness

_REQUESTS = 60
_STRICT = ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Werror"]
_SANITIZED = ["-fsanitize=undefined", "-fno-sanitize-recover"]
_TIMED_SAMPLES = 500_000_000
# A C program that reads the model's inputs for each beat, and prints its outputs.
_PLAYER = """
#include <stdio.h>
#include "core_model.h"
#define READ(member) if (scanf("%%llu", &word) != 1) return 0; in.member = word;
#define SHOW(member) printf("%%llu ", (unsigned long long)out.member);
int main(void)
{
    static core_model model;
    core_inputs in;
    core_outputs out;
    unsigned long long word;
    for (core_model_reset(&model);;) {
        %s
        if (core_model_beat(&model, &in, &out)) { %s }
    }
}
"""
_LOOP = """
#include "core_model.h"
int main(int count, char **arguments)
{
    core_model model;
    core_inputs in = {0};
    core_outputs out;
    volatile int32_t sample;
    core_model_reset(&model);
    in.step = 123456789u * (uint32_t)count;
    for (long n = 0; n < %d; n++)
        if (core_model_beat(&model, &in, &out))
            sample = out.sine;
    return 0;
}
"""


def run() -> Table:
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        checked = (is_core for is_core in pool.map(check, range(2 * _REQUESTS)) if is_core)
        cores = len(list(islice(checked, _REQUESTS)))
        pool.shutdown(cancel_futures=True)
    return Table([{"cores that pass": cores, "C model, million samples a second": _rate()}])


def check(seed: int) -> bool:
    """False for a request that is refused, or too slow to simulate. Raises at any fault."""
    kind, options = robustness.request(seed)
    options |= {"name": "core", "c_model": True}
    suffix, simulator = (".vhd", "ghdl") if seed % 3 == 0 else (".v", "icarus")
    with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as other:
        file, stored = Path(one, f"core{suffix}"), Path(one, "core.json")
        try:
            generate(kind, file, **options)
            stimulus.check_spacing(Request.read(kind, options).options)
        except RequestError:
            return False
        with patch.object(choice, "core_for", side_effect=CheckError("the search was run")):
            core, top = load(stored), subject.subject(stored, {}).find()
            generate(stored, Path(other, file.name))
        beats, codes = _simulated(top, simulator, Written("core", {file.name: file.read_text()}))
        verdicts = {
            "bytes": _contents(one) == _contents(other),
            "model": np.array_equal(_modelled(core, top, beats), codes),
            "C model": np.array_equal(_in_c(top, Path(one), beats), codes),
        }
    if faults := [name for name, holds in verdicts.items() if not holds]:
        raise CheckError(f"seed {seed}: {kind} {options}: wrong {', '.join(faults)}")
    return True


def _contents(folder: str) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def _simulated(top: Top, simulator: str, file: Written) -> tuple[dict[str, Any], Any]:
    """The inputs after a reset, and the simulated samples by output, beat and lane."""
    clocks = 300 + (20 + 3 * top.spec.options.channels) * top.spacing
    run = stimulus.framed(top, stimulus.random_run(top, min(clocks, 20_000), 1))
    score = simulate(top, run, simulator, file)
    if score.failure:
        raise CheckError(f"{top.spec.request.given}: {score.failure}")
    epoch = max(score.epochs, key=lambda each: len(each.phases))
    return epoch.beats, np.array(list(epoch.waves.values()))


def _modelled(core: Any, top: Top, beats: Mapping[str, Any]) -> Any:
    controls = {name: beats[name] for name in top.spec.inputs}
    if mixing := top.spec.design.mixing if top.data else None:
        parts = [
            mixing.factor.number(beats[name]).ravel() + mixing.factor.zero for name in top.data
        ]
        controls["x"] = parts[0] + 1j * parts[1] if len(parts) > 1 else parts[0]
    count = {"count": len(beats[BEATS])} if BEATS in beats else {}
    codes = core.model(**controls, **count)
    codes = np.array([codes.real, codes.imag]) if np.iscomplexobj(codes) else codes
    return codes.reshape(len(top.samples), -1, top.spec.options.lanes)


def _in_c(top: Top, folder: Path, beats: Mapping[str, Any]) -> Any:
    lanes, names = top.spec.options.lanes, [n for n in top.spec.inputs if n != "marker"]

    def each_lane(names: Any) -> list[str]:
        return [f"{name}[{lane}]" if lanes > 1 else name for name in names for lane in range(lanes)]

    members = [*names, *top.side_bands, *each_lane(top.data)]
    if not members:  # a core with no input still needs a line for each beat
        members, names, beats = ["none"], [BEATS], {BEATS: beats[BEATS]}
    reads = " ".join(f"READ({member})" for member in members)
    shows = " ".join(f"SHOW({member})" for member in each_lane(top.spec.samples))
    (folder / "main.c").write_text(_PLAYER % (reads, shows))
    for language in ["cc", "-std=c99", "-xc"], ["c++", "-xc++"]:
        _run(folder, *language, *_STRICT, "-fsyntax-only", "-", input='#include "core_model.h"')
    _run(folder, "cc", *_SANITIZED, "main.c")
    rows = np.column_stack([beats[name] for name in [*names, *top.side_bands, *top.data]])
    printed = _run(folder, "./a.out", input=" ".join(map(str, rows.ravel().tolist())))
    codes = np.array(list(map(int, printed.split())), np.uint64).astype(np.int64)
    return codes.reshape(-1, len(top.samples), lanes).transpose(1, 0, 2)


def _run(folder: Path, *command: str, input: str = "") -> str:
    done = subprocess.run(command, cwd=folder, input=input, capture_output=True, text=True)
    if done.returncode:
        raise CheckError(done.stderr)
    return done.stdout


def _rate() -> int:
    """The speed of the default NCO's C model, with ``cc -O2``."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        generate("nco", folder / "core.v", c_model=True)
        (folder / "main.c").write_text(_LOOP % _TIMED_SAMPLES)
        _run(folder, "cc", "-O2", "main.c")
        start = os.times().children_user
        _run(folder, "./a.out")
        return round(_TIMED_SAMPLES / (os.times().children_user - start) / 1e6)
