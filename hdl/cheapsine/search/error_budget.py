"""For a mixer or a sum: the products, and the oscillator that leaves room for their errors."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from ..components.specification import Specification
from ..design import blocks, mixing, products
from ..design.architecture import DSP_CELLS, Architecture
from ..design.certificate import round_up
from ..design.dither import WORD_BITS
from ..design.formats import Fixed, SampleFormat
from ..design.operation import Operation
from ..design.parameters import Mixing
from ..design.products import Multiplier, Row
from ..design.table import Table
from ..errors import RequestError, refusal
from ..request.cores import OSCILLATOR, Request
from ..request.declaration import flag
from ..request.devices import DEVICES
from ..request.modes import MODES
from ..request.options import OUTPUT_WIDTH, Options
from .draft import Certified
from .refusal import OutOfReach, wider_samples
from .resources import architecture_for
from .sample_width import sample_format as format_for
from .tables.period_tables import may_be_table
from .target import default_error, has_target

# The oscillator's width is chosen so that its error is this many of its own LSBs. A tighter ratio
# quickly needs more phase bits and wider arithmetic.
_OSCILLATOR_LSBS = 2.6
# An oscillator that is wider than the output needs a saturating stage. It is cheaper to keep it as
# narrow as the output, as long as its error may be at least this many LSBs.
_UNSATURATED_LSBS = 1.3
# The products' share of the error budget, after the last rounding. It is small for exact products.
# Truncated products in logic get more, which makes them cheaper. They get the most beside an
# oscillator in RAM, whose accuracy costs no cells.
_EXACT_SHARE, _LOGIC_SHARE, _RAM_SHARE = 0.1, 0.3, 0.5
# If the oscillator cannot meet its part of the budget, the products' share is scaled by this.
_REDUCED_SHARE = 0.25
# Guard bits for the rows beside a DSP block, and for dither. Their error is then 1/8 LSB.
_GUARD_BITS = 3
# The oscillator's stated error is rounded up, so its target is just under what is left for it.
_ROUNDING_MARGIN = 0.9999
# With only an SFDR as the target, the error limit in LSBs of the wave. That is about what a plain
# NCO gets for the same SFDR.
_SFDR_ONLY_LSBS = 4
# A sum gets the width of a single tone whose error is this fraction of the sum's. The rest is for
# the products.
_ONE_TONE_SHARE = 0.75
# Dither alone moves a sample by an LSB, and the rest of the core needs a little more.
_MIN_DITHERED_LSBS = 1.1
# A product in logic may be cheaper than a DSP block if it has fewer partial-product bits than this,
# as three bits take about two cells. So may a serial one with more clocks than this.
_SMALL_PRODUCT, _SERIAL_CLOCKS = 3 * DSP_CELLS // 2, 4
# For the advice in a refusal: the smallest share of the error that the oscillator gets, and the
# largest error that is advised.
_MIN_OSCILLATOR_SHARE, _MAX_ADVISED_ERROR = 1 / 8, 0.9


class Plan(NamedTuple):
    """One way to build a mixer or a sum.

    ``oscillator`` is the request for that part alone, and ``limit`` the whole core's error.
    """

    oscillator: Request
    mixing: Mixing
    limit: float | None

    def around(self, oscillator: Certified, request: Request) -> Specification:
        bound = mixing.bound(self.mixing, request.options, oscillator.certificate.max_error)
        stated = round_up(bound, 4)
        if self.limit is not None and bound <= self.limit:
            stated = min(stated, self.limit)
        design = replace(oscillator.design, mixing=self.mixing)
        return Specification(request, design, replace(oscillator.certificate, max_error=stated))

    def refused(self, oscillator: OutOfReach) -> RequestError:
        """The oscillator's refusal, with advice for the whole core's options."""
        way_out = f"ask for less with {flag(oscillator.option)}"
        if oscillator.option == "max_error":
            enough = max(oscillator.least_error / _MIN_OSCILLATOR_SHARE, 2 * (self.limit or 0))
            way_out = f"ask for --max-error {min(round_up(enough, 2), _MAX_ADVISED_ERROR):g}"
        reason = f"for the oscillator in this core, {oscillator.reason}"
        return refusal(reason, way_out, oscillator.other_forms)


def plans(request: Request) -> list[list[Plan]]:
    """The plans for a request. The lists compete on price, and each is tried in order."""
    options, device = request.options, DEVICES[request.options.device]
    mode = options.mode if request.mode else None
    if may_be_table(options) and 4 % options.period == 0:
        return [[_plan_for_quarter_turns(options)]]
    in_logic = _Planner(options, mode, in_dsp=False)
    rivals = [[in_logic.plan(), replace(in_logic, spares_oscillator=True).plan()]]
    if options.block_ram and (for_ram := replace(in_logic, has_ram=True).plan()) != rivals[0][0]:
        rivals.insert(0, [for_ram])
    needed = blocks.mixed_counts(mode, options)[1] * options.lanes
    most = options.max_multipliers
    allowed = most if most is not None else device.dsp_blocks if device.is_part else needed
    if needed > allowed or not device.dsp_width or options.checked_mhz > device.dsp_limit:
        return rivals
    in_dsp = _Planner(options, mode, in_dsp=True).plan()
    multiplier = in_dsp.mixing.product.multiplier
    is_small = multiplier.a.width * multiplier.b.width < _SMALL_PRODUCT
    if most is None and (is_small or options.beat_clocks > _SERIAL_CLOCKS):
        return [[in_dsp], *rivals]
    return [[in_dsp, *rivals[-1]]]


@dataclass(frozen=True)
class _Planner:
    """Shares out the error of one mixer or sum, with its products in DSP blocks or in logic.

    With ``spares_oscillator``, the products are made more exact so that the oscillator need not be.
    With ``has_ram`` it is the other way round.
    """

    options: Options
    mode: str | None
    in_dsp: bool
    spares_oscillator: bool = False
    has_ram: bool = False

    def plan(self) -> Plan:
        width = self._wave_width()
        made = self._mixing(self._narrowest_product(width))
        oscillator = replace(self._oscillator, output_width=width, **self._limits(made.product))
        return Plan(Request(OSCILLATOR, oscillator), made, self._limit)

    @cached_property
    def _formats(self) -> tuple[SampleFormat, SampleFormat]:
        return _formats(self.options, self.mode)

    @cached_property
    def _oscillator(self) -> Options:
        return _oscillator(self.options, self.mode)

    @cached_property
    def _limit(self) -> float | None:
        return _limit(self.options, self.mode, self._formats[1])

    @property
    def _terms(self) -> int:
        """How many products are added up for one sample."""
        return len(MODES[self.mode]["out_i"]) if self.mode else self.options.channels

    @property
    def _repeats(self) -> int:
        """How often the oscillator's error counts. A sum's amplitudes add up to 1 at most."""
        return self._terms if self.mode else 1

    @property
    def _is_exact(self) -> bool:
        """Whether the products drop nothing but their low bits, as in a block or a serial one."""
        return self.in_dsp or self.options.beat_clocks > self._formats[0].width // 2

    @property
    def _products_share(self) -> float:
        if self._is_exact:
            return _EXACT_SHARE
        return _RAM_SHARE if self.has_ram else _LOGIC_SHARE

    @property
    def _least_fraction(self) -> int:
        """The fraction bits that a product needs, for its rounding or its dither."""
        options = self.options
        return self._formats[1].fraction - options.headroom + 1 + _GUARD_BITS * options.dither

    @cached_property
    def _least_wave_width(self) -> int:
        """The width that an SFDR calls for."""
        if has_target(self._oscillator):
            return format_for(self._oscillator).width
        return OUTPUT_WIDTH.low

    @cached_property
    def _room(self) -> float:
        """The error that the last rounding leaves for the oscillator and the products."""
        if self._limit is None:
            return _SFDR_ONLY_LSBS * 2.0 ** (1 - self._least_wave_width)
        lsb = self._formats[1].lsb
        rounding = lsb if self.options.dither else lsb / 2
        return (self._limit - rounding) / (0.5 if self.options.headroom else 1)

    def _wave_width(self) -> int:
        factor, sample_format = self._formats
        has_all_the_room = self._is_exact and self._terms == 1
        error = self._room * (1 if has_all_the_room else 1 - self._products_share) / self._repeats
        for_products = self._least_fraction - factor.fraction + 1
        width = max(_width_for(error, _OSCILLATOR_LSBS), self._least_wave_width, for_products)
        width = min(width, OUTPUT_WIDTH.high)

        saturates_if_wider = self.mode == "down" and not self.options.headroom
        is_settled = self.in_dsp or self.spares_oscillator or has_target(self._oscillator)
        can_be_narrow = _width_for(error, _UNSATURATED_LSBS) <= sample_format.width
        if saturates_if_wider and can_be_narrow and not is_settled:
            return min(width, sample_format.width)
        return width

    def _narrowest_product(self, wave_width: int) -> Operation:
        """The product with the fewest fraction bits that keeps within its share of the error."""
        allowance = (
            self._room * self._products_share * (_REDUCED_SHARE if self.spares_oscillator else 1)
        )
        if has_target(self._oscillator):  # then the products' errors must be no spurs either
            allowance = min(allowance, 2.0 ** (1 - wave_width))
        factor, terms = self._formats[0], self._terms
        for fraction in count(self._least_fraction):
            product = _product(
                self._architecture, wave_width, factor, fraction, self.in_dsp, self._is_exact
            )
            # One product's constant comes with its rounding's. Two in logic would need adders.
            has_free_addend = terms == 1 or product.multiplier.dsp is not None
            if self.mode and product.multiplier.cut and has_free_addend:
                product = _centred(product, self._least_fraction, terms)
            if mixing.products_error(product, terms) <= allowance:
                break
        return product

    @cached_property
    def _architecture(self) -> Architecture:
        return replace(architecture_for(self.options), splits=True)

    def _mixing(self, product: Operation) -> Mixing:
        factor, sample_format = self._formats
        made = Mixing(
            self.mode,
            factor,
            sample_format,
            product,
            shift=int(self.options.headroom),
            zero_takes_sign=self.mode in ("up", "shift"),
            starts_silent=self.mode is None,
        )
        if not self.options.dither:
            return made
        dithered = replace(sample_format, dither_bits=min(made.guard_bits, WORD_BITS))
        return replace(made, sample_format=dithered)

    def _limits(self, product: Operation) -> dict[str, Any]:
        """The oscillator's options for the error and the DSP blocks that the products leave it."""
        options, limits = self.options, dict[str, Any]()
        if self._limit is not None and (options.polynomial == "tuned" or options.max_error):
            left = self._room - mixing.products_error(product, self._terms)
            limits["max_error"] = _ROUNDING_MARGIN * left / self._repeats
        if options.max_multipliers is not None:
            _, products = blocks.mixed_counts(self.mode, options)
            taken = blocks.dsp_blocks(product, self._architecture) * products * options.lanes
            limits["max_multipliers"] = options.max_multipliers - taken
        return limits


def _plan_for_quarter_turns(options: Options) -> Plan:
    """The plan for a mixer at a quarter or a half of the sample rate.

    Each wave is 0 or exactly 1 in magnitude, so a product is the input or nothing.
    """
    factor, sample_format = _formats(options, options.mode)
    wave, b = SampleFormat("unit", OUTPUT_WIDTH.low), Fixed(factor.width, factor.fraction)
    a = Fixed(wave.fraction + 1, wave.fraction)
    row = Row(of_b=True, select=wave.fraction, drop=0, column=wave.fraction)
    fraction = max(b.fraction, sample_format.fraction - options.headroom + 1)
    product = Operation(
        Multiplier(a, b, rows=(row,)), Table((0,), 0), Fixed(fraction + 1, fraction)
    )
    made = Mixing(options.mode, factor, sample_format, product, int(options.headroom))
    made = replace(made, zero_takes_sign=options.mode != "down")
    exact: Any = dict.fromkeys(["sfdr", "min_sfdr"]) | {
        "format": "unit",
        "output_width": wave.width,
    }
    oscillator = replace(_oscillator(options, options.mode), **exact)
    return Plan(Request(OSCILLATOR, oscillator), made, _limit(options, options.mode, sample_format))


def _width_for(error: float, lsbs: float) -> int:
    """The least width of a wave at which this error comes to at least ``lsbs`` LSBs."""
    return next(width for width in count(1) if 2.0 ** (1 - width) <= error / lsbs)


def _oscillator(options: Options, mode: str | None) -> Options:
    """The options of the oscillator alone, but for its width and error. It is always a pipeline."""
    plain: Any = dict.fromkeys(["amplitude", "dither", "sum", "headroom", "free_running"], False)
    plain |= {
        "seed": 0,
        "output_width": None,
        "max_error": None,
        "format": "signed",
        "clocks_per_sample": 1,
    }
    is_open = mode is not None and options.segments is None and options.polynomial == "tuned"
    plain["segments"] = "auto" if is_open else options.segments_asked
    return replace(options, **plain, quadrature=bool(mode) or options.quadrature)


def _formats(options: Options, mode: str | None) -> tuple[SampleFormat, SampleFormat]:
    """The formats of a factor and of the output.

    A mixer's ``format`` option is for its input, unless the mode is ``up``.
    """
    if mode is None:
        one_tone = replace(
            options, sum=False, max_error=(options.max_error or 0) * _ONE_TONE_SHARE or None
        )
        width = format_for(one_tone).width
        return SampleFormat("signed", width), SampleFormat(options.format, width)
    factor, sample_format = (
        ("signed", options.format) if mode == "up" else (options.format, "signed")
    )
    output_width = options.output_width or 16
    return SampleFormat(factor, options.input_width), SampleFormat(sample_format, output_width)


def _limit(options: Options, mode: str | None, sample_format: SampleFormat) -> float | None:
    """The whole core's error; None where only an SFDR is asked for."""
    if (limit := options.max_error) and limit < sample_format.lsb * (
        _MIN_DITHERED_LSBS if options.dither else 1
    ):
        raise refusal(
            f"a max error of {limit:g} is out of reach with {sample_format.width}-bit samples, "
            f"whose LSB is {sample_format.lsb:.3g}",
            wider_samples(options, sample_format.width),
            f"ask for --max-error {round_up(2 * sample_format.lsb, 2):g}",
        )
    if has_target(options):
        return options.max_error
    plain = default_error(sample_format.magnitude)
    return plain * len(MODES[mode]["out_i"]) if mode else plain + sample_format.lsb


def _product(
    architecture: Architecture,
    width: int,
    factor: SampleFormat,
    fraction: int,
    in_dsp: bool,
    exact: bool,
) -> Operation:
    """The magnitude of a wave of this width, which is under 1, times that of a factor."""
    a, b = Fixed(width - 1, width - 1), Fixed(factor.width, factor.fraction)
    whole = a.fraction + b.fraction
    kept = fraction + _GUARD_BITS if in_dsp else whole if exact else fraction
    multiplier, fraction = products.product(architecture, a, b, kept, in_dsp), min(fraction, whole)
    if multiplier.dsp is None:
        multiplier = products.by_gain(a, b, kept)
    return _with_room(Operation(multiplier, Table((0,), 0), Fixed(fraction, fraction)))


def _centred(product: Operation, half: int, terms: int) -> Operation:
    """The product with half of what it can drop added back, if zero still rounds to zero."""
    fraction = product.multiplier.fraction
    most = (1 << (fraction - half)) // terms - 1
    addend = max(0, min(int(mixing.dropped(product) / 2), most))
    return _with_room(replace(product, addend=Table((addend,), fraction)))


def _with_room(product: Operation) -> Operation:
    """The product with a result that is wide enough.

    The largest product may come to 1. Inverted rows may take the least one below 0.
    """
    multiplier, fraction = product.multiplier, product.result.fraction
    reaches_one = mixing.gained(product) >= 2.0 ** (multiplier.fraction - multiplier.a.fraction)
    signed = multiplier.is_radix4 and not multiplier.is_exact
    return replace(product, result=Fixed(fraction + reaches_one + signed, fraction, signed))
