"""From a clock rate and a budget to the device as the search sees it, and so to a design."""

import logging
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..design.parameters import Design
from ..errors import RequestError
from ..hardware import stages
from ..request.devices import DEVICES, Budget, Device, Engine, Pace
from ..request.frequency import with_prefix
from ..request.options import BusOptions, Options
from . import cost
from .narrowing import Certified
from .selection import select
from .timing import Paths

_log = logging.getLogger(__name__)

#: A DSP block is worth what it saves: about the cells of such a product in logic.
DSP_CELLS = 150
#: The router's luck, and what the timing model misses, are allowed this much of the period.
MARGIN = 1.1
#: At the quickest pace every path is a single step, and the model is closer.
QUICKEST_MARGIN = 1.01
# The model leaves out enables. Those of registers on a bus are wide, and come after so many levels
# of logic: to decode an address, or to find a sweep's end or a channel as well.
_DECODE_LEVELS, _SWEEP_LEVELS = 2, 6

#: The ways in which a pace can ease, each from the quickest to the cheapest.
EASINGS: list[list[dict[str, Any]]] = [
    [{"rows": rows, "terms": 2 if rows < 3 else 3} for rows in (1, 2, 3, 5, 9)],
    [{"carry_bits": bits} for bits in (8, 11, 16, 22, 32, 64)],
    [
        {"table_bits": 4, "choice_bits": 2},
        {"table_bits": 6, "choice_bits": None},
    ],
]
QUICKEST = Pace(**{name: value for ways in EASINGS for name, value in ways[0].items()})


def find_design(kind: str, options: Options) -> Certified:
    """The design for a request. Raises :class:`RequestError` if there is none."""
    # Streams do not bear on it, so that a component has the samples of the file with its options.
    return _find(kind, replace(options, always_ready=False))


@lru_cache(maxsize=64)
def _find(kind: str, options: Options) -> Certified:
    """The cheapest of the engines that are ready for each beat in time."""
    able, too_fast = [], []
    for engine in _engines(options):
        try:
            able.append(_on_engine(kind, options, engine))
        except TooFast as refusal:
            too_fast.append(refusal)
        except RequestError:
            if engine == "pipeline":  # which can do all that the others can
                raise
    able = [found for found in able if _fits(kind, options, found.design)]
    if not able:
        raise max(too_fast, key=lambda refusal: refusal.best)
    dsp_price = _dsp_price(options)
    costs = [cost.whole_core(found.design, options) for found in able]
    prices = [each.cells + dsp_price * each.multipliers for each in costs]
    return able[prices.index(min(prices))]


def _engines(options: Options) -> Iterator[Engine]:
    """Those that come into question. No sequence has under three products."""
    yield "pipeline"
    if options.segments in (None, 1, "auto"):
        clocks, device = (
            options.clocks_per_sample // (3 * len(options.waves)),
            DEVICES[options.device],
        )
        if clocks > device.dsp_stages and device.dsp_blocks and options.max_multipliers != 0:
            yield "block"
        if clocks > 2:
            yield "adder"


def _fits(kind: str, options: Options, design: Design) -> bool:
    """Whether a sample's work is done in time, and an amplitude is not too wide for the block."""
    device = design.device
    if device.engine == "pipeline":
        return True
    _, room = device.dsp_room(signed=False)
    if device.engine == "block" and design.variable_width(options.amplitude) > room:
        return False
    return stages.alone(kind, options, design)[0].interval <= options.clocks_per_sample


def _dsp_price(options: Options) -> int:
    return DSP_CELLS if options.max_multipliers is None else 1


def _on_engine(kind: str, options: Options, engine: Engine) -> Certified:
    if options.clock is not None:
        return _at_clock(kind, options, engine, float(options.clock) / 1e6)
    found = select(options, replace(device_for(options), engine=engine))
    # Without a budget the design is that of the sine alone, and only then is it shared.
    budget = found.design.device.budget._replace(waves=len(options.waves))
    design = cost.arranged(_with(found.design, budget=budget))
    # A coherent phase takes DSP blocks if the polynomial has left enough for all of it.
    ample = replace(design, phase_in_dsp=options.coherent)
    most = design.device.dsp_blocks if options.max_multipliers is None else options.max_multipliers
    return replace(
        found, design=ample if cost.whole_core(ample, options).multipliers <= most else design
    )


def device_for(options: Options, dsp: bool = True) -> Device:
    """The device with the request's budget, shared out among the lanes and the waves."""
    device, waves = DEVICES[options.device], len(options.waves)
    if not options.economical:
        return device
    most = options.max_multipliers
    if most is not None:
        device = replace(device, splits=True)  # so that each product takes one block
    elif device.splits:
        most = device.dsp_blocks
    each = Budget().dsp_blocks if most is None else most // (waves * options.lanes)
    each = each if dsp else 0
    scales = options.amplitude and each > 0  # its product is the largest, so it comes first
    budget = Budget(
        dsp_price=_dsp_price(options),
        dsp_blocks=each - 1 if scales else each,
        scales_in_dsp=scales,
        ram_blocks=options.block_ram // options.lanes,
        waves=waves,
    )
    return replace(device, budget=budget)


def rate(kind: str, options: Options, design: Design) -> float:
    """The clock rate in MHz that the core is expected to reach, with the margin."""
    delays, rating = design.device.delays, design.device.dsp_mhz
    assert delays is not None
    on_bus = isinstance(options, BusOptions)
    margin = QUICKEST_MARGIN if design.device.pace == QUICKEST and not on_bus else MARGIN
    mhz = 1000 / _paths(kind, replace(options, clock=None), design).period(delays) / margin
    if on_bus:
        levels = _SWEEP_LEVELS if options.chirp or options.channels > 1 else _DECODE_LEVELS
        mhz = min(mhz, 1000 / (delays.stall + levels * delays.lut) / MARGIN)
    return min(mhz, rating) if rating and cost.whole_core(design, options).multipliers else mhz


_paths = lru_cache(maxsize=16)(Paths)


class TooFast(RequestError):
    def __init__(self, options: Options, best: float, why: str = "") -> None:
        super().__init__(
            f"a clock of {with_prefix(float(options.clock or 0))} is out of reach: the best for "
            f"this core on the {options.device} is {math.floor(best)} MHz{why}; ask for no more"
        )
        self.best = best


def check_stalls(kind: str, options: Options) -> None:
    """Refuse a clock too fast for the enable that back-pressure takes to every register."""
    delays = DEVICES[options.device].delays
    if options.clock is None or delays is None:
        return
    best = math.floor(1000 / delays.stall / MARGIN)
    if float(options.clock) > best * 1e6:
        try:
            find_design(kind, replace(options, clock=best * 1e6))
        except TooFast as slower:
            raise TooFast(options, slower.best) from None
        raise TooFast(options, best, " with AXI-Stream, whose ready reaches every register")


def _at_clock(kind: str, options: Options, engine: Engine, mhz: float) -> Certified:
    """The cheapest of the designs with blocks and without, each at the easiest pace that does."""
    if DEVICES[options.device].delays is None:
        timed = ", ".join(name for name, device in DEVICES.items() if device.delays)
        raise RequestError(
            f"the {options.device} device cannot be timed, so no clock rate can be promised; "
            f"leave out --clock, or give --device: one of {timed}"
        )
    able, best = [], 0.0
    for device in _devices(options, engine, mhz):
        # The cheapest form depends on the pace, and the pace on the form. Two rounds settle that.
        pace = QUICKEST
        for _ in range(2):
            found = select(options, replace(device, pace=Pace(pace.rows, pace.terms)))
            found = replace(found, design=_with(found.design, pace=QUICKEST))
            if not _fits(kind, options, _with(found.design, pace=device.pace)):
                break
            best = max(best, quickest := rate(kind, options, found.design))
            if quickest >= mhz:
                able.append(_eased(kind, options, found, mhz))
            pace = able[-1].design.device.pace if quickest >= mhz else device.pace
            if pace.rows == QUICKEST.rows:
                break
    if not able:
        raise TooFast(options, best)
    return min(
        able, key=lambda found: cost.whole_core(found.design, options).price(found.design.device)
    )


def _devices(options: Options, engine: Engine, mhz: float) -> Iterator[Device]:
    """With and without each kind of block that the request allows, as blocks can be slow."""
    plain, seen = DEVICES[options.device], set()
    assert plain.delays is not None
    dsp_mhz = plain.dsp_mhz or 1000 / (plain.delays.register + plain.delays.dsp)
    if engine != "pipeline":
        yield replace(device_for(options), engine=engine)
        return
    for dsp in (True, False) if plain.dsp_blocks and mhz <= dsp_mhz else (False,):
        for ram in options.block_ram, 0:
            device = device_for(replace(options, block_ram=ram), dsp)
            if device not in seen:
                seen.add(device)
                yield device


def _eased(kind: str, options: Options, found: Certified, mhz: float) -> Certified:
    """Ease each part of the pace in turn, as far as the clock allows and cells are saved."""
    design = found.design
    _log.info("Timing %s", design.form)
    for ways in EASINGS:
        for change in ways[1:]:
            easier = _with(design, pace=design.device.pace._replace(**change))
            if rate(kind, options, easier) < mhz:
                break
            design = min(easier, design, key=lambda each: cost.estimate(each).cells)
    return replace(found, design=design)


def _with(design: Design, **change: Any) -> Design:
    return replace(design, device=replace(design.device, **change))
