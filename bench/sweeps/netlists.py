"""Seeded cores, most of them with blocks: their netlists against the model, in two orders."""

import random
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from cheapsine.components.top import Top
from cheapsine.design.blocks import operations
from cheapsine.errors import CheckError, RequestError
from cheapsine.estimate.whole_core import estimate
from cheapsine.interfaces import top_of
from cheapsine.request.cores import KINDS
from cheapsine.request.devices import DEVICES
from cheapsine.request.file_options import WITH_REGISTERS
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Flag
from cheapsine.search.choice import find_top
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core

from .. import dds_settings
from ..publishing import Table

_CORES = 300
# The seeds after those are for cores with no block: radix-4 rows, and tables in logic.
_IN_LOGIC, _LOGIC_DEVICES = 24, ["hx8k", "up5k", "ecp5", "xo2", "hx1k", "xc7", "hx8k", "gowin"]
# And the seeds after those are for a fixed frequency, on the same devices.
_FIXED, _PERIODS = 24, [4, 4, 7, 48, 100, 480, 997, 4096, 300_000]
#: These seeds have profiles or streaming controls.
FABRIC_SEEDS, _OF_FABRIC = range(348, 372), {"profiles", "streaming"}
#: These seeds have a skid buffer.
SKID_SEEDS = range(372, 396)
#: These seeds have a latency limit that leaves out registers.
SHORT_SEEDS = range(396, 432)
#: These seeds have a Taylor step, an exact table, two ports or the savings in the paper's form.
FORM_SEEDS = range(432, 480)
#: These seeds are stand-ins for the DDS Compiler.
DDS_SEEDS = range(480, 504)
_FORM_DEVICES = ["xc7", "ecp5", "gowin", "xo2", "up5k"]
# Most draws are for synth_ice40 -dsp, as the known faults of synthesis are there.
_DEVICES = ["up5k", "generic", "ecp5", "up5k", "xc7", "generic", "up5k", "gowin", "hx8k"]
_DEVICES += ["up5k", "xo2", "hx1k"]
_FLAG_LIKELIHOODS = {"free_running": 0.08, "sum": 0.12, "last": 0.08, "no_init": 0.1}
_FLAG_LIKELIHOODS |= {"async_bus": 0.08, "trigger": 0.08, "testbench": 0, "c_model": 0}
_TITLES = {
    "two ports": "on two ports",
    "table": "plain tables",
    "offsets": "with tables of offsets",
    "exact": "exact tables",
    "taylor": "with a Taylor step",
    "radix-4": "with radix-4 rows",
    "scaled x": "with a scaled x",
}
#: For each option but the flags: how often it is given, and its values.
VALUES: dict[str, tuple[float, list[Any]]] = {
    "output_width": (0.75, [8, 10, 12, 12, 14, 15, 17, 18, 18, 20]),
    "min_sfdr": (0.06, [60, 80, 95]),
    "sfdr": (0.06, [70, 90, 105]),
    "max_error": (0.08, [2e-3, 3e-4, 2e-5]),
    "phase_width": (0.35, [8, 12, 16, 24, 33, 48]),
    "format": (0.25, ["offset-binary", "unit"]),
    "polynomial": (0.04, ["taylor", "hermite", "remez"]),
    "terms": (0.25, [2, 3, 3, 4]),
    "segments": (0.55, [1, 1, 4, 16, 64, 256, "auto"]),
    "clock": (0.12, ["12M", "25M"]),
    "latency": (0.08, [40]),
    "sample_rate": (0, [None]),
    "max_multipliers": (0.25, [1, 2, 3, 8]),
    "block_ram": (0.3, [1, 2, 3, 8]),
    "clocks_per_sample": (0.35, [2, 3, 4, 8, 8, 12, 16, 40]),
    "modulus": (0.1, [48, 1000, 48000]),
    "channels": (0.25, [2, 3, 5, 16, 64]),
    "lanes": (0.1, [2, 3]),
    "mode": (0.7, ["up", "shift"]),
    "input_width": (0.7, [6, 8, 12, 14, 18]),
    "seed": (0.03, [1]),
    "user_width": (0.1, [1, 9]),
    "interface": (0.4, ["axis", "axis", *WITH_REGISTERS]),
    "name": (0, [None]),
}


class Checked(NamedTuple):
    """What the check of one core found. ``fault`` is None if both netlists are right."""

    device: str
    options: set[str]
    has_dsp: bool
    has_ram: bool
    forms: set[str]
    fault: str | None


def run() -> Table:
    cores = check_all([*range(_CORES + _IN_LOGIC + _FIXED), *FORM_SEEDS])
    drawn = {name for core in cores for name in core.options}
    if missing := set(FLAGS) - drawn - _OF_FABRIC - {"name", "testbench", "c_model"}:
        raise CheckError(f"no core of the sweep has {', '.join(sorted(missing))}")
    rows: list[dict[str, object]] = []
    for device, count in Counter(core.device for core in cores).items():
        own = [core for core in cores if core.device == device]
        rows.append(
            {
                "device": device,
                "cores": count,
                "with DSP blocks": sum(core.has_dsp for core in own),
                "with RAM blocks": sum(core.has_ram for core in own),
                **{
                    title: sum(form in core.forms for core in own)
                    for form, title in _TITLES.items()
                },
                "with a fixed frequency": sum("fixed" in core.options for core in own),
                "netlists that equal the model": 2 * sum(not core.fault for core in own),
            }
        )
    return Table(rows)


def check_all(seeds: Iterable[int]) -> list[Checked]:
    with ProcessPoolExecutor() as pool:
        cores = list(pool.map(check, seeds))
    if faults := [core.fault for core in cores if core.fault]:
        raise CheckError("\n".join(faults))
    return cores


def check(seed: int) -> Checked:
    """Draw cores from this seed until one has the blocks that it should, and check its netlists."""
    chance, in_logic = random.Random(seed), _CORES <= seed < _CORES + _IN_LOGIC + _FIXED
    devices = _LOGIC_DEVICES if in_logic else _FORM_DEVICES if seed in FORM_SEEDS else _DEVICES
    device = devices[seed % len(devices)]
    later = (each.start for each in (FABRIC_SEEDS, SKID_SEEDS, SHORT_SEEDS, FORM_SEEDS, DDS_SEEDS))
    firsts = [0, _CORES, _CORES + _IN_LOGIC, *later]
    kinds: list[Callable[[random.Random, str], Top]] = [_with_blocks, _without_blocks, _fixed]
    kinds += [_with_fabric, _buffered, _shortened, _of_form, _dds_compiler]
    draws = zip(firsts, kinds, strict=True)
    draw = [each for first, each in draws if first <= seed][-1]
    while True:
        top = draw(chance, device)
        netlist = netlist_of(top, "core")
        has_dsp = any(kind.startswith(("SB_MAC", "MULT", "DSP")) for kind in netlist.counts)
        has_ram = bool(netlist.ram_cells)
        # The design's DSP blocks count, not the netlist's: losing them is a fault that this looks
        # for.
        if in_logic or seed in SHORT_SEEDS or has_ram or top.spec.multipliers:
            break
    request, fault = top.spec.request, None
    try:
        check_core(top, netlist)
        check_core(top, netlist_of(top, "core", order=seed + 1))
    except CheckError as error:
        fault = f"seed {seed}: {request.kind.name} {request.given}: {error}"
    design = top.spec.design
    print(f"seed {seed}: {device}, {design.title}: {fault or 'right'}", flush=True)
    return Checked(device, set(request.given), has_dsp, has_ram, _forms(top), fault)


def _has_radix4(top: Top) -> bool:
    return any(each.multiplier.is_radix4 for each in operations(top.spec.design, top.spec.options))


def _without_blocks(chance: random.Random, device: str) -> Top:
    while True:
        kind, options = _request(chance)
        options |= {"max_multipliers": 0, "block_ram": 0, "clocks_per_sample": 1}
        options["output_width"] = min(options.get("output_width", 16), 16)
        with suppress(RequestError):
            return find_top(kind, device=device, **options)


def _fixed(chance: random.Random, device: str) -> Top:
    while True:
        (kind, options), period = _request(chance), chance.choice(_PERIODS)
        options = {name: value for name, value in options.items() if name != "free_running"}
        options |= {"fixed": chance.randint(-period // 2, period // 2), "sample_rate": period}
        options["output_width"] = min(options.get("output_width", 16), 16)
        with suppress(RequestError):
            return find_top(kind, device=device, **options)


def _with_fabric(chance: random.Random, device: str) -> Top:
    profiles = chance.choice([None, 2, 5, 8, 8, 16, 256])
    streaming = chance.choice([None, None, "step", "offset", "step,offset,amplitude"])
    more = {"profiles": profiles, "streaming": streaming or (None if profiles else "step")}
    return _with_blocks(chance, device, interface=chance.choice(WITH_REGISTERS), **more)


def _buffered(chance: random.Random, device: str) -> Top:
    interface = chance.choice(["axis", "axi-lite+axis"])
    profiles = chance.choice([None, 5]) if interface in WITH_REGISTERS else None
    more = {"interface": interface, "profiles": profiles, "clocks_per_sample": 1}
    return with_skid_buffer(_with_blocks(chance, device, **more))


def _shortened(chance: random.Random, device: str) -> Top:
    """A core with bypassed stages. Packed DSP blocks keep their registers, so need more latency."""
    while True:
        kind, options = _request(chance)
        options |= {"clocks_per_sample": 1, "max_multipliers": 8, "lanes": 1}
        options["output_width"] = min(options.get("output_width", 16), 16)
        has_ram = chance.random() < 0.5
        options["block_ram"] = chance.choice([1, 3, 8]) if has_ram else 0
        is_packed = DEVICES[device].dsp_sum_width and not has_ram
        options["latency"] = chance.choice([3, 4, 5, 6, 8] if is_packed else [1, 1, 2, 3, 4])
        with suppress(RequestError):
            top = find_top(kind, device=device, **options)
            if top.spec.design.architecture.bypassed:
                return top


def _of_form(chance: random.Random, device: str) -> Top:
    """A core of a form that other draws seldom come to. The MachXO has no DSP block."""
    forms = ["exact", "two ports"] if DEVICES[device].ram_ports > 1 else ["exact", "scaled x"]
    form = chance.choice(forms + ["taylor"] * 3 * bool(DEVICES[device].dsp_blocks))
    while True:
        kind, options = _request(chance)
        left_out = {"terms", "segments", "polynomial", "max_error", "min_sfdr", "clock", "latency"}
        options = {name: value for name, value in options.items() if name not in left_out}
        options["output_width"] = width = chance.choice([12, 14, 16, 17, 18])
        if form == "scaled x":
            options = {name: value for name, value in options.items() if name != "block_ram"}
            options["amplitude"] = True
        else:
            options["block_ram"] = chance.choice([1, 2, 4, 12])
            options["latency"] = chance.choice([None, None, 2, 3, 4])
        if form == "taylor":
            options["max_multipliers"] = 6
        if form == "exact":
            options |= {"phase_width": chance.randint(12, 16), "format": "unit"}
            options["max_error"] = 2.0 ** (1 - width)
        with suppress(RequestError):
            top = find_top(kind, device=device, **options)
            if form in _forms(top):
                return top


def _dds_compiler(chance: random.Random, device: str) -> Top:
    while True:
        widths = [8, 10, 12, 14, 16, 18]
        with suppress(RequestError):
            return dds_settings.core(chance.getrandbits(32), device, Output_Width=widths)


def _forms(top: Top) -> set[str]:
    design = top.spec.design
    on_one_port = replace(top.spec, design=design.with_architecture(ram_ports=1))
    traits = {
        "two ports": top.spec.block_rams < on_one_port.block_rams,
        "scaled x": design.form.scales_x,
        "offsets": design.offsets is not None,
        "radix-4": _has_radix4(top),
    }
    return {design.method} | {name for name, is_there in traits.items() if is_there}


def with_skid_buffer(top: Top) -> Top:
    """This core with a skid buffer, whatever its clock would call for."""
    return top_of(replace(top.spec, design=top.spec.design.with_architecture(has_skid_buffer=True)))


def _with_blocks(chance: random.Random, device: str, **more: Any) -> Top:
    while True:
        kind, options = _request(chance)
        options |= more
        if not DEVICES[device].dsp_blocks:  # so the block must be a RAM
            options |= {"block_ram": chance.choice([1, 2, 3, 8]), "segments": "auto"}
        with suppress(RequestError):
            top = find_top(kind, device=device, **options)
            if top.spec.multipliers or estimate(top.spec).block_rams:
                return top


def _request(chance: random.Random) -> tuple[str, dict[str, Any]]:
    kind, options = chance.choice([*KINDS.values(), KINDS["nco"]]), {}
    for name, option in FLAGS.items():
        if name in ("device", "fixed", *_OF_FABRIC):
            continue
        usual = _FLAG_LIKELIHOODS.get(name, 0.2)
        likelihood, values = (usual, [True]) if isinstance(option.parser, Flag) else VALUES[name]
        value = chance.choice(values)
        if chance.random() < likelihood and kind.takes(name, value):
            options[name] = value
    if "sum" in options:
        options = {"amplitude": True, "channels": 3} | options
    if "seed" in options:
        options["dither"] = True
    if "free_running" in options:
        options = {"clock": "12M", "sample_rate": chance.choice(["96k", "441k", "1M"])} | options
    if "async_bus" in options or "trigger" in options:
        options = {"interface": chance.choice(WITH_REGISTERS)} | options
    if "last" in options:
        options = {"interface": "axis"} | options
    return kind.name, options
