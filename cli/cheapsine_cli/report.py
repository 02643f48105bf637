"""``cheapsine report``: a core's datasheet."""

import base64
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from cheapsine import RequestError
from cheapsine.components.top import Top
from cheapsine.design.phases import all_samples
from cheapsine.export import dds_description, files
from cheapsine.export.description import beat_in_words, describe, formula, place
from cheapsine.export.manifest import manifest
from cheapsine.export.subject import subject
from cheapsine.request.dds.settings import Settings
from cheapsine.request.names import VERILOG, VHDL, name_from
from cheapsine.search.polynomial.fitting import radian_coefficients
from cheapsine_boards.synthesis import measure, require_tools
from cheapsine_sim import Spectrum, measure_spectrum
from cheapsine_sim.directed import tone_step

from . import pages, plots, terminal
from .block_diagram import block_diagram
from .facts import core_facts
from .flags import Keywords
from .synth import how_measured, measured_facts

_SPECTRUM_SAMPLES = 1 << 16
# The timing diagram leaves out the middle of a wait that is longer than this.
_MAX_DRAWN_WAIT = 12


def run(core: str, options: Keywords, output: Path, measured: bool) -> None:
    files.check_writable(output)
    request, find, *_ = subject(core, options)
    files.check_suffix(output, "a datasheet", ".html", ".htm")
    name = VERILOG.module_name(request.file.name, output.stem)
    if measured:
        require_tools(request.options.device)
    top = find()
    settings = request.settings
    page = pages.render(
        "datasheet.html",
        manifest=manifest(top, name, f"{name}.v"),
        facts=core_facts(top),
        top=top,
        block_diagram=_as_address(block_diagram(top).encode()),
        entity=name_from(name, VHDL) if VHDL.objection(name) else name,
        beat=beat_in_words(top),
        how_measured=how_measured(request.options.device),
        measured=measured_facts(top, measure(top)) if measured else None,
        **(_of_dds_compiler(top, settings) if settings else _of_own_kind(top)),
        **(_of_samples(top) if top.samples else {}),
    )
    files.write({output: page})
    terminal.say(f"Wrote {output}")


def _of_own_kind(top: Top) -> dict[str, Any]:
    numbers = [(number, place(top, number), text) for number, text in describe(top).items()]
    return {"numbers": numbers, "timing": _timing(top), "flow": None}


def _of_dds_compiler(top: Top, settings: Settings) -> dict[str, Any]:
    """The sections for a DDS Compiler.

    Its timing diagram has no gap between beats, as a gap may stop the whole pipeline.
    """
    given: list[int | None] = list(range(top.latency + 3))
    made = [None] * top.latency + given[:3]
    lines = [
        ("s_axis_phase_tdata" if settings.streamed else "a beat", "word", given),
        (top.results.valid, "flag", made),
        (top.results.valid.replace("valid", "data"), "word", made),
    ]
    return {
        "numbers": list(dds_description.numbers(top, settings)),
        "timing": {"clocks": len(given), "span": (0, top.latency), "cuts": [], "lines": lines},
        "flow": dds_description.flow_in_words(settings),
    }


def _of_samples(top: Top) -> dict[str, Any]:
    """The sections on the error, the spurs and the coefficients."""
    spec, design, reading = top.spec, top.spec.design, _spectrum(top)
    real = np.array([table.values[0] / 2**table.fraction for table in design.tables])
    errors = plots.error_of_each_sample if design.for_period else plots.error_against_phase
    return {
        "formula": formula(top),
        "radians": radian_coefficients(design.form, real) if design.form.odd else None,
        "error_plot": _inline(errors(spec)),
        "sfdr_plot": None if spec.options.is_fixed else _inline(plots.sfdr_against_frequency(spec)),
        "spectrum": reading,
        "spectrum_plot": reading and _inline(plots.spectrum(reading)),
        "spectrum_samples": _SPECTRUM_SAMPLES,
        "step": tone_step(top),
    }


def _inline(axes: Any) -> str:
    return _as_address(plots.render(axes, "svg"))


def _as_address(svg: bytes) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def _spectrum(top: Top) -> Spectrum | None:
    """The spectrum of one oscillator's tone, from the model."""
    options, step = top.spec.options, tone_step(top)
    if options.is_fixed:
        options, step = options.with_modulus(options.period)
    phases = np.array([n * step % options.counts for n in range(_SPECTRUM_SAMPLES)], np.uint64)
    single = replace(options, lanes=1, amplitude=False, sum=False, free_running=False)
    oscillator = replace(top.spec.design, mixing=None)
    try:
        return measure_spectrum(all_samples(single, oscillator, {"phase": phases})[0, :, 0])
    except RequestError:  # a turn of two counts has no tone but Nyquist
        return None


def _timing(top: Top) -> dict[str, Any]:
    """The lines of the timing diagram. For each clock, a line has the number of a beat, or None."""
    latency, interval = top.latency, top.interval
    starts = (1, 2, 3, 5) if interval == 1 else (1, 1 + interval)
    events = sorted({start + delay for start in starts for delay in (0, interval, latency)})
    clocks, cuts = list(range(starts[-1] + latency + 2)), []
    for before, after in pairwise(events):
        if after - before > _MAX_DRAWN_WAIT:
            clocks = [clock for clock in clocks if not before + 2 < clock < after - 1]
            cuts.append(clocks.index(before + 2))

    def beats(delay: int) -> list[int | None]:
        numbers = {clock + delay: beat for beat, clock in enumerate(starts)}
        return [numbers.get(clock) for clock in clocks]

    given, made = beats(0), beats(latency)
    lines = [
        (top.sources[0].valid if top.sources else "a beat", "flag", given),
        *((field.port, "word", given) for field in list(top.controls.values())[:1]),
        (top.results.valid, "flag", made),
        (top.samples[top.spec.samples[0]][0].port, "word", made),
    ]
    if top.sources and top.sources[0].ready and interval > 1:
        busy = {clock for start in starts for clock in range(start + 1, start + interval)}
        lines.insert(1, (top.sources[0].ready, "flag", [None if c in busy else 0 for c in clocks]))
    return {
        "clocks": len(clocks),
        "span": (given.index(0), made.index(0)),
        "cuts": cuts,
        "lines": lines,
    }
