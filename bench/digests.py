"""Prints a digest of the files for each of 30 seeded requests: ``python -m bench.digests``.

Run it before and after a change that is meant to leave the files as they are.
"""

import hashlib
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice
from pathlib import Path

from cheapsine import RequestError, generate

from .sweeps import robustness

_REQUESTS = 30


def digests() -> Iterator[str]:
    for seed in count():
        kind, options = robustness.request(seed)
        with tempfile.TemporaryDirectory() as folder, suppress(RequestError):
            generate(kind, Path(folder, "core.vhd" if seed % 2 else "core.v"), **options)
            files = b"".join(path.read_bytes() for path in sorted(Path(folder).iterdir()))
            yield f"seed {seed}, {kind}: {hashlib.sha256(files).hexdigest()[:16]}"


if __name__ == "__main__":
    print(*islice(digests(), _REQUESTS), sep="\n")
