"""The FuseSoC generator. Its parameters are the options of ``cheapsine generate``."""

import sys
from pathlib import Path

from cheapsine.errors import RequestError
from cheapsine.kinds import Choice
from cheapsine.options import FLAGS, flags

from .app import app
from .terminal import working


def main() -> None:
    """FuseSoC runs this in the folder for the output, and names its input file last."""
    with working():
        import yaml

        if len(sys.argv) < 2 or not Path(sys.argv[-1]).is_file():
            raise RequestError("this is a generator for FuseSoC to run; see docs/verilog.md")
        job = yaml.safe_load(Path(sys.argv[-1]).read_text())
        known = Choice(["core", *FLAGS])
        options = {
            known.read("a parameter", str(name).replace("-", "_")): value
            for name, value in (job.get("parameters") or {}).items()
            if value is not False and value is not None
        }
        core = str(options.pop("core", "nco"))
        name = FLAGS["name"].kind.read("name", options.setdefault("name", f"cheapsine_{core}"))

    fileset = {"files": [f"{name}.v"], "file_type": "verilogSource"}
    description = {
        "name": job["vlnv"],
        "filesets": {"rtl": fileset},
        "targets": {"default": {"filesets": ["rtl"]}},
    }
    Path(f"{name}.core").write_text("CAPI=2:\n" + yaml.safe_dump(description))
    app(["generate", core, *flags(options), "-o", f"{name}.v"], prog_name="cheapsine")
