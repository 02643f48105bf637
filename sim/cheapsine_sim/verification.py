"""The whole check of a core: make the stimulus, play it in a simulator, and judge the result."""

import math
import tempfile
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cheapsine.components.top import Top, Vectors
from cheapsine.design import tones
from cheapsine.design.phases import phase_code
from cheapsine.design.tones import Tone
from cheapsine.errors import RequestError
from cheapsine.export import files
from cheapsine.export.source import source
from cheapsine.export.subject import subject
from cheapsine.request.names import VERILOG, VHDL
from cheapsine.vectors import packing, stimulus
from cheapsine.vectors.probes import probes
from cheapsine.vectors.run import Counts, Run
from cheapsine.vectors.short_run import every_bit
from cheapsine_boards import toolchain
from cheapsine_boards.netlist import Netlist, netlist_of

from . import amaranth_player, cocotb_player, dds_scoreboard, directed, user_file
from .exhaustive import check_every_code
from .scoreboard import Epoch, Score, judge, name_phase
from .simulator_choice import choose_simulator
from .spectrum import Spectrum, measure_spectrum
from .waveform import write_waveform

MODULE = "core"
SEED = 2020
_MIN_TONE_SAMPLES = 512


@dataclass(frozen=True)
class Verification:
    """What :func:`verify` found. It is true if the core passed.

    Attributes
    ----------
    passed, failure:
        Whether the core passed, and if not, its earliest fault in words.
    simulator, netlist:
        What ran the simulation, and whether that was of the netlist.
    clocks, samples:
        How many were judged.
    codes, codes_seen, exhaustive:
        The phase codes that the core can reach, those that were judged, and whether that was all.
    worst_error, worst_phase:
        The largest error that was seen, and its phase.
    max_error, sfdr_db, min_sfdr_db:
        What the core states.
    spectrum:
        The :class:`Spectrum` of a typical tone, if one was played.
    worst_tone:
        The worst tone of short period, with the SFDR that was measured for it.
    advice:
        For a file from an earlier version, what to do about it.
    """

    passed: bool
    failure: str | None
    simulator: str
    netlist: bool
    clocks: int
    samples: int
    exhaustive: bool
    codes_seen: int
    codes: int
    worst_error: float
    worst_phase: int
    max_error: float
    sfdr_db: float
    min_sfdr_db: float
    spectrum: Spectrum | None
    worst_tone: Tone | None
    advice: str | None = None

    def __bool__(self) -> bool:
        return self.passed


class Written(NamedTuple):
    """A core's Verilog or VHDL, by file name."""

    module: str
    sources: dict[str, str]


def verify(
    core: str | PathLike[str],
    simulator: str | None = None,
    *,
    netlist: bool = False,
    waveform: str | PathLike[str] | None = None,
    quick: bool = False,
    manifest: str | PathLike[str] | None = None,
    **options: Any,
) -> Verification:
    """Simulate a core against its model and the true sine, as ``cheapsine verify`` does.

    It returns a :class:`Verification`, which is false if the core failed.

    Parameters
    ----------
    core:
        ``"sine"``, ``"nco"`` or ``"mixer"``; a manifest; or a Verilog or VHDL file to simulate.
        Also a DDS Compiler, as for :func:`cheapsine.generate`.
    simulator:
        ``"amaranth"``, ``"verilator"``, ``"icarus"`` or ``"ghdl"``. By default, the first that can.
    netlist:
        Simulates the netlist from Yosys in place of the source.
    waveform:
        A VCD file in which to keep the ports.
    quick:
        Plays only the boundaries of the segments and a random sample, in place of every phase.
    manifest:
        The manifest of an HDL file, if it is not beside it.
    options:
        The core's options, as for :func:`cheapsine.generate`.
    """
    return verified(core, simulator, netlist, waveform, quick, manifest, options)[1]


def verified(
    core: str | PathLike[str],
    simulator: str | None,
    netlist: bool,
    waveform: str | PathLike[str] | None,
    quick: bool,
    manifest: str | PathLike[str] | None,
    options: dict[str, Any],
) -> tuple[Top, Verification]:
    file = user_file.read(core, manifest)
    simulator = choose_simulator(simulator, netlist, file.language if file else None)
    path = None if waveform is None else Path(waveform)
    if path is not None:
        files.check_writable(path)
        files.check_suffix(path, "a waveform", ".vcd")
    request, find, *_ = subject(file.manifest if file else core, options)
    stimulus.check_spacing(request.options)
    if netlist:
        toolchain.find("yosys")  # which refuses at once if it is missing
    module, top = MODULE, find()
    if file:
        module, top = str(request.file.name), file.behind_ports(top)
        file.check_module(module)
    hdl: Written | Netlist | None = None
    if netlist:
        hdl = netlist_of(top, module, verilog=file.text if file else None)
    elif file:
        hdl = Written(module, {MODULE + file.language.suffix: file.text})
    result = verify_top(top, simulator, hdl, path, quick)
    return top, replace(result, advice=file.advice(top.behaviour.version)) if file else result


def simulate(
    top: Top,
    run: Run,
    simulator: str = "amaranth",
    hdl: Written | Netlist | None = None,
    waveform: Path | None = None,
) -> Score:
    """Play ``run``, which must begin with a reset, and judge every clock of it."""
    outputs = recorded(top, packing.pack(top, run), len(run), simulator, hdl, waveform)
    return judge(top, run, outputs)


def recorded(
    top: Top,
    inputs: Vectors,
    clocks: int,
    simulator: str = "amaranth",
    hdl: Written | Netlist | None = None,
    waveform: Path | None = None,
) -> Vectors:
    """The outputs on each clock."""
    if simulator == "amaranth":
        outputs = amaranth_player.play(top, inputs, clocks)
    else:
        hdl = hdl or written(top, simulator)
        outputs = cocotb_player.play(top, inputs, simulator, hdl.module, hdl.sources, clocks)
    if waveform is not None:
        with tempfile.TemporaryDirectory() as folder:
            write_waveform(Path(folder, "ports.vcd"), top, inputs | outputs)
            files.write({waveform: Path(folder, "ports.vcd")})
    return outputs


def written(top: Top, simulator: str) -> Written:
    language = VHDL if simulator == "ghdl" else VERILOG
    return Written(MODULE, {MODULE + language.suffix: source(top, MODULE, language)})


class Plan(NamedTuple):
    """What is played: the ``run``, which may end with the ``worst`` tone and with a usual one."""

    run: Run
    worst: Tone | None
    has_usual_tone: bool


def planned(top: Top, quick: bool, compiled: bool = False, of_file: bool = False) -> Plan:
    """Every internal phase code, or the boundaries if there are too many or they are ``compiled``.

    Beside those come tones in which every input bit shows, and seeded random inputs with gaps,
    stalls and resets.
    """
    every_code = directed.can_play_every_code(top) and not (quick or compiled)
    random_clocks = 1 << (11 if quick else 13 if every_code or compiled else 16)
    parts = [
        directed.every_code(top) if every_code else directed.boundaries(top),
        stimulus.random_run(top, random_clocks + 8 * top.spec.options.channels, SEED),
    ]
    if of_file and not (every_code or compiled):  # any one bit of a user's file may be wrong
        parts.append(probes(top))
    if worst := _worst_tone(top):
        parts.append(directed.tone(top, _worst_length(top, quick), worst.step, worst.start))
    if has_usual_tone := top.spec.request.has_accumulator and directed.can_play_tones(top):
        parts.append(directed.tone(top, _tone_length(top, 12 if quick else 15)))
    run = sum((stimulus.framed(top, part) for part in parts), every_bit(top))
    return Plan(run, worst, has_usual_tone)


def _worst_tone(top: Top) -> Tone | None:
    """The worst tone of short period, if the core can play it.

    A mixer has none: it states its oscillator's SFDR, which the output's rounding hides.
    """
    spec = top.spec
    if spec.design.mixing or not directed.can_play_tones(top):
        return None
    worst = min(tones.short_periods(spec.design, spec.options).values(), default=None)
    return worst._replace(start=0) if worst and spec.options.coherent else worst


def verify_top(
    top: Top,
    simulator: str = "amaranth",
    hdl: Written | Netlist | None = None,
    waveform: Path | None = None,
    quick: bool = False,
) -> Verification:
    check = _check_dds_compiler if top.spec.request.settings else _check_own_kind
    played, tones = check(top, simulator, hdl, waveform, quick)
    score, codes = played.score, int(np.count_nonzero(played.seen))
    return Verification(
        passed=tones.failure is None,
        failure=tones.failure,
        simulator=simulator,
        netlist=isinstance(hdl, Netlist),
        clocks=played.clocks,
        samples=played.samples,
        exhaustive=codes == directed.reachable_codes(top),
        codes_seen=codes,
        codes=directed.reachable_codes(top),
        worst_error=score.worst_error,
        worst_phase=score.worst_phase,
        max_error=top.core.max_error,
        sfdr_db=top.core.sfdr_db,
        min_sfdr_db=top.core.min_sfdr_db,
        spectrum=tones.usual,
        worst_tone=tones.worst,
    )


class _Played(NamedTuple):
    """A score, and how much it covers. ``seen`` has a flag for each phase code."""

    score: Score
    seen: NDArray[np.bool_]
    clocks: int
    samples: int


def _played(top: Top, clocks: int, phases: Counts, score: Score) -> _Played:
    phase_bits = top.spec.design.phase_bits
    seen = np.zeros(1 << phase_bits, bool)
    seen[phase_code(top.spec.options, phases, phase_bits)] = True
    return _Played(score, seen, clocks, len(phases))


def _with_every_code(top: Top, played: _Played, hdl: Written | Netlist) -> _Played:
    """What was played, together with the compiled loop over every phase code."""
    covered, score = check_every_code(top, hdl.sources, hdl.module), played.score
    worse = max(score, covered.score, key=lambda each: each.worst_error)
    return _Played(
        score=replace(worse, epochs=score.epochs, failure=score.failure or covered.score.failure),
        seen=played.seen | covered.seen,
        clocks=played.clocks + covered.beats * top.spacing,
        samples=played.samples + covered.beats * top.spec.options.lanes,
    )


class _Tones(NamedTuple):
    """The readings of the usual tone and of the worst one, where they were played."""

    usual: Spectrum | None = None
    worst: Tone | None = None
    failure: str | None = None


def _check_own_kind(
    top: Top, simulator: str, hdl: Written | Netlist | None, waveform: Path | None, quick: bool
) -> tuple[_Played, _Tones]:
    """Play and judge what is :func:`planned`. Verilator also takes every code, in a loop."""
    compiled = simulator == "verilator" and not quick
    plan = planned(top, quick, compiled, of_file=hdl is not None)
    score = simulate(top, plan.run, simulator, hdl, waveform)
    phases = np.concatenate([epoch.phases.ravel() for epoch in score.epochs])
    played = _played(top, len(plan.run), phases, score)
    if compiled:
        played = _with_every_code(top, played, hdl or written(top, simulator))
    if failure := played.score.failure:
        return played, _Tones(failure=failure)
    return played, _read_tones(top, plan, played.score, quick)


def _check_dds_compiler(
    top: Top, simulator: str, hdl: Written | Netlist | None, waveform: Path | None, quick: bool
) -> tuple[_Played, _Tones]:
    test, phases = dds_scoreboard.planned(top, directed.reachable_codes(top), quick)
    outputs = recorded(top, test.inputs, test.clocks, simulator, hdl, waveform)
    score = dds_scoreboard.judge(top, test, phases, outputs)
    return _played(top, test.clocks, phases, score), _Tones(failure=score.failure)


def _read_tones(top: Top, plan: Plan, score: Score, quick: bool) -> _Tones:
    """Measure the tones that a plan ends with. The worst must have the stated minimum SFDR."""
    epochs = [epoch for epoch in score.epochs if len(epoch.phases)]
    usual = _read_tone(top, epochs.pop()) if plan.has_usual_tone else None
    reading = _read_tone(top, epochs.pop()) if plan.worst else None
    if plan.worst is None or reading is None:
        return _Tones(usual)
    worst, failure = plan.worst._replace(sfdr_db=round(reading.sfdr_db, 2)), None
    if reading.sfdr_db < _least_reading(top, _worst_length(top, quick)):
        failure = (
            f"the tone with step {worst.step} from {name_phase(top, worst.start)} has an SFDR "
            f"of {worst.sfdr_db} dB, under the stated minimum of {top.core.min_sfdr_db}"
        )
    return _Tones(usual, worst, failure)


def _worst_length(top: Top, quick: bool) -> int:
    """The samples of the worst tone. It takes more to see a spur through the noise of a dither."""
    return _tone_length(top, 11 if not top.spec.options.dither else 13 if quick else 17)


def _tone_length(top: Top, bits: int) -> int:
    """A core that takes many clocks for a sample plays a shorter tone."""
    return max(_MIN_TONE_SAMPLES, (1 << bits) >> (top.spacing - 1).bit_length())


def _read_tone(top: Top, epoch: Epoch) -> Spectrum | None:
    try:
        return measure_spectrum(directed.tone_samples(top, epoch.waves[top.spec.samples[0]]))
    except RequestError:  # a turn of two counts has no tone but Nyquist
        return None


def _least_reading(top: Top, samples: int) -> float:
    """The stated minimum SFDR, less what the dither's noise can add to a bin of that spectrum."""
    if not top.spec.options.dither:
        return top.core.min_sfdr_db
    # The noise is at most half an LSB RMS, and the window's noise bandwidth is 3 bins. No bin is
    # expected to pass 5 times its RMS amplitude.
    noise = 5 * top.spec.design.wave_format.lsb * math.sqrt(3 / samples)
    return -20 * math.log10(10 ** (-top.core.min_sfdr_db / 20) + noise)
