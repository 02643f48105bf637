"""Cell counts, which are repeatable with the pinned tools. A gain should lower its pin."""

import json

import pytest
from amaranth.hdl import Module, Signal

from cheapsine import NCO
from cheapsine.export.ports import Top
from cheapsine.export.verilog import convert
from cheapsine_boards import synthesis, toolchain
from support import cheapsine

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("options", "cells", "multipliers"),
    [
        ({"device": "up5k"}, 277, 3),
        ({"device": "up5k", "segments": 16, "terms": 3}, 184, 2),
        ({"device": "up5k", "segments": 64, "terms": 2}, 276, 1),
        ({"device": "up5k", "min_sfdr": 100}, 315, 2),
        ({"device": "hx8k", "segments": "auto"}, 403, 0),
        ({"device": "ecp5", "segments": 16, "terms": 3}, 154, 2),
    ],
    ids=str,
)
def test_pinned_counts(options, cells, multipliers):
    top = Top("nco", **options)
    figures = synthesis.measure(top, seeds=[1])
    assert (figures.cells, figures.multipliers, figures.block_rams) == (cells, multipliers, 0)
    assert top.spec.multipliers == multipliers
    assert top.spec.estimated_cells == pytest.approx(cells, rel=0.15)


def test_sixty_four_channels_share_one_datapath():
    result = json.loads(cheapsine("synth nco --device up5k --channels 64 --json").stdout)
    assert result["multipliers"] == 3 and result["cells"] <= 277 + 150 and result["block_rams"] == 2


def test_the_largest_table_stays_in_logic():
    counts = synthesis.netlist(Top("sine", device="up5k", segments=1024), "core").counts
    assert counts["SB_LUT4"] > 300 and not any("RAM" in cell for cell in counts)


def test_a_design_that_does_not_fit_says_so():
    result = cheapsine("synth nco --device up5k --segments 16 --lanes 5", status=1)
    assert "does not fit: it needs 10 ICESTORM_DSP of 8" in result.stderr


def test_a_consumer_that_is_always_ready_pays_nothing_for_back_pressure(tmp_path):
    def cells(always_ready):
        m, nco = Module(), NCO(device="up5k", always_ready=always_ready)
        m.submodules.nco = nco
        ports = {"step": Signal(32), "enable": Signal(), "sine": Signal(16), "valid": Signal()}
        m.d.comb += [nco.i.payload.step.eq(ports["step"]), nco.i.valid.eq(ports["enable"])]
        m.d.comb += [ports["sine"].eq(nco.o.payload.sine), ports["valid"].eq(nco.o.valid)]
        if not always_ready:
            m.d.comb += nco.o.ready.eq(1)
        (tmp_path / "top.v").write_text(convert(m, "top", ports.items()))
        toolchain.run(
            "yosys", ["-q", "-p", "synth_ice40 -dsp -top top -json top.json", "top.v"], tmp_path
        )
        found = json.loads((tmp_path / "top.json").read_text())["modules"]["top"]["cells"]
        return sorted(cell["type"] for cell in found.values() if cell["type"].startswith("SB_"))

    assert cells(always_ready=False) == cells(always_ready=True)
