"""The manual's tables of cells, blocks and clock rates, as data."""

from typing import Any

from cheapsine.components.top import Top
from cheapsine.errors import CheckError

from ..checks import compile_every_code
from ..dds_settings import Case
from ..publishing import as_typed
from .cost_table import Column, CostTable, Measured, Row

_Options = dict[str, Any]


def _mhz(rate: float | None) -> str:
    return f"{rate:.1f}" if rate else "not routed"


# The columns that several tables have.
_COLUMNS: dict[str, Column] = {
    "device": lambda m: m.row.device,
    "options": lambda m: as_typed(m.row.options),
    "form": lambda m: m.top.spec.design.title,
    "latency": lambda m: m.top.latency,
    "cells": lambda m: m.figures.cells,
    "LUTs": lambda m: m.figures.cells,
    "DSP": lambda m: m.figures.multipliers,
    "RAM": lambda m: m.figures.block_rams,
    "MHz": lambda m: _mhz(m.figures.mhz),
    "fabric MHz": lambda m: _mhz(m.figures.fabric_mhz),
    "`--clock` in MHz": lambda m: f"{m.top.spec.options.mhz:g}",
    "routed MHz": lambda m: m.figures.mhz,
}


def _columns(*columns: str | tuple[str, Column]) -> dict[str, Column]:
    """Each is the heading of a common column, or a heading with its own function."""
    return dict((each, _COLUMNS[each]) if isinstance(each, str) else each for each in columns)


def _at_clocks(device: str, options: _Options, *rates: int, **more: Any) -> list[Row]:
    return [Row(device, options, {"clock": f"{mhz}M", **more}) for mhz in rates]


# Each peer's cells, fabric MHz, DSP blocks and RAM blocks. docs/benchmarks.md has their sources.
_PEERS = {
    "quadtbl": {"up5k": (462, 46, 2, 0), "hx8k": (1160, 77, 0, 0), "ecp5": (273, 146, 2, 0)},
    "cordic": {"up5k": (3130, 52, 0, 0), "hx8k": (3130, 129, 0, 0), "ecp5": (3172, 197, 0, 0)},
    "MiSoC": {"up5k": (209, 65, 2, 3), "hx8k": (394, 100, 0, 3), "ecp5": (188, 78, 2, 2)},
    "MiSoC, both": {"up5k": (259, 60, 2, 3), "hx8k": (444, 101, 0, 3)},
}


def _beside_peer(figure: str, place: int) -> Column:
    def cell(m: Measured) -> str:
        theirs = f" / {_PEERS[m.row.note][m.row.device][place]}" if m.row.note else ""
        return f"**{round(getattr(m.figures, figure), 1)}**{theirs}"

    return cell


def _is_right_at_every_code(top: Top) -> None:
    if top.core.max_error >= 1e-4:
        raise CheckError(f"{top.spec.request.given}: the error is {top.core.max_error}")
    compile_every_code(top)
    compile_every_code(top, netlist=True)


_PARABOLAS, _BOTH = {"segments": 16, "terms": 3}, {"quadrature": True}
_AGAINST_PEERS = CostTable(
    [
        Row("up5k", note="quadtbl"),
        Row("up5k", _PARABOLAS, note="MiSoC"),
        Row("up5k", {"segments": 64, "terms": 2}, note="quadtbl"),
        Row("up5k", {"max_multipliers": 1}, note="quadtbl"),
        Row("up5k", {"clock": "70MHz"}, note="cordic"),
        Row("up5k", {"max_multipliers": 2} | _BOTH, note="cordic"),
        Row("up5k", {"block_ram": 3, "max_multipliers": 2} | _BOTH, note="MiSoC, both"),
        Row("up5k", {"modulus": 48000}),
        Row("hx8k", note="quadtbl"),
        Row("hx8k", {"segments": "auto"}, note="MiSoC"),
        Row("hx8k", {"segments": "auto"} | _BOTH, note="cordic"),
        Row("hx8k", {"clock": "200MHz"}, note="cordic"),
        Row("hx8k", {"block_ram": 2}, note="MiSoC"),
        Row("hx8k", {"block_ram": 3}, note="MiSoC"),
        Row("hx8k", {"block_ram": 3} | _BOTH, note="MiSoC, both"),
        Row("ecp5", note="quadtbl"),
        Row("ecp5", _PARABOLAS, note="MiSoC"),
        Row("ecp5", {"block_ram": 1, "max_multipliers": 0}, note="MiSoC"),
        Row("ecp5", {"clock": "230MHz"}, note="cordic"),
        Row("ecp5", {"clock": "200MHz"} | _BOTH, note="cordic"),
        Row("ecp5", {"clock": "200MHz", "segments": 1}, note="cordic"),
        Row("ecp5", {"clock": "200MHz", "lanes": 8}),
    ],
    _columns(
        "device",
        "options",
        ("min SFDR dB", lambda m: f"{m.top.core.min_sfdr_db:.1f}"),
        ("typical SFDR dB", lambda m: f"{m.top.core.sfdr_db:.1f}"),
        ("peer", lambda m: m.row.note or ""),
        ("cells", _beside_peer("cells", 0)),
        ("fabric MHz", _beside_peer("fabric_mhz", 1)),
        ("DSP", _beside_peer("multipliers", 2)),
        ("RAM", _beside_peer("block_rams", 3)),
    ),
    check=_is_right_at_every_code,
)


def _mixer(device: str, peer: str, **options: Any) -> Row:
    """docs/mixer.md has the sources of the peers' figures."""
    return Row(device, options, kind="mixer", note=peer)


def _all_figures(m: Measured) -> str:
    own = m.figures
    return f"{own.cells}/{own.multipliers}/{own.block_rams}/{own.fabric_mhz:.0f}"


_MIXERS = CostTable(
    [
        _mixer("up5k", "512/7/3/53", input_width=12, max_multipliers=4),
        _mixer("up5k", "512/7/3/53", input_width=12, max_multipliers=4, block_ram=3),
        _mixer("hx8k", "2262/0/3/75", input_width=12, block_ram=3, clock="140MHz"),
        _mixer("ecp5", "360/5/1/133", input_width=12, max_multipliers=4),
        _mixer("ecp5", "360/5/1/133", input_width=12, max_multipliers=0, block_ram=2),
        _mixer("hx8k", "", mode="up", block_ram=3),
        _mixer("up5k", "3283/0/0/45", mode="shift", max_multipliers=6, block_ram=3),
        _mixer("hx8k", "3283/0/0/128", mode="shift", block_ram=3),
        _mixer("hx8k", "3283/0/0/128", mode="shift", block_ram=3, clock="140MHz"),
    ],
    _columns(
        "device",
        "options",
        ("max error", lambda m: m.top.core.max_error),
        ("cells/DSP/RAM/fabric MHz", _all_figures),
        ("peer", lambda m: m.row.note),
    ),
)


def _fixed(kind: str, frequency: str, rate: str, **options: Any) -> Row:
    return Row("hx8k", {"fixed": frequency, "sample_rate": rate, **options}, kind=kind)


_FIXED = CostTable(
    [
        _fixed("nco", "1k", "48k"),
        _fixed("nco", "1k", "48k", block_ram=1),
        _fixed("nco", "440", "12M"),
        _fixed("nco", "440", "12M", block_ram=3),
        _fixed("mixer", "12M", "48M", input_width=12),
        _fixed("mixer", "10.7M", "48M", input_width=12, block_ram=2),
    ],
    _columns(
        ("core", lambda m: m.row.kind),
        "options",
        ("period", lambda m: m.top.spec.options.period),
        "form",
        ("SFDR dB", lambda m: m.top.core.sfdr_db),
        "cells",
        "RAM",
        ("MHz", lambda m: f"{m.figures.mhz:.0f}"),
    ),
)

# For each width, the RAM blocks to offer.
_BLOCKS = {8: (0, 1, 2), 10: (0, 1, 2), 12: (0, 1, 2), 14: (0, 1, 2), 16: (1, 4), 18: (0, 8)}
_SAVINGS = CostTable(
    [
        Row("hx8k", {"segments": "auto", "output_width": width, "block_ram": blocks})
        for width, counts in _BLOCKS.items()
        for blocks in counts
    ],
    _columns(
        ("bits", lambda m: m.top.core.output_width),
        ("`--block-ram`", lambda m: m.row.options["block_ram"]),
        *("form", "cells", "RAM", "MHz"),
    ),
)

_AT_120_DB = _BOTH | {"max_multipliers": 2, "sfdr": 120, "output_width": 18, "block_ram": 1}
_AT_140_DB = _AT_120_DB | {"sfdr": 140, "output_width": 21, "block_ram": 2}
_TWO_PORTS = CostTable(
    [
        Row("xc7", _AT_120_DB),
        Row("xc7", _AT_140_DB),
        Row("ecp5", _AT_120_DB | {"clock": "120MHz"}),
        Row("ecp5", _AT_140_DB),
        Row("ecp5", {"lanes": 8, "clock": "120MHz", "block_ram": 4}),
    ],
    _columns("device", "options", "LUTs", "DSP", "RAM", "latency", "MHz"),
)


def _dds_compiler(case: Case, device: str, mhz: int) -> Row:
    return Row(device, {"clock": f"{mhz}M", "set": case.parameters}, kind="dds-compiler", note=case)


def _of_case(heading: str) -> tuple[str, Column]:
    return heading, lambda m: m.row.note.columns[heading]


_QICK = {"Phase_offset": "Streaming", "Resync": True, "Latency": 8}
_UNIDEC = {"Negative_Sine": True}
_DDS_COMPILERS = CostTable(
    [
        _dds_compiler(Case("dither", 32, 16, "Sine_and_Cosine", "Streaming", _QICK), "ecp5", 125),
        _dds_compiler(Case("none", 24, 12, "Sine_and_Cosine", "Streaming", _UNIDEC), "up5k", 44),
        _dds_compiler(Case("none", 32, 16, "Sine", "Programmable"), "hx8k", 100),
    ],
    _columns(
        *map(_of_case, ["noise shaping", "phase bits", "output bits", "outputs", "increment"]),
        *("device", "latency", "cells", "DSP", "RAM", "`--clock` in MHz", "routed MHz"),
    ),
)

_FAMILIES = CostTable(
    [Row(device, each) for device in ("xc7", "gowin", "xo2") for each in ({}, {"min_sfdr": 100})],
    _columns("device", "options", "LUTs", "DSP", "latency", "fabric MHz"),
)

_STREAM = {"interface": "axis"}
_WITH_CONTROLS = _STREAM | {"sync": True, "amplitude": True, "phase_output": True, "block_ram": 3}
_CLOCKS = CostTable(
    [
        *_at_clocks("up5k", {}, 25, 55, 70),
        *_at_clocks("hx8k", {}, 60, 140, 200),
        *_at_clocks("hx8k", _STREAM, 140, 180),
        *_at_clocks("ecp5", {}, 100, 230),
        *_at_clocks("ecp5", _WITH_CONTROLS, 150, 212),
    ],
    _columns(
        *("device", "options", "`--clock` in MHz", "cells", "DSP"),
        ("skid buffer", lambda m: "yes" if m.top.spec.design.architecture.has_skid_buffer else ""),
        "routed MHz",
    ),
)

_LEAST: _Options = {"quadrature": True, "latency": "least"}
_LEAST_LATENCY = CostTable(
    [
        *_at_clocks("up5k", {}, 12, 24, 48, **_LEAST),
        *_at_clocks("hx8k", {}, 48, 100, 150, **_LEAST),
        *_at_clocks("hx8k", {"block_ram": 3}, 48, 100, 150, **_LEAST),
        *_at_clocks("ecp5", {}, 48, 100, 200, **_LEAST),
        *_at_clocks("ecp5", {"block_ram": 2}, 48, 100, **_LEAST),
    ],
    _columns(
        *("device", "options", "`--clock` in MHz"),
        ("least latency", _COLUMNS["latency"]),
        *("cells", "DSP", "RAM", "routed MHz"),
    ),
)

_ON_WISHBONE = {"interface": "wishbone", "block_ram": 2}
_FABRIC = CostTable(
    [
        Row("hx8k", {}, _ON_WISHBONE),
        Row("hx8k", {"profiles": 8}, _ON_WISHBONE),
        Row("hx8k", {"profiles": 256}, _ON_WISHBONE),
        Row("hx8k", {"streaming": "step"}, _ON_WISHBONE),
    ],
    _columns("options", "cells", ("RAM blocks", _COLUMNS["RAM"]), "latency", "MHz"),
)


def _every(clocks: int, device: str, **options: Any) -> Row:
    return Row(device, options, {"clocks_per_sample": clocks})


_MULTIPLEXING = CostTable(
    [
        _every(1, "hx8k"),
        _every(128, "hx8k"),
        _every(250, "hx8k", quadrature=True, amplitude=True),
        _every(128, "hx8k", min_sfdr=100),
        _every(1, "up5k"),
        _every(8, "up5k"),
        _every(16, "up5k"),
        _every(32, "up5k", quadrature=True),
        _every(128, "up5k"),
        _every(16, "ecp5"),
        _every(128, "ecp5"),
    ],
    _columns(
        "device",
        ("clocks per sample", lambda m: m.row.more["clocks_per_sample"]),
        "options",
        ("built as", lambda m: m.top.spec.design.architecture.shared_multiplier or "pipeline"),
        ("clocks used", lambda m: m.top.interval),
        *("cells", "DSP", "fabric MHz"),
    ),
)


def _against_default(m: Measured) -> str:
    return f"{m.figures.cells - m.first.cells:+}, {m.figures.cells / m.first.cells:.2f}x"


_FLAGS = "quadrature", "offset", "amplitude", "sync", "chirp", "coherent"
_SCALING = CostTable(
    [
        Row("up5k"),
        *(Row("up5k", {flag: True}) for flag in _FLAGS),
        *(Row("up5k", {"interface": name}) for name in ("axis", "wishbone")),
        *(Row("up5k", {"channels": count}) for count in (64, 1024)),
        Row("hx8k"),
        Row("hx8k", {"amplitude": True}),
        Row("ecp5"),
        *(Row("ecp5", {"lanes": count}) for count in (2, 8)),
    ],
    _columns(
        *("device", "options", "cells"),
        ("against default", _against_default),
        ("multipliers", _COLUMNS["DSP"]),
        *("RAM", "fabric MHz"),
        ("MS/s", lambda m: f"{m.figures.hertz / 1e6 * m.top.spec.options.lanes:.0f}"),
    ),
)

#: By their names in the manual.
TABLES = {
    "peers": _AGAINST_PEERS,
    "mixers": _MIXERS,
    "fixed": _FIXED,
    "savings": _SAVINGS,
    "two_ports": _TWO_PORTS,
    "dds_clocks": _DDS_COMPILERS,
    "families": _FAMILIES,
    "clocks": _CLOCKS,
    "least_latency": _LEAST_LATENCY,
    "fabric": _FABRIC,
    "multiplexing": _MULTIPLEXING,
    "scaling": _SCALING,
}
