"""Manifests of format 1, made by the releases that wrote them: each must load as that very core,
and its file must pass ``verify``.

It needs a checkout with its history, from which it takes those releases.
"""

import io
import json
import os
import random
import subprocess
import sys
import tarfile
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import count, repeat
from pathlib import Path
from typing import Any

import numpy as np

from cheapsine import RequestError, load
from cheapsine.errors import CheckError
from cheapsine.request.declaration import flags
from cheapsine_sim import verify

from ..publishing import DOCS, Table

_REQUESTS = 30
# For each option: how often it is given, and its values.
_Likelihoods = dict[str, tuple[float, list[Any]]]
_FIRST: _Likelihoods = {
    "output_width": (0.55, [6, 8, 10, 12, 14, 18]),
    "phase_width": (0.25, [12, 16, 24, 48]),
    "format": (0.25, ["offset-binary", "unit"]),
    "max_error": (0.2, [5e-3, 1e-3, 2e-4, 3e-5]),
    "sfdr": (0.15, [60, 80, 100]),
    "polynomial": (0.08, ["hermite", "equiripple", "remez"]),
    "terms": (0.15, [2, 3, 4]),
    "segments": (0.5, [4, 16, 64, "auto", "auto"]),
    "device": (0.85, ["up5k", "up5k", "hx1k", "hx8k", "ecp5"]),
    "quadrature": (0.25, [True]),
    "offset": (0.2, [True]),
    "amplitude": (0.25, [True]),
    "sync": (0.2, [True]),
    "modulus": (0.1, [1000, 48000]),
    "channels": (0.2, [3, 16]),
    "lanes": (0.1, [2]),
    "interface": (0.25, ["axis"]),
}
_SECOND: _Likelihoods = _FIRST | {
    "device": (0.85, ["up5k", "up5k", "hx1k", "hx8k", "ecp5", "xc7", "gowin", "xo2"]),
    "min_sfdr": (0.15, [50, 70, 90]),
    "dither": (0.15, [True]),
    "clock": (0.25, ["12M", "48M", "140M"]),
    "max_multipliers": (0.25, [0, 1, 2, 4]),
    "block_ram": (0.2, [2, 3]),
    "clocks_per_sample": (0.2, [8, 16, 128]),
    "chirp": (0.15, [True]),
    "coherent": (0.06, [True]),
    "interface": (0.4, ["axis", "axi-lite", "wishbone"]),
}
RELEASES = {"08b63cb": _FIRST, "071019b": _SECOND}
# Run by a release: it writes the core, and then its model's samples for the steps in steps.npy.
_WRITE = """
import json, sys, numpy, cheapsine
from cheapsine_cli.app import app
words, options = map(json.loads, sys.argv[1:])
if app(["generate", "nco", *words, "-o", "core.v"], standalone_mode=False):
    sys.exit(2)
numpy.save("samples.npy", cheapsine.NCO(**options).model(numpy.load("steps.npy")))
"""


def run() -> Table:
    rows: list[dict[str, object]] = []
    for commit in RELEASES:
        with tempfile.TemporaryDirectory() as temporary, ProcessPoolExecutor() as pool:
            release = unpacked(commit, Path(temporary))
            folders = pool.map(written, repeat(release), range(_REQUESTS))
            outcomes = list(pool.map(outcome, folders))
        counts = {name: outcomes.count(name) for name in ("the same core", "slower", "refused")}
        rows.append({"release": commit, "manifests": _REQUESTS} | counts)
    return Table(rows)


def unpacked(commit: str, folder: Path) -> Path:
    archive = subprocess.check_output(["git", "archive", commit], cwd=DOCS.parent)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / commit, filter="data")
    return folder / commit


def written(release: Path, seed: int) -> Path:
    """A folder with a seeded NCO of that release. A request that it refuses is drawn again."""
    chance, folder = random.Random(seed), release / f"seed{seed}"
    folder.mkdir()
    packages = (str(release / name) for name in ("hdl", "sim", "boards", "cli"))
    settings = os.environ | {"PYTHONPATH": os.pathsep.join(packages)}
    for _ in count():
        options = {
            name: chance.choice(values)
            for name, (likelihood, values) in RELEASES[release.name].items()
            if chance.random() < likelihood
        }
        turn = options.get("modulus", 1 << options.get("phase_width", 32))
        np.save(folder / "steps.npy", np.random.default_rng(seed).integers(turn, size=1 << 21))
        keywords = {name: value for name, value in options.items() if name != "interface"}
        command = [sys.executable, "-c", _WRITE, json.dumps(flags(options)), json.dumps(keywords)]
        done = subprocess.run(command, cwd=folder, env=settings, capture_output=True, text=True)
        if done.returncode == 0:
            break
        if done.returncode != 2:
            raise CheckError(f"{release.name} failed on {options}: {done.stderr}")
    return folder


def outcome(folder: Path) -> str:
    """A manifest that loads with other samples is an error, and so is a file that fails."""
    stored = json.loads((folder / "core.json").read_text())
    try:
        core = load(folder / "core.json")
    except RequestError:
        return "refused"
    samples = core.model(np.load(folder / "steps.npy"))
    if not np.array_equal(samples, np.load(folder / "samples.npy")):
        raise CheckError(f"{stored['command']}: the loaded core has other samples")
    if failure := verify(folder / "core.v", "icarus", quick=True).failure:
        raise CheckError(f"{stored['command']}: {failure}")
    return "the same core" if core.latency == stored["latency"] else "slower"
