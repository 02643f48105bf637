"""``cheapsine generate``."""

from dataclasses import replace
from pathlib import Path

from cheapsine import RequestError, modulus_for
from cheapsine.components.top import Top
from cheapsine.estimate.clock import Clock, clock_of
from cheapsine.estimate.utilization import shortage
from cheapsine.estimate.whole_core import estimate
from cheapsine.export.frequencies import Tuned
from cheapsine.export.generation import Generated, write_core
from cheapsine.request.cores import Request
from cheapsine.request.frequency import alias_of, format_hertz, with_prefix

from . import terminal
from .facts import core_facts, sweep_facts, tuning_facts
from .flags import Keywords


def run(
    core: str,
    options: Keywords,
    output: Path,
    frequencies: list[str] | None = None,
    alias: bool = False,
    stop_frequency: str | None = None,
    duration: str | None = None,
    as_json: bool = False,
) -> list[Path]:
    """Returns the files that were written."""
    of_tone: Keywords = {"alias": alias, "stop_frequency": stop_frequency, "duration": duration}
    made = write_core(core, output, frequency=frequencies, **of_tone, **options)
    name, sweep = made.manifest["module"], made.tuned.sweep
    own_sfdrs = [each["sfdr_db"] for each in made.manifest.get("tunings", [])]
    _warn(made.top, name, min(filter(None, own_sfdrs), default=None))
    if made.unused:
        unused = ", ".join(made.unused)
        terminal.remark(
            f"warning: with this core's other settings, --set has no effect on {unused}"
        )
    for path in made.removed:
        terminal.remark(f"note: {path} was for the core that this one replaces, and is removed")
    if sweep and sweep.phase_width_needed > made.top.spec.options.counts.bit_length() - 1:
        terminal.remark(
            f"note: this sweep ends at {with_prefix(sweep.stop)}; to be sure of its end to "
            f"0.1 % of its span, it needs a phase width of {sweep.phase_width_needed}"
        )
    if as_json:
        terminal.say_json(made.manifest)
    else:
        for title, facts in _sections(made, own_sfdrs).items():
            terminal.say_facts(title, facts)
    return made.paths


def _sections(made: Generated, own_sfdrs: list[float | None]) -> dict[str, dict[str, object]]:
    """The core's facts, and those of each frequency. One frequency gets no section of its own."""
    top, tuned = made.top, made.tuned
    title = f"Wrote {', '.join(map(str, made.paths[:-1]))} and {made.paths[-1]}"
    sections = {title: {"module": made.manifest["module"]} | core_facts(top)}
    if made.fitted:
        sections[title]["by a fitted rule"] = ", ".join(f"{n}={v}" for n, v in made.fitted.items())
    if top.spec.stored is None and _is_smaller_with_segments(top):
        sections[title]["hint"] = "--segments auto is likely to be smaller"
    if tuned.tunings and not top.spec.options.sample_rate:
        sections[title]["sample rate"] = f"{with_prefix(tuned.rate)}, with enable high"
    tones = zip(tuned.wanted.frequencies, tuned.tunings, own_sfdrs, strict=True)
    for asked, tone, own_sfdr in tones:
        facts = tuning_facts(tone)
        if (folded := alias_of(tone.frequency, tuned.rate)) != tone.frequency:
            facts["alias"] = f"the samples are those of {format_hertz(folded)}"
        if own_sfdr is not None:
            facts["this tone"] = f"SFDR {own_sfdr} dB, from its worst starting phase"
        if tone.frequency != asked and (advice := _to_be_exact(top, tuned)):
            facts["to be exact"] = advice
        title = f"At {with_prefix(asked)}" if len(tuned.tunings) > 1 else title
        sections[title] = sections.get(title, {}) | facts
    if tuned.sweep:
        sections[title] |= sweep_facts(tuned.sweep)
    return sections


def _is_smaller_with_segments(top: Top) -> bool:
    from cheapsine.search import hints  # not for a stored core, which needs no search

    return hints.is_smaller_with_segments(top.spec)


def _to_be_exact(top: Top, tuned: Tuned) -> str | None:
    """The modulus that makes every frequency exact, and what it costs; None if there is none."""
    try:
        modulus = modulus_for(tuned.wanted.frequencies, tuned.rate, alias=tuned.wanted.alias)
        exact = replace(top.spec, request=top.spec.request.with_options(modulus=modulus))
    except RequestError:
        return None
    more = estimate(exact).cells - estimate(top.spec).cells
    price = f"costs about {more} more cells" if more > 0 else "costs no more cells"
    fixed = "; or --fixed, for a tone that never changes" if _could_be_fixed(top, tuned) else ""
    return f"use --modulus {modulus}, which {price}{fixed}"


def _could_be_fixed(top: Top, tuned: Tuned) -> bool:
    """Whether there is one frequency, and it and the other options go with ``--fixed``."""
    frequency, *others = tuned.wanted.frequencies
    request, fixed = top.spec.request, {"fixed": frequency, "sample_rate": tuned.rate}
    try:
        Request.read(request.kind.name, request.given | fixed)
    except RequestError:
        return False
    return not others


def _too_slow(top: Top, clock: Clock) -> str:
    rate, is_stored = with_prefix(clock.hertz), top.spec.stored is not None
    if clock.doubt:
        core = "the stored core" if is_stored else "the deepest pipeline"
        where = "" if top.spec.design.device.is_timed else " by a rough model"
        return (
            f"this is {core}. It is estimated at {clock.safe_mhz} MHz{where}; check in your "
            f"vendor's tools that it reaches {rate}"
        )
    return (
        f"this is the {'stored' if is_stored else 'fastest'} core, and only {clock.safe_mhz} MHz "
        f"can be promised for it; cheapsine synth tells whether it reaches {rate}"
    )


def _warn(top: Top, name: str, own_sfdr: float | None) -> None:
    options = top.spec.options
    if (stored := top.spec.stored) and stored.latency != top.latency:
        terminal.remark(
            f"warning: this core had a latency of {stored.latency} clocks, and now needs "
            f"{top.latency}; its samples are the same"
        )
    if stored and stored.interval != top.interval:
        terminal.remark(
            f"warning: this core took a beat every {stored.interval} clocks, and now takes one "
            f"every {top.interval}"
        )
    if own_sfdr is not None and options.sfdr is not None and own_sfdr < options.sfdr:
        narrow = " --dither" if options.output_width and not options.dither else ""
        terminal.remark(
            f"warning: this tone has an SFDR of {own_sfdr} dB, under the typical {options.sfdr:g} "
            f"that --sfdr asked for; --min-sfdr {options.sfdr:g}{narrow} holds for every tone"
        )
    # A new request would be refused for these two reasons. A stored core only draws a warning.
    if reason := shortage(top.spec):
        terminal.remark(f"warning: {reason}")
    if options.clock and (needed := options.clock_needed(top.interval)) > options.clock_hz:
        terminal.remark(
            f"warning: this core needs a clock of {with_prefix(needed)} for its sample rate, and "
            f"was made for {with_prefix(options.clock_hz)}"
        )
    if (clock := clock_of(top.spec)) and not clock.is_reached:
        terminal.remark(f"warning: {_too_slow(top, clock)}")
    if options.clock and float(options.clock) < 1000:
        terminal.remark(
            f"note: the clock is {options.clock:g} Hz; for MHz, write {options.clock:g}M"
        )
    if name in top.ports:
        terminal.remark(
            f"note: Verilator refuses {name} as a top module, as a port has that name too"
        )
