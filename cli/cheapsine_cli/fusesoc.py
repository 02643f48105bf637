"""The FuseSoC generator. Its parameters are the options of ``cheapsine generate``."""

import sys
from pathlib import Path

import typer

from cheapsine.errors import RequestError
from cheapsine.export import files
from cheapsine.export.subject import file_named, subject
from cheapsine.request.cores import ALL_KINDS
from cheapsine.request.dds.given import DDS_KEYWORDS
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Choice, Flag

from . import generate
from .terminal import working


def main() -> None:
    """FuseSoC runs this in the folder for the output, and names its input file last."""
    try:
        _generate()
    except typer.Exit as refused:
        sys.exit(refused.exit_code)


def _is_unset(name: str, value: object) -> bool:
    """Whether a parameter is as good as left out: it is empty, or it is a flag that is off."""
    if value is None or value is False:
        return True
    is_flag = name in FLAGS and isinstance(FLAGS[name].parser, Flag)
    return is_flag and not FLAGS[name].read(name, value)


def _generate() -> None:
    with working():
        import yaml

        if len(sys.argv) < 2 or not Path(sys.argv[-1]).is_file():
            raise RequestError("this is a generator for FuseSoC to run; see docs/verilog.md")
        setup = yaml.safe_load(Path(sys.argv[-1]).read_bytes())
        known = Choice(["core", "language", *FLAGS, *DDS_KEYWORDS])
        typed = (setup.get("parameters") or {}).items()
        given = {known.read("a parameter", name): value for name, value in typed}
        given = {name: value for name, value in given.items() if not _is_unset(name, value)}
        core = given.pop("core", "nco")
        if stored := file_named(core):  # the path is relative to the .core file
            core = Path(setup.get("files_root", "."), stored)
        else:
            core = Choice(ALL_KINDS).read("core", core)
            given = {"name": f"cheapsine_{core.replace('-', '_')}"} | given
        is_vhdl = (
            Choice(["verilog", "vhdl"]).read("language", given.pop("language", "verilog")) == "vhdl"
        )
        language, file_type = (VHDL, "vhdlSource") if is_vhdl else (VERILOG, "verilogSource")
        name = subject(core, given).request.file.name or "cheapsine_dds_compiler"
        described = Path(f"{name}.core")
        files.check_ours(
            described, lambda text: f"name: {setup['vlnv']}" in text.replace("'", ""), "a core file"
        )
        paths = generate.run(str(core), given, Path(f"{name}{language.suffix}"))

        # Files that are not HDL are for firmware and scripts, so FuseSoC copies them to its work
        # folder.
        sources = [path.name for path in paths if path.suffix == language.suffix]
        others = [{path.name: {"copyto": path.name}} for path in paths if path.name not in sources]
        description = {
            "name": setup["vlnv"],
            "filesets": {
                "rtl": {"files": sources, "file_type": file_type},
                "software": {"files": others, "file_type": "user"},
            },
            "targets": {"default": {"filesets": ["rtl", "software"]}},
        }
        files.write({described: "CAPI=2:\n" + yaml.safe_dump(description)})
