"""An ``.xci`` file or a block design in JSON, as Vivado writes them since 2022 and 2018."""

import json
from collections.abc import Iterator
from typing import Any

from .instance import MAX_DEPTH, Instance, Unreadable, too_deep


def instances(content: bytes) -> list[Instance]:
    try:
        document = json.loads(content)
        if "ip_inst" in document:
            return [_of_xci(document["ip_inst"])]
        return list(_of_hierarchy(document["design"], ()))
    except json.JSONDecodeError as error:
        is_cut = error.pos >= len(error.doc.rstrip()) or error.msg.startswith("Unterminated")
        cause = "is cut short" if is_cut else f"is not valid JSON ({error.msg})"
        raise Unreadable(f"{cause} at line {error.lineno}") from None
    except RecursionError:
        raise too_deep() from None
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Unreadable("is neither an .xci file nor a block design") from None


def _text(value: Any) -> str:
    if isinstance(value, list | dict):
        raise TypeError
    return str(value)


def _of_xci(found: Any) -> Instance:
    def values(group: Any) -> dict[str, str]:
        return {name: _text(each[0]["value"]) for name, each in group.items()}

    return Instance(
        _text(found["xci_name"]),
        _text(found["component_reference"]),
        {**values(found["parameters"]["component_parameters"])},
        values(found["parameters"].get("model_parameters", {})),
    )


def _of_hierarchy(hierarchy: Any, path: tuple[str, ...]) -> Iterator[Instance]:
    if len(path) > MAX_DEPTH:
        raise too_deep()
    for name, cell in hierarchy.get("components", {}).items():
        instance = Instance("/".join((*path, name)), _text(cell.get("vlnv", "")))
        if instance.is_dds_compiler:
            parameters = cell.get("parameters", {}).items()
            instance.parameters = {n: _text(e["value"]) for n, e in parameters if "value" in e}
        if instance.vlnv:
            yield instance
        yield from _of_hierarchy(cell, (*path, name))
