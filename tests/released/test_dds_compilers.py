"""Stored stand-ins for the DDS Compiler, each beside the file that was written with it."""

import hashlib
import json
from pathlib import Path

import numpy as np
import pytest

from cheapsine import generate, load
from cheapsine_sim import verify

pytestmark = [pytest.mark.slow, pytest.mark.icarus, pytest.mark.ghdl]

FOLDER = Path(__file__).with_name("dds_compilers")
DIGESTS = {
    "every_port.vhd": "cfd4d5f34edf4494",
    "exact.v": "6851bc7b572e61d2",
    "taylor.v": "f025a23fe475242a",
    "rasterized.v": "87b2f94ac61df30a",
    "table_only.v": "4c55baac5b29610c",
    "phase_only.v": None,
}


def digest(path):
    """The digest of the samples at 2^16 phases all over the turn; None if it has no samples."""
    settings = json.loads(path.read_text())["settings"]
    scrambled = np.arange(1 << 16, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    counts = settings["modulus"] or 1 << settings["phase_width"]
    waves = load(path).model((scrambled >> np.uint64(16)) % np.uint64(counts))
    if not waves:
        return None
    return hashlib.sha256(np.array(list(waves.values()), "<i8").tobytes()).hexdigest()[:16]


@pytest.mark.parametrize("name", DIGESTS)
def test_a_manifest_gives_its_samples_and_its_file_and_a_new_one_verify(name, tmp_path):
    path, simulator = FOLDER / name, "ghdl" if name.endswith(".vhd") else "icarus"
    manifest = path.with_suffix(".json")
    assert digest(manifest) == DIGESTS[name]
    assert verify(path, simulator, quick=True).failure is None
    stored, again = json.loads(manifest.read_text()), generate(manifest, tmp_path / name)
    for key in "module", "settings", "bit_exact", "ports", "latency", "coefficients", "max_error":
        assert again[key] == stored[key], key
    assert verify(tmp_path / name, simulator, quick=True).failure is None
