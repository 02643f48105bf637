"""The FuseSoC generator. Its parameters are the options of ``cheapsine generate``."""

import sys
from pathlib import Path

import typer

from cheapsine.errors import RequestError
from cheapsine.export import files
from cheapsine.request.cores import KINDS, Request
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Choice

from . import generate
from .terminal import working


def main() -> None:
    """FuseSoC runs this in the folder for the output, and names its input file last."""
    try:
        _generate()
    except typer.Exit as refused:
        sys.exit(refused.exit_code)


def _generate() -> None:
    with working():
        import yaml

        if len(sys.argv) < 2 or not Path(sys.argv[-1]).is_file():
            raise RequestError("this is a generator for FuseSoC to run; see docs/verilog.md")
        setup = yaml.safe_load(Path(sys.argv[-1]).read_text())
        known = Choice(["core", "language", *FLAGS])
        typed = (setup.get("parameters") or {}).items()
        given = {
            known.read("a parameter", k): v for k, v in typed if v is not None and v is not False
        }
        core = Choice(KINDS).read("core", given.pop("core", "nco"))
        is_vhdl = (
            Choice(["verilog", "vhdl"]).read("language", given.pop("language", "verilog")) == "vhdl"
        )
        language, file_type = (VHDL, "vhdlSource") if is_vhdl else (VERILOG, "verilogSource")
        request = Request.read(core, {"name": f"cheapsine_{core}"} | given)
        file = request.file
        source, described = f"{file.name}{language.suffix}", Path(f"{file.name}.core")
        files.check_ours(
            described, lambda text: f"name: {setup['vlnv']}" in text.replace("'", ""), "a core file"
        )
        generate.run(core, request.given, Path(source))

        sources = [source, *([f"{file.name}_tb{language.suffix}"] if file.testbench else [])]
        description = {
            "name": setup["vlnv"],
            "filesets": {"rtl": {"files": sources, "file_type": file_type}},
            "targets": {"default": {"filesets": ["rtl"]}},
        }
        files.write({described: "CAPI=2:\n" + yaml.safe_dump(description)})
