"""Reads the public interface off the product, in the shape in which the JSON files hold it."""

import inspect
import json
import re
from importlib import import_module
from pathlib import Path

import typer

from cheapsine_cli.app import app
from support import answering, cheapsine, obliging, serial_port


def lookup(path):
    package, *names = path.split(".")
    found = import_module(package)
    for name in names:
        found = getattr(found, name)
    return found


def parameters(path):
    """Each parameter of a function, with a star before it if it can only be a keyword."""
    return [
        f"*{name}" if parameter.kind is parameter.KEYWORD_ONLY else name
        for name, parameter in inspect.signature(lookup(path)).parameters.items()
        if parameter.kind is not parameter.VAR_KEYWORD
    ]


def flags(command):
    """Each flag of a command, with `=` after it if it takes a value."""
    return [
        flag if parameter.is_flag else f"{flag}="
        for parameter in typer.main.get_command(app).commands[command].params
        for flag in parameter.opts
        if flag.startswith("-")
    ]


def keys(value, path=""):
    """The path to every key, through objects and the first item of each list."""
    if isinstance(value, list):
        return keys(value[0], path) if value else []
    if not isinstance(value, dict):
        return []
    return [
        found for key, item in value.items() for found in (path + key, *keys(item, f"{path}{key}."))
    ]


def json_keys(command):
    with serial_port(answering(obliging)) as port:
        return keys(json.loads(cheapsine(command.replace("PORT", port), "--json").stdout))


def generated(request):
    """The manifest, and the Verilog's own ports in their order, as `direction name width`."""
    manifest = json.loads(cheapsine(f"generate {request} -o core.v --json").stdout)
    head = re.search(r"(?ms)^module core \((.*?)\);", Path("core.v").read_text())[1]
    ports = re.findall(r"(input|output) +wire (?:signed )?(?:\[(\d+):0\] )?(\w+)", head)
    return manifest, [f"{way} {name} {int(top or 0) + 1}" for way, top, name in ports]


def stream_fields(verilog):
    """The bits of each AXI-Stream field, as the file's header gives them."""
    return [" ".join(found) for found in re.findall(r"(?m)^// (\w+) +(\w+_tdata\[.*?\])", verilog)]


def header(text):
    """Each constant of a C header with its value, and each function's prototype."""
    constants = re.findall(r"(?m)^#define (\w+ (?:0x)?[\da-f]+u?)\b", text)
    return constants + re.findall(r"(?m)^static inline (.*\))$", text)


def c_model(text):
    """Each member of a C model's inputs and outputs, in order, and each function's prototype."""
    structs = re.findall(r"(?s)typedef struct \{([^}]*)\} (\w+puts);", text)
    members = [f"{name}: {' '.join(body.split())}" for body, name in structs]
    return members + header(text)
