"""A DDS Compiler in each form of file that Vivado and its users write."""

import json
from xml.sax.saxutils import escape, quoteattr

from cheapsine.export.subject import subject

VLNV = "xilinx.com:ip:dds_compiler:6.0"
_SPIRIT = "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009"
#: A table with no noise shaping, which takes no time to find.
SMALL = {"Parameter_Entry": "Hardware_Parameters", "Phase_Width": 12, "Output_Width": 6}


def _component(name, vlnv, values):
    reference = zip(("vendor", "library", "name", "version"), vlnv.split(":"), strict=True)
    return "\n".join(
        [
            "<s:componentInstance>",
            f"<s:instanceName>{escape(name)}</s:instanceName>",
            f"<s:componentRef {' '.join(f's:{k}={quoteattr(v)}' for k, v in reference)}/>",
            "<s:configurableElementValues>",
            *(
                f"<s:configurableElementValue s:referenceId={quoteattr(key)}>{escape(str(value))}"
                "</s:configurableElementValue>"
                for key, value in values.items()
            ),
            "</s:configurableElementValues>",
            "</s:componentInstance>",
        ]
    )


def _design(library, name, *components):
    return (
        f'<s:design xmlns:s="{_SPIRIT}">\n<s:library>{library}</s:library><s:name>{name}</s:name>\n'
        f"<s:componentInstances>\n{''.join(components)}\n</s:componentInstances>\n</s:design>\n"
    )


def xci_in_xml(name, parameters, model=None, vlnv=VLNV):
    values = {"BUSIFPARAM_VALUE.ACLK_INTF.FREQ_HZ": 100_000_000}
    values |= {f"MODELPARAM_VALUE.{key}": value for key, value in (model or {}).items()}
    values |= {f"PARAM_VALUE.{key}": value for key, value in parameters.items()}
    design = _design("xci", "unknown", _component(name, vlnv, values))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{design}'


def xci_in_json(name, parameters, model=None, vlnv=VLNV):
    groups = {"component_parameters": parameters, "model_parameters": model or {}}
    listed = {
        group: {key: [{"value": str(value)}] for key, value in values.items()}
        for group, values in groups.items()
    }
    instance = {"xci_name": name, "component_reference": vlnv, "parameters": listed}
    return json.dumps({"ip_inst": instance}, indent=2)


def block_design_in_json(name, parameters, vlnv=VLNV):
    values = {key: {"value": str(value)} for key, value in parameters.items()}
    inner = {"components": {name: {"vlnv": vlnv, "parameters": values}}}
    cells = {"fifo": {"vlnv": "xilinx.com:ip:fifo_generator:13.2"}, "rx": inner}
    return json.dumps({"design": {"components": cells}}, indent=2)


def block_design_in_xml(name, parameters, vlnv=VLNV):
    fifo = _component("fifo", "xilinx.com:ip:fifo_generator:13.2", {"Depth": 16})
    dds = _component(name, vlnv, {"bd:xciName": "top_dds_0", **parameters})
    designs = _design("BlockDiagram", "top_imp", fifo)
    designs += _design("BlockDiagram/top_imp", "rx_imp", dds)
    return f'<bd:repository xmlns:bd="http://www.xilinx.com/bd">\n{designs}</bd:repository>\n'


def _create_ip(name, vlnv):
    vendor, library, ip, version = vlnv.split(":")
    return (
        f"create_ip -name {ip} -vendor {vendor} -library {library} -version {version} "
        f"-module_name {{{name}}}\n"
    )


def tcl_with_a_list(name, parameters, vlnv=VLNV):
    pairs = "".join(f"  CONFIG.{key} {{{value}}} \\\n" for key, value in parameters.items())
    return f"{_create_ip(name, vlnv)}set_property -dict [list \\\n{pairs}] [get_ips {{{name}}}]\n"


def tcl_one_by_one(name, parameters, vlnv=VLNV):
    lines = (
        f"set_property CONFIG.{k} {{{v}}} [get_ips {{{name}}}]\n" for k, v in parameters.items()
    )
    return _create_ip(name, vlnv) + "".join(lines)


def tcl_in_a_proc(name, parameters, vlnv=VLNV):
    pairs = "".join(f"    CONFIG.{key} {{{value}}}\n" for key, value in parameters.items())
    return (
        "proc create_root_design { parent } {\n"
        "  # The oscillator.\n"
        f"  set dds [ create_bd_cell -type ip -vlnv {vlnv} {{{name}}} ]\n"
        f"  set_property -dict {{\n{pairs}  }} $dds\n"
        "}\n"
    )


def tcl_cell(name, parameters, vlnv=VLNV):
    pairs = "".join(f"  {key.upper()} {{{value}}}\n" for key, value in parameters.items())
    return f"cell {vlnv} {{{name}}} {{\n{pairs}}} {{\n  aclk pll/clk_out1\n}}\n"


#: Each form, with its suffix.
FORMS = {
    xci_in_xml: ".xci",
    xci_in_json: ".xci",
    block_design_in_json: ".bd",
    block_design_in_xml: ".bd",
    tcl_with_a_list: ".tcl",
    tcl_one_by_one: ".tcl",
    tcl_in_a_proc: ".tcl",
    tcl_cell: ".tcl",
}


def saved(folder, form, *arguments, **keywords):
    path = folder / f"dds{FORMS[form]}"
    path.write_text(form(*arguments, **keywords), encoding="utf-8")
    return path


def settings_of(core="dds-compiler", instance=None, **given):
    return subject(core, {"set": given, "instance": instance}).request.settings


def dds(device="xc7", **given):
    """The top level of a small core with these settings. Names in lower case are options."""
    options = {name: given.pop(name) for name in list(given) if name.islower()}
    return subject("dds-compiler", {"set": SMALL | given, "device": device, **options}).find()
