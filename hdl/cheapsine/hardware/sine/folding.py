"""The symmetries of the sine: from a phase to the first quadrant, and back to each wave."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from amaranth.hdl import Cat, Mux, Value

from ...design.parameters import Design
from ...design.table import Table
from ..arithmetic.operations import Arithmetic
from ..arithmetic.tables import side_by_side
from ..pipeline import Pipeline, Timed
from . import datapath, last_factor, taylor_step
from .output_stage import Total, finish


class Folded(NamedTuple):
    """A wave's sign, and its magnitude in the format ``design.magnitude``."""

    negative: Timed
    magnitude: Timed


def fold(pipe: Pipeline, phase: Timed) -> tuple[Timed, Timed]:
    """The sign, and ``x`` in quarter turns. Where the magnitude falls, ``x`` runs backwards::

        phase    negative  falling  r r r r r r
        x                          .r r r r r r     inverted if falling

    Inverting gives ``1 - r`` less one code. That is exact for the middle of each code's span,
    which is where the coefficients are fitted.
    """
    rest, falling, negative = phase.value[:-2], phase.value[-2], phase.value[-1]
    x = pipe.wire("folded", rest ^ falling.replicate(len(rest)))
    return Timed(pipe.wire("negative", negative), phase.time), Timed(x, phase.time)


def quarter_turn_later(phase: Value) -> Value:
    """Add 1 to the two bits of the quadrant."""
    return Cat(phase[:-2], ~phase[-2], phase[-1] ^ phase[-2])


def prefix(wave: str, waves: Collection[str]) -> str:
    """What the names of a wave's signals begin with."""
    return f"{wave}_" if len(waves) > 1 else ""


def _phase_of(wave: str, phase: Timed) -> Timed:
    """The phase whose sine is this wave. The cosine is the sine of a quarter turn later."""
    return phase.map(quarter_turn_later) if wave == "cosine" else phase


class _Octant(NamedTuple):
    """A phase folded to an octant, where ``y`` is under a half. The signs are cosine and sine.

    One wave's magnitude is that at ``y`` and the other's that at ``1 - y``, so each datapath needs
    half of the tables. They change places in the second and third octants of each half turn.
    """

    y: Timed
    swap: Timed
    signs: tuple[Timed, Timed]

    @classmethod
    def of(cls, pipe: Pipeline, phase: Timed) -> "_Octant":
        def flag(name: str, value: Value) -> Timed:
            return Timed(pipe.wire(name, value), phase.time)

        half, quarter, eighth = (phase.value[at] for at in (-1, -2, -3))
        _, y = fold(pipe, phase.map(lambda bits: bits[:-1]))
        signs = flag("cosine_negative", half ^ quarter), flag("sine_negative", half)
        return cls(y, flag("swap", quarter ^ eighth), signs)

    def swapped(self, pipe: Pipeline, name: str, under: Timed, over: Timed) -> tuple[Timed, Timed]:
        """The cosine's and the sine's, from those of the two datapaths."""
        cosine = pipe.stage(f"cosine_{name}", Mux, self.swap, under, over)
        return cosine, pipe.stage(f"sine_{name}", Mux, self.swap, over, under)


def waves(
    arithmetic: Arithmetic, design: Design, names: Sequence[str], phase: Timed, gain: Timed | None
) -> dict[str, Folded]:
    """The waves before they get their signs. If there is a ``gain``, it scales ``x``."""
    pipe, made = arithmetic.pipe, {}
    if gain is None:
        factor = last_factor.shared(arithmetic, design)
    else:
        factor = last_factor.scaled(arithmetic, design, gain)
    if design.folds_to_octant:
        octant = _Octant.of(pipe, phase)
        under, over = datapath.magnitudes(arithmetic, design, octant.y)
        magnitudes = octant.swapped(pipe, "magnitude", under.corrected(pipe), over.corrected(pipe))
        return dict(zip(names, map(Folded, octant.signs, magnitudes), strict=True))
    for name in reversed(names):  # the sine first, as a RAM watch needs
        with pipe.named(prefix(name, names)):
            own = _phase_of(name, phase)
            negative, x = fold(pipe, own)
            if design.quadrants == 1:
                (magnitude,) = datapath.magnitudes(arithmetic, design, x, factor=factor)
                made[name] = Folded(negative, magnitude.corrected(pipe))
            else:
                address = own.map(lambda bits: bits[:-1])
                made[name] = Folded(negative, _read(pipe, design, _half_turn(design), address))
    return made


def gives_samples(design: Design) -> bool:
    """Whether :func:`samples` can be used, which saves the stage that gives a wave its sign."""
    leaves_addend = design.last_added is not None or design.rounds_by_carry
    return leaves_addend or design.quadrants == 4 or design.method in ("taylor", "exact")


def samples(
    arithmetic: Arithmetic, design: Design, names: Sequence[str], phase: Timed
) -> dict[str, Timed]:
    """The waves as finished samples. The sign is in the last adder, or in the table."""
    pipe, made = arithmetic.pipe, {}

    def finished(magnitude: datapath.Magnitude, negative: Timed) -> Timed:
        if magnitude.correction is None:
            return finish(pipe, design, Total(magnitude.value, negative, addend=magnitude.addend))
        # As half an LSB, the bit is the carry into the adder that gives the sign.
        both = pipe.stage("halves", Cat, magnitude.correction, magnitude.value, registered=False)
        total = Total(both, negative, guard_bits=1, may_overflow=design.saturates)
        return finish(pipe, design, total)

    if design.slope_is_cosine:
        phases = [phase, _phase_of("cosine", phase)]
        return taylor_step.from_cosine(arithmetic, design, names, phases)
    if design.folds_to_octant:
        octant = _Octant.of(pipe, phase)
        cosine, sine = octant.signs
        signs = (
            pipe.stage("under_negative", Mux, octant.swap, cosine, sine, registered=False),
            pipe.stage("over_negative", Mux, octant.swap, sine, cosine, registered=False),
        )
        both = datapath.magnitudes(arithmetic, design, octant.y, leaves_addend=True)
        under, over = map(finished, both, signs)
        return dict(zip(names, octant.swapped(pipe, "sample", under, over), strict=True))
    for name in reversed(names):  # the sine first, as a RAM watch needs
        with pipe.named(prefix(name, names)):
            own = _phase_of(name, phase)
            if design.method == "taylor":
                made[name] = taylor_step.from_own_slopes(arithmetic, design, own)
            elif design.quadrants == 4:
                made[name] = _from_whole_turn(pipe, design, own)
            else:
                negative, x = fold(pipe, own)
                (magnitude,) = datapath.magnitudes(arithmetic, design, x, leaves_addend=True)
                made[name] = finished(magnitude, negative)
    return made


def _half_turn(design: Design) -> tuple[int, ...]:
    """The magnitudes of a plain table, rising and then falling."""
    return design.leading.values + design.leading.values[::-1]


def _from_whole_turn(pipe: Pipeline, design: Design, phase: Timed) -> Timed:
    zero, half_turn = design.wave_format.zero, _half_turn(design)
    codes = tuple(zero + sign * value for sign in (1, -1) for value in half_turn)
    sample = _read(pipe, design, codes, phase)
    return pipe.stage("sample", Value.cast, sample, registered=pipe.is_strobed)


def _read(pipe: Pipeline, design: Design, values: tuple[int, ...], address: Timed) -> Timed:
    """Read a plain table that covers more than one quadrant."""
    if design.skips_codes:
        values, address = values[::2], address.map(lambda bits: bits[1:])
    address = Timed(pipe.wire("address", address.value), address.time)
    (table,) = side_by_side(design, 0, [Table(values, design.leading.fraction)], address)
    return table.read(pipe)
