"""The words in which every command describes a core and a tone."""

import math

from cheapsine import Sweep, Tuning
from cheapsine.components.top import Top
from cheapsine.estimate.clock import clock_of, safe_mhz
from cheapsine.estimate.utilization import resources
from cheapsine.export.dds_description import samples_in_words
from cheapsine.export.description import (
    clock_in_words,
    clocks,
    error_in_words,
    rate_in_words,
    sfdr_in_words,
    tone_in_words,
)
from cheapsine.request.frequency import format_hertz, hertz, with_prefix

_UNTIMED = "no router has checked that, so time it in your vendor's tools"


def core_facts(top: Top) -> dict[str, object]:
    design, dithered = top.spec.design, ", dithered" if top.spec.options.dither else ""
    form = {"polynomial": f"{design.form.polynomial}, {design.title}"}
    facts: dict[str, object] = {
        **(form if design.method == "polynomial" else {"form": design.title}),
        "samples": f"{design.sample_format.width} bits, {design.sample_format.name}{dithered}",
        "max error": f"{top.core.max_error!r}, {error_in_words(top)}",
        "SFDR": sfdr_in_words(top),
        "latency": clocks(top.latency),
    }
    if settings := top.spec.request.settings:
        facts["samples"] = f"{settings.output_width} bits; {samples_in_words(top, settings)}"
        if not settings.has_table:
            facts = {"phases": samples_in_words(top, settings), "latency": facts["latency"]}
    if top.spec.options.is_fixed:
        facts["tone"] = tone_in_words(top)
        period = top.spec.options.period
        facts["period"] = "1 sample" if period == 1 else f"{period} samples"
    for resource, (used, most) in resources(top.spec).items():
        facts[resource] = (
            f"{used} of {most} on {design.device.name}" if design.device.is_part else used
        )
    facts["cells"] = f"about {facts['cells']}, with the measuring harness"
    if top.spec.options.has_ready:
        facts["rate"] = rate_in_words(top)
    return facts | _clock_facts(top)


def _clock_facts(top: Top) -> dict[str, object]:
    options, facts = top.spec.options, dict[str, object]()
    # The sample rate's line names its clock. That clock gets a line only if it is not reached.
    if (clock := clock_of(top.spec)) and (options.clock or not clock.is_reached):
        facts["clock"] = clock_in_words(clock)
    elif options.latency:
        check = "cheapsine synth routes it" if top.spec.design.device.is_timed else _UNTIMED
        facts["clock"] = f"up to {math.floor(safe_mhz(top.spec))} MHz by the timing model; {check}"
    if options.sample_rate is not None:
        mhz = format_hertz(options.clock_needed(top.interval) / 10**6).removesuffix(" Hz")
        rate = with_prefix(hertz(options.sample_rate))
        facts["clock needed"] = f"{mhz} MHz, for a sample rate of {rate}"
    return facts


def tuning_facts(tone: Tuning) -> dict[str, object]:
    # Enough digits that a frequency which is not a round number does not look like one.
    shown = (format_hertz(tone.frequency, digits) for digits in range(9, 28))
    whole = tone.frequency.denominator == 1
    return {
        "step": f"{tone.step} ({tone.step:#x})",
        "frequency": next((text for text in shown if whole or "." in text), None),
        "resolution": format_hertz(tone.resolution),
    }


def sweep_facts(sweep: Sweep) -> dict[str, object]:
    ends = f"{with_prefix(sweep.start)} to {with_prefix(sweep.stop)}"
    return {
        "chirp": f"{sweep.chirp} ({sweep.chirp:#x})",
        "sweep": f"{ends} in {sweep.beats} beats, {float(sweep.duration):.9g} s",
    }
