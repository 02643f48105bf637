"""``cheapsine synth``."""

from dataclasses import asdict

from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.export.subject import subject
from cheapsine.request.frequency import with_prefix
from cheapsine_boards.netlist import netlist_of
from cheapsine_boards.netlist_checks import check_core, why_unchecked
from cheapsine_boards.parts import PARTS, Family
from cheapsine_boards.synthesis import SEEDS, Figures, measure, require_tools

from . import terminal
from .flags import Keywords

CHECKED = "simulated, and equal to the model"
_NO_PATH = "nextpnr reports no timing path in the routed core"


def run(core: str, options: Keywords, as_json: bool) -> None:
    request, find, _ = subject(core, options)
    require_tools(request.options.device)
    top = find()
    netlist, device = netlist_of(top, "core"), top.spec.options.device
    if not (unchecked := why_unchecked(top, netlist)):
        check_core(top, netlist)
    figures = measure(top)
    if as_json:
        part = {"device": device, "part": PARTS[device].name}
        terminal.say_json(part | asdict(figures) | {"netlist_checked": not unchecked})
    else:
        facts = measured_facts(top, figures)
        facts["netlist"] = f"not checked, as {unchecked}" if unchecked else CHECKED
        terminal.say_facts(f"{how_measured(device)}, with the measuring harness", facts)
    clock = top.spec.options.clock
    if clock is None:
        return
    if not top.spec.options.checked_mhz:
        terminal.remark(f"note: {with_prefix(float(clock))} is not checked on the {device} device")
    elif figures.mhz is None:
        raise CheckError(f"{with_prefix(float(clock))} cannot be checked, as {_NO_PATH}")
    elif figures.hertz < float(clock):
        raise CheckError(
            f"the routed core reaches {figures.mhz} MHz, short of the {with_prefix(float(clock))} "
            "asked for; ask for a little more, which deepens the pipeline if it can be"
        )


def how_measured(device: str) -> str:
    part = PARTS[device]
    how = "Placed and routed on" if part.family.router else "Synthesized by Yosys for"
    return f"{how} the {part.name}"


def measured_facts(top: Top, figures: Figures) -> dict[str, object]:
    part = PARTS[top.spec.design.device.name]
    facts = figure_facts(figures, part.family, f"the median of {len(SEEDS)} seeds")
    return facts | ({"critical path": figures.critical_path} if figures.mhz else {})


def figure_facts(figures: Figures, family: Family, about_rate: str) -> dict[str, object]:
    rate = f"{figures.mhz} MHz, {about_rate}"
    if figures.mhz is None:
        cause = _NO_PATH if family.router else "no router for this family is at hand"
        rate = f"none, as {cause}; take it from the vendor's tools"
    elif family.untimed and figures.multipliers:
        rate += f"; {family.untimed}"
    return {
        family.cells: f"{figures.cells} of {figures.cells_available}"
        if figures.mhz
        else figures.cells,
        "multipliers": figures.multipliers,
        "block RAMs": figures.block_rams,
        "clock rate": rate,
    }
