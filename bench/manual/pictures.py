"""Draws the docs' diagrams from the cores themselves: ``python -m bench.manual.pictures``.

A block diagram is that of a real core, and a timing diagram is a simulation of one. A test fails
if a file in docs/pictures/ is no longer what this draws.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import yowasp_wavedrom

from cheapsine import NCO
from cheapsine.components.top import Top
from cheapsine.export import files
from cheapsine.request.register_map import APPLY, ARM
from cheapsine.search.choice import find_top
from cheapsine_cli import plots
from cheapsine_cli.block_diagram import block_diagram, drawn, register_blocks
from cheapsine_sim import amaranth_player, measure_spectrum

from ..publishing import DOCS

FOLDER = DOCS / "pictures"
# A core with a short latency and narrow words, which keeps a diagram narrow.
_SMALL: dict[str, Any] = {
    "device": "hx8k",
    "block_ram": 1,
    "output_width": 8,
    "phase_width": 8,
    "latency": 2,
}
_STEP = 20
# A Wishbone write is decoded, done and acknowledged, in a clock each.
_WRITE_CLOCKS = 3

#: The value of each port on each clock. None is a value that does not matter.
_Rows = dict[str, list[Any]]


def diagrams() -> dict[str, str]:
    """Each file's name and its SVG."""
    crossing = find_top("nco", interface="axi-lite", async_bus=True, trigger=True, **_SMALL)
    *of_bus, active = register_blocks(crossing)
    active = active._replace(clock=crossing.clock, result="")
    return {
        "sine.svg": block_diagram(find_top("sine")),
        "nco.svg": block_diagram(find_top("nco", offset=True, amplitude=True)),
        "mixer.svg": block_diagram(find_top("mixer", input_width=12)),
        "registers.svg": drawn([*of_bus, active], ["controls"]),
        "beats.svg": _beats(),
        "stall.svg": _stall(),
        "ready.svg": _ready(),
        "apply.svg": _apply(),
        "trigger.svg": _trigger(),
    }


def spectrum() -> str:
    """The spectrum of the README's first core."""
    nco = NCO(device="up5k", clock="48M", min_sfdr=90)
    samples = nco.model(nco.tuning("10.7M", "48M").step, count=1 << 16)
    axes = plots.spectrum(measure_spectrum(samples))
    axes.figure.set_figheight(2.4)
    return plots.render(axes, "svg").decode()


def _beats() -> str:
    top = find_top("nco", **_SMALL)
    rows = _simulated(top, {"enable": _levels("0111011000"), "step": [_STEP] * 10})
    rows["sine"] = _only_where(rows["sample_valid"], _signed(rows["sine"]))
    return _drawn(top, rows, ["enable", "step", "sample_valid", "sine"])


def _stall() -> str:
    top = find_top("nco", interface="axis", **_SMALL)
    inputs = {"s_axis_phase_tvalid": _levels("01111111111"), "s_axis_phase_tdata": [_STEP] * 11}
    rows = _simulated(top, inputs | {"m_axis_data_tready": _levels("11111000111")})
    samples = _signed(rows["m_axis_data_tdata"])
    rows["m_axis_data_tdata"] = _only_where(rows["m_axis_data_tvalid"], samples)
    shown = ["s_axis_phase_tvalid", "s_axis_phase_tready", "m_axis_data_tvalid"]
    return _drawn(top, rows, [*shown, "m_axis_data_tready", "m_axis_data_tdata"])


def _ready() -> str:
    top = find_top("nco", free_running=True, clock="10M", sample_rate="4M", **_SMALL)
    rows = _simulated(top, {"enable": [1] * 13, "step": [_STEP] * 13})
    has_begun = [any(rows["sample_valid"][: clock + 1]) for clock in range(13)]
    rows["sine"] = _only_where(has_begun, _signed(rows["sine"]))
    return _drawn(top, rows, ["enable", "ready", "sample_valid", "sine"])


def _apply() -> str:
    top = find_top("nco", interface="wishbone", phase_output=True, **_SMALL)
    rows = _on_wishbone(top, [("step", _STEP), ("control", APPLY.value)], 14)
    return _drawn(top, rows, ["wb_stb", "wb_adr", "wb_dat_w", "wb_ack", "phase"])


def _trigger() -> str:
    top = find_top("nco", interface="wishbone", phase_output=True, trigger=True, **_SMALL)
    writes = [("step", _STEP), ("control", APPLY.value | ARM.value)]
    rows = _on_wishbone(top, writes, 20, trigger=_levels("00000000011000000000"))
    shown = ["wb_stb", "wb_adr", "wb_dat_w", "wb_ack", "trigger", "marker", "phase"]
    return _drawn(top, {name: values[4:] for name, values in rows.items()}, shown)


def _on_wishbone(top: Top, writes: Sequence[tuple[str, int]], clocks: int, **more: Any) -> _Rows:
    """These writes one after another, while the core runs. An address is shown by its name."""
    accesses: list[tuple[str, int] | None] = []
    for write in writes:
        accesses += [None, *[write] * _WRITE_CLOCKS]
    accesses += [None] * (clocks - len(accesses))
    asks = [int(access is not None) for access in accesses]
    names, values = zip(*(access or ("control", 0) for access in accesses), strict=True)
    inputs = dict.fromkeys(["wb_cyc", "wb_stb", "wb_we"], asks)
    inputs |= {"wb_adr": [top.registers[name].offset // 4 for name in names]}
    inputs |= {"wb_dat_w": list(values), "wb_sel": [15] * clocks, "enable": [1] * clocks}
    rows = _simulated(top, inputs | more)
    rows["wb_adr"], rows["wb_dat_w"] = _only_where(asks, names), _only_where(asks, values)
    rows["phase"] = _only_where(rows["sample_valid"], rows["phase"])
    return rows


def _levels(digits: str) -> list[int]:
    return [int(digit) for digit in digits]


def _signed(codes: Sequence[int]) -> list[int]:
    sign = 1 << (_SMALL["output_width"] - 1)
    return [(code ^ sign) - sign for code in codes]


def _only_where(flags: Sequence[Any], values: Sequence[Any]) -> list[Any]:
    return [value if flag else None for flag, value in zip(flags, values, strict=True)]


def _simulated(top: Top, inputs: Mapping[str, list[int]]) -> _Rows:
    """The inputs and the outputs, from the clock after a reset."""
    clocks = len(next(iter(inputs.values())))
    reset = [top.reset_level] + [1 - top.reset_level] * clocks
    played = dict.fromkeys(top.resets, reset) | {
        name: [0, *values] for name, values in inputs.items()
    }
    return {
        name: values[1:] for name, values in (played | amaranth_player.play(top, played)).items()
    }


def _drawn(top: Top, rows: _Rows, ports: Sequence[str]) -> str:
    clock = {"name": top.clock, "wave": "p" + "." * (len(rows[ports[0]]) - 1)}
    lines = [_line(port, rows[port], is_flag=len(top.ports[port]) == 1) for port in ports]
    return str(yowasp_wavedrom.render({"signal": [clock, *lines]}))


def _line(name: str, values: Sequence[Any], is_flag: bool) -> dict[str, Any]:
    """One signal in WaveDrom's notation, where a dot repeats the clock before."""
    wave, labels = "", []
    for before, value in pairwise([object(), *values]):
        if value == before:
            wave += "."
        elif value is None:
            wave += "x"
        elif is_flag:
            wave += str(value)
        else:
            wave += "="
            labels.append(str(value))
    return {"name": name, "wave": wave, "data": labels}


if __name__ == "__main__":
    files.make_folder(FOLDER)
    pictures = diagrams() | {"spectrum.svg": spectrum()}
    files.write({FOLDER / name: picture for name, picture in pictures.items()})
