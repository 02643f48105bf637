"""What RAM blocks save the NCO on the HX8K, at each width."""

from cheapsine.search.choice import find_top

from .measuring import measure_all
from .publishing import Table

_BLOCKS = {8: (0, 1, 2), 10: (0, 1, 2), 12: (0, 1, 2), 14: (0, 1, 2), 16: (1, 4), 18: (0, 8)}


def run() -> Table:
    cases = [(width, blocks) for width, counts in _BLOCKS.items() for blocks in counts]
    specs = [
        find_top("nco", device="hx8k", segments="auto", output_width=width, block_ram=blocks).spec
        for width, blocks in cases
    ]
    return Table(
        [
            {
                "bits": width,
                "`--block-ram`": blocks,
                "form": spec.design.title,
                "cells": figures.cells,
                "RAM": figures.block_rams,
                "MHz": f"{figures.mhz:.1f}",
            }
            for (width, blocks), spec, figures in zip(cases, specs, measure_all(specs), strict=True)
        ]
    )
