"""What a core takes of its part, and whether it fits."""

from typing import NamedTuple

from ..components.specification import Specification
from .whole_core import estimate


class Use(NamedTuple):
    used: int
    available: int


def resources(spec: Specification) -> dict[str, Use]:
    """What the core takes of each, and what the measured part has."""
    device, size = spec.design.device, estimate(spec)
    uses = {"cells": Use(size.cells, device.cells)}
    if device.flip_flops:
        uses["flip-flops"] = Use(size.flip_flops, device.flip_flops)
    uses["multipliers"] = Use(spec.multipliers, device.dsp_blocks)
    return uses | {"block RAMs": Use(size.block_rams, device.ram_blocks)}


def most_blocks(spec: Specification) -> tuple[int, int]:
    """The DSP and the RAM blocks that the core may take.

    Where the family has larger parts, a request that offers more than ours has is believed.
    """
    device, options = spec.design.device, spec.options
    if not device.has_larger_parts:
        return device.dsp_blocks, device.ram_blocks
    return (
        max(device.dsp_blocks, options.max_multipliers or 0),
        max(device.ram_blocks, options.block_ram),
    )


def shortage(spec: Specification) -> str | None:
    """What the core needs more of than its part has, in words; None if it fits."""
    device = spec.design.device
    if not device.is_part:
        return None
    most = dict(zip(("multipliers", "block RAMs"), most_blocks(spec), strict=True))
    short = [
        f"{used} {name}, and the {device.name} has {available}"
        for name, (used, available) in resources(spec).items()
        if used > most.get(name, available)
    ]
    return f"this core needs {'; and '.join(short)}" if short else None
