"""``cheapsine synth``."""

from dataclasses import asdict

from cheapsine.errors import CheckError
from cheapsine.export.ports import Top
from cheapsine.frequency import with_prefix
from cheapsine_boards.synthesis import PARTS, SEEDS, Figures, measure

from . import terminal
from .flags import Keywords


def run(core: str, options: Keywords, as_json: bool) -> None:
    top = Top(core, **options)
    figures, device = measure(top), top.spec.options.device
    if as_json:
        terminal.say_json({"device": device, "part": PARTS[device].name} | asdict(figures))
    else:
        title = f"Placed and routed on the {PARTS[device].name}, with the measuring harness"
        terminal.say_facts(title, measured_facts(top, figures))
    clock = top.spec.options.clock
    if clock is not None and figures.mhz * 1e6 < float(clock):
        raise CheckError(
            f"the routed core reaches {figures.mhz} MHz, short of the {with_prefix(float(clock))} "
            "asked for; ask for a little more, which deepens the pipeline"
        )


def measured_facts(top: Top, figures: Figures) -> dict[str, object]:
    part = PARTS[top.spec.design.device.name]
    facts = figure_facts(figures, part.family, f"the median of {len(SEEDS)} seeds")
    return facts | {"critical path": figures.critical_path}


def figure_facts(figures: Figures, family: str, about_rate: str) -> dict[str, object]:
    rate = f"{figures.mhz} MHz, {about_rate}"
    if family == "ice40" and figures.multipliers:
        rate += "; fabric only, as nextpnr does not time DSP blocks (Lattice gives 50 MHz)"
    cells = "logic cells" if family == "ice40" else "LUTs"
    return {
        cells: f"{figures.cells} of {figures.cells_available}",
        "multipliers": figures.multipliers,
        "block RAMs": figures.block_rams,
        "clock rate": rate,
    }
