"""The whole check of a core: make the stimulus, play it in a simulator, and judge the result."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cheapsine.design.phases import phase_code
from cheapsine.errors import RequestError
from cheapsine.export import files
from cheapsine.export.ports import Top
from cheapsine.export.verilog import verilog
from cheapsine.kinds import Choice

from . import amaranth_player, cocotb_player, stimulus, vectors
from .scoreboard import Score, judge
from .spectrum import Spectrum, measure_spectrum
from .stimulus import Run

SIMULATORS = ("amaranth", "icarus", "verilator")
MODULE = "core"
SEED = 2020


@dataclass(frozen=True)
class Gates:
    """A synthesized netlist of the module :data:`MODULE`, and the models of its cells."""

    verilog: str
    cell_models: Path


@dataclass(frozen=True)
class Verification:
    """``codes_seen`` counts the internal phase codes among the samples that were judged."""

    score: Score
    clocks: int
    samples: int
    codes_seen: int
    codes: int
    spectrum: Spectrum | None


def check_simulator(simulator: str, netlist: bool = False) -> None:
    if simulator == "iverilog":  # whose nearest name would be the wrong one
        raise RequestError("iverilog goes by its project's name here; use --simulator icarus")
    if Choice(SIMULATORS).read("simulator", simulator) != "amaranth":
        cocotb_player.require(simulator)
    elif netlist:
        raise RequestError(
            "Amaranth cannot simulate a netlist; use --simulator verilator or icarus"
        )


def simulate(
    top: Top,
    run: Run,
    simulator: str = "amaranth",
    gates: Gates | None = None,
    waveform: Path | None = None,
) -> Score:
    """Play ``run``, which must begin with a reset, and judge every clock of it."""
    check_simulator(simulator, gates is not None)
    inputs = vectors.pack(top, run)
    if simulator == "amaranth":
        outputs = amaranth_player.play(top, inputs)
    elif gates is None:
        outputs = cocotb_player.play(top, inputs, simulator, MODULE, verilog(top, MODULE), None)
    else:
        outputs = cocotb_player.play(
            top, inputs, simulator, MODULE, gates.verilog, gates.cell_models
        )
    if waveform is not None:
        with tempfile.TemporaryDirectory() as folder:
            vectors.write_waveform(Path(folder, "ports.vcd"), top, inputs | outputs)
            files.write({waveform: Path(folder, "ports.vcd")})
    return judge(top, run, outputs)


def verify(
    top: Top,
    simulator: str = "amaranth",
    gates: Gates | None = None,
    waveform: Path | None = None,
    quick: bool = False,
) -> Verification:
    """Check every internal phase code, or if there are too many or ``quick``, the seams.

    Then come seeded random inputs with gaps, stalls and resets, and for an NCO a steady tone.
    """
    spec, sweeps = top.spec, stimulus.can_sweep(top) and not quick
    random_clocks = (1 << (11 if quick else 13 if sweeps else 16)) + 8 * spec.options.channels
    parts = [
        stimulus.sweep(top) if sweeps else stimulus.seams(top),
        stimulus.jumble(top, random_clocks, SEED),
    ]
    if spec.kind == "nco":
        parts.append(stimulus.tone(top, 1 << (12 if quick else 15)))
    first, *rest = (stimulus.framed(top, part) for part in parts)
    run = sum(rest, first)
    score = simulate(top, run, simulator, gates, waveform)

    phases = np.concatenate([epoch.phases.ravel() for epoch in score.epochs])
    codes = np.unique(phase_code(spec.options, phases, spec.design.phase_bits))
    spectrum = _read_tone(top, score) if spec.kind == "nco" and not score.failure else None
    return Verification(
        score, len(run), len(phases), len(codes), stimulus.reachable_codes(top), spectrum
    )


def _read_tone(top: Top, score: Score) -> Spectrum | None:
    channels, samples = top.spec.options.channels, score.epochs[-1].waves["sine"]
    try:
        return measure_spectrum(samples.ravel() if channels == 1 else samples[channels:, 0])
    except RequestError:  # a turn of two counts has no tone but Nyquist
        return None
