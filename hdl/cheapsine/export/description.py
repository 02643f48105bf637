"""A core in words, for the head of its file and for its datasheet."""

import textwrap
from collections.abc import Iterator

from ..components.top import Top
from ..design.blocks import operations
from ..design.parameters import Design
from ..estimate.clock import Clock, clock_of
from ..estimate.whole_core import estimate
from ..hardware.registers.handover import JOINT_RESET_CLOCKS, TRIGGER_LATENCY
from ..request.controls import CONTROLS, Unit
from ..request.dds.settings import Settings
from ..request.frequency import with_prefix
from ..request.register_map import MAX_WAIT_CLOCKS, has_sweep
from . import dds_description
from .frequencies import UNTUNED, Tuned
from .origin import opening

#: The paragraphs of a header, each with its label.
_Facts = Iterator[tuple[str, str]]

_X = "x is the phase folded into the first quadrant, from 0 to 1"
_NAMES = "stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then"
_SHARED_NAMES = (
    "the shared multiplier works out one a * b + addend after another: x^2, then the rest"
)
_TRIGGER = (
    "an armed apply is on the beats from {} clocks after the first edge that finds this high. It "
    "may be asynchronous: its path to trigger_sync_stage0 needs no timing then"
)
_CROSSING = (
    "the bus is on {1} and all else on {0}, which may be unrelated. Limit each path between them "
    "to one period of the faster, as with set_max_delay -datapath_only, and cut none. Such paths "
    "end at *_sync_stage0, or start at a register that is steady while it is read: "
    "registers_*_byte* and handover_kept"
)
_LATE_RAM = "an iCE40's reads 0 for about 3 us after configuration"
_INVERTED = (
    "each is inverted twice, at no cost, which keeps Yosys from packing this core's logic into a "
    "DSP block of yours"
)
_PARTS = {"in_i": "the real part", "in_q": "the imaginary part"}
_MIXED = {"down": "in_i exp(-jp)"} | dict.fromkeys(["up", "shift"], "(in_i + j in_q) exp(jp)")


def describe(top: Top) -> dict[str, str]:
    """What each number on the ports means."""
    options, sample_format, mixing = (
        top.spec.options,
        top.spec.design.sample_format,
        top.spec.design.mixing,
    )
    counts, negative = f"in 1/2^{options.phase_width} of a turn", "two's complement if negative"
    if (turn := options.modulus) is not None:
        counts, third = f"in 1/{turn} of a turn", max(1, turn // 3)
        if options.takes_negatives:
            negative += f", from -{turn} to {turn - 1}; any other value is taken as 0"
        elif not options.least_count:
            negative = (
                f"never two's complement, as this width has no room for a sign: {turn} or more is "
                f"taken as 0; for -k give {turn} - k, such as {turn - third} for -{third}"
            )
    lanes = f"; {options.lanes} lanes, the earliest lowest" if options.lanes > 1 else ""
    if lanes and top.file.streams:
        first, second, *_ = top.fields[top.spec.samples[0]]
        lanes += f" and each {second.offset - first.offset} bits above the last"
    units = {
        Unit.COUNTS: f", {counts}; {negative}",
        Unit.GAIN: f", unsigned; {sample_format.full_amplitude} is 1.0, and more is taken as 1.0",
        Unit.FLAG: ", when it is 1",
    }
    controls = (CONTROLS[name] for name in top.spec.inputs if name in top.controls | top.registers)
    described = {control.name: control.meaning + units[control.unit] for control in controls}
    if options.coherent:
        described["step"] += "; the phase is this times the samples so far"
    for name in described:
        if name in top.controls and name in top.registers:
            described[name] += "; the port is added to the register on each beat"
    if top.file.profiles:
        described["profile"] = (
            f"which of {top.file.profiles} sets of controls this beat takes; one that does not "
            "exist is taken as 0. The register of this name says which set an apply writes"
        )
    if mixing:
        coded = f"{mixing.factor.width} bits, {mixing.factor.coding}"
        for name in top.data:
            described[name] = f"{_PARTS[name] if len(top.data) > 1 else 'the input'}, {coded}"
    if options.last:
        described["last_in"] = "travels with a beat to its sample"
    if options.user_width:
        described["user_in"] = "travels with a beat to its sample"
        if options.sum:
            described["user_in"] += ", from a round's last"
    sample = f"{sample_format.width} bits, {sample_format.describe()}{lanes}"
    mixed = (
        f"{_MIXED[options.mode]}{' / 2' if options.headroom else ''}, for the phase p; it saturates"
    )
    summed = f"the sum of {options.channels} beats, which saturates; " if options.sum else ""
    outputs = {
        "out_i": f"the real part of {mixed}; {sample}",
        "out_q": "the imaginary part, in the same format",
        "sine": summed + sample,
        "cosine": "the sine of a quarter turn later, in the same format",
        "phase": f"the sample's own, offset included, {counts}{lanes}",
        "channel": f"whose sample it is; beat n belongs to channel n mod {options.channels}",
        "user_out": "what user_in was on the sample's beat",
        "last_out": "what the input's tlast was on the sample's beat"
        if options.last
        else "high with the sample of the last channel",
        "marker": "high with the first sample of each apply, and of each sweep",
    }
    return described | {name: text for name, text in outputs.items() if name in top.fields}


def sfdr_in_words(top: Top) -> str:
    whose = "of the oscillator, " if top.spec.design.mixing else ""
    least, typical = top.core.min_sfdr_db, top.core.sfdr_db
    if top.spec.options.is_fixed:
        start = ", from its worst offset" if top.spec.options.offset else ""
        return f"{whose}{typical} dB for this tone{start}"
    return f"{whose}at least {least} dB at any frequency, typically {typical} dB"


def tone_in_words(top: Top) -> str:
    """The fixed frequency and its sample rate, in words."""
    options = top.spec.options
    return (
        f"{with_prefix(options.turns * options.fixed_rate)} at a sample rate of "
        f"{with_prefix(options.fixed_rate)}: sample n is exactly at n * {options.turns} of a turn"
    )


def error_in_words(top: Top) -> str:
    if top.spec.options.sum:
        return "checked over every phase, for amplitudes that add up to 1.0 or less"
    return "checked over every phase, for every input" if top.data else "checked over every phase"


def rate_in_words(top: Top) -> str:
    options, shared_multiplier = top.spec.options, top.spec.design.architecture.shared_multiplier
    built = {"adder": "on one adder", "dsp": "on one DSP block", None: "in a pipeline"}[
        shared_multiplier
    ]
    ready = f"{top.sources[0].ready} is high" if top.sources else "it can take a beat"
    if options.free_running:
        return f"{ready} on {options.duty} of the clocks, evenly spread; the work is done {built}"
    if top.interval == 1:
        return "a beat on any clock, as the pipeline is the cheapest that is in time"
    return f"{ready} again {top.interval} clocks after a beat; the work is done {built}"


def clock_in_words(clock: Clock) -> str:
    """The rate that is promised, or why none is."""
    if clock.doubt:
        return (
            f"{with_prefix(clock.hertz)} is aimed at but not checked, as {clock.doubt}; time it in "
            "your vendor's tools"
        )
    rate = with_prefix(clock.hertz) if clock.is_reached else f"only {clock.safe_mhz} MHz"
    return f"{rate} by the timing model; cheapsine synth routes it"


def clocks(count: int) -> str:
    return "1 clock" if count == 1 else f"{count} clocks"


def beat_in_words(top: Top) -> str:
    if settings := top.spec.request.settings:
        return dds_description.beat_in_words(settings)
    flags = " and ".join(flag for source in top.sources for flag in source if flag)
    return f"an edge with {flags} high" if flags else "an edge at which the core takes a beat"


def formula(top: Top) -> str:
    design = top.spec.design
    if not design.chain:
        return _table_formula(design)
    if design.method == "taylor":
        return _taylor_formula(design)
    form, names = design.form, design.table_names
    variable = "t" if not form.odd else "w" if form.unsigned else "u"
    chain = names[0]
    for addend, origin in zip(names[1:], form.origins, strict=False):
        last = "(amplitude x)" if form.scales_x else "x"
        factor = last if form.odd and addend == "c0" else variable
        chain = f"({chain} {f'({factor} - {origin})' if origin else factor} + {addend})"
    meaning = {
        "u": "u = x^2 - 1/2",
        "w": "w = 1 - x^2",
        "t": f"its top bits choose the coefficients of one of {form.segments} segments, "
        f"across which t runs {'from -1/2 to 1/2' if form.centred else 'from 0 to 1'}",
    }
    if not design.offsets:
        return f"the magnitude is {chain[1:-1]}, where {_X}, and {meaning[variable]}"
    return (
        f"the magnitude is {chain[1:-1]} + d0, where {_X}, and {meaning[variable]}; each half of a "
        "segment has its own c1, and d0 is from a table of the curvature"
    )


def _taylor_formula(design: Design) -> str:
    slope = "the cosine, from the same table" if design.slope_is_cosine else "its slope"
    part = "a turn" if design.quadrants == 4 else "a quarter turn"
    return (
        f"the sample is c0 + c1 d, where c0 is the sine at the middle of one of "
        f"{design.form.segments * design.quadrants} segments of {part}, c1 is {slope}, and d is "
        "the phase from that middle"
    )


def _table_formula(design: Design) -> str:
    values, *offsets = design.table_names
    if design.in_time_order:
        negated = "; the second half is the first, negated" if design.quadrants == 2 else ""
        return f"a counter reads {values}, {design.title}{negated}"
    if design.offsets:
        inverted = "; their sum is inverted in the lower half of each value's segment"
        bit = "; e is one bit for each code of x" if design.corrections else ""
        offsets = offsets[: len(design.offset_tables)]
        return (
            f"the magnitude is {' + '.join(design.table_names)}, from {design.title}, where {_X}; "
            f"its top bits choose the value {values}, and with some of its low bits, "
            f"{' and '.join(offsets)}{inverted if design.offsets.symmetry == 'odd' else ''}{bit}"
        )
    if design.quadrants == 1:
        return f"the magnitude {values} is read from {design.title} at x, where {_X}"
    result, span = ("sample", "a turn") if design.quadrants == 4 else ("magnitude", "half a turn")
    return f"the {result} {values} is read from {design.title} that covers {span}"


def place(top: Top, name: str) -> str:
    """The port, or the bits of a port, that carry a number. Of lanes, the first."""
    numbers = {name: [field] for name, field in (top.controls | top.side_bands).items()}
    numbers |= top.data | top.fields
    if not top.file.streams or name not in numbers:
        return name
    port, offset, width = numbers[name][0]
    if width == len(top.ports[port]) and not port.endswith("data"):
        return port
    is_flag = name in CONTROLS and name in top.controls and CONTROLS[name].unit is Unit.FLAG
    return f"{port}[{offset}]" if is_flag else f"{port}[{offset + width - 1}:{offset}]"


def header(top: Top, name: str, file: str, tuned: Tuned = UNTUNED) -> list[str]:
    latency = f"{clocks(top.latency)}, from {beat_in_words(top)} to {top.results.valid}"
    settings = top.spec.request.settings
    facts = _of_dds_compiler(top, settings) if settings else _of_own_kind(top, tuned)
    lines = opening(top, name, file, tuned)
    for label, text in ("latency", latency), *facts:
        lines += textwrap.wrap(f"{label:<11}{text}", 97, subsequent_indent=" " * 11)
    return lines


def _of_own_kind(top: Top, tuned: Tuned) -> _Facts:
    yield from _accuracy(top)
    if top.spec.options.is_fixed:
        yield "tone", tone_in_words(top)
    for facts in _tones(tuned), _clock(top), _flow(top), _numbers(top), _registers(top):
        yield from facts
    yield from _insides(top)


def _of_dds_compiler(top: Top, settings: Settings) -> _Facts:
    yield "samples", dds_description.samples_in_words(top, settings)
    yield from _accuracy(top) if settings.has_table else ()
    yield from _clock(top)
    yield from dds_description.facts(top, settings)
    yield from _insides(top) if settings.has_table else ()


def _accuracy(top: Top) -> _Facts:
    yield "max error", f"{top.core.max_error!r} of full scale, {error_in_words(top)}"
    yield "SFDR", sfdr_in_words(top)


def _tones(tuned: Tuned) -> _Facts:
    at_rate = f"at a sample rate of {with_prefix(tuned.rate)}"
    for asked, tone in zip(tuned.wanted.frequencies, tuned.tunings, strict=True):
        yield "tone", f"{with_prefix(asked)} is step {tone.step} ({tone.step:#x}), {at_rate}"
    if sweep := tuned.sweep:
        ends = f"from {with_prefix(sweep.start)} to {with_prefix(sweep.stop)}"
        yield "sweep", f"{ends} is chirp {sweep.chirp} ({sweep.chirp:#x}), for {sweep.beats} beats"


def _clock(top: Top) -> _Facts:
    yield "clock", f"the rising edge of {' and '.join(top.clocks)}"
    if clock := clock_of(top.spec):
        yield "timing", f"on the {top.spec.options.device}, {clock_in_words(clock)}"


def _flow(top: Top) -> _Facts:
    options = top.spec.options
    resets = " and ".join(top.resets) + (" are" if top.file.async_bus else " is")
    reset = f"{resets} synchronous and active {'high' if top.reset_level else 'low'}"
    if top.file.async_bus:
        reset += ", each on its own clock"
    if top.file.no_init and top.file.async_bus:
        reset += f"; no register has an initial value, so first give both {JOINT_RESET_CLOCKS} "
        reset += "clocks of each, together"
    elif top.file.no_init:
        reset += "; no register has an initial value, so give it one clock first"
    yield "reset", reset
    if options.has_ready:
        yield "rate", rate_in_words(top)
    if top.spec.request.holds_samples:
        yield "hold", "each sample stays on its port until the next"
    if top.results.ready:
        yield (
            "stalls",
            f"the whole core waits while a sample is valid and {top.results.ready} is low",
        )


def _numbers(top: Top) -> _Facts:
    for number, meaning in describe(top).items():
        bits = place(top, number)
        if number in top.registers and number not in top.controls | top.fields:
            yield number, f"a register: {meaning}"
        else:
            yield number, meaning if bits == number else f"{bits}: {meaning}"


def _registers(top: Top) -> _Facts:
    if not top.registers:
        return
    options = top.spec.options
    ports = ", ".join(port for port in top.bus if port != "trigger")
    in_words = "; wb_adr counts words of 4 bytes" if "wb_adr" in top.bus else ""
    yield "bus", f"{top.file.bus}: {ports}{in_words}"
    offsets = ", ".join(f"{each.name} {each.offset:#04x}" for each in top.registers.values())
    registers = f"at these byte offsets: {offsets}. Writing 1 to control applies them"
    if top.file.defers_applies:
        registers += f". Until that has landed, status bit 1 is set, and {_while_pending(top)}"
    yield "registers", registers
    if top.file.trigger:
        reads_ahead = options.channels > 1 and not top.file.profiles
        yield "trigger", _TRIGGER.format(TRIGGER_LATENCY + reads_ahead)
    if top.file.async_bus:
        way_back = ", and the other way handover_whose" if has_sweep(options) else ""
        yield "crossing", _CROSSING.format(*top.clocks) + way_back


def _while_pending(top: Top) -> str:
    armed = "if the apply is armed"
    when = [armed] if top.file.trigger else []
    when += [f"after {MAX_WAIT_CLOCKS} bus clocks"] if top.file.async_bus else []
    waits = "waits. It " if top.file.async_bus else ""
    return (
        f"a write {waits}is dropped {' or '.join(when)}, and then no apply is taken until that "
        "register has been written again"
    )


def _insides(top: Top) -> _Facts:
    spec, device = top.spec, top.spec.design.device
    if spec.options.dither:
        yield "dither", "pseudo-random; it starts again at reset, and moves once a beat"
    if device.name == "up5k" and spec.multipliers:
        yield "DSP blocks", "give synth_ice40 its -dsp flag, or the products are in logic"
    if device.ram_wakes_late and estimate(spec).block_rams:
        remedy = "no sample is valid" if spec.request.settings else "the core stays in reset"
        remedy = "with --no-init, hold it in reset" if top.file.no_init else remedy
        yield "RAM", f"{_LATE_RAM}; {remedy} until then"
    widths = [*(spec.fabric_inputs if top.bus else spec.inputs).values(), *spec.side_bands.values()]
    if top.data or max(widths, default=0) > 1 or spec.request.settings:
        yield "inputs", _INVERTED
    yield "formula", formula(top)
    names = _NAMES + (
        ". plus_cN is the polynomial as far as cN" if spec.design.method == "polynomial" else ""
    )
    names += "; a _block is for a DSP block" if spec.multipliers else ""
    if any(operation.multiplier.rows for operation in operations(spec.design, spec.options)):
        names += "; a _row, a _part and a _sum add up partial products in logic"
    if spec.request.settings and any(spec.request.settings.waves.values()):
        names += ". The phase is moved by quarter turns to negate, and the names follow it"
    if spec.design.architecture.has_skid_buffer:
        names += ". The stages run a clock late, behind the registers of the skid buffer"
    yield "names", _SHARED_NAMES if spec.design.form.unsigned else names
