import runpy
from pathlib import Path

import pytest

from cheapsine.export.ports import Top
from cheapsine.export.verilog import verilog
from cheapsine_sim.cocotb_player import run_bench

HERE = Path(__file__).parent


@pytest.mark.icarus
def test_cocotbext_axi_drives_the_core(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(HERE)
    options = runpy.run_path(HERE / "axis_bench.py")["OPTIONS"]
    (tmp_path / "core.v").write_text(verilog(Top("nco", interface="axis", **options), "core"))
    assert run_bench("icarus", [tmp_path / "core.v"], "core", "axis_bench", tmp_path) == 3
