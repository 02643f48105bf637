"""``cheapsine synth``."""

from dataclasses import asdict

from cheapsine.components.top import Top
from cheapsine.errors import CheckError
from cheapsine.estimate.clock import clock_of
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
    request, find, *_ = subject(core, options)
    require_tools(request.options.device)
    top = find()
    netlist, device = netlist_of(top, "core"), top.spec.options.device
    if not (unchecked := why_unchecked(top)):
        check_core(top, netlist)
    figures = measure(top)
    if as_json:
        part = {"device": device, "part": PARTS[device].name}
        terminal.say_json(part | asdict(figures) | {"netlist_checked": not unchecked})
    else:
        facts = measured_facts(top, figures)
        facts["netlist"] = f"not checked, as {unchecked}" if unchecked else CHECKED
        terminal.say_facts(f"{how_measured(device)}, with the measuring harness", facts)
    if (clock := clock_of(top.spec)) is None:
        return
    asked = with_prefix(clock.hertz)
    if top.spec.design.device.is_timed and figures.mhz is None:
        raise CheckError(f"{asked} cannot be checked, as {_NO_PATH}")
    if top.spec.design.device.is_timed and figures.hertz < clock.hertz:
        advice = "; ask for a little more, which deepens the pipeline" if clock.is_reached else ""
        raise CheckError(
            f"the routed core reaches {figures.mhz} MHz, short of the {asked} that it needs{advice}"
        )
    if clock.doubt:
        terminal.remark(f"note: {asked} is not checked on the {device} device, as {clock.doubt}")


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
    elif figures.fabric_mhz and figures.mhz < figures.fabric_mhz:
        rate = (
            f"{figures.mhz:g} MHz, for which the DSP blocks are rated; the fabric reaches "
            f"{figures.fabric_mhz} MHz, {about_rate}"
        )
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
