"""An ``.xci`` file or a block design in XML. Both are IP-XACT."""

import io
from xml.etree.ElementTree import Element, ParseError
from xml.parsers.expat import errors

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from .instance import MAX_DEPTH, Instance, Unreadable, too_deep

_CUT = {errors.codes[errors.XML_ERROR_NO_ELEMENTS], errors.codes[errors.XML_ERROR_UNCLOSED_TOKEN]}


def instances(content: bytes) -> list[Instance]:
    found, depth = [], 0
    try:
        for event, element in iterparse(io.BytesIO(content), ("start", "end"), forbid_dtd=True):
            depth += 1 if event == "start" else -1
            if depth > MAX_DEPTH:
                raise too_deep()
            if event == "end" and _local(element.tag) == "design":
                cells = element.iterfind("{*}componentInstances/{*}componentInstance")
                found += [_instance(cell, _hierarchies(element)) for cell in cells]
    except ParseError as error:
        if error.code in _CUT:
            raise Unreadable(f"is cut short at line {error.position[0]}") from None
        raise Unreadable(f"is not valid XML ({error})") from None
    except DefusedXmlException:
        raise Unreadable("declares a DTD or entities, which no file of Vivado's does") from None
    except (LookupError, ValueError):
        raise Unreadable("declares an encoding that cannot be read") from None
    return found


def _local(name: str) -> str:
    """A name without its namespace."""
    return name.rpartition("}")[2]


def _attributes(element: Element | None) -> dict[str, str]:
    return {} if element is None else {_local(name): text for name, text in element.items()}


def _hierarchies(design: Element) -> list[str]:
    """The design ``rx_imp`` in the library ``BlockDiagram/top_imp`` is the hierarchy ``rx``."""
    names = [*design.findtext("{*}library", "").split("/"), design.findtext("{*}name", "")]
    return [name.strip().removesuffix("_imp") for name in names[2:]]


def _instance(cell: Element, hierarchies: list[str]) -> Instance:
    reference = _attributes(cell.find("{*}componentRef"))
    vlnv = ":".join(reference.get(part, "") for part in ("vendor", "library", "name", "version"))
    instance = Instance(
        "/".join([*hierarchies, cell.findtext("{*}instanceName", "").strip()]), vlnv
    )
    for value in cell.iterfind(".//{*}configurableElementValue"):
        key, text = _attributes(value).get("referenceId", ""), value.text or ""
        if key.startswith("MODELPARAM_VALUE."):
            instance.model_parameters[key.removeprefix("MODELPARAM_VALUE.")] = text
        elif not key.startswith("bd:"):
            instance.parameters[key.removeprefix("PARAM_VALUE.")] = text
    return instance
