"""What the property tests draw."""

from collections import ChainMap
from typing import NamedTuple

from hypothesis import strategies as st

from cheapsine.request.controls import ControlOptions
from cheapsine.request.devices import DEVICES, Depth
from cheapsine.request.file_options import REGISTER_OPTIONS, WITH_REGISTERS
from cheapsine.search.pipelining import DEPTH_STEPS

depths = st.tuples(*map(st.sampled_from, DEPTH_STEPS)).map(
    lambda settings: Depth(**ChainMap(*settings))
)
TARGETS = ("max_error", "min_sfdr", "sfdr")


class FormCase(NamedTuple):
    """A request, and what its design must be like for the case to test what it is named for."""

    options: dict
    traits: dict


def _on_hx8k(width, blocks, **more):
    return {"device": "hx8k", "output_width": width, "block_ram": blocks, "segments": "auto"} | more


def _with_taylor(device, width, blocks, **more):
    return _on_hx8k(width, blocks, device=device, max_multipliers=2, **more)


_PLAIN, _MULTIPARTITE = {"method": "table"}, {"method": "multipartite"}
_TAYLOR = {"method": "taylor", "slope is cosine": False}
_RADIX4 = {"method": "polynomial", "radix4": True}
FORMS = {
    "quarter turn": FormCase(_on_hx8k(9, 1), _PLAIN | {"quadrants": 1}),
    "half turn": FormCase(_on_hx8k(8, 1), _PLAIN | {"quadrants": 2}),
    "whole turn": FormCase(_on_hx8k(8, 2, format="offset-binary"), _PLAIN | {"quadrants": 4}),
    "table in logic": FormCase(_on_hx8k(4, 0), _PLAIN),
    "bipartite": FormCase(_on_hx8k(12, 2), _MULTIPARTITE | {"symmetry": "none"}),
    "symmetric": FormCase(
        _on_hx8k(16, 2), _MULTIPARTITE | {"symmetry": "odd", "sign in last adder": True}
    ),
    "values with guard bits": FormCase(
        _on_hx8k(12, 1), _MULTIPARTITE | {"sign in last adder": False}
    ),
    "shared by both waves": FormCase(
        _on_hx8k(16, 3, quadrature=True), _MULTIPARTITE | {"folds to an octant": True}
    ),
    "curvature": FormCase(
        {"device": "up5k", "max_multipliers": 1}, {"method": "polynomial", "symmetry": "even"}
    ),
    "curvature for both waves": FormCase(
        {"device": "up5k", "max_multipliers": 2, "quadrature": True},
        {"method": "polynomial", "symmetry": "even"},
    ),
    "every bit of the phase": FormCase(
        _on_hx8k(14, 3, phase_width=13), _MULTIPARTITE | {"keeps the phase": True}
    ),
    "nearest codes": FormCase(
        _on_hx8k(12, 1, phase_width=9), _PLAIN | {"keeps the phase": True, "quadrants": 2}
    ),
    "exact": FormCase(
        _on_hx8k(12, 6, phase_width=14, format="unit", max_error=2**-11), {"method": "exact"}
    ),
    "exact for both waves": FormCase(
        _on_hx8k(12, 0, phase_width=11, quadrature=True, format="unit", max_error=2**-11),
        {"method": "exact", "folds to an octant": True},
    ),
    "two ports": FormCase(
        {"device": "xo2", "output_width": 13, "block_ram": 3, "quadrature": True},
        _MULTIPARTITE | {"two ports": True},
    ),
    "Taylor step in a whole turn": FormCase(
        _with_taylor("up5k", 16, 4, format="offset-binary"), _TAYLOR | {"quadrants": 4}
    ),
    "Taylor step in a quarter": FormCase(_with_taylor("xc7", 19, 1), _TAYLOR | {"quadrants": 1}),
    "Taylor step, added in logic": FormCase(
        _with_taylor("gowin", 18, 1, max_error=2.5e-5, format="unit"), _TAYLOR
    ),
    "Taylor step by the cosine": FormCase(
        _with_taylor("xc7", 17, 1, quadrature=True), _TAYLOR | {"slope is cosine": True}
    ),
    "Taylor step by the cosine, added in logic": FormCase(
        _with_taylor("ecp5", 17, 1, quadrature=True), _TAYLOR | {"slope is cosine": True}
    ),
    "radix-4 segments": FormCase(_on_hx8k(16, 0), _RADIX4 | {"sign in last adder": True}),
    "rounded by a carry": FormCase({"device": "ecp5"}, {"method": "polynomial", "carry": True}),
    "radix-4 in one segment": FormCase({"device": "hx8k", "output_width": 14}, _RADIX4),
}


@st.composite
def cores(draw):
    """Any options that go together."""

    def one_of(*choices):
        return draw(st.sampled_from(choices))

    options = {
        "kind": one_of("nco", "nco", "nco", "sine"),
        "interface": one_of("plain", "axis"),
        "output_width": draw(st.integers(4, 18)),
        "phase_width": one_of(32, 64, draw(st.integers(4, 64))),
        "format": one_of("signed", "offset-binary", "unit"),
        "segments": one_of(1, 1, 2, 16, 128, "auto"),
        "device": one_of(*DEVICES),
        "quadrature": draw(st.booleans()),
    }
    options["block_ram"] = one_of(0, 0, 1, 3, 20)
    options["max_multipliers"] = one_of(None, None, None, 0, 1, 4)
    if options["output_width"] <= 13:
        options |= one_of({}, {}, {"dither": True}, {"dither": True, "seed": 7})
    if not options.get("dither") and options["output_width"] >= 8:
        lsb, decibels = 2.0 ** (2 - options["output_width"]), 5 * options["output_width"]
        targets = {"max_error": one_of(1.6, 3, 20) * lsb}, {"min_sfdr": decibels - 15}
        options |= one_of({}, {}, *targets, {"sfdr": decibels})
    most = 1 << min(32, options["phase_width"])
    options["modulus"] = one_of(None, None, most, draw(st.integers(2, most)))
    if options["kind"] == "nco":
        options |= {name: draw(st.booleans()) for name in ControlOptions.declared()}
        options["interface"] = one_of("plain", "axis", "plain", "axis", *WITH_REGISTERS)
        if options["interface"] in WITH_REGISTERS:
            options |= {"async_bus": draw(st.booleans()), "trigger": draw(st.booleans())}
            options["profiles"] = None if options["chirp"] else one_of(None, 2, 5, 16)
            streamable = ["step", *(name for name in ("offset", "amplitude") if options[name])]
            options["streaming"] = [name for name in streamable if one_of(False, False, True)]
        options["phase_output"] = draw(st.booleans())
        options["channels"] = one_of(1, 1, 1, 2, 3, 4, 5, 9, 16)
        options["lanes"] = one_of(1, 1, 1, 2, 3, 7)
        options["coherent"] = not (options["chirp"] or options["modulus"]) and draw(st.booleans())
    if options["interface"] != "axi-lite+axis":
        options["user_width"] = one_of(0, 0, 1, 5, 64)
    if options["interface"] == "axis":
        options["last"] = draw(st.booleans())
    if options.get("lanes", 1) == 1:
        options["clocks_per_sample"] = one_of(1, 1, 1, 2, 16, 40, 128, 300)
    if options.get("clocks_per_sample") == 1:
        beats = options.get("channels", 1) * one_of(0, 0, 1, 2.5, 17)
        if beats:
            options |= {"free_running": True, "clock": 1000 * beats, "sample_rate": 1000}
    return options


@st.composite
def time_multiplexed_cores(draw):
    """Those that have the clocks to share one multiplier."""
    options = draw(cores()) | {"segments": 1, "block_ram": 0}
    options = {k: v for k, v in options.items() if k not in ("lanes", "free_running", "clock")}
    if options["output_width"] > 12:
        options = {name: v for name, v in options.items() if name not in TARGETS}
        options["output_width"] = 12
    return options | {"clocks_per_sample": draw(st.sampled_from([32, 300]))}


@st.composite
def fixed_cores(draw):
    """NCOs and mixers with a fixed frequency, and any options that go with that."""
    options = draw(mixers() | cores()) | {"interface": draw(st.sampled_from(["plain", "axis"]))}
    left_out = {"chirp", "coherent", "modulus", "channels", "sum", "phase_output", "last"}
    left_out |= {*REGISTER_OPTIONS, "free_running", "clock", *TARGETS}
    options = {name: value for name, value in options.items() if name not in left_out}
    options["kind"] = options["kind"].replace("sine", "nco")
    options["output_width"] = min(options["output_width"], 12)
    options["segments"] = draw(st.sampled_from(["auto", "auto", "auto", options["segments"]]))
    options["offset"] = draw(st.sampled_from([False, False, True]))
    period = draw(st.sampled_from([1, 2, 4, 4, 48, 1 << 16]) | st.integers(3, 700))
    cycles = draw(st.integers(-(period // 2), period // 2))
    return options | {"fixed": cycles, "sample_rate": period}


@st.composite
def mixers(draw):
    """Mixers and sums, with any of an NCO's options that go with them."""
    options = draw(cores().filter(lambda options: options["kind"] == "nco"))
    options = {name: v for name, v in options.items() if name not in TARGETS}
    options |= {
        "output_width": min(options["output_width"], 11),
        "lanes": min(options.get("lanes", 1), 2),
    }
    options["segments"] = draw(st.sampled_from([1, 16, 16, "auto"]))
    mode = draw(st.sampled_from(["down", "up", "shift", None]))
    if mode is None and options["channels"] > 1:
        return options | {"sum": True, "amplitude": True, "phase_output": False}
    options |= {"kind": "mixer", "amplitude": False, "quadrature": False, "dither": False}
    options.pop("seed", None)
    options["streaming"] = [name for name in options.get("streaming", ()) if name != "amplitude"]
    if "axis" in options["interface"]:
        options |= {"user_width": draw(st.integers(0, 9)), "last": draw(st.booleans())}
    options["format"] = options["format"].replace("unit", "signed")
    widths = st.integers(2, 14)
    return options | {
        "mode": mode or "up",
        "input_width": draw(widths),
        "headroom": draw(st.booleans()),
    }
