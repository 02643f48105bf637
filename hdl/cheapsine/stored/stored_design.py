"""A design as JSON. Its keys are the fields of :class:`.Design` and of its parts.

The search's budget is left out, and the device is named. A new field needs a default that keeps the
samples, and a renamed one keeps its key.
"""

from collections.abc import Iterator
from typing import Any

import msgspec

from ..design.architecture import Architecture
from ..design.certificate import MAX_PHASE_BITS, most_phase_bits
from ..design.parameters import Design
from ..request.devices import DEVICES
from ..request.options import TERMS

# No width, shift or depth comes near this, and a larger one could take any amount of memory.
_MAX_BITS = 128
_NOT_BITS = ("values", "segments", "recoding")
# The fields whose keys in a manifest are other than their names, in the design and in its parts.
_KEYS = {
    "design": {"wave_format": "output", "folds_to_octant": "shares"},
    "architecture": {"shared_multiplier": "shared"},
    "mixing": {"sample_format": "output"},
}


def plain(value: Any) -> Any:
    """The value with lists for tuples and integers for whole floats, as an editor may write it."""
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def encode(design: Design) -> dict[str, Any]:
    named: Any = design.device.name
    fields = plain(msgspec.to_builtins(design.with_architecture(device=named)))
    del fields["architecture"]["budget"]
    return _with_keys(fields, _KEYS)


def decode(stored: Any) -> Design:
    """Raises ValueError, LookupError or TypeError if it is no design."""
    names = {part: {key: field for field, key in keys.items()} for part, keys in _KEYS.items()}
    stored = _with_keys(plain(stored), names)
    architecture = stored["architecture"] | {"device": DEVICES[stored["architecture"]["device"]]}
    design = msgspec.convert(stored | {"architecture": architecture}, Design)
    # However wide its samples claim to be, so that the certificate fits into memory.
    most = min(most_phase_bits(design.sample_format), MAX_PHASE_BITS + 1)
    if not (4 <= design.phase_bits <= most and max(map(abs, _bits(stored))) <= _MAX_BITS):
        raise ValueError("a width is out of range")
    if len(design.chain) > TERMS.high or design.quadrants not in (1, 2, 4):
        raise ValueError("its form is out of range")
    sizes = (len(table.values) for table in design.tables)
    if any(size.bit_count() != 1 for size in (design.form.segments, *sizes)):
        raise ValueError("the size of a table is no power of two")
    if design.form.segments > len(design.leading.values):
        raise ValueError("it has more segments than coefficients")
    if design.architecture.has_skid_buffer and not design.architecture.takes_every_clock:
        raise ValueError("it has a skid buffer, but takes no beat on some clocks")
    if design.architecture.ram_ports not in (1, design.device.ram_ports):
        raise ValueError("its RAM has other ports than the device's")
    _check_stages(design.architecture)
    return design


def _check_stages(architecture: Architecture) -> None:
    if (architecture.bypassed or architecture.looks_ahead) and not architecture.takes_every_clock:
        raise ValueError("it leaves out registers, but takes no beat on some clocks")
    if min(architecture.bypassed, default=1) < 1:
        raise ValueError("it bypasses a stage before the first")


def _with_keys(design: dict[str, Any], keys: dict[str, dict[str, str]]) -> dict[str, Any]:
    """A copy with some keys replaced, in the design itself and in its parts."""

    def renamed(part: str, value: Any) -> Any:
        if part not in keys or not isinstance(value, dict):
            return value
        return {keys[part].get(key, key): item for key, item in value.items()}

    return renamed("design", {part: renamed(part, value) for part, value in design.items()})


def _bits(value: Any) -> Iterator[int]:
    """Every number that counts bits or clocks."""
    if isinstance(value, dict):
        value = [item for key, item in value.items() if key not in _NOT_BITS]
    if isinstance(value, list):
        for item in value:
            yield from _bits(item)
    elif isinstance(value, int):
        yield value
