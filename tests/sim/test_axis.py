import runpy
from pathlib import Path

import numpy as np
import pytest

from cheapsine.export.source import source
from cheapsine.search.choice import find_top
from cheapsine.vectors import packing, stimulus
from cheapsine_sim import amaranth_player
from cheapsine_sim.cocotb_player import run_bench

HERE = Path(__file__).parent


@pytest.mark.icarus
def test_cocotbext_axi_drives_the_core(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(HERE)
    options = runpy.run_path(HERE / "axis_bench.py")["OPTIONS"]
    (tmp_path / "core.v").write_text(source(find_top("nco", interface="axis", **options), "core"))
    assert run_bench("icarus", [tmp_path / "core.v"], "core", "axis_bench", tmp_path) == 3


def test_no_transfer_is_offered_or_taken_during_a_reset():
    top = find_top("nco", interface="axis")
    run = stimulus.clocks(top, 30, reset=np.isin(np.arange(30), [0, 20, 21]))
    outputs = amaranth_player.play(top, packing.pack(top, run))
    assert outputs["s_axis_phase_tready"][18:24] == [1, 1, 0, 0, 1, 1]
    assert outputs["m_axis_data_tvalid"][18:24] == [1, 1, 0, 0, 0, 0]
