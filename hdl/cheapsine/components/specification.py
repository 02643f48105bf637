"""Everything that is settled about a core, apart from its hardware."""

from dataclasses import dataclass
from typing import NamedTuple

from amaranth.hdl import Shape, ShapeLike
from amaranth.lib.data import ArrayLayout

from ..design import amd_samples, blocks, certificate, fixed_tone, time_order
from ..design.certificate import Certificate
from ..design.parameters import Design
from ..request.controls import CONTROLS, SIDE_BANDS
from ..request.cores import Request
from ..request.modes import inputs_of
from ..request.options import Options
from ..version import __version__, is_before


class Lanes(NamedTuple):
    """A field of samples: the shape of each, and the number of lanes."""

    shape: Shape
    lanes: int

    @property
    def layout(self) -> ShapeLike:
        return self.shape if self.lanes == 1 else ArrayLayout(self.shape, self.lanes)

    @property
    def port(self) -> Shape:
        return self.shape if self.lanes == 1 else Shape(self.lanes * self.shape.width)


class Stored(NamedTuple):
    """What a file that was written does on its ports, where another version's may differ.

    Attributes
    ----------
    latency, interval:
        The clocks from a beat to its sample, and until the core can take the next.
    version, chosen_by:
        The version that wrote the file, and the one that chose its design.
    streams_in_reset:
        True for the very first release, whose AXI-Stream flags could be high during a reset.
    """

    latency: int
    interval: int
    version: str = __version__
    chosen_by: str = __version__
    streams_in_reset: bool = False

    @property
    def first_registers(self) -> bool:
        """Whether its registers are the first ones.

        Those take a write with no clock to decode it, wrap a value that is too large, and go on
        answering during a reset.
        """
        return is_before(self.version, "0.3.0")

    @property
    def has_cancel(self) -> bool:
        """Whether its registers know ``cancel`` and ``stale``."""
        return not is_before(self.version, "0.4.0")

    @property
    def takes_negatives(self) -> bool:
        """Whether it takes two's complement with a modulus. If not, such a value is 0."""
        return not is_before(self.version, "0.5.0")

    @property
    def holds_samples(self) -> bool:
        """Whether it keeps each sample on plain ports until the next."""
        return not is_before(self.version, "0.5.0")

    @property
    def keeps_updates_whole(self) -> bool:
        """Whether a write waits for an apply that is crossing, and a stale register stops one."""
        return not is_before(self.version, "0.5.0")

    @property
    def loses_stalled_beats(self) -> bool:
        """Whether a free-running core leaves out a beat that falls in a stall."""
        return is_before(self.version, "0.5.0")


@dataclass(frozen=True)
class Specification:
    """A request and a design for it. A component is built from this alone, with no search.

    ``stored`` is of the file that was written, if this comes from a manifest.
    """

    request: Request
    design: Design
    certificate: Certificate
    stored: Stored | None = None

    def __post_init__(self) -> None:
        # With --no-init a ROM gets one port. Two would need an initial block, which the user's tool
        # ignores.
        if self.request.file.no_init and self.design.in_ram:
            object.__setattr__(self, "design", self.design.with_architecture(ram_ports=1))

    def keeps_certificate(self) -> bool:
        """Whether this very design gives all that the certificate states, at every phase."""
        if settings := self.request.settings:
            return amd_samples.holds(self.certificate, self.design, self.options, settings)
        holds = fixed_tone.holds if self.options.is_fixed else certificate.holds
        return holds(self.certificate, self.design, self.options)

    @property
    def can_look_ahead(self) -> bool:
        """Whether each phase is the one before plus its step, and so is known a clock early."""
        if self.request.settings:
            return self.request.settings.has_accumulator
        others = {"fixed", "modulus", "sync", "offset", "chirp", "coherent", "channels", "lanes"}
        others |= {"phase_output", "profiles", "streaming"}
        is_whole = self.design.architecture.depth.carry_bits >= self.options.phase_width
        return is_whole and self.request.has_accumulator and not others & self.request.given.keys()

    @property
    def chosen_by(self) -> str:
        """The version whose search found the design."""
        return self.stored.chosen_by if self.stored else __version__

    @property
    def least_latency(self) -> int:
        """Hardware that is quicker than this has its outputs delayed."""
        if self.stored:
            return self.stored.latency
        return self.options.latency if isinstance(self.options.latency, int) else 0

    @property
    def options(self) -> Options:
        return self.request.options

    @property
    def inputs(self) -> dict[str, int]:
        return self.request.inputs(self.design.sample_format.width)

    @property
    def registered_inputs(self) -> dict[str, int]:
        return self.request.registered_inputs(self.design.sample_format.width)

    @property
    def fabric_inputs(self) -> dict[str, int]:
        return self.request.fabric_inputs(self.design.sample_format.width)

    @property
    def after_reset(self) -> dict[str, int]:
        """The value of each control in a core with registers, until an apply changes it."""
        values = {name: CONTROLS[name].idle(width) for name, width in self.inputs.items()}
        is_silent = self.design.mixing and self.design.mixing.starts_silent
        return values | {"amplitude": 0} if is_silent else values

    @property
    def data(self) -> dict[str, Lanes]:
        """A mixer's inputs, which are no controls: they are never registers."""
        if not (self.request.mode and self.design.mixing):
            return {}
        shape = Shape(self.design.mixing.factor.width, self.design.mixing.factor.signed)
        return dict.fromkeys(inputs_of(self.request.mode), Lanes(shape, self.options.lanes))

    @property
    def side_bands(self) -> dict[str, int]:
        """The width of each input that only travels with a beat. None is ever a register."""
        widths = {"user_in": self.options.user_width, "last_in": int(self.options.last)}
        return {name: width for name, width in widths.items() if width}

    @property
    def samples(self) -> list[str]:
        """The outputs that are samples, in the order of the plain ports."""
        return list(self.request.mode or self.options.waves[::-1])

    @property
    def beats_per_sample(self) -> int:
        return self.options.channels if self.options.sum else 1

    @property
    def outputs(self) -> dict[str, Lanes]:
        """The outputs, in the order that AXI-Stream packs them."""
        options, sample = (
            self.options,
            Shape(self.design.sample_format.width, self.design.sample_format.signed),
        )
        outputs = dict.fromkeys(self.request.mode or options.waves, Lanes(sample, options.lanes))
        if options.channels > 1 and not options.sum:
            outputs["channel"] = Lanes(Shape.cast(range(options.channels)), 1)
        if options.phase_output:
            outputs["phase"] = Lanes(Shape(options.phase_width), options.lanes)
        for name, width in (self.side_bands | self.inputs).items():
            if name in SIDE_BANDS:
                outputs[SIDE_BANDS[name]] = Lanes(Shape(width), 1)
        return outputs

    @property
    def multipliers(self) -> int:
        """The DSP blocks of the whole core."""
        return blocks.multipliers(self.design, self.options)

    @property
    def block_rams(self) -> int:
        """The RAM blocks of the tables. Synthesis may put the memories of channels into more."""
        if self.design.in_time_order:
            return time_order.ram_blocks(self.design, self.options)
        waves = 2 if self.request.mode else len(self.options.waves)
        return blocks.table_rams(self.design, waves, self.options.lanes)
