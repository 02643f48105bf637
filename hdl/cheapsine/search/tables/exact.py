"""Tables that keep every bit of a short phase, and hold the nearest code at each phase.

Such a design has one phase bit more than the phase, which is always 0. The fold inverts that bit
too, so that ``x`` stands for the phase ``(x + 1) // 2``, and the zeros and the peaks are exact.

A long table is stored as values, offsets and one bit for each word. The values and the offsets give
the word or one less, and the bit says which.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from ...design import certificate
from ...design.amd_samples import unrounded
from ...design.architecture import Architecture
from ...design.blocks import table_rams
from ...design.certificate import Certificate
from ...design.formats import Codes, Reals, SampleFormat
from ...design.parameters import Design, Form
from ...design.table import Offsets, OffsetTable, Table
from ...request.dds.settings import Settings
from ...request.devices import DEVICES
from ...request.options import Options
from .. import size
from ..draft import Certified, Finished
from ..target import Target

# With a longer phase, the manifest would take several megabytes.
_MAX_PHASE_WIDTH = 17
# With a target of this many LSBs or more, a tuned table needs no correction bits.
_COARSE_LSBS = 2
# The bits that the values and the offsets have below a sample's LSB. More save no address bit.
_GUARD_BITS = range(1, 4)
# The offsets are worked out in steps of 1 / _FINE of an LSB.
_FINE = 1 << 10
# How many layouts are fitted into the RAM, those with the fewest bits first.
_MAX_ARRANGED = 8
# For AMD's table: how many plain layouts are priced, and the largest size that is, as a multiple of
# the smallest.
_MAX_PLAIN, _SIZE_SPREAD = 2, 1.5


def applies(options: Options) -> bool:
    return options.allows_any_method and options.binary_width <= _MAX_PHASE_WIDTH


def best(options: Options, wave_format: SampleFormat) -> Certificate:
    """The certificate of the nearest codes, which no design's error can beat."""
    architecture = Architecture.default(DEVICES[options.device])
    design = _plain(wave_format, architecture, unrounded(wave_format, options.binary_width, False))
    proof = certificate.certify(design, options.binary_width, 0, 1, None)
    assert proof is not None
    return proof


def drafts(target: Target, architecture: Architecture, phase_width: int) -> list[Finished]:
    """The plain tables that fit the budget, and the smallest with a bit for each word."""
    sine = unrounded(target.wave_format, phase_width, is_centred=False)
    plain, budget = _plain(target.wave_format, architecture, sine), architecture.budget
    placed = [replace(plain, quadrants=each) for each in ((4, 2) if budget.has_sign else (2,))]
    if budget.waves > 1:
        placed.append(replace(plain, folds_to_octant=True))
    if budget.ram_blocks:
        in_ram = (replace(each, in_ram=(0,)) for each in placed)
        fitting = (
            each
            for each in in_ram
            if table_rams(each, budget.waves, budget.lanes) <= budget.ram_blocks
        )
        placed = list(fitting)[:1]
    elif plain.x.width > size.MAX_LOGIC_ADDRESS_BITS:
        placed = []
    is_fine = target.magnitude_error < _COARSE_LSBS * plain.magnitude.lsb
    proof = target.certify(plain, phase_width) if placed or is_fine else None
    if proof is None or proof.sfdr_db < (target.sfdr or 0):
        return []
    if is_fine:
        placed += _smallest_with_corrections(plain, sine)
    return [Finished(Certified(each, proof)) for each in placed]


def amd_drafts(target: Target, architecture: Architecture, settings: Settings) -> list[Finished]:
    """The smallest tables that have the words of AMD's."""
    sine = unrounded(target.wave_format, settings.table_bits, settings.is_table_centred)
    plain = _plain(target.wave_format, architecture, sine, not settings.is_table_centred)
    if not settings.has_table:  # its design only says how the phase is pipelined
        return [Finished(Certified(plain, Certificate(0, 0, 0)))]
    proof = certificate.figures(plain, settings.phase_width, 0, 2, None)
    budget = architecture.budget
    assert proof is not None
    folded = [plain, replace(plain, folds_to_octant=True)] if budget.waves > 1 else [plain]
    unfolded = [replace(plain, quadrants=quadrants) for quadrants in (2, 4)]
    in_ram = (replace(each, in_ram=(0,)) for each in (*folded, *unfolded))
    plains = [each for each in in_ram if table_rams(each, budget.waves) <= budget.ram_blocks]
    plains = sorted(plains + folded, key=size.of)[:_MAX_PLAIN]
    designs = [*plains, *_smallest_with_corrections(plain, sine)]
    most = _SIZE_SPREAD * min(map(size.of, designs))
    return [Finished(Certified(each, proof)) for each in designs if size.of(each) <= most]


def _plain(
    wave_format: SampleFormat, architecture: Architecture, sine: Reals, keeps_phase: bool = True
) -> Design:
    """The nearest codes to the ``sine``, which is in LSBs for each code of ``x``."""
    return Design(
        Form("tuned", 1, len(sine)),
        architecture,
        wave_format,
        phase_bits=len(sine).bit_length() + 1,
        square=None,
        leading=Table(tuple(np.rint(sine).astype(int).tolist()), wave_format.magnitude.fraction),
        chain=(),
        saturates=False,
        keeps_phase=keeps_phase,
    )


def _smallest_with_corrections(plain: Design, sine: Reals) -> list[Design]:
    layouts = sorted(_with_corrections(plain, sine), key=_stored_bits)[:_MAX_ARRANGED]
    return sorted(map(size.arranged, layouts), key=size.of)[:1]


def _stored_bits(design: Design) -> int:
    return sum(len(table.values) * table.format.width for table in design.tables)


def _with_corrections(plain: Design, sine: Reals) -> Iterator[Design]:
    """For each size of the table of values, the layouts with the shortest table of offsets."""
    x_bits = plain.x.width
    sizes = range(max(2, x_bits // 3), x_bits - 1)
    for value_bits, guard, is_symmetric in product(sizes, _GUARD_BITS, (False, True)):
        shapes = ((1 << top, 1 << (value_bits - top), -1) for top in range(1, value_bits + 1))
        splits = (_split(plain, sine.reshape(shape), guard, is_symmetric) for shape in shapes)
        if design := next(filter(None, splits), None):
            yield design


def _split(plain: Design, sine: Reals, guard: int, is_symmetric: bool) -> Design | None:
    """The same words from three tables, if there are such.

    The axes of ``sine`` are the rows of offsets, the values that share a row, and the offsets.
    """
    words, length = plain.leading.array.reshape(sine.shape), sine.shape[2]
    # Summed as integers, because the order of a floating-point sum is NumPy's to choose.
    sums = np.rint(sine * _FINE).astype(np.int64).sum(axis=1, keepdims=True)
    rise = sums / (_FINE * sine.shape[1]) * 2**guard
    if is_symmetric:
        upper = ((rise - rise[..., ::-1]) / 2)[..., length // 2 :]
        stored = np.floor(upper).astype(np.int64)
        offsets = np.concatenate([~stored[..., ::-1], stored], axis=2)
    else:
        offsets = stored = np.rint(rise - rise[..., :1]).astype(np.int64)
    least = ((np.maximum(words - 1, 0) << guard) - offsets).max(axis=2, keepdims=True)
    most = (((words + 1) << guard) - 1 - offsets).min(axis=2, keepdims=True)
    if (least > most).any():
        return None

    def table(entries: Codes, guard: int) -> Table:
        return Table(tuple(entries.ravel().tolist()), plain.magnitude.fraction + guard)

    values = (least + most + 1) // 2
    top_bits, bits = (count.bit_length() - 1 for count in (len(stored), stored.shape[2]))
    field = OffsetTable(top_bits, 0, bits, table(stored, guard))
    return replace(
        plain,
        form=Form("tuned", 1, values.size),
        leading=table(values, guard),
        offsets=Offsets((field,), "odd" if is_symmetric else "none"),
        corrections=table(words - ((values + offsets) >> guard), 0),
    )
