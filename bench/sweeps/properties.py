"""The tests at length: six times the examples for each property, and the cases marked wide."""

import os
import re
import subprocess
import sys

from cheapsine.errors import CheckError

from ..publishing import DOCS, Table


def run() -> Table:
    command = [sys.executable, "-m", "pytest", "-q", "-n", "auto", "--dist", "worksteal"]
    settings = os.environ | {"CHEAPSINE_WIDE": "1"}
    done = subprocess.run(command, cwd=DOCS.parent, env=settings, capture_output=True, text=True)
    if done.returncode:
        raise CheckError(done.stdout)
    return Table([{"tests passed": re.findall(r"(\d+) passed", done.stdout)[-1]}])
