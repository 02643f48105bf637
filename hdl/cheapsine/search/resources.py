"""From a request's clock rate and budgets to an architecture, and so to a design."""

import logging
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..design.architecture import Architecture, Budget, Shared
from ..design.parameters import Design
from ..errors import RequestError
from ..hardware import stages
from ..request.cores import Request
from ..request.devices import DEVICES, Depth
from ..request.frequency import with_prefix
from ..request.options import FileOptions, Options
from . import cost
from .narrowing import Certified
from .selection import select
from .timing import Paths

_log = logging.getLogger(__name__)

#: A DSP block is worth what it saves: about the cells of such a product in logic.
DSP_CELLS = 150
#: The router's luck, and what the timing model misses, are allowed this much of the period.
MARGIN = 1.1
#: In the deepest pipeline every path is a single step, and the model is closer.
DEEPEST_MARGIN = 1.01
# The model leaves out enables. Those of registers on a bus are wide, and come after so many levels
# of logic: to decode an address, or to find a sweep's end or a channel as well.
_DECODE_LEVELS, _SWEEP_LEVELS = 2, 6

#: The parts of a pipeline's depth, each from the fastest setting to the cheapest.
DEPTH_STEPS: list[list[dict[str, Any]]] = [
    [{"rows": rows, "adder_inputs": 2 if rows < 3 else 3} for rows in (1, 2, 3, 5, 9)],
    [{"carry_bits": bits} for bits in (8, 11, 16, 22, 32, 64)],
    [{"table_bits": 4, "mux_bits": 2}, {"table_bits": 6, "mux_bits": None}],
]
DEEPEST = Depth(**{name: value for ways in DEPTH_STEPS for name, value in ways[0].items()})


def find_design(request: Request) -> Certified:
    """The design for a request. Raises :class:`RequestError` if there is none."""
    # Streams do not bear on it, so that a component has the samples of the file with its options.
    file = FileOptions(interface="wishbone" if request.has_registers else "plain")
    bare = replace(request.with_options(always_ready=False), file=file)
    if request.file.interface == "axis":
        _check_stalls(bare)
    return _find(bare)


@lru_cache(maxsize=512)
def _find(request: Request) -> Certified:
    """The cheapest of the architectures that are ready for each beat in time."""
    options, able, too_fast = request.options, [], []
    for shared in _sharings(options):
        try:
            able.append(_with_sharing(request, shared))
        except TooFast as refusal:
            too_fast.append(refusal)
        except RequestError:
            if shared is None:  # a pipeline can do all that the others can
                raise
    able = [found for found in able if _fits(request, found.design)]
    if not able:
        raise max(too_fast, key=lambda refusal: refusal.best)
    costs = [cost.whole_core(found.design, options) for found in able]
    prices = [each.cells + _dsp_price(options) * each.multipliers for each in costs]
    return able[prices.index(min(prices))]


def _sharings(options: Options) -> Iterator[Shared | None]:
    """Those that come into question. A time-multiplexed wave has at least three products."""
    yield None
    if options.segments in (None, 1, "auto"):
        clocks = options.clocks_per_sample // (3 * len(options.waves))
        device = DEVICES[options.device]
        if clocks > device.dsp_stages and device.dsp_blocks and options.max_multipliers != 0:
            yield "dsp"
        if clocks > 2:
            yield "adder"


def _fits(request: Request, design: Design) -> bool:
    """Whether a sample's work is done in time, and an amplitude is not too wide for the block."""
    options, shared = request.options, design.architecture.shared
    if shared is None:
        return True
    _, room = design.device.dsp_room(signed=False)
    if shared == "dsp" and design.variable_width(options.amplitude) > room:
        return False
    return stages.alone(request, design)[0].interval <= options.clocks_per_sample


def _dsp_price(options: Options) -> int:
    return DSP_CELLS if options.max_multipliers is None else 1


def _with_sharing(request: Request, shared: Shared | None) -> Certified:
    options = request.options
    if options.clock is not None:
        return _at_clock(request, shared, float(options.clock) / 1e6)
    found = select(options, replace(architecture_for(options), shared=shared))
    # Without a budget the design is that of the sine alone, and only then is it shared.
    budget = found.design.architecture.budget._replace(waves=len(options.waves))
    design = cost.arranged(found.design.with_architecture(budget=budget))
    # A coherent phase takes DSP blocks if the polynomial has left enough for all of it.
    ample = replace(design, phase_in_dsp=options.coherent)
    most = design.device.dsp_blocks if options.max_multipliers is None else options.max_multipliers
    fits = cost.whole_core(ample, options).multipliers <= most
    return replace(found, design=ample if fits else design)


def architecture_for(options: Options, dsp: bool = True) -> Architecture:
    """With the request's budget, shared out among the lanes and the waves."""
    architecture, waves = Architecture.default(DEVICES[options.device]), len(options.waves)
    if not options.economical:
        return architecture
    most = options.max_multipliers
    if most is not None:
        architecture = replace(architecture, splits=True)  # so that each product takes one block
    elif architecture.splits:
        most = architecture.device.dsp_blocks
    each = Budget().dsp_blocks if most is None else most // (waves * options.lanes)
    each = each if dsp else 0
    scales = options.amplitude and each > 0  # its product is the largest, so it comes first
    ram_blocks = options.block_ram // options.lanes
    budget = Budget(_dsp_price(options), each - 1 if scales else each, scales, ram_blocks, waves)
    return replace(architecture, budget=budget)


def rate(request: Request, design: Design) -> float:
    """The clock rate in MHz that the core is expected to reach, with the margin."""
    options, delays, rating = request.options, design.device.delays, design.device.dsp_mhz
    assert delays is not None
    simple = design.architecture.depth == DEEPEST and not request.has_registers
    period = _paths(request.with_options(clock=None), design).period(delays)
    mhz = 1000 / period / (DEEPEST_MARGIN if simple else MARGIN)
    if request.has_registers:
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


def _check_stalls(request: Request) -> None:
    """Refuse a clock too fast for the enable that back-pressure takes to every register."""
    options, delays = request.options, DEVICES[request.options.device].delays
    if options.clock is None or delays is None:
        return
    best = math.floor(1000 / delays.stall / MARGIN)
    if float(options.clock) > best * 1e6:
        try:
            _find(request.with_options(clock=best * 1e6))
        except TooFast as slower:
            raise TooFast(options, slower.best) from None
        raise TooFast(options, best, " with AXI-Stream, whose ready reaches every register")


def _at_clock(request: Request, shared: Shared | None, mhz: float) -> Certified:
    """The cheapest of the designs with blocks and without, each as shallow as the clock allows."""
    options = request.options
    if DEVICES[options.device].delays is None:
        timed = ", ".join(name for name, device in DEVICES.items() if device.delays)
        raise RequestError(
            f"the {options.device} device cannot be timed, so no clock rate can be promised; "
            f"leave out --clock, or give --device: one of {timed}"
        )
    able, best = [], 0.0
    for architecture in _architectures(options, shared, mhz):
        # The cheapest form depends on the depth, and the depth on the form. Two rounds settle that.
        depth = DEEPEST
        for _ in range(2):
            found = select(options, replace(architecture, depth=Depth(*depth[:2])))
            found = replace(found, design=found.design.with_architecture(depth=DEEPEST))
            if not _fits(request, found.design.with_architecture(depth=architecture.depth)):
                break
            best = max(best, fastest := rate(request, found.design))
            if fastest >= mhz:
                able.append(_shallowest(request, found, mhz))
            depth = able[-1].design.architecture.depth if fastest >= mhz else architecture.depth
            if depth.rows == DEEPEST.rows:
                break
    if not able:
        raise TooFast(options, best)
    return min(able, key=lambda f: cost.whole_core(f.design, options).price(f.design.architecture))


def _architectures(options: Options, shared: Shared | None, mhz: float) -> list[Architecture]:
    """With and without each kind of block that the request allows, as blocks can be slow."""
    device = DEVICES[options.device]
    assert device.delays is not None
    if shared is not None:
        return [replace(architecture_for(options), shared=shared)]
    dsp_mhz = device.dsp_mhz or 1000 / (device.delays.register + device.delays.dsp)
    ways = (
        architecture_for(replace(options, block_ram=ram), dsp)
        for dsp in ((True, False) if device.dsp_blocks and mhz <= dsp_mhz else (False,))
        for ram in (options.block_ram, 0)
    )
    return list(dict.fromkeys(ways))


def _shallowest(request: Request, found: Certified, mhz: float) -> Certified:
    """Relax each part of the depth, as far as the clock allows and cells are saved."""
    design = found.design
    _log.info("Timing %s", design.form)
    for ways in DEPTH_STEPS:
        for change in ways[1:]:
            relaxed = design.with_architecture(depth=design.architecture.depth._replace(**change))
            if rate(request, relaxed) < mhz:
                break
            design = min(relaxed, design, key=lambda each: cost.estimate(each).cells)
    return replace(found, design=design)
