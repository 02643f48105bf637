"""One version always gives the same bytes. If these change after a release, raise the version.

Run this file to print the digests of a new version.
"""

import hashlib
import tempfile
from pathlib import Path

from cheapsine import __version__, generate

REQUESTS = [
    ("sine", "a.v", {}),
    ("nco", "b.vhd", {"device": "hx8k", "block_ram": 3, "quadrature": True, "testbench": True}),
    ("nco", "c.v", {"device": "up5k", "interface": "axi-lite", "chirp": True, "amplitude": True}),
    ("nco", "d.v", {"device": "hx1k", "clocks_per_sample": 128, "interface": "axis"}),
    ("nco", "e.v", {"device": "ecp5", "clock": "200M", "output_width": 10, "dither": True}),
]
DIGESTS = {"0.4.0": "175a15ba73019a2f", "0.5.0": "977f005ab3d08d74"}


def digest():
    with tempfile.TemporaryDirectory() as folder:
        for core, file, options in REQUESTS:
            generate(core, Path(folder, file), **options)
        files = b"".join(path.read_bytes() for path in sorted(Path(folder).iterdir()))
    return hashlib.sha256(files).hexdigest()[:16]


def test_the_files_have_the_bytes_of_this_version():
    assert digest() == DIGESTS[__version__]


if __name__ == "__main__":
    print({__version__: digest()})
