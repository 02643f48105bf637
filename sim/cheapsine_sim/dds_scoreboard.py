"""The check of a stand-in for the DDS Compiler: what is played, and how it is judged."""

import numpy as np

from cheapsine.components.top import PortTest, Top, Vectors
from cheapsine.design import amd_samples
from cheapsine.vectors import packing
from cheapsine.vectors.dds_reference import true_waves
from cheapsine.vectors.dds_stimulus import Stimulus
from cheapsine.vectors.run import Counts, rows_of

from .scoreboard import REFERENCE_ERROR, Score, name_phase

# The most phases of the sweep, and the clocks with random inputs: with --quick, and without.
_QUICK, _FULL = (1 << 11, 1 << 11), (1 << 17, 1 << 13)


def planned(top: Top, codes: int, quick: bool) -> tuple[PortTest, Counts]:
    """A sweep over the phase codes, and then random inputs; and the phases of both."""
    assert top.spec.request.settings is not None
    most, random_clocks = _QUICK if quick else _FULL
    if not top.spec.request.settings.has_table:
        most = _QUICK[0]
    stimulus = Stimulus(top).sweep(min(codes, most), most=most).at_random(random_clocks)
    return stimulus.test, stimulus.reference.phases


def judge(top: Top, test: PortTest, phases: Counts, outputs: Vectors) -> Score:
    """Every output against the reference on every clock, and its samples against the sine."""
    spec, settings = top.spec, top.spec.request.settings
    assert settings is not None
    score = Score(failure=packing.first_difference(top, test.outputs, rows_of(outputs)))
    true = true_waves(settings, phases / settings.counts)
    for name, codes in amd_samples.waves(spec.design, spec.options, settings, phases).items():
        errors = np.abs(codes - true[name]) * spec.design.wave_format.lsb
        if errors.max() > score.worst_error:
            score.worst_error, score.worst_phase = float(errors.max()), int(phases[errors.argmax()])
    if score.failure is None and score.worst_error > top.core.max_error + REFERENCE_ERROR:
        score.failure = (
            f"a sample at {name_phase(top, score.worst_phase)} is off by {score.worst_error:.4g}, "
            f"past the bound of {top.core.max_error:.4g}"
        )
    return score
