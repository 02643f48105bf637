"""A design as JSON. Its keys are the fields of :class:`.Design` and of its parts.

The search's budget is left out, and the device is named. A new field needs a default that keeps the
samples, and a renamed one needs a new format.
"""

from collections.abc import Iterator
from typing import Any

import msgspec

from ..design.parameters import Design
from ..request.devices import DEVICES
from ..request.options import TERMS
from ..search.target import MOST_PHASE_BITS

# No width, shift or depth comes near this, and a larger one could take any amount of memory.
_MOST_BITS = 128
_NOT_BITS = ("values", "segments", "recoding")


def plain(value: Any) -> Any:
    """With lists for tuples, and with whole floats as integers, as an editor may write them."""
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def encode(design: Design) -> dict[str, Any]:
    named: Any = design.device.name
    stored = plain(msgspec.to_builtins(design.with_architecture(device=named)))
    del stored["architecture"]["budget"]
    return stored


def decode(stored: Any) -> Design:
    """Raises ValueError, LookupError or TypeError if it is no design."""
    stored = plain(stored)
    architecture = stored["architecture"] | {"device": DEVICES[stored["architecture"]["device"]]}
    design = msgspec.convert(stored | {"architecture": architecture}, Design)
    if not (
        4 <= design.phase_bits <= MOST_PHASE_BITS and max(map(abs, _bits(stored))) <= _MOST_BITS
    ):
        raise ValueError("a width is out of range")
    if len(design.chain) > TERMS.high or design.quadrants not in (1, 2, 4):
        raise ValueError("its form is out of range")
    sizes = (len(table.values) for table in design.tables)
    if any(size.bit_count() != 1 for size in (design.form.segments, *sizes)):
        raise ValueError("the size of a table is no power of two")
    if design.form.segments > len(design.leading.values):
        raise ValueError("it has more segments than coefficients")
    return design


def _bits(value: Any) -> Iterator[int]:
    """Every number that counts bits or clocks."""
    if isinstance(value, dict):
        value = [item for key, item in value.items() if key not in _NOT_BITS]
    if isinstance(value, list):
        for item in value:
            yield from _bits(item)
    elif isinstance(value, int):
        yield value
